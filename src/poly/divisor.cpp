#include "poly/divisor.h"

#include "arith/vector.h"
#include "mul/product.h"
#include "poly/series.h"

namespace kronpoly::core {

Divisor::Divisor(View b, size_t block, bool reused, const Modulus& modulus, Storage& storage)
    : modulus_(modulus), b_(b) {
  const Span reciprocal = storage.take(block);
  {
    Scratch scratch;
    const Span reversed = scratch.take(std::min(block, b.size()));
    const Span series = scratch.take(block);
    copy_reversed(reversed, b.from(b.size() - reversed.size()));
    invert_series(series, reversed, invert(b.back(), modulus, "division"), modulus);
    copy_reversed(reciprocal, series);
  }
  reciprocal_ = FixedOperand(reciprocal);
  if (!reused || !shared_transforms_pay(block, modulus)) return;
  reciprocal_.transform(Convolution(2 * block - 1, block, modulus), modulus, storage);
  const size_t degree = b.size() - 1;
  if (!shared_transforms_pay(degree, modulus)) return;
  const size_t length = std::max(degree, block);
  b_.transform(Convolution(length, 2 * length, modulus), modulus, storage);
}

void Divisor::quotient_block(Span q, View top) const {
  reciprocal_.mul(q, top, reciprocal_.polynomial().size() - 1, modulus_);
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

void Divisor::div_rem(Span q, Span r, Span a) const {
  const size_t degree = b_.polynomial().size() - 1;
  const size_t block = reciprocal_.polynomial().size();
  Scratch scratch;
  const Span unwanted = scratch.take(q.empty() ? block : 0);
  for (size_t end = excess(a.size(), degree); end > 0;) {
    const size_t count = std::min(block, end);
    end -= count;
    const Span part = q.empty() ? unwanted.first(count) : q.slice(end, count);
    const Span window = a.slice(end, degree + count);
    quotient_block(part, window.from(degree));
    if (end == 0 && r.empty()) return;
    if (end == 0) return subtract_multiple(r, window, part);
    subtract_multiple(window.first(degree), window, part);
  }
  copy_padded(r, a);
}

}  // namespace kronpoly::core
