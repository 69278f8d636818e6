// The lanes hold the values at X, -X, 1/X and -1/X. Sizes and places count quads.
#include "zx/lanes.h"
#include "zx/tiles.h"

#if defined(KRONPOLY_HAS_QUADS)
#include "simd/quads.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

KRONPOLY_INLINE inline Words* take_quads(Scratch& scratch, size_t size) {
  return reinterpret_cast<Words*>(scratch.take(quad * size).data());
}

KRONPOLY_INLINE inline void clear(Words* begin, const Words* end) {
  for (; begin < end; ++begin) *begin = Words{};
}

/// Negates the lanes where `mask` is all ones.
KRONPOLY_INLINE inline Words negate_where(Words x, Words mask) { return (x ^ mask) - mask; }

/// Row i has a lane each for coefficients 2i and 2i + 1, and for the two that reversal puts there:
/// their signs, a carry, and the limbs of their magnitudes. The first carry completes a negation.
struct PairRows {
  static constexpr size_t sign = 0, carry = 1, limbs = 2;

  PairRows(const IntegerPolynomial& f, Scratch& scratch)
      : stride(limbs + limb_rows(f.bits + 1)),
        begin(take_quads(scratch, ceil_div(f.length, 2) * stride)),
        end(begin + ceil_div(f.length, 2) * stride) {
    clear(begin, end);
    for (size_t i = 0; i < f.length; ++i) {
      Word* lane = reinterpret_cast<Word*>(begin + i / 2 * stride) + i % 2;
      place(lane, f[i]);
      place(lane + 2, f[f.length - 1 - i]);
    }
  }

  KRONPOLY_INLINE static void place(Word* lane, Integer coefficient) {
    lane[quad * carry] = static_cast<Word>(coefficient.signed_size) >> 63;
    lane[quad * sign] = -lane[quad * carry];
    const View magnitude = coefficient.magnitude();
    for (size_t j = 0; j < magnitude.size(); ++j) lane[quad * (limbs + j)] = magnitude[j];
  }

  size_t stride;
  Words* begin;
  Words* end;
};

/// Cuts the coefficients into balanced digits, and adds each to its place in the four values.
View evaluate(const IntegerPolynomial& f, IntegerLaneFormat format, Scratch& scratch) {
  const size_t size = format.value_digits(f);
  const size_t spacing = format.spacing;
  const unsigned bits = format.digit_bits;
  const Word half = Word{1} << (bits - 1);
  Words* values = take_quads(scratch, size + spacing);
  clear(values, values + size + spacing);
  Scratch frame;
  const PairRows rows(f, frame);
  for (size_t j = 0, digits = format.digits(f); j < digits; ++j) {
    const size_t limb = PairRows::limbs + j * bits / 64;
    const Words down = broadcast(j * bits % 64);
    Words* even = values + j;
    for (Words* row = rows.begin; row != rows.end; row += rows.stride, even += 2 * spacing) {
      const Words window = shift_right(row[limb], down) | shift_left(row[limb + 1], 64 - down);
      const Words raised =
          ((window ^ row[PairRows::sign]) & low_mask(bits)) + half + row[PairRows::carry];
      const Words digit = (raised & low_mask(bits)) - half;
      row[PairRows::carry] = shift_right(raised, broadcast(bits));
      even[0] += interleave_even(digit, digit);
      even[spacing] += interleave_odd(digit, -digit);
    }
  }
  return {reinterpret_cast<Word*>(values), quad * size};
}

/// Reads the coefficients out of the four products, in order, with each column doubled.
///
/// The sum and the difference between X and -X leave the coefficients of one parity, each of which
/// overlaps the next by half. At X its low half lies on the high half of the one before; at 1/X its
/// high half lies on that one's low half. So each reveals the next.
class Recovery {
 public:
  /// `products` has zeros for `spacing` places before it, and up to `reach` after.
  Recovery(const Words* products, size_t length, size_t spacing, Scratch& scratch)
      : products_(products),
        length_(length),
        spacing_(spacing),
        differences_(length % 2 == 0 ? Words{0, 1, 1, 0} : Words{0, 1, 0, 1}),
        before_(take_quads(scratch, 2 * spacing)) {
    clear(before_, before_ + 2 * spacing);
  }

  static size_t reach(size_t length, size_t spacing) { return (length + 4) * spacing; }

  /// Writes the 4 * spacing columns of the next four coefficients, from `first` on, one to a lane.
  void read(Words* columns, size_t first) const {
    const size_t step = spacing_;
    const Words mask = -differences_;
    const Words* forward = products_ + first * step;
    const Words* backward = products_ + (length_ + 1 - first) * step;
    Words* before = before_;
    // The low halves of coefficients k and k + 1, and then their high halves.
    const auto halves = [&](size_t k, size_t j, Words earlier) KRONPOLY_INLINE {
      const Words a = blend<12>(forward[k * step + j], (backward - k * step)[j]);
      const Words b = blend<12>(forward[(k + 1) * step + j], (backward - (k + 1) * step)[j]);
      return interleave_even(a, b) + negate_where(interleave_odd(a, b), mask) - earlier;
    };
    for (size_t j = 0; j < 2 * step; ++j) {
      const Words lower = halves(0, j, before[j]);
      const Words lower_swapped = permute<2, 3, 0, 1>(lower);
      const Words upper = halves(2, j, lower_swapped);
      before[j] = permute<2, 3, 0, 1>(upper);
      columns[j] = blend<12>(lower, before[j]);
      columns[2 * step + j] = blend<12>(lower_swapped, upper);
    }
  }

 private:
  const Words* products_;
  size_t length_;
  size_t spacing_;
  Words differences_;  // 1 in the lanes that subtract the product at the negative point
  Words* before_;      // the high and then the low halves of the last two coefficients
};

/// Turns 2 * count doubled columns into `count` digits of twice the width, in place. A column and
/// its carry are below 2^63 in magnitude, and are raised by that, so that plain shifts serve.
void carry(Words* columns, size_t count, unsigned bits) {
  constexpr Word bias = Word{1} << 63;
  const Word raise = bias / 2 - (bias >> bits);
  Words carries = broadcast(bias >> bits);
  const auto digit = [&](Words doubled) KRONPOLY_INLINE {
    const Words sum = ((doubled ^ bias) >> 1) + raise + carries;
    carries = shift_right(sum, broadcast(bits));
    return sum & low_mask(bits);
  };
  for (size_t j = 0; j < count; ++j) {
    const Words low = digit(columns[2 * j]);
    columns[j] = low | shift_left(digit(columns[2 * j + 1]), broadcast(bits));
  }
}

void multiply(const IntegerSink& h, size_t count, const IntegerPolynomial& f,
              const IntegerPolynomial& g, IntegerLaneFormat format) {
  Scratch scratch;
  const View f_values = evaluate(f, format, scratch);
  const View g_values = identical(f, g) ? f_values : evaluate(g, format, scratch);

  const size_t length = f.length + g.length - 1;
  const size_t spacing = format.spacing;
  const size_t reach = Recovery::reach(length, spacing);
  Words* products = take_quads(scratch, spacing + reach) + spacing;
  clear(products - spacing, products);
  quad_kernels_table.multiply(reinterpret_cast<Word*>(products), f_values, g_values);
  clear(products + (f_values.size() + g_values.size()) / quad, products + reach);

  const size_t bits = product_bits(f, g);
  const size_t digits = result_digits(bits, 2 * format.digit_bits);
  Words* columns = take_quads(scratch, quad * spacing + 2 * digits + 2);
  Word* limbs = scratch.take(quad * limb_rows(bits)).data();
  const Recovery recovery(products, length, spacing, scratch);
  for (size_t first = 0; first < count; first += quad) {
    recovery.read(columns, first);
    clear(columns + quad * spacing, columns + 2 * digits);
    carry(columns, digits, format.digit_bits);
    write_tile<1>(h, first, count - first < quad ? count - first : quad,
                  reinterpret_cast<Words(*)[1]>(columns), bits, limbs, 2 * format.digit_bits);
  }
}

}  // namespace

const IntegerLaneKernels integer_lane_kernels_table = {multiply};

}  // namespace kronpoly::core::KRONPOLY_TARGET
#else
namespace kronpoly::core::KRONPOLY_TARGET {

const IntegerLaneKernels integer_lane_kernels_table = {};

}  // namespace kronpoly::core::KRONPOLY_TARGET
#endif
