#include "ring/gcd.h"

#include "ring/polynomial.h"

namespace kronpoly::core::ring {
namespace {

/// Divides each polynomial by the element, which may be part of one of them.
void divide_by(const Ring& ring, View element, std::initializer_list<Packed*> polynomials) {
  if (is_one(element)) return;
  Scratch scratch;
  const Span inverse = scratch.take(ring.width());
  ring.invert(inverse, element);
  for (Packed* f : polynomials) *f = product(ring, inverse, *f);
}

/// The units by which the two polynomials of a pair exceed the true remainders.
class Scales {
 public:
  explicit Scales(const Ring& ring) : ring_(ring), upper_(monomial(ring, 0)), lower_(upper_) {}

  [[nodiscard]] View upper() const { return upper_; }
  [[nodiscard]] View lower() const { return lower_; }

  void follow(const History& history, size_t step) {
    if (history.steps[step].is_scaled) {
      const Word* lead = &history.leads[step * ring_.width()];
      ring_.mul_elements(upper_.data(), upper_.data(), lead);
      ring_.mul_elements(upper_.data(), upper_.data(), lead);
    }
    upper_.swap(lower_);
  }

 private:
  const Ring& ring_;
  std::vector<Word> upper_;
  std::vector<Word> lower_;
};

/// total *= base^exponent
void mul_by_power(const Ring& ring, Span total, View base, size_t exponent) {
  Scratch scratch;
  Word* square = scratch.take_copy(base).data();
  for (; exponent != 0; exponent /= 2) {
    if (exponent % 2 != 0) ring.mul_elements(total.data(), total.data(), square);
    if (exponent > 1) ring.mul_elements(square, square, square);
  }
}

/// The pair (a, b), or (b, a) if b is longer. Tells whether it is the second.
bool order(const Ring& ring, Column& pair, View a, View b) {
  pair = {to_packed(ring, a), to_packed(ring, b)};
  const bool swaps = pair.upper.size() < pair.lower.size();
  if (swaps) pair.upper.swap(pair.lower);
  return swaps;
}

}  // namespace

Packed gcd(const Ring& ring, View a, View b) {
  Column pair;
  order(ring, pair, b, a);
  const bool divides = !pair.lower.empty();
  run_euclid(ring, pair, 1, remainders, nullptr);
  if (pair.upper.empty()) return {};
  if (divides && ring.length(pair.upper) == 1) return monomial(ring, 0);
  divide_by(ring, ring.leading(pair.upper), {&pair.upper});
  return std::move(pair.upper);
}

Bezout xgcd(const Ring& ring, View a, View b, bool wants_t) {
  Column pair;
  const bool swapped = order(ring, pair, a, b);
  const unsigned column_of_s = swapped ? right_column : left_column;
  const unsigned columns = wants_t ? left_column | right_column : column_of_s;
  Matrix matrix = run_euclid(ring, pair, 1, remainders | upper_row | columns, nullptr);
  Bezout found{std::move(pair.upper), std::move(matrix.left.upper), std::move(matrix.right.upper)};
  if (swapped) found.s.swap(found.t);
  if (!wants_t) found.t.clear();
  if (!found.d.empty()) divide_by(ring, ring.leading(found.d), {&found.d, &found.s, &found.t});
  return found;
}

// Res(u, v) = (-1)^(deg u deg v) lead(v)^(deg u - deg r) Res(v, r), for the remainder r. The true
// lead is the one recorded, over its scale.
std::vector<Word> resultant(const Ring& ring, View a, View b) {
  const size_t width = ring.width();
  Column pair;
  const bool swapped = order(ring, pair, a, b);
  if (pair.lower.empty()) return std::vector<Word>(width);
  if (ring.length(pair.upper) == 1) return monomial(ring, 0);
  size_t degree = ring.length(pair.upper) - 1;
  size_t sign = swapped ? degree * (ring.length(pair.lower) - 1) : 0;
  History history;
  run_euclid(ring, pair, 1, remainders, &history);
  if (ring.length(pair.upper) > 1) return std::vector<Word>(width);

  Packed numerator = monomial(ring, 0);
  Packed denominator = numerator;
  Scales scales(ring);
  for (size_t i = 0; i < history.steps.size(); ++i) {
    const size_t gap = history.steps[i].gap;
    const size_t exponent = gap + (i + 1 < history.steps.size() ? history.steps[i + 1].gap : 0);
    mul_by_power(ring, numerator, View(history.leads).slice(i * width, width), exponent);
    mul_by_power(ring, denominator, scales.lower(), exponent);
    scales.follow(history, i);
    sign += degree * (degree - gap);
    degree -= gap;
  }
  divide_by(ring, denominator, {&numerator});
  if (sign % 2 != 0) ring.negate(numerator, numerator);
  return numerator;
}

Matrix exact_steps(const Ring& ring, Column& pair, size_t least_length, unsigned wanted) {
  History history;
  Matrix matrix = run_euclid(ring, pair, least_length, wanted, &history);
  if ((wanted & remainders) == 0) pair = {};
  Scales scales(ring);
  for (size_t i = 0; i < history.steps.size(); ++i) scales.follow(history, i);
  divide_by(ring, scales.upper(), {&pair.upper, &matrix.left.upper, &matrix.right.upper});
  divide_by(ring, scales.lower(), {&pair.lower, &matrix.left.lower, &matrix.right.lower});
  return matrix;
}

// With the terms as the coefficients of s from the top, h generates them if h s modulo X^2m has a
// lower degree than h. The remainder of that form which first falls below degree m has the least h.
Recurrence find_recurrence(const Ring& ring, View terms) {
  const size_t count = ring.length(terms);
  if (count == 0) return {monomial(ring, 0), true};
  Packed reversed(terms.size());
  reverse(ring, reversed, terms, count - 1);
  Column pair{monomial(ring, count), to_packed(ring, reversed)};
  Packed h = run_euclid(ring, pair, count / 2 + 1, lower_row | right_column, nullptr).right.lower;
  divide_by(ring, ring.leading(h), {&h});
  const bool generates =
      ring.length(h) > count / 2 || product(ring, h, reversed, count / 2).size() < h.size();
  return {std::move(h), generates};
}

}  // namespace kronpoly::core::ring
