// GF(2^k), or any other quotient of GF(2)[t], and products of polynomials over it.
//
// An element is its k bits packed into `size()` words. A polynomial is its coefficients one after
// another, constant term first. Lengths and places count coefficients, while the sizes of spans
// count words. Unless a contract says otherwise, an output overlaps no input.
#pragma once

#include <initializer_list>

#include "binary/divisor.h"
#include "binary/element_kernels.h"
#include "kronecker/variant.h"
#include "linear/workspace.h"

namespace kronpoly::core::binary {

/// How polynomials over an extension are multiplied. It changes the time, never the result.
enum class ProductMethod {
  automatic,
  rows,       ///< each coefficient of the shorter operand times the longer, on vectors
  elements,   ///< the schoolbook and Karatsuba's method, on elements that are reduced at the end
  standard,   ///< one packed product, with slots of 2k - 1 bits
  reciprocal  ///< two packed products, with slots of k bits
};

/// For a variant that works in characteristic two.
constexpr ProductMethod method_of(Variant variant) {
  if (variant == Variant::automatic) return ProductMethod::automatic;
  return variant == Variant::standard ? ProductMethod::standard : ProductMethod::reciprocal;
}

/// It is immutable, so threads may share one. It keeps to the unit that it was made with.
class Extension {
 public:
  struct Factors {
    View left;
    View right;
  };

  /// `defining` need not be irreducible. Throws std::invalid_argument unless it has a positive
  /// degree.
  explicit Extension(View defining, const CarrylessKernels& kernels = active_kernels());

  /// For arithmetic on single elements.
  [[nodiscard]] const Divisor& divisor() const { return divisor_; }

  [[nodiscard]] const CarrylessKernels& kernels() const { return *kernels_; }
  [[nodiscard]] size_t degree() const { return modulus_.degree; }
  [[nodiscard]] size_t size() const { return modulus_.size; }
  [[nodiscard]] size_t length(View f) const { return size() == 1 ? f.size() : f.size() / size(); }

  /// Whether no coefficient has a bit from t^k on.
  [[nodiscard]] bool is_reduced(View f) const;

  static constexpr size_t most_products = 2;

  /// h = the coefficients from X^first on of the sum of at most `most_products` products.
  void sum_products(Span h, size_t first, std::initializer_list<Factors> products,
                    ProductMethod method = ProductMethod::automatic) const;

  /// h = f * g modulo X^length(h). The automatic method squares identical operands, in linear time.
  void mul(Span h, View f, View g, ProductMethod method = ProductMethod::automatic) const;

  /// What `automatic` stands for, with operands of these positive lengths.
  [[nodiscard]] ProductMethod fastest_method(size_t f_length, size_t g_length) const;

  // These have the contracts of `SizedElementKernels` and `ElementKernels`.

  void combine(Span out, const Word* factors, BasicSpan<const ShiftedElements> terms) const;
  void multiply_each(Span out, const Word* a, const Word* b) const;
  void evaluate(Span out, const Word* points, View f) const;
  void add_products(Word* sum, const Word* a, std::ptrdiff_t a_step, const Word* b,
                    std::ptrdiff_t b_step, size_t count) const {
    elements_->add_products(sum, a, a_step, b, b_step, count, size());
  }

 private:
  /// Operands that are not empty, the longer on the left, and the length of their longest product.
  struct Sum {
    BasicSpan<const Factors> products;
    size_t length;
  };

  [[nodiscard]] ElementCall call(Workspace& workspace) const {
    return {modulus_, workspace.take(element_work_vectors(size()) * kernels_->width).data()};
  }

  void sum_by_rows(Span h, size_t first, Sum sum) const;
  void sum_by_elements(Span h, size_t first, Sum sum) const;
  void sum_by_standard(Span h, size_t first, Sum sum) const;
  void sum_by_reciprocal(Span h, size_t first, Sum sum) const;

  /// The sum's value at X = t^slot, or that of the sum reversed, between margins for its recovery.
  const Word* packed_sum(Sum sum, size_t slot, bool reversed, Scratch& scratch) const;

  const CarrylessKernels* kernels_;
  const ElementKernels* elements_;
  const SizedElementKernels* sized_;
  Divisor divisor_;
  Bits constants_;
  ElementModulus modulus_;
};

}  // namespace kronpoly::core::binary
