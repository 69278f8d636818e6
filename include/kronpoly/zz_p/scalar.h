// zz_p: an integer modulo the calling thread's modulus 2 <= p < 2^63.
#pragma once

#include <kronpoly/detail/big_integer.h>
#include <kronpoly/zz_p/context.h>

#include <iosfwd>
#include <string_view>

namespace kronpoly {

class zz_pX;

class zz_p {
 public:
  using rep_type = long;
  using context_type = zz_pContext;
  using bak_type = zz_pBak;
  using push_type = zz_pPush;
  using poly_type = zz_pX;

  constexpr zz_p() noexcept = default;
  explicit zz_p(long a) : _zz_p__rep(detail::reduce(a, detail::current_modulus.get("zz_p"))) {}
  /// Takes a residue as it is.
  constexpr zz_p(long a, detail::LoopHoleTag /*tag*/) noexcept : _zz_p__rep(a) {}
  constexpr zz_p(detail::AllocTag /*tag*/) noexcept {}
  constexpr zz_p(detail::NoAllocTag /*tag*/) noexcept {}

  zz_p& operator=(long a) {
    _zz_p__rep = zz_p(a)._zz_p__rep;
    return *this;
  }

  static void init(long p, long /*maxroot*/ = 0) { zz_pContext(p).restore(); }
  static void FFTInit(long index) { zz_pContext(detail::FftTag{}, index).restore(); }
  static void UserFFTInit(long p) { zz_pContext(detail::UserFftTag{}, p).restore(); }

  static long modulus() {
    return static_cast<long>(detail::current_modulus.get("zz_p::modulus").value());
  }
  static detail::PreparedModulus ModulusInverse() noexcept { return detail::current_modulus; }
  /// Whether the modulus was set as an FFT prime.
  static bool IsFFTPrime() noexcept { return detail::current_modulus.for_fft(); }
  static constexpr zz_p zero() noexcept { return {}; }
  static constexpr long storage() noexcept { return sizeof(long); }

  long& LoopHole() noexcept { return _zz_p__rep; }
  void allocate() const noexcept {}

  long _zz_p__rep = 0;  // NOLINT(bugprone-reserved-identifier): programs use NTL's name
};

constexpr long rep(zz_p a) noexcept { return a._zz_p__rep; }

namespace detail {

constexpr zz_p residue(Word a) noexcept { return {static_cast<long>(a), LoopHoleTag{}}; }
constexpr Word word(zz_p a) noexcept { return static_cast<Word>(rep(a)); }

/// Throws unless `a` is a residue of the current modulus.
inline Word checked(const char* operation, zz_p a) {
  return current_modulus.checked(operation, rep(a));
}

/// An argument that may be a zz_p or a long.
class Scalar : public zz_p {
 public:
  constexpr Scalar(zz_p a) noexcept : zz_p(a) {}
  /// Zero needs no modulus.
  Scalar(long a) : zz_p(a == 0 ? zz_p() : zz_p(a)) {}
};

/// The functional form of a procedure: what it writes to a new object.
template <class Result, class Procedure>
Result made(const Procedure& procedure) {
  Result x;
  procedure(x);
  return x;
}

}  // namespace detail

// ---- Comparison

constexpr long IsZero(zz_p a) noexcept { return rep(a) == 0; }
constexpr long IsOne(zz_p a) noexcept { return rep(a) == 1; }
constexpr long operator==(zz_p a, zz_p b) noexcept { return rep(a) == rep(b); }
constexpr long operator!=(zz_p a, zz_p b) noexcept { return rep(a) != rep(b); }
inline long operator==(zz_p a, long b) { return a == zz_p(b); }
inline long operator==(long a, zz_p b) { return zz_p(a) == b; }
inline long operator!=(zz_p a, long b) { return a != zz_p(b); }
inline long operator!=(long a, zz_p b) { return zz_p(a) != b; }

// ---- Arithmetic

inline zz_p operator+(zz_p a, zz_p b) {
  return detail::residue(
      detail::current_modulus.add(detail::checked("add", a), detail::checked("add", b)));
}
inline zz_p operator-(zz_p a, zz_p b) {
  return detail::residue(
      detail::current_modulus.sub(detail::checked("sub", a), detail::checked("sub", b)));
}
inline zz_p operator*(zz_p a, zz_p b) {
  return detail::residue(
      detail::current_modulus.mul(detail::checked("mul", a), detail::checked("mul", b)));
}
inline zz_p operator-(zz_p a) {
  return detail::residue(detail::current_modulus.sub(0, detail::checked("negate", a)));
}
inline zz_p sqr(zz_p a) { return a * a; }

/// These throw std::domain_error if they meet a non-unit. An exponent may be negative.
KRONPOLY_API zz_p operator/(zz_p a, zz_p b);
KRONPOLY_API zz_p inv(zz_p a);
KRONPOLY_API zz_p power(zz_p a, long e);
KRONPOLY_API zz_p power(zz_p a, const detail::BigInteger& e);

inline zz_p operator+(zz_p a, long b) { return a + zz_p(b); }
inline zz_p operator+(long a, zz_p b) { return zz_p(a) + b; }
inline zz_p operator-(zz_p a, long b) { return a - zz_p(b); }
inline zz_p operator-(long a, zz_p b) { return zz_p(a) - b; }
inline zz_p operator*(zz_p a, long b) { return a * zz_p(b); }
inline zz_p operator*(long a, zz_p b) { return zz_p(a) * b; }
inline zz_p operator/(zz_p a, long b) { return a / zz_p(b); }
inline zz_p operator/(long a, zz_p b) { return zz_p(a) / b; }

inline zz_p& operator+=(zz_p& x, detail::Scalar a) { return x = x + a; }
inline zz_p& operator-=(zz_p& x, detail::Scalar a) { return x = x - a; }
inline zz_p& operator*=(zz_p& x, detail::Scalar a) { return x = x * a; }
inline zz_p& operator/=(zz_p& x, detail::Scalar a) { return x = x / a; }
inline zz_p& operator++(zz_p& x) { return x += detail::residue(1); }
inline zz_p& operator--(zz_p& x) { return x -= detail::residue(1); }
inline void operator++(zz_p& x, int) { ++x; }
inline void operator--(zz_p& x, int) { --x; }

inline void add(zz_p& x, detail::Scalar a, detail::Scalar b) { x = a + b; }
inline void sub(zz_p& x, detail::Scalar a, detail::Scalar b) { x = a - b; }
inline void mul(zz_p& x, detail::Scalar a, detail::Scalar b) { x = a * b; }
inline void div(zz_p& x, detail::Scalar a, detail::Scalar b) { x = a / b; }
inline void negate(zz_p& x, zz_p a) { x = -a; }
inline void sqr(zz_p& x, zz_p a) { x = a * a; }
inline void inv(zz_p& x, zz_p a) { x = inv(a); }
inline void power(zz_p& x, zz_p a, long e) { x = power(a, e); }
inline void power(zz_p& x, zz_p a, const detail::BigInteger& e) { x = power(a, e); }

inline void clear(zz_p& x) noexcept { x = zz_p(); }
inline void set(zz_p& x) noexcept { x = detail::residue(1); }
inline void swap(zz_p& x, zz_p& y) noexcept { x = std::exchange(y, x); }

// ---- Text: a decimal integer of any size, with or without a sign

KRONPOLY_API std::ostream& operator<<(std::ostream& out, zz_p a);
KRONPOLY_API std::istream& operator>>(std::istream& in, zz_p& x);

/// Throws ParseError unless the whole text is one number.
KRONPOLY_API zz_p parse_zz_p(std::string_view text);

// ---- Conversions

inline zz_p to_zz_p(long a) { return zz_p(a); }
KRONPOLY_API zz_p to_zz_p(const detail::BigInteger& a);

inline void conv(zz_p& x, zz_p a) noexcept { x = a; }
inline void conv(zz_p& x, long a) { x = a; }
inline void conv(zz_p& x, const detail::BigInteger& a) { x = to_zz_p(a); }
inline void conv(zz_p& x, std::string_view text) { x = parse_zz_p(text); }

/// To a built-in integer, an mpz_class or an NTL::ZZ.
template <
    class Integer,
    std::enable_if_t<
        std::is_integral_v<Integer> || std::is_convertible_v<Integer, detail::BigInteger>, int> = 0,
    class = decltype(Integer(0L))>
void conv(Integer& x, zz_p a) {
  x = Integer(rep(a));
}

template <class Integer>
void VectorConv(long count, zz_p* x, const Integer* a) {
  for (long i = 0; i < count; ++i) conv(x[i], a[i]);
}

}  // namespace kronpoly
