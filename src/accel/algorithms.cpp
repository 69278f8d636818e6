// Division, series, gcd, points, and arithmetic modulo f on zz_pX.
#include <kronpoly/ntl.h>

#include <vector>

#include "accel/replacements.h"
#include "ntl/calls.h"

namespace kronpoly::accel {
namespace {

using core::into;
using core::ntl_call;
using core::View;
using core::words_of;
namespace prepared = bridge::prepared;

/// Operands of a lower degree, and fewer points, are left to NTL: it has less to set up.
constexpr long least_degree = 2;
constexpr long least_points = 4;

/// A quotient that is zero costs NTL only a copy.
bool suits_division(const zz_pX& a, const zz_pX& b) {
  return deg(b) >= least_degree && deg(a) >= deg(b) && are_normal(a, b);
}

/// NTL refuses operands that are not reduced.
template <class... Poly>
bool are_residues(const zz_pX& f, const Poly&... operands) {
  return deg(f) >= least_degree && ((deg(operands) < deg(f)) && ...) && are_normal(f, operands...);
}

bool suits_euclid(const zz_pX& a, const zz_pX& b) {
  return std::min(deg(a), deg(b)) >= least_degree && are_normal(a, b);
}

/// `powers` are h^0, ..., h^count. A table that was built for a longer modulus is left to NTL.
bool take_composition(zz_pX& x, const zz_pX& g, const std::vector<View>& powers,
                      const zz_pXModulus& F) {
  const auto fits = [&](View power) { return static_cast<long>(power.size()) <= F.n; };
  const bool suitable = deg(g) > 0 && are_normal(g) && are_residues(F) && powers.size() > 1 &&
                        std::all_of(powers.begin(), powers.end(), fits);
  return take_if(suitable, [&] {
    prepared::compose_by_table(ntl_call("CompMod"), into(x), words_of(g), powers.data(),
                               powers.size() - 1, words_of(F.f));
  });
}

}  // namespace

bool try_div_rem(zz_pX& q, zz_pX& r, const zz_pX& a, const zz_pX& b) {
  return take_if(suits_division(a, b), [&] { ntl::DivRem(q, r, a, b); });
}

bool try_quotient(zz_pX& q, const zz_pX& a, const zz_pX& b) {
  return take_if(suits_division(a, b), [&] { ntl::div(q, a, b); });
}

bool try_remainder(zz_pX& r, const zz_pX& a, const zz_pX& b) {
  return take_if(suits_division(a, b), [&] { ntl::rem(r, a, b); });
}

bool try_invert_series(zz_pX& x, const zz_pX& a, long n) {
  return take_if(n > least_degree && deg(a) > 0 && are_normal(a), [&] { ntl::InvTrunc(x, a, n); });
}

bool try_gcd(zz_pX& d, const zz_pX& a, const zz_pX& b) {
  return take_if(suits_euclid(a, b), [&] { ntl::GCD(d, a, b); });
}

bool try_xgcd(zz_pX& d, zz_pX& s, zz_pX& t, const zz_pX& a, const zz_pX& b) {
  return take_if(suits_euclid(a, b), [&] { ntl::XGCD(d, s, t, a, b); });
}

bool try_mul_mod(zz_pX& x, const zz_pX& a, const zz_pX& b, const zz_pX& f) {
  return take_if(are_residues(f, a, b), [&] { ntl::MulMod(x, a, b, f); });
}

bool try_sqr_mod(zz_pX& x, const zz_pX& a, const zz_pX& f) { return try_mul_mod(x, a, a, f); }

bool try_evaluate(Vec<zz_p>& values, const zz_pX& f, const Vec<zz_p>& points) {
  return take_if(points.length() >= least_points && deg(f) >= least_degree, [&] {
    bridge::evaluate(ntl_call("eval"), into(values), words_of(f), words_of(points));
  });
}

bool try_interpolate(zz_pX& f, const Vec<zz_p>& points, const Vec<zz_p>& values) {
  return take_if(points.length() >= least_points, [&] {
    bridge::interpolate(ntl_call("interpolate"), into(f), words_of(points), words_of(values));
  });
}

bool try_from_roots(zz_pX& f, const Vec<zz_p>& roots) {
  return take_if(roots.length() >= least_points,
                 [&] { bridge::from_roots(ntl_call("BuildFromRoots"), into(f), words_of(roots)); });
}

bool try_prepared_div_rem(zz_pX& q, zz_pX& r, const zz_pX& a, const zz_pXModulus& F) {
  return take_if(suits_division(a, F), [&] { ntl::DivRem(q, r, a, F); });
}

bool try_prepared_quotient(zz_pX& q, const zz_pX& a, const zz_pXModulus& F) {
  return take_if(suits_division(a, F), [&] { ntl::div(q, a, F); });
}

bool try_prepared_remainder(zz_pX& r, const zz_pX& a, const zz_pXModulus& F) {
  return take_if(suits_division(a, F), [&] { ntl::rem(r, a, F); });
}

bool try_prepared_mul(zz_pX& x, const zz_pX& a, const zz_pX& b, const zz_pXModulus& F) {
  return take_if(are_residues(F, a, b), [&] { ntl::MulMod(x, a, b, F); });
}

bool try_prepared_sqr(zz_pX& x, const zz_pX& a, const zz_pXModulus& F) {
  return try_prepared_mul(x, a, a, F);
}

bool try_mul_by_fixed(zz_pX& x, const zz_pX& a, const zz_pXMultiplier& B, const zz_pXModulus& F) {
  // Where NTL has prepared nothing, programs build multipliers freely and use them once.
  if (B.UseFFT == 0) return try_prepared_mul(x, a, B.b, F);
  return take_if(are_residues(F, a, B.b), [&] { ntl::MulMod(x, a, B, F); });
}

bool try_mul_transposed(Vec<zz_p>& x, const Vec<zz_p>& form, const zz_pXMultiplier& B,
                        const zz_pXModulus& F) {
  const auto stripped = [&](View words) { into(x)(normalised(words)); };
  return take_if(are_residues(F, B.b), [&] {
    prepared::mul_transposed(ntl_call("UpdateMap"), stripped, words_of(form), words_of(B.b),
                             words_of(F.f));
  });
}

// For a negative exponent, NTL inverts the power and we the base. Under a composite modulus, only
// one of the two may fail.
bool try_power(zz_pX& x, const zz_pX& a, const ZZ& e, const zz_pXModulus& F) {
  return take_if(e > 0 && are_residues(F, a), [&] { ntl::PowerMod(x, a, e, F); });
}

bool try_power_of_x(zz_pX& x, const ZZ& e, const zz_pXModulus& F) {
  return are_residues(F) && try_power(x, zz_pX(NTL::INIT_MONO, 1), e, F);
}

bool try_compose(zz_pX& x, const zz_pX& g, const zz_pX& h, const zz_pXModulus& F) {
  return take_if(are_normal(g) && are_residues(F, h), [&] { ntl::CompMod(x, g, h, F); });
}

bool try_compose_by_powers(zz_pX& x, const zz_pX& g, const zz_pXArgument& H,
                           const zz_pXModulus& F) {
  std::vector<View> powers;
  powers.reserve(static_cast<size_t>(H.H.length()));
  for (const zz_pX& power : H.H) powers.push_back(words_of(power.rep));
  return take_composition(x, g, powers, F);
}

bool try_compose_by_matrix(zz_pX& x, const zz_pX& g, const zz_pXNewArgument& H,
                           const zz_pXModulus& F) {
  std::vector<View> powers;
  powers.reserve(static_cast<size_t>(H.mat.NumRows()) + 1);
  for (long i = 0; i < H.mat.NumRows(); ++i) powers.push_back(words_of(H.mat[i]));
  powers.push_back(words_of(H.poly.rep));
  return take_composition(x, g, powers, F);
}

bool try_project_powers(Vec<zz_p>& x, const Vec<zz_p>& form, long count, const zz_pX& h,
                        const zz_pXModulus& F) {
  return take_if(count > 0 && form.length() <= F.n && are_residues(F, h), [&] {
    prepared::project_powers(ntl_call("ProjectPowers"), into(x), words_of(form),
                             static_cast<size_t>(count), words_of(h), words_of(F.f));
  });
}

}  // namespace kronpoly::accel
