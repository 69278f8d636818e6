// Vectors of zz_p, and conversions of whole vectors.
#pragma once

#include <kronpoly/basics/shared_names.h>
#include <kronpoly/basics/tools.h>
#include <kronpoly/zz_p/scalar.h>

namespace kronpoly {

using vec_zz_p = detail::Vec<zz_p>;

/// Both need equal lengths.
KRONPOLY_API void add(vec_zz_p& x, const vec_zz_p& a, const vec_zz_p& b);
KRONPOLY_API void sub(vec_zz_p& x, const vec_zz_p& a, const vec_zz_p& b);

KRONPOLY_API void negate(vec_zz_p& x, const vec_zz_p& a);
KRONPOLY_API void mul(vec_zz_p& x, const vec_zz_p& a, detail::Scalar b);
inline void mul(vec_zz_p& x, detail::Scalar a, const vec_zz_p& b) { mul(x, b, a); }

/// x = the sum of a[i] * b[i - offset], over the i where both exist.
KRONPOLY_API void InnerProduct(zz_p& x, const vec_zz_p& a, const vec_zz_p& b, long offset = 0);

/// x = a, cut short or padded with zeros to length n.
KRONPOLY_API void VectorCopy(vec_zz_p& x, const vec_zz_p& a, long n);

/// Keeps the length.
inline void clear(vec_zz_p& x) noexcept {
  for (zz_p& element : x) clear(element);
}

inline long IsZero(const vec_zz_p& a) noexcept {
  const zz_p* element = a.begin();
  while (element != a.end() && rep(*element) == 0) ++element;
  return static_cast<long>(element == a.end());
}

inline vec_zz_p VectorCopy(const vec_zz_p& a, long n) {
  return detail::made<vec_zz_p>([&](vec_zz_p& x) { VectorCopy(x, a, n); });
}
inline vec_zz_p operator+(const vec_zz_p& a, const vec_zz_p& b) {
  return detail::made<vec_zz_p>([&](vec_zz_p& x) { add(x, a, b); });
}
inline vec_zz_p operator-(const vec_zz_p& a, const vec_zz_p& b) {
  return detail::made<vec_zz_p>([&](vec_zz_p& x) { sub(x, a, b); });
}
inline vec_zz_p operator-(const vec_zz_p& a) {
  return detail::made<vec_zz_p>([&](vec_zz_p& x) { negate(x, a); });
}
inline vec_zz_p operator*(const vec_zz_p& a, detail::Scalar b) {
  return detail::made<vec_zz_p>([&](vec_zz_p& x) { mul(x, a, b); });
}
inline vec_zz_p operator*(detail::Scalar a, const vec_zz_p& b) { return b * a; }
inline zz_p operator*(const vec_zz_p& a, const vec_zz_p& b) {
  return detail::made<zz_p>([&](zz_p& x) { InnerProduct(x, a, b); });
}

inline vec_zz_p& operator+=(vec_zz_p& x, const vec_zz_p& a) { return add(x, x, a), x; }
inline vec_zz_p& operator-=(vec_zz_p& x, const vec_zz_p& a) { return sub(x, x, a), x; }
inline vec_zz_p& operator*=(vec_zz_p& x, detail::Scalar a) { return mul(x, x, a), x; }

// ---- Text

KRONPOLY_API std::istream& operator>>(std::istream& in, vec_zz_p& x);

/// Throws ParseError unless the whole text is one list of numbers.
KRONPOLY_API vec_zz_p parse_vec_zz_p(std::string_view text);
inline void conv(vec_zz_p& x, std::string_view text) { x = parse_vec_zz_p(text); }

#if defined(KRONPOLY_BESIDE_NTL)
/// NTL's reader, which would be chosen otherwise, knows no commas.
inline std::istream& operator>>(std::istream& in, Vec<zz_p>& x) {
  return in >> static_cast<vec_zz_p&>(x);
}
#endif

// ---- Conversions, element by element, among our vectors and NTL's

template <class To, class From, class = decltype(std::declval<To&>().elts()),
          class = decltype(std::declval<const From&>().elts())>
void conv(To& x, const From& a) {
  x.SetLength(a.length());
  for (long i = 0; i < a.length(); ++i) conv(x[i], a[i]);
}

/// conv<T>(a). The pack makes it yield to NTL's, which does the same.
template <class T, class... Source>
T conv(const Source&... a) {
  T x{};
  conv(x, a...);
  return x;
}

template <class Vector>
vec_zz_p to_vec_zz_p(const Vector& a) {
  return conv<vec_zz_p>(a);
}

#if defined(KRONPOLY_BESIDE_NTL)
inline Vec<NTL::ZZ> to_vec_ZZ(const vec_zz_p& a) { return conv<Vec<NTL::ZZ>>(a); }
#endif

/// One step of Chinese remaindering on a vector of NTL::ZZ: makes `a` agree with `residues` too,
/// with entries of least magnitude, and multiplies `product` by p. Returns whether `a` changed.
template <class Vector, class Zz, class = decltype(NumBytes(std::declval<Zz>()))>
long CRT(Vector& a, Zz& product, const vec_zz_p& residues) {
  if (a.length() != residues.length()) detail::fail_argument("CRT", "the lengths differ");
  // NTL would abort on a product that is no unit, so find that out first.
  static_cast<void>(inv(to_zz_p(product)));
  for (const zz_p residue : residues) static_cast<void>(detail::checked("CRT", residue));
  const Zz p(zz_p::modulus());
  long changed = 0;
  for (long i = 0; i < a.length(); ++i) {
    Zz so_far = product;
    changed |= CRT(a[i], so_far, Zz(rep(residues[i])), p);
  }
  product *= p;
  return changed;
}

}  // namespace kronpoly
