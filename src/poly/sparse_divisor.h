// Division by a polynomial of few terms, such as x^n - 1 or a trinomial, a term at a time.
#pragma once

#include <optional>

#include "poly/polynomial.h"
#include "tuning/cutoffs.h"

namespace kronpoly::core {

class SparseDivisor {
 public:
  /// Nothing unless b, of degree n, has so few terms that this beats a reciprocal. A dense b is
  /// known after a few words.
  static std::optional<SparseDivisor> of(View b, Word lead_inverse);

  /// A test that fails at once for most divisors that `of` would refuse.
  static bool may_be(View b) {
    return b.size() > cutoff::serial_sparse_degree ||
           (b.size() > cutoff::degree_per_sparse_term && b[b.size() - 2] == 0);
  }

  /// q = floor(top * x^n / b), for q.size() == top.size(). They may not overlap.
  void quotient(Span q, View top, const Modulus& modulus) const;

  /// r -= q * b modulo x^r.size(), for r.size() <= n.
  void subtract_multiple(Span r, View q, const Modulus& modulus) const;

  /// As `core::div_rem`, for an `a` that is longer than n.
  void div_rem(Span q, Span r, View a, const Modulus& modulus) const;

 private:
  struct Term {
    size_t exponent;
    Word coefficient;
  };

  /// The distance from the leading term to the next, or more than any length.
  [[nodiscard]] size_t gap() const {
    return count_ == 0 ? arrays::max_length : degree_ - terms_[0].exponent;
  }
  [[nodiscard]] BasicSpan<const Term> lower_terms() const { return {terms_, count_}; }
  void quotient_by_words(Span q, View top, const Modulus& modulus) const;

  size_t degree_ = 0;
  Word lead_inverse_ = 0;
  size_t count_ = 0;
  Term terms_[cutoff::most_sparse_terms] = {};  // below the leading one, from the top down
};

}  // namespace kronpoly::core
