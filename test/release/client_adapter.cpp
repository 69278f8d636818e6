#include <kronpoly/detail/ntl_products.h>
#include <kronpoly/ntl.h>

#include <sstream>

#include "show.h"

using namespace NTL;
namespace fast = kronpoly::ntl;

/// A function of the adapter and its checked twin, which both set `x`.
#define TWINS(x, function, ...)                                                                 \
  std::cout << #function "(" #__VA_ARGS__ ") -> " << (fast::function(x, __VA_ARGS__), x) << ' ' \
            << (clear(x), fast::checked::function(x, __VA_ARGS__), x) << '\n'

namespace {

template <class Value>
Value read(const char* text) {
  Value value;
  std::istringstream(text) >> value;
  return value;
}

template <class Polynomial, class... Variant>
void products(const Polynomial& a, const Polynomial& b, Variant... variant) {
  Polynomial x;
  TWINS(x, mul, a, b, variant...), TWINS(x, sqr, b, variant...);
  TWINS(x, MulTrunc, a, b, 2, variant...), TWINS(x, SqrTrunc, a, 2, variant...);
}

void algorithms(const zz_pX& a, const zz_pX& b, const zz_pX& f) {
  const zz_pXModulus F(f);
  const zz_pXMultiplier B(b, F);
  zz_pX x;
  zz_pX y;
  zz_pX z;
  TWINS(x, DivRem, y, a, b), TWINS(x, div, a, b), TWINS(x, rem, a, b), TWINS(x, InvTrunc, a, 4);
  TWINS(x, GCD, a * b, b), TWINS(x, XGCD, y, z, a, b), SHOW(y + z), TWINS(x, InvMod, a, f);
  TWINS(x, MulMod, a, b, f), TWINS(x, MulMod, a, b, F), TWINS(x, MulMod, a, B, F);
  TWINS(x, SqrMod, a, f), TWINS(x, SqrMod, a, F), TWINS(x, CompMod, a, b, F);
  TWINS(x, DivRem, y, a * a, F), TWINS(x, div, a * a, F), TWINS(x, rem, a * a, F);
  TWINS(x, PowerMod, a, 99, F), TWINS(x, PowerMod, a, ZZ(1) << 70, F);
  SHOW(fast::Mismatch("differs", 3).index());
  THROWS(std::invalid_argument, fast::MulTrunc(x, a, b, -1));
  THROWS(std::domain_error, fast::div(x, a, zz_pX()));
}

void conversions(const zz_pX& a) {
  kronpoly::zz_p::init(101);
  ZZ_p::init(ZZ(101));
  kronpoly::zz_pX ours;
  zz_pX small;
  ZZX integers;
  ZZ_pX large;
  SHOW(kronpoly::conv(ours, a), kronpoly::conv(integers, ours), integers);
  SHOW(kronpoly::conv(ours, -integers), kronpoly::conv(large, ours), large);
  SHOW(kronpoly::conv(ours, large * 2), kronpoly::conv(small, ours), small);

  Vec<kronpoly::zz_p> residues(INIT_SIZE, 2);
  Vec<ZZ> lifted(INIT_SIZE, 2);
  ZZ product(3);
  SHOW(residues[0] = kronpoly::to_zz_p(ZZ(1) << 70), kronpoly::to_vec_ZZ(residues));
  SHOW(kronpoly::CRT(lifted, product, residues), lifted);
}

}  // namespace

void client::adapter() {
  zz_p::init(101);
  const auto a = read<zz_pX>("[3 1 4 1 5]");
  const auto b = read<zz_pX>("[2 7 1]");
  products(a, b);
  algorithms(a, b, read<zz_pX>("[-2 0 0 0 0 1]"));
  conversions(a);
  zz_pE::init(b);
  const auto c = read<zz_pEX>("[[1 2] [3] [4 5]]");
  products(c, c + 1);
  products(c, c + 1, fast::Variant::cube_roots);
  const auto z = read<ZZX>("[-100000000000000000000 3 7]");
  products(z, z + 1);
  products(z, z + 1, fast::Variant::four_point);
}
