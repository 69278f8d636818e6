// What libkronpoly lends of src/ring. It is no part of the installed interface.
#pragma once

#include <kronpoly/detail/export.h>

#include <memory>
#include <vector>

#include "arith/span.h"

namespace kronpoly::bridge {

/// Polynomials over Z/pZ or an extension of it, packed as in ring/ring.h.
///
/// Each thread keeps the last few rings and moduli that it has met, and finds them by all their
/// words, so that none can be stale. Operands have passed `check`, and have no leading zeros. The
/// errors are those of src/ring.
class KRONPOLY_API PackedRing {
 public:
  using Packed = std::vector<core::Word>;
  using View = core::View;

  /// Whether a divisor is likely to come again, as a modulus does.
  enum class Use { once, often };

  /// As `core::ring::make_ring`.
  PackedRing(View p, View defining);

  [[nodiscard]] std::size_t width() const;
  void check(const char* operation, View f) const;

  [[nodiscard]] Packed product(View f, View g, std::size_t limit = SIZE_MAX) const;
  [[nodiscard]] Packed invert_series(View f, std::size_t length) const;
  [[nodiscard]] Packed gcd(View a, View b) const;

  /// Either result may be null, and neither may be an operand.
  void divide(Packed* quotient, Packed* remainder, View a, View f, Use use) const;

  // Modulo an f of positive degree.

  /// a * b for two remainders, where b is likely to come again.
  [[nodiscard]] Packed mul_by_fixed(View a, View b, View f) const;
  [[nodiscard]] Packed power(View base, View exponent, View f) const;
  [[nodiscard]] Packed compose(View g, View h, View f) const;

  /// g(h), from the remainders of h^0, ..., h^m with m >= 1.
  [[nodiscard]] Packed compose(View g, const std::vector<Packed>& powers, View f) const;

 private:
  struct RingEntry;
  struct ModulusEntry;
  struct Caches;

  [[nodiscard]] std::shared_ptr<ModulusEntry> find_modulus(View f) const;

  std::shared_ptr<const RingEntry> entry_;
};

}  // namespace kronpoly::bridge
