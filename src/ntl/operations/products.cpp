// Whole and truncated products.
#include "ntl/operations/body.h"

namespace kronpoly::interop {
namespace {

template <class On, class Poly>
Outcome mul(const On& on, Poly& x, const Poly& a, const Poly& b, long limit = no_limit) {
  const auto gains = [&] { return On::Gains::product(a, b, limit); };
  if (const Outcome declined = screen(on, gains, a, b)) return declined;
  return on.multiply(x, a, b, limit);
}

template <class On, class Poly>
Outcome mul_low(const On& on, Poly& x, const Poly& a, const Poly& b, long n) {
  if (const Outcome declined = on.require_length(n)) return declined;
  return mul(on, x, a, b, std::min(n, no_limit - 1));
}

constexpr auto sqr = [](const auto& on, auto& x, const auto& a) { return mul(on, x, a, a); };
constexpr auto sqr_low = [](const auto& on, auto& x, const auto& a, long n) {
  return mul_low(on, x, a, a, n);
};

// NTL's methods over Z, which a program may call by name.
constexpr auto karatsuba_mul = [](const auto& on, auto&... each) { return mul(on, each...); };
constexpr auto fermat_mul = karatsuba_mul, multimodular_mul = karatsuba_mul;
constexpr auto karatsuba_sqr = sqr, fermat_sqr = sqr, multimodular_sqr = sqr;

}  // namespace

#define KRONPOLY_PART_products 1
#include "ntl/operations/define.inc"

}  // namespace kronpoly::interop
