// The roots of x^m - 1 that are not primitive are those of the x^(m / q) - 1, for the primes q of
// m. So the cyclotomic polynomial of order m divides f if x^m - 1 divides f times all of those.
#include "arith/scratch.h"
#include "arith/vector.h"
#include "factor/binomial.h"

namespace kronpoly::core {
namespace {

/// So many coefficients of that product are tried one by one, which rules out nearly every order.
constexpr size_t probes = 16;

class CyclotomicSearch {
 public:
  CyclotomicSearch(View f, const Modulus& modulus)
      : f_(f), modulus_(modulus), spare_degree_(f.size() - 1) {
    std::vector<bool> composite(f.size() + 1);
    for (size_t q = 2; q <= f.size(); ++q) {
      if (composite[q]) continue;
      if (q != modulus.value()) primes_.push_back(q);
      for (size_t multiple = 2 * q; multiple <= f.size(); multiple += q) composite[multiple] = true;
    }
    visit(1, 1, 0);
  }

  std::vector<size_t> orders;

 private:
  /// Tries this order, and its multiples by the primes from `first_prime` on.
  void visit(size_t order, size_t degree, size_t first_prime) {
    if (divides(order)) {
      orders.push_back(order);
      spare_degree_ -= degree;
    }
    for (size_t i = first_prime; i < primes_.size(); ++i) {
      const size_t q = primes_[i];
      if (q - 1 > spare_degree_ / degree) return;
      order_primes_.push_back(q);
      for (size_t power = q, gain = q - 1; gain <= spare_degree_ / degree; power *= q, gain *= q) {
        visit(order * power, degree * gain, i + 1);
      }
      order_primes_.pop_back();
    }
  }

  /// A coefficient modulo x^order - 1 of f times the first `count` of the 1 - x^-(order / q).
  [[nodiscard]] Word product_term(size_t index, size_t order, size_t count) const {
    if (count == 0) {
      Word total = 0;
      for (size_t i = index; i < f_.size(); i += order) total = modulus_.add(total, f_[i]);
      return total;
    }
    const size_t other = (index + order / order_primes_[count - 1]) % order;
    return modulus_.sub(product_term(index, order, count - 1),
                        product_term(other, order, count - 1));
  }

  [[nodiscard]] bool divides(size_t order) const {
    constexpr Word golden_ratio = 0x9e3779b97f4a7c15;  // spreads the probes evenly
    for (size_t i = 0; i < std::min(probes, order); ++i) {
      const size_t index = high_word(Wide{i * golden_ratio} * order);
      if (product_term(index, order, order_primes_.size()) != 0) return false;
    }
    Scratch scratch;
    Span product = scratch.take_zeros(order);
    Span next = scratch.take(order);
    for (size_t start = 0; start < f_.size(); start += order) {
      add(product.first(f_.size() - start), product, f_.from(start), modulus_);
    }
    for (const size_t q : order_primes_) {
      std::rotate_copy(product.begin(), product.begin() + order / q, product.end(), next.begin());
      sub(next, product, next, modulus_);
      std::swap(product, next);
    }
    return normalised(product).empty();
  }

  View f_;
  const Modulus& modulus_;
  size_t spare_degree_;  // that of f, less those of the divisors found
  std::vector<size_t> primes_;
  std::vector<size_t> order_primes_;
};

}  // namespace

std::vector<size_t> cyclotomic_divisors(View f, const Modulus& modulus) {
  return CyclotomicSearch(f, modulus).orders;
}

}  // namespace kronpoly::core
