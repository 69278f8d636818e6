// Polynomials that define finite fields: primitive ones and sparse ones.
//
// A composite modulus throws std::domain_error, and a degree below 1 std::invalid_argument. "Least"
// compares coefficients from the top, so what is built is the same in every version.
#pragma once

#include <kronpoly/zz_pX.h>

#include <initializer_list>

namespace kronpoly {
namespace detail {

/// An argument that lists integers: a Vec, a std::vector or a list in braces, of built-in integers
/// or of any type that BigInteger takes.
class IntegerList {
 public:
  template <class Integer>
  IntegerList(std::initializer_list<Integer> list) {
    for (const Integer& a : list) append(a);
  }
  template <class List, class = decltype(std::declval<const List&>().begin())>
  IntegerList(const List& list) {
    for (const auto& a : list) append(a);
  }

  /// The words of each, as BigInteger has them. A negative one has none.
  [[nodiscard]] const std::vector<std::vector<Word>>& words() const noexcept { return words_; }

 private:
  template <class Integer>
  void append(const Integer& a) {
    std::vector<Word>& last = words_.emplace_back();
    if constexpr (std::is_integral_v<Integer>) {
      if (a > 0) last.push_back(static_cast<Word>(a));
    } else if (const BigInteger big(a); !big.negative()) {
      last = big.magnitude();
    }
  }

  std::vector<std::vector<Word>> words_;
};

}  // namespace detail

/// Whether f, monic or not, is irreducible of some degree n, and X has the order p^n - 1 modulo f.
/// Throws std::invalid_argument if p^n is above 2^64.
KRONPOLY_API long IsPrimitive(const zz_pX& f);

/// The least monic primitive polynomial of degree n, with the same limit.
KRONPOLY_API void BuildPrimitive(zz_pX& x, long n);

/// The same at any size, given the prime factors of p^n - 1, in any order and perhaps repeated.
/// Throws std::invalid_argument if one is composite, is no factor, or is missing.
KRONPOLY_API long IsPrimitive(const zz_pX& f, const detail::IntegerList& primes);
KRONPOLY_API void BuildPrimitive(zz_pX& x, long n, const detail::IntegerList& primes);

/// Of the monic irreducible polynomials of degree n with the fewest terms, the least.
KRONPOLY_API void BuildSparseIrred(zz_pX& x, long n);

inline zz_pX BuildPrimitive_zz_pX(long n) {
  return detail::polynomial([&](zz_pX& x) { BuildPrimitive(x, n); });
}
inline zz_pX BuildPrimitive_zz_pX(long n, const detail::IntegerList& primes) {
  return detail::polynomial([&](zz_pX& x) { BuildPrimitive(x, n, primes); });
}
inline zz_pX BuildSparseIrred_zz_pX(long n) {
  return detail::polynomial([&](zz_pX& x) { BuildSparseIrred(x, n); });
}

}  // namespace kronpoly
