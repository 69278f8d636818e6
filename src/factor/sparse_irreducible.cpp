// The search for the irreducible polynomial with the fewest terms. It goes in increasing order, and
// passes over only what is reducible, or is irreducible only if a lesser candidate is.
#include <numeric>

#include "factor/common.h"
#include "factor/fields.h"
#include "factor/irreducible.h"

namespace kronpoly::core {
namespace {

/// Some x^n - a is irreducible if and only if each prime of n divides p - 1, and 4 does if it
/// divides n. It is then irreducible for the a that are no r-th power, for any prime r of n.
std::optional<Word> least_binomial_constant(size_t degree, const Modulus& modulus) {
  const Word order = modulus.value() - 1;
  const std::vector<size_t> primes = prime_factors(degree);
  const auto holds_for_all = [&](auto test) {
    return std::all_of(primes.begin(), primes.end(), test);
  };
  if (!holds_for_all([&](Word r) { return order % r == 0; })) return std::nullopt;
  if (degree % 4 == 0 && order % 4 != 0) return std::nullopt;
  Word c = 1;
  while (
      !holds_for_all([&](Word r) { return power(modulus.negate(c), order / r, modulus) != 1; })) {
    ++c;
  }
  return c;
}

class SparseSearch {
 public:
  SparseSearch(size_t degree, const Modulus& modulus) : modulus_(modulus), f_(degree + 1) {
    f_.back() = 1;
  }

  Poly run() {
    // Modulo 2, an even number of terms has the root 1.
    for (size_t terms = 1; !place_second(terms);) terms += modulus_.value() == 2 ? 2 : 1;
    return f_;
  }

 private:
  /// Tries `terms` terms between the leading and the constant one. Scaling x multiplies the highest
  /// of them, at x^k, by any (n - k)-th power; and reversing a trinomial takes k to n - k.
  bool place_second(size_t terms) {
    const size_t n = f_.size() - 1;
    const Word order = modulus_.value() - 1;
    for (size_t k = terms; k < n && (terms > 1 || 2 * k <= n); ++k) {
      const Word class_count = std::gcd(n - k, order);
      std::vector<Word> classes;
      for (f_[k] = 1; classes.size() < class_count; ++f_[k]) {
        const Word its_class = power(f_[k], order / class_count, modulus_);
        if (std::find(classes.begin(), classes.end(), its_class) != classes.end()) continue;
        if (place(terms - 1, k)) return true;
        classes.push_back(its_class);
      }
      f_[k] = 0;
    }
    return false;
  }

  /// Tries `terms` more terms below x^end, and then the constant one.
  bool place(size_t terms, size_t end) {
    for (size_t k = terms; k < (terms == 0 ? 1 : end); ++k) {
      for (f_[k] = 1; f_[k] < modulus_.value(); ++f_[k]) {
        if (terms == 0 ? is_irreducible(f_, modulus_) : place(terms - 1, k)) return true;
      }
      f_[k] = 0;
    }
    return false;
  }

  const Modulus& modulus_;
  Poly f_;
};

}  // namespace

Poly sparse_irreducible(size_t degree, const Modulus& modulus) {
  check_prime("BuildSparseIrred", modulus);
  if (degree == 1) return {0, 1};
  const std::optional<Word> constant = least_binomial_constant(degree, modulus);
  if (!constant) return SparseSearch(degree, modulus).run();
  Poly f(degree + 1);
  f[0] = *constant;
  f[degree] = 1;
  return f;
}

}  // namespace kronpoly::core
