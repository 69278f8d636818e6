// Arithmetic modulo a polynomial f of positive degree whose leading coefficient is a unit.
// Operands may have any degree.
#pragma once

#include <kronpoly/zz_pX/polynomial.h>

#include <memory>

namespace kronpoly {

namespace detail {
struct ModulusState;
struct MultiplierState;
}  // namespace detail

/// f, with the work done that all arithmetic modulo f shares. Copies are cheap, and threads may
/// use one object together. Using it under another zz_p modulus throws.
class KRONPOLY_API zz_pXModulus {
 public:
  zz_pXModulus() = default;
  zz_pXModulus(const zz_pX& polynomial);

  operator const zz_pX&() const noexcept { return f; }
  [[nodiscard]] const zz_pX& val() const noexcept { return f; }

  /// For reading only. n = deg(f).
  zz_pX f;
  long n = -1;

 private:
  friend struct detail::ModulusState;
  std::shared_ptr<const detail::ModulusState> state_;
};

/// A factor b, with the work done that all products by b modulo F share.
class KRONPOLY_API zz_pXMultiplier {
 public:
  zz_pXMultiplier() = default;
  zz_pXMultiplier(const zz_pX& factor, const zz_pXModulus& F);

  operator const zz_pX&() const noexcept { return b; }
  [[nodiscard]] const zz_pX& val() const noexcept { return b; }

  /// For reading only.
  zz_pX b;

 private:
  friend struct detail::MultiplierState;
  std::shared_ptr<const detail::MultiplierState> state_;
};

inline void build(zz_pXModulus& F, const zz_pX& f) { F = zz_pXModulus(f); }
KRONPOLY_API void build(zz_pXMultiplier& B, const zz_pX& b, const zz_pXModulus& F);
inline long deg(const zz_pXModulus& F) noexcept { return F.n; }

// ---- Division

KRONPOLY_API void DivRem(zz_pX& q, zz_pX& r, const zz_pX& a, const zz_pXModulus& F);
KRONPOLY_API void div(zz_pX& q, const zz_pX& a, const zz_pXModulus& F);
KRONPOLY_API void rem(zz_pX& r, const zz_pX& a, const zz_pXModulus& F);
inline void rem21(zz_pX& r, const zz_pX& a, const zz_pXModulus& F) { rem(r, a, F); }

inline zz_pX operator/(const zz_pX& a, const zz_pXModulus& F) {
  return detail::polynomial([&](zz_pX& x) { div(x, a, F); });
}
inline zz_pX operator%(const zz_pX& a, const zz_pXModulus& F) {
  return detail::polynomial([&](zz_pX& x) { rem(x, a, F); });
}
inline zz_pX& operator/=(zz_pX& x, const zz_pXModulus& F) { return div(x, x, F), x; }
inline zz_pX& operator%=(zz_pX& x, const zz_pXModulus& F) { return rem(x, x, F), x; }

// ---- Products

KRONPOLY_API void MulMod(zz_pX& x, const zz_pX& a, const zz_pX& b, const zz_pX& f);
KRONPOLY_API void MulMod(zz_pX& x, const zz_pX& a, const zz_pX& b, const zz_pXModulus& F);
KRONPOLY_API void MulMod(zz_pX& x, const zz_pX& a, const zz_pXMultiplier& B, const zz_pXModulus& F);
KRONPOLY_API void MulByXMod(zz_pX& x, const zz_pX& a, const zz_pX& f);
inline void MulMod(zz_pX& x, const zz_pX& a, const zz_pXMultiplier& B, const zz_pX& f) {
  MulMod(x, a, B.val(), f);
}
inline void SqrMod(zz_pX& x, const zz_pX& a, const zz_pX& f) { MulMod(x, a, a, f); }
inline void SqrMod(zz_pX& x, const zz_pX& a, const zz_pXModulus& F) { MulMod(x, a, a, F); }

inline zz_pX MulMod(const zz_pX& a, const zz_pX& b, const zz_pX& f) {
  return detail::polynomial([&](zz_pX& x) { MulMod(x, a, b, f); });
}
inline zz_pX MulMod(const zz_pX& a, const zz_pX& b, const zz_pXModulus& F) {
  return detail::polynomial([&](zz_pX& x) { MulMod(x, a, b, F); });
}
inline zz_pX MulMod(const zz_pX& a, const zz_pXMultiplier& B, const zz_pXModulus& F) {
  return detail::polynomial([&](zz_pX& x) { MulMod(x, a, B, F); });
}
inline zz_pX MulMod(const zz_pX& a, const zz_pXMultiplier& B, const zz_pX& f) {
  return MulMod(a, B.val(), f);
}
inline zz_pX MulByXMod(const zz_pX& a, const zz_pX& f) {
  return detail::polynomial([&](zz_pX& x) { MulByXMod(x, a, f); });
}
inline zz_pX SqrMod(const zz_pX& a, const zz_pX& f) { return MulMod(a, a, f); }
inline zz_pX SqrMod(const zz_pX& a, const zz_pXModulus& F) { return MulMod(a, a, F); }

// ---- Inverses

/// Under any modulus. Throws std::domain_error if there is none.
KRONPOLY_API void InvMod(zz_pX& x, const zz_pX& a, const zz_pX& f);
inline zz_pX InvMod(const zz_pX& a, const zz_pX& f) {
  return detail::polynomial([&](zz_pX& x) { InvMod(x, a, f); });
}

/// Gives 0 and x = 1/a, or 1 and x = GCD(a, f). Where a composite modulus leaves no gcd, x is the
/// gcd modulo one of its primes.
KRONPOLY_API long InvModStatus(zz_pX& x, const zz_pX& a, const zz_pX& f);

// ---- Powers of a, X and X + a. The exponent may be negative.

KRONPOLY_API zz_pX PowerMod(const zz_pX& a, long e, const zz_pXModulus& F);
KRONPOLY_API zz_pX PowerMod(const zz_pX& a, const detail::BigInteger& e, const zz_pXModulus& F);
KRONPOLY_API zz_pX PowerXPlusAMod(zz_p a, long e, const zz_pXModulus& F);
KRONPOLY_API zz_pX PowerXPlusAMod(zz_p a, const detail::BigInteger& e, const zz_pXModulus& F);
inline zz_pX PowerXMod(long e, const zz_pXModulus& F) { return PowerXPlusAMod(zz_p(), e, F); }
inline zz_pX PowerXMod(const detail::BigInteger& e, const zz_pXModulus& F) {
  return PowerXPlusAMod(zz_p(), e, F);
}

template <class Exponent>
void PowerMod(zz_pX& x, const zz_pX& a, const Exponent& e, const zz_pXModulus& F) {
  x = PowerMod(a, e, F);
}
template <class Exponent>
void PowerXMod(zz_pX& x, const Exponent& e, const zz_pXModulus& F) {
  x = PowerXMod(e, F);
}
template <class Exponent>
void PowerXPlusAMod(zz_pX& x, zz_p a, const Exponent& e, const zz_pXModulus& F) {
  x = PowerXPlusAMod(a, e, F);
}

}  // namespace kronpoly
