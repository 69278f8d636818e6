#include "zx/choice.h"

#include <cmath>

#include "kronecker/zx.h"
#include "tuning/zx.h"
#include "zx/lanes.h"
#include "zx/multimodular.h"
#include "zx/planes.h"
#include "zx/schoolbook.h"
#include "zx/words.h"

namespace kronpoly::core {
namespace {

double real(size_t x) { return static_cast<double>(static_cast<SignedWord>(x)); }

/// Rough nanoseconds for a product of integers: by schoolbook, Karatsuba and Toom, or the NTT.
double limb_product_time(double a_limbs, double b_limbs, const LimbProductTimes& times) {
  const auto [shorter, longer] = std::minmax(a_limbs, b_limbs);
  if (shorter <= times.quadratic_limbs) return times.limb_pair * longer * shorter;
  return times.limb_pair * longer *
         std::min(std::sqrt(times.quadratic_limbs * shorter), times.most_pairs_per_limb);
}

/// Estimates for operands of which `f` is the shorter.
class Estimates {
 public:
  Estimates(const IntegerPolynomial& f, const IntegerPolynomial& g, const ZxTuning& tuning)
      : f_(f),
        g_(g),
        tuning_(tuning),
        bits_(product_bits(f, g)),
        outputs_(real(f.length + g.length)),
        terms_(real(f.length) * real(g.length)) {}

  [[nodiscard]] double schoolbook() const {
    if (f_.limbs() + g_.limbs() > 2) {
      return outputs_ * real(f_.limbs() + g_.limbs()) * zx_written_limb_time +
             terms_ * term_time(f_.limbs(), g_.limbs());
    }
    const WordSumTimes times = has_two_word_sums(f_, g_) ? zx_two_word_times : zx_three_word_times;
    return outputs_ * times.coefficient + terms_ * times.term;
  }

  [[nodiscard]] double doubles() const {
    const DoublesTimes& times = zx_doubles_times;
    return times.call + times.coefficient * outputs_ + times.term * terms_;
  }

  [[nodiscard]] double estimating(const PricedBasis& basis) const {
    const EstimatingTimes& times = zx_estimating_times;
    return times.call + times.coefficient * outputs_ + times.cost * real(basis.cost);
  }

  [[nodiscard]] double planes() const {
    const double fewer = real(plane_count(std::min(f_.bits, g_.bits)));
    const double more = real(plane_count(std::max(f_.bits, g_.bits)));
    const double products = fewer * (more - (fewer - 1) / 2);
    const double terms = real(round_up(f_.length, 4)) * real(round_up(g_.length, 4) + 8);
    return zx_plane_times.call + zx_plane_times.digit * (outputs_ + 2) * (fewer + more) +
           zx_plane_times.term * products * terms;
  }

  [[nodiscard]] double lane_packing() const {
    return zx_lane_times.call +
           outputs_ * (zx_lane_times.coefficient + zx_lane_times.limb * real(bits_) / 64);
  }

  [[nodiscard]] double lanes(IntegerLaneFormat format) const {
    const size_t f_digits = format.value_digits(f_);
    const size_t g_digits = format.value_digits(g_);
    size_t leaf = std::min(f_digits, g_digits);
    double growth = 1;
    for (; leaf > most_schoolbook_quads; leaf = ceil_div(leaf, 2)) growth *= 1.5;
    return lane_packing() +
           real(std::max(f_digits, g_digits)) *
               (zx_lane_times.term * growth * real(leaf) + zx_lane_times.sum * (growth - 1));
  }

  [[nodiscard]] double primes() const {
    const PrimeTimes& times = tuning_.primes;
    const auto limbs = [&](size_t length, size_t each) {
      return real((length + times.lanes - 1) & -times.lanes) * real(each);
    };
    const double converted = limbs(f_.length, f_.limbs()) + limbs(g_.length, g_.limbs()) +
                             limbs(f_.length + g_.length, f_.limbs() + g_.limbs());
    const double product = f_.length < tuning_.transform_from
                               ? times.term * terms_
                               : times.butterfly * outputs_ * bit_length(f_.length);
    return times.call + times.coefficient * outputs_ +
           real(system_primes_for(bits_)) *
               (times.prime + times.residue * outputs_ + times.limb * converted + product);
  }

  [[nodiscard]] Variant variant() const {
    return real(f_.length) * real(bits_) < zx_two_point_from_bits ? Variant::standard
                                                                  : tuning_.substitution.variant;
  }

  [[nodiscard]] double packing() const {
    const SubstitutionTimes& times = tuning_.substitution;
    return times.call + outputs_ * (times.coefficient + times.limb * real(bits_) / 64);
  }

  [[nodiscard]] double substitution() const {
    const double points = real(points_of(variant()).count());
    const auto limbs = [&](const IntegerPolynomial& x) {
      return real(x.length - 1) * real(bits_) / (64 * points) + real(x.limbs());
    };
    return packing() + points * limb_product_time(limbs(f_), limbs(g_), tuning_.limbs);
  }

 private:
  const IntegerPolynomial& f_;
  const IntegerPolynomial& g_;
  const ZxTuning& tuning_;
  size_t bits_;
  double outputs_;
  double terms_;
};

std::optional<IntegerLaneFormat> lane_format_on(InstructionSet instruction_set,
                                                const IntegerPolynomial& f,
                                                const IntegerPolynomial& g) {
  if (integer_lane_kernels(instruction_set).multiply == nullptr) return std::nullopt;
  return integer_lane_format(f, g);
}

}  // namespace

double term_time(size_t a_limbs, size_t b_limbs) {
  const LimbProductTimes& times = zx_tuning(active_instruction_set.get()).limbs;
  // Short products are GMP's on every instruction set.
  const bool by_gmp = std::min(a_limbs, b_limbs) < zx_gmp_term_limbs;
  return zx_term_call_time +
         limb_product_time(real(a_limbs), real(b_limbs),
                           by_gmp ? zx_tuning(InstructionSet::portable).limbs : times);
}

IntegerChoice fastest_integer_method(const IntegerPolynomial& f, const IntegerPolynomial& g) {
  const InstructionSet instruction_set = active_instruction_set.get();
  const Estimates estimates(f.length <= g.length ? f : g, f.length <= g.length ? g : f,
                            zx_tuning(instruction_set));
  IntegerChoice best{IntegerMethod::schoolbook, {}, instruction_set, estimates.schoolbook()};
  const auto consider = [&](IntegerMethod method, double time) {
    if (time < best.time) best = {method, estimates.variant(), instruction_set, time};
  };
  if (word_kernels(instruction_set).multiply != nullptr && doubles_suffice(f, g)) {
    consider(IntegerMethod::doubles, estimates.doubles());
    if (best.time < zx_doubles_times.unrivalled) return best;
  }
  if (best.time < zx_estimates_from_time) return best;
  // Where there is such a basis, the methods below it never win.
  if (const auto basis = estimating_basis(instruction_set, f, g)) {
    consider(IntegerMethod::estimating, estimates.estimating(*basis));
    return best;
  }
  if (plane_kernels(instruction_set).multiply != nullptr && planes_suffice(f, g)) {
    consider(IntegerMethod::planes, estimates.planes());
  }
  if (primes_suffice(f, g)) consider(IntegerMethod::primes, estimates.primes());
  if (estimates.lane_packing() < best.time) {
    const auto format = lane_format_on(instruction_set, f, g);
    if (format) consider(IntegerMethod::lanes, estimates.lanes(*format));
  }
  if (estimates.packing() < best.time) {
    consider(IntegerMethod::substitution, estimates.substitution());
  }
  return best;
}

IntegerChoice substitution_method(Variant variant, const IntegerPolynomial& f,
                                  const IntegerPolynomial& g) {
  IntegerChoice choice{IntegerMethod::substitution, variant, active_instruction_set.get(), 0};
  if (variant != Variant::four_point) return choice;
  const auto format = lane_format_on(choice.instruction_set, f, g);
  if (format && std::min(format->value_digits(f), format->value_digits(g)) <= zx_most_lane_digits) {
    choice.method = IntegerMethod::lanes;
  }
  return choice;
}

void mul_by_choice(const IntegerChoice& choice, const IntegerSink& h, size_t count,
                   const IntegerPolynomial& f, const IntegerPolynomial& g) {
  if (choice.method == IntegerMethod::schoolbook) return mul_by_schoolbook(h, count, f, g);
  if (choice.method == IntegerMethod::primes) return mul_by_primes(h, count, f, g);
  if (choice.method == IntegerMethod::substitution) {
    return mul_by_substitution(choice.variant, h, count, f, g);
  }
  if (choice.method == IntegerMethod::lanes) {
    return integer_lane_kernels(choice.instruction_set)
        .multiply(h, count, f, g, integer_lane_format(f, g).value());
  }
  if (choice.method == IntegerMethod::estimating) {
    return mul_with_estimates(h, count, f, g, choice.instruction_set);
  }
  const auto multiply = choice.method == IntegerMethod::doubles
                            ? word_kernels(choice.instruction_set).multiply
                            : plane_kernels(choice.instruction_set).multiply;
  multiply(h, count, f.length <= g.length ? f : g, f.length <= g.length ? g : f);
}

}  // namespace kronpoly::core
