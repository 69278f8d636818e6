// Roots, factors and irreducible polynomials. The order of factors is free, so lists are sorted.
#include <algorithm>
#include <sstream>
#include <string>

#include "transcript.h"

namespace ported {
namespace {

template <class List>
std::string sorted(const List& list) {
  std::vector<std::string> items;
  for (const auto& item : list) {
    std::ostringstream out;
    out << item << ' ';
    items.push_back(out.str());
  }
  std::sort(items.begin(), items.end());
  std::string joined;
  for (const std::string& item : items) joined += item;
  return joined;
}

/// Monic, with repeated factors, roots, and multiplicities that p divides when p is small.
zz_pX composite_polynomial() {
  zz_pX f = monic_polynomial(any_length(0.25));
  for (long count = below(4); count > 0; --count) {
    const long multiplicity = between(1, 6);
    f *= power(monic_polynomial(below(4)), multiplicity);
  }
  if (below(2) == 0) f *= BuildFromRoots(any_vector(any_length(0.1)));
  return f;
}

void equal_degree(const zz_pX& part, long degree) {
  const zz_pX f = operand(part);
  const zz_pXModulus F(f);
  const zz_pX h = residue(PowerXMod(zz_p::modulus(), F), f);
  vec_zz_pX factors;
  SHOW(sorted(EDF(f, h, degree))), SHOW(EDF(factors, f, h, degree), sorted(factors));
  SHOW(ComputeDegree(h, F));
  if (zz_p::modulus() > 1L << 40) SHOW(ProbComputeDegree(h, F));
  if (degree != 1) return;

  vec_zz_p roots;
  zz_p root;
  SHOW(sorted(RootEDF(f))), SHOW(RootEDF(factors, f), sorted(factors));
  SHOW(sorted(FindRoots(f))), SHOW(FindRoots(roots, f), sorted(roots));
  SHOW(eval(f, FindRoot(f))), SHOW(FindRoot(root, f), eval(f, root));
}

void square_free(const zz_pX& part) {
  const zz_pX f = operand(part);
  vec_zz_pX factors;
  SHOW(sorted(SFCanZass(f))), SHOW(SFCanZass(factors, f), sorted(factors));
  SHOW(sorted(SFBerlekamp(f))), SHOW(SFBerlekamp(factors, f), sorted(factors));
  if (deg(f) == 0) {
    SHOW(FindRoots(f)), SHOW(RootEDF(f)), SHOW(NewDDF(f, zz_pX())), SHOW(EDF(f, zz_pX(), 2));
    return;
  }

  zz_pX h;
  vec_pair_zz_pX_long parts;
  SHOW(SFCanZass1(parts, h, f), sorted(parts)), SHOW(h);
  SHOW(SFCanZass2(factors, parts, h), sorted(factors));
  h = residue(h, f);
  SHOW(sorted(DDF(f, h))), SHOW(DDF(parts, f, h), sorted(parts));
  SHOW(sorted(NewDDF(f, h))), SHOW(NewDDF(parts, f, h), sorted(parts));
  std::sort(parts.begin(), parts.end(), [](auto& x, auto& y) { return x.b < y.b; });
  for (const auto& pair : parts) equal_degree(pair.a, pair.b);
}

}  // namespace

void factoring() {
  use_prime_modulus();
  const zz_pX f = operand(composite_polynomial());
  vec_pair_zz_pX_long factors;
  SHOW(sorted(CanZass(f))), SHOW(sorted(berlekamp(f)));
  SHOW(berlekamp(factors, f), sorted(factors)), SHOW(CanZass(factors, f), sorted(factors));
  const Inputs inputs = factors.length() == 0 ? Inputs{} : Inputs{&factors[0].a};
  BOTH(mul, factors);
  SHOW(SquareFreeDecomp(f)), SHOW(SquareFreeDecomp(factors, f), factors);

  zz_pX radical(1);
  for (const auto& pair : factors) radical *= pair.a;
  square_free(radical);

  // The operand may be an element of the result.
  if (factors.length() > 0) SHOW(CanZass(factors, factors[0].a), sorted(factors));
}

void irreducibles() {
  use_prime_modulus();
  const long n = any_length(0.05) + 1;
  zz_pX f = operand(any_polynomial(any_length(0.1)));
  SHOW(DetIrredTest(f)), SHOW(IterIrredTest(f));
  if (zz_p::modulus() > 1L << 40) SHOW(ProbIrredTest(f));

  // Each library builds its own, so only their properties are shown.
  const auto show_irreducible = [](const zz_pX& g) {
    SHOW(deg(g)), SHOW(LeadCoeff(g)), SHOW(CanZass(g).length()), SHOW(ProbIrredTest(g, 2));
  };
  show_irreducible(BuildIrred_zz_pX(n));
  BuildIrred(f, n);
  show_irreducible(BuildRandomIrred(f));
  BuildRandomIrred(f, f);
  show_irreducible(f);

  do f = monic_polynomial(n);
  while (!IterIrredTest(f));
  SHOW(DetIrredTest(f)), SHOW(DetIrredTest(f * f)), SHOW(IterIrredTest(f * (f + 1)));
  const zz_pXModulus F(f);
  zz_pX a = residue(any_polynomial(n), f);
  zz_pX h = residue(PowerXMod(zz_p::modulus(), F), f);
  const Inputs inputs = {&a, &h};
  // With d = 0, NTL does not reduce X modulo a linear f.
  const long d = between(n == 1 ? 1 : 0, 2 * n + 1);
  BOTH(IrredPolyMod, a, F);
  BOTH(IrredPolyMod, a, F, n);
  BOTH(TraceMap, a, d, F, h);
  BOTH(PowerCompose, h, d, F);
}

}  // namespace ported
