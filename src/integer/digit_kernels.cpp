#include "integer/digits.h"
#include "simd/lanes.h"

#if defined(KRONPOLY_HAS_IFMA)
#include "integer/carry.h"

namespace kronpoly::core::avx512 {
namespace {

/// sums[r] collects the terms that belong r places above their lane, so no operand is ever shifted.
using ShiftedSums = Words[block_digits + 1];

KRONPOLY_INLINE inline void add_block_product(ShiftedSums& sums, const Word* a, Words b) {
  unroll<block_digits>([&](size_t r)
                           KRONPOLY_INLINE { sums[r] = add_low_52(sums[r], b, broadcast(a[r])); });
  unroll<block_digits>([&](size_t r) KRONPOLY_INLINE {
    sums[r + 1] = add_high_52(sums[r + 1], b, broadcast(a[r]));
  });
}

/// sum_block(sums, k) adds the products of the blocks whose places add up to k.
template <class SumBlock>
KRONPOLY_INLINE inline void write_columns(Word* columns, Places wanted, SumBlock sum_block) {
  ShiftedSums below = {};
  for (size_t k = wanted.begin; k < wanted.end; k += block_digits) {
    ShiftedSums sums = {};
    sum_block(sums, k);
    Words total[2] = {sums[0], below[block_digits]};
    unroll<block_digits - 1>([&](auto i) KRONPOLY_INLINE {
      constexpr size_t r = decltype(i)::value + 1;
      total[r % 2] += shift_in<r>(sums[r], below[r]);
    });
    store(columns + k, total[0] + total[1]);
    unroll<block_digits + 1>([&](size_t r) KRONPOLY_INLINE { below[r] = sums[r]; });
  }
}

void schoolbook(Word* columns, View a, View b, Places wanted) {
  const auto lowest = [&](size_t k) KRONPOLY_INLINE { return excess(k + block_digits, b.size()); };
  if (!identical(a, b)) {
    return write_columns(columns, wanted, [&](ShiftedSums& sums, size_t k) KRONPOLY_INLINE {
      const size_t end = std::min(k + block_digits, a.size());
      for (size_t i = lowest(k); i < end; i += block_digits)
        add_block_product(sums, &a[i], load(&b[k - i]));
    });
  }
  write_columns(columns, wanted, [&](ShiftedSums& sums, size_t k) KRONPOLY_INLINE {
    size_t i = lowest(k);
    for (; 2 * i < k; i += block_digits) add_block_product(sums, &a[i], load(&a[k - i]));
    unroll<block_digits + 1>([&](size_t r) KRONPOLY_INLINE { sums[r] += sums[r]; });
    if (2 * i == k) add_block_product(sums, &a[i], load(&a[i]));
  });
}

void carry(Span columns) {
  Carrier carrier;
  for (size_t i = 0; i < columns.size(); i += block_digits)
    store(&columns[i], carrier(load(&columns[i])));
}

void sum_and_difference(Span a, Word* b) {
  Carrier sum;
  Carrier difference;
  for (size_t i = 0; i < a.size(); i += block_digits) {
    const Words x = load(&a[i]);
    const Words y = load(b + i);
    store(&a[i], sum(x + y));
    store(b + i, difference(x - y));
  }
}

KRONPOLY_INLINE inline Words block_or_zero(View digits, size_t i) {
  return i < digits.size() ? load(&digits[i]) : Words{};
}

void difference(Word* out, View a, View b) {
  Carrier carrier;
  const size_t size = std::max(a.size(), b.size());
  for (size_t i = 0; i < size; i += block_digits)
    store(out + i, carrier(block_or_zero(a, i) - block_or_zero(b, i)));
}

void add_middle(Span product, size_t half, const Word* middle, bool subtract) {
  const Words sign = broadcast(subtract ? ~Word{0} : 0);
  const auto signed_middle = [&](size_t i)
                                 KRONPOLY_INLINE { return (load(middle + i) ^ sign) - sign; };
  for (size_t i = 0; i < half; i += block_digits) {
    const Words inner = load(&product[half + i]) + load(&product[2 * half + i]);
    store(&product[half + i], inner + load(&product[i]) + signed_middle(i));
    store(&product[2 * half + i],
          inner + block_or_zero(product, 3 * half + i) + signed_middle(half + i));
  }
  carry(product);
}

/// Each coefficient becomes three digits and then three limbs, which fall in neighbouring places.
void limbs_from_mixed_radix(Span limbs, const Word* second, const Word* third, Word p0, Word p1) {
  const Wide both = Wide{p0} * p1;
  const Words both_low = broadcast(low_word(both));
  const Words both_high = broadcast(low_word(both >> digit_bits));
  const Words one = broadcast(1);
  Words middle_below{};
  Words top_below{};
  Words carries_below{};
  for (size_t i = 0; i < limbs.size(); i += lane_count) {
    const size_t rest = limbs.size() - i;
    const Words x = load_at_most(&limbs[i], rest);
    const Words y = load_at_most(second + i, rest);
    const Words z = load_at_most(third + i, rest);
    const Words digit_0 = add_low_52(add_low_52(x, y, broadcast(p0)), z, both_low);
    const Words digit_1 =
        (digit_0 >> digit_bits) +
        add_low_52(add_high_52(add_high_52(Words{}, y, broadcast(p0)), z, both_low), z, both_high);
    const Words digit_2 = add_high_52(digit_1 >> digit_bits, z, both_high);
    const Words low = (digit_0 & digit_mask) | digit_1 << digit_bits;
    const Words middle = (digit_1 & digit_mask) >> 12 | digit_2 << 40;
    const Words top = digit_2 >> 24;

    Words sum = low + shift_in<1>(middle, middle_below);
    Words carries = add_where_less(Words{}, sum, low, one);
    // A top limb has room for the carry, and their sum seldom makes another.
    Words addend = shift_in<2>(top, top_below) + shift_in<1>(carries, carries_below);
    while (true) {
      sum += addend;
      const Words more = add_where_less(Words{}, sum, addend, one);
      if (__builtin_expect(!any_nonzero(more), 1)) break;
      carries += more;
      addend = shift_in<1>(more, Words{});
    }
    store_at_most(&limbs[i], sum, rest);
    middle_below = middle;
    top_below = top;
    carries_below = carries;
  }
}

constexpr Words lane_numbers = {0, 1, 2, 3, 4, 5, 6, 7};

// Sixteen digits are thirteen limbs, so both conversions repeat every two blocks.
constexpr size_t period_digits = 16;
constexpr size_t period_limbs = 13;

void from_limbs(Span digits, View limbs) {
  for (size_t block = 0; block < digits.size() / block_digits; ++block) {
    const View source = limbs.from(block * period_limbs / 2);
    const Words window = load_at_most(source.data(), source.size());
    const Words bit = lane_numbers * digit_bits + block % 2 * 32;
    const Words low = shift_right(pick(window, bit >> 6), bit & 63);
    const Words high = shift_left(pick(window, (bit >> 6) + 1), 64 - (bit & 63));
    store(&digits[block * block_digits], (low | high) & digit_mask);
  }
}

void to_limbs(Span limbs, View digits) {
  for (size_t i = 0, done = 0; done < limbs.size(); i += period_digits, done += period_limbs) {
    const Words first = block_or_zero(digits, i);
    const Words second = block_or_zero(digits, i + block_digits);
    unroll<2>([&](size_t part) KRONPOLY_INLINE {
      const Words bit = (lane_numbers + part * lane_count) * 64;
      const Words index = bit / digit_bits;
      const Words shift = bit % digit_bits;
      const Words result = shift_right(pick(first, second, index), shift) |
                           shift_left(pick(first, second, index + 1), digit_bits - shift) |
                           shift_left(pick(first, second, index + 2), 2 * digit_bits - shift);
      const Span target = limbs.slice(done, period_limbs).from(part * lane_count);
      store_at_most(target.data(), result, target.size());
    });
  }
}

}  // namespace

const IntegerKernels digit_kernels_table = {schoolbook, carry,      sum_and_difference,
                                            difference, add_middle, limbs_from_mixed_radix,
                                            from_limbs, to_limbs};

}  // namespace kronpoly::core::avx512
#else
namespace kronpoly::core::KRONPOLY_TARGET {

const IntegerKernels digit_kernels_table = {};

}  // namespace kronpoly::core::KRONPOLY_TARGET
#endif
