#include "ntt/convolution.h"

#include "ntt/choice.h"

namespace kronpoly::core {
namespace {

/// Residues are taken in [-n/2, n/2], so no coefficient is larger than this.
double greatest_magnitude(size_t terms, const Modulus& modulus) {
  const auto half = static_cast<double>(static_cast<SignedWord>(modulus.value() / 2));
  return half * half * static_cast<double>(static_cast<SignedWord>(terms + (terms == 0 ? 1 : 0)));
}

}  // namespace

double spectrum_words_per_point(size_t terms, const Modulus& modulus) {
  const auto [basis, primes] =
      listed_basis(active_instruction_set.get(), greatest_magnitude(terms, modulus),
                   std::clamp<size_t>(2 * terms, 256, size_t{1} << 30), modulus.value())
          .choice;
  return static_cast<double>(primes) * (basis->fold != 0 || basis->kernels.narrow() ? 0.5 : 1);
}

bool has_native_transform(size_t least_length, const Modulus& modulus) {
  return native_basis(active_instruction_set.get(), modulus, least_length) != nullptr;
}

Convolution::Convolution(size_t least_length, size_t terms, const Modulus& modulus)
    : modulus_(modulus), plan_(choose_basis(least_length, terms), least_length, &modulus) {}

BasisChoice Convolution::choose_basis(size_t least_length, size_t terms) {
  const InstructionSet instruction_set = active_instruction_set.get();
  const PricedBasis listed = listed_basis(instruction_set, greatest_magnitude(terms, modulus_),
                                          least_length, modulus_.value());
  native_ = native_basis(instruction_set, modulus_, least_length, listed.cost);
  return native_ ? BasisChoice{native_.get(), 1} : listed.choice;
}

}  // namespace kronpoly::core
