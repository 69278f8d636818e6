#include <kronpoly/zz_pXFactoring.h>
#include <kronpoly/zz_pXRoots.h>

#include "classes/prepared.h"
#include "factor/common.h"
#include "factor/conditions.h"
#include "factor/factor.h"
#include "factor/frobenius.h"
#include "factor/irreducible.h"

namespace kronpoly {

using core::Factoring;
using detail::Call;
using detail::Span;
using detail::stream_word;
using detail::to_polynomial;
using detail::View;

namespace {

vec_zz_pX to_vector(const std::vector<core::Poly>& polynomials) {
  vec_zz_pX x(detail::SizeTag{}, static_cast<long>(polynomials.size()));
  std::transform(polynomials.begin(), polynomials.end(), x.begin(), to_polynomial);
  return x;
}

vec_pair_zz_pX_long to_pairs(const core::Factors& factors) {
  vec_pair_zz_pX_long x(detail::SizeTag{}, static_cast<long>(factors.size()));
  std::transform(factors.begin(), factors.end(), x.begin(), [](const core::Factor& factor) {
    return pair_zz_pX_long(to_polynomial(factor.polynomial), static_cast<long>(factor.count));
  });
  return x;
}

vec_pair_zz_pX_long factor(const Call& call, const zz_pX& f, Factoring method) {
  return to_pairs(core::factor(call.read(f), method, call.modulus, stream_word));
}

vec_zz_pX factor_square_free(const Call& call, const zz_pX& f, Factoring method) {
  return to_vector(core::factor_square_free(call.read(f), method, call.modulus, stream_word));
}

core::Word read_count(const Call& call, long d) {
  call.require(d >= 0, "d is negative");
  return detail::magnitude(d);
}

}  // namespace

vec_pair_zz_pX_long SquareFreeDecomp(const zz_pX& f) {
  const Call call("SquareFreeDecomp");
  return to_pairs(core::square_free_decomposition(call.read(f), call.modulus));
}

vec_pair_zz_pX_long CanZass(const zz_pX& f, long /*verbose*/) {
  return factor(Call("CanZass"), f, Factoring::cantor_zassenhaus);
}

vec_pair_zz_pX_long berlekamp(const zz_pX& f, long /*verbose*/) {
  return factor(Call("berlekamp"), f, Factoring::berlekamp);
}

vec_zz_pX SFCanZass(const zz_pX& f, long /*verbose*/) {
  return factor_square_free(Call("SFCanZass"), f, Factoring::cantor_zassenhaus);
}

vec_zz_pX SFBerlekamp(const zz_pX& f, long /*verbose*/) {
  return factor_square_free(Call("SFBerlekamp"), f, Factoring::berlekamp);
}

vec_pair_zz_pX_long NewDDF(const zz_pX& f, const zz_pX& h, long /*verbose*/) {
  const Call call("NewDDF");
  const View polynomial = call.read(f);
  const View frobenius = call.read(h);
  core::check_square_free(call.name, polynomial, call.modulus);
  if (polynomial.size() > 2) {
    core::Scratch scratch;
    core::check_frobenius(call.name, frobenius, {polynomial, call.modulus, &scratch});
  }
  return to_pairs(core::distinct_degree_factors(polynomial, frobenius, call.modulus));
}

vec_zz_pX EDF(const zz_pX& f, const zz_pX& h, long d, long /*verbose*/) {
  const Call call("EDF");
  call.require(d > 0, "the degree of the factors is not positive");
  const View frobenius = call.read(h);
  const View polynomial = core::checked_monic(call.name, call.read(f), call.modulus);
  const core::Word degree = detail::magnitude(d);
  if (degree > 1 && polynomial.size() > 1) {  // linear factors need no h, and prove themselves
    core::Scratch scratch;
    const core::PolyModulus ring(polynomial, call.modulus, &scratch);
    core::check_frobenius(call.name, frobenius, ring);
    core::check_equal_degrees(call.name, ring, frobenius, degree);
  }
  return to_vector(
      core::equal_degree_factors(polynomial, frobenius, degree, call.modulus, stream_word));
}

vec_zz_pX RootEDF(const zz_pX& f, long /*verbose*/) { return EDF(f, zz_pX::zero(), 1); }

vec_zz_p FindRoots(const zz_pX& f) {
  const Call call("FindRoots");
  vec_zz_p roots;
  detail::assign(roots, core::find_roots(call.read(f), call.modulus, stream_word));
  return roots;
}

zz_p FindRoot(const zz_pX& f) {
  const Call call("FindRoot");
  return detail::residue(core::find_root(call.read(f), call.modulus, stream_word));
}

detail::Vec<detail::Pair<zz_p, long>> Roots(const zz_pX& f) {
  const Call call("Roots");
  const View polynomial = call.read(f);
  const auto as_vector = [](const core::Root* found, std::size_t count) {
    detail::Vec<detail::Pair<zz_p, long>> roots(detail::SizeTag{}, static_cast<long>(count));
    std::transform(found, found + count, roots.begin(), [](core::Root root) {
      return detail::Pair<zz_p, long>(detail::residue(root.value),
                                      static_cast<long>(root.multiplicity));
    });
    return roots;
  };
  core::Root few[core::most_few_roots];
  if (const auto count = core::try_few_roots(few, polynomial, call.modulus))
    return as_vector(few, *count);
  const std::vector<core::Root> found = core::all_roots(polynomial, call.modulus, stream_word);
  return as_vector(found.data(), found.size());
}

void SFCanZass1(vec_pair_zz_pX_long& parts, zz_pX& h, const zz_pX& f, long /*verbose*/) {
  const Call call("SFCanZass1");
  core::check_square_free(call.name, call.read(f), call.modulus);
  zz_pX frobenius = PowerXMod(zz_p::modulus(), f);
  parts = to_pairs(
      core::distinct_degree_factors(detail::words(f), detail::words(frobenius), call.modulus));
  h = std::move(frobenius);
}

void SFCanZass2(vec_zz_pX& factors, const vec_pair_zz_pX_long& parts, const zz_pX& h,
                long /*verbose*/) {
  vec_zz_pX all;
  for (const auto& [part, degree] : parts) all.append(EDF(part, h % part, degree));
  factors = std::move(all);
}

zz_pX mul(const vec_pair_zz_pX_long& factors) {
  const Call call("mul");
  core::Factors copies;
  for (const auto& [base, multiplicity] : factors) {
    call.require(multiplicity >= 0, "a multiplicity is negative");
    copies.push_back({core::to_poly(call.read(base)), detail::magnitude(multiplicity)});
  }
  return to_polynomial(core::expand(copies, call.modulus));
}

long DetIrredTest(const zz_pX& f) {
  const Call call("DetIrredTest");
  return core::is_irreducible(call.read(f), call.modulus, core::Candidate::likely) ? 1 : 0;
}

long IterIrredTest(const zz_pX& f) {
  const Call call("IterIrredTest");
  return core::is_irreducible(call.read(f), call.modulus) ? 1 : 0;
}

zz_pX BuildIrred_zz_pX(long n) {
  const Call call("BuildIrred");
  call.require(n > 0, "the degree is not positive");
  return to_polynomial(core::build_irreducible(call.length(n), call.modulus));
}

zz_pX detail::random_irreducible(const zz_pX& g, unsigned long (*random_word)()) {
  const Call call("BuildRandomIrred");
  return to_polynomial(core::random_irreducible(call.read(g), call.modulus, random_word));
}

long ComputeDegree(const zz_pX& h, const zz_pXModulus& F) {
  const Call call("ComputeDegree");
  const View frobenius = call.read(h);
  const core::PolyModulus& ring = ring_of(call, F);
  core::check_frobenius(call.name, frobenius, ring);
  const std::size_t degree = core::common_factor_degree(frobenius, ring);
  call.require(core::has_factors_of_degree(ring, frobenius, degree),
               "the polynomial is not a product of distinct factors of one degree");
  return static_cast<long>(degree);
}

zz_pX TraceMap(const zz_pX& a, long d, const zz_pXModulus& F, const zz_pX& h) {
  const Call call("TraceMap");
  const core::PolyModulus& ring = ring_of(call, F);
  const View element = call.read(a);
  const View frobenius = call.read(h);
  const core::Word count = read_count(call, d);
  return detail::new_polynomial(
      core::trace_map_length(element.size(), count, frobenius.size(), ring.degree()),
      [&](Span out) { core::trace_map(out, element, count, frobenius, ring); });
}

zz_pX PowerCompose(const zz_pX& h, long d, const zz_pXModulus& F) {
  const Call call("PowerCompose");
  const core::PolyModulus& ring = ring_of(call, F);
  const View frobenius = call.read(h);
  const core::Word count = read_count(call, d);
  return detail::new_polynomial(
      core::power_compose_length(frobenius.size(), count, ring.degree()),
      [&](Span out) { core::power_compose(out, frobenius, count, ring); });
}

}  // namespace kronpoly
