// One integer to a lane. Both ways are a matrix product, of digits by weights or of residues by the
// digits of the cofactors.
#include "simd/lanes.h"
#include "zx/residue_system.h"

namespace kronpoly::core::KRONPOLY_TARGET {
#if defined(KRONPOLY_TARGET_AVX2)
const ResidueKernels residue_kernels_table = {};
#else
namespace {

constexpr unsigned radix_bits = system_digit_bits;
constexpr Word radix_mask = low_mask(radix_bits);
constexpr size_t most_limbs = ceil_div(most_system_digits * radix_bits, 64);

#if defined(KRONPOLY_HAS_IFMA)
/// A sum of up to 2^11 products of digits, as low() + 2^52 high().
class Column {
 public:
  KRONPOLY_INLINE void add(Words a, Words b) {
    low_ = add_low_52(low_, a, b);
    high_ = add_high_52(high_, a, b);
  }
  [[nodiscard]] KRONPOLY_INLINE Words low() const { return low_; }
  [[nodiscard]] KRONPOLY_INLINE Words high() const { return high_; }

 private:
  Words low_{};
  Words high_{};
};
#else
class Column {
 public:
  void add(Word a, Word b) { sum_ += Wide{a} * b; }
  [[nodiscard]] Word low() const { return low_word(sum_) & radix_mask; }
  [[nodiscard]] Word high() const { return low_word(sum_ >> radix_bits); }

 private:
  Wide sum_ = 0;
};

// As on IFMA, for digits; `add_low_52` is right only modulo 2^52.
Word add_low_52(Word sum, Word a, Word b) { return sum + a * b; }
Word add_high_52(Word sum, Word a, Word b) { return sum + low_word(Wide{a} * b >> radix_bits); }
#endif

/// Calls tile(vectors, first) on tiles that cover `length` integers. The widest have enough sums to
/// hide the latency of the products.
template <class Tile>
KRONPOLY_INLINE inline void for_each_tile(size_t length, Tile tile) {
  size_t first = 0;
  for (; first + 3 * lane_count < length; first += 4 * lane_count) {
    tile(std::integral_constant<size_t, 4>{}, first);
  }
  if (first + lane_count < length) {
    tile(std::integral_constant<size_t, 2>{}, first);
    first += 2 * lane_count;
  }
  if (first < length) tile(std::integral_constant<size_t, 1>{}, first);
}

/// sums[v] = the sum of rows[j][v] * factors[j]
template <size_t Vectors>
KRONPOLY_INLINE inline void sum_rows(Column* sums, const Words (*rows)[Vectors],
                                     const Word* factors, size_t count) {
  for (size_t j = 0; j < count; ++j) {
    const Words factor = broadcast(factors[j]);
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE { sums[v].add(rows[j][v], factor); });
  }
}

/// The sum divided by 2^52 modulo p, and negated where `sign` is all ones. Montgomery's step leaves
/// it in (-p, 64 p), so adding 64 p leaves it, or its negative, in (0, 2^56). As 2^49 is below 2^39
/// modulo p, folding the top seven bits then leaves less than 2p.
KRONPOLY_INLINE inline Words signed_residue(const Column& sum, Words sign,
                                            const SystemPrime& prime) {
  const Word p = prime.modulus.value();
  const Words multiple = add_low_52(Words{}, sum.low(), broadcast(prime.inverse)) & radix_mask;
  const Words divided =
      sum.high() + (sum.low() >> radix_bits) - add_high_52(Words{}, multiple, broadcast(p));
  const Words positive = (divided ^ sign) - sign + 64 * p;
  const Words folded =
      add_low_52(positive & low_mask(system_prime_bits), positive >> system_prime_bits,
                 broadcast((Word{1} << system_prime_bits) - p));
  return sub_if_fits(folded, broadcast(p));
}

template <size_t Vectors>
void reduce_tile(const MatrixSpan& residues, const IntegerPolynomial& f, size_t first,
                 const ResidueSystem& system) {
  constexpr size_t width = Vectors * lane_count;
  alignas(64) Word limbs[most_limbs + 1][width];
  alignas(64) Word sizes[width];
  for (size_t j = 0; j <= f.limbs(); ++j) {
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE { store(&limbs[j][v * lane_count], Words{}); });
  }
  for (size_t i = 0; i < width; ++i) {
    const Integer coefficient = first + i < f.length ? f[first + i] : Integer{nullptr, 0};
    const View magnitude = coefficient.magnitude();
    for (size_t j = 0; j < magnitude.size(); ++j) limbs[j][i] = magnitude[j];
    sizes[i] = static_cast<Word>(coefficient.signed_size);
  }

  const size_t digit_count = ceil_div(f.bits, radix_bits);
  Words digits[most_system_digits][Vectors];
  for (size_t j = 0; j < digit_count; ++j) {
    const size_t limb = j * radix_bits / 64;
    const size_t shift = j * radix_bits % 64;
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
      const Words low = load(&limbs[limb][v * lane_count]) >> shift;
      const Words high = load(&limbs[limb + 1][v * lane_count]) << 1 << (63 - shift);
      digits[j][v] = (low | high) & radix_mask;
    });
  }

  Words signs[Vectors];
  unroll<Vectors>([&](size_t v)
                      KRONPOLY_INLINE { signs[v] = -(load(&sizes[v * lane_count]) >> 63); });
  for (size_t i = 0; i < system.size; ++i) {
    const SystemPrime& prime = system.primes[i];
    Column sums[Vectors];
    sum_rows<Vectors>(sums, digits, prime.weights, digit_count);
    Words results[Vectors];
    unroll<Vectors>([&](size_t v)
                        KRONPOLY_INLINE { results[v] = signed_residue(sums[v], signs[v], prime); });
    Word* out = residues.data + i * residues.stride + first;
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE { store(out + v * lane_count, results[v]); });
  }
}

void reduce(const MatrixSpan& residues, const IntegerPolynomial& f, const ResidueSystem& system) {
  for_each_tile(f.length, [&](auto vectors, size_t first) KRONPOLY_INLINE {
    reduce_tile<decltype(vectors)::value>(residues, f, first, system);
  });
}

/// Finds x = y[0] M / p[0] + ... - q M, and sets `factors` to the y[i] < 2 p[i] and then q. The sum
/// of the y[i] / p[i] is within 0.27 of q, and each is taken to 2^-47.
template <size_t Vectors>
KRONPOLY_INLINE inline void find_factors(Words (*factors)[Vectors], const MatrixView& residues,
                                         size_t first, size_t count, const ResidueSystem& system) {
  Words quotients[Vectors];
  unroll<Vectors>([&](size_t v) KRONPOLY_INLINE { quotients[v] = broadcast(Word{1} << 47); });
  for (size_t i = 0; i < system.size; ++i) {
    const Words minus_p = broadcast(-system.primes[i].modulus.value());
    const Words reciprocal = broadcast(system.primes[i].reciprocal);
    const Multiplier scale = system.scales[i];
    const Word* row = residues.data + i * residues.stride + first;
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
      const Words residue = v + 1 < Vectors
                                ? load(row + v * lane_count)
                                : load_first(row + v * lane_count, count - v * lane_count);
      const Words estimate = add_high_52(Words{}, residue, broadcast(scale.quotient >> 12));
      const Words whole = add_low_52(Words{}, residue, broadcast(scale.value));
      factors[i][v] = add_low_52(whole, estimate, minus_p) & radix_mask;
      quotients[v] = add_high_52(quotients[v], factors[i][v], reciprocal);
    });
  }
  unroll<Vectors>([&](size_t v) KRONPOLY_INLINE { factors[system.size][v] = quotients[v] >> 48; });
}

template <size_t Vectors>
void lift_tile(const IntegerSink& h, const MatrixView& residues, size_t first, size_t bits,
               const ResidueSystem& system) {
  constexpr size_t width = Vectors * lane_count;
  const size_t count = std::min(size_t{width}, residues.columns - first);
  Words factors[most_system_primes + 1][Vectors];
  find_factors<Vectors>(factors, residues, first, count, system);

  // The digits of x in two's complement, and then of its magnitude.
  const size_t digit_count = bits / radix_bits + 1;
  Words digits[most_system_digits + 2][Vectors];
  Words carries[Vectors] = {};
  for (size_t j = 0; j < digit_count; ++j) {
    Column sums[Vectors];
    sum_rows<Vectors>(sums, factors, system.cofactor_digits + j * (system.size + 1),
                      system.size + 1);
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
      const Words column = sums[v].low() + carries[v];
      digits[j][v] = column & radix_mask;
      carries[v] = sums[v].high() + (column >> radix_bits);
    });
  }
  Words signs[Vectors];
  unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
    carries[v] = digits[digit_count - 1][v] >> (radix_bits - 1);
    signs[v] = -carries[v];
    digits[digit_count][v] = digits[digit_count + 1][v] = Words{};
  });
  for (size_t j = 0; j < digit_count; ++j) {
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
      const Words column = ((digits[j][v] ^ signs[v]) & radix_mask) + carries[v];
      digits[j][v] = column & radix_mask;
      carries[v] = column >> radix_bits;
    });
  }

  alignas(64) Word limbs[most_limbs][width];
  Words sizes[Vectors] = {};
  for (size_t j = 0; 64 * j < bits; ++j) {
    const Words(*from)[Vectors] = digits + 64 * j / radix_bits;
    const size_t shift = 64 * j % radix_bits;
    unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
      const Words upper = from[1][v] | from[2][v] << radix_bits;
      const Words limb = from[0][v] >> shift | upper << (radix_bits - shift);
      store(&limbs[j][v * lane_count], limb);
      sizes[v] = add_where_less(sizes[v], Words{}, limb, (j + 1) - sizes[v]);
    });
  }
  alignas(64) Word signed_sizes[width];
  unroll<Vectors>([&](size_t v) KRONPOLY_INLINE {
    store(&signed_sizes[v * lane_count], (sizes[v] ^ signs[v]) - signs[v]);
  });
  h.write({first, count, reinterpret_cast<const Word*>(limbs), width, signed_sizes});
}

void lift(const IntegerSink& h, const MatrixView& residues, size_t bits,
          const ResidueSystem& system) {
  for_each_tile(residues.columns, [&](auto vectors, size_t first) KRONPOLY_INLINE {
    lift_tile<decltype(vectors)::value>(h, residues, first, bits, system);
  });
}

}  // namespace

const ResidueKernels residue_kernels_table = {reduce, lift};
#endif
}  // namespace kronpoly::core::KRONPOLY_TARGET
