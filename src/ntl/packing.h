// NTL's polynomials over extensions and under large moduli, to and from packed form.
#pragma once

#include <NTL/ZZ_pEX.h>
#include <NTL/lzz_pEX.h>

#include "bridge/rings.h"

namespace kronpoly::core {

using Packed = bridge::PackedRing::Packed;

/// The limbs of the magnitude.
View magnitude_of(const NTL::ZZ& a);

/// The ring of NTL's current contexts, for zz_pEX, ZZ_pEX or ZZ_pX.
template <class Poly>
class Packing : public bridge::PackedRing {
 public:
  /// Throws std::logic_error, naming `operation`, if a context is not set.
  explicit Packing(const char* operation);

  /// The coefficients [begin, end) of `a`, without leading zeros. Throws std::invalid_argument if
  /// they are not of this ring. `begin` is within it.
  [[nodiscard]] Packed read(const Poly& a, long begin = 0, long end = NTL_MAX_LONG) const;

  /// x = f, as if at least `extent` coefficients had been written and x then normalised.
  void write(Poly& x, View f, long extent = 0) const;

  [[nodiscard]] long length(View f) const { return static_cast<long>(f.size() / width_); }

  /// a * b modulo X^limit, as a square if they are one object.
  [[nodiscard]] Packed multiply(const Poly& a, const Poly& b, long limit = NTL_MAX_LONG) const {
    const Packed first = read(a, 0, limit);
    const auto count = static_cast<size_t>(limit);
    return &a == &b ? product(first, first, count) : product(first, read(b, 0, limit), count);
  }

 private:
  const char* operation_;
  size_t limbs_;
  size_t width_;
};

extern template class Packing<NTL::zz_pEX>;
extern template class Packing<NTL::ZZ_pEX>;
extern template class Packing<NTL::ZZ_pX>;

}  // namespace kronpoly::core
