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

/// low + high, where the halves of `whole` are `half` and size - half digits long.
KRONPOLY_INLINE inline void add_halves(Word* sum, const Word* whole, size_t half, size_t size) {
  put(sum, half - 1, at(whole, half - 1));
#pragma GCC unroll 2
  for (size_t i = 0; i < size - half; ++i) put(sum, i, at(whole, i) + at(whole, half + i));
}

/// Each level takes four times its half, and the halves sum to less than the size and the depth.
constexpr size_t karatsuba_work(size_t size) { return quad * 4 * (size + 8); }

template <bool Square>
void karatsuba(Word* columns, const Word* a, const Word* b, size_t size, Word* work);

template <bool Square>
KRONPOLY_INLINE inline void mul_equal(Word* columns, const Word* a, const Word* b, size_t size,
                                      Word* work) {
  if (size > most_schoolbook_quads) return karatsuba<Square>(columns, a, b, size, work);
  schoolbook_for<Square>(size, std::make_index_sequence<most_schoolbook_quads>{})(columns, a, b);
}

template <bool Square>
void karatsuba(Word* columns, const Word* a, const Word* b, size_t size, Word* work) {
  const size_t half = ceil_div(size, 2);
  const size_t step = quad * half;
  Word* const a_sum = work;
  Word* const b_sum = Square ? a_sum : work + step;
  Word* const middle = work + 2 * step;
  Word* const high = columns + 2 * step;
  add_halves(a_sum, a, half, size);
  if (!Square) add_halves(b_sum, b, half, size);
  mul_equal<Square>(columns, a, b, half, work + 4 * step);
  mul_equal<Square>(high, a + step, b + step, size - half, work + 4 * step);
  mul_equal<Square>(middle, a_sum, b_sum, half, work + 4 * step);

  const auto combine = [&](size_t i, Words top) KRONPOLY_INLINE {
    const Words shared = at(columns + step, i) - at(high, i);
    put(columns + step, i, at(middle, i) + shared - at(columns, i));
    put(high, i, at(middle + step, i) - shared - top);
  };
  size_t i = 0;
  for (; i < 2 * size - 3 * half; ++i) combine(i, at(high + step, i));
  for (; i < half; ++i) combine(i, Words{});
}

template <bool Square>
void mul_equal(Word* columns, const Word* a, const Word* b, size_t size) {
  if (size <= most_schoolbook_quads) return mul_equal<Square>(columns, a, b, size, nullptr);
  Scratch scratch;
  karatsuba<Square>(columns, a, b, size, scratch.take(karatsuba_work(size)).data());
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
