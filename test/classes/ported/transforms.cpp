// fftRep, within the bounds under which NTL's results mean something.
#include "transcript.h"

#if !defined(WITH_NTL)
#include <kronpoly/fftRep.h>
#endif

namespace ported {
namespace {

/// Of any length up to a little past n, and often of about n or n / 2.
zz_pX any_operand(long n) {
  const long kind = below(4);
  return operand(any_polynomial(kind == 0 ? n : kind == 1 ? n / 2 : below(n + n / 4 + 2)));
}

void show_slices(const char* name, const fftRep& y) {
  const long lo = below(y.len);
  const long hi = between(lo - 1, y.len - 1);
  zz_pX x;
  fftRep spare;
  NDFromfftRep(x, y, lo, hi, spare);
  show(name, x);
  spare = y;
  FromfftRep(x, spare, 0, y.len == 1L << y.k ? y.len + 3 : y.len - 1);
  show(name, x);
}

#define SLICES(y, ...) ((__VA_ARGS__), show_slices(#__VA_ARGS__, y))

void sums_of_products(long k) {
  const long n = 1L << k;
  std::vector<fftRep> operands(4);
  for (fftRep& each : operands) TofftRep(each, any_operand(n), k);
  fftRep sum(INIT_SIZE, k);
  fftRep term;
  SLICES(sum, mul(sum, operands[0], operands[1]));
  SLICES(term, mul(term, operands[2], operands[2]));
  for (long count = below(8) == 0 && k < 8 ? 300 : below(6); count > 0; --count) {
    const long first = below(4);
    mul(term, operands[first], operands[below(4)]);
    below(3) == 0 ? sub(sum, sum, term) : below(2) == 0 ? add(sum, sum, term) : add(sum, term, sum);
  }
  SLICES(sum, sub(sum, operands[3], sum));
  SLICES(sum, add(sum, sum, sum));
  SLICES(term, sub(term, operands[0], operands[1]), mul(term, term, operands[2]));
  SLICES(term, reduce(term, term, between(std::min(k, 1L), k)));

  const zz_pX f = any_operand(2 * n);
  const long lo = below(n);
  SLICES(term, TofftRep(term, f, k, lo, between(lo - 1, 3 * n)));
  vec_zz_p raw(INIT_SIZE, n + 2, zz_p(1));
  FromfftRep(raw.elts(), sum, lo, lo + n);
  SHOW(raw);
}

void truncated_product(long k) {
  const long len = between(1, 1L << k);
  const long cut = between(1, len);
  fftRep a;
  fftRep b;
  TofftRep_trunc(a, any_polynomial(cut), k, len);
  TofftRep_trunc(b, any_polynomial(len + 2), k, 1L << k, 2, 2 + len - cut);
  zz_pX x;
  SHOW(mul(b, a, b), FromfftRep(x, b, 0, len - 1), x);
}

/// The steps of NTL's transposed product modulo a polynomial.
void transposed_products(long k) {
  const long n = 1L << k;
  const long smaller = between(std::min(k, 1L), k);
  fftRep a;
  fftRep b;
  fftRep factor;
  const vec_zz_p v = any_vector(below(2 * n));
  const long lo = below(3);
  const long hi = below(2 * n);
  RevTofftRep(a, v, k, lo, hi, between(-n, n));
  RevTofftRep(b, v, smaller, 0, n, 0);
  TofftRep(factor, any_operand(n), k);
  mul(a, a, factor);
  TofftRep(factor, any_operand(n), smaller);
  mul(b, factor, b);
  vec_zz_p x;
  fftRep spare = b;
  SHOW(RevFromfftRep(x, spare, lo, hi), x);
  SHOW(AddExpand(a, b), RevFromfftRep(x, a, 0, n), x);
}

}  // namespace

void transforms() {
  use_any_modulus();
  const long k = below(4) == 0 ? between(8, 11) : below(8);
  sums_of_products(k);
  truncated_product(k);
  transposed_products(k);
}

}  // namespace ported
