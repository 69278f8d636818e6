#include "classes/division.h"

#include "poly/gcd.h"
#include "poly/known_prime.h"
#include "poly/recurrence.h"
#include "quotient/composite.h"

namespace kronpoly {

using detail::Call;
using detail::compute;
using detail::Output;
using detail::PendingResult;
using detail::Span;
using detail::View;
using std::size_t;

namespace {

[[gnu::always_inline]] inline View nonzero_divisor(const Call& call, const zz_pX& b) {
  const View divisor = detail::words(b);
  if (divisor.empty()) core::fail<std::domain_error>(call.name, "division by zero");
  return divisor;
}

[[gnu::always_inline]] inline View read_divisor(const Call& call, const zz_pX& b, View dividend) {
  return read_if_reached(call, nonzero_divisor(call, b), dividend.size());
}

/// Whether b divides a. Only then is *q set, if there is one.
bool divides(zz_pX* q, const zz_pX& a, const zz_pX& b) {
  const Call call("divide");
  const View f = detail::words(a);
  const View g = detail::words(b);
  if (f.empty() && q != nullptr) clear(*q);
  if (f.empty() || g.empty()) return f.empty();
  if (f.size() < g.size()) {
    // A leading coefficient that is no unit would let b have shorter multiples.
    const detail::Word lead = call.read(g.from(g.size() - 1))[0];
    if (lead != 1 && !core::is_known_prime(call.modulus))
      core::invert(lead, call.modulus, call.name);
    return false;
  }
  core::Workspace workspace;
  const Span quotient =
      workspace.take(q == nullptr ? 0 : core::quotient_length(f.size(), g.size()));
  const Span remainder = workspace.take(g.size() - 1);
  core::div_rem(quotient, remainder, call.read(f), call.read(g), call.modulus);
  if (!core::normalised(remainder).empty()) return false;
  if (q != nullptr) detail::assign(*q, quotient);
  return true;
}

/// Whether V is short enough already. M is then the identity, and no coefficient is read.
bool needs_no_step(zz_pXMatrix& M, const zz_pX& U, const zz_pX& V, long drop) {
  if (deg(V) >= 0 && deg(V) > deg(U) - std::max(drop, 0L)) return false;
  const detail::Word one = 1;
  commit_all(PendingResult(M(0, 0), {&one, 1}), PendingResult(M(0, 1), {}),
             PendingResult(M(1, 0), {}), PendingResult(M(1, 1), {&one, 1}));
  return true;
}

/// Returns the matrix, and leaves the last two remainders in u and v.
zz_pXMatrix reduce_pair(const Call& call, core::Poly& u, core::Poly& v, long drop) {
  const core::PolyMatrix steps =
      core::half_gcd(u, v, detail::magnitude(std::max(drop, 0L)), call.modulus);
  zz_pXMatrix matrix;
  for (const long i : {0, 1}) {
    for (const long j : {0, 1}) detail::assign(matrix(i, j), steps.entry[i][j]);
  }
  return matrix;
}

[[gnu::noinline]] void divide_with_remainder(zz_pX& q, zz_pX& r, const zz_pX& a, const zz_pX& b) {
  const Call call("DivRem");
  const View f = call.read(a);
  const View g = read_divisor(call, b, f);
  store_division(call, q, r, f, g.size(), [&](Span quotient, Span remainder) {
    core::div_rem(quotient, remainder, f, g, call.modulus);
  });
}

}  // namespace

void DivRem(zz_pX& q, zz_pX& r, const zz_pX& a, const zz_pX& b) {
  const Call call("DivRem");
  const View f = detail::words(a.rep);
  const View g = detail::words(b.rep);
  // A short division whose results have their room goes straight there.
  const size_t length = f.size() + 1 - g.size();
  if (!core::is_short_division(f.size(), g.size()) || f.back() == 0 || g.back() == 0 || &q == &a ||
      &q == &r || !Output::fits(q.rep, length) || !Output::fits(r.rep, g.size() - 1)) {
    return divide_with_remainder(q, r, a, b);
  }
  (void)call.read(f);
  const detail::Word inverse = core::inverse_of_lead(call.read(g), call.modulus);
  core::divide_by_recurrence(Output::storage(q.rep), Output::storage(r.rep), f, g, inverse,
                             call.modulus);
  Output::set_polynomial_length(q.rep, length);
  Output::set_polynomial_length(r.rep, g.size() - 1);
}

void div(zz_pX& q, const zz_pX& a, const zz_pX& b) {
  const Call call("div");
  const View f = detail::words(a);
  const View g = nonzero_divisor(call, b);
  const size_t length = core::quotient_length(f.size(), g.size());
  if (length == 0) return clear(q);
  check_top(call, f, length);
  check_top(call, g, length);
  compute(q, length, [&](Span out) { core::div_rem(out, {}, f, g, call.modulus); });
}

void div(zz_pX& q, const zz_pX& a, detail::Scalar b) { mul(q, a, detail::residue(1) / b); }

void rem(zz_pX& r, const zz_pX& a, const zz_pX& b) {
  const Call call("rem");
  const View f = call.read(a);
  const View g = read_divisor(call, b, f);
  if (f.size() < g.size()) return detail::assign(r, f);
  compute(r, g.size() - 1, [&](Span out) { core::div_rem({}, out, f, g, call.modulus); });
}

long divide(zz_pX& q, const zz_pX& a, const zz_pX& b) { return divides(&q, a, b) ? 1 : 0; }

long divide(const zz_pX& a, const zz_pX& b) { return divides(nullptr, a, b) ? 1 : 0; }

void MakeMonic(zz_pX& x) {
  const Call call("MakeMonic");
  Output output(call.name, x.rep, call.read(x).size());
  core::make_monic(output.words(), call.modulus);
  output.commit();
}

void GCD(zz_pX& d, const zz_pX& a, const zz_pX& b) {
  const Call call("GCD");
  const View f = call.read(a);
  const View g = call.read(b);
  core::Workspace workspace;
  const Span out = workspace.take(std::max(f.size(), g.size()));
  detail::assign(d, out.first(core::gcd(out, f, g, call.modulus)));
}

void XGCD(zz_pX& d, zz_pX& s, zz_pX& t, const zz_pX& a, const zz_pX& b) {
  const Call call("XGCD");
  call.require(&d != &s && &d != &t && &s != &t, "two of the results are the same object");
  const View f = call.read(a);
  const View g = call.read(b);
  const size_t room = std::max({f.size(), g.size(), size_t{1}});
  core::Workspace workspace;
  const Span divisor = workspace.take(room);
  const Span f_cofactor = workspace.take(room);
  const Span g_cofactor = workspace.take(room);
  const core::BezoutLengths lengths =
      core::xgcd(divisor, f_cofactor, g_cofactor, f, g, call.modulus);
  commit_all(PendingResult(d, divisor.first(lengths.d)),
             PendingResult(s, f_cofactor.first(lengths.s)),
             PendingResult(t, g_cofactor.first(lengths.t)));
}

zz_p resultant(const zz_pX& a, const zz_pX& b) {
  const Call call("resultant");
  return detail::residue(core::composite::resultant(call.read(a), call.read(b), call.modulus));
}

void HalfGCD(zz_pXMatrix& M, const zz_pX& U, const zz_pX& V, long drop) {
  const Call call("HalfGCD");
  if (needs_no_step(M, U, V, drop)) return;
  core::Poly u = core::to_poly(call.read(U));
  core::Poly v = core::to_poly(call.read(V));
  M = reduce_pair(call, u, v, drop);
}

void XHalfGCD(zz_pXMatrix& M, zz_pX& U, zz_pX& V, long drop) {
  const Call call("XHalfGCD");
  call.require(&U != &V, "U and V are the same object");
  if (needs_no_step(M, U, V, drop)) return;
  core::Poly u = core::to_poly(call.read(U));
  core::Poly v = core::to_poly(call.read(V));
  zz_pXMatrix matrix = reduce_pair(call, u, v, drop);
  commit_all(PendingResult(U, u), PendingResult(V, v));
  M = std::move(matrix);
}

}  // namespace kronpoly
