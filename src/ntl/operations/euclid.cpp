// Euclid's algorithm and its relatives.
#include "ntl/operations/body.h"

namespace kronpoly::interop {
namespace {

template <class On, class Poly>
Outcome screen_euclid(const On& on, const Poly& a, const Poly& b) {
  const auto gains = [&]() -> Outcome {
    if (const Outcome declined = On::Gains::euclid(a, b)) return declined;
    return decline_if(!bridge::inverts_every_unit(on.ring()), Reason::unsupported);
  };
  return screen(on, gains, a, b);
}

/// Of two operands of one degree NTL divides by the first, and the bridge by its second.
template <class On, class Poly>
Outcome gcd(const On& on, Poly& d, const Poly& a, const Poly& b) {
  if (const Outcome declined = screen_euclid(on, a, b)) return declined;
  bridge::gcd(on.ring(), into(on, d), on.read(b), on.read(a));
  return done;
}

template <class On, class Poly>
Outcome xgcd(const On& on, Poly& d, Poly& s, Poly& t, const Poly& a, const Poly& b) {
  if constexpr (has_words<On>) {
    if (const Outcome declined = screen_euclid(on, a, b)) return declined;
    // For equal degrees, NTL first writes a multiple of s to t.
    const bool level = true_degree(a) == true_degree(b) && true_degree(a) > 0;
    bridge::xgcd(on.ring(), into(on, d), into(on, s), into(on, t), on.read(a), on.read(b));
    if (level) write_zeros_to(t, s.rep.length());
    return done;
  }
  return Reason::unsupported;
}

/// Under a composite modulus, the adapter finds every inverse. The accelerator goes by Euclid's
/// algorithm alone, which fails just where NTL's does.
template <class On, class Poly>
Outcome invert_mod(const On& on, Poly& x, const Poly& a, const Poly& f) {
  if constexpr (has_words<On>) {
    if (!on.may_decline) {
      bridge::invert_mod(on.ring(), into(on, x), on.read(a), on.read(f));
      return done;
    }
    if (deg(a) >= deg(f)) return Reason::bad_arguments;
    if (const Outcome declined = screen_euclid(on, a, f)) return declined;
    bool is_unit = false;
    const auto test = [&](View d) { is_unit = on.length(d) == 1; };
    const auto store = [&](View words) {
      if (is_unit) on.write(x, words);
    };
    bridge::xgcd(on.ring(), test, store, {}, on.read(a), on.read(f));
    return decline_if(!is_unit, Reason::bad_arguments);
  }
  return Reason::unsupported;
}

/// Likewise, the adapter's always succeeds.
template <class On, class Poly>
Outcome resultant(const On& on, ScalarOf<Poly>& x, const Poly& a, const Poly& b) {
  if constexpr (has_words<On>) {
    if (const Outcome declined = screen_euclid(on, a, b)) return declined;
    set_word(x, (on.may_decline ? bridge::euclidean_resultant : bridge::resultant)(
                    on.ring(), on.read(a), on.read(b)));
    return done;
  }
  return Reason::unsupported;
}

template <class On, class Matrix, class Poly>
Outcome half_gcd(const On& on, Matrix& M, const Poly& u, const Poly& v, long reduction,
                 [[maybe_unused]] Output next_u = {}, [[maybe_unused]] Output next_v = {}) {
  const long length = length_of(u);
  if (length <= length_of(v) || reduction < 1 || reduction > length) {
    return on.refuse("needs deg V < deg U and 1 <= d_red <= deg U + 1");
  }
  if constexpr (has_words<On>) {
    const bool has_step = length_of(v) + reduction > length;
    const auto gains = [&] { return short_if(!has_step || On::Gains::half_gcd(u, v, reduction)); };
    if (const Outcome declined = screen(on, gains, u, v)) return declined;
    // Quotients whose degrees add up to less than `reduction` depend on twice as many top
    // coefficients, less one.
    const long first = next_u.wanted() ? 0 : std::max(length - (2 * reduction - 1), 0L);
    bridge::half_gcd(
        on.ring(), {into(on, M(0, 0)), into(on, M(0, 1)), into(on, M(1, 0)), into(on, M(1, 1))},
        next_u, next_v, on.read(u, first), on.read(v, first), static_cast<size_t>(reduction));
    if (has_step) On::Model::finish_half_gcd(M, reduction);
    return done;
  }
  return Reason::unsupported;
}

template <class On, class Matrix, class Poly>
Outcome half_gcd_in_place(const On& on, Matrix& M, Poly& u, Poly& v, long reduction) {
  return half_gcd(on, M, u, v, reduction, into(on, u), into(on, v));
}

}  // namespace

#define KRONPOLY_PART_euclid 1
#include "ntl/operations/define.inc"

}  // namespace kronpoly::interop
