// Composition modulo F, its transpose, minimal polynomials, traces and norms.
#pragma once

#include <kronpoly/zz_pX/quotient_ring.h>

namespace kronpoly {

namespace detail {
struct ArgumentState;
}

/// Powers of some h modulo F, for many compositions with h.
class zz_pXNewArgument {
  friend struct detail::ArgumentState;
  std::shared_ptr<const detail::ArgumentState> state_;
};

struct zz_pXArgument : zz_pXNewArgument {
  /// h^0, ..., h^m, for reading only.
  vec_zz_pX H;
};

/// Prepares m > 0 powers of h.
KRONPOLY_API void build(zz_pXNewArgument& H, const zz_pX& h, const zz_pXModulus& F, long m);
KRONPOLY_API void build(zz_pXArgument& H, const zz_pX& h, const zz_pXModulus& F, long m);

/// Prepares H for F, which is usually a divisor of the polynomial that it was built for.
KRONPOLY_API void reduce(zz_pXNewArgument& H, const zz_pXModulus& F);

/// NTL's limit on its tables. Nothing reads it.
inline thread_local long zz_pXArgBound = 0;

// ---- g(h) mod F

KRONPOLY_API zz_pX CompMod(const zz_pX& g, const zz_pX& h, const zz_pXModulus& F);
KRONPOLY_API zz_pX CompMod(const zz_pX& g, const zz_pXNewArgument& H, const zz_pXModulus& F);
KRONPOLY_API void CompMod(zz_pX& x, const zz_pX& g, const zz_pX& h, const zz_pXModulus& F);
KRONPOLY_API void CompMod(zz_pX& x, const zz_pX& g, const zz_pXNewArgument& H,
                          const zz_pXModulus& F);
KRONPOLY_API void Comp2Mod(zz_pX& x1, zz_pX& x2, const zz_pX& g1, const zz_pX& g2, const zz_pX& h,
                           const zz_pXModulus& F);
KRONPOLY_API void Comp3Mod(zz_pX& x1, zz_pX& x2, zz_pX& x3, const zz_pX& g1, const zz_pX& g2,
                           const zz_pX& g3, const zz_pX& h, const zz_pXModulus& F);

// ---- Linear forms on the residues, given by their values a[i] at X^i for i < deg(F)

inline zz_p project(const vec_zz_p& a, const zz_pX& b) { return a * b.rep; }

/// The values at h^0, ..., h^(k-1).
KRONPOLY_API vec_zz_p ProjectPowers(const vec_zz_p& a, long k, const zz_pX& h,
                                    const zz_pXModulus& F);
KRONPOLY_API vec_zz_p ProjectPowers(const vec_zz_p& a, long k, const zz_pXNewArgument& H,
                                    const zz_pXModulus& F);

/// The form that takes c to the value of `a` at b c, without trailing zeros.
KRONPOLY_API vec_zz_p UpdateMap(const vec_zz_p& a, const zz_pXMultiplier& B, const zz_pXModulus& F);
KRONPOLY_API void PlainUpdateMap(vec_zz_p& x, const vec_zz_p& a, const zz_pX& b, const zz_pX& f);

// NTL has these two for its other polynomials only, so a program may have written its own.
#if !defined(KRONPOLY_NTL_NAMES_ONLY)
/// UpdateMap on the coefficients of a polynomial.
KRONPOLY_API zz_pX TransMulMod(const zz_pX& a, const zz_pXMultiplier& B, const zz_pXModulus& F);
using zz_pXTransMultiplier = zz_pXMultiplier;

inline void TransMulMod(zz_pX& x, const zz_pX& a, const zz_pXMultiplier& B, const zz_pXModulus& F) {
  x = TransMulMod(a, B, F);
}
#endif

// ---- Minimal polynomials, over a prime field

/// The shortest recurrence of the first 2 m terms. It is unique if its degree is at most m.
KRONPOLY_API zz_pX MinPolySeq(const vec_zz_p& a, long m);

/// Of g modulo F. They are quickest if m bounds the degree, and IrredPolyMod if the answer is
/// irreducible.
KRONPOLY_API zz_pX MinPolyMod(const zz_pX& g, const zz_pXModulus& F, long m);
KRONPOLY_API zz_pX IrredPolyMod(const zz_pX& g, const zz_pXModulus& F, long m);
inline zz_pX MinPolyMod(const zz_pX& g, const zz_pXModulus& F) { return MinPolyMod(g, F, F.n); }
inline zz_pX IrredPolyMod(const zz_pX& g, const zz_pXModulus& F) { return IrredPolyMod(g, F, F.n); }

/// NTL's may give a proper divisor; this one never does.
inline zz_pX ProbMinPolyMod(const zz_pX& g, const zz_pXModulus& F, long m) {
  return MinPolyMod(g, F, m);
}
inline zz_pX ProbMinPolyMod(const zz_pX& g, const zz_pXModulus& F) { return MinPolyMod(g, F); }

// ---- Of multiplication by `a` modulo f: trace, determinant and characteristic polynomial

KRONPOLY_API zz_p TraceMod(const zz_pX& a, const zz_pXModulus& F);
KRONPOLY_API zz_p TraceMod(const zz_pX& a, const zz_pX& f);
KRONPOLY_API zz_p NormMod(const zz_pX& a, const zz_pX& f);
KRONPOLY_API zz_pX CharPolyMod(const zz_pX& a, const zz_pX& f);

/// The traces of X^0, ..., X^(deg(f) - 1).
KRONPOLY_API vec_zz_p TraceVec(const zz_pX& f);

// ---- Procedural forms

inline void project(zz_p& x, const vec_zz_p& a, const zz_pX& b) { x = project(a, b); }
inline void ProjectPowers(vec_zz_p& x, const vec_zz_p& a, long k, const zz_pX& h,
                          const zz_pXModulus& F) {
  x = ProjectPowers(a, k, h, F);
}
inline void ProjectPowers(vec_zz_p& x, const vec_zz_p& a, long k, const zz_pXNewArgument& H,
                          const zz_pXModulus& F) {
  x = ProjectPowers(a, k, H, F);
}
inline void UpdateMap(vec_zz_p& x, const vec_zz_p& a, const zz_pXMultiplier& B,
                      const zz_pXModulus& F) {
  x = UpdateMap(a, B, F);
}
inline void MinPolySeq(zz_pX& x, const vec_zz_p& a, long m) { x = MinPolySeq(a, m); }
inline void MinPolyMod(zz_pX& x, const zz_pX& g, const zz_pXModulus& F, long m) {
  x = MinPolyMod(g, F, m);
}
inline void MinPolyMod(zz_pX& x, const zz_pX& g, const zz_pXModulus& F) { x = MinPolyMod(g, F); }
inline void ProbMinPolyMod(zz_pX& x, const zz_pX& g, const zz_pXModulus& F, long m) {
  x = MinPolyMod(g, F, m);
}
inline void ProbMinPolyMod(zz_pX& x, const zz_pX& g, const zz_pXModulus& F) {
  x = MinPolyMod(g, F);
}
inline void IrredPolyMod(zz_pX& x, const zz_pX& g, const zz_pXModulus& F, long m) {
  x = IrredPolyMod(g, F, m);
}
inline void IrredPolyMod(zz_pX& x, const zz_pX& g, const zz_pXModulus& F) {
  x = IrredPolyMod(g, F);
}
inline void TraceMod(zz_p& x, const zz_pX& a, const zz_pXModulus& F) { x = TraceMod(a, F); }
inline void TraceMod(zz_p& x, const zz_pX& a, const zz_pX& f) { x = TraceMod(a, f); }
inline void NormMod(zz_p& x, const zz_pX& a, const zz_pX& f) { x = NormMod(a, f); }
inline void CharPolyMod(zz_pX& x, const zz_pX& a, const zz_pX& f) { x = CharPolyMod(a, f); }
inline void TraceVec(vec_zz_p& x, const zz_pX& f) { x = TraceVec(f); }
inline void PlainTraceVec(vec_zz_p& x, const zz_pX& f) { x = TraceVec(f); }
inline void FastTraceVec(vec_zz_p& x, const zz_pX& f) { x = TraceVec(f); }

// ---- The manual's spellings of IrredPolyMod and Comp3Mod

template <class... Arguments>
auto IrredPoly(Arguments&&... arguments) {
  return IrredPolyMod(std::forward<Arguments>(arguments)...);
}

template <class... Arguments>
void CompMod3(Arguments&&... arguments) {
  Comp3Mod(std::forward<Arguments>(arguments)...);
}

}  // namespace kronpoly
