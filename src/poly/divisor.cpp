#include "poly/divisor.h"

#include "arith/vector.h"
#include "mul/product.h"
#include "poly/series.h"

namespace kronpoly::core {

Divisor::Divisor(View b, Word lead_inverse, size_t block, bool reused, const Modulus& modulus,
                 Storage& storage)
    : modulus_(modulus),
      lead_inverse_(lead_inverse),
      sparse_(SparseDivisor::of(b, lead_inverse)),
      b_(b) {
  if (sparse_) return;
  const Span reciprocal = storage.take(block);
  {
    Scratch scratch;
    const Span reversed = scratch.take(std::min(block, b.size()));
    const Span series = scratch.take(block);
    copy_reversed(reversed, b.from(b.size() - reversed.size()));
    invert_series(series, reversed, lead_inverse, modulus);
    copy_reversed(reciprocal, series);
  }
  reciprocal_ = FixedOperand(reciprocal);
  if (!reused || !shared_transforms_pay(block, modulus)) return;
  reciprocal_.transform(Convolution(2 * block - 1, block, modulus, shared_count(1, block)), modulus,
                        storage);
  const size_t degree = b.size() - 1;
  if (!shared_transforms_pay(degree, modulus)) return;
  const size_t length = std::max(degree, block);
  // A multiplier adds a second product to one by b.
  b_.transform(Convolution(length, 2 * length, modulus, shared_count(2)), modulus, storage);
}

void Divisor::quotient_block(Span q, View top) const {
  if (sparse_) return sparse_->quotient(q, top, modulus_);
  const View reciprocal = reciprocal_.polynomial();
  if (top.size() * cutoff::prepared_length_ratio <= reciprocal.size()) {
    return mul_slice(q, top, reciprocal, reciprocal.size() - 1, modulus_);
  }
  reciprocal_.mul(q, top, reciprocal.size() - 1, modulus_);
}

/// r = window - q b, which is known to be shorter than b. So from x^n on q b equals the window,
/// and what wraps around is known. `r` may start where the window does.
void Divisor::subtract_multiple(Span r, View window, View q) const {
  Scratch scratch;
  const Span multiple = scratch.take(r.size());
  const View wrapped = window.slice(b_.mul(multiple, q, 0, modulus_), r.size());
  if (!wrapped.empty()) add(multiple.first(wrapped.size()), multiple, wrapped, modulus_);
  sub(r, window, multiple, modulus_);
}

void Divisor::div_rem(Span q, Span r, View a) const {
  if (sparse_) return sparse_->div_rem(q, r, a, modulus_);
  const size_t degree = b_.polynomial().size() - 1;
  const size_t block = reciprocal_.polynomial().size();
  size_t end = a.size() - degree;
  Scratch scratch;
  const Span unwanted = scratch.take(q.empty() ? std::min(block, end) : 0);
  const Span rest = end > block ? scratch.take_copy(a) : Span();
  if (end > block) a = rest;
  while (end > 0) {
    const size_t count = std::min(block, end);
    end -= count;
    const Span part = q.empty() ? unwanted.first(count) : q.slice(end, count);
    const View window = a.slice(end, degree + count);
    quotient_block(part, window.from(degree));
    const Span left = end == 0 ? r : rest.slice(end, degree);
    if (!left.empty()) subtract_multiple(left, window, part);
  }
}

}  // namespace kronpoly::core
