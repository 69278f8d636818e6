// Baby steps and giant steps, as in Shoup, "A new polynomial factorization algorithm and its
// implementation". An irreducible factor of degree d divides x^(p^i) - x^(p^j) just if d | i - j.
// With k baby steps, the product over j < k for i = ak finds the degrees from ak - k + 1 to ak.
#include <cmath>

#include "arith/vector.h"
#include "factor/binary.h"
#include "factor/common.h"
#include "factor/factor.h"
#include "poly/division.h"
#include "poly/gcd.h"

namespace kronpoly::core {
namespace {

class DistinctDegrees {
 public:
  DistinctDegrees(View f, View frobenius, const Modulus& modulus)
      : modulus_(modulus), rest_(to_poly(f)), ring_(f, modulus) {
    // The search usually ends near a third of the degree.
    const auto count = static_cast<size_t>(std::sqrt(static_cast<double>(f.size()) / 2));
    babies_.push_back(x_mod(ring_));
    stride_.resize(ring_.degree());
    ring_.reduce(stride_, frobenius);
    if (count > 1) {
      Scratch scratch;
      const FrobeniusMap map(stride_, count - 1, ring_, scratch);
      while (babies_.size() < count) {
        babies_.push_back(stride_);
        map.apply(stride_, stride_);
      }
    }
    giant_ = stride_;
  }

  Factors run() {
    while (may_split()) {
      Scratch scratch;
      std::optional<PolyArgument> argument;
      do {
        if (searched_ != 0) {
          if (!argument) argument = giant_argument(scratch);
          argument->compose(giant_, giant_, ring_);
        }
        search_interval();
      } while (may_split() && !shrinking_pays());
      if (may_split()) shrink();
    }
    if (rest_.size() > 1) found_.push_back({rest_, rest_.size() - 1});
    return std::move(found_);
  }

 private:
  [[nodiscard]] size_t last_degree() const { return (rest_.size() - 1) / 2; }
  [[nodiscard]] bool may_split() const { return searched_ < last_degree(); }
  [[nodiscard]] size_t intervals_left() const {
    return ceil_div(last_degree() - searched_, babies_.size());
  }

  PolyArgument giant_argument(Scratch& scratch) const {
    return PolyArgument::for_uses(stride_, ring_.degree(), intervals_left(), ring_, &scratch);
  }

  /// New tables cost about two intervals, and the cost of one falls at least like the degree.
  [[nodiscard]] bool shrinking_pays() const {
    const size_t removed = ring_.degree() + 1 - rest_.size();
    return searched_ == babies_.size() ? removed != 0
                                       : removed * intervals_left() > 2 * ring_.degree();
  }

  void shrink() {
    ring_ = PolyModulus(rest_, modulus_);
    const auto reduce = [&](Poly& a) {
      ring_.reduce(Span(a).first(ring_.degree()), a);
      a.resize(ring_.degree());
    };
    for (Poly& baby : babies_) reduce(baby);
    reduce(stride_);
    reduce(giant_);
  }

  /// The baby step that tests `degree` against the current giant step.
  [[nodiscard]] View baby_for(size_t degree) const {
    return babies_[searched_ + babies_.size() - degree];
  }

  void search_interval() {
    const size_t first = searched_ + 1;
    const size_t last = std::min(searched_ + babies_.size(), last_degree());
    Scratch scratch;
    const Span all = scratch.take(ring_.degree());
    const Span one = scratch.take(ring_.degree());
    sub(all, giant_, baby_for(first), modulus_);
    for (size_t degree = first + 1; degree <= last; ++degree) {
      sub(one, giant_, baby_for(degree), modulus_);
      ring_.mul(all, all, one);
    }
    Poly part = gcd(rest_, all, modulus_);
    if (part.size() > 1) {
      rest_ = quotient(rest_, part, modulus_);
      separate(std::move(part), first, last);
    }
    searched_ += babies_.size();
  }

  /// Sorts out a product of factors whose degrees lie from `degree` to `last`.
  void separate(Poly part, size_t degree, size_t last) {
    for (; degree < last && 2 * degree < part.size(); ++degree) {
      Poly same = gcd(part, difference(giant_, baby_for(degree), modulus_), modulus_);
      if (same.size() == 1) continue;
      part = quotient(part, same, modulus_);
      found_.push_back({std::move(same), degree});
    }
    const size_t left = part.size() - 1;
    if (left != 0) found_.push_back({std::move(part), 2 * degree > left ? left : degree});
  }

  Modulus modulus_;
  Poly rest_;  // what has no factor of a degree up to `searched_`
  size_t searched_ = 0;
  Factors found_;

  // All modulo a multiple of `rest_`, in as many words as its degree.
  PolyModulus ring_;
  std::vector<Poly> babies_;  // x^(p^j) for j < k
  Poly stride_;               // x^(p^k)
  Poly giant_;                // x^(p^(searched_ + k)), once the interval is begun
};

}  // namespace

Factors distinct_degree_factors(View f, View frobenius, const Modulus& modulus) {
  f = checked_monic("distinct-degree factoring", f, modulus);
  if (f.size() == 1) return {};
  if (f.size() == 2) return {{to_poly(f), 1}};
  if (modulus.value() == 2) return binary::distinct_degree_factors(f);
  return DistinctDegrees(f, frobenius, modulus).run();
}

}  // namespace kronpoly::core
