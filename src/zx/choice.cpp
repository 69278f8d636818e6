#include "zx/choice.h"

#include "zx/multimodular.h"
#include "zx/residue_system.h"
#include "zx/schoolbook.h"

namespace kronpoly::core {
namespace {

/// Measured, and by the length of the shorter operand. They decide only speed.
struct IntegerCutoffs {
  size_t schoolbook_words;  ///< up to here, for sums that fit two words
  size_t schoolbook_limbs;  ///< up to here, for all others
  size_t primes_from;
  size_t bits_per_step;    ///< the primes also need a mean length of one for so many bits of a sum
  size_t most_prime_bits;  ///< past this, conversions in scalar code cost more than the primes save
  Variant substitution;
};

constexpr IntegerCutoffs by_instruction_set[3] = {
    {80, 6, 256, 1000, 2200, Variant::negated},  // portable
    {80, 5, 48, 4, 450, Variant::negated},       // AVX2
    {24, 3, 2, 200, SIZE_MAX, Variant::standard},
};

/// Shorter operands leave most lanes of the conversions empty.
constexpr size_t least_mean_length = 7;

/// Below this many bits in an evaluation, a second point costs more than it saves.
constexpr size_t least_two_point_bits = 1024;

}  // namespace

IntegerChoice fastest_integer_method(const IntegerPolynomial& f, const IntegerPolynomial& g) {
  const IntegerCutoffs& cutoffs =
      by_instruction_set[static_cast<size_t>(active_instruction_set.get())];
  const size_t terms = std::min(f.length, g.length);
  const size_t bits = product_bits(f, g);
  if (has_two_word_sums(f, g)) {
    // One or two primes are cheap enough to win earlier.
    const size_t share = std::min(system_primes_for(bits) + 1, size_t{4});
    if (4 * terms <= share * cutoffs.schoolbook_words) return {IntegerMethod::schoolbook, {}};
  }
  if (terms >= cutoffs.primes_from && bits <= cutoffs.most_prime_bits && primes_suffice(f, g) &&
      (f.length + g.length) / 2 >= least_mean_length + bits / cutoffs.bits_per_step) {
    return {IntegerMethod::primes, {}};
  }
  // A substitution gives the narrower operand the wider one's slots, and single limbs need no call.
  const auto [narrow, wide] = std::minmax({f.limbs(), g.limbs()});
  if (terms <= cutoffs.schoolbook_limbs * (wide == 1 ? 4 : 1) + wide / narrow - 1) {
    return {IntegerMethod::schoolbook, {}};
  }
  return {IntegerMethod::substitution,
          terms * bits < least_two_point_bits ? Variant::standard : cutoffs.substitution};
}

}  // namespace kronpoly::core
