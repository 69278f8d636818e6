// Roots, factors and irreducible polynomials over a prime field: NTL's lzz_pXFactoring.h.
//
// A composite modulus throws std::domain_error, and an operand that breaks a stated condition
// std::invalid_argument. `verbose` is ignored.
#pragma once

#include <kronpoly/zz_pX.h>

namespace kronpoly {

using pair_zz_pX_long = detail::Pair<zz_pX, long>;
using vec_pair_zz_pX_long = detail::Vec<pair_zz_pX_long>;

// ---- Factoring. f is monic.

/// The pairs (g, i) with f the product of all g^i and the g square-free and coprime.
KRONPOLY_API vec_pair_zz_pX_long SquareFreeDecomp(const zz_pX& f);

/// The irreducible factors with their multiplicities.
KRONPOLY_API vec_pair_zz_pX_long CanZass(const zz_pX& f, long verbose = 0);
KRONPOLY_API vec_pair_zz_pX_long berlekamp(const zz_pX& f, long verbose = 0);

/// The irreducible factors of a square-free f.
KRONPOLY_API vec_zz_pX SFCanZass(const zz_pX& f, long verbose = 0);
KRONPOLY_API vec_zz_pX SFBerlekamp(const zz_pX& f, long verbose = 0);

/// The pairs (product of the factors of degree d, d) of a square-free f. h = X^p mod f.
KRONPOLY_API vec_pair_zz_pX_long NewDDF(const zz_pX& f, const zz_pX& h, long verbose = 0);

/// The factors of a square-free f, which all have degree d. h = X^p mod f.
KRONPOLY_API vec_zz_pX EDF(const zz_pX& f, const zz_pX& h, long d, long verbose = 0);

/// For an f with deg(f) distinct roots: its linear factors, its roots, and one root.
KRONPOLY_API vec_zz_pX RootEDF(const zz_pX& f, long verbose = 0);
KRONPOLY_API vec_zz_p FindRoots(const zz_pX& f);
KRONPOLY_API zz_p FindRoot(const zz_pX& f);

/// The two halves of SFCanZass: NewDDF, which also gives h = X^p mod f, and EDF on each part.
KRONPOLY_API void SFCanZass1(vec_pair_zz_pX_long& parts, zz_pX& h, const zz_pX& f,
                             long verbose = 0);
KRONPOLY_API void SFCanZass2(vec_zz_pX& factors, const vec_pair_zz_pX_long& parts, const zz_pX& h,
                             long verbose = 0);

/// The product of the factors to their multiplicities. Any modulus will do.
KRONPOLY_API zz_pX mul(const vec_pair_zz_pX_long& factors);

// ---- Irreducible polynomials

/// A factor of low degree ends either test early. The first is the quicker if f is irreducible, and
/// the second if f is random.
KRONPOLY_API long DetIrredTest(const zz_pX& f);
KRONPOLY_API long IterIrredTest(const zz_pX& f);
/// NTL's may take a reducible f for irreducible; this one never does.
inline long ProbIrredTest(const zz_pX& f, long /*iterations*/ = 1) { return DetIrredTest(f); }

/// A monic irreducible polynomial of degree n > 0. Another version may give another, so a program
/// that stores elements of the field must store this polynomial too.
KRONPOLY_API zz_pX BuildIrred_zz_pX(long n);

namespace detail {
KRONPOLY_API zz_pX random_irreducible(const zz_pX& g, unsigned long (*random_word)());
}

inline namespace KRONPOLY_RANDOM_SOURCE {
/// A random monic irreducible polynomial of the degree of g, which is one.
inline zz_pX BuildRandomIrred(const zz_pX& g) { return detail::random_irreducible(g, draw_word); }
inline void BuildRandomIrred(zz_pX& f, const zz_pX& g) { f = BuildRandomIrred(g); }
}  // namespace KRONPOLY_RANDOM_SOURCE

// ---- The Frobenius map. h = X^q mod F for a power q of p, and d >= 0.

/// The degree that all factors of a square-free F have. Here q = p.
KRONPOLY_API long ComputeDegree(const zz_pX& h, const zz_pXModulus& F);
inline long ProbComputeDegree(const zz_pX& h, const zz_pXModulus& F) { return ComputeDegree(h, F); }

// The next two are not told q, so they cannot check h. They iterate the substitution X -> h.

/// a + a^q + ... + a^(q^(d-1)) mod F.
KRONPOLY_API zz_pX TraceMap(const zz_pX& a, long d, const zz_pXModulus& F, const zz_pX& h);

/// X^(q^d) mod F.
KRONPOLY_API zz_pX PowerCompose(const zz_pX& h, long d, const zz_pXModulus& F);

// ---- Procedural forms and older names

inline void SquareFreeDecomp(vec_pair_zz_pX_long& x, const zz_pX& f) { x = SquareFreeDecomp(f); }
inline void CanZass(vec_pair_zz_pX_long& x, const zz_pX& f, long = 0) { x = CanZass(f); }
inline void berlekamp(vec_pair_zz_pX_long& x, const zz_pX& f, long = 0) { x = berlekamp(f); }
inline void SFCanZass(vec_zz_pX& x, const zz_pX& f, long = 0) { x = SFCanZass(f); }
inline void SFBerlekamp(vec_zz_pX& x, const zz_pX& f, long = 0) { x = SFBerlekamp(f); }
inline void NewDDF(vec_pair_zz_pX_long& x, const zz_pX& f, const zz_pX& h, long = 0) {
  x = NewDDF(f, h);
}
inline void DDF(vec_pair_zz_pX_long& x, const zz_pX& f, const zz_pX& h, long = 0) {
  x = NewDDF(f, h);
}
inline vec_pair_zz_pX_long DDF(const zz_pX& f, const zz_pX& h, long = 0) { return NewDDF(f, h); }
inline void EDF(vec_zz_pX& x, const zz_pX& f, const zz_pX& h, long d, long = 0) {
  x = EDF(f, h, d);
}
inline void RootEDF(vec_zz_pX& x, const zz_pX& f, long = 0) { x = RootEDF(f); }
inline void FindRoots(vec_zz_p& x, const zz_pX& f) { x = FindRoots(f); }
inline void FindRoot(zz_p& x, const zz_pX& f) { x = FindRoot(f); }
inline void mul(zz_pX& x, const vec_pair_zz_pX_long& factors) { x = mul(factors); }
inline void BuildIrred(zz_pX& x, long n) { x = BuildIrred_zz_pX(n); }
inline void TraceMap(zz_pX& x, const zz_pX& a, long d, const zz_pXModulus& F, const zz_pX& h) {
  x = TraceMap(a, d, F, h);
}
inline void PowerCompose(zz_pX& x, const zz_pX& h, long d, const zz_pXModulus& F) {
  x = PowerCompose(h, d, F);
}

/// NTL's tuning knobs. Nothing reads them.
inline thread_local long zz_pX_BlockingFactor = 10;
inline thread_local long zz_pX_GCDTableSize = 4;

}  // namespace kronpoly
