// The operands of a CyclicSum, and the sums of their products.
#pragma once

#include <atomic>

#include "poly/cyclic.h"

namespace kronpoly::core {

/// At least one coefficient and at most n, which do not change once the operand is shared. It keeps
/// what products have derived from it, without a lock.
class CyclicOperand {
 public:
  /// The coefficients are not initialised.
  explicit CyclicOperand(size_t length) : words_(new Word[length]), length_(length) {}
  CyclicOperand(const CyclicOperand&) = delete;
  CyclicOperand& operator=(const CyclicOperand&) = delete;
  ~CyclicOperand();

  [[nodiscard]] Span words() { return {words_.get(), length_}; }
  [[nodiscard]] View words() const { return {words_.get(), length_}; }

 private:
  friend class ProductSum;
  struct Halves;
  struct Spectrum;

  std::unique_ptr<Word[]> words_;
  size_t length_;
  mutable std::atomic<bool> was_used_ = false;
  mutable std::atomic<const Halves*> halves_ = nullptr;
  mutable std::atomic<const Spectrum*> spectra_ = nullptr;  ///< a list
};

/// out = the coefficients from x^first on, modulo x^n - 1, of the sum of at least one product.
/// Needs first + out.size() <= n.
void sum_cyclic_products(Span out, size_t first, const std::vector<CyclicSum::Product>& products,
                         const CyclicRing& ring);

}  // namespace kronpoly::core
