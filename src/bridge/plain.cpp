#include <numeric>
#include <stdexcept>

#include "arith/errors.h"
#include "arith/per_thread.h"
#include "arith/recent.h"
#include "arith/scratch.h"
#include "bridge/bridge.h"
#include "bridge/operands.h"
#include "factor/common.h"
#include "factor/factor.h"
#include "factor/irreducible.h"
#include "linear/workspace.h"
#include "mul/product.h"
#include "poly/division.h"
#include "poly/evaluation.h"
#include "poly/gcd.h"
#include "poly/known_prime.h"
#include "poly/point_set.h"
#include "poly/recurrence.h"
#include "poly/series.h"
#include "quotient/composite.h"
#include "quotient/composition.h"
#include "quotient/poly_modulus.h"
#include "quotient/power.h"
#include "tuning/accelerator.h"
#include "tuning/cutoffs.h"
#include "tuning/ring_calls.h"

namespace kronpoly::bridge {

using core::Scratch;

void mul_low(Call call, Output x, View a, View b, size_t length) {
  core::check_length(call.operation, length);
  Scratch scratch;
  const Span product = scratch.take(length);
  core::checked_mul_slice(call.operation, product, a, b, 0, call.modulus);
  x.give(product);
}

void div_rem(Call call, Output q, Output r, View a, View b) {
  check_operands(call, a, b);
  core::Workspace workspace;
  const Span quotient = workspace.take(q.wanted() ? core::quotient_length(a.size(), b.size()) : 0);
  const Span rest = workspace.take(r.wanted() ? core::excess(b.size(), 1) : 0);
  core::div_rem(quotient, rest, a, b, call.modulus);
  q.give(quotient);
  r.give(rest);
}

void div_rem_short(Word* q, Word* r, View a, View b, const Call& call) {
  check_operands(call, a, b);
  const Word inverse = core::inverse_of_lead(b, call.modulus);
  Word unwanted[core::longest_unrolled];
  core::divide_by_recurrence(q != nullptr ? q : unwanted, r, a, b, inverse, call.modulus);
}

void invert_short_series(Span x, View a, const Call& call) {
  check_operands(call, a);
  core::invert_by_recurrence(x, a, core::inverse_of_first(a, call.modulus), call.modulus);
}

void invert_series(Call call, Output x, View a, size_t length) {
  core::check_length(call.operation, length);
  a = a.first(length);
  check_operands(call, a);
  Scratch scratch;
  const Span inverse = scratch.take(a.size() <= 1 ? std::min<size_t>(length, 1) : length);
  core::invert_series(inverse, a, call.modulus);
  x.give(inverse);
}

void gcd(Call call, Output d, View a, View b) {
  check_operands(call, a, b);
  core::Workspace workspace;
  const Span common = workspace.take(std::max(a.size(), b.size()));
  d.give(common.first(core::gcd(common, a, b, call.modulus)));
}

void xgcd(Call call, Output d, Output s, Output t, View a, View b) {
  check_operands(call, a, b);
  const size_t room = std::max({a.size(), b.size(), size_t{1}});
  Scratch scratch;
  const Span common = scratch.take(room);
  const Span of_a = scratch.take(room);
  const Span of_b = scratch.take(t.wanted() ? room : 0);
  const core::BezoutLengths lengths = core::xgcd(common, of_a, of_b, a, b, call.modulus);
  d.give(common.first(lengths.d));
  s.give(of_a.first(lengths.s));
  t.give(of_b.first(lengths.t));
}

Word resultant(Call call, View a, View b) {
  check_operands(call, a, b);
  return core::composite::resultant(a, b, call.modulus);
}

Word euclidean_resultant(Call call, View a, View b) {
  check_operands(call, a, b);
  const Word value = core::resultant(a, b, call.modulus);
  // NTL inverts the last remainder too. A resultant that is a unit shows that it can; if not, the
  // gcd throws where NTL would.
  if (!core::is_known_prime(call.modulus) && std::gcd(value, call.modulus.value()) != 1) {
    gcd(call, {}, a, b);
  }
  return value;
}

void half_gcd(Call call, std::array<Output, 4> matrix, Output next_u, Output next_v, View u, View v,
              size_t reduction) {
  check_operands(call, u, v);
  core::Poly first = core::to_poly(u);
  core::Poly second = core::to_poly(v);
  const core::PolyMatrix steps = core::half_gcd(first, second, reduction, call.modulus);
  for (size_t i = 0; i < matrix.size(); ++i) matrix[i].give(steps.entry[i / 2][i % 2]);
  next_u.give(first);
  next_v.give(second);
}

void mul_mod(Call call, Output x, View a, View b, View f) {
  check_operands(call, a, b, f);
  Scratch scratch;
  const Span result = scratch.take(core::checked_modulus(call.operation, f).size() - 1);
  core::mul_mod(result, a, b, f, call.modulus);
  x.give(result);
}

void invert_mod(Call call, Output x, View a, View f) {
  check_operands(call, a, f);
  Scratch scratch;
  const Span result = scratch.take(core::checked_modulus(call.operation, f).size() - 1);
  core::composite::invert_mod(result, a, f, call.modulus);
  x.give(result);
}

namespace {

struct SeenPoints {
  Word n;
  core::Poly points;
  std::unique_ptr<const core::PointSet> prepared;
};

/// Null unless this thread has lately met the same points. It lasts until the next call.
const core::PointSet* kept_points(Call call, View points) {
  namespace tuning = core::accelerator_tuning;
  using Cache =
      core::RecentlyUsed<SeenPoints, tuning::most_cached_entries, tuning::most_cached_size>;
  if (points.size() < tuning::least_kept_word_points) return nullptr;
  Cache* cache = core::PerThread<Cache>::get();
  if (cache == nullptr) return nullptr;
  const Word n = call.modulus.value();
  const auto* known = cache->find(
      [&](const SeenPoints& seen) { return seen.n == n && core::same_words(seen.points, points); });
  if (known == nullptr) {
    cache->keep(std::make_shared<SeenPoints>(SeenPoints{n, {points.begin(), points.end()}, {}}),
                tuning::tree_size_ratio * points.size());
    return nullptr;
  }
  auto& prepared = (*known)->prepared;
  if (!prepared) prepared = std::make_unique<core::PointSet>(points, call.modulus);
  return prepared.get();
}

}  // namespace

void evaluate(Call call, Output values, View f, View points) {
  check_operands(call, f, points);
  Scratch scratch;
  const Span result = scratch.take(points.size());
  const core::PointSet* kept = 2 * f.size() < points.size() ? nullptr : kept_points(call, points);
  kept != nullptr ? kept->evaluate(result, f) : core::evaluate(result, f, points, call.modulus);
  values.give(result);
}

void interpolate(Call call, Output f, View points, View values) {
  if (points.size() != values.size()) {
    core::fail<std::invalid_argument>(call.operation, "points and values differ in number");
  }
  check_operands(call, points, values);
  Scratch scratch;
  const Span result = scratch.take(points.size());
  const core::PointSet* kept = kept_points(call, points);
  kept != nullptr ? kept->interpolate(result, values)
                  : core::interpolate(result, points, values, call.modulus);
  f.give(result);
}

void from_roots(Call call, Output f, View roots) {
  check_operands(call, roots);
  Scratch scratch;
  const Span result = scratch.take(roots.size() + 1);
  core::from_roots(result, roots, call.modulus);
  f.give(result);
}

namespace {

/// Gives what `compute(result, f)` writes modulo a power of X that `length` words stay below.
template <class Compute>
void give_unreduced(Call call, Output x, size_t length, const Compute& compute) {
  core::check_length(call.operation, length);
  // A short modulus would get a table of powers, of no use when nothing is reduced.
  if (length > 1) length = std::max(length, core::cutoffs(call.modulus).table_degree + 1);
  Scratch scratch;
  const Span monomial = scratch.take_zeros(length + 1);
  monomial.back() = 1;
  const Span result = scratch.take(length);
  compute(result, core::PolyModulus(monomial, call.modulus, &scratch));
  x.give(result);
}

}  // namespace

void power(Call call, Output x, View a, View exponent) {
  check_operands(call, a);
  const size_t degree = a.size() <= 1 || exponent.empty() ? 0 : (a.size() - 1) * exponent[0];
  give_unreduced(call, x, degree + 1, [&](Span result, const core::PolyModulus& f) {
    core::power_mod(result, a, core::Exponent{exponent, false}, f);
  });
}

void compose(Call call, Output x, View g, View h) {
  if (g.size() <= 1) h = {};
  check_operands(call, g, h);
  const size_t degree = core::excess(g.size(), 1) * core::excess(h.size(), 1);
  give_unreduced(call, x, degree + 1, [&](Span result, const core::PolyModulus& f) {
    core::compose_mod(result, g, h, f);
  });
}

bool is_prime_field(Call call) {
  return core::is_known_prime(call.modulus) || core::is_prime(call.modulus.value());
}

bool is_irreducible(Call call, View f) {
  check_operands(call, f);
  return core::is_irreducible(f, call.modulus);
}

bool try_distinct_degrees(Call call, Output packed, View f, View frobenius) {
  check_operands(call, f, frobenius);
  f = core::checked_monic(call.operation, f, call.modulus);
  Scratch scratch;
  const Span derivative = scratch.take(f.size() - 1);
  core::differentiate(derivative, f, call.modulus);
  if (core::gcd(scratch.take(f.size()), f, derivative, call.modulus) != 1) return false;
  const core::Poly power = core::frobenius_of(core::PolyModulus(f, call.modulus, &scratch));
  if (core::to_poly(power) != core::to_poly(frobenius)) return false;
  core::Poly words;
  for (const core::Factor& part : core::distinct_degree_factors(f, frobenius, call.modulus)) {
    words.insert(words.end(), {part.count, part.polynomial.size()});
    words.insert(words.end(), part.polynomial.begin(), part.polynomial.end());
  }
  packed.give(words);
  return true;
}

void mul_matrices(Call call, Output x, View a, View b, size_t columns, bool transposed) {
  check_operands(call, a, b);
  const size_t rows = b.size() / columns;
  const size_t inner = transposed ? columns : rows;
  const size_t outer = transposed ? rows : columns;
  const size_t count = a.size() / inner;
  Scratch scratch;
  core::Storage storage(&scratch);
  const core::MatrixSpan right = storage.take_matrix(inner, outer);
  for (size_t i = 0; i < inner; ++i) {
    const Span row = right.row(i);
    for (size_t j = 0; j < outer; ++j) row[j] = b[transposed ? j * columns + i : i * columns + j];
  }
  const core::MatrixSpan product = storage.take_matrix(count, outer);
  core::mul_matrices(product, {a.data(), count, inner, inner}, right, call.modulus);
  const Span packed = scratch.take(count * outer);
  for (size_t i = 0; i < count; ++i)
    core::copy_padded(packed.slice(i * outer, outer), product.row(i));
  x.give(packed);
}

}  // namespace kronpoly::bridge
