// fftRep: NTL's transforms of zz_pX, as its lzz_pX.h declares them.
//
// An fftRep of size k stands for a polynomial modulo X^n - 1, where n = 2^k. It is opaque: there is
// no table of values. Results are exact however many products are summed or chained. Any output may
// be one of the inputs. Bad sizes, an fftRep that holds nothing and one of another modulus throw
// std::invalid_argument, and a call that throws leaves its outputs as they were.
#pragma once

#include <kronpoly/zz_pX.h>

namespace kronpoly {
namespace detail {
struct FftState;
}

/// Copies are cheap, and threads may read one object together.
class KRONPOLY_API fftRep {
 public:
  fftRep() noexcept;
  fftRep(detail::SizeTag /*tag*/, long size) : fftRep() { SetSize(size); }
  fftRep(const fftRep& other);
  fftRep(fftRep&& other) noexcept;
  fftRep& operator=(const fftRep& other);
  fftRep& operator=(fftRep&& other) noexcept;
  ~fftRep();

  /// Never needed. With another size than k, the object holds nothing afterwards.
  void SetSize(long size);

  /// The size, and how many coefficients may be read. Setting these changes nothing else.
  long k = -1;
  long len = 0;

 private:
  friend struct detail::FftState;
  std::unique_ptr<detail::FftState> state_;
};

// ---- Into an fftRep. Each takes the coefficients lo to hi of x, moved down to X^0.

/// `len`, which is rounded up as NTL does, promises that every result has a lower degree.
KRONPOLY_API void TofftRep_trunc(fftRep& y, const zz_pX& x, long k, long len, long lo, long hi);
KRONPOLY_API void TofftRep(fftRep& y, const zz_pX& x, long k, long lo, long hi);

inline void TofftRep_trunc(fftRep& y, const zz_pX& x, long k, long len) {
  TofftRep_trunc(y, x, k, len, 0, deg(x));
}
inline void TofftRep(fftRep& y, const zz_pX& x, long k) { TofftRep(y, x, k, 0, deg(x)); }

/// The transpose of FromfftRep: y = g(1/X) / n, where g is X^offset times that part of x.
KRONPOLY_API void RevTofftRep(fftRep& y, const vec_zz_p& x, long k, long lo, long hi, long offset);

// ---- Out of one. Each gives the coefficients lo to min(hi, n - 1), and leaves y as it is.

KRONPOLY_API void FromfftRep(zz_pX& x, const fftRep& y, long lo, long hi);
inline void NDFromfftRep(zz_pX& x, const fftRep& y, long lo, long hi) { FromfftRep(x, y, lo, hi); }
inline void NDFromfftRep(zz_pX& x, const fftRep& y, long lo, long hi, fftRep& /*temporary*/) {
  FromfftRep(x, y, lo, hi);
}

/// Writes x[0] to x[hi - lo], with zeros for the coefficients from n on.
KRONPOLY_API void FromfftRep(zz_p* x, const fftRep& y, long lo, long hi);

/// The transpose of TofftRep: the coefficients of n y(1/X).
KRONPOLY_API void RevFromfftRep(vec_zz_p& x, const fftRep& y, long lo, long hi);

// ---- Arithmetic

/// x and y need one size.
KRONPOLY_API void mul(fftRep& z, const fftRep& x, const fftRep& y);
KRONPOLY_API void add(fftRep& z, const fftRep& x, const fftRep& y);
KRONPOLY_API void sub(fftRep& z, const fftRep& x, const fftRep& y);

/// x = a modulo X^(2^k) - 1, for a k of at most the size of `a`.
KRONPOLY_API void reduce(fftRep& x, const fftRep& a, long k);

/// The transpose of `reduce`: x += (m / n) a (X^n - 1) / (X^m - 1), where `a` is modulo X^m - 1
/// and m <= n.
KRONPOLY_API void AddExpand(fftRep& x, const fftRep& a);

}  // namespace kronpoly
