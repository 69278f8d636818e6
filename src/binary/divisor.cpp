// Barrett's method, which needs no correction for polynomials. With y = x^64, let the reciprocal be
// y^m + r, and let t be the m words of the dividend from x^n on. Then the quotient is
// t + floor(t r / y^m). Where the m words under the leading term of f are zero, so is r.
#include "binary/divisor.h"

#include <stdexcept>

#include "arith/errors.h"
#include "linear/workspace.h"

namespace kronpoly::core::binary {
namespace {

/// out = t + floor(t r / y^m), where all three have m words.
void scale_by_monic(Span out, View t, View r, const CarrylessKernels& kernels) {
  mul_slice(out, t, normalised(r), out.size(), kernels);
  add(out, t);
}

View last(View f, size_t count) { return f.from(excess(f.size(), count)); }

/// The exponents of f, or none if there are more than `most`.
View exponents_of(View f, size_t most, Storage& storage) {
  Word found[most_sparse_binary_terms];
  most = std::min(most, most_sparse_binary_terms);
  size_t count = 0;
  for (size_t i = 0; i < f.size(); ++i) {
    for (Word rest = f[i]; rest != 0; rest &= rest - 1) {
      if (count == most) return {};
      found[count++] = 64 * i + bit_length(rest & -rest) - 1;
    }
  }
  const Span exponents = storage.take(count);
  copy_padded(exponents, {found, count});
  return exponents;
}

/// Two blocks halve the reciprocal, which costs more than the second block does.
size_t block_for(size_t quotient_size, size_t divisor_size) {
  const size_t longest = std::max(divisor_size, least_quotient_block_words);
  if (quotient_size == SIZE_MAX) return longest;
  if (quotient_size <= least_quotient_block_words) return std::max<size_t>(quotient_size, 1);
  const size_t blocks = ceil_div(quotient_size, longest);
  return ceil_div(quotient_size, blocks == 1 && 2 * quotient_size > divisor_size ? 2 : blocks);
}

/// A word at a time. The whole of f serves as the tail, since its leading term only clears bits
/// that have been read.
void divide_unprepared(Span quotient, Span remainder, View a, View f, size_t quotient_size,
                       const CarrylessKernels& kernels) {
  Workspace workspace;
  const Span rest = workspace.take(quotient_size + f.size() + 1);
  const Span found = workspace.take(quotient_size);
  copy_padded(rest, a);
  Word inverse = 0;
  reciprocal({&inverse, 1}, f, kernels);
  kernels.divide(found, rest.data(), length_of(f) - 1, f, inverse);
  copy_padded(quotient, found);
  copy_padded(remainder, rest);
}

}  // namespace

// Newton's step takes g to f g^2, as it does for a series.
void reciprocal(Span out, View f, const CarrylessKernels& kernels) {
  if (out.empty()) return;
  const size_t size = out.size();
  const size_t degree = length_of(f) - 1;
  const Word below = degree < 64 ? 0 : f[degree / 64 - 1];
  out.back() = kernels.reciprocal(low_word((Wide{f[degree / 64]} << 64 | below) >> degree % 64));
  if (size == 1) return;
  Workspace workspace;
  const Span top = workspace.take(size);
  const Span square = workspace.take(size + 1);
  if (degree >= 64 * size) {
    shift_down(top, f, degree - 64 * size, kernels);
  } else {
    fill_zero(top);
    add_shifted(top, f, 64 * size - degree, kernels);
  }
  for (size_t known = 1, level = bit_length(size - 1); level-- > 0;) {
    const size_t next = ((size - 1) >> level) + 1;
    kernels.square(square.data(), last(out, known));
    scale_by_monic(out.from(size - next), last(square.first(2 * known), next), last(top, next),
                   kernels);
    add(out.from(size - next), last(top, next));
    known = next;
  }
}

Divisor::Divisor(View f, size_t quotient_size, Scratch* frame)
    : kernels_(&active_kernels()), storage_(frame) {
  f = normalised(f);
  if (f.empty()) fail<std::domain_error>("division", "the divisor is zero");
  degree_ = length_of(f) - 1;
  const Span copy = storage_.take(f.size());
  copy_padded(copy, f);
  f_ = copy;
  const Span tail = storage_.take(f.size());
  copy_padded(tail, f);
  tail.back() ^= Word{1} << degree_ % 64;
  tail_ = normalised(tail);

  const CarrylessTuning& tuning = carryless_tuning(kernels_->unit);
  const bool is_short = quotient_size == SIZE_MAX && size() - 1 < most_short_words;
  if (is_short) short_kernels_ = &kernels_->by_size[size() - 1];
  exponents_ = exponents_of(tail_, tail_.size() * tuning.shifts_per_product, storage_);
  const size_t block = block_for(quotient_size, size());
  const size_t gap = tail_.empty() ? block : (degree_ - length_of(tail_)) / 64;
  is_sparse_ =
      gap * most_gap_blocks >= block || (!exponents_.empty() && gap >= least_sparse_gap_words);
  if (is_sparse_) {
    block_ = gap;
  } else if (std::min(quotient_size, size()) > tuning.most_word_division_words) {
    block_ = block;
  }
  if (is_sparse_ && !is_short) return;
  const Span words = storage_.take(is_short ? std::max(size(), is_sparse_ ? 0 : block_) : block_);
  reciprocal(words, f, *kernels_);
  reciprocal_ = words;
}

void Divisor::divide_by_blocks(Span quotient, Span a, bool remainder_wanted) const {
  Workspace workspace;
  const Span tops = workspace.take(is_sparse_ ? 0 : std::min(block_, quotient.size()));
  for (size_t end = quotient.size(); end != 0;) {
    const size_t begin = excess(end, block_);
    const Span q = quotient.first(end).from(begin);
    shift_down(is_sparse_ ? q : tops.first(q.size()), a.from(begin), degree_, *kernels_);
    if (!is_sparse_)
      scale_by_monic(q, tops.first(q.size()), last(reciprocal_, q.size()), *kernels_);
    if (begin == 0 && !remainder_wanted) return;
    const Span window = a.slice(begin, size());
    if (exponents_.empty()) add_product(window, q, tail_, *kernels_);
    for (const Word exponent : exponents_) add_shifted(window, q, exponent, *kernels_);
    end = begin;
  }
}

void Divisor::divide_in_place(Span quotient, Span a, bool remainder_wanted) const {
  Workspace workspace;
  const size_t count = words_for(excess(length_of(a), degree_));
  const Span found = quotient.size() >= count ? quotient.first(count) : workspace.take(count);
  if (is_sparse_ || block_ > 1) {
    divide_by_blocks(found, a, remainder_wanted);
  } else {
    kernels_->divide(found, a.data(), degree_, tail_, reciprocal_.back());
  }
  if (quotient.size() < count) copy_padded(quotient, found);
  fill_zero(quotient.from(count));
  truncate(a.first(size()), degree_);
}

void Divisor::divide(Span quotient, Span remainder, View a) const {
  Workspace workspace;
  if (short_kernels_ != nullptr && quotient.empty() && remainder.size() >= size() &&
      length_of(a) <= 2 * degree_) {
    const Span product = workspace.take(2 * size());
    copy_padded(product, a);
    reduce_product(remainder.data(), product.data());
    return fill_zero(remainder.from(size()));
  }
  const Span rest = workspace.take(a.size() + spare_words);
  copy_padded(rest, a);
  divide_in_place(quotient, rest, !remainder.empty());
  copy_padded(remainder, rest.first(size()));
}

Bits Divisor::remainder(View a) const {
  Bits rest(std::min(a.size(), size()));
  divide({}, rest, a);
  trim(rest);
  return rest;
}

void Divisor::mul(Word* out, View a, View b) const {
  if (short_kernels_ != nullptr && a.size() >= size() && b.size() >= size()) {
    Word product[2 * most_short_words];
    if (a.data() == b.data()) {
      short_kernels_->square(product, a.data());
    } else {
      short_kernels_->mul(product, a.data(), b.data());
    }
    return reduce_product(out, product);
  }
  a = normalised(a);
  b = normalised(b);
  Workspace workspace;
  const Span product = workspace.take(std::max(a.size() + b.size(), 2 * size()) + spare_words);
  binary::mul(product.first(a.size() + b.size()), a, b, *kernels_);
  fill_zero(product.from(a.size() + b.size()));
  if (short_kernels_ != nullptr) return reduce_product(out, product.data());
  divide_in_place({}, product, true);
  std::copy_n(product.data(), size(), out);
}

void Divisor::reduce_product(Word* out, const Word* product) const {
  if (short_kernels_ == nullptr) return divide({}, {out, size()}, {product, 2 * size()});
  short_kernels_->reduce(out, product, {degree_, tail_.data(), last(reciprocal_, size()).data()});
}

void Divisor::mul_by_x(Word* a) const {
  if (degree_ == 0) return;
  const Span rest(a, size());
  const bool overflows = coefficient(rest, degree_ - 1);
  for (size_t i = size() - 1; i > 0; --i) a[i] = a[i] << 1 | a[i - 1] >> 63;
  a[0] <<= 1;
  if (overflows) add(rest, f_);
}

void divide(Span quotient, Span remainder, View a, View f) {
  f = normalised(f);
  const size_t quotient_size = words_for(excess(length_of(a) + 1, length_of(f)));
  if (quotient_size == 0 && !f.empty()) {
    shift_down(remainder, a, 0);
    return fill_zero(quotient);
  }
  if (remainder.empty()) {
    // A quotient depends on no more of the divisor than it is long.
    const size_t unread = excess(f.size(), quotient_size + 1);
    a = a.from(unread);
    f = f.from(unread);
  }
  const CarrylessKernels& kernels = active_kernels();
  if (!f.empty() && quotient_size <= most_unprepared_words &&
      kernels.unit != CarrylessUnit::software) {
    return divide_unprepared(quotient, remainder, a, f, quotient_size, kernels);
  }
  Scratch scratch;
  Divisor(f, quotient_size, &scratch).divide(quotient, remainder, a);
}

Bits quotient(View a, View f) {
  Bits q(words_for(excess(length_of(a) + 1, length_of(f))));
  divide(q, {}, a, f);
  return q;
}

Bits remainder(View a, View f) {
  Bits rest(std::min(a.size(), f.size()));
  divide({}, rest, a, f);
  trim(rest);
  return rest;
}

}  // namespace kronpoly::core::binary
