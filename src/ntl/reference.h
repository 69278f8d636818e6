// NTL's own routines with the adapter's conventions: it gets operands that are normalised and,
// modulo f, reduced. They serve the cross-checks, and large moduli where kronpoly would not gain.
#pragma once

#include "ntl/compare.h"
#include "ntl/word_modulus.h"

namespace kronpoly::core {

/// Outputs may not alias anything.
template <class Poly>
struct Reference {
  using Modulus = ModulusOf<Poly>;
  using Matrix = MatrixOf<Poly>;
  using In = const Poly&;

  const char* operation;

  /// Throws std::invalid_argument unless `a` consists of residues.
  [[nodiscard]] Poly clean(In a) const {
    for (const auto& coefficient : a.rep) {
      if (rep(coefficient) < 0 || rep(coefficient) >= ScalarOf<Poly>::modulus()) {
        fail<std::invalid_argument>(operation, "a coefficient is not a residue");
      }
    }
    return normal(a);
  }

  [[nodiscard]] Poly reduced(In a, In f) const {
    modulus_degree(operation, f);
    return clean(a) % clean(f);
  }

  [[nodiscard]] Poly reduced(In a, const Modulus& F) const { return clean(a) % F; }

  void mul(Poly& x, In a, In b) const { NTL::mul(x, clean(a), clean(b)); }
  void sqr(Poly& x, In a) const { NTL::sqr(x, clean(a)); }
  void mul_low(Poly& x, In a, In b, long n) const { MulTrunc(x, clean(a), clean(b), n); }
  void sqr_low(Poly& x, In a, long n) const { SqrTrunc(x, clean(a), n); }

  void div_rem(Poly& q, Poly& r, In a, In b) const { DivRem(q, r, clean(a), clean(b)); }
  void quotient(Poly& q, In a, In b) const { div(q, clean(a), clean(b)); }
  void remainder(Poly& r, In a, In b) const { rem(r, clean(a), clean(b)); }
  void invert_series(Poly& x, In a, long n) const { InvTrunc(x, clean(a), n); }

  void gcd(Poly& d, In a, In b) const { GCD(d, clean(a), clean(b)); }
  void xgcd(Poly& d, Poly& s, Poly& t, In a, In b) const { XGCD(d, s, t, clean(a), clean(b)); }
  void resultant(ScalarOf<Poly>& x, In a, In b) const { NTL::resultant(x, clean(a), clean(b)); }

  void half_gcd(Matrix& M, In u, In v, long reduction) const {
    require_descent(operation, u, v, reduction);
    HalfGCD(M, clean(u), clean(v), reduction);
  }

  void half_gcd_in_place(Matrix& M, Poly& u, Poly& v, long reduction) const {
    require_descent(operation, u, v, reduction);
    XHalfGCD(M, u = clean(u), v = clean(v), reduction);
  }

  void mul_mod(Poly& x, In a, In b, In f) const {
    MulMod(x, reduced(a, f), reduced(b, f), clean(f));
  }
  void sqr_mod(Poly& x, In a, In f) const { SqrMod(x, reduced(a, f), clean(f)); }
  void invert_mod(Poly& x, In a, In f) const { InvMod(x, reduced(a, f), clean(f)); }

  void prepared_div_rem(Poly& q, Poly& r, In a, const Modulus& F) const {
    DivRem(q, r, clean(a), F);
  }
  void prepared_quotient(Poly& q, In a, const Modulus& F) const { div(q, clean(a), F); }
  void prepared_remainder(Poly& r, In a, const Modulus& F) const { rem(r, clean(a), F); }

  void prepared_mul(Poly& x, In a, In b, const Modulus& F) const {
    MulMod(x, reduced(a, F), reduced(b, F), F);
  }
  void prepared_sqr(Poly& x, In a, const Modulus& F) const { SqrMod(x, reduced(a, F), F); }
  void mul_by_fixed(Poly& x, In a, const MultiplierOf<Poly>& B, const Modulus& F) const {
    MulMod(x, reduced(a, F), B, F);
  }
  void power(Poly& x, In a, const NTL::ZZ& e, const Modulus& F) const {
    PowerMod(x, reduced(a, F), e, F);
  }
  void compose(Poly& x, In g, In h, const Modulus& F) const {
    CompMod(x, clean(g), reduced(h, F), F);
  }
};

}  // namespace kronpoly::core
