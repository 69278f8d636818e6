#include "poly/gcd.h"

#include <stdexcept>

#include "arith/errors.h"
#include "arith/montgomery.h"
#include "arith/vector.h"
#include "mul/product.h"
#include "poly/division.h"
#include "poly/euclid.h"
#include "poly/known_prime.h"
#include "poly/packed.h"
#include "tuning/cutoffs.h"

namespace kronpoly::core {
namespace {

/// Normalises both and puts the longer first, as Euclid's first step would. Tells if they swapped.
[[gnu::always_inline]] inline bool order(View& a, View& b) {
  const View first = normalised(a);
  const View second = normalised(b);
  const bool swaps = first.size() < second.size();
  a = {swaps ? second.data() : first.data(), std::max(first.size(), second.size())};
  b = {swaps ? first.data() : second.data(), std::min(first.size(), second.size())};
  return swaps;
}

size_t write(Span out, View f) {
  std::copy(f.begin(), f.end(), out.begin());
  return f.size();
}

/// The steps of euclid_kernels.cpp, a word at a time and with no account of their scales, so only
/// for an odd prime. `a` is not shorter than `b`. A Sum holds three products, and is below n 2^64.
template <class Sum>
size_t short_gcd(Span out, View a, View b, const Modulus& modulus) {
  const Word n = modulus.value();
  const Word inverse = word_inverse(n);
  // It has a unit as a factor, which for a sum of one word is negative and spares the correction.
  const auto sum_of = [=](Word x, Word y, Word z = 0, Word w = 0, Word s = 0, Word t = 0) {
    if constexpr (std::is_same_v<Sum, Word>) {
      return high_word(Wide{x * inverse * y + z * inverse * w + s * inverse * t} * n);
    } else {
      return montgomery_reduce(Wide{x} * y + Wide{z} * w + Wide{s} * t, n, inverse);
    }
  };
  // Each step writes over its first operand, or to a row that is not in use.
  Word rows[2][cutoff::scalar_gcd_length];
  Word* u_row = rows[0];
  Word* v_row = rows[1];
  View u = a;
  View v = b;
  while (v.size() > 1) {
    const Word lead = v.back();
    const Word minus_top = n - u.back();
    size_t length = u.size() - 1;
    if (u.size() == v.size()) {
      for (size_t i = length; i-- > 0;) u_row[i] = sum_of(lead, u[i], minus_top, v[i]);
    } else {
      const size_t shift = --length + 1 - v.size();
      const Word keep = sum_of(lead, lead);
      const Word high = sum_of(lead, minus_top);
      const Word low = sum_of(u.back(), v[v.size() - 2], n - lead, u[length]);
      for (size_t i = length; i-- > shift + 1;) {
        u_row[i] = sum_of(keep, u[i], high, v[i - shift - 1], low, v[i - shift]);
      }
      u_row[shift] = sum_of(keep, u[shift], low, v[0]);
      for (size_t i = 0; i < shift; ++i) u_row[i] = sum_of(keep, u[i]);
    }
    u = normalised({u_row, length});
    if (u.size() < v.size()) {
      std::swap(u, v);
      std::swap(u_row, v_row);
    }
  }
  const size_t length = v.empty() ? u.size() : 1;
  const Word factor = length == 1 || u.back() == 1 ? 1 : invert(u.back(), modulus, "gcd");
  for (size_t i = 0; i + 1 < length; ++i) out[i] = modulus.mul(u[i], factor);
  out[length - 1] = 1;
  return length;
}

/// Modulo 2, for operands that are not zero and fit a word each.
size_t one_word_gcd(Span out, View a, View b) {
  const auto pack = [](View f) {
    Word bits = 0;
    for (size_t i = f.size(); i-- > 0;) bits = 2 * bits + f[i];
    return bits;
  };
  // As in the binary gcd of integers, but a difference has no borrows.
  Word u = pack(a);
  Word v = pack(b);
  const int shared_zeros = __builtin_ctzll(u | v);
  for (u >>= __builtin_ctzll(u); v != 0 && u != 1;) {
    v >>= __builtin_ctzll(v);
    const Word difference = u ^ v;
    u = std::min(u, v);
    v = difference;
  }
  size_t length = 0;
  for (u <<= shared_zeros; u != 0; u >>= 1) out[length++] = u & 1;
  return length;
}

/// Euclid's algorithm on x^n and a sequence v of n terms, reversed, has come to the first remainder
/// r of a degree below n / 2. Its cofactor t generates all the terms if it is longer than r. If
/// not, the next cofactor does. The terms decide only the top of that step's quotient, and as in
/// Berlekamp and Massey's method the rest is taken as zero.
Poly complete_recurrence(View before, View t, View v, size_t n, const Modulus& modulus) {
  if (t.size() > n / 2) return to_poly(t);
  Scratch scratch;
  const Span low = scratch.take(n / 2);
  const size_t order = t.size() - 1;
  mul_slice(low.from(order), t, v, order, modulus);
  if (normalised(low.from(order)).empty()) return to_poly(t);
  mul(low.first(order), t, v, modulus);
  const View r = normalised(low);
  const Span previous = scratch.take_zeros(n + 1);
  if (before.empty()) previous.back() = 1;
  mul(previous.first(n), before, v, modulus);
  Poly step = quotient(previous, r, modulus);
  fill_zero(Span(step).first(n + 2 - 2 * r.size()));
  return difference(before, product(step, t, modulus), modulus);
}

}  // namespace

size_t gcd(Span out, View a, View b, const Modulus& modulus) {
  order(a, b);
  if (a.empty()) return 0;
  if (b.size() == 1) {
    if (!is_known_prime(modulus)) invert(b[0], modulus, "gcd");
    out[0] = 1;
    return 1;
  }
  const Word n = modulus.value();
  if (n == 2 && a.size() <= 64 && !b.empty()) return one_word_gcd(out, a, b);
  if (works_on_bits(modulus)) return packed_xgcd(out, {}, {}, a, b).d;
  if (a.size() <= cutoff::scalar_gcd_length && n % 2 == 1 && n >> 62 == 0 &&
      is_known_prime(modulus)) {
    return (n >> 31 == 0 ? short_gcd<Word> : short_gcd<Wide>)(out, a, b, modulus);
  }
  Scratch scratch;
  return write(out, Euclid(b.size(), modulus, "gcd", scratch).bezout(a, b, {}, scratch).gcd);
}

Poly gcd(View a, View b, const Modulus& modulus) {
  Scratch scratch;
  const Span out = scratch.take(std::max(a.size(), b.size()));
  return to_poly(out.first(gcd(out, a, b, modulus)));
}

BezoutLengths xgcd(Span d, Span s, Span t, View a, View b, const Modulus& modulus) {
  if (works_on_bits(modulus)) return packed_xgcd(d, s, t, a, b);
  const size_t s_index = order(a, b) ? 1 : 0;
  if (a.empty()) {
    s[0] = 1;
    return {0, 1, 0};
  }
  std::array<bool, 2> wanted = {true, true};
  wanted[1 - s_index] = !t.empty();
  Scratch scratch;
  const Euclid::Bezout result =
      Euclid(b.size(), modulus, "extended gcd", scratch).bezout(a, b, wanted, scratch);
  return {write(d, result.gcd), write(s, result.cofactors[s_index]),
          write(t, result.cofactors[1 - s_index])};
}

Word resultant(View a, View b, const Modulus& modulus) {
  const bool swapped = order(a, b);
  if (b.empty()) return 0;
  if (b.size() == 1) return power(b[0], a.size() - 1, modulus);
  Scratch scratch;
  if (works_on_bits(modulus)) return gcd(scratch.take(a.size()), a, b, modulus) == 1 ? 1 : 0;
  const Word value = Euclid(b.size(), modulus, "resultant", scratch).resultant(a, b);
  return swapped && a.size() % 2 == 0 && b.size() % 2 == 0 ? modulus.negate(value) : value;
}

PolyMatrix half_gcd(Poly& u, Poly& v, size_t reduction, const Modulus& modulus) {
  normalise(u);
  normalise(v);
  const size_t goal = excess(u.size(), reduction);
  if (v.size() <= goal) return {{{{1}, {}}, {{}, {1}}}};
  if (works_on_bits(modulus)) return packed_half_gcd(u, v, goal);
  View a = u;
  View b = v;
  const size_t first = order(a, b) ? 1 : 0;
  const Word one = 1;
  Euclid::Stage stage = {{ViewPair{View(&one, 1), View()}, ViewPair{View(), View(&one, 1)}}, a, b};
  Scratch scratch;
  if (b.size() > goal)
    stage = Euclid(b.size(), modulus, "half-gcd", scratch).advance(a, b, goal, scratch);
  PolyMatrix matrix;
  for (size_t i = 0; i < 4; ++i) {
    matrix.entry[i / 2][i % 2] = to_poly(stage.transition[i / 2][(i + first) % 2]);
  }
  Poly next_v = to_poly(stage.v);
  u = to_poly(stage.u);
  v = std::move(next_v);
  return matrix;
}

// The sequence, reversed, times its recurrence is shorter than the bound modulo x^(2 bound).
Poly minimal_recurrence(View sequence, size_t degree_bound, const Modulus& modulus) {
  if (degree_bound > sequence.size() / 2) {
    fail<std::invalid_argument>(
        "minimal recurrence", "a sequence of " + std::to_string(sequence.size()) +
                                  " terms is too short for degree " + std::to_string(degree_bound));
  }
  Scratch scratch;
  const Span reversed = scratch.take(2 * degree_bound);
  copy_reversed(reversed, sequence);
  const View v = normalised(reversed);
  const Span u = scratch.take_zeros(reversed.size() + 1);
  u.back() = 1;
  const auto complete = [&](View before, View t) {
    return complete_recurrence(before, t, v, reversed.size(), modulus);
  };
  Poly result;
  if (v.size() <= degree_bound) {
    result = complete({}, Poly{1});
  } else if (works_on_bits(modulus)) {
    Poly pair[2] = {to_poly(u), to_poly(v)};
    const PolyMatrix steps = packed_half_gcd(pair[0], pair[1], degree_bound);
    result = complete(steps.entry[0][1], steps.entry[1][1]);
  } else {
    Euclid euclid(v.size(), modulus, "minimal recurrence", scratch);
    const Euclid::Transition steps = euclid.transition(u, v, degree_bound, scratch);
    result = complete(steps[0][1], steps[1][1]);
  }
  make_monic(result, modulus);
  return result;
}

}  // namespace kronpoly::core
