// Division, by a polynomial or by its Modulus, and inverse series.
#include "ntl/operations/body.h"
#include "poly/recurrence.h"

namespace kronpoly::interop {
namespace {

using model::Division;

/// Above a remainder of n coefficients, as `Model::leaves_steps` describes.
template <class On, class Poly>
void leave_steps(const On& on, Poly& r, long n, View quotient, Word leader) {
  auto* step = r.rep.elts() + n;
  const arrays::Modulus& modulus = on.ring().modulus;
  for (const Word word : quotient)
    set_word(*step++, leader == 1 ? word : modulus.mul(word, leader));
}

/// A short division writes straight to outputs that have the room. NTL divides classically, and so
/// writes as many coefficients. If the dividend is an output, it leaves more.
[[gnu::always_inline]] inline bool try_divide_short(const Words<zz_pX>& on, zz_pX* q, zz_pX* r,
                                                    const zz_pX& a, const zz_pX& b) {
  const View f = words_of(a.rep);
  const View g = words_of(b.rep);
  const auto steps = static_cast<long>(f.size() + 1 - g.size());
  const auto suits = [&](const zz_pX* x, long length) {
    return x == nullptr || (x != &a && has_room(x->rep, length));
  };
  if (!core::is_short_division(f.size(), g.size()) || g.size() < 2 ||
      f.size() <= tuning::least_dividend_degree || f.back() == 0 || g.back() == 0 ||
      !suits(q, steps) || !suits(r, deg(b))) {
    return false;
  }
  bridge::div_rem_short(q != nullptr ? storage_of(*q) : nullptr,
                        r != nullptr ? storage_of(*r) : nullptr, f, g, on.ring());
  if (q != nullptr) q->rep.QuickSetLength(steps);
  if (r != nullptr) set_normal_length(*r, static_cast<long>(g.size()) - 1);
  return true;
}

template <class On, class Poly, class Divisor>
[[gnu::noinline]] Outcome divide_screened(const On& on, Poly* q, Poly* r, const Poly& a,
                                          const Divisor& divisor) {
  using Model = typename On::Model;
  const Poly& b = divisor;
  const auto& ring = on.ring();
  const long m = true_degree(a);
  const long n = true_degree(b);
  if (n < 0) return on.template refuse<std::domain_error>("division by zero");
  const long steps = std::max(m - n + 1, 0L);
  const Division route = division_route<On>(m, n, divisor);
  const bool prepares =
      steps > 0 && On::Gains::prepares(steps, n, r != nullptr, use_of<On, Divisor>);
  // A quotient of k coefficients depends on the top k of each operand.
  const long unread = r != nullptr || prepares || steps == 0 ? 0 : std::max(n + 1 - steps, 0L);
  const auto dividend = on.read(a, unread);
  const long extent = r == nullptr || steps == 0 ? 0 : remainder_extent(on, route, dividend, n);
  // For a quotient of zero, any divisor that is longer than the dividend will do.
  const auto by = on.read(b, steps == 0 ? n - m - 1 : unread);
  const bool leaves_steps = Model::leaves_steps && r == &a && route == Division::classical;
  const auto store_q = [&, leader = View(by).back()]([[maybe_unused]] View words) {
    if (q != nullptr) on.write(*q, words, r == nullptr ? Model::quotient_extent(route, n) : 0);
    if constexpr (Model::leaves_steps) {
      if (leaves_steps && steps > 0) leave_steps(on, *r, n, words, leader);
    } else {
      static_cast<void>(leader);
    }
  };
  const auto store_r = [&](View words) { on.write(*r, words, extent); };
  const Output quotient = q != nullptr || leaves_steps ? Output(store_q) : Output();
  const Output remainder = r != nullptr ? Output(store_r) : Output();
  if (prepares) {
    prepared::div_rem(ring, quotient, remainder, dividend, by);
  } else {
    bridge::div_rem(ring, quotient, remainder, dividend, by);
  }
  return done;
}

Outcome divide_screened(const Integers& on, ZZX* q, ZZX* r, const ZZX& a, const ZZX& f) {
  with_exceptions([&] { on.divide(q, r, a, f); });
  return done;
}

/// An output that is not wanted is null.
template <class On, class Divisor, class Poly = typename On::Poly>
[[gnu::always_inline]] inline Outcome divide(const On& on, typename On::Poly* q,
                                             typename On::Poly* r, const Poly& a,
                                             const Divisor& divisor) {
  if (const Outcome declined = require_built(on, divisor)) return declined;
  const Poly& b = divisor;
  if constexpr (std::is_same_v<On, Words<zz_pX>>) {
    if (try_divide_short(on, q, r, a, b)) return done;
  }
  const auto gains = [&] { return On::Gains::division(a, b, r != nullptr, use_of<On, Divisor>); };
  if (const Outcome declined = screen(on, gains, a, b)) return declined;
  return divide_screened(on, q, r, a, divisor);
}

constexpr auto div_rem = [](const auto& on, auto& q, auto& r, const auto& a, const auto& b) {
  return divide(on, &q, &r, a, b);
};
constexpr auto quotient = [](const auto& on, auto& q, const auto& a, const auto& b) {
  return divide(on, &q, nullptr, a, b);
};
constexpr auto remainder = [](const auto& on, auto& r, const auto& a, const auto& b) {
  return divide(on, nullptr, &r, a, b);
};
constexpr auto prepared_div_rem = div_rem;
constexpr auto prepared_quotient = quotient;
constexpr auto prepared_remainder = remainder;

template <class On, class Poly>
Outcome invert_series(const On& on, Poly& x, const Poly& a, long n) {
  if constexpr (std::is_same_v<On, Words<zz_pX>>) {
    const auto length = static_cast<size_t>(n);
    if (length >= 2 && length <= core::longest_unrolled && deg(a) > 0 && is_normal(a) &&
        has_room(x.rep, n)) {
      const View f = words_of(a.rep).first(length);
      bridge::invert_short_series({storage_of(x), length}, f, on.ring());
      set_normal_length(x, n);
      return done;
    }
  }
  if (const Outcome declined = on.require_length(n)) return declined;
  const auto gains = [&] { return On::Gains::series(a, n); };
  if (const Outcome declined = screen(on, gains, a)) return declined;
  // Over an extension, NTL copies a result that it has normalised.
  const long extent =
      true_degree(a) > 0 && std::is_same_v<typename On::Model, model::Residues<Poly>> ? n : 0;
  bridge::invert_series(on.ring(), into(on, x, extent), on.read(a, 0, n), static_cast<size_t>(n));
  return done;
}

}  // namespace

#define KRONPOLY_PART_division 1
#include "ntl/operations/define.inc"

}  // namespace kronpoly::interop
