// zz_pX: its coefficients, comparison, rearrangement, conversions and text form.
#pragma once

#include <kronpoly/zz_p/random.h>

namespace kronpoly {

class zz_pXModulus;
class zz_pXMultiplier;

/// Makes `a` the coefficient of X^i. Needs i >= 0.
KRONPOLY_API void SetCoeff(zz_pX& x, long i, detail::Scalar a = detail::residue(1));

class KRONPOLY_API zz_pX {
 public:
  using coeff_type = zz_p;
  using modulus_type = zz_pXModulus;
  using multiplier_type = zz_pXMultiplier;
  using VectorBaseType = vec_zz_p;

  constexpr zz_pX() noexcept = default;
  explicit zz_pX(zz_p a) { *this = a; }
  explicit zz_pX(long a) { *this = a; }
  /// a * X^i.
  zz_pX(detail::MonoTag /*tag*/, long i, detail::Scalar a = detail::residue(1)) : zz_pX(i, a) {}
  zz_pX(long i, detail::Scalar a) { SetCoeff(*this, i, a); }
  /// Zero, with room for n coefficients.
  zz_pX(detail::SizeTag /*tag*/, long n) { rep.SetMaxLength(n); }

  zz_pX& operator=(zz_p a) {
    rep.SetLength(IsZero(a) != 0 ? 0 : 1);
    if (rep.length() != 0) rep[0] = a;
    return *this;
  }
  zz_pX& operator=(long a) {
    *this = detail::Scalar(a);
    return *this;
  }

  static const zz_pX& zero() noexcept;

  /// Needs 0 <= i < rep.length().
  zz_p& operator[](long i) { return rep[i]; }
  const zz_p& operator[](long i) const { return rep[i]; }

  void SetLength(long n) { rep.SetLength(n); }
  void SetMaxLength(long n) { rep.SetMaxLength(n); }
  void kill() { rep.kill(); }
  void swap(zz_pX& other) { rep.swap(other.rep); }
  /// Strips leading zeros.
  void normalize();

  /// The coefficients, constant term first.
  vec_zz_p rep;
};

using vec_zz_pX = detail::Vec<zz_pX>;

namespace detail {

template <>
struct Relocatable<zz_pX> : std::true_type {};

template <class Procedure>
zz_pX polynomial(const Procedure& procedure) {
  return made<zz_pX>(procedure);
}

}  // namespace detail

// ---- Coefficients

/// -1 for zero.
inline long deg(const zz_pX& a) noexcept {
  long degree = a.rep.length() - 1;
  while (degree >= 0 && rep(a.rep.RawGet(degree)) == 0) --degree;
  return degree;
}

inline void zz_pX::normalize() { rep.SetLength(deg(*this) + 1); }

/// Zero for any i out of range.
inline zz_p coeff(const zz_pX& a, long i) noexcept {
  return i < 0 || i >= a.rep.length() ? zz_p() : a.rep.RawGet(i);
}
inline void GetCoeff(zz_p& x, const zz_pX& a, long i) noexcept { x = coeff(a, i); }
inline zz_p LeadCoeff(const zz_pX& a) noexcept { return coeff(a, deg(a)); }
inline zz_p ConstTerm(const zz_pX& a) noexcept { return coeff(a, 0); }

inline void clear(zz_pX& x) { x.SetLength(0); }
inline void set(zz_pX& x) { x = detail::residue(1); }
inline void SetX(zz_pX& x) {
  clear(x);
  SetCoeff(x, 1);
}
inline void swap(zz_pX& x, zz_pX& y) { x.swap(y); }

inline void VectorCopy(vec_zz_p& x, const zz_pX& a, long n) { VectorCopy(x, a.rep, n); }
inline vec_zz_p VectorCopy(const zz_pX& a, long n) { return VectorCopy(a.rep, n); }

inline namespace KRONPOLY_RANDOM_SOURCE {
/// Of degree below n.
inline void random(zz_pX& x, long n) {
  random(x.rep, n);
  x.normalize();
}
inline zz_pX random_zz_pX(long n) {
  return detail::polynomial([&](zz_pX& x) { random(x, n); });
}
}  // namespace KRONPOLY_RANDOM_SOURCE

// ---- Comparison

KRONPOLY_API inline long operator==(const zz_pX& a, const zz_pX& b) noexcept {
  const long degree = deg(a);
  if (degree != deg(b)) return 0;
  constexpr long longest_loop = 4;  // most unequal polynomials differ by then
  for (long i = 0; i <= degree; ++i) {
    if (rep(a.rep.RawGet(i)) != rep(b.rep.RawGet(i))) return 0;
    if (i != longest_loop) continue;
    return __builtin_memcmp(a.rep.elts(), b.rep.elts(), sizeof(zz_p) * (degree + 1UL)) == 0;
  }
  return 1;
}
inline long operator==(const zz_pX& a, detail::Scalar b) noexcept {
  return deg(a) <= 0 && rep(ConstTerm(a)) == rep(b);
}
inline long operator==(detail::Scalar a, const zz_pX& b) noexcept { return b == a; }
inline long operator!=(const zz_pX& a, const zz_pX& b) noexcept { return 1 - (a == b); }
inline long operator!=(const zz_pX& a, detail::Scalar b) noexcept { return 1 - (a == b); }
inline long operator!=(detail::Scalar a, const zz_pX& b) noexcept { return 1 - (b == a); }

inline long IsZero(const zz_pX& a) noexcept { return deg(a) < 0; }
inline long IsOne(const zz_pX& a) noexcept { return a == detail::residue(1); }
inline long IsX(const zz_pX& a) noexcept {
  return deg(a) == 1 && rep(coeff(a, 1)) == 1 && rep(coeff(a, 0)) == 0;
}

// ---- Rearrangement. A negative shift goes the other way.

KRONPOLY_API void LeftShift(zz_pX& x, const zz_pX& a, long n);
KRONPOLY_API void RightShift(zz_pX& x, const zz_pX& a, long n);

/// x = a mod X^n. Needs n >= 0.
KRONPOLY_API void trunc(zz_pX& x, const zz_pX& a, long n);

/// x = a[high] + a[high - 1] X + ... + a[low] X^(high - low), with zeros outside of a.
KRONPOLY_API void CopyReverse(zz_pX& x, const zz_pX& a, long low, long high);
/// The same for low = 0. Needs high >= -1.
KRONPOLY_API void reverse(zz_pX& x, const zz_pX& a, long high);
inline void reverse(zz_pX& x, const zz_pX& a) { reverse(x, a, deg(a)); }

inline zz_pX LeftShift(const zz_pX& a, long n) {
  return detail::polynomial([&](zz_pX& x) { LeftShift(x, a, n); });
}
inline zz_pX RightShift(const zz_pX& a, long n) {
  return detail::polynomial([&](zz_pX& x) { RightShift(x, a, n); });
}
inline zz_pX trunc(const zz_pX& a, long n) {
  return detail::polynomial([&](zz_pX& x) { trunc(x, a, n); });
}
inline zz_pX reverse(const zz_pX& a, long high) {
  return detail::polynomial([&](zz_pX& x) { reverse(x, a, high); });
}
inline zz_pX reverse(const zz_pX& a) { return reverse(a, deg(a)); }

inline zz_pX operator<<(const zz_pX& a, long n) { return LeftShift(a, n); }
inline zz_pX operator>>(const zz_pX& a, long n) { return RightShift(a, n); }
inline zz_pX& operator<<=(zz_pX& x, long n) { return LeftShift(x, x, n), x; }
inline zz_pX& operator>>=(zz_pX& x, long n) { return RightShift(x, x, n), x; }

// ---- Text: the list of coefficients, constant term first

KRONPOLY_API std::ostream& operator<<(std::ostream& out, const zz_pX& a);
KRONPOLY_API std::istream& operator>>(std::istream& in, zz_pX& x);

/// Throws ParseError unless the whole text is one polynomial.
KRONPOLY_API zz_pX parse_zz_pX(std::string_view text);

#if defined(KRONPOLY_BESIDE_NTL)
inline std::istream& operator>>(std::istream& in, Vec<zz_pX>& x) {
  return in >> static_cast<vec_zz_pX&>(x);
}
#endif

// ---- Conversions

inline void conv(zz_pX& x, long a) { x = a; }
inline void conv(zz_pX& x, zz_p a) { x = a; }
inline void conv(zz_pX& x, const detail::BigInteger& a) { x = to_zz_p(a); }
inline void conv(zz_pX& x, std::string_view text) { x = parse_zz_pX(text); }
inline void conv(zz_pX& x, const zz_pX& a) { x = a; }
inline void conv(vec_zz_p& x, const zz_pX& a) { VectorCopy(x, a, deg(a) + 1); }
inline void conv(zz_pX& x, const vec_zz_p& a) {
  x.rep = a;
  x.normalize();
}

template <class Source>
zz_pX to_zz_pX(const Source& a) {
  return conv<zz_pX>(a);
}

}  // namespace kronpoly
