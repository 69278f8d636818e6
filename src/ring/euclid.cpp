#include "ring/euclid.h"

#include <stdexcept>

#include "arith/errors.h"
#include "ring/divisor.h"
#include "tuning/ring_cutoffs.h"

namespace kronpoly::core::ring {
namespace {

/// The two entries of a row or a column.
struct Vector {
  Packed& first;
  Packed& second;
};

class Euclid {
 public:
  Euclid(const Ring& ring, History* history) : ring_(ring), history_(history) {}

  Matrix run(Column& pair, size_t least_length, unsigned wanted) const;

 private:
  [[nodiscard]] size_t length(View f) const { return ring_.length(f); }

  [[nodiscard]] Matrix identity(unsigned wanted) const {
    Matrix matrix;
    if ((wanted & left_column) != 0) matrix.left.upper = monomial(ring_, 0);
    if ((wanted & right_column) != 0) matrix.right.lower = monomial(ring_, 0);
    return matrix;
  }

  void record(const Column& pair, bool is_scaled) const {
    if (history_ == nullptr) return;
    history_->steps.push_back({length(pair.upper) - length(pair.lower), is_scaled});
    const View lead = ring_.leading(pair.lower);
    history_->leads.insert(history_->leads.end(), lead.begin(), lead.end());
  }

  void divide_once(Column& pair, Matrix& matrix) const;
  void find_factors(Span factors, View u, View v) const;
  Matrix by_steps(Column& pair, size_t least_length, unsigned wanted) const;
  void apply(const View (&entries)[2][2], std::initializer_list<Vector> vectors,
             size_t result_length, size_t shorter) const;
  void advance(const Matrix& matrix, Column& pair) const;
  void multiply(Matrix& later, const Matrix& earlier) const;
  [[nodiscard]] Matrix half_gcd(View u, View v, size_t budget) const;

  const Ring& ring_;
  History* history_;
};

/// A step by true division, on the pair and on each column of the matrix that is not zero.
void Euclid::divide_once(Column& pair, Matrix& matrix) const {
  record(pair, false);
  Packed quotient;
  Packed rest;
  divide(ring_, &quotient, &rest, pair.upper, pair.lower);
  pair.upper = std::exchange(pair.lower, std::move(rest));
  for (Column* column : {&matrix.left, &matrix.right}) {
    subtract_product(ring_, column->upper, quotient, column->lower);
    column->upper.swap(column->lower);
  }
}

/// Where u = (u0, u1, ...) from the top is one longer than v = (v0, v1, ...), a multiple of the
/// remainder is v0^2 u - v0 u0 X v + (u0 v1 - v0 u1) v. These are its three factors.
void Euclid::find_factors(Span factors, View u, View v) const {
  const size_t width = ring_.width();
  const Word* u0 = ring_.leading(u).data();
  const Word* v0 = ring_.leading(v).data();
  Word* minus_v0 = &factors[2 * width];
  ring_.negate({minus_v0, width}, {v0, width});
  ring_.mul_elements(factors.data(), v0, v0);
  ring_.mul_elements(&factors[width], minus_v0, u0);
  const bool has_v1 = v.size() > width;
  const Run runs[] = {{minus_v0, 0, u0 - width, 0, 1}, {u0, 0, has_v1 ? v0 - width : v0, 0, 1}};
  ring_.dot(&factors[2 * width], {runs, has_v1 ? 2U : 1U});
}

Matrix Euclid::by_steps(Column& pair, size_t least_length, unsigned wanted) const {
  const size_t width = ring_.width();
  Matrix matrix = identity(wanted);
  Scratch scratch;
  const Span factors = scratch.take(3 * width);
  const Span all_leads = scratch.take_zeros(width);
  all_leads[0] = 1;
  const Span earlier_leads = scratch.take(width);
  bool ends_scaled = false;
  Packed next;
  const auto step = [&](Column& column, size_t size) {
    next.resize(size);
    const Term terms[] = {{column.upper, 0}, {column.lower, 1}, {column.lower, 0}};
    if (size != 0) ring_.combine(next, factors, {terms, 3});
    trim(ring_, next);
    column.upper.swap(column.lower);
    column.lower.swap(next);
  };
  while (length(pair.lower) >= least_length) {
    if ((wanted & remainders) == 0) {
      // A fall by k degrees depends on the top 2k + 1 coefficients alone.
      const size_t unread = excess(2 * least_length, length(pair.upper) + 1);
      for (Packed* f : {&pair.upper, &pair.lower}) {
        f->erase(f->begin(), f->begin() + static_cast<std::ptrdiff_t>(unread * width));
      }
      least_length -= unread;
    }
    ends_scaled = pair.upper.size() == pair.lower.size() + width;
    if (!ends_scaled) {
      divide_once(pair, matrix);
      continue;
    }
    record(pair, true);
    find_factors(factors, pair.upper, pair.lower);
    copy_padded(earlier_leads, all_leads);
    ring_.mul_elements(all_leads.data(), all_leads.data(), ring_.leading(pair.lower).data());
    step(pair, pair.lower.size() - width);
    for (Column* column : {&matrix.left, &matrix.right}) {
      step(*column, column->lower.empty() ? column->upper.size() : column->lower.size() + width);
    }
  }
  if (is_one(all_leads)) return matrix;
  const Span inverse = factors.first(width);
  ring_.invert(inverse, all_leads);
  if (ends_scaled && pair.lower.empty() && (wanted & remainders) != 0 && history_ == nullptr) {
    // The same inverse makes the gcd monic, which spares the caller another.
    ring_.mul_elements(inverse.data(), inverse.data(), earlier_leads.data());
    for (Packed* f : {&pair.upper, &matrix.left.upper, &matrix.right.upper}) {
      *f = product(ring_, inverse, *f);
    }
  }
  return matrix;
}

/// Multiplies each vector by the matrix, whose entries come by rows. The lengths are as for a
/// `Demand`.
void Euclid::apply(const View (&entries)[2][2], std::initializer_list<Vector> vectors,
                   size_t result_length, size_t shorter) const {
  const auto products = ring_.products({result_length, shorter, Demand::Excess::wraps});
  Scratch scratch;
  Storage storage(&scratch);
  const auto image = [&](View f) {
    return products->prepare(wrapped(ring_, f, products->period(), storage), storage);
  };
  const View rows[2][2] = {{image(entries[0][0]), image(entries[0][1])},
                           {image(entries[1][0]), image(entries[1][1])}};
  for (const Vector& vector : vectors) {
    if (vector.first.empty() && vector.second.empty()) continue;
    const View first = image(vector.first);
    const View second = image(vector.second);
    const auto entry = [&](const View(&row)[2]) {
      if (row[0].empty() && row[1].empty()) return Packed();
      Packed sum(result_length * ring_.width());
      products->sum(sum, 0, {{row[0], first}, {row[1], second}});
      trim(ring_, sum);
      return sum;
    };
    Packed upper = entry(rows[0]);
    vector.second = entry(rows[1]);
    vector.first = std::move(upper);
  }
}

/// The last entry of a matrix is its longest, and has the degree by which u falls.
void Euclid::advance(const Matrix& matrix, Column& pair) const {
  if (matrix.left.lower.empty()) return;
  const size_t longest = length(matrix.right.lower);
  apply({{matrix.left.upper, matrix.right.upper}, {matrix.left.lower, matrix.right.lower}},
        {{pair.upper, pair.lower}}, length(pair.upper) + 1 - longest, longest);
}

/// later = later * earlier
void Euclid::multiply(Matrix& later, const Matrix& earlier) const {
  const auto longest = [&](const Matrix& m) {
    return std::max({length(m.left.upper), length(m.left.lower), length(m.right.upper),
                     length(m.right.lower), size_t{1}});
  };
  apply({{earlier.left.upper, earlier.left.lower}, {earlier.right.upper, earlier.right.lower}},
        {{later.left.upper, later.right.upper}, {later.left.lower, later.right.lower}},
        product_length(longest(later), longest(earlier)),
        std::min(longest(later), longest(earlier)));
}

/// The matrix of the steps whose divisors have a degree of at least deg u - budget. They depend on
/// the top 2 * budget + 1 coefficients alone. Needs deg v < deg u and 2 * budget <= deg u.
Matrix Euclid::half_gcd(View u, View v, size_t budget) const {
  const size_t unread = u.size() - (2 * budget + 1) * ring_.width();
  u = u.from(unread);
  v = v.from(unread);
  if (length(v) <= budget) return identity(whole_matrix);
  Column pair{to_packed(ring_, u), to_packed(ring_, v)};
  if (budget <= cutoff::ring_euclid_budget) return by_steps(pair, budget + 1, whole_matrix);

  const size_t half = budget / 2;
  Matrix matrix = half_gcd(u, v, half);
  advance(matrix, pair);
  if (length(pair.lower) <= budget) return matrix;
  if (length(pair.upper) > 2 * budget + 1 - half) divide_once(pair, matrix);
  Matrix later = half_gcd(pair.upper, pair.lower, length(pair.upper) - 1 - budget);
  multiply(later, matrix);
  return later;
}

// The matrices are multiplied from the last, the shortest, so a row that is not wanted is never
// formed.
Matrix Euclid::run(Column& pair, size_t least_length, unsigned wanted) const {
  if (length(pair.lower) < least_length) return identity(wanted);
  const bool has_matrix = (wanted & whole_matrix) != 0;
  const size_t gap = length(pair.upper) - length(pair.lower);
  if (has_matrix ? length(pair.upper) <= cutoff::ring_euclid_budget
                 : length(pair.lower) <= cutoff::ring_half_gcd_length) {
    return by_steps(pair, least_length, wanted);
  }
  const size_t fall = length(pair.upper) - least_length;
  const size_t budget = 2 * fall < length(pair.upper) ? fall : length(pair.upper) / 3;
  Matrix earlier;
  if (gap == 0 || gap > budget) {
    earlier = identity(wanted);
    divide_once(pair, earlier);
  } else {
    earlier = half_gcd(pair.upper, pair.lower, budget);
    if (budget == fall && (wanted & remainders) == 0) return earlier;
    advance(earlier, pair);
  }
  if (length(pair.lower) < least_length) return earlier;
  if (!has_matrix) return run(pair, least_length, wanted);

  Matrix later = run(pair, least_length, wanted | left_column | right_column);
  if ((wanted & upper_row) == 0) later.left.upper = later.right.upper = {};
  if ((wanted & lower_row) == 0) later.left.lower = later.right.lower = {};
  if ((wanted & left_column) == 0) earlier.left = {};
  if ((wanted & right_column) == 0) earlier.right = {};
  multiply(later, earlier);
  return later;
}

}  // namespace

Matrix run_euclid(const Ring& ring, Column& pair, size_t least_length, unsigned wanted,
                  History* history) {
  if (!ring.inverts_every_unit()) {
    fail<std::domain_error>("GCD", "over an extension, p must be prime");
  }
  return Euclid(ring, history).run(pair, least_length, wanted);
}

}  // namespace kronpoly::core::ring
