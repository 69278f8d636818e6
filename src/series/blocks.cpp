#include "series/blocks.h"

#include "mul/product.h"
#include "poly/kernels.h"
#include "poly/series.h"
#include "series/terms.h"
#include "tuning/cutoffs.h"
#include "tuning/series_cutoffs.h"

namespace kronpoly::core {

Blocks::Blocks(size_t length, size_t reach, const Modulus& modulus)
    : length_(length),
      size_(std::min(ceil_div(length, cutoff::series_blocks),
                     std::max(reach, cutoff::least_series_block))) {
  if (!shared_transforms_pay(size_, modulus)) return;
  // A sum takes each known coefficient once, and each of the other operand in two windows.
  const size_t most_size = std::min(2 * size_, ceil_div(length, 2));
  const size_t terms = std::min(length, std::max(2 * reach, most_size));
  convolution_.emplace(2 * size_, terms, modulus, shared_count(ceil_div(terms, size_)));
  size_ = std::min(convolution_->length() / 2, most_size);
}

FixedOperand Blocks::factor(View block, Scratch& scratch, const Modulus& modulus) const {
  FixedOperand operand(block);
  Storage storage(&scratch);
  if (convolution_) operand.transform(*convolution_, modulus, storage);
  return operand;
}

Lookback::Lookback(View f, const Blocks& blocks, Scratch& scratch, const Modulus& modulus)
    : f_(f), blocks_(blocks), modulus_(modulus) {
  const Convolution* convolution = blocks.convolution();
  if (convolution == nullptr || !shared_transforms_pay(f.size(), modulus)) return;
  const size_t size = blocks.size();
  for (size_t i = 0; i + 1 < blocks.count() && i * size + 1 < f.size(); ++i) {
    windows_.push_back(scratch.take(convolution->spectrum_size()));
    recent_.push_back(scratch.take(convolution->spectrum_size()));
    convolution->forward(windows_.back(), f.slice(i * size, 2 * size));
  }
  total_ = scratch.take(convolution->spectrum_size());
}

// A block times a window is three blocks long. The third wraps onto the first, and the second is
// the one wanted.
void Lookback::next(Span out, View known) {
  if (windows_.empty()) return mul_slice(out, known, f_, known.size(), modulus_);
  const Convolution& convolution = *blocks_.convolution();
  const size_t size = blocks_.size();
  std::rotate(recent_.begin(), recent_.end() - 1, recent_.end());
  convolution.forward(recent_[0], known.from(known.size() - size));
  convolution.multiply(total_, recent_[0], windows_[0]);
  for (size_t i = 1; i < std::min(windows_.size(), known.size() / size); ++i) {
    convolution.add_product(total_, recent_[i], windows_[i]);
  }
  convolution.backward(out, total_, size);
}

void divide_series(Span out, View a, View f, Word first_inverse, const Modulus& modulus) {
  a = a.first(out.size());
  f = normalised(f.first(out.size()));
  if (out.empty()) return;
  if (out.size() <= std::clamp<size_t>(cutoffs(modulus).quotient_length, 1, most_short_series)) {
    return divide_short_series(out, a, f, first_inverse, modulus);
  }
  Scratch scratch;
  const Blocks blocks(out.size(), f.size(), modulus);
  const Span work = scratch.take(blocks.size());
  const Span head = scratch.take(blocks.size());
  invert_series(head, f, first_inverse, modulus);
  const FixedOperand inverse = blocks.factor(head, scratch, modulus);
  Lookback lookback(f, blocks, scratch, modulus);
  inverse.mul(out.first(blocks.size()), a.first(blocks.size()), 0, modulus);
  for (size_t known = blocks.size(); known < out.size(); known += blocks.size()) {
    const Span rest = work.first(out.size() - known);
    lookback.next(rest, out.first(known));
    subtract_from(rest, a.from(known), modulus);
    inverse.mul(out.slice(known, rest.size()), rest, 0, modulus);
  }
}

}  // namespace kronpoly::core
