#include "poly/fixed_operand.h"

#include "arith/vector.h"
#include "mul/product.h"
#include "tuning/cutoffs.h"

namespace kronpoly::core {

void forward_wrapped(const Convolution& convolution, Span spectrum, View f,
                     const Modulus& modulus) {
  const size_t period = convolution.length();
  if (f.size() <= period) return convolution.forward(spectrum, f);
  Scratch scratch;
  const Span wrapped = scratch.take_copy(f.first(period));
  for (size_t turn = 1; turn * period < f.size(); ++turn) {
    const View part = f.slice(turn * period, period);
    (turn % 2 == 1 ? sub : add)(wrapped.first(part.size()), wrapped, part, modulus);
  }
  convolution.forward(spectrum, wrapped);
}

size_t trimmed_to_transform(size_t length, const Modulus& modulus) {
  // Below this, the lengths of transforms are too close together to save anything.
  if (length <= 16 * cutoff::most_trimmed || !shared_transforms_pay(length / 2, modulus)) {
    return length;
  }
  return std::min(length, transform_length(length - cutoff::most_trimmed));
}

void FixedOperand::transform(const Convolution& convolution, const Modulus& modulus,
                             Storage& storage) {
  const Span words = storage.take(convolution.spectrum_size());
  forward_wrapped(convolution, words, polynomial_, modulus);
  convolution_ = convolution;
  spectrum_ = words;
}

FixedOperand FixedOperand::copy_to(Storage& storage) const {
  FixedOperand copy = *this;
  for (View* array : {&copy.polynomial_, &copy.spectrum_}) {
    const Span words = storage.take(array->size());
    copy_padded(words, *array);
    *array = words;
  }
  return copy;
}

bool FixedOperand::transforms(size_t length, const Modulus& modulus) const {
  return convolution_ && shared_transforms_pay(length, modulus);
}

size_t FixedOperand::mul(Span h, View f, size_t first, const Modulus& modulus) const {
  const Convolution* steps = convolution();
  if (steps == nullptr || !shared_transforms_pay(f.size(), modulus)) {
    mul_slice(h, f, polynomial_, first, modulus);
    return no_wrap;
  }
  steps->convolve_prepared(h, f, spectrum_, first);
  return steps->length();
}

FixedOperand prepared_operand(View g, size_t f_length, size_t length, const Modulus& modulus,
                              Storage& storage) {
  FixedOperand operand(g);
  const auto [terms, longest] = std::minmax({f_length, g.size()});
  if (shared_transforms_pay(terms, modulus)) {
    operand.transform({length, terms, modulus, shared_count(1, longest)}, modulus, storage);
  }
  return operand;
}

}  // namespace kronpoly::core
