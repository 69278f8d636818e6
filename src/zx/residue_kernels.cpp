#include "simd/rounding.h"
#include "zx/tiles.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

struct TileWork {
  Word* limbs;
  Word* digits;
  Word* factors;
};

template <size_t Vectors>
[[gnu::noinline]] void reduce_tile(const MatrixSpan residues, const IntegerPolynomial& f,
                                   size_t first, const ResidueSystem& system, const TileWork work) {
  Words signs[Vectors];
  cut_tile<Vectors>(work.digits, Vectors * lane_count, signs, f, first, work.limbs);
  const size_t digit_count = operand_digits(f.bits);
  const auto* digits = as_rows<Vectors>(work.digits);
  for (size_t i = 0, size = system.size; i < size; ++i) {
    const SystemPrime& prime = system.primes[i];
    Words results[Vectors];
    sum_rows<Vectors>(digits + unweighed_digits, weights_of(prime), digit_count - unweighed_digits,
                      [&](size_t v, const Column& sum) KRONPOLY_INLINE {
                        results[v] = signed_residue(sum, digits[0][v], signs[v], prime);
                      });
    Word* out = residues.data + i * residues.stride + first;
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE { store(out + v * lane_count, results[v]); });
  }
}

void reduce(const MatrixSpan& residues, const IntegerPolynomial& f, const ResidueSystem& system) {
  const RoundToNearest rounding(columns_use_doubles);
  Scratch scratch;
  const TileWork work{take_rows(scratch, limb_rows(f.bits)),
                      take_rows(scratch, operand_digits(f.bits)), nullptr};
  for_each_tile(f.length, [&](auto vectors, size_t first) KRONPOLY_INLINE {
    reduce_tile<decltype(vectors)::value>(residues, f, first, system, work);
  });
}

/// The digits of the integers with these factors, in two's complement.
template <size_t Vectors>
KRONPOLY_INLINE inline void sum_cofactors(Words (*digits)[Vectors], size_t digit_count,
                                          const Words (*factors)[Vectors],
                                          const ResidueSystem& system) {
  const size_t terms = system.size + 1;
  const Word* table = cofactor_digits_of(system);
  Words carries[Vectors];
  unroll<Vectors>([&](size_t v) KRONPOLY_INLINE { carries[v] = Words{}; });
  for (size_t j = 0; j < digit_count; ++j) {
    sum_rows<Vectors>(factors, table + j * terms, terms,
                      [&](size_t v, const Column& sum) KRONPOLY_INLINE {
                        const Words column = sum.low() + carries[v];
                        digits[j][v] = column & radix_mask;
                        carries[v] = sum.high() + (column >> radix_bits);
                      });
  }
}

template <size_t Vectors>
[[gnu::noinline]] void lift_tile(const IntegerSink& h, const MatrixView& residues, size_t first,
                                 size_t bits, const ResidueSystem& system, const TileWork work) {
  constexpr size_t width = Vectors * lane_count;
  const size_t count = std::min(size_t{width}, residues.columns - first);
  auto* digits = as_rows<Vectors>(work.digits);
  find_factors<Vectors>(as_rows<Vectors>(work.factors), residues, first, count, system);
  sum_cofactors<Vectors>(digits, result_digits(bits), as_rows<Vectors>(work.factors), system);
  write_tile<Vectors>(h, first, count, digits, bits, work.limbs);
}

void lift(const IntegerSink& h, const MatrixView& residues, size_t bits,
          const ResidueSystem& system) {
  const RoundToNearest rounding(columns_use_doubles);
  Scratch scratch;
  const TileWork work{take_rows(scratch, limb_rows(bits)),
                      take_rows(scratch, result_digits(bits) + 2),
                      take_rows(scratch, system.size + 1)};
  for_each_tile(residues.columns, [&](auto vectors, size_t first) KRONPOLY_INLINE {
    lift_tile<decltype(vectors)::value>(h, residues, first, bits, system, work);
  });
}

#if defined(KRONPOLY_HAS_QUADS)
/// Residues in (-p/2, p/2), followed by zeros to the end of a vector.
KRONPOLY_INLINE inline void centre(Word* to, View f, Word p) {
  for (size_t i = 0; i < f.size(); i += lane_count) {
    const Doubles x = to_doubles(load_at_most(&f[i], f.size() - i));
    const Doubles real = to_doubles(broadcast(p));
    store(to + i, bits_of(x - with_bits(lanes_as<Words>(x + x > real) & bits_of(real))));
  }
}

/// Writes the coefficients from x^first on, of the product of centred operands. `longer` has a
/// tile of zeros on each side.
///
/// A run of 16 products sums to less than 4 p^2 < 2^100, and its rests to 2^52. With the result of
/// the runs before, which is at most 1.01p, the quotient is below 4p + 2 < 2^51.
template <size_t Vectors>
KRONPOLY_INLINE inline void multiply_tile(Word* h, size_t first, View shorter, View longer,
                                          const RealPrime& p) {
  constexpr size_t run = 16;
  Doubles results[Vectors];
  unroll<Vectors>([&](size_t v) KRONPOLY_INLINE { results[v] = Doubles{}; });
  const size_t end = shorter.first(first + Vectors * lane_count).size();
  for (size_t i = excess(first + 1, longer.size()); i < end;) {
    ExactSum<49> sums[4] = {{}, {}, {}, {}};
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE { sums[v] = ExactSum<49>(results[v]); });
    for (const size_t stop = i + run < end ? i + run : end; i < stop; ++i) {
      const Doubles factor = with_bits(broadcast(shorter[i]));
      const Word* terms = longer.data() + first - i;
      unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
        sums[v].add(load_once(terms + v * lane_count), factor);
      });
    }
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
      results[v] = p.reduce(sums[v].rounded(), sums[v].rest());
    });
  }
  unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
    store(h + first + v * lane_count, p.canonical(p.reduce(results[v])));
  });
}

void multiply(const MatrixSpan& h, const MatrixView& shorter, const MatrixView& longer,
              const ResidueSystem& system) {
  const RoundToNearest rounding;
  Scratch scratch;
  const Span a(scratch.take(shorter.columns).data(), shorter.columns);
  const Span padded = scratch.take(round_up(longer.columns, lane_count) + 2 * widest_tile);
  const Span b = padded.slice(widest_tile, longer.columns);
  unroll<widest_tile / lane_count>([&](size_t v) KRONPOLY_INLINE {
    store(padded.data() + v * lane_count, Words{});
    store(padded.end() - (v + 1) * lane_count, Words{});
  });
  for (size_t i = 0; i < system.size; ++i) {
    centre(a.data(), shorter.row(i), system.primes[i].modulus.value());
    centre(b.data(), longer.row(i), system.primes[i].modulus.value());
    const RealPrime p(system.primes[i]);
    Word* row = h.row(i).data();
    for_each_tile(h.columns, [&](auto vectors, size_t first) KRONPOLY_INLINE {
      multiply_tile<decltype(vectors)::value>(row, first, a, b, p);
    });
  }
}
#else
constexpr std::nullptr_t multiply = nullptr;
#endif

}  // namespace

const ResidueKernels residue_kernels_table = {reduce, lift, multiply};

}  // namespace kronpoly::core::KRONPOLY_TARGET
