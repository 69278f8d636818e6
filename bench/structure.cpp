// Operands with a structure that saves work, through the classes and against FLINT. Without FLINT
// the suite is skipped. A length is the number of terms or the degree, and k is the parameter.
//
// | operation                | task |
// | ExpTrunc_xk              | the exponential of 3 X^k |
// | LogTrunc_xk, InvTrunc_xk | the logarithm and the inverse of 1 + 3 X^k |
// | Roots                    | a random polynomial times k random linear factors |
// | CanZass_with_factor      | a random polynomial times an irreducible one of degree k |
// | DetIrredTest_with_factor | the same |
#include <kronpoly/zz_pXFactoring.h>
#include <kronpoly/zz_pXRoots.h>
#include <kronpoly/zz_pXSeries.h>

#include <algorithm>

#include "polynomials.h"

#ifdef HAVE_FLINT
#include <flint/nmod_poly_factor.h>
#endif

namespace kronpoly::bench {
namespace {

#ifdef HAVE_FLINT
struct FlintFactors {
  FlintFactors() { nmod_poly_factor_init(&list); }
  ~FlintFactors() { nmod_poly_factor_clear(&list); }
  FlintFactors(const FlintFactors&) = delete;
  FlintFactors& operator=(const FlintFactors&) = delete;

  /// The degree and the multiplicity of each factor, sorted.
  [[nodiscard]] Words pattern() const {
    Words degrees;
    for (long i = 0; i < list.num; ++i) degrees.push_back(code(list.p[i].length - 1, list.exp[i]));
    std::sort(degrees.begin(), degrees.end());
    return degrees;
  }

  static Word code(long degree, long multiplicity) {
    return static_cast<Word>(degree << 32 | multiplicity);
  }

  nmod_poly_factor_struct list{};
};

void enter_series(const Cell& cell, Race& race) {
  if (cell.ring.n <= cell.length) return;
  const auto m = static_cast<long>(cell.length);
  const bool is_exp = cell.operation == "ExpTrunc_xk";
  const bool is_log = cell.operation == "LogTrunc_xk";
  const zz_pX term(static_cast<long>(cell.parameter), 3);
  const auto& a = race.keep<zz_pX>(is_exp ? term : term + 1);
  auto& x = race.keep<zz_pX>();
  race.add(
      "kronpoly",
      [&, m, is_exp, is_log] {
        is_exp ? ExpTrunc(x, a, m) : is_log ? LogTrunc(x, a, m) : InvTrunc(x, a, m);
      },
      [&] { return words_of(x); });
  auto& operand = race.keep<FlintPoly>(cell.ring.n, words_of(a));
  auto& result = race.keep<FlintPoly>(cell.ring.n);
  race.add(
      "FLINT",
      [f = operand.get(), out = result.get(), m, is_exp, is_log] {
        is_exp   ? nmod_poly_exp_series(out, f, m)
        : is_log ? nmod_poly_log_series(out, f, m)
                 : nmod_poly_inv_series(out, f, m);
      },
      [&] { return result.words(); });
}

zz_pX random_monic(size_t degree, Word n) {
  Words words = random_residues(degree + 1, n);
  words.back() = 1;
  return poly_of<zz_pX>(words);
}

void enter_factoring(const Cell& cell, Race& race) {
  const bool is_roots = cell.operation == "Roots";
  auto& f = race.keep<zz_pX>(random_monic(cell.length - cell.parameter, cell.ring.n));
  for (size_t i = 0; is_roots && i < cell.parameter; ++i) f *= random_monic(1, cell.ring.n);
  if (!is_roots) f *= BuildRandomIrred(BuildIrred_zz_pX(static_cast<long>(cell.parameter)));
  nmod_poly_struct* const g = race.keep<FlintPoly>(cell.ring.n, words_of(f)).get();
  auto& theirs = race.keep<FlintFactors>();
  const auto add_flint = [&](auto run) {
    race.add("FLINT", run, [&] { return theirs.pattern(); });
  };
  const auto add_ours = [&](auto& parts, auto run, auto degree_of) {
    race.add("kronpoly", run, [&parts, degree_of] {
      Words pattern;
      for (const auto& [part, count] : parts) {
        pattern.push_back(FlintFactors::code(degree_of(part), count));
      }
      std::sort(pattern.begin(), pattern.end());
      return pattern;
    });
  };
  if (is_roots) {
    auto& roots = race.keep<decltype(Roots(f))>();
    add_ours(
        roots, [&] { roots = Roots(f); }, [](zz_p /*root*/) { return 1L; });
    add_flint([&theirs, g] { nmod_poly_roots(&theirs.list, g, 1); });
  } else if (cell.operation == "CanZass_with_factor") {
    auto& factors = race.keep<vec_pair_zz_pX_long>();
    add_ours(
        factors, [&] { CanZass(factors, f); }, [](const zz_pX& part) { return deg(part); });
    add_flint([&theirs, g] { nmod_poly_factor(&theirs.list, g); });
  } else {
    auto& answer = race.keep<Words>(1);
    race.add(
        "kronpoly", [&] { answer[0] = static_cast<Word>(DetIrredTest(f)); },
        [&] { return answer; });
    auto& other = race.keep<Words>(1);
    race.add(
        "FLINT", [&other, g] { other[0] = static_cast<Word>(nmod_poly_is_irreducible(g)); },
        [&] { return other; });
  }
}

void enter(const Cell& cell, Race& race) {
  if (!cell.ring.is_prime || cell.parameter == 0 || cell.parameter > cell.length) return;
  zz_p::init(static_cast<long>(cell.ring.n));
  (cell.operation.find("Trunc") != std::string::npos ? enter_series : enter_factoring)(cell, race);
}
#else
void enter(const Cell& /*cell*/, Race& /*race*/) {}
#endif

const std::string series = "--ops=ExpTrunc_xk,LogTrunc_xk,InvTrunc_xk";

const Registration registration({
    "structure",
    {"ExpTrunc_xk", "LogTrunc_xk", "InvTrunc_xk", "Roots", "CanZass_with_factor",
     "DetIrredTest_with_factor"},
    {},
    "--moduli=n1009,60 --lengths=1000 --parameters=2",
    {{"structure",
      "sparse series, quadratics, small primes and small factors, against FLINT",
      {series + " --moduli=f30,60 --lengths=1000,50000 --parameters=2,100",
       "--ops=Roots,CanZass_with_factor --moduli=n17,f30,60 --lengths=2 --parameters=1,2",
       "--ops=Roots --moduli=n7,n1009 --lengths=3000 --parameters=5",
       "--ops=DetIrredTest_with_factor --moduli=n3,n1009,60 --lengths=50,500 --parameters=1,2,5",
       "--ops=CanZass_with_factor --moduli=n2 --lengths=16,100,1000 --parameters=3"}}},
    enter,
});

}  // namespace
}  // namespace kronpoly::bench
