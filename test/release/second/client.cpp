// The frozen client of the second release: what that added to the first. It includes each header
// path that was new. Like its expected output, it stays as it is.
// Usage: client [adapter | text]
#include <kronpoly/arrays/modulus.h>
#include <kronpoly/basics/list_io.h>
#include <kronpoly/basics/pair.h>
#include <kronpoly/basics/parse_error.h>
#include <kronpoly/basics/relocation.h>
#include <kronpoly/basics/shared_names.h>
#include <kronpoly/basics/tools.h>
#include <kronpoly/basics/vec.h>
#include <kronpoly/kronecker/variant.h>
#include <kronpoly/zz_p/context.h>
#include <kronpoly/zz_p/random.h>
#include <kronpoly/zz_p/scalar.h>
#include <kronpoly/zz_p/vec_zz_p.h>
#include <kronpoly/zz_pX/composition.h>
#include <kronpoly/zz_pX/division.h>
#include <kronpoly/zz_pX/evaluation.h>
#include <kronpoly/zz_pX/polynomial.h>
#include <kronpoly/zz_pX/quotient_ring.h>
#include <kronpoly/zz_pX/ring.h>
#include <kronpoly/zz_pXRoots.h>
#include <kronpoly/zz_pXSeries.h>
#include <kronpoly/zz_pXText.h>

#include <cstddef>
#include <sstream>

#include "../show.h"
#include "config.h"

using namespace kronpoly;

namespace {

// What the release's inline code knows of the library's data, beyond ../layouts.cpp.
using Root = detail::Pair<zz_p, long>;
static_assert(sizeof(Root) == 16 && offsetof(Root, b) == 8);
static_assert(detail::Relocatable<zz_pX>::value);
static_assert(detail::Relocatable<vec_zz_p>::value);
static_assert(static_cast<int>(arrays::InstructionSet::neon) == 3);
static_assert(std::is_same_v<arrays::Word, unsigned long>);

void series() {
  zz_p::init(101);
  const zz_pX a = parse_zz_pX("[1 3 4 1 5]");
  const zz_pX h = parse_zz_pX("[0 2 7 1]");
  zz_pX x;
  BOTH(x, LogTrunc, a, 6), BOTH(x, ExpTrunc, h, 6), BOTH(x, SqrtTrunc, a * 4, 6);
  BOTH(x, PowerTrunc, a, 7, 6), BOTH(x, PowerTrunc, a, -2, 6);
  BOTH(x, CompTrunc, a, h, 6), BOTH(x, CompTrunc, a, h + 1, 3), BOTH(x, RevertTrunc, h, 6);
  BOTH(x, TaylorShift, a, zz_p(5)), BOTH(x, TaylorShift, a, -1);
  SHOW(SeriesCoeff(h, a, 1000)), SHOW(SeriesCoeff(h, a, ~0UL));
  THROWS(std::domain_error, LogTrunc(h, 3));
  THROWS(std::domain_error, ExpTrunc(h, 200));
  THROWS(std::domain_error, SqrtTrunc(h, 3));
  THROWS(std::domain_error, RevertTrunc(a, 3));
  THROWS(std::invalid_argument, SeriesCoeff(h, a, -1));
}

void the_rest() {
  zz_p::init(101);
  const zz_pX f = parse_zz_pX("3 * (x - 2)^3 * (x + 1) * x * (x^2 - 2)");
  detail::Vec<Root> roots;
  BOTH(roots, Roots, f);
  THROWS(std::invalid_argument, Roots(zz_pX()));
  SHOW(format_zz_pX(f)), SHOW(format_zz_pX(f, "t_1"));
  THROWS(std::invalid_argument, format_zz_pX(f, "1"));

  // These were inline in the first release, and exported in the second.
  const zz_pXModulus F(f / 3);
  const zz_pX b = parse_zz_pX("[2 7 1 8 2 8]");
  zz_pXMultiplier B;
  zz_pXNewArgument H;
  zz_pX x;
  SHOW(build(B, b, F), MulMod(b, B, F));
  SHOW(CompMod(x, f, b, F), x), SHOW(build(H, b, F, 3), CompMod(x, f, H, F), x);

  vec_zz_pX list;
  SHOW(std::istringstream("[[1 2] [] [3]]") >> list, list), SHOW(list.QuickSetLength(1), list);
  SHOW(NTL_FFTMaxRoot), SHOW(arrays::name(arrays::InstructionSet::neon));

  zz_p::init(36);
  const zz_pX c = parse_zz_pX("[1 6 12]");
  SHOW(resultant(c, parse_zz_pX("[5 2 3 4]"))), SHOW(InvMod(c, parse_zz_pX("[1 1 0 1]")));
  THROWS(std::domain_error, Roots(c));
}

/// Each line has a modulus, a variable, a list of coefficients, and what `format_zz_pX` made of it.
/// Writes it again, with the list taken from the formula and the formula from the list.
void text() {
  long p = 0;
  std::string variable;
  std::string formula;
  while (std::cin >> p >> variable) {
    zz_p::init(p);
    zz_pX f;
    std::getline(std::cin >> f >> std::ws, formula);
    std::cout << p << ' ' << variable << ' ' << parse_zz_pX(formula) << ' '
              << format_zz_pX(f, variable) << '\n';
  }
}

}  // namespace

int main(int argc, char** argv) {
  const std::string_view part = argc > 1 ? argv[1] : "";
  if (part == "text") {
    text();
  } else if (part == "adapter") {
#if defined(HAVE_NTL)
    client::adapter();
#endif
  } else {
    series();
    the_rest();
  }
}
