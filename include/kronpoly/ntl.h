// The adapter: kronpoly's arithmetic on NTL's own types, under NTL's current modulus.
//
// Each function means what NTL's function of that name means. Outputs may alias inputs, and
// operands need not be normalised. Errors are exceptions, however NTL was built.
#pragma once

// NTL comes first, so that the classes share its Vec and Pair.
#include <NTL/ZZX.h>
#include <NTL/ZZ_pX.h>
#include <NTL/lzz_pX.h>
#include <NTL/pair.h>
#include <kronpoly/detail/export.h>
#include <kronpoly/ntl/big_residues.h>
#include <kronpoly/ntl/products.h>
#include <kronpoly/ntl/rings.h>
#include <kronpoly/zz_pX.h>

#include <stdexcept>
#include <string>

namespace kronpoly {

// ---- Conversions, also as `conv<Target>(a)`

/// These two throw std::invalid_argument unless NTL and kronpoly have the same modulus set.
KRONPOLY_API void conv(zz_pX& x, const NTL::zz_pX& a);
KRONPOLY_API void conv(NTL::zz_pX& x, const zz_pX& a);

/// A residue stands for its least non-negative integer, which the target's modulus reduces.
KRONPOLY_API void conv(zz_pX& x, const NTL::ZZX& a);
KRONPOLY_API void conv(NTL::ZZX& x, const zz_pX& a);
KRONPOLY_API void conv(zz_pX& x, const NTL::ZZ_pX& a);
KRONPOLY_API void conv(NTL::ZZ_pX& x, const zz_pX& a);

}  // namespace kronpoly

namespace kronpoly::ntl {

// ---- Products. They read and write NTL's storage in place.

KRONPOLY_API void mul(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pX& b);
KRONPOLY_API void sqr(NTL::zz_pX& x, const NTL::zz_pX& a);
KRONPOLY_API void MulTrunc(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pX& b, long n);
KRONPOLY_API void SqrTrunc(NTL::zz_pX& x, const NTL::zz_pX& a, long n);

// ---- Division, series and gcd. A zero divisor or a non-unit throws std::domain_error.

KRONPOLY_API void DivRem(NTL::zz_pX& q, NTL::zz_pX& r, const NTL::zz_pX& a, const NTL::zz_pX& b);
KRONPOLY_API void div(NTL::zz_pX& q, const NTL::zz_pX& a, const NTL::zz_pX& b);
KRONPOLY_API void rem(NTL::zz_pX& r, const NTL::zz_pX& a, const NTL::zz_pX& b);
KRONPOLY_API void InvTrunc(NTL::zz_pX& x, const NTL::zz_pX& a, long n);
KRONPOLY_API void GCD(NTL::zz_pX& d, const NTL::zz_pX& a, const NTL::zz_pX& b);
KRONPOLY_API void XGCD(NTL::zz_pX& d, NTL::zz_pX& s, NTL::zz_pX& t, const NTL::zz_pX& a,
                       const NTL::zz_pX& b);
KRONPOLY_API void resultant(NTL::zz_p& x, const NTL::zz_pX& a, const NTL::zz_pX& b);

// These need deg V < deg U, and 1 <= d_red <= deg U + 1.
KRONPOLY_API void HalfGCD(NTL::zz_pXMatrix& M, const NTL::zz_pX& U, const NTL::zz_pX& V,
                          long d_red);
KRONPOLY_API void XHalfGCD(NTL::zz_pXMatrix& M, NTL::zz_pX& U, NTL::zz_pX& V, long d_red);

// ---- Arithmetic modulo f. Operands of any degree are reduced.

KRONPOLY_API void MulMod(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pX& b,
                         const NTL::zz_pX& f);
KRONPOLY_API void SqrMod(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pX& f);
KRONPOLY_API void InvMod(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pX& f);

// Only the polynomials in F and B are read. Each thread keeps its own precomputation for the last
// few that it has met, and finds it by their coefficients.

KRONPOLY_API void DivRem(NTL::zz_pX& q, NTL::zz_pX& r, const NTL::zz_pX& a,
                         const NTL::zz_pXModulus& F);
KRONPOLY_API void div(NTL::zz_pX& q, const NTL::zz_pX& a, const NTL::zz_pXModulus& F);
KRONPOLY_API void rem(NTL::zz_pX& r, const NTL::zz_pX& a, const NTL::zz_pXModulus& F);
KRONPOLY_API void MulMod(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pX& b,
                         const NTL::zz_pXModulus& F);
KRONPOLY_API void MulMod(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pXMultiplier& B,
                         const NTL::zz_pXModulus& F);
KRONPOLY_API void SqrMod(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pXModulus& F);
KRONPOLY_API void PowerMod(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::ZZ& e,
                           const NTL::zz_pXModulus& F);
KRONPOLY_API void CompMod(NTL::zz_pX& x, const NTL::zz_pX& g, const NTL::zz_pX& h,
                          const NTL::zz_pXModulus& F);

inline void PowerMod(NTL::zz_pX& x, const NTL::zz_pX& a, long e, const NTL::zz_pXModulus& F) {
  ntl::PowerMod(x, a, NTL::ZZ(e), F);
}

// ---- Cross-checks

/// kronpoly and NTL disagree. `what()` names the operation, the output and both values.
class KRONPOLY_API Mismatch : public std::runtime_error {
 public:
  Mismatch(const std::string& message, long index) : std::runtime_error(message), index_(index) {}

  /// The place of the first coefficient that differs.
  [[nodiscard]] long index() const noexcept { return index_; }

 private:
  long index_;
};

/// Each runs the function above of the same name and then NTL's own. If they disagree it throws
/// Mismatch, and leaves its outputs as they were.
namespace checked {

KRONPOLY_API void mul(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pX& b);
KRONPOLY_API void sqr(NTL::zz_pX& x, const NTL::zz_pX& a);
KRONPOLY_API void MulTrunc(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pX& b, long n);
KRONPOLY_API void SqrTrunc(NTL::zz_pX& x, const NTL::zz_pX& a, long n);

KRONPOLY_API void DivRem(NTL::zz_pX& q, NTL::zz_pX& r, const NTL::zz_pX& a, const NTL::zz_pX& b);
KRONPOLY_API void div(NTL::zz_pX& q, const NTL::zz_pX& a, const NTL::zz_pX& b);
KRONPOLY_API void rem(NTL::zz_pX& r, const NTL::zz_pX& a, const NTL::zz_pX& b);
KRONPOLY_API void InvTrunc(NTL::zz_pX& x, const NTL::zz_pX& a, long n);
KRONPOLY_API void GCD(NTL::zz_pX& d, const NTL::zz_pX& a, const NTL::zz_pX& b);
KRONPOLY_API void XGCD(NTL::zz_pX& d, NTL::zz_pX& s, NTL::zz_pX& t, const NTL::zz_pX& a,
                       const NTL::zz_pX& b);
KRONPOLY_API void resultant(NTL::zz_p& x, const NTL::zz_pX& a, const NTL::zz_pX& b);
KRONPOLY_API void HalfGCD(NTL::zz_pXMatrix& M, const NTL::zz_pX& U, const NTL::zz_pX& V,
                          long d_red);
KRONPOLY_API void XHalfGCD(NTL::zz_pXMatrix& M, NTL::zz_pX& U, NTL::zz_pX& V, long d_red);

KRONPOLY_API void MulMod(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pX& b,
                         const NTL::zz_pX& f);
KRONPOLY_API void SqrMod(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pX& f);
KRONPOLY_API void InvMod(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pX& f);

KRONPOLY_API void DivRem(NTL::zz_pX& q, NTL::zz_pX& r, const NTL::zz_pX& a,
                         const NTL::zz_pXModulus& F);
KRONPOLY_API void div(NTL::zz_pX& q, const NTL::zz_pX& a, const NTL::zz_pXModulus& F);
KRONPOLY_API void rem(NTL::zz_pX& r, const NTL::zz_pX& a, const NTL::zz_pXModulus& F);
KRONPOLY_API void MulMod(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pX& b,
                         const NTL::zz_pXModulus& F);
KRONPOLY_API void MulMod(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pXMultiplier& B,
                         const NTL::zz_pXModulus& F);
KRONPOLY_API void SqrMod(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pXModulus& F);
KRONPOLY_API void PowerMod(NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::ZZ& e,
                           const NTL::zz_pXModulus& F);
KRONPOLY_API void CompMod(NTL::zz_pX& x, const NTL::zz_pX& g, const NTL::zz_pX& h,
                          const NTL::zz_pXModulus& F);

inline void PowerMod(NTL::zz_pX& x, const NTL::zz_pX& a, long e, const NTL::zz_pXModulus& F) {
  checked::PowerMod(x, a, NTL::ZZ(e), F);
}

}  // namespace checked
}  // namespace kronpoly::ntl
