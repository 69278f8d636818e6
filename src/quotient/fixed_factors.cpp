#include "quotient/fixed_factors.h"

#include "arith/vector.h"
#include "mul/product.h"

namespace kronpoly::core {
namespace {

Convolution convolution_for(size_t count, size_t length, const Modulus& modulus) {
  return {2 * length - 1, count * length, modulus, shared_count(count, length)};
}

}  // namespace

FixedFactors::FixedFactors(MatrixView rows, const Modulus& modulus, Storage& storage)
    : rows_(rows) {
  if (!shared_transforms_pay(rows.columns, modulus)) return;
  const Convolution& convolution =
      convolution_.emplace(convolution_for(rows.rows, rows.columns, modulus));
  spectra_ = storage.take_matrix(rows.rows, convolution.spectrum_size());
  for (size_t i = 0; i < rows.rows; ++i) convolution.forward(spectra_.row(i), rows.row(i));
}

size_t FixedFactors::cheap_count(size_t wanted, size_t length, const Modulus& modulus) {
  if (!shared_transforms_pay(length, modulus)) return wanted;
  const size_t least = convolution_for(1, length, modulus).spectrum_size();
  while (convolution_for(wanted, length, modulus).spectrum_size() > least) wanted /= 2;
  return wanted;
}

void FixedFactors::sum_products(Span out, MatrixView others, const Modulus& modulus) const {
  Scratch scratch;
  if (!convolution_) {
    const Span term = scratch.take(out.size());
    mul(out, others.row(0), rows_.row(0), modulus);
    for (size_t i = 1; i < others.rows; ++i) {
      mul(term, others.row(i), rows_.row(i), modulus);
      add(out, out, term, modulus);
    }
    return;
  }
  const Span total = scratch.take(spectra_.columns);
  const Span term = scratch.take(spectra_.columns);
  convolution_->forward(total, others.row(0));
  convolution_->multiply(total, total, spectra_.row(0));
  for (size_t i = 1; i < others.rows; ++i) {
    convolution_->forward(term, others.row(i));
    convolution_->add_product(total, term, spectra_.row(i));
  }
  convolution_->backward(out, total, 0);
}

}  // namespace kronpoly::core
