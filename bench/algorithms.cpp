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
//
// With --parameters=1, the divisor is monic, the series has the constant term 1, and the operands
// of a gcd share a factor of half their degree.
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
  size_t samples;
  std::vector<Words> a;
  std::vector<Words> b;
  Words f = {0, 1};

  explicit Problem(const Cell& cell)
      : operation(cell.operation),
        n(cell.ring.n),
        degree(static_cast<long>(cell.length)),
        samples(sample_count(cell)) {
    while (a.size() < samples) add_sample(cell.length, cell.other_length, cell.parameter == 1);
    if (operation == "MulMod" || operation == "CompMod") {
      f = monic_residues(std::max(cell.length, cell.other_length), n);
    }
  }

 private:
  void add_sample(size_t first, size_t second, bool is_special) {
    Words& x = a.emplace_back();
    Words& y = b.emplace_back();
    if (operation == "DivRem") {
      x = random_residues((first == second ? 2 * first : first) + 1, n);
      y = is_special ? monic_residues(second, n) : random_residues(second + 1, n);
    } else if (operation == "GCD" || operation == "XGCD") {
      const size_t shared = is_special ? std::min(first, second) / 2 : 0;
      x = random_residues(first + 1 - shared, n);
      y = random_residues((first == second ? second : second + 1) - shared, n);
      if (shared == 0) return;
      const auto factor = poly_of<NTL::zz_pX>(monic_residues(shared, n));
      for (Words* each : {&x, &y}) *each = words_of(poly_of<NTL::zz_pX>(*each) * factor);
    } else if (operation == "CanZass") {
      x = monic_residues(first, n);
    } else if (operation == "interpolate" || operation == "eval") {
      x = random_residues(first, n);
      y = distinct_residues(operation == "eval" ? second : first, n);
    } else {
      x = random_residues(first, n);
      y = random_residues(second, n);
      if (operation == "InvTrunc" && (is_special || x[0] == 0)) x[0] = 1;
    }
  }
};

template <class Vector>
const Vector* kept_vectors(Race& race, const std::vector<Words>& samples) {
  auto& vectors = race.keep<std::vector<Vector>>();
  for (const Words& words : samples) {
    Vector& v = vectors.emplace_back();
    v.SetLength(static_cast<long>(words.size()));
    for (long i = 0; i < v.length(); ++i) {
      v[i].LoopHole() = static_cast<long>(words[static_cast<size_t>(i)]);
    }
  }
  return vectors.data();
}

/// The same source for NTL's classes and for kronpoly's.
template <class Poly, class PolyModulus, class Factors>
void add_classes(Race& race, const Problem& problem, const std::string& name) {
  using Vector = decltype(Poly::rep);
  const std::string& operation = problem.operation;
  const Word n = problem.n;
  const long degree = problem.degree;
  const Poly* a = kept_polys<Poly>(race, problem.a);
  const Poly* b = kept_polys<Poly>(race, problem.b);
  const auto& ring = race.keep<PolyModulus>(poly_of<Poly>(problem.f));
  const Vector* values = kept_vectors<Vector>(race, problem.a);
  const Vector* points = kept_vectors<Vector>(race, problem.b);
  auto& x = race.keep<Poly>();
  auto& y = race.keep<Poly>();
  auto& z = race.keep<Poly>();
  const auto add = [&](auto run) {
    race.add_sampled(name, problem.samples, run, [&, n] {
      return joined({words_of(x), words_of(y), words_of(z)}, n);
    });
  };
  if (operation == "DivRem") return add([&, a, b](size_t i) { DivRem(x, y, a[i], b[i]); });
  if (operation == "MulMod") return add([&, a, b](size_t i) { MulMod(x, a[i], b[i], ring); });
  if (operation == "InvTrunc") return add([=, &x](size_t i) { InvTrunc(x, a[i], degree); });
  if (operation == "GCD") return add([&, a, b](size_t i) { GCD(x, a[i], b[i]); });
  if (operation == "XGCD") return add([&, a, b](size_t i) { XGCD(x, y, z, a[i], b[i]); });
  if (operation == "CompMod") return add([&, a, b](size_t i) { CompMod(x, a[i], b[i], ring); });
  if (operation == "eval") return add([=, &x](size_t i) { eval(x.rep, a[i], points[i]); });
  if (operation == "interpolate")
    return add([=, &x](size_t i) { interpolate(x, points[i], values[i]); });
  auto& factors = race.keep<Factors>();
  const auto result = [&factors, n] {
    std::vector<Words> parts;
    for (const auto& factor : factors) {
      parts.emplace_back(words_of(factor.a)).push_back(static_cast<Word>(factor.b));
    }
    return joined_factors(parts, n);
  };
  race.add_sampled(
      name, problem.samples, [&factors, a](size_t i) { CanZass(factors, a[i]); }, result);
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
  const nmod_poly_struct* const a = kept_flint_polys(race, n, problem.a);
  const nmod_poly_struct* const b = kept_flint_polys(race, n, problem.b);
  nmod_poly_struct* const f = poly(problem.f);
  nmod_poly_struct* const inverse = poly({problem.f.rbegin(), problem.f.rend()});
  nmod_poly_inv_series(inverse, inverse, f->length);
  auto& first = race.keep<FlintPoly>(n);
  auto& second = race.keep<FlintPoly>(n);
  auto& third = race.keep<FlintPoly>(n);
  nmod_poly_struct* const x = first.get();
  nmod_poly_struct* const y = second.get();
  nmod_poly_struct* const z = third.get();
  const Words* const points = problem.b.data();
  const auto count = static_cast<long>(points->size());
  const auto add = [&](auto run) {
    race.add_sampled("FLINT", problem.samples, run, [&, n] {
      return joined({first.words(), second.words(), third.words()}, n);
    });
  };
  if (operation == "DivRem") return add([=](size_t i) { nmod_poly_divrem(x, y, a + i, b + i); });
  if (operation == "MulMod")
    return add([=](size_t i) { nmod_poly_mulmod_preinv(x, a + i, b + i, f, inverse); });
  if (operation == "InvTrunc")
    return add([=](size_t i) { nmod_poly_inv_series(x, a + i, a[i].length); });
  if (operation == "GCD") return add([=](size_t i) { nmod_poly_gcd(x, a + i, b + i); });
  if (operation == "XGCD") return add([=](size_t i) { nmod_poly_xgcd(x, y, z, a + i, b + i); });
  if (operation == "CompMod") {
    return add(
        [=](size_t i) { nmod_poly_compose_mod_brent_kung_preinv(x, a + i, b + i, f, inverse); });
  }
  if (operation == "eval") {
    nmod_poly_fit_length(x, count);
    x->length = count;
    return add(
        [=](size_t i) { nmod_poly_evaluate_nmod_vec(x->coeffs, a + i, points[i].data(), count); });
  }
  if (operation == "interpolate") {
    return add(
        [=](size_t i) { nmod_poly_interpolate_nmod_vec(x, points[i].data(), a[i].coeffs, count); });
  }
  auto& factors = race.keep<FlintFactors>();
  race.add_sampled(
      "FLINT", problem.samples, [&factors, a](size_t i) { nmod_poly_factor(factors.get(), a + i); },
      [&factors, n] { return factors.words(n); });
}
#endif

void enter(const Cell& cell, Race& race) {
  if (!cell.ring.is_prime || cell.length == 0 || cell.other_length == 0) return;
  if (cell.operation == "interpolate" && cell.length > cell.ring.n) return;
  if (cell.operation == "eval" && cell.other_length > cell.ring.n) return;
  zz_p::init(static_cast<long>(cell.ring.n));
  const auto& problem = race.keep<Problem>(cell);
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
     {"lowest",
      "division, inverse series and gcd at degrees 2 to 15",
      {"--ops=DivRem,InvTrunc --parameters=0,1" + lowest_degrees, "--ops=GCD" + lowest_degrees}},
     {"low_degrees",
      "the same operations below degree 16",
      {"--ops=DivRem,MulMod,InvTrunc,GCD,XGCD,CompMod,eval,interpolate,CanZass "
       "--lengths=1,2,3,5,8,11,15 --time=10" +
       primes}}},
    enter,
});

}  // namespace
}  // namespace kronpoly::bench
