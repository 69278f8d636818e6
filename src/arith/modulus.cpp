#include "arith/modulus.h"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <utility>

#include "arith/errors.h"
#include "arith/montgomery.h"

namespace kronpoly::arrays {
namespace {

Word at_least_two(Word n) {
  if (n < 2) {
    core::fail<std::invalid_argument>("Modulus",
                                      "the modulus " + std::to_string(n) + " is below 2");
  }
  return n;
}

}  // namespace

Modulus::Modulus(Word n)
    : n_(at_least_two(n)),
      shift_(static_cast<unsigned>(__builtin_clzll(n))),
      reciprocal_(static_cast<Word>((Wide{~(n << shift_)} << 64 | ~Word{0}) / (n << shift_))),
      word_reciprocal_(divide(1, 0).quotient) {}

}  // namespace kronpoly::arrays

namespace kronpoly::core {
namespace {

/// x / 2^twos modulo an odd n, for x < n and 1 <= twos <= 64. `inverse` is 1 / n modulo 2^64.
Word halved(Word x, unsigned twos, Word n, Word inverse) {
  return montgomery_reduce(Wide{x >> 1 >> (twos - 1)} << 64 | x << (64 - twos), n, inverse);
}

/// Kaliski's method for an odd n and a residue above 3: it halves instead of dividing, and has no
/// branch to mispredict. Throughout, u and v are odd, residue * s = +-v 2^twos modulo n, and
/// u s + v r = n, so nothing overflows. It gives 0 for a residue that is no unit.
Word invert_by_halving(Word residue, Word n) {
  const Word inverse = word_inverse(n);
  auto twos = static_cast<unsigned>(__builtin_ctzll(residue));
  Word u = n;
  Word v = residue >> twos;
  Word r = 0;
  Word s = 1;
  Word swaps = 0;
  while (u != v) {
    const Word up = v - u;
    const auto shift = static_cast<unsigned>(__builtin_ctzll(up));
    const Word sum = r + s;
    Word difference = u;
#if defined(__x86_64__)
    // Compilers would branch here.
    asm("sub %1, %0\n\tcmovb %4, %0\n\tcmovb %5, %1\n\tcmovb %6, %2\n\tadc $0, %3"
        : "+&r"(difference), "+&r"(v), "+&r"(s), "+r"(swaps)
        : "r"(up), "r"(u), "r"(r)
        : "cc");
#else
    difference = u < v ? up : u - v;
    s = u < v ? r : s;
    swaps += u < v ? 1 : 0;
    v = std::min(u, v);
#endif
    u = difference >> shift;
    r = sum;
    s <<= shift;
    twos += shift;
  }
  if (v != 1) return 0;
  const Word scaled = swaps % 2 != 0 ? n - s : s;
  if (n >> 32 == 0) return halved(scaled, twos, n, inverse);
  return halved(halved(scaled, twos / 2, n, inverse), twos - twos / 2, n, inverse);
}

/// 0 if there is none.
Word inverse_of(Word residue, Word n) {
  // Euclid needs only a few divisions for a residue of one byte.
  if (n % 2 == 1 && residue > 255) return invert_by_halving(residue, n);
  // Euclid's cofactors alternate in sign and never pass n, so their magnitudes are enough.
  Word larger = n;
  Word larger_cofactor = 0;
  Word cofactor = 1;
  bool negative = false;
  while (residue > 1) {
    const Word quotient = larger / residue;
    larger = std::exchange(residue, larger % residue);
    larger_cofactor = std::exchange(cofactor, larger_cofactor + quotient * cofactor);
    negative = !negative;
  }
  if (residue == 0) return 0;
  return negative ? n - cofactor : cofactor;
}

[[noreturn, gnu::noinline]] void fail_no_unit(Word residue, Word n, const char* operation) {
  if (residue == 0) fail<std::domain_error>(operation, "division by zero");
  fail<std::domain_error>(operation,
                          std::to_string(residue) + " is not a unit modulo " + std::to_string(n));
}

/// Miller's test to several bases at once, whose products hide each other's latency.
template <size_t Count>
bool is_strong_probable_prime(const Word* bases, const Modulus modulus) {
  const Word minus_one = modulus.value() - 1;
  const int twos = __builtin_ctzll(minus_one);
  Word squares[Count];
  Word powers[Count];
  for (size_t i = 0; i < Count; ++i) powers[i] = squares[i] = bases[i];
  for (Word exponent = minus_one >> twos >> 1; exponent != 0; exponent /= 2) {
#pragma GCC unroll 4
    for (size_t i = 0; i < Count; ++i) {
      squares[i] = modulus.mul(squares[i], squares[i]);
      if (exponent % 2 == 1) powers[i] = modulus.mul(powers[i], squares[i]);
    }
  }
  return std::all_of(powers, powers + Count, [&](Word x) {
    if (x == 1) return true;
    for (int i = 1; i < twos && x != minus_one; ++i) x = modulus.mul(x, x);
    return x == minus_one;
  });
}

}  // namespace

Word power(Word residue, Word exponent, const Modulus& modulus) {
  Word result = 1;
  for (; exponent != 0; exponent /= 2) {
    if (exponent % 2 == 1) result = modulus.mul(result, residue);
    residue = modulus.mul(residue, residue);
  }
  return result;
}

std::optional<Word> try_invert(Word residue, const Modulus& modulus) {
  const Word inverse = inverse_of(residue, modulus.value());
  return inverse != 0 ? std::optional(inverse) : std::nullopt;
}

Word invert(Word residue, const Modulus& modulus, const char* operation) {
  const Word inverse = inverse_of(residue, modulus.value());
  if (inverse == 0) fail_no_unit(residue, modulus.value(), operation);
  return inverse;
}

bool is_prime(Word n) {
  // No composite word is a strong pseudoprime to all of these (Sorenson and Webster, "Strong
  // pseudoprimes to twelve prime bases").
  static constexpr std::array<Word, 12> bases = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
  if (n < 2) return false;
  for (const Word base : bases) {
    if (n % base == 0) return n == base;
  }
  const Modulus modulus(n);
  // The least composites that pass the first four and the first eight (Jaeschke, "On strong
  // pseudoprimes to several bases").
  const size_t count = n < 3215031751 ? 4 : n < 341550071728321 ? 8 : 12;
  if (n < 41 * 41) return true;
  if (!is_strong_probable_prime<1>(&bases[0], modulus)) return false;  // as most composites are not
  if (!is_strong_probable_prime<3>(&bases[1], modulus)) return false;
  for (size_t i = 4; i < count; i += 4) {
    if (!is_strong_probable_prime<4>(&bases[i], modulus)) return false;
  }
  return true;
}

}  // namespace kronpoly::core
