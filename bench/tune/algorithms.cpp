// A cut-off is timed by one step of the faster method over the slower, against the slower alone.
#include <algorithm>
#include <numeric>
#include <optional>
#include <random>

#include "crossover.h"
#include "measure.h"
#include "poly/division.h"
#include "poly/evaluation.h"
#include "poly/gcd.h"
#include "poly/kernels.h"
#include "poly/recurrence.h"
#include "poly/series.h"
#include "quotient/kernels.h"
#include "quotient/poly_modulus.h"

namespace kronpoly::tune {
namespace {

using core::Modulus;
using core::Poly;
using core::Span;
using core::View;
using core::Word;
using Task = std::function<void(size_t size)>;

constexpr size_t longest = 16384;

/// A race ends when the faster method has won at so many sizes in a row.
constexpr size_t decisive_wins = 6;

Word greatest_prime(unsigned residue_bits) {
  if (residue_bits == 1) return 2;
  Word n = core::low_mask(residue_bits);
  while (!core::is_prime(n)) --n;
  return n;
}

/// Random polynomials of any length, with a unit at each end.
class Operand {
 public:
  Operand(Word n, Word seed) : words_(2 * longest + 1) {
    std::mt19937_64 generator(seed);
    for (Word& x : words_) x = generator() % n;
    words_[0] = 1;
  }

  View operator()(size_t length) {
    words_[length - 1] = std::max<Word>(words_[length - 1], 1);
    return View(words_).first(length);
  }

 private:
  Poly words_;
};

/// Sets `limit` so that the slower method keeps the sizes at which it wins. That method runs if the
/// size plus `margin` is at most the limit.
void tune_limit(
    size_t& limit, size_t margin, const std::vector<size_t>& sizes, const Task& run,
    const Task& prepare = [](size_t /*size*/) {}) {
  const auto way = [&](size_t shortfall) -> Way {
    const auto set_limit = [&, shortfall](size_t size) {
      limit = size + margin - shortfall;
      prepare(size);
    };
    return {set_limit, run};
  };
  std::vector<size_t> timed;
  Timings seconds(2);
  for (size_t wins = 0; wins < decisive_wins && timed.size() < sizes.size();) {
    timed.push_back(sizes[timed.size()]);
    const Timings last = time_ways({way(0), way(1)}, {timed.back()});
    for (size_t i = 0; i < 2; ++i) seconds[i].push_back(last[i][0]);
    wins = last[1][0] < last[0][0] ? wins + 1 : 0;
  }
  limit = std::min(size_t{divide(seconds, timed).starts[0]} - 1, sizes.back()) + margin;
}

/// The last split of a tree costs more than the others, so leaves are timed in whole trees.
void tune_leaves(size_t& limit, const Task& run) {
  constexpr size_t least = 16;
  std::vector<Way> ways;
  for (size_t leaf = least; leaf <= 1024; leaf *= 2) {
    ways.push_back({[&limit, leaf](size_t /*size*/) { limit = leaf; }, run});
  }
  std::vector<double> costs;
  for (const std::vector<double>& seconds : time_ways(ways, {1500, 2000})) {
    costs.push_back(seconds[0] * seconds[1]);
  }
  limit = least << (std::min_element(costs.begin(), costs.end()) - costs.begin());
}

}  // namespace

void tune_algorithms(core::Cutoffs& row) {
  const Modulus modulus(greatest_prime(row.most_bits));
  Operand a(modulus.value(), 1);
  Operand b(modulus.value(), 2);
  Poly room(2 * longest);
  const auto out = [&](size_t length, size_t index = 0) {
    return Span(room).slice(index * longest, length);
  };

  tune_limit(row.inverse_length, 0, ladder(core::longest_recurrence + 1, core::most_short_series),
             [&](size_t n) { core::invert_series(out(n), a(n), modulus); });
  tune_limit(row.quotient_length, 0, ladder(core::longest_recurrence + 1, core::most_short_series),
             [&](size_t n) { core::div_rem(out(n), out(n - 1, 1), a(2 * n - 1), b(n), modulus); });

  std::optional<core::PolyModulus> ring;
  tune_limit(
      row.table_degree, 0, ladder(core::cutoff::vector_table_degree, core::most_table_degree, 2),
      [&](size_t n) { ring->mul(out(n), a(n), b(n)); },
      [&](size_t n) { ring.emplace(a(n + 1), modulus); });

  tune_limit(row.halving_drop, 1, ladder(16, longest / 2), [&](size_t drop) {
    Poly u = core::to_poly(a(2 * drop));
    Poly v = core::to_poly(b(2 * drop - 1));
    core::half_gcd(u, v, drop, modulus);
  });
  tune_limit(row.halving_length, 1, ladder(32, longest),
             [&](size_t n) { core::gcd(out(n), a(n), b(n - 1), modulus); });

  // A small field has too few points to time a tree, and keeps its values.
  const size_t most_points = std::min<Word>(modulus.value(), longest / 2);
  if (most_points < longest / 2) return;
  Poly points(most_points);
  std::iota(points.begin(), points.end(), modulus.value() - most_points);
  const View at = points;
  tune_leaves(row.leaf_points,
              [&](size_t n) { core::interpolate(out(n), at.first(n), a(n), modulus); });
  tune_limit(row.tree_points, 0, ladder(64, most_points),
             [&](size_t n) { core::evaluate(out(n), a(n), at.first(n), modulus); });
}

}  // namespace kronpoly::tune
