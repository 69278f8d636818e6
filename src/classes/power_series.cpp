#include <kronpoly/zz_pXSeries.h>

#include "classes/call.h"
#include "series/series.h"

namespace kronpoly {

using detail::assign;
using detail::Call;
using detail::View;
using detail::words;
using std::size_t;

namespace {

void store(const Call& call, zz_pX& x, const core::StridedPoly& value) {
  detail::Output output(call.name, x.rep, value.size());
  value.write(output.words());
  output.commit();
}

/// For a function that reads no more terms than it writes.
template <class Function>
void apply(const Call& call, Function function, zz_pX& x, const zz_pX& a, long m) {
  const size_t length = call.length(m);
  store(call, x, function(call.read(words(a).first(length)), length, call.modulus));
}

}  // namespace

void LogTrunc(zz_pX& x, const zz_pX& a, long m) {
  apply(Call("LogTrunc"), core::log_series, x, a, m);
}

void ExpTrunc(zz_pX& x, const zz_pX& a, long m) {
  apply(Call("ExpTrunc"), core::exp_series, x, a, m);
}

void RevertTrunc(zz_pX& x, const zz_pX& a, long m) {
  apply(Call("RevertTrunc"), core::revert_series, x, a, m);
}

void SqrtTrunc(zz_pX& x, const zz_pX& a, long m) {
  const Call call("SqrtTrunc");
  const size_t length = call.length(m);
  store(call, x, core::sqrt_series(call.read(words(a).first(2 * length)), length, call.modulus));
}

void PowerTrunc(zz_pX& x, const zz_pX& a, long e, long m) {
  const Call call("PowerTrunc");
  const size_t length = call.length(m);
  const View base = call.read(words(a).first(length));
  store(call, x, core::power_series(base, detail::magnitude(e), e < 0, length, call.modulus));
}

void CompTrunc(zz_pX& x, const zz_pX& g, const zz_pX& h, long m) {
  const Call call("CompTrunc");
  const size_t length = call.length(m);
  const View inner = call.read(words(h).first(length));
  const View outer = inner.empty() || inner[0] == 0 ? words(g).first(length) : words(g);
  store(call, x, core::compose_series(call.read(outer), inner, length, call.modulus));
}

void TaylorShift(zz_pX& x, const zz_pX& a, zz_p c) {
  const Call call("TaylorShift");
  assign(x, core::taylor_shift(call.read(a), call.read(c), call.modulus));
}

zz_p detail::series_coefficient(const zz_pX& a, const zz_pX& b, unsigned long k) {
  const Call call("SeriesCoeff");
  const size_t needed = std::min<size_t>(k, arrays::max_length) + 1;
  return residue(core::series_coefficient(call.read(words(a).first(needed)),
                                          call.read(words(b).first(needed)), k, call.modulus));
}

}  // namespace kronpoly
