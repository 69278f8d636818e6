#include "ntt/convolution.h"

namespace kronpoly::core {
namespace {

size_t shortest_transform(InstructionSet instruction_set) {
  return 8 * ntt_kernels(instruction_set).roomy->lanes;
}

std::shared_ptr<const Basis> native_for(InstructionSet instruction_set, size_t least_length,
                                        const Modulus& modulus) {
  const size_t length =
      transform_length(std::max(least_length, shortest_transform(instruction_set)));
  return native_basis(instruction_set, modulus, bit_length(length) - 3);
}

/// Residues are taken in [-n/2, n/2], so no coefficient is larger than this.
double greatest_magnitude(size_t terms, const Modulus& modulus) {
  const auto half = static_cast<double>(static_cast<SignedWord>(modulus.value() / 2));
  return half * half * static_cast<double>(static_cast<SignedWord>(terms + (terms == 0 ? 1 : 0)));
}

}  // namespace

double spectrum_words_per_point(size_t terms, const Modulus& modulus) {
  const InstructionSet instruction_set = active_instruction_set.get();
  const double magnitude = greatest_magnitude(terms, modulus);
  if (folding_basis(instruction_set, magnitude, modulus.value(), terms) != nullptr) return 0.5;
  return static_cast<double>(basis_for(instruction_set, magnitude).primes);
}

bool has_native_transform(size_t least_length, const Modulus& modulus) {
  return native_for(active_instruction_set.get(), least_length, modulus) != nullptr;
}

Convolution::Convolution(size_t least_length, size_t terms, const Modulus& modulus)
    : modulus_(modulus), plan_(choose_basis(least_length, terms), least_length, &modulus) {}

BasisChoice Convolution::choose_basis(size_t least_length, size_t terms) {
  const InstructionSet instruction_set = active_instruction_set.get();
  const double magnitude = greatest_magnitude(terms, modulus_);

  if (least_length > shortest_transform(instruction_set)) {
    const Basis* folding =
        folding_basis(instruction_set, magnitude, modulus_.value(), least_length);
    if (folding != nullptr) return {folding, 1};
  }
  const BasisChoice listed = basis_for(instruction_set, magnitude);
  if (listed.primes == 1) return listed;
  native_ = native_for(instruction_set, least_length, modulus_);
  return native_ ? BasisChoice{native_.get(), 1} : listed;
}

}  // namespace kronpoly::core
