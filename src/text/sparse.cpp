#include "text/sparse.h"

#include <numeric>

#include "tuning/series_cutoffs.h"

namespace kronpoly::core::text {
namespace {

size_t common_stride(size_t a, size_t b) { return a == 1 || b == 1 ? 1 : std::gcd(a, b); }

bool fills(size_t count, const Outline& outline) {
  return count >= outline.places() / cutoff::places_per_sparse_term;
}

}  // namespace

Outline operator+(const Outline& a, const Outline& b) {
  if (a.count == 0 || b.count == 0) return a.count == 0 ? b : a;
  const size_t low = std::min(a.low, b.low);
  const size_t offset = std::max(a.low, b.low) - low;
  Outline sum{a.count + b.count, low, std::max(a.high, b.high),
              common_stride(common_stride(a.stride, b.stride), offset)};
  sum.count = std::min(sum.count, sum.places());
  return sum;
}

Outline operator*(const Outline& a, const Outline& b) {
  if (a.count == 0 || b.count == 0) return {};
  Outline product{0, a.low + b.low, a.high + b.high, common_stride(a.stride, b.stride)};
  product.count = std::min(a.count * b.count, product.places());
  return product;
}

SparsePoly::SparsePoly(View coefficients, size_t low, size_t stride) {
  const auto zeros = static_cast<size_t>(std::count(coefficients.begin(), coefficients.end(), 0));
  terms_.reserve(coefficients.size() - zeros);
  for (size_t i = 0; i < coefficients.size(); ++i) {
    if (coefficients[i] != 0) terms_.push_back({coefficients[i], low + i * stride});
  }
  if (terms_.empty()) return;
  outline_ = {size(), terms_.front().exponent, terms_.back().exponent, size() == 1 ? 0 : stride};
}

Poly SparsePoly::coefficients(size_t low, size_t stride, const Modulus& modulus) const {
  const auto place = [&](size_t exponent) {
    return stride <= 1 ? exponent - low : (exponent - low) / stride;
  };
  Poly result(place(outline_.high) + 1);
  for (const Term term : terms_) {
    Word& sum = result[place(term.exponent)];
    sum = modulus.add(sum, term.coefficient);
  }
  return result;
}

Poly SparsePoly::coefficients(const Modulus& modulus) && {
  if (!is_dense() || outline_.stride != 1) combine_like_terms(modulus);  // the top may cancel
  return coefficients(0, 1, modulus);
}

bool SparsePoly::is_dense() const { return fills(size(), outline_); }

void SparsePoly::combine_like_terms(const Modulus& modulus) {
  const auto [count, low, high, stride] = outline_;
  if (is_dense()) {
    *this = SparsePoly(coefficients(low, stride, modulus), low, stride);
    return;
  }
  std::sort(terms_.begin(), terms_.end(), [](Term a, Term b) { return a.exponent < b.exponent; });
  size_t kept = 0;
  for (size_t i = 0; i < size();) {
    Term sum = terms_[i];
    while (++i < size() && terms_[i].exponent == sum.exponent) {
      sum.coefficient = modulus.add(sum.coefficient, terms_[i].coefficient);
    }
    if (sum.coefficient != 0) terms_[kept++] = sum;
  }
  terms_.resize(kept);
  outline_ =
      kept == 0 ? Outline() : Outline{kept, terms_[0].exponent, terms_.back().exponent, stride};
}

void SparsePoly::add_term(Word coefficient, size_t exponent, const Modulus& modulus) {
  if (coefficient == 0) return;
  terms_.push_back({coefficient, exponent});
  outline_ = outline_ + Outline{1, exponent, exponent, 0};
  if (size() > 2 * outline_.places()) combine_like_terms(modulus);
}

void SparsePoly::add(SparsePoly other, const Modulus& modulus) {
  if (size() < other.size()) std::swap(*this, other);
  terms_.insert(terms_.end(), other.terms_.begin(), other.terms_.end());
  outline_ = outline_ + other.outline_;
  if (size() > 2 * outline_.places()) combine_like_terms(modulus);
}

SparsePoly SparsePoly::times(const SparsePoly& other, const Modulus& modulus) const {
  SparsePoly result;
  result.outline_ = outline_ * other.outline_;
  if (result.outline_.count == 0) return result;
  const bool by_one_term = size() == 1 || other.size() == 1;
  if (!by_one_term && fills(size() * other.size(), result.outline_)) {
    const size_t stride = result.outline_.stride;
    const Poly f = coefficients(outline_.low, stride, modulus);
    const Poly g =
        &other == this ? Poly() : other.coefficients(other.outline_.low, stride, modulus);
    return {product(f, &other == this ? f : g, modulus), result.outline_.low, stride};
  }
  result.terms_.reserve(size() * other.size());
  for (const Term a : terms_) {
    for (const Term b : other.terms_) {
      result.terms_.push_back({modulus.mul(a.coefficient, b.coefficient), a.exponent + b.exponent});
    }
  }
  if (!by_one_term) result.combine_like_terms(modulus);
  return result;
}

SparsePoly SparsePoly::dense_power(Word exponent, const Modulus& modulus) const {
  const Poly base = coefficients(outline_.low, outline_.stride, modulus);
  return {power(base, exponent, modulus), outline_.low * exponent, outline_.stride};
}

}  // namespace kronpoly::core::text
