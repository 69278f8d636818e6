#include "ring/sparse.h"

#include "tuning/ring_cutoffs.h"

namespace kronpoly::core::ring {

std::optional<SparseDivisor> SparseDivisor::of(const Ring& ring, View f) {
  if (!is_one(ring.leading(f))) return std::nullopt;
  const size_t width = ring.width();
  SparseDivisor divisor(ring, ring.length(f) - 1);
  Scratch scratch;
  const Span negated = scratch.take(width);
  size_t products = 0;
  for (View low = ring.trimmed(f.first(f.size() - width)); !low.empty();
       low = ring.trimmed(low.first(low.size() - width))) {
    const View coefficient = ring.leading(low);
    const size_t exponent = ring.length(low) - 1;
    ring.negate(negated, coefficient);
    const int unit = is_one(coefficient) ? 1 : is_one(negated) ? -1 : 0;
    const size_t gap = divisor.terms_.empty() ? divisor.degree_ - exponent : divisor.gap();
    if (divisor.terms_.size() == cutoff::ring_sparse_terms) return std::nullopt;
    if (unit == 0 && (gap < cutoff::ring_sparse_gap || ++products > cutoff::ring_sparse_products)) {
      return std::nullopt;
    }
    divisor.terms_.push_back({exponent, unit, unit == 0 ? to_packed(ring, coefficient) : Packed()});
  }
  return divisor;
}

void SparseDivisor::divide_in_place(Span a) const {
  if (terms_.empty()) return;
  const size_t width = ring_->width();
  const Span quotient = a.from(degree_ * width);
  Scratch scratch;
  const Span multiple = scratch.take(std::min(gap() * width, quotient.size()));
  for (size_t end = quotient.size(); end != 0;) {
    const size_t begin = excess(end, gap() * width);
    const View part = quotient.first(end).from(begin);
    for (const LowTerm& term : terms_) {
      const Span place = a.slice(begin + term.exponent * width, part.size());
      if (term.unit == 0) ring_->mul(multiple.first(part.size()), term.coefficient, part);
      if (term.unit < 0) {
        ring_->add(place, place, part);
      } else {
        ring_->sub(place, place, term.unit == 0 ? View(multiple) : part);
      }
    }
    end = begin;
  }
}

}  // namespace kronpoly::core::ring
