// What moves or compares coefficients. None of it needs a modulus.
#include "classes/face.h"

namespace kronpoly {

using detail::Output;
using detail::Span;
using detail::View;
using detail::words;
using std::size_t;

namespace {

/// `places` is at most 2^63, so the length cannot wrap around.
void shift(const char* operation, zz_pX& x, View a, size_t places, bool up) {
  if (!up || a.empty()) return detail::assign(x, a.from(places));
  Output output(operation, x.rep, a.size() + places);
  const Span out = output.words();
  std::copy_backward(a.begin(), a.end(), out.end());
  core::fill_zero(out.first(places));
  output.commit();
}

}  // namespace

const zz_pX& zz_pX::zero() noexcept {
  static const zz_pX zero;
  return zero;
}

void SetCoeff(zz_pX& x, long i, detail::Scalar a) {
  const long length = x.rep.length();
  if (i < 0) detail::fail_index("SetCoeff", i, length);
  if (i >= length) {
    if (IsZero(a) != 0) return;
    core::check_length("SetCoeff", static_cast<size_t>(i) + 1);
    x.SetLength(i + 1);
    std::fill(x.rep.begin() + length, x.rep.end(), zz_p());
  }
  x.rep.RawGet(i) = a;
  x.normalize();
}

long operator==(const zz_pX& a, const zz_pX& b) noexcept {
  const View f = words(a);
  const View g = words(b);
  return std::equal(f.begin(), f.end(), g.begin(), g.end()) ? 1 : 0;
}

void LeftShift(zz_pX& x, const zz_pX& a, long n) {
  shift("LeftShift", x, words(a), detail::magnitude(n), n > 0);
}

void RightShift(zz_pX& x, const zz_pX& a, long n) {
  shift("RightShift", x, words(a), detail::magnitude(n), n < 0);
}

void trunc(zz_pX& x, const zz_pX& a, long n) {
  if (n < 0) detail::fail_length("trunc", n);
  detail::assign(x, words(a.rep).first(static_cast<size_t>(n)));
}

void CopyReverse(zz_pX& x, const zz_pX& a, long low, long high) {
  if (high < low || high < 0) return clear(x);
  const auto first = static_cast<size_t>(std::max(low, 0L));
  const size_t count = static_cast<size_t>(high) + 1 - first;
  const View present = words(a).slice(first, count);
  if (core::normalised(present).empty()) return clear(x);
  core::check_length("reverse", count);
  detail::compute(x, count, [&](Span out) {
    core::fill_zero(out.first(count - present.size()));
    core::copy_reversed(out.from(count - present.size()), present);
  });
}

void reverse(zz_pX& x, const zz_pX& a, long high) {
  if (high < -1) detail::fail_argument("reverse", "the highest index is below -1");
  CopyReverse(x, a, 0, high);
}

void VectorCopy(vec_zz_p& x, const vec_zz_p& a, long n) {
  detail::check_length("VectorCopy", n);
  Output output("VectorCopy", x, static_cast<size_t>(n));
  const Span out = output.words();
  if (out.data() == words(a).data()) {
    core::fill_zero(out.from(words(a).size()));
  } else {
    core::copy_padded(out, words(a));
  }
  output.commit();
}

}  // namespace kronpoly
