// Polynomials modulo x^n - 1, for a power of two n, whose products are put off until coefficients
// are asked for. By then the lengths, the number of products and the wanted slice are known, so the
// transform can be the cheapest one that holds the result exactly.
#pragma once

#include <memory>
#include <vector>

#include "arith/modulus.h"
#include "arith/span.h"

namespace kronpoly::core {

struct CyclicRing {
  size_t period;  ///< n
  Modulus modulus;
};

class CyclicOperand;

/// A polynomial, plus some products, less some others. It starts as 0. Copies share their operands
/// and the transforms of those, and threads may read one object together. All calls on an object
/// and its arguments take the same ring. A call that throws changes nothing.
class CyclicSum {
 public:
  struct Product {
    std::shared_ptr<const CyclicOperand> factors[2];
  };

  /// Becomes f, which may have any length.
  void assign(View f, const CyclicRing& ring);

  /// Becomes a * b. Either may be this object.
  void assign_product(const CyclicSum& a, const CyclicSum& b, const CyclicRing& ring);

  /// Adds or subtracts `other`, which may be this object.
  void add(const CyclicSum& other, bool subtracts, const CyclicRing& ring);

  /// The coefficients from this one on are zero.
  [[nodiscard]] size_t length(const CyclicRing& ring) const;

  /// out = the coefficients from x^first on. Needs first + out.size() <= n.
  void write(Span out, size_t first, const CyclicRing& ring) const;

 private:
  [[nodiscard]] size_t pending() const { return products_[0].size() + products_[1].size(); }

  /// The whole value, or null for 0.
  [[nodiscard]] std::shared_ptr<const CyclicOperand> as_operand(const CyclicRing& ring) const;

  std::shared_ptr<const CyclicOperand> plain_;  ///< null for 0
  std::vector<Product> products_[2];            ///< those added, and those subtracted
};

}  // namespace kronpoly::core
