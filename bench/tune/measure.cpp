#include "measure.h"

#include <optional>
#include <random>

#include "crossover.h"
#include "integer/product.h"
#include "mul/tiny.h"
#include "ntt/convolution.h"

namespace kronpoly::tune {
namespace {

using arrays::Method;
using arrays::Modulus;
using arrays::Word;
using Words = std::vector<Word>;

/// A substitution is the default: the base case and the NTT must be more than 10% faster.
constexpr double rival_handicap = 1.1;
constexpr size_t longest = 32768;

/// Two operands of words up to `greatest`, and room for their product.
struct Operands {
  explicit Operands(Word greatest) {
    std::mt19937_64 generator;
    std::uniform_int_distribution<Word> word(0, greatest);
    for (Word& x : f) x = word(generator);
    for (Word& x : g) x = word(generator);
  }

  Words f = Words(longest);
  Words g = Words(longest);
  Words h = Words(2 * longest);
};

/// Sets `threshold` to where the way that it turns on is the faster.
void tune_threshold(size_t& threshold, const std::vector<size_t>& sizes,
                    const std::function<void(size_t)>& run) {
  const Way off{[&](size_t /*size*/) { threshold = never; }, run};
  const Way on{[&](size_t size) { threshold = size; }, run};
  threshold = divide(time_ways({off, on}, sizes), sizes).starts[0];
}

enum class Use { product, square, reused };

class WordRace {
 public:
  explicit WordRace(Word n) : modulus_(n), operands_(n - 1) {}

  Way way(Method method, Use use) {
    const auto prepare = [this, method, use](size_t length) {
      arrays::set_method(method);
      if (use == Use::reused) prepared_.emplace(operands_.g.data(), length, length, modulus_);
    };
    const auto run = [this, use](size_t length) {
      Word* h = operands_.h.data();
      const Word* f = operands_.f.data();
      if (use == Use::reused) return prepared_->mul(h, f, length);
      mul(h, f, length, use == Use::square ? f : operands_.g.data(), length, modulus_);
    };
    return {prepare, run, method == Method::basecase || method == Method::ntt ? rival_handicap : 1};
  }

  core::Ranges ranges(Use use) {
    const std::vector<size_t> sizes = ladder(core::longest_tiny + 1, longest);
    const Timings seconds = time_ways(
        {way(Method::basecase, use), way(Method::kronecker, use), way(Method::ntt, use)}, sizes);
    const Division division = divide(seconds, sizes);
    return {division.starts[0], division.starts[1]};
  }

 private:
  Modulus modulus_;
  Operands operands_;
  std::optional<arrays::PreparedOperand> prepared_;
};

void tune_substitutions(core::WordThresholds& thresholds, WordRace& race) {
  // Past these, the integer NTT takes the same time for all four.
  const std::vector<size_t> sizes = ladder(4, 1024);
  std::vector<Way> ways;
  for (const Method method :
       {Method::standard, Method::reciprocal, Method::negated, Method::four_point}) {
    ways.push_back(race.way(method, Use::product));
  }
  const Timings seconds = time_ways(ways, sizes);
  const Division reciprocal = divide({seconds[0], seconds[1], seconds[3]}, sizes);
  const Division negated = divide({seconds[0], seconds[2], seconds[3]}, sizes);
  const Division& best = reciprocal.cost < negated.cost ? reciprocal : negated;
  thresholds.two_point = &best == &reciprocal ? Method::reciprocal : Method::negated;
  thresholds.two_point_from = best.starts[0];
  thresholds.four_point_from = best.starts[1];
}

/// The greatest prime of this width that has roots of unity for a few thousand points, or 0.
Word transform_prime(unsigned bits) {
  constexpr Word order = 4096;
  for (Word multiple = core::low_mask(bits) / order; multiple != 0; --multiple) {
    if (core::is_prime(multiple * order + 1)) return multiple * order + 1;
  }
  return 0;
}

}  // namespace

void tune_integers(core::IntegerThresholds& thresholds) {
  Operands operands(core::low_mask(core::digit_bits));
  const auto limbs = [&](size_t size) {
    core::mul_limbs({operands.h.data(), 2 * size}, {operands.f.data(), size},
                    {operands.g.data(), size});
  };
  const auto digits = [&](size_t size) {
    core::mul_digits({operands.h.data(), 2 * size}, {operands.f.data(), size},
                     {operands.g.data(), size}, {0, 2 * size});
  };
  thresholds = {never, never, never, never};
  if (arrays::instruction_set() == arrays::InstructionSet::avx512) {
    constexpr size_t block = core::block_digits;
    tune_threshold(thresholds.karatsuba_from_digits,
                   ladder(4 * block, core::longest_schoolbook_digits, 2 * block), digits);
    tune_threshold(thresholds.ntt_from_digits, ladder(8 * block, longest, block), digits);
    tune_threshold(thresholds.digits_from_limbs, ladder(2, 100), limbs);
  }
  tune_threshold(thresholds.ntt_from_limbs, ladder(32, core::longest_equal_for_gmp), limbs);
}

void tune_width(core::WordThresholds& thresholds, unsigned residue_bits) {
  WordRace race(core::low_mask(residue_bits));
  tune_substitutions(thresholds, race);
  thresholds.product = race.ranges(Use::product);
  thresholds.square = race.ranges(Use::square);
  thresholds.reused = race.ranges(Use::reused);
  const Word prime = transform_prime(residue_bits);
  // A thread builds a prime's tables only once it has asked for enough points without them.
  for (int i = 0; prime != 0 && i < 100; ++i) core::has_native_transform(4096, Modulus(prime));
  thresholds.native_ntt_from = prime == 0 ? never : WordRace(prime).ranges(Use::product).ntt_from;
}

}  // namespace kronpoly::tune
