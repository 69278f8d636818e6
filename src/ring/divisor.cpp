#include "ring/divisor.h"

#include <stdexcept>

#include "arith/errors.h"
#include "tuning/ring_cutoffs.h"

namespace kronpoly::core::ring {
namespace {

/// For a single division. Two blocks halve the series, and share the work on both fixed operands.
size_t block_for(size_t quotient_length, size_t degree) {
  size_t blocks = ceil_div(quotient_length, std::max(degree, cutoff::ring_least_block));
  if (blocks == 1 && 2 * quotient_length > degree && quotient_length > 2) blocks = 2;
  return ceil_div(quotient_length, blocks);
}

View copy_to(Storage& storage, View f) {
  const Span copy = storage.take(f.size());
  copy_padded(copy, f);
  return copy;
}

}  // namespace

void divide(const Ring& ring, Packed* quotient, Packed* remainder, View a, View f) {
  if (f.empty()) fail<std::domain_error>("division", "the divisor is zero");
  a = ring.trimmed(a);
  if (a.size() < f.size()) {
    if (quotient != nullptr) quotient->clear();
    if (remainder != nullptr) *remainder = to_packed(ring, a);
    return;
  }
  const size_t quotient_length = ring.length(a) - ring.length(f) + 1;
  if (remainder == nullptr) {
    // A quotient depends on no more of the divisor than it is long.
    const size_t unread = excess(f.size(), quotient_length * ring.width());
    a = a.from(unread);
    f = f.from(unread);
  }
  Scratch scratch;
  if (ring.length(f) == 1) {
    const Span inverse = scratch.take(ring.width());
    invert_series(ring, inverse, f);
    if (quotient != nullptr) *quotient = product(ring, inverse, a);
    if (remainder != nullptr) remainder->clear();
    return;
  }
  const size_t block = block_for(quotient_length, ring.length(f) - 1);
  Divisor(ring, f, block, &scratch).divide(quotient, remainder, a);
}

Divisor::Divisor(const Ring& ring, View f, size_t block, Scratch* frame)
    : ring_(ring),
      degree_(ring.length(f) - 1),
      block_(block),
      sparse_(SparseDivisor::of(ring, f)),
      storage_(frame) {
  if (sparse_) return;
  quotients_ = ring.products({2 * block - 1, block, Demand::Excess::spoils});
  remainders_ = ring.products(
      {std::max(degree_, block), std::min(degree_, block) + 1, Demand::Excess::wraps});
  const Span inverse = storage_.take(block * ring.width());
  {
    Scratch scratch;
    const Span reversed = scratch.take(std::min(inverse.size(), f.size()));
    reverse(ring, reversed, f, degree_);
    invert_series(ring, inverse, reversed);
  }
  inverse_ = inverse;
  inverse_image_ = quotients_->prepare(inverse, storage_);
  const Span negated = storage_.take(f.size());
  ring.negate(negated, f);
  negated_ = negated;
  negated_image_ =
      remainders_->prepare(wrapped(ring, negated, remainders_->period(), storage_), storage_);
}

void Divisor::top_product(Span quotient, View a, View series, const Products* products) const {
  Scratch scratch;
  Storage storage(&scratch);
  const Span top = scratch.take(quotient.size());
  const Span reversed = scratch.take(quotient.size());
  reverse(ring_, top, a, ring_.length(a) - 1);
  if (products == nullptr) {
    ring_.mul(reversed, top, series.first(top.size()));
  } else {
    products->sum(reversed, 0, {{products->prepare(top, storage), series}});
  }
  reverse(ring_, quotient, reversed, ring_.length(quotient) - 1);
}

// The remainder is shorter than the period, so it can be found modulo X^period + 1. The window is
// no longer than two periods.
void Divisor::divide_block(Span quotient, Span window, bool reduces) const {
  const bool is_short = cutoff::ring_short_ratio * ring_.length(quotient) < block_;
  if (is_short) {
    top_product(quotient, window, inverse_, nullptr);
  } else {
    top_product(quotient, window, inverse_image_, quotients_.get());
  }
  if (!reduces) return;
  Scratch scratch;
  Storage storage(&scratch);
  const Span rest = window.first(degree_ * ring_.width());
  const Span correction = scratch.take(rest.size());
  if (is_short) {
    ring_.mul(correction, quotient, negated_);
  } else {
    remainders_->sum(correction, 0, {{remainders_->prepare(quotient, storage), negated_image_}});
    if (remainders_->period() < ring_.length(window)) {
      const View above = window.slice(remainders_->period() * ring_.width(), rest.size());
      ring_.sub(rest.first(above.size()), rest, above);
    }
  }
  ring_.add(rest, rest, correction);
}

void Divisor::divide(Packed* quotient, Packed* remainder, View a) const {
  const size_t width = ring_.width();
  Scratch scratch;
  const Span rest = scratch.take_copy(ring_.trimmed(a));
  Span found = rest.from(degree_ * width);
  if (sparse_) {
    sparse_->divide_in_place(rest);
  } else {
    found = scratch.take(found.size());
    for (size_t end = found.size(); end != 0;) {
      const size_t begin = excess(end, block_ * width);
      divide_block(found.first(end).from(begin), rest.first(end + degree_ * width).from(begin),
                   begin != 0 || remainder != nullptr);
      end = begin;
    }
  }
  if (quotient != nullptr) *quotient = to_packed(ring_, found);
  if (remainder != nullptr) *remainder = to_packed(ring_, rest.first(degree_ * width));
}

FixedFactor::FixedFactor(const Divisor& divisor, View b, Scratch* frame)
    : divisor_(divisor), storage_(frame), factor_(copy_to(storage_, divisor.ring().trimmed(b))) {
  const Ring& ring = divisor.ring();
  const size_t n = divisor.degree();
  if (divisor.sparse_ || n < 2 || cutoff::ring_short_ratio * ring.length(factor_) < n) return;
  // Reversed, floor(b X^(n-1) / f) is the start of the series of b / f at infinity.
  const Span scaled = storage_.take((n - 1) * ring.width());
  {
    Scratch scratch;
    Storage storage(&scratch);
    const Span top = scratch.take(scaled.size());
    reverse(ring, top, factor_, n - 1);
    divisor.quotients_->sum(scaled, 0,
                            {{divisor.quotients_->prepare(top, storage), divisor.inverse_image_}});
  }
  scaled_image_ = divisor.quotients_->prepare(scaled, storage_);
  factor_image_ = divisor.remainders_->prepare(factor_, storage_);
}

Packed FixedFactor::mul(View a) const {
  const Ring& ring = divisor_.ring();
  const size_t n = divisor_.degree();
  a = ring.trimmed(a);
  if (factor_image_.empty() || cutoff::ring_short_ratio * ring.length(a) < n) {
    return divisor_.remainder(product(ring, a, factor_));
  }
  Scratch scratch;
  Storage storage(&scratch);
  const Span padded = scratch.take(n * ring.width());
  copy_padded(padded, a);
  const Span quotient = scratch.take((n - 1) * ring.width());
  divisor_.top_product(quotient, padded, scaled_image_, divisor_.quotients_.get());
  const Products& products = *divisor_.remainders_;
  Packed rest(padded.size());
  products.sum(rest, 0,
               {{products.prepare(a, storage), factor_image_},
                {products.prepare(quotient, storage), divisor_.negated_image_}});
  trim(ring, rest);
  return rest;
}

}  // namespace kronpoly::core::ring
