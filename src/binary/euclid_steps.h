// Euclid's algorithm on packed bits, by Lehmer's method. For kernel sources only.
//
// The quotients whose divisors have a degree of at least deg u - d depend on the top 2 d + 1
// coefficients alone. So one word of each remainder gives a matrix of half words, two such rounds
// give a matrix of words, and one pass applies that to the rows.
#pragma once

#include "binary/carryless.h"

namespace kronpoly::core::KRONPOLY_TARGET {

/// 64 for 0.
KRONPOLY_INLINE inline Word leading_zeros(Word x) {
#if defined(KRONPOLY_TARGET_AVX2) || defined(KRONPOLY_TARGET_AVX512)
  // In assembly, since the kernels are not compiled with LZCNT. `avx2_usable` asks for it.
  asm("lzcnt %0, %0" : "+r"(x) : : "cc");
  return x;
#else
  return 64 - bit_length(x);
#endif
}

template <class Unit>
class EuclidSteps {
 public:
  /// The contract is with `CarrylessKernels`.
  static void run(PackedRows& rows, size_t goal) {
    PackedRow& u = rows.u;
    PackedRow& v = rows.v;
    while (v.length > goal && u.length - v.length <= word_quotient_degree) {
      const Matrix matrix = two_rounds(top_bits(u.remainder, u.length),
                                       top_bits(v.remainder, u.length), u.length - 1 - goal);
      const size_t fall = bit_length(matrix.entry[1][1]) - 1;
      apply(matrix, u.remainder, v.remainder, u.length);
      u.length -= fall;
      size_t words = ceil_div(u.length, 64);
      while (words > 1 && v.remainder[words - 1] == 0) --words;
      v.length = 64 * words - leading_zeros(v.remainder[words - 1]);
      rows.cofactor_length += fall;
      for (size_t i = 0; i < rows.cofactor_count; ++i) {
        apply(matrix, u.cofactors[i], v.cofactors[i], rows.cofactor_length);
      }
    }
  }

 private:
  using Lanes = UnitLanes<Unit>;
  using Vector = typename Unit::Vector;

  /// It takes the column (u, v) to a later one. Its last entry has the degree by which u falls.
  struct Matrix {
    Word entry[2][2];
  };

  /// The 128 bits below bit `length`, with zeros for those below bit 0.
  KRONPOLY_INLINE static WordPair top_bits(const Word* f, size_t length) {
    const size_t last = (length - 1) / 64;
    const size_t spare = -length % 64;
    const Word middle = last >= 1 ? f[last - 1] : 0;
    const Word low = last >= 2 ? f[last - 2] : 0;
    return WordPair{middle << spare | low >> 1 >> (63 - spare),
                    f[last] << spare | middle >> 1 >> (63 - spare)};
  }

  /// The steps whose divisors lie at most `budget` <= 31 below u, whose top bit is set. There must
  /// be one. Both remainders are kept shifted to the top, so a term of a quotient costs one
  /// exclusive or, and the two cofactors of a row share a word. No branch depends on the data.
  KRONPOLY_INLINE static Matrix one_round(Word u, Word v, size_t budget) {
    Word u_row = 1;
    Word v_row = Word{1} << 32;
    Word gap = leading_zeros(v);
    v <<= gap;
    Word sum = u ^ v;  // the same whether or not they have just swapped
    for (auto room = static_cast<SignedWord>(budget - gap); room >= 0;) {
      const Word sum_row = u_row ^ v_row << gap;
      const Word zeros = leading_zeros(sum);
      const Word rest = sum << zeros % 64;
      const Word beyond = zeros - gap;
      const Word swaps = -Word{zeros > gap};
      sum = rest ^ v;
      v ^= sum & swaps;
      u_row = sum_row ^ ((sum_row ^ v_row) & swaps);
      v_row ^= (sum_row ^ v_row) & swaps;
      room -= static_cast<SignedWord>(beyond & swaps);
      gap = static_cast<Word>(__builtin_labs(static_cast<SignedWord>(beyond)));
    }
    return {{{u_row & low_mask(32), u_row >> 32}, {v_row & low_mask(32), v_row >> 32}}};
  }

  KRONPOLY_INLINE static WordPair dot(const Word (&row)[2], Word u, Word v) {
    return word_product(row[0], u) ^ word_product(row[1], v);
  }

  KRONPOLY_INLINE static Matrix two_rounds(WordPair u, WordPair v, size_t budget) {
    const auto capped = [](size_t wanted) KRONPOLY_INLINE {
      return wanted < word_quotient_degree ? wanted : word_quotient_degree;
    };
    const Matrix early = one_round(u[1], v[1], capped(budget));
    const size_t fall = bit_length(early.entry[1][1]) - 1;
    const auto next_top = [&](const Word(&row)[2]) KRONPOLY_INLINE {
      const WordPair low = dot(row, u[0], v[0]);
      return (dot(row, u[1], v[1])[0] ^ low[1]) << fall | low[0] >> 1 >> (63 - fall);
    };
    const Word next_v = next_top(early.entry[1]);
    budget = capped(budget - fall);
    if (leading_zeros(next_v) > budget) return early;
    const Matrix late = one_round(next_top(early.entry[0]), next_v, budget);
    Matrix product;
    unroll<4>([&](size_t i) KRONPOLY_INLINE {
      product.entry[i / 2][i % 2] =
          dot(late.entry[i / 2], early.entry[0][i % 2], early.entry[1][i % 2])[0];
    });
    return product;
  }

  /// In place, where neither the column nor its image has more than `length` bits.
  KRONPOLY_INLINE static void apply(const Matrix& matrix, Word* u, Word* v, size_t length) {
    Word* const column[2] = {u, v};
    Vector odd_before[2] = {};
    for (size_t i = 0; 64 * i < length; i += Unit::width) {
      const Vector x = Lanes::load(u + i);
      const Vector y = Lanes::load(v + i);
      unroll<2>([&](size_t row) KRONPOLY_INLINE {
        const Vector left = Lanes::broadcast(matrix.entry[row][0]);
        const Vector right = Lanes::broadcast(matrix.entry[row][1]);
        const Vector even =
            Unit::template products<false>(x, left) ^ Unit::template products<false>(y, right);
        const Vector odd =
            Unit::template products<true>(x, left) ^ Unit::template products<true>(y, right);
        Lanes::store(column[row] + i, even ^ Lanes::template shift_in<1>(odd, odd_before[row]));
        odd_before[row] = odd;
      });
    }
  }
};

}  // namespace kronpoly::core::KRONPOLY_TARGET
