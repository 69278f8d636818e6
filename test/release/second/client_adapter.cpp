#include <kronpoly/ntl.h>
#include <kronpoly/ntl/big_residues.h>
#include <kronpoly/ntl/products.h>
#include <kronpoly/ntl/rings.h>

#include <sstream>

#include "../show.h"

using namespace NTL;
namespace fast = kronpoly::ntl;

/// A function of the adapter, which sets `x`, and whether its checked twin sets the same.
#define TWINS(x, function, ...)                                                     \
  [&] {                                                                             \
    std::cout << #function "(" #__VA_ARGS__ ") -> ";                                \
    const auto first = (fast::function(x, __VA_ARGS__), x);                         \
    clear(x);                                                                       \
    fast::checked::function(x, __VA_ARGS__);                                        \
    std::cout << first << (x == first ? "\n" : ", but its checked twin differs\n"); \
  }()

namespace {

template <class Value>
Value read(const char* text) {
  Value value;
  std::istringstream(text) >> value;
  return value;
}

template <class Poly>
void products(const Poly& a, const Poly& b) {
  Poly x;
  TWINS(x, mul, a, b), TWINS(x, sqr, b), TWINS(x, MulTrunc, a, b, 2), TWINS(x, SqrTrunc, a, 2);
}

template <class Poly, class Divisor>
void divisions(const Poly& a, const Poly& b, const Divisor& f) {
  Poly x;
  Poly r;
  TWINS(x, DivRem, r, a * a, f), SHOW(r), TWINS(x, div, a * a, f), TWINS(x, rem, a * a, f);
  TWINS(x, MulMod, a, b, f), TWINS(x, SqrMod, a, f);
}

template <class Modulus, class Poly>
void quotient_ring(const Poly& a, const Poly& b, const Poly& f) {
  const Modulus F(f);
  divisions(a, b, f);
  divisions(a, b, F);
  Poly x;
  TWINS(x, GCD, a * b, f * b), TWINS(x, CompMod, a, b, F);
  TWINS(x, PowerMod, a, 99, F), TWINS(x, PowerMod, a, ZZ(1) << 70, F);
}

template <class Matrix, class Poly>
void euclid(const Poly& a, const Poly& f) {
  typename Poly::coeff_type c;
  TWINS(c, resultant, a, f);
  Matrix M;
  Poly u = f;
  Poly v = a;
  SHOW(fast::HalfGCD(M, f, a, 2), M(1, 1)), SHOW(fast::checked::HalfGCD(M, f, a, 3), M(1, 1));
  SHOW(fast::XHalfGCD(M, u, v, 2), v), SHOW(fast::checked::XHalfGCD(M, u, v, 2), v);
}

void large_residues(const ZZ& p) {
  ZZ_p::init(p);
  const auto a = read<ZZ_pX>("[3 1 4 1]");
  const auto b = read<ZZ_pX>("[2 7]");
  const auto f = read<ZZ_pX>("[-2 0 1 0 1]");
  products(a, b);
  quotient_ring<ZZ_pXModulus>(a, b, f);
  euclid<ZZ_pXMatrix>(a, f);
  const ZZ_pXModulus F(f);
  ZZ_pX x;
  ZZ_pX s;
  ZZ_pX t;
  TWINS(x, InvTrunc, a, 3), TWINS(x, XGCD, s, t, a, b), SHOW(s + t), TWINS(x, InvMod, a, f);
  TWINS(x, MulMod, a, ZZ_pXMultiplier(b, F), F);
}

template <class Poly, class Modulus>
void extension() {
  const auto a = read<Poly>("[[1 2] [3] [4 5]]");
  const auto b = read<Poly>("[[2 7] [1 8]]");
  const auto f = read<Poly>("[[1] [0 1] [] [1]]");
  products(a, b);
  quotient_ring<Modulus>(a, b, f);
  Poly x;
  THROWS(std::domain_error, fast::rem(x, a, Poly()));
  THROWS(std::invalid_argument, fast::PowerMod(x, a, -1, Modulus(f)));
}

}  // namespace

void client::adapter() {
  zz_p::init(103);
  euclid<zz_pXMatrix>(read<zz_pX>("[3 1 4 1]"), read<zz_pX>("[-2 0 1 0 1]"));
  zz_pE::init(read<zz_pX>("[1 0 1]"));
  extension<zz_pEX, zz_pEXModulus>();

  large_residues(ZZ(103));
  large_residues((ZZ(1) << 89) - 1);
  ZZ_pE::init(read<ZZ_pX>("[1 0 1]"));
  extension<ZZ_pEX, ZZ_pEXModulus>();

  const auto z = read<ZZX>("[-100000000000000000000 3 7]");
  divisions(z, z + 1, read<ZZX>("[5 -1 0 1]"));
  ZZX x;
  THROWS(std::domain_error, fast::rem(x, z, z));
}
