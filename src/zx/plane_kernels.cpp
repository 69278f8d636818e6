// With planes F[a] and G[a], column j of the product is the sum of the F[a] G[b] with a + b = j. As
//   F[a] G[b] + F[b] G[a] = (F[a] - F[b]) (G[b] - G[a]) + F[a] G[a] + F[b] G[b],
// a pair of planes costs one product, and the diagonal ones F[a] G[a] serve every column.
#include "simd/rounding.h"
#include "zx/planes.h"
#include "zx/tiles.h"

namespace kronpoly::core::KRONPOLY_TARGET {
#if defined(KRONPOLY_HAS_QUADS)
namespace {

/// Rows of digits, `stride` words apart.
struct Planes {
  Word* first;
  size_t stride;

  [[nodiscard]] KRONPOLY_INLINE Word* operator[](size_t a) const { return first + a * stride; }
};

/// Each plane has zeros for `margin` words on both sides.
constexpr size_t margin = 2 * lane_count;

Planes cut_planes(const IntegerPolynomial& f, size_t planes, Word* limbs, Scratch& scratch) {
  const size_t stride = round_up(f.length, lane_count) + margin;
  Word* words = scratch.take(planes * stride + margin).data();
  for (size_t i = 0; i < planes * stride + margin; i += lane_count) store(words + i, Words{});
  for_each_tile(f.length, [&](auto vectors, size_t first) KRONPOLY_INLINE {
    Words signs[decltype(vectors)::value];
    cut_tile<decltype(vectors)::value>(words + margin + first, stride, signs, f, first, limbs);
  });
  return {words + margin, stride};
}

/// The signed sum low + 2^radix_bits high, modulo 2^64 in each.
struct Parts {
  Words low;
  Words high;
};

/// The sum of f[p][i] g[p][-i + lane] over the planes p < `planes` and the i < `terms`, a multiple
/// of four. Differences of digits are at most 2^44, so 256 products of them that are not zero sum
/// to at most 2^96, and their rests to at most 2^53.
KRONPOLY_INLINE inline Parts sum_terms(Planes f, Planes g, size_t planes, size_t terms) {
  static_assert(most_plane_terms <= 256);
  constexpr unsigned unit = 46;
  ExactSum<unit> sums[4] = {{}, {}, {}, {}};
  for (size_t i = 0; i < terms; i += 4) {
    for (size_t p = 0; p < planes; ++p) {
      unroll<4>([&](size_t k) KRONPOLY_INLINE {
        sums[k].add(with_bits(broadcast(f[p][i + k])), load_once(g[p] - i - k));
      });
    }
  }
  const ExactSum<unit> sum = ((sums[0] + sums[1]) + (sums[2] + sums[3])).settled();
  return {to_signed(sum.rest()), sum.rounded_units() << (unit - radix_bits)};
}

class PlaneProduct {
 public:
  PlaneProduct(const IntegerPolynomial& f, const IntegerPolynomial& g, Scratch& scratch)
      : bits_(product_bits(f, g)),
        fewer_(plane_count(f.bits < g.bits ? f.bits : g.bits)),
        more_(plane_count(f.bits < g.bits ? g.bits : f.bits)),
        f_length_(round_up(f.length, lane_count)),
        g_length_(round_up(g.length, lane_count)),
        limbs_(take_rows(scratch, limb_rows(bits_))),
        digits_(take_rows(scratch, result_digits(bits_) + 2)),
        diagonals_(take_rows(scratch, 2 * fewer_)),
        f_(cut_planes(f, more_, limbs_, scratch)),
        g_(identical(f, g) ? f_ : cut_planes(g, more_, limbs_, scratch)) {
    const size_t pairs = most_plane_pairs(f.bits, g.bits);
    f_pairs_ = {scratch.take(pairs * f_length_).data(), f_length_};
    g_pairs_ = {scratch.take(pairs * (f_length_ + widest_tile)).data(), f_length_ + widest_tile};
  }

  template <size_t Vectors>
  void write(const IntegerSink& h, size_t first, size_t count) const {
    const size_t last = first + (Vectors - 1) * lane_count;
    const size_t begin = terms_begin(first);
    const size_t end = terms_end(last);
    // The tile reads g from `g_begin` - lane_count to `g_end`.
    const size_t g_begin = first + lane_count > end ? first + lane_count - end : 0;
    const size_t g_end = least(last - begin, g_length_) + lane_count;

    auto* digits = as_rows<Vectors>(digits_);
    auto* diagonals = reinterpret_cast<Parts(*)[Vectors]>(diagonals_);
    Parts running[Vectors];
    Words carries[Vectors];
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
      running[v] = {Words{}, Words{}};
      carries[v] = Words{};
    });
    for (size_t j = 0; j < result_digits(bits_); ++j) {
      size_t pairs = 0;
      for (size_t a = excess(j + 1, more_); a < fewer_ && 2 * a < j; ++a, ++pairs) {
        subtract(f_pairs_[pairs], f_[a] + begin, f_[j - a] + begin, end - begin);
        subtract(g_pairs_[pairs], g_[j - a] + g_begin - lane_count, g_[a] + g_begin - lane_count,
                 g_end + lane_count - g_begin);
      }
      for (size_t v = 0; v < Vectors; ++v) {
        const size_t k = first + v * lane_count;
        const size_t i = terms_begin(k);
        const size_t terms = excess(terms_end(k), i);
        Parts sum = running[v];
        if (j < fewer_) {
          diagonals[j][v] = sum_terms({f_[j] + i, 0}, {g_[j] + (k - i), 0}, 1, terms);
          sum = {sum.low + diagonals[j][v].low, sum.high + diagonals[j][v].high};
        }
        if (j - more_ < fewer_) {
          const Parts& passed = diagonals[j - more_][v];
          sum = {sum.low - passed.low, sum.high - passed.high};
        }
        running[v] = sum;
        if (pairs != 0) {
          const Parts crossed = sum_terms(
              {f_pairs_[0] + (i - begin), f_pairs_.stride},
              {g_pairs_[0] + (k - i + lane_count - g_begin), g_pairs_.stride}, pairs, terms);
          sum = {sum.low + crossed.low, sum.high + crossed.high};
        }
        const Words column = sum.low + carries[v] + column_bias;
        digits[j][v] = column & radix_mask;
        carries[v] = sum.high + (column >> radix_bits) - (column_bias >> radix_bits);
      }
    }
    write_tile<Vectors>(h, first, least(count - first, Vectors * lane_count), digits, bits_,
                        limbs_);
  }

 private:
  static size_t least(size_t a, size_t b) { return a < b ? a : b; }

  /// The whole vectors of f that reach the vector of coefficients from k on.
  [[nodiscard]] size_t terms_begin(size_t k) const { return excess(k, g_length_); }
  [[nodiscard]] size_t terms_end(size_t k) const { return least(k + lane_count, f_length_); }

  KRONPOLY_INLINE static void subtract(Word* to, const Word* a, const Word* b, size_t count) {
    for (size_t i = 0; i < count; i += lane_count) {
      store(to + i, bits_of(with_bits(load(a + i)) - with_bits(load(b + i))));
    }
  }

  size_t bits_;
  size_t fewer_;  // planes
  size_t more_;
  size_t f_length_;  // in whole vectors
  size_t g_length_;
  Word* limbs_;
  Word* digits_;
  Word* diagonals_;
  Planes f_;
  Planes g_;
  Planes f_pairs_{};  // the differences of one column, as far as one tile reads them
  Planes g_pairs_{};
};

void multiply(const IntegerSink& h, size_t count, const IntegerPolynomial& shorter,
              const IntegerPolynomial& longer) {
  const RoundToNearest rounding;
  Scratch scratch;
  const PlaneProduct product(shorter, longer, scratch);
  for_each_tile(count, [&](auto vectors, size_t first) KRONPOLY_INLINE {
    product.write<decltype(vectors)::value>(h, first, count);
  });
}

}  // namespace

const PlaneKernels plane_kernels_table = {multiply};
#else
const PlaneKernels plane_kernels_table = {};
#endif
}  // namespace kronpoly::core::KRONPOLY_TARGET
