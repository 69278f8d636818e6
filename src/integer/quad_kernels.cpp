#include "integer/quads.h"
#include "simd/lanes.h"

#if defined(KRONPOLY_HAS_QUADS)
#include "arith/scratch.h"
#include "simd/quads.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

// Below, sizes and indices count quads.
KRONPOLY_INLINE inline Words at(const Word* quads, size_t i) { return load(quads + quad * i); }
KRONPOLY_INLINE inline void put(Word* quads, size_t i, Words x) { store(quads + quad * i, x); }

/// The digits of `a` stay in registers, so that a term costs one load.
template <size_t Size, bool Square>
void schoolbook(Word* columns, const Word* a, const Word* b) {
  Words held[Size];
#pragma GCC unroll 16
  for (size_t i = 0; i < Size; ++i) held[i] = at(a, i);
#pragma GCC unroll 32
  for (size_t k = 0; k < 2 * Size; ++k) {
    Words sum{};
    bool empty = true;
#pragma GCC unroll 16
    for (size_t i = 0; i < Size; ++i) {
      if (i > k || k - i >= Size || (Square && 2 * i >= k)) continue;
      sum += mul_signed_32(held[i], Square ? held[k - i] : at(b, k - i));
      if (!empty) pin(sum);
      empty = false;
    }
    if (Square) sum += sum;
    if (Square && k % 2 == 0) sum += mul_signed_32(held[k / 2], held[k / 2]);
    put(columns, k, sum);
  }
}

using Schoolbook = void (*)(Word* columns, const Word* a, const Word* b);

template <bool Square, size_t... Index>
KRONPOLY_INLINE inline Schoolbook schoolbook_for(size_t size, std::index_sequence<Index...>) {
  static constexpr Schoolbook by_size[] = {schoolbook<Index + 1, Square>...};
  return by_size[size - 1];
}

/// For a size n, two levels take 12 ceil(n / 4) <= 3n + 9 quads and one level 2n + 2. With those of
/// the parts, that is at most 4n, and 12 more for each call on the way down. These are under eight.
constexpr size_t karatsuba_work(size_t size) { return quad * 4 * (size + 24); }

template <bool Square, size_t Parts>
void karatsuba(Word* columns, const Word* a, const Word* b, size_t size, Word* work);

/// Levels go in pairs, which saves a third of their loads and stores. A lone one comes first.
template <bool Square>
KRONPOLY_INLINE inline void mul_equal(Word* columns, const Word* a, const Word* b, size_t size,
                                      Word* work) {
  const unsigned levels = bit_length((size - 1) / most_schoolbook_quads);
  if (levels % 2 != 0) return karatsuba<Square, 2>(columns, a, b, size, work);
  if (levels != 0) return karatsuba<Square, 4>(columns, a, b, size, work);
  schoolbook_for<Square>(size, std::make_index_sequence<most_schoolbook_quads>{})(columns, a, b);
}

/// With y for the shift by half an operand, (c0 + c1 y) and (c2 + c3 y) are the products of the low
/// and of the high halves, and (m0 + m1 y) that of their sums. This turns c1 and c2 into the middle
/// parts of the whole product.
KRONPOLY_INLINE inline void join(Words c0, Words& c1, Words& c2, Words c3, Words m0, Words m1) {
  Words shared = c1 - c2;
  pin(shared);
  c1 = m0 + shared - c0;
  c2 = m1 - shared - c3;
}

/// One level on two parts of each operand, or two levels on four. The last part may be shorter.
template <bool Square, size_t Parts>
void karatsuba(Word* columns, const Word* a, const Word* b, size_t size, Word* work) {
  constexpr size_t sums = Parts == 2 ? 1 : 5;
  const size_t part = ceil_div(size, Parts);
  const size_t last = size - (Parts - 1) * part;
  const size_t step = quad * part;

  // The sums of the two operands lie in pairs, and each product takes the place of the pair before.
  for (size_t i = 0; i < step; i += quad) {
    unroll<Square ? 1 : 2>([&](size_t operand) KRONPOLY_INLINE {
      Words x[Parts];
      unroll<Parts>([&](size_t k) KRONPOLY_INLINE {
        x[k] = k + 1 < Parts || i < quad * last ? load((operand == 0 ? a : b) + k * step + i)
                                                : Words{};
      });
      Word* to = work + (2 + operand) * step + i;
      store(to, x[0] + x[1]);
      if constexpr (Parts == 4) {
        store(to + 2 * step, x[2] + x[3]);
        store(to + 4 * step, x[0] + x[2]);
        store(to + 6 * step, x[1] + x[3]);
        store(to + 8 * step, (x[0] + x[2]) + (x[1] + x[3]));
      }
    });
  }
  for (Word* to = work; to != work + 2 * sums * step; to += 2 * step) {
    mul_equal<Square>(to, to + 2 * step, to + (Square ? 2 : 3) * step, part,
                      work + 2 * (sums + 1) * step);
  }
  for (size_t k = 0; k < Parts; ++k) {
    mul_equal<Square>(columns + 2 * k * step, a + k * step, b + k * step,
                      k + 1 < Parts ? part : last, work + 2 * sums * step);
  }

  for (size_t i = 0; i < step; i += quad) {
    Words c[2 * Parts];
    Words m[2 * sums];
    unroll<2 * Parts>([&](size_t k) KRONPOLY_INLINE {
      c[k] =
          k + 1 < 2 * Parts || step + i < 2 * quad * last ? load(columns + k * step + i) : Words{};
    });
    unroll<2 * sums>([&](size_t k) KRONPOLY_INLINE { m[k] = load(work + k * step + i); });
    join(c[0], c[1], c[2], c[3], m[0], m[1]);
    if constexpr (Parts == 4) {
      join(c[4], c[5], c[6], c[7], m[2], m[3]);
      join(m[4], m[5], m[6], m[7], m[8], m[9]);
      join(c[0], c[2], c[4], c[6], m[4], m[6]);
      join(c[1], c[3], c[5], c[7], m[5], m[7]);
    }
    unroll<2 * Parts - 2>([&](size_t k)
                              KRONPOLY_INLINE { store(columns + (k + 1) * step + i, c[k + 1]); });
  }
}

template <bool Square>
void mul_equal(Word* columns, const Word* a, const Word* b, size_t size) {
  if (size <= most_schoolbook_quads) return mul_equal<Square>(columns, a, b, size, nullptr);
  Scratch scratch;
  mul_equal<Square>(columns, a, b, size, scratch.take(karatsuba_work(size)).data());
}

/// columns += a * b, for a short `b`.
void add_rows(Word* columns, View a, View b) {
  for (size_t j = 0; j < b.size(); j += quad) {
    const Words digit = load(&b[j]);
    for (size_t i = 0; i < a.size(); i += quad) {
      store(columns + i + j, load(columns + i + j) + mul_signed_32(load(&a[i]), digit));
    }
  }
}

/// columns += a * b, by squares of the shorter one's size, as in Euclid's algorithm.
void add_product(Word* columns, View a, View b) {
  constexpr size_t most_rows = 3;
  Scratch scratch;
  Word* const part = scratch.take(2 * b.size() + karatsuba_work(b.size() / quad)).data();
  while (b.size() > quad * most_rows) {
    for (; a.size() >= b.size(); a = a.from(b.size()), columns += b.size()) {
      mul_equal<false>(part, a.data(), b.data(), b.size() / quad, part + 2 * b.size());
      for (size_t i = 0; i < 2 * b.size(); i += quad) {
        store(columns + i, load(columns + i) + load(part + i));
      }
    }
    std::swap(a, b);
  }
  add_rows(columns, a, b);
}

void multiply(Word* columns, View a, View b) {
  if (a.size() < b.size()) std::swap(a, b);
  const size_t size = b.size() / quad;
  if (identical(a, b)) return mul_equal<true>(columns, a.data(), a.data(), size);
  mul_equal<false>(columns, a.data(), b.data(), size);
  if (a.size() == b.size()) return;
  for (size_t i = 2 * b.size(); i < a.size() + b.size(); i += quad) store(columns + i, Words{});
  const View rest = a.from(b.size());
  if (rest.size() < b.size()) return add_product(columns + b.size(), b, rest);
  add_product(columns + b.size(), rest, b);
}

}  // namespace

const QuadKernels quad_kernels_table = {multiply};

}  // namespace kronpoly::core::KRONPOLY_TARGET
#else
namespace kronpoly::core::KRONPOLY_TARGET {

const QuadKernels quad_kernels_table = {};

}  // namespace kronpoly::core::KRONPOLY_TARGET
#endif
