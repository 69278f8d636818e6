// Division modulo 2, on packed bits. polynomial.h has the conventions.
#pragma once

#include "binary/polynomial.h"
#include "linear/storage.h"

namespace kronpoly::core::binary {

/// Either output may be empty, or start where `a` does. Throws std::domain_error if f is zero.
void divide(Span quotient, Span remainder, View a, View f);
Bits quotient(View a, View f);
Bits remainder(View a, View f);

/// out = floor(x^(deg f + 64 out.size()) / f), less its leading term. Needs f != 0.
void reciprocal(Span out, View f, const CarrylessKernels& kernels = active_kernels());

/// A polynomial f = x^n + tail, with what divides by it. A tail that is short or has few terms
/// makes that take linear time. It is immutable, so threads may share one.
class Divisor {
 public:
  /// One for products of remainders. `frame` is as for a Storage. Throws std::domain_error if f is
  /// zero.
  explicit Divisor(View f, Scratch* frame = nullptr) : Divisor(f, SIZE_MAX, frame) {}

  /// One for a single quotient of so many words, which `mul` and `square` may not be used with.
  Divisor(View f, size_t quotient_size, Scratch* frame);

  [[nodiscard]] const CarrylessKernels& kernels() const { return *kernels_; }
  [[nodiscard]] View polynomial() const { return f_; }
  [[nodiscard]] size_t degree() const { return degree_; }

  /// The words of a remainder.
  [[nodiscard]] size_t size() const { return words_for(degree_); }

  /// Whether a reduction costs much less than a product.
  [[nodiscard]] bool is_sparse() const { return is_sparse_; }

  /// Either output may be empty, and either may overlap `a`.
  void divide(Span quotient, Span remainder, View a) const;
  [[nodiscard]] Bits remainder(View a) const;

  /// Leaves the remainder in `a`, with zeros above it.
  void reduce(Span a) const { divide({}, a, a); }

  // These take remainders, and write `size()` words, which may be an operand's.

  void mul(Word* out, View a, View b) const;
  void square(Word* out, View a) const { mul(out, a, a); }
  void mul_by_x(Word* a) const;

  /// Reduces a sum of products of remainders, which has 2 size() words.
  void reduce_product(Word* out, const Word* product) const;

 private:
  /// Leaves the remainder in the low `size()` words of `a`, if it is wanted, and spoils the others.
  /// `a` ends in `spare_words` zeros.
  void divide_in_place(Span quotient, Span a, bool remainder_wanted) const;
  void divide_by_blocks(Span quotient, Span a, bool remainder_wanted) const;
  static constexpr size_t spare_words = 2;

  const CarrylessKernels* kernels_;
  Storage storage_;
  View f_;
  size_t degree_;
  View tail_;
  bool is_sparse_ = false;
  View exponents_;    // of the tail, if shifted sums beat a product by it
  size_t block_ = 1;  // the words of a quotient that are found at a time
  View reciprocal_;   // of at least `block_` words; empty if those would be zero
  const ShortKernels* short_kernels_ = nullptr;
};

}  // namespace kronpoly::core::binary
