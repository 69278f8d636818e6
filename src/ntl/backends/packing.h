// The back end for coefficients of several words: zz_pEX, ZZ_pEX, GF2EX, and ZZ_pX under a large
// modulus. Polynomials are copied to and from the packed form of ring/ring.h.
#pragma once

#include <vector>

#include "bridge/rings.h"
#include "ntl/backends/backend.h"
#include "ntl/binary_gains.h"
#include "ntl/gains.h"
#include "ntl/model/routes.h"

namespace kronpoly::interop {

using Packed = std::vector<Word>;

/// All its functions throw std::logic_error if a context is not set. Those that read throw
/// std::invalid_argument for a coefficient that is not of the current ring.
template <class PolyType>
class Packing : public Backend {
 public:
  using Poly = PolyType;
  using Scalar = ScalarOf<Poly>;
  using Model = std::conditional_t<std::is_same_v<Poly, ZZ_pX>, model::Residues<Poly>,
                                   model::Extension<Poly>>;
  using Gains = std::conditional_t<std::is_same_v<Poly, GF2EX>, BinaryGains, PackedGains<Poly>>;
  using Backend::Backend;

  [[nodiscard]] const bridge::PackedRing& ring() const {
    return ring_.ring() ? ring_ : find_ring();
  }

  [[nodiscard]] Packed read(const Poly& a, long begin = 0, long end = no_limit) const {
    const long length = length_of(a, end);
    begin = std::min(begin, length);
    return read(a.rep.elts() + begin, length - begin);
  }
  [[nodiscard]] Packed read(const Vec<Scalar>& a) const { return read(a.elts(), a.length()); }
  [[nodiscard]] Packed read(const Scalar* first, long count) const;

  [[nodiscard]] View trimmed(View f) const {
    return f.first(core::round_up(normalised(f).size(), ring().width()));
  }
  [[nodiscard]] long length(View f) const {
    return static_cast<long>(core::ceil_div(normalised(f).size(), ring().width()));
  }

  void write(Poly& x, View f, long extent = 0) const {
    write(x.rep, trimmed(f));
    write_zeros_to(x, extent);
  }
  void write(Vec<Scalar>& x, View words) const;
  void write(Scalar& x, View words) const;

  static bool loses_degree(const Poly& a, const Poly& b) {
    return IsZero(LeadCoeff(a) * LeadCoeff(b)) != 0;
  }

  Outcome multiply(Poly& x, const Poly& a, const Poly& b, long limit) const;

 private:
  const bridge::PackedRing& find_ring() const;

  mutable bridge::PackedRing ring_;
};

/// It takes the request's variant, as the product on GF2EX does.
template <>
Outcome Packing<zz_pEX>::multiply(zz_pEX& x, const zz_pEX& a, const zz_pEX& b, long limit) const;

/// MulMod by the shortest way, if F is the modulus of the current zz_pE or ZZ_pE and is short.
/// Returns false, and does nothing, for any other call.
bool try_element_product(zz_pX& x, const zz_pX& a, const zz_pX& b, const NTL::zz_pXModulus& F);
bool try_element_product(ZZ_pX& x, const ZZ_pX& a, const ZZ_pX& b, const NTL::ZZ_pXModulus& F);

extern template class Packing<GF2EX>;
extern template class Packing<zz_pEX>;
extern template class Packing<ZZ_pEX>;
extern template class Packing<ZZ_pX>;

}  // namespace kronpoly::interop
