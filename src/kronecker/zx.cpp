#include "kronecker/zx.h"

#include "arith/scratch.h"
#include "arith/threads.h"
#include "integer/product.h"
#include "kronecker/signed_limbs.h"
#include "tuning/zx.h"

namespace kronpoly::core {
namespace {

/// A polynomial at X and -X, or at X alone.
struct Values {
  View magnitudes[2];
  bool negative[2];
};

/// Sums of coefficients times powers of X. With the negated points there are two, of the even and
/// of the odd terms, and both are doubled.
struct Sums {
  Span parts[2];
};

class IntegerSubstitution {
 public:
  /// With B = 2^slot and |h[j]| < 2^bits, one direction needs 2^bits <= B / 2, and two need
  /// 2^bits <= B (B - 1) / 2, which B^2 / 4 never passes.
  IntegerSubstitution(Variant variant, size_t bits)
      : points_(points_of(variant)),
        spacing_(ceil_div(bits + points_.directions, points_.count())),
        slot_(points_.order * spacing_) {}

  void multiply(const IntegerSink& h, size_t count, const IntegerPolynomial& f,
                const IntegerPolynomial& g) const {
    Scratch scratch;
    const size_t length = f.length + g.length - 1;
    Values f_values[2];
    Values g_values[2];
    Sums sums[2];
    // Room for the product with its sign, and for reading a slot past the last coefficient's.
    const size_t size = std::max(value_limbs(f) + value_limbs(g),
                                 (place(length - 1) + points_.directions * slot_) / 64 + 3);
    for (size_t reversed = 0; reversed < points_.directions; ++reversed) {
      f_values[reversed] = evaluate(f, reversed != 0, scratch);
      g_values[reversed] =
          identical(f, g) ? f_values[reversed] : evaluate(g, reversed != 0, scratch);
      for (size_t k = 0; k < points_.order; ++k) sums[reversed].parts[k] = scratch.take(size);
    }
    parallel_for(points_.products(), size >= zx_threaded_limbs, [&](size_t i) {
      const size_t reversed = i / points_.order;
      const size_t negated = i % points_.order;
      multiply_at(negated, sums[reversed].parts[negated], f_values[reversed], g_values[reversed]);
    });
    for (size_t reversed = 0; reversed < points_.directions && points_.order == 2; ++reversed) {
      add_and_subtract(sums[reversed].parts[0], sums[reversed].parts[1]);
    }

    if (points_.directions == 1) return read(h, count, sums[0]);
    for (size_t first = 0; first < std::min(points_.order, count); ++first) {
      recover(h, first, count, length, sums[0], sums[1]);
    }
  }

 private:
  /// A sum of terms, up to the one at some bit, is below 2^(bits + 1) times that bit's value. So
  /// with its sign it ends within this many limbs, counted from the one that holds the bit.
  static size_t window_limbs(const IntegerPolynomial& f) { return ceil_div(63 + f.bits + 2, 64); }

  [[nodiscard]] size_t value_limbs(const IntegerPolynomial& f) const {
    return (f.length - 1) * spacing_ / 64 + window_limbs(f);
  }

  /// The terms first, first + order, ... at X. They are added, since they may overlap.
  void pack(Span sum, const IntegerPolynomial& f, bool reversed, size_t first) const {
    const size_t window = window_limbs(f);
    size_t filled = 0;
    for (size_t i = first; i < f.length; i += points_.order) {
      const Integer& coefficient = f[reversed ? f.length - 1 - i : i];
      const size_t bit = i * spacing_;
      const Span reached = sum.first(bit / 64 + window);
      extend_sign(reached, std::exchange(filled, reached.size()));
      add_shifted(reached.from(bit / 64), coefficient.magnitude(), bit % 64,
                  coefficient.negative());
    }
    extend_sign(sum, filled);
  }

  Values evaluate(const IntegerPolynomial& f, bool reversed, Scratch& scratch) const {
    Span parts[2];
    for (size_t k = 0; k < points_.order; ++k) {
      parts[k] = scratch.take(value_limbs(f));
      pack(parts[k], f, reversed, k);
    }
    if (points_.order == 2) add_and_subtract(parts[0], parts[1]);
    Values values{};
    for (size_t k = 0; k < points_.order; ++k) {
      values.negative[k] = take_sign(parts[k]);
      values.magnitudes[k] = normalised(parts[k]);
    }
    return values;
  }

  static void multiply_at(size_t point, Span product, const Values& f, const Values& g) {
    const size_t size = f.magnitudes[point].size() + g.magnitudes[point].size();
    mul_limbs(product.first(size), f.magnitudes[point], g.magnitudes[point]);
    fill_zero(product.from(size));
    if (f.negative[point] != g.negative[point]) negate_limbs(product);
  }

  /// The sum that holds term j, and the bit at which it does.
  [[nodiscard]] const Word* source(const Sums& sums, size_t j) const {
    return sums.parts[j & (points_.order - 1)].data();
  }
  [[nodiscard]] size_t place(size_t j) const { return j * spacing_ + points_.order - 1; }

  static void write(const IntegerSink& h, size_t j, Span coefficient, size_t width) {
    keep_bits(coefficient, width, true);
    const bool negative = take_sign(coefficient);
    h.write_one(j, coefficient, negative);
  }

  /// The terms below a slot sum to less than half its unit. If that sum is negative, it has
  /// borrowed 1 from the slot, and has set the bit under it.
  void read(const IntegerSink& h, size_t count, const Sums& sums) const {
    Scratch scratch;
    const Span coefficient = scratch.take(slot_ / 64 + 1);
    for (size_t j = 0; j < count; ++j) {
      read_limbs(coefficient, source(sums, j), place(j));
      const Word borrowed = j == 0 ? 0 : bit_at(source(sums, j), place(j) - 1);
      mpn_add_1(coefficient.data(), coefficient.data(), static_cast<mp_size_t>(coefficient.size()),
                borrowed);
      write(h, j, coefficient, slot_);
    }
  }

  /// Reads the terms first, first + order, ..., which overlap in both sums. Let u and v be the
  /// digits in base B at a term's place in the two, and c and d the signed carries into them:
  ///   h[j] + c[j] = u[j] + B c[j + 1]   and   h[j] + d[j] = v[j] + B d[j - 1].
  /// As |h[j]| < B (B - 1) / 2, each d[j] lies in [-B/2, B/2), so v - u + c modulo B settles it.
  void recover(const IntegerSink& h, size_t first, size_t count, size_t length, const Sums& forward,
               const Sums& backward) const {
    Scratch scratch;
    const size_t limbs = (slot_ + 2) / 64 + 1;
    const Span coefficient = scratch.take(2 * slot_ / 64 + 1);
    const Span v = coefficient.first(limbs);
    const Span u = scratch.take(limbs);
    Span d = scratch.take_zeros(limbs);  // c[j], until it becomes d[j]
    Span d_before = scratch.take(limbs);
    const auto read_slot = [&](Span to, const Sums& sums, size_t j, size_t offset, bool balanced) {
      read_limbs(to, source(sums, j), place(j) + offset);
      keep_bits(to, slot_, balanced);
    };
    read_slot(d_before, backward, length - 1 - first, slot_, true);
    for (size_t j = first; j < count; j += points_.order) {
      read_slot(u, forward, j, 0, false);
      read_slot(v, backward, length - 1 - j, 0, false);
      add_shifted(d, v, 0, false);
      add_shifted(d, u, 0, true);
      // v - u + c[j] is below 2B in magnitude, and exceeds d[j] by `over` times B.
      const Word over =
          bit_at(d.data(), slot_ - 1) + bit_at(d.data(), slot_) - 2 * bit_at(d.data(), slot_ + 1);
      keep_bits(d, slot_, true);

      add_shifted(v, d, 0, true);
      extend_sign(coefficient, v.size());
      add_shifted(coefficient.from(slot_ / 64), d_before, slot_ % 64, false);
      write(h, j, coefficient, 2 * slot_);

      // c[j + 1] = d[j - 1] + over
      const bool negative = sign_mask(over) != 0;
      const Word magnitude = negative ? -over : over;
      add_shifted(d_before, {&magnitude, 1}, 0, negative);
      std::swap(d, d_before);
    }
  }

  Points points_;
  size_t spacing_;  // X = 2^spacing
  size_t slot_;     // the bits between the terms of one sum
};

}  // namespace

void mul_by_substitution(Variant variant, const IntegerSink& h, size_t count,
                         const IntegerPolynomial& f, const IntegerPolynomial& g) {
  IntegerSubstitution(variant, product_bits(f, g)).multiply(h, count, f, g);
}

}  // namespace kronpoly::core
