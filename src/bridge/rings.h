// The functions of bridge.h over the rings of src/ring: large moduli, and extensions.
#pragma once

#include <memory>

#include "bridge/bridge.h"

namespace kronpoly::core::ring {
class Ring;
}

namespace kronpoly::bridge {

/// Z/pZ or an extension of it, whose polynomials are packed as in ring/ring.h. Each thread keeps
/// the last few rings that it has met.
class KRONPOLY_API PackedRing {
 public:
  /// No ring yet.
  PackedRing() = default;

  /// As `core::ring::make_ring`, with errors that bear the name of the operation.
  PackedRing(const char* operation, View p, View defining);

  /// GF(2)[t] modulo a polynomial on packed bits, which has no leading zero word.
  PackedRing(const char* operation, View packed_defining);

  /// The words in a coefficient, and in a residue modulo p.
  [[nodiscard]] size_t width() const { return width_; }
  [[nodiscard]] size_t limbs() const { return limbs_; }

  /// Throws std::invalid_argument unless f consists of the ring's elements.
  void check(View f) const;

  [[nodiscard]] const char* operation() const { return operation_; }
  [[nodiscard]] const std::shared_ptr<const core::ring::Ring>& ring() const { return ring_; }

 private:
  const char* operation_ = nullptr;
  std::shared_ptr<const core::ring::Ring> ring_;
  size_t width_ = 0;
  size_t limbs_ = 0;
};

// Operands have passed `check`, and have no leading zeros. The errors are those of src/ring.

/// Whether the ring is Z/pZ for a probable prime. Needs a p of two limbs or more.
KRONPOLY_API bool is_prime_field(const PackedRing& ring);

/// If not, Euclid's algorithm is not offered.
KRONPOLY_API bool inverts_every_unit(const PackedRing& ring);

KRONPOLY_API void mul_low(const PackedRing& ring, Output x, View a, View b, size_t length);
KRONPOLY_API void div_rem(const PackedRing& ring, Output q, Output r, View a, View b);
KRONPOLY_API void invert_series(const PackedRing& ring, Output x, View a, size_t length);
KRONPOLY_API void gcd(const PackedRing& ring, Output d, View a, View b);
KRONPOLY_API void mul_mod(const PackedRing& ring, Output x, View a, View b, View f);

KRONPOLY_API void xgcd(const PackedRing& ring, Output d, Output s, Output t, View a, View b);
KRONPOLY_API void invert_mod(const PackedRing& ring, Output x, View a, View f);
KRONPOLY_API void resultant(const PackedRing& ring, Output x, View a, View b);
KRONPOLY_API void half_gcd(const PackedRing& ring, std::array<Output, 4> matrix, Output next_u,
                           Output next_v, View u, View v, size_t reduction);
KRONPOLY_API bool try_minimal_recurrence(const PackedRing& ring, Output h, View terms);
KRONPOLY_API bool try_characteristic_polynomial(const PackedRing& ring, Output x, View a, View f);
KRONPOLY_API void mul_matrices(const PackedRing& ring, Output x, View a, View b, size_t columns,
                               bool transposed);

// Each thread keeps the product trees of the last few lists of points.
KRONPOLY_API void evaluate(const PackedRing& ring, Output values, View f, View points);
KRONPOLY_API void interpolate(const PackedRing& ring, Output f, View points, View values);
KRONPOLY_API void from_roots(const PackedRing& ring, Output f, View roots);

/// x = a * b in the extension that `PackedRing` makes of the same words. Returns false, and does
/// nothing, until this thread has met that ring often enough to pay for making it.
KRONPOLY_API bool try_mul_elements(Word* x, const Word* a, const Word* b, View p, View defining);

/// A modulus is prepared when it comes for the second time, or for a power or a composition.
namespace prepared {

KRONPOLY_API void div_rem(const PackedRing& ring, Output q, Output r, View a, View f);
KRONPOLY_API void mul(const PackedRing& ring, Output x, View a, View b, View f);

/// For two remainders.
KRONPOLY_API void mul_by_fixed(const PackedRing& ring, Output x, View a, View b, View f);

/// Throws std::invalid_argument for a negative exponent.
KRONPOLY_API void power(const PackedRing& ring, Output x, View a, View exponent, bool negative,
                        View f);
KRONPOLY_API void compose(const PackedRing& ring, Output x, View g, View h, View f);
KRONPOLY_API void compose_by_table(const PackedRing& ring, Output x, View g, const View* powers,
                                   size_t count, View f);
KRONPOLY_API void tabulate_powers(const PackedRing& ring, Output x, View h, size_t count, View f);
KRONPOLY_API void project_powers(const PackedRing& ring, Output x, View form, size_t count, View h,
                                 View f);

}  // namespace prepared
}  // namespace kronpoly::bridge
