#include "poly/pair_product.h"

#include "arith/vector.h"
#include "mul/product.h"
#include "poly/fixed_operand.h"

namespace kronpoly::core {
namespace {

using Pairs = std::initializer_list<ViewPair>;

size_t longest(Pairs pairs) {
  size_t length = 0;
  for (const ViewPair& pair : pairs) length = std::max({length, pair[0].size(), pair[1].size()});
  return length;
}

void mul_one_by_one(const Span* out, Pairs rows, Pairs columns, size_t first,
                    const Modulus& modulus) {
  Scratch scratch;
  const Span second = scratch.take(out->size());
  for (const ViewPair& row : rows) {
    for (const ViewPair& column : columns) {
      mul_slice(*out, row[0], column[0], first, modulus);
      mul_slice(second, row[1], column[1], first, modulus);
      add(*out, *out, second, modulus);
      ++out;
    }
  }
}

}  // namespace

void mul_pairs(const Span* outs, Pairs rows, Pairs columns, size_t first, const Modulus& modulus) {
  const size_t length = first + outs->size();
  const size_t shorter = std::min(longest(rows), longest(columns));
  if (!shared_transforms_pay(std::min(shorter, length), modulus)) {
    return mul_one_by_one(outs, rows, columns, first, modulus);
  }
  const Convolution convolution(length, 2 * shorter, modulus,
                                shared_count(2, std::max(longest(rows), longest(columns))));
  const size_t size = convolution.spectrum_size();
  Scratch scratch;
  Span column_spectra[2][2];
  for (size_t j = 0; j < columns.size(); ++j) {
    for (size_t k = 0; k < 2; ++k) {
      column_spectra[j][k] = scratch.take(size);
      forward_wrapped(convolution, column_spectra[j][k], columns.begin()[j][k], modulus);
    }
  }
  const Span left = scratch.take(size);
  const Span right = scratch.take(size);
  const Span total = scratch.take(size);
  for (const ViewPair& row : rows) {
    forward_wrapped(convolution, left, row[0], modulus);
    forward_wrapped(convolution, right, row[1], modulus);
    for (size_t j = 0; j < columns.size(); ++j) {
      convolution.multiply(total, left, column_spectra[j][0]);
      convolution.add_product(total, right, column_spectra[j][1]);
      convolution.backward(*outs++, total, first);
    }
  }
}

}  // namespace kronpoly::core
