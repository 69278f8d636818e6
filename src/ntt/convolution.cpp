#include "ntt/convolution.h"

namespace kronpoly::core {

Convolution::Convolution(size_t least_length, size_t terms, const Modulus& modulus)
    : modulus_(modulus), plan_(choose_basis(least_length, terms), least_length, &modulus) {}

BasisChoice Convolution::choose_basis(size_t least_length, size_t terms) {
  const InstructionSet instruction_set = active_instruction_set.get();
  const size_t shortest = 8 * ntt_kernels(instruction_set).roomy->lanes;
  // Residues are taken in [-n/2, n/2], so no coefficient is larger than this.
  const auto half = static_cast<double>(static_cast<SignedWord>(modulus_.value() / 2));
  const double magnitude =
      half * half * static_cast<double>(static_cast<SignedWord>(terms + (terms == 0 ? 1 : 0)));

  if (least_length > shortest) {
    const Basis* folding =
        folding_basis(instruction_set, magnitude, modulus_.value(), least_length);
    if (folding != nullptr) return {folding, 1};
  }
  const BasisChoice listed = basis_for(instruction_set, magnitude);
  if (listed.primes == 1) return listed;
  const unsigned levels = bit_length(transform_length(std::max(least_length, shortest))) - 3;
  native_ = native_basis(instruction_set, modulus_, levels);
  return native_ ? BasisChoice{native_.get(), 1} : listed;
}

}  // namespace kronpoly::core
