// Integers of any size, as arguments.
#pragma once

#include <gmp.h>
#include <kronpoly/detail/export.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace kronpoly::detail {

/// A copy of an mpz_t, an mpz_class or an NTL::ZZ. The last two are known by their functions, so
/// their headers are needed only where they are used.
class KRONPOLY_API BigInteger {
 public:
  BigInteger(mpz_srcptr a);

  template <class Mpz, class = decltype(std::declval<const Mpz&>().get_mpz_t())>
  BigInteger(const Mpz& a) : BigInteger(a.get_mpz_t()) {}

  /// An expression of mpz_class.
  template <template <class, class> class Expression, class Operation,
            class = decltype(std::declval<Expression<mpz_t, mpz_t>>().get_mpz_t()),
            std::enable_if_t<!std::is_same_v<Operation, mpz_t>, int> = 0>
  BigInteger(const Expression<mpz_t, Operation>& a) : BigInteger(Expression<mpz_t, mpz_t>(a)) {}

  template <class Zz, class = decltype(BytesFromZZ(nullptr, std::declval<const Zz&>(), 0L)),
            class = void>
  BigInteger(const Zz& a) : negative_(sign(a) < 0) {
    const long size = NumBytes(a);
    std::vector<unsigned char> bytes(static_cast<std::size_t>(size));
    BytesFromZZ(bytes.data(), a, size);
    set_magnitude(bytes);
  }

  [[nodiscard]] bool negative() const noexcept { return negative_; }
  /// Lowest word first, without leading zeros.
  [[nodiscard]] const std::vector<mp_limb_t>& magnitude() const noexcept { return magnitude_; }

 private:
  /// Lowest byte first.
  void set_magnitude(const std::vector<unsigned char>& bytes);

  std::vector<mp_limb_t> magnitude_;
  bool negative_;
};

}  // namespace kronpoly::detail
