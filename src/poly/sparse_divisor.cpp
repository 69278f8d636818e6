#include "poly/sparse_divisor.h"

#include "arith/scratch.h"
#include "arith/vector.h"
#include "linear/scalar_sums.h"

namespace kronpoly::core {
namespace {

/// out -= factor * a, as far as both reach.
void subtract_scaled(Span out, View a, Word factor, const Modulus& modulus) {
  out = out.first(a.size());
  if (out.empty()) return;
  if (factor == 1) return sub(out, out, a, modulus);
  if (factor == modulus.value() - 1) return add(out, out, a, modulus);
  add_scaled(out, a, modulus.negate(factor), modulus);
}

}  // namespace

std::optional<SparseDivisor> SparseDivisor::of(View b, Word lead_inverse) {
  const size_t degree = b.size() - 1;
  if (!may_be(b)) return std::nullopt;
  const size_t most = std::min(degree / cutoff::degree_per_sparse_term, cutoff::most_sparse_terms);
  SparseDivisor sparse;
  sparse.degree_ = degree;
  sparse.lead_inverse_ = lead_inverse;
  for (View rest = normalised(b.first(degree)); !rest.empty();
       rest = normalised(rest.first(rest.size() - 1))) {
    if (sparse.count_ == most) return std::nullopt;
    sparse.terms_[sparse.count_++] = {rest.size() - 1, rest.back()};
  }
  if (sparse.gap() < cutoff::sparse_block && degree < cutoff::serial_sparse_degree) {
    return std::nullopt;
  }
  return sparse;
}

void SparseDivisor::quotient_by_words(Span q, View top, const Modulus& modulus) const {
  Word factors[cutoff::most_sparse_terms];
  for (size_t i = 0; i < count_; ++i) {
    factors[i] = modulus.negate(modulus.mul(terms_[i].coefficient, lead_inverse_));
  }
  with_scalar_sum(count_ + 1, modulus, [&](auto zero) {
    for (size_t j = q.size(); j-- > 0;) {
      auto total = zero;
      total.add(top[j], lead_inverse_);
      for (size_t i = count_; i-- > 0;) {
        const size_t source = j + degree_ - terms_[i].exponent;
        if (source < q.size()) total.add(q[source], factors[i]);
      }
      q[j] = total.reduce(modulus);
    }
  });
}

// A coefficient of the quotient depends only on those that lie a gap or more above it.
void SparseDivisor::quotient(Span q, View top, const Modulus& modulus) const {
  if (gap() < cutoff::sparse_block) return quotient_by_words(q, top, modulus);
  for (size_t end = q.size(); end > 0;) {
    const size_t start = excess(end, gap());
    const Span block = q.slice(start, end - start);
    copy_padded(block, top.from(start));
    for (const Term& term : lower_terms()) {
      subtract_scaled(block, q.from(start + degree_ - term.exponent), term.coefficient, modulus);
    }
    if (lead_inverse_ != 1) scale(block, block, lead_inverse_, modulus);
    end = start;
  }
}

void SparseDivisor::subtract_multiple(Span r, View q, const Modulus& modulus) const {
  for (const Term& term : lower_terms()) {
    subtract_scaled(r.from(term.exponent), q, term.coefficient, modulus);
  }
}

void SparseDivisor::div_rem(Span q, Span r, View a, const Modulus& modulus) const {
  Scratch scratch;
  if (!q.empty() || count_ != 0) {
    if (q.empty()) q = scratch.take(a.size() - degree_);
    quotient(q, a.from(degree_), modulus);
  }
  if (r.data() != a.data()) copy_padded(r, a);
  subtract_multiple(r, q, modulus);
}

}  // namespace kronpoly::core
