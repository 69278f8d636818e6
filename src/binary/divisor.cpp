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

}  // namespace

// Newton's step takes g to f g^2, as it does for a series.
void reciprocal(Span out, View f, const CarrylessKernels& kernels) {
  if (out.empty()) return;
  const size_t size = out.size();
  const size_t degree = length_of(f) - 1;
  Workspace workspace;
  const Span top = workspace.take(size);
  const Span square = workspace.take(size + 1);
  if (degree >= 64 * size) {
    shift_down(top, f, degree - 64 * size, kernels);
  } else {
    fill_zero(top);
    add_shifted(top, f, 64 * size - degree, kernels);
  }
  out.back() = kernels.reciprocal(top.back());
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
  const size_t product_cost = tail_.size() * carryless_tuning(kernels_->unit).shifts_per_product;
  exponents_ = exponents_of(tail_, product_cost, storage_);

  block_ = block_for(quotient_size, size());
  const size_t gap = tail_.empty() ? block_ : (degree_ - length_of(tail_)) / 64;
  if (gap * most_gap_blocks >= block_ || (!exponents_.empty() && gap >= least_sparse_gap_words)) {
    block_ = gap;
  } else {
    const Span words = storage_.take(block_);
    reciprocal(words, f, *kernels_);
    reciprocal_ = words;
  }

  const bool shifts_win = is_sparse() && kernels_->unit == CarrylessUnit::software;
  if (quotient_size != SIZE_MAX || degree_ == 0 || size() > most_short_words || shifts_win) return;
  short_kernels_ = &kernels_->short_modulus[size() - 1];
  short_.degree = degree_;
  copy_padded({short_.tail, size()}, tail_);
  if (is_sparse()) {
    reciprocal({short_.reciprocal, size()}, f, *kernels_);
  } else {
    copy_padded({short_.reciprocal, size()}, last(reciprocal_, size()));
  }
}

void Divisor::add_tail_multiple(Span to, View q) const {
  if (exponents_.empty()) return add_product(to, q, tail_, *kernels_);
  for (const Word exponent : exponents_) add_shifted(to, q, exponent, *kernels_);
}

void Divisor::divide_in_place(Span quotient, Span a, bool remainder_wanted) const {
  size_t end = words_for(excess(length_of(a), degree_));
  fill_zero(quotient.from(end));
  Workspace workspace;
  const Span tops = workspace.take(std::min(block_, end));
  const Span scaled = workspace.take(is_sparse() ? 0 : tops.size());
  while (end != 0) {
    const size_t begin = excess(end, block_);
    Span q = tops.first(end - begin);
    shift_down(q, a.from(begin), degree_, *kernels_);
    if (!is_sparse()) {
      scale_by_monic(scaled.first(q.size()), q, last(reciprocal_, q.size()), *kernels_);
      q = scaled.first(q.size());
    }
    copy_padded(quotient.slice(begin, q.size()), q);
    if (begin != 0 || remainder_wanted) add_tail_multiple(a.slice(begin, size()), q);
    end = begin;
  }
  truncate(a.first(size()), degree_);
}

void Divisor::reduce(Span a) const {
  divide_in_place({}, a, true);
  fill_zero(a.from(size()));
}

void Divisor::divide(Span quotient, Span remainder, View a) const {
  Workspace workspace;
  const Span rest = workspace.take(a.size());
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
    if (identical(a, b)) return short_kernels_->square(out, a.data(), short_);
    return short_kernels_->mul(out, a.data(), b.data(), short_);
  }
  a = normalised(a);
  b = normalised(b);
  Workspace workspace;
  const Span product = workspace.take(a.size() + b.size());
  binary::mul(product, a, b, *kernels_);
  divide_in_place({}, product, true);
  copy_padded({out, size()}, product);
}

void Divisor::reduce_product(Word* out, Word* product) const {
  if (short_kernels_ != nullptr) return short_kernels_->reduce(out, product, short_);
  divide_in_place({}, {product, 2 * size()}, true);
  std::copy_n(product, size(), out);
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
    fill_zero(quotient);
    return copy_padded(remainder, a);
  }
  if (remainder.empty()) {
    // A quotient depends on no more of the divisor than it is long.
    const size_t unread = excess(f.size(), quotient_size + 1);
    a = a.from(unread);
    f = f.from(unread);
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
