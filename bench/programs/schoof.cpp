// Schoof's algorithm on y^2 = x^3 + 3x + 7 modulo 2^127 - 1. It finds the trace of Frobenius modulo
// each odd prime up to `last_prime`, and then the number of points by baby steps and giant steps.
#include <NTL/ZZ_pX.h>

#include <iostream>
#include <map>
#include <vector>

using namespace NTL;

namespace {

constexpr long last_prime = 31;
constexpr long curve_a = 3;
constexpr long curve_b = 7;

/// The division polynomials up to n, with those of even index divided by 2y.
std::vector<ZZ_pX> division_polynomials(const ZZ_pX& cubic, long n) {
  const ZZ_pX x(INIT_MONO, 1);
  const long a = curve_a;
  const long b = curve_b;
  std::vector<ZZ_pX> psi = {ZZ_pX(), ZZ_pX(1), ZZ_pX(1),
                            3 * power(x, 4) + 6 * a * sqr(x) + 12 * b * x - a * a,
                            2 * (power(x, 6) + 5 * a * power(x, 4) + 20 * b * power(x, 3) -
                                 5 * a * a * sqr(x) - 4 * a * b * x - 8 * b * b - a * a * a)};
  const ZZ_pX scale = 16 * sqr(cubic);
  for (long k = 5; k <= n; ++k) {
    const long m = k / 2;
    if (k % 2 == 0) {
      psi.push_back(psi[m] * (psi[m + 2] * sqr(psi[m - 1]) - psi[m - 2] * sqr(psi[m + 1])));
    } else {
      const ZZ_pX left = psi[m + 2] * power(psi[m], 3);
      const ZZ_pX right = psi[m - 1] * power(psi[m + 1], 3);
      psi.push_back(m % 2 == 0 ? scale * left - right : left - scale * right);
    }
  }
  return psi;
}

/// The point (x(X), y(X) Y), where X is a root of a factor of the division polynomial.
struct Point {
  ZZ_pX x;
  ZZ_pX y;
  bool is_zero = false;
};

struct Factor {
  ZZ_pX polynomial;
};

/// Throws a `Factor` of the modulus if a denominator has no inverse.
Point add(const Point& P, const Point& Q, const ZZ_pX& cubic, const ZZ_pXModulus& F) {
  if (P.is_zero) return Q;
  if (Q.is_zero) return P;
  if (P.x == Q.x && P.y == -Q.y) return {{}, {}, true};
  const bool doubles = P.x == Q.x;
  const ZZ_pX rise = doubles ? 3 * SqrMod(P.x, F) + curve_a : Q.y - P.y;
  const ZZ_pX run = doubles ? MulMod(P.y + Q.y, cubic, F) : Q.x - P.x;
  ZZ_pX inverse;
  if (InvModStatus(inverse, run, F) != 0) throw Factor{inverse};
  const ZZ_pX slope = MulMod(rise, inverse, F);
  const ZZ_pX x = MulMod(SqrMod(slope, F), cubic, F) - P.x - Q.x;
  return {x, MulMod(slope, P.x - x, F) - P.y};
}

/// Solves pi^2 + p = t pi on the points of order l whose x is a root of h.
long trace_modulo(long l, const ZZ_pX& h, const ZZ_pX& curve) {
  const ZZ& p = ZZ_p::modulus();
  const ZZ_pXModulus F(h);
  const ZZ_pX cubic = curve % F;
  const Point identity{ZZ_pX(INIT_MONO, 1) % F, ZZ_pX(1)};
  const Point frobenius{PowerXMod(p, F), PowerMod(cubic, (p - 1) / 2, F)};
  Point square;
  Comp2Mod(square.x, square.y, frobenius.x, frobenius.y, frobenius.x, F);
  MulMod(square.y, square.y, frobenius.y, F);
  try {
    Point multiple{{}, {}, true};
    for (long bit = NumBits(p % l) - 1; bit >= 0; --bit) {
      multiple = add(multiple, multiple, cubic, F);
      if ((p % l >> bit & 1) != 0) multiple = add(multiple, identity, cubic, F);
    }
    const Point left = add(square, multiple, cubic, F);
    if (left.is_zero) return 0;
    Point right = frobenius;
    long t = 1;
    for (; right.x != left.x; ++t) right = add(right, frobenius, cubic, F);
    return right.y == left.y ? t : l - t;
  } catch (const Factor& factor) {
    return trace_modulo(l, factor.polynomial, curve);
  }
}

/// A point with coordinates in the field.
struct Rational {
  ZZ_p x;
  ZZ_p y;
  bool is_zero = false;
};

Rational operator+(const Rational& P, const Rational& Q) {
  if (P.is_zero) return Q;
  if (Q.is_zero) return P;
  if (P.x == Q.x && P.y == -Q.y) return {{}, {}, true};
  const ZZ_p slope = P.x == Q.x ? (3 * sqr(P.x) + curve_a) / (2 * P.y) : (Q.y - P.y) / (Q.x - P.x);
  const ZZ_p x = sqr(slope) - P.x - Q.x;
  return {x, slope * (P.x - x) - P.y};
}

Rational operator*(const ZZ& n, const Rational& P) {
  Rational sum{{}, {}, true};
  for (long i = NumBits(n); i-- > 0;) sum = bit(n, i) != 0 ? sum + sum + P : sum + sum;
  return sum;
}

/// The least number from `least` on, in steps of `step`, that kills a point of the curve.
ZZ order_from(ZZ least, const ZZ& step, const ZZ_pX& cubic) {
  const ZZ& p = ZZ_p::modulus();
  Rational P;
  while (Jacobi(rep(eval(cubic, P.x)), p) != 1) ++P.x;
  P.y = conv<ZZ_p>(SqrRootMod(rep(eval(cubic, P.x)), p));
  const long count = conv<long>(SqrRoot(2 * SqrRoot(p) / step)) + 1;
  const Rational baby = step * P;
  std::map<ZZ, std::pair<long, ZZ_p>> babies;
  Rational multiple = baby;
  for (long j = 1; j <= count; ++j, multiple = multiple + baby) {
    babies[rep(multiple.x)] = {j, multiple.y};
  }
  const ZZ stride = (2 * count + 1) * step;
  const Rational giant = stride * P;
  least += count * step;
  for (Rational R = least * P; !R.is_zero; R = R + giant, least += stride) {
    const auto found = babies.find(rep(R.x));
    if (found == babies.end()) continue;
    const auto& [j, y] = found->second;
    return least + (y == R.y ? -j : j) * step;
  }
  return least;
}

}  // namespace

int main() {
  ZZ_p::init(power2_ZZ(127) - 1);
  const ZZ_pX x(INIT_MONO, 1);
  const ZZ_pX cubic = power(x, 3) + curve_a * x + curve_b;
  const std::vector<ZZ_pX> psi = division_polynomials(cubic, last_prime);
  ZZ trace;
  ZZ product(1);
  for (long l = 3; l <= last_prime; l = NextPrime(l + 1)) {
    CRT(trace, product, trace_modulo(l, psi[l] / LeadCoeff(psi[l]), cubic), l);
  }
  // By Hasse's bound, the order is at least this.
  const ZZ least = ZZ_p::modulus() - 2 * SqrRoot(ZZ_p::modulus()) - 1;
  std::cout << order_from(least + (ZZ_p::modulus() + 1 - trace - least) % product, product, cubic)
            << " points\n";
}
