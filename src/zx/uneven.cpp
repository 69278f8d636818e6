#include "zx/uneven.h"

#include <new>

#include "tuning/zx.h"
#include "zx/choice.h"
#include "zx/integer_sum.h"

namespace kronpoly::core {
namespace {

/// Whether the coefficients fill at least three quarters of the limbs that they are given.
bool is_even(const IntegerPolynomial& f) { return 4 * f.used_limbs >= 3 * f.length * f.limbs(); }

/// Some of an operand's coefficients that are not zero.
struct Tally {
  size_t count;
  size_t limbs;  ///< in all
  size_t bits;   ///< of the widest

  [[nodiscard]] Tally without(const Tally& part) const {
    return {count - part.count, limbs - part.limbs, bits};
  }
};

/// Tallies of the narrow coefficients, for each place where an operand can be cut: first none of
/// them, last all, and between those wherever the number of limbs passes a power of two.
BasicSpan<Tally> tally_cuts(const IntegerPolynomial& f, Scratch& scratch) {
  static_assert(sizeof(Tally) == 3 * sizeof(Word));
  const size_t classes = bit_length(f.limbs()) + 1;
  auto* tallies = new (scratch.take(3 * classes).data()) Tally[classes]();
  for (size_t i = 0; i < f.length; ++i) {
    const View magnitude = f[i].magnitude();
    if (magnitude.empty()) continue;
    Tally& tally = tallies[bit_length(magnitude.size())];
    const size_t bits = 64 * (magnitude.size() - 1) + bit_length(magnitude.back());
    tally = {tally.count + 1, tally.limbs + magnitude.size(), std::max(tally.bits, bits)};
  }
  size_t cuts = 1;
  for (size_t i = 1; i < classes; ++i) {
    const Tally& below = tallies[cuts - 1];
    const Tally& added = tallies[i];
    if (added.count == 0) continue;
    tallies[cuts++] = {below.count + added.count, below.limbs + added.limbs, added.bits};
  }
  return {tallies, cuts};
}

/// Rough nanoseconds for the terms of the wide coefficients with `others`, which lie among `length`
/// coefficients.
double wide_terms_time(const Tally& wide, const Tally& others, size_t length) {
  if (wide.count == 0) return 0;
  const double each =
      others.count == 0 ? 0 : term_time(wide.limbs / wide.count, others.limbs / others.count);
  return static_cast<double>(wide.count) * (zx_skipped_term_time * static_cast<double>(length) +
                                            each * static_cast<double>(others.count));
}

struct SplitOperand {
  SplitOperand(const IntegerPolynomial& f, size_t narrow_limbs, Scratch& scratch) {
    auto* kept = new (scratch.take(2 * f.length).data()) Integer[f.length];
    Word* places = scratch.take(f.length).data();
    size_t wide_count = 0;
    for (size_t i = 0; i < f.length; ++i) {
      const bool stays = f[i].magnitude().size() <= narrow_limbs;
      kept[i] = stays ? f[i] : Integer{nullptr, 0};
      if (!stays) places[wide_count++] = i;
    }
    narrow = measured(kept, f.length);
    wide_places = {places, wide_count};
  }

  IntegerPolynomial narrow{};
  View wide_places;
};

/// Passes on the product of the narrow parts, with the terms of the wide coefficients added.
class WideTerms final : public IntegerSink {
 public:
  WideTerms(const IntegerSink& h, const IntegerPolynomial& f, const IntegerPolynomial& g,
            const SplitOperand& f_split, const SplitOperand& g_split, IntegerSum& sum)
      : h_(h), f_(f), g_(g), f_split_(f_split), g_split_(g_split), sum_(sum) {}

  void write(const IntegerBlock& block) const override {
    for (size_t i = 0; i < block.count; ++i) {
      sum_.start_from(block, i);
      finish(block.first + i);
    }
  }

  void finish(size_t k) const {
    add_terms(k, f_, f_split_.wide_places, g_);
    add_terms(k, g_, g_split_.wide_places, f_split_.narrow);
    sum_.write(h_, k);
  }

 private:
  void add_terms(size_t k, const IntegerPolynomial& a, View places,
                 const IntegerPolynomial& b) const {
    const Word* place = std::lower_bound(places.begin(), places.end(), excess(k + 1, b.length));
    for (; place != places.end() && *place <= k; ++place) {
      if (b[k - *place].signed_size != 0) sum_.add_product(a[*place], b[k - *place]);
    }
  }

  const IntegerSink& h_;
  const IntegerPolynomial& f_;
  const IntegerPolynomial& g_;
  const SplitOperand& f_split_;
  const SplitOperand& g_split_;
  IntegerSum& sum_;
};

}  // namespace

std::optional<NarrowLimbs> fastest_split(const IntegerPolynomial& f, const IntegerPolynomial& g,
                                         double dense_time) {
  const double passing_time = zx_split_coefficient_time * static_cast<double>(f.length + g.length);
  if (passing_time >= dense_time || (is_even(f) && is_even(g))) return std::nullopt;
  Scratch scratch;
  const BasicSpan<Tally> f_cuts = tally_cuts(f, scratch);
  const BasicSpan<Tally> g_cuts = identical(f, g) ? f_cuts : tally_cuts(g, scratch);
  std::optional<NarrowLimbs> fastest;
  double least_time = dense_time;
  for (const Tally& a : f_cuts) {
    for (const Tally& b : g_cuts) {
      double time = passing_time +
                    wide_terms_time(f_cuts.back().without(a), g_cuts.back(), g.length) +
                    wide_terms_time(g_cuts.back().without(b), a, f.length);
      if (time >= least_time) continue;
      if (a.count != 0 && b.count != 0) {
        time += fastest_integer_method({f.coefficients, f.length, a.bits},
                                       {g.coefficients, g.length, b.bits})
                    .time;
      }
      if (time >= least_time) continue;
      least_time = time;
      fastest = {ceil_div(a.bits, 64), ceil_div(b.bits, 64)};
    }
  }
  return fastest;
}

void mul_split(const IntegerSink& h, size_t count, const IntegerPolynomial& f,
               const IntegerPolynomial& g, NarrowLimbs narrow) {
  Scratch scratch;
  const SplitOperand f_split(f, narrow.f, scratch);
  const SplitOperand g_split =
      identical(f, g) && narrow.f == narrow.g ? f_split : SplitOperand(g, narrow.g, scratch);
  IntegerSum sum(f, g, scratch);
  const WideTerms terms(h, f, g, f_split, g_split, sum);
  if (narrow.f == 0 || narrow.g == 0) {
    for (size_t k = 0; k < count; ++k) terms.finish(k);
    return;
  }
  mul_by_choice(fastest_integer_method(f_split.narrow, g_split.narrow), terms, count,
                f_split.narrow, g_split.narrow);
}

}  // namespace kronpoly::core
