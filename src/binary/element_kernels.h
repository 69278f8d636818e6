// Kernels for arrays of elements of GF(2)[t] modulo a polynomial of degree k. An element is its k
// bits packed into `size` words, and the elements of an array follow one another.
#pragma once

#include "binary/kernels.h"

namespace kronpoly::core {

/// The polynomial t^degree + tail. `reciprocal` is `size` words as `binary::reciprocal` writes
/// them. Both arrays are cut to the words that are not leading zeros.
struct ElementModulus {
  size_t degree;
  size_t size;
  View tail;
  View reciprocal;
};

/// An array of elements, moved up by `shift` places.
struct ShiftedElements {
  View elements;
  size_t shift;
};

/// The vectors of work that a kernel needs for elements of so many words. Those of up to
/// `most_register_words` stay in registers and need none.
inline constexpr size_t most_register_words = 2;
constexpr size_t element_work_vectors(size_t size) {
  return size <= most_register_words ? 0 : (binary_evaluation_block + 11) * size;
}

/// The words that must be readable before and after a packed value that slots are read from.
constexpr size_t slot_margin(size_t size) { return 16 * size + 2; }

/// What a kernel is given beside its operands. `work` is aligned as by Scratch.
struct ElementCall {
  const ElementModulus& modulus;
  Word* work;
};

/// Work on elements of one range of sizes. Each function fills `out`, or `h`, with reduced
/// elements.
struct SizedElementKernels {
  /// out = the sum of factors[j] * terms[j].
  void (*combine)(Span out, const Word* factors, BasicSpan<const ShiftedElements> terms,
                  ElementCall call);

  /// Element i of `out` is a[i] * b[i]. `out` may be an operand.
  void (*multiply)(Span out, const Word* a, const Word* b, ElementCall call);

  /// Element i of `out` is f(points[i]). `out` may be the points.
  void (*evaluate)(Span out, const Word* points, View f, ElementCall call);

  /// h = the coefficients of a product from X^first on. Column c, for c < 2 size - 1, starts at
  /// columns + c * stride. It is the sum of `convolve` on the operands' words i and c - i.
  void (*from_columns)(Span h, size_t first, const Word* columns, size_t stride, ElementCall call);

  /// The same, from the product's value at X = t^(2k - 1).
  void (*recover_standard)(Span h, size_t first, const Word* value, ElementCall call);

  /// The same, from the values at X = t^k of the product and of its `length` coefficients reversed.
  void (*recover_reciprocal)(Span h, size_t first, const Word* forward, const Word* reversed,
                             size_t length, ElementCall call);
};

struct ElementKernels {
  /// As `CarrylessKernels::karatsuba`, but each word is a coefficient, and `h` and the work are
  /// twice as long. Each `width` coefficients of the product take two vectors: the even ones of
  /// them, and then the odd ones.
  void (*convolve)(Word* h, View a, View b, Word* work);

  /// Writes the value at X = t^slot of f, or of f reversed, and at most one zero word after its
  /// slots. `slot` is at least k. `work` has f.size() + 16 words.
  void (*pack)(Word* value, View f, size_t size, size_t slot, bool reversed, Word* work);

  /// Adds the products of `count` pairs of elements to the 2 size words of `sum`. Steps are in
  /// words.
  void (*add_products)(Word* sum, const Word* a, std::ptrdiff_t a_step, const Word* b,
                       std::ptrdiff_t b_step, size_t count, size_t size);

  /// For elements of one word, of two, and of more.
  SizedElementKernels sized[most_register_words + 1];
};

/// The units are those of `BinaryKernels`.
struct ElementKernelPair {
  ElementKernels narrow;
  ElementKernels wide;
};
KRONPOLY_KERNEL_TABLE(ElementKernelPair, element_kernels)

}  // namespace kronpoly::core
