// Whole and truncated products.
#include "ntl/operations/body.h"

namespace kronpoly::interop {
namespace {

template <class On, class Poly>
[[gnu::noinline]] Outcome screen_and_mul(const On& on, Poly& x, const Poly& a, const Poly& b,
                                         long limit) {
  const auto gains = [&] { return On::Gains::product(a, b, limit); };
  if (const Outcome declined = screen(on, gains, a, b)) return declined;
  return on.multiply(x, a, b, limit);
}

/// The accelerator's usual product on zz_pX goes straight to an output that has the room.
template <class On, class Poly>
[[gnu::always_inline]] inline Outcome mul(const On& on, Poly& x, const Poly& a, const Poly& b,
                                          long limit = no_limit) {
  if constexpr (std::is_same_v<On, Words<zz_pX>>) {
    const View f = words_of(a.rep);
    const View g = words_of(b.rep);
    const long length = deg(a) + deg(b) + 1;
    if (on.may_decline && limit == no_limit && f.size() > 1 && g.size() > 1 && f.back() != 0 &&
        g.back() != 0 && has_room(x.rep, length)) {
      arrays::mul(storage_of(x), f.data(), f.size(), g.data(), g.size(), on.ring().modulus);
      set_normal_length(x, length);
      return done;
    }
  }
  return screen_and_mul(on, x, a, b, limit);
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
