// The algorithms above the product, through the classes. A length is a degree n here, and `axb`
// gives the two operands different degrees.
//
// | operation   | task |
// | DivRem      | degree 2n by a divisor of degree n that is not monic |
// | MulMod      | two residues modulo a monic f of degree n, whose inverse is known beforehand |
// | InvTrunc    | n terms of the inverse of a series of n terms |
// | GCD, XGCD   | two polynomials of degrees n and n - 1 |
// | CompMod     | as MulMod, with nothing prepared for the argument |
// | eval        | n coefficients at n distinct points, if the field has so many |
// | interpolate | n distinct points, if the field has so many |
// | CanZass     | a random monic polynomial of degree n |
#include <NTL/lzz_pXFactoring.h>
#include <kronpoly/zz_pXFactoring.h>

#include <algorithm>
#include <set>

#include "polynomials.h"

#ifdef HAVE_FLINT
#include <flint/nmod_poly_factor.h>
#endif

namespace kronpoly::bench {
namespace {

Words monic_residues(size_t degree, Word n) {
  Words f = random_residues(degree + 1, n);
  f.back() = 1;
  return f;
}

Words distinct_residues(size_t count, Word n) {
  std::set<Word> seen;
  Words residues;
  while (residues.size() < count) {
    if (const Word residue = random_word() % n; seen.insert(residue).second) {
      residues.push_back(residue);
    }
  }
  return residues;
}

/// Several results as one, with n, which is no residue, after each.
Words joined(const std::vector<Words>& parts, Word n) {
  Words all;
  for (const Words& part : parts) {
    all.insert(all.end(), part.begin(), part.end());
    all.push_back(n);
  }
  return all;
}

/// Factors, each followed by its multiplicity, in an order that all contenders share.
Words joined_factors(std::vector<Words> factors, Word n) {
  std::sort(factors.begin(), factors.end());
  return joined(factors, n);
}

struct Problem {
  std::string operation;
  Word n;
  long degree;
  Words a;
  Words b;
  Words f = {0, 1};

  explicit Problem(const Cell& cell)
      : operation(cell.operation), n(cell.ring.n), degree(static_cast<long>(cell.length)) {
    const size_t first = cell.length;
    const size_t second = cell.other_length;
    if (operation == "DivRem") {
      a = random_residues((first == second ? 2 * first : first) + 1, n);
      b = random_residues(second + 1, n);
    } else if (operation == "GCD" || operation == "XGCD") {
      a = random_residues(first + 1, n);
      b = random_residues(first == second ? second : second + 1, n);
    } else if (operation == "CanZass") {
      a = monic_residues(first, n);
    } else if (operation == "interpolate" || operation == "eval") {
      a = random_residues(first, n);
      b = distinct_residues(operation == "eval" ? second : first, n);
    } else {
      a = random_residues(first, n);
      b = random_residues(second, n);
      if (is_modular()) f = monic_residues(std::max(first, second), n);
    }
  }

  [[nodiscard]] bool is_modular() const { return operation == "MulMod" || operation == "CompMod"; }
};

template <class Vector>
Vector vector_of(const Words& words) {
  Vector v;
  v.SetLength(static_cast<long>(words.size()));
  for (long i = 0; i < v.length(); ++i) {
    v[i].LoopHole() = static_cast<long>(words[static_cast<size_t>(i)]);
  }
  return v;
}

/// The same source for NTL's classes and for kronpoly's.
template <class Poly, class PolyModulus, class Factors>
void add_classes(Race& race, const Problem& problem, const std::string& name) {
  using Vector = decltype(Poly::rep);
  const std::string& operation = problem.operation;
  const Word n = problem.n;
  const auto& a = race.keep<Poly>(poly_of<Poly>(problem.a));
  const auto& b = race.keep<Poly>(poly_of<Poly>(problem.b));
  const auto& ring = race.keep<PolyModulus>(poly_of<Poly>(problem.f));
  const auto& values = race.keep<Vector>(vector_of<Vector>(problem.a));
  const auto& points = race.keep<Vector>(vector_of<Vector>(problem.b));
  auto& x = race.keep<Poly>();
  auto& y = race.keep<Poly>();
  auto& z = race.keep<Poly>();
  const auto add = [&](auto run) {
    race.add(name, run, [&, n] { return joined({words_of(x), words_of(y), words_of(z)}, n); });
  };
  if (operation == "DivRem") return add([&] { DivRem(x, y, a, b); });
  if (operation == "MulMod") return add([&] { MulMod(x, a, b, ring); });
  if (operation == "InvTrunc") return add([&] { InvTrunc(x, a, problem.degree); });
  if (operation == "GCD") return add([&] { GCD(x, a, b); });
  if (operation == "XGCD") return add([&] { XGCD(x, y, z, a, b); });
  if (operation == "CompMod") return add([&] { CompMod(x, a, b, ring); });
  if (operation == "eval") return add([&] { eval(x.rep, a, points); });
  if (operation == "interpolate") return add([&] { interpolate(x, points, values); });
  auto& factors = race.keep<Factors>();
  const auto result = [&factors, n] {
    std::vector<Words> parts;
    for (const auto& factor : factors) {
      parts.emplace_back(words_of(factor.a)).push_back(static_cast<Word>(factor.b));
    }
    return joined_factors(parts, n);
  };
  race.add(
      name, [&] { CanZass(factors, a); }, result);
}

#ifdef HAVE_FLINT
class FlintFactors {
 public:
  FlintFactors() { nmod_poly_factor_init(&factors_); }
  ~FlintFactors() { nmod_poly_factor_clear(&factors_); }
  FlintFactors(const FlintFactors&) = delete;
  FlintFactors& operator=(const FlintFactors&) = delete;

  nmod_poly_factor_struct* get() { return &factors_; }
  [[nodiscard]] Words words(Word n) const {
    std::vector<Words> parts;
    for (long i = 0; i < factors_.num; ++i) {
      const nmod_poly_struct& factor = factors_.p[i];
      parts.emplace_back(factor.coeffs, factor.coeffs + factor.length)
          .push_back(static_cast<Word>(factors_.exp[i]));
    }
    return joined_factors(parts, n);
  }

 private:
  nmod_poly_factor_struct factors_;
};

/// FLINT's own choice of algorithm throughout, and its `preinv` forms for a prepared modulus.
void add_flint(Race& race, const Problem& problem) {
  const std::string& operation = problem.operation;
  const Word n = problem.n;
  const auto poly = [&](const Words& words) { return race.keep<FlintPoly>(n, words).get(); };
  nmod_poly_struct* const a = poly(problem.a);
  nmod_poly_struct* const b = poly(problem.b);
  nmod_poly_struct* const f = poly(problem.f);
  nmod_poly_struct* const inverse = poly({problem.f.rbegin(), problem.f.rend()});
  nmod_poly_inv_series(inverse, inverse, f->length);
  auto& first = race.keep<FlintPoly>(n);
  auto& second = race.keep<FlintPoly>(n);
  auto& third = race.keep<FlintPoly>(n);
  nmod_poly_struct* const x = first.get();
  nmod_poly_struct* const y = second.get();
  nmod_poly_struct* const z = third.get();
  const Word* const points = problem.b.data();
  const auto count = static_cast<long>(problem.b.size());
  const auto add = [&](auto run) {
    race.add("FLINT", run, [&, n] {
      return joined({first.words(), second.words(), third.words()}, n);
    });
  };
  if (operation == "DivRem") return add([=] { nmod_poly_divrem(x, y, a, b); });
  if (operation == "MulMod") return add([=] { nmod_poly_mulmod_preinv(x, a, b, f, inverse); });
  if (operation == "InvTrunc") return add([=] { nmod_poly_inv_series(x, a, a->length); });
  if (operation == "GCD") return add([=] { nmod_poly_gcd(x, a, b); });
  if (operation == "XGCD") return add([=] { nmod_poly_xgcd(x, y, z, a, b); });
  if (operation == "CompMod") {
    return add([=] { nmod_poly_compose_mod_brent_kung_preinv(x, a, b, f, inverse); });
  }
  if (operation == "eval") {
    nmod_poly_fit_length(x, count);
    x->length = count;
    return add([=] { nmod_poly_evaluate_nmod_vec(x->coeffs, a, points, count); });
  }
  if (operation == "interpolate") {
    return add([=] { nmod_poly_interpolate_nmod_vec(x, points, a->coeffs, count); });
  }
  auto& factors = race.keep<FlintFactors>();
  race.add(
      "FLINT", [&factors, a] { nmod_poly_factor(factors.get(), a); },
      [&factors, n] { return factors.words(n); });
}
#endif

void enter(const Cell& cell, Race& race) {
  if (!cell.ring.is_prime || cell.length == 0 || cell.other_length == 0) return;
  if (cell.operation == "interpolate" && cell.length > cell.ring.n) return;
  if (cell.operation == "eval" && cell.other_length > cell.ring.n) return;
  zz_p::init(static_cast<long>(cell.ring.n));
  auto& problem = race.keep<Problem>(cell);
  if (cell.operation == "InvTrunc" && problem.a[0] == 0) problem.a[0] = 1;
  add_classes<zz_pX, zz_pXModulus, vec_pair_zz_pX_long>(race, problem, "kronpoly");
  add_classes<NTL::zz_pX, NTL::zz_pXModulus, NTL::vec_pair_zz_pX_long>(race, problem, "NTL");
#ifdef HAVE_FLINT
  add_flint(race, problem);
#endif
}

const std::string primes = " --moduli=4,30,60";
const std::string quick = "--ops=DivRem,MulMod,InvTrunc,GCD" + primes;
const std::string slow = "--ops=CompMod,eval,interpolate" + primes;
const std::string degrees = " --lengths=64,128,256,500,1000,2048,4096,10000";

const Registration registration({
    "algorithms",
    {"DivRem", "MulMod", "InvTrunc", "GCD", "XGCD", "CompMod", "eval", "interpolate", "CanZass"},
    {},
    primes + " --lengths=16,64,256,1000",
    {{"default",
      "a sample of the presets below",
      {quick + " --lengths=8,64,256,1000,10000", slow + " --lengths=8,64,256,2000",
       "--ops=CanZass --lengths=100,400" + primes}},
     {"algorithms",
      "division, series, gcd, composition, evaluation and factoring",
      {quick + degrees, slow + degrees, "--ops=CanZass --lengths=100,200,500,1000" + primes}},
     {"binary_algorithms",
      "division, gcd, composition and factoring modulo 2",
      {"--ops=DivRem,MulMod,InvTrunc,GCD,XGCD,CompMod --moduli=n2 --lengths=64,256,1000,10000",
       "--ops=CanZass --moduli=n2 --lengths=100,500,2000"}},
     {"low_degrees",
      "the same operations below degree 16",
      {"--ops=DivRem,MulMod,InvTrunc,GCD,XGCD,CompMod,eval,interpolate,CanZass "
       "--lengths=1,2,3,5,8,11,15 --time=10" +
       primes}}},
    enter,
});

}  // namespace
}  // namespace kronpoly::bench
