// The characteristic polynomial from the traces of powers, by Newton's identities.
//
// Step k of those divides by k. So they run modulo a multiple M of the modulus m, in which each
// prime p of m has gained its highest power up to the degree, and take any quotient that fits. The
// result is then the true series times the exponential of a multiple of m, and that is 1 modulo m
// (Bostan, González-Vega, Perdry and Schost have this idea for a prime m).
#include <numeric>

#include "arith/vector.h"
#include "quotient/composition.h"
#include "quotient/invariants.h"

namespace kronpoly::core {
namespace {

/// M, if it is a word.
std::optional<Word> lifted_modulus(Word m, size_t degree) {
  Word lifted = m;
  Word rest = m;
  for (Word p = 2; p <= degree && p <= rest; ++p) {
    if (rest % p != 0) continue;
    while (rest % p == 0) rest /= p;
    for (size_t room = degree; room >= p; room /= p) {
      if (__builtin_mul_overflow(lifted, p, &lifted)) return std::nullopt;
    }
  }
  return lifted;
}

/// Some x with k * x = a, given that there is one.
Word any_quotient(Word a, Word k, const Modulus& modulus) {
  const Word common = std::gcd(k, modulus.value());
  const Modulus reduced(modulus.value() / common);
  return reduced.mul(a / common, invert(reduced.reduce(k / common), reduced, "Newton's identity"));
}

Poly by_traces(View g, const PolyModulus& f) {
  const size_t n = f.degree();
  const Modulus& modulus = f.modulus();
  Scratch scratch;
  const Span form = scratch.take(n);
  const Span traces = scratch.take(n + 1);
  trace_vector(form, f.polynomial(), modulus);
  project_powers(traces, form, g, f);
  Poly result(n + 1, 1);
  for (size_t k = 1; k <= n; ++k) {
    const Word total = dot(traces.from(1), View(result).from(n - k + 1), modulus);
    result[n - k] = any_quotient(modulus.negate(total), k, modulus);
  }
  return result;
}

/// Makes a square matrix zero below its subdiagonal, by similarities that need no inverse: each
/// entry is cleared by Euclid's algorithm on two rows.
void make_hessenberg(MatrixSpan a, const Modulus& modulus) {
  for (size_t pivot = 1; pivot < a.rows; ++pivot) {
    for (size_t other = pivot + 1; other < a.rows; ++other) {
      const Span top = a.row(pivot);
      const Span bottom = a.row(other);
      while (bottom[pivot - 1] != 0) {
        const Word times = top[pivot - 1] / bottom[pivot - 1];
        add_scaled(top, bottom, modulus.negate(times), modulus);
        std::swap_ranges(top.begin(), top.end(), bottom.begin());
        for (size_t i = 0; i < a.rows; ++i) {
          const Span row = a.row(i);
          const Word combined = modulus.add(row[other], modulus.mul(row[pivot], times));
          row[other] = std::exchange(row[pivot], combined);
        }
      }
    }
  }
}

/// In cubic time, for a composite modulus that is too large to lift.
Poly by_matrix(View g, const PolyModulus& f) {
  const size_t n = f.degree();
  const Modulus& modulus = f.modulus();
  Scratch scratch;
  Storage storage(&scratch);
  const MatrixSpan a = storage.take_matrix(n, n);
  f.reduce(a.row(0), g);
  for (size_t i = 1; i < n; ++i) mul_by_x_mod(a.row(i), a.row(i - 1), f.polynomial(), modulus);
  make_hessenberg(a, modulus);

  // Row k is the characteristic polynomial of the leading square of size k.
  const MatrixSpan minors = storage.take_matrix(n + 1, n + 1);
  fill_zero(minors.row(0));
  minors.row(0)[0] = 1;
  for (size_t k = 0; k < n; ++k) {
    const Span next = minors.row(k + 1);
    next[0] = 0;
    copy_padded(next.from(1), minors.row(k));
    Word chain = modulus.negate(1);
    for (size_t i = k + 1; i-- > 0;) {
      add_scaled(next.first(i + 1), minors.row(i), modulus.mul(chain, a.row(i)[k]), modulus);
      if (i > 0) chain = modulus.mul(chain, a.row(i)[i - 1]);
    }
  }
  return to_poly(minors.row(n));
}

}  // namespace

Poly characteristic_polynomial(View g, const PolyModulus& f) {
  const Modulus& modulus = f.modulus();
  const std::optional<Word> lifted = lifted_modulus(modulus.value(), f.degree());
  if (!lifted) return by_matrix(g, f);
  if (*lifted == modulus.value()) return by_traces(g, f);
  Scratch scratch;  // the leading coefficient is still a unit: M has no new primes
  Poly result = by_traces(g, PolyModulus(f.polynomial(), Modulus(*lifted), &scratch));
  for (Word& coefficient : result) coefficient = modulus.reduce(coefficient);
  return result;
}

}  // namespace kronpoly::core
