// What moves or compares coefficients. None of it needs a modulus.
#include <kronpoly/detail/list_io.h>

#include "classes/call.h"

namespace kronpoly {

using detail::Output;
using detail::Span;
using detail::View;
using detail::words;
using std::size_t;

namespace {

/// Programs that were compiled against the first release call this, so the library keeps a copy.
[[gnu::used]] long (*const exported_equality)(const zz_pX&, const zz_pX&) noexcept = operator==;

/// `places` is at most 2^63, so the length cannot wrap around.
void shift(const char* operation, zz_pX& x, View a, size_t places, bool up) {
  if (!up || a.empty()) return detail::assign(x, a.from(places));
  Output output(operation, x.rep, a.size() + places);
  const Span out = output.words();
  if (out.size() > 2 * detail::short_length) {
    std::copy_backward(a.begin(), a.end(), out.end());
    core::fill_zero(out.first(places));
  } else {
    for (size_t i = out.size(); i-- > 0;) out[i] = i < places ? 0 : a[i - places];
  }
  output.commit();
}

}  // namespace

Output::Room Output::find_room(const char* operation, const vec_zz_p& target, size_t size) {
  core::check_length(operation, size);
  const auto length = static_cast<long>(size);
  if (target.fixed_) {
    if (length != target.length_) fail_argument(operation, "the length is fixed");
    return {target.data_, 0};
  }
  const long capacity = target.grown_capacity(length);
  zz_p* const data = std::allocator<zz_p>().allocate(static_cast<size_t>(capacity));
  // Malloc takes an array of 32 MiB from the system each time. Smaller ones it may reuse.
  if (size >= size_t{1} << 22) core::prefer_huge_pages(data, size);
  return {data, capacity};
}

const zz_pX& zz_pX::zero() noexcept {
  // A union leaves its member alive, for the destructors of globals.
  static const union Lasting {
    constexpr Lasting() noexcept : zero() {}
    ~Lasting() {}  // NOLINT(modernize-use-equals-default): that one would be deleted
    zz_pX zero;
  } lasting;
  return lasting.zero;
}

bool detail::read_list(std::istream& in, void (*read_element)(void*), void* context) {
  return read_list(in, [=] { read_element(context); });
}

void SetCoeff(zz_pX& x, long i, detail::Scalar a) {
  const long length = x.rep.length();
  if (i < 0) detail::fail_index("SetCoeff", i, length);
  if (i < length) {
    x.rep.RawGet(i) = a;
    if (IsZero(x.rep.RawGet(length - 1)) != 0) x.normalize();
    return;
  }
  if (IsZero(a) != 0) return;
  Output output("SetCoeff", x.rep, static_cast<size_t>(i) + 1);
  const Span out = output.words();
  if (!output.in_place()) detail::copy_down(out.data(), words(x.rep));
  if (i > length) core::fill_zero(out.from(words(x.rep).size()));
  out.back() = detail::word(a);
  output.commit();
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
  Output output("reverse", x.rep, count);
  const Span out = output.words();
  if (core::overlap(out, present)) {
    detail::copy_down(out.data(), present);
    core::fill_zero(out.from(present.size()));
    std::reverse(out.begin(), out.end());
  } else {
    core::fill_zero(out.first(count - present.size()));
    std::reverse_copy(present.begin(), present.end(), out.end() - present.size());
  }
  output.commit_polynomial();
}

void reverse(zz_pX& x, const zz_pX& a, long high) {
  if (high < -1) detail::fail_argument("reverse", "the highest index is below -1");
  CopyReverse(x, a, 0, high);
}

void VectorCopy(vec_zz_p& x, const vec_zz_p& a, long n) {
  detail::check_length("VectorCopy", n);
  Output output("VectorCopy", x, static_cast<size_t>(n));
  const Span out = output.words();
  detail::copy_down(out.data(), words(a).first(out.size()));
  core::fill_zero(out.from(words(a).size()));
  output.commit();
}

}  // namespace kronpoly
