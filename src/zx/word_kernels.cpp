#include "simd/rounding.h"
#include "zx/tiles.h"
#include "zx/words.h"

namespace kronpoly::core::KRONPOLY_TARGET {
#if defined(KRONPOLY_HAS_QUADS)
namespace {

/// Collects coefficients as two limbs and a size, and hands them over in blocks.
class TwoLimbs {
 public:
  static constexpr size_t batch = 64;

  /// Sets the vector at `place` to low + 2^Radix high, for signed parts below 2^62 in magnitude.
  template <unsigned Radix>
  KRONPOLY_INLINE void put(size_t place, Words low, Words high) {
    constexpr Word bias = Word{1} << 62;
    high += ((low + bias) >> Radix) - (bias >> Radix);
    const Words sign = -(high >> 63);
    low = ((low ^ sign) & low_mask(Radix)) - sign;
    high = (high ^ sign) + (low >> Radix);
    const Words first = (low & low_mask(Radix)) | high << Radix;
    const Words second = high >> (64 - Radix);
    const Words size =
        choose_by_zero(second, choose_by_zero(first, Words{}, broadcast(1)), broadcast(2));
    store(limbs_ + place, first);
    store(limbs_ + batch + place, second);
    store(signed_sizes_ + place, (size ^ sign) - sign);
  }

  /// Calls fill(place, index) to put the coefficients from x^index on, `Step` at a time.
  template <size_t Step, class Fill>
  KRONPOLY_INLINE void write(const IntegerSink& h, size_t count, Fill fill) {
    for (size_t first = 0; first < count; first += batch) {
      const size_t size = count - first < batch ? count - first : batch;
      for (size_t place = 0; place < size; place += Step) fill(place, first + place);
      h.write({first, size, limbs_, batch, signed_sizes_, 2});
    }
  }

 private:
  alignas(64) Word limbs_[2 * batch];
  alignas(64) Word signed_sizes_[batch];
};

constexpr size_t tile = 2 * lane_count;

/// The coefficients as the bits of doubles, with a tile of zeros on each side.
KRONPOLY_INLINE inline const Word* as_doubles(const IntegerPolynomial f, Scratch& scratch) {
  Word* words = scratch.take(f.length + 2 * tile).data() + tile;
  unroll<2>([&](size_t v) KRONPOLY_INLINE {
    store(words - tile + v * lane_count, Words{});
    store(words + f.length + v * lane_count, Words{});
  });
  for (size_t i = 0; i < f.length; ++i) {
    const auto real = static_cast<double>(f[i].as_word());
    __builtin_memcpy(words + i, &real, sizeof real);
  }
  return words;
}

/// A term is below 2^102 in magnitude. Adding 1.5 * 2^103 rounds it to a multiple of 2^51, which
/// the low bits of the sum count. What that drops is at most 2^50, and is brought into the low bits
/// of another double. The bits of both are summed as integers, to at most 2^61 over 1,024 terms.
void multiply(const IntegerSink& h, size_t count, const IntegerPolynomial& shorter,
              const IntegerPolynomial& longer) {
  constexpr unsigned radix = 51;
  const RoundToNearest rounding;
  Scratch scratch;
  const Word* a = as_doubles(shorter, scratch);
  const Word* b = identical(shorter, longer) ? a : as_doubles(longer, scratch);
  const Doubles high_offset = broadcast_double(rounder * 0x1p51);
  const Doubles both_offsets = high_offset + rounder;
  TwoLimbs result;
  result.write<tile>(h, count, [&](size_t place, size_t k) KRONPOLY_INLINE {
    const size_t begin = excess(k + 1, longer.length);
    const size_t end = k + tile < shorter.length ? k + tile : shorter.length;
    const Words terms = broadcast(end - begin);
    Words lows[2];
    Words highs[2];
    lows[0] = lows[1] = -(mul_32(terms, bits_of(broadcast_double(rounder)) >> 32) << 32);
    highs[0] = highs[1] = -(mul_32(terms, bits_of(high_offset) >> 32) << 32);
#pragma GCC unroll 2
    for (size_t i = begin; i < end; ++i) {
      const Doubles x = with_bits(broadcast(a[i]));
      unroll<2>([&](size_t v) KRONPOLY_INLINE {
        const Doubles y = load_once(b + k + v * lane_count - i);
        const Doubles high = mul_add(x, y, high_offset);
        highs[v] += bits_of(high);
        lows[v] += bits_of(mul_add(x, y, both_offsets - high));
      });
    }
    unroll<2>([&](size_t v) KRONPOLY_INLINE {
      result.put<radix>(place + v * lane_count, lows[v], highs[v]);
    });
  });
}

/// The high part is the integer nearest to (estimate - residue) / 2^60. As it is below 2^46, the
/// one rounding on the way to it adds at most 2^-8 to the error.
void join(const IntegerSink& h, View residues, const Word* estimates, double unit) {
  constexpr unsigned radix = joined_residue_bits;
  const RoundToNearest rounding;
  const Doubles ratio = broadcast_double(unit / static_cast<double>(Word{1} << radix));
  TwoLimbs result;
  result.write<lane_count>(h, residues.size(), [&](size_t place, size_t k) KRONPOLY_INLINE {
    const Words low = load(residues.data() + k);
    if (estimates == nullptr) return result.put<radix>(place, low, Words{});
    const Doubles fraction = to_doubles(low >> (radix - 52)) * 0x1p-52;
    result.put<radix>(place, low,
                      to_signed(mul_sub(from_signed(load(estimates + k)), ratio, fraction)));
  });
}

}  // namespace

const WordKernels word_kernels_table = {multiply, join};
#else
const WordKernels word_kernels_table = {};
#endif
}  // namespace kronpoly::core::KRONPOLY_TARGET
