// Power series, through the classes. A length is the number of terms, of the operands and of the
// result; `axb` gives the series, or the inner one, only b terms. NTL has none of these functions,
// so results are held against FLINT's, and without FLINT the suite is skipped.
//
// | operation                     | task |
// | LogTrunc, ExpTrunc, SqrtTrunc | a random series, with the constant term 1, 0 and 1 |
// | PowerTrunc                    | a random series, to the power 1,000 |
// | CompTrunc, RevertTrunc        | random series, the inner one with the constant term 0 |
// | TaylorShift                   | a random polynomial and a random shift |
// | SeriesCoeff                   | a proper fraction at a random index of 60 bits. FLINT has no
// |                               | such function, and takes a power of x modulo the denominator. |
#include <kronpoly/zz_pXSeries.h>

#include "polynomials.h"

#ifdef HAVE_FLINT
#include <flint/nmod.h>
#endif

namespace kronpoly::bench {
namespace {

#ifdef HAVE_FLINT
constexpr long exponent = 1000;

struct Problem {
  std::string operation;
  Word n;
  long length;
  Words outer;  ///< or the numerator
  Words series;
  Word shift = random_word() % n;
  long index = static_cast<long>(random_word() >> 4);

  explicit Problem(const Cell& cell)
      : operation(cell.operation),
        n(cell.ring.n),
        length(static_cast<long>(cell.length)),
        outer(random_residues(cell.length, n)),
        series(random_residues(cell.other_length, n)) {
    if (operation == "SeriesCoeff") outer.resize(series.size() - 1);
    if (series[0] == 0 || operation == "LogTrunc" || operation == "SqrtTrunc") series[0] = 1;
    if (series[1] == 0) series[1] = 1;
    if (operation == "ExpTrunc" || operation == "CompTrunc" || operation == "RevertTrunc") {
      series[0] = 0;
    }
  }
};

void add_classes(Race& race, const Problem& problem) {
  const std::string& operation = problem.operation;
  const long m = problem.length;
  const auto& g = race.keep<zz_pX>(poly_of<zz_pX>(problem.outer));
  const auto& a = race.keep<zz_pX>(poly_of<zz_pX>(problem.series));
  auto& x = race.keep<zz_pX>();
  const auto add = [&](auto run) { race.add("kronpoly", run, [&] { return words_of(x); }); };
  if (operation == "LogTrunc") return add([&, m] { LogTrunc(x, a, m); });
  if (operation == "ExpTrunc") return add([&, m] { ExpTrunc(x, a, m); });
  if (operation == "SqrtTrunc") return add([&, m] { SqrtTrunc(x, a, m); });
  if (operation == "PowerTrunc") return add([&, m] { PowerTrunc(x, a, exponent, m); });
  if (operation == "CompTrunc") return add([&, m] { CompTrunc(x, g, a, m); });
  if (operation == "RevertTrunc") return add([&, m] { RevertTrunc(x, a, m); });
  if (operation == "SeriesCoeff") return add([&] { x = SeriesCoeff(g, a, problem.index); });
  add([&] { TaylorShift(x, a, static_cast<long>(problem.shift)); });
}

/// Fiduccia's method: x^k modulo the reversed denominator weighs the first terms of the series.
void flint_coefficient(nmod_poly_t x, const nmod_poly_t a, const nmod_poly_t b, long index) {
  const long degree = nmod_poly_degree(b);
  FlintPoly reversed(b->mod.n);
  FlintPoly inverse(b->mod.n);
  FlintPoly terms(b->mod.n);
  nmod_poly_reverse(reversed.get(), b, degree + 1);
  nmod_poly_inv_series(inverse.get(), b, degree + 1);
  nmod_poly_powmod_x_ui_preinv(x, static_cast<ulong>(index), reversed.get(), inverse.get());
  nmod_poly_mullow(terms.get(), a, inverse.get(), degree);
  Word value = 0;
  for (long i = 0; i < x->length; ++i) {
    value = nmod_addmul(value, x->coeffs[i], nmod_poly_get_coeff_ui(terms.get(), i), b->mod);
  }
  nmod_poly_zero(x);
  nmod_poly_set_coeff_ui(x, 0, value);
}

void add_flint(Race& race, const Problem& problem) {
  const std::string& operation = problem.operation;
  const long m = problem.length;
  nmod_poly_struct* const g = race.keep<FlintPoly>(problem.n, problem.outer).get();
  nmod_poly_struct* const a = race.keep<FlintPoly>(problem.n, problem.series).get();
  auto& result = race.keep<FlintPoly>(problem.n);
  nmod_poly_struct* const x = result.get();
  const auto add = [&](auto run) { race.add("FLINT", run, [&] { return result.words(); }); };
  if (operation == "LogTrunc") return add([=] { nmod_poly_log_series(x, a, m); });
  if (operation == "ExpTrunc") return add([=] { nmod_poly_exp_series(x, a, m); });
  if (operation == "SqrtTrunc") return add([=] { nmod_poly_sqrt_series(x, a, m); });
  if (operation == "PowerTrunc") return add([=] { nmod_poly_pow_trunc(x, a, exponent, m); });
  if (operation == "CompTrunc") return add([=] { nmod_poly_compose_series(x, g, a, m); });
  if (operation == "RevertTrunc") return add([=] { nmod_poly_revert_series(x, a, m); });
  if (operation == "SeriesCoeff") {
    return add([=, index = problem.index] { flint_coefficient(x, g, a, index); });
  }
  add([=, shift = problem.shift] { nmod_poly_taylor_shift(x, a, shift); });
}

void enter(const Cell& cell, Race& race) {
  if (!cell.ring.is_prime || cell.ring.n <= cell.length) return;
  if (cell.length < 2 || cell.other_length < 2) return;
  zz_p::init(static_cast<long>(cell.ring.n));
  const auto& problem = race.keep<Problem>(cell);
  add_classes(race, problem);
  add_flint(race, problem);
}
#else
void enter(const Cell& /*cell*/, Race& /*race*/) {}
#endif

const std::string primes = " --moduli=f30,n1000000007,60";
const std::string quick = "--ops=LogTrunc,ExpTrunc,SqrtTrunc,PowerTrunc,TaylorShift" + primes;
const std::string slow = "--ops=CompTrunc,RevertTrunc,SeriesCoeff" + primes;

const Registration registration({
    "series",
    {"LogTrunc", "ExpTrunc", "SqrtTrunc", "PowerTrunc", "CompTrunc", "RevertTrunc", "TaylorShift",
     "SeriesCoeff"},
    {},
    primes + " --lengths=100,1000,10000",
    {{"default",
      "a sample of the presets below",
      {quick + " --lengths=1000", slow + " --lengths=1000"}},
     {"series",
      "functions of power series, against FLINT",
      {quick + " --lengths=100,1000,10000,100000", slow + " --lengths=100,1000,10000,100000"}}},
    enter,
});

}  // namespace
}  // namespace kronpoly::bench
