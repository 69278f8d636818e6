// Euclid's algorithm and its relatives.
#include "ntl/operations/body.h"
#include "ntl/ring_gains.h"
#include "tuning/cutoffs.h"

namespace kronpoly::interop {
namespace {

template <class On, class Poly>
Outcome screen_euclid(const On& on, const Poly& a, const Poly& b, bool is_gcd = false) {
  const auto gains = [&]() -> Outcome {
    if (const Outcome declined = is_gcd ? On::Gains::euclid(a, b) : cofactor_gains<On>(a, b))
      return declined;
    return decline_if(!bridge::inverts_every_unit(on.ring()), Reason::unsupported);
  };
  return screen(on, gains, a, b);
}

/// Of two operands of one degree NTL divides by the first, and the bridge by its second.
template <class On, class Poly>
Outcome gcd(const On& on, Poly& d, const Poly& a, const Poly& b) {
  // Modulo a word, the shortest gcds gain whatever their operands, since they need no inversion.
  const auto is_short = [](const Poly& f) {
    return static_cast<size_t>(deg(f)) < core::cutoff::scalar_gcd_length && is_normal(f);
  };
  if (!has_words<On> || !is_short(a) || !is_short(b)) {
    if (const Outcome declined = screen_euclid(on, a, b, /*is_gcd=*/true)) return declined;
  }
  bridge::gcd(on.ring(), into(on, d), on.read(b), on.read(a));
  return done;
}

template <class On, class Poly>
Outcome xgcd(const On& on, Poly& d, Poly& s, Poly& t, const Poly& a, const Poly& b) {
  if (const Outcome declined = screen_euclid(on, a, b)) return declined;
  // For equal degrees, NTL first writes a multiple of s to t.
  const bool level = true_degree(a) == true_degree(b) && true_degree(a) > 0;
  bridge::xgcd(on.ring(), into(on, d), into(on, s), into(on, t), on.read(a), on.read(b));
  if (level) write_zeros_to(t, s.rep.length());
  return done;
}

/// Calls `store` with the gcd and the cofactor of a, once both are known.
template <class On, class Poly, class Store>
Outcome with_cofactor(const On& on, const Poly& a, const Poly& f, const Store& store) {
  if (on.may_decline && deg(a) >= deg(f)) return Reason::bad_arguments;
  if (const Outcome declined = screen_euclid(on, a, f)) return declined;
  Packed divisor;  // empty if it is 1
  const auto keep = [&](View d) {
    if (on.length(d) != 1) divisor.assign(d.begin(), d.end());
  };
  Outcome outcome;
  const auto finish = [&](View cofactor) { outcome = store(divisor, cofactor); };
  bridge::xgcd(on.ring(), keep, finish, {}, on.read(a), on.read(f));
  return outcome;
}

/// Under a composite word modulus, the adapter finds every inverse. The accelerator goes by
/// Euclid's algorithm alone, which fails just where NTL's does.
template <class On, class Poly>
Outcome invert_mod(const On& on, Poly& x, const Poly& a, const Poly& f) {
  if (!on.may_decline) {
    bridge::invert_mod(on.ring(), into(on, x), on.read(a), on.read(f));
    return done;
  }
  return with_cofactor(on, a, f, [&](View divisor, View cofactor) {
    if (divisor.empty()) on.write(x, cofactor);
    return decline_if(!divisor.empty(), Reason::bad_arguments);
  });
}

/// NTL writes the cofactor, and then the gcd over it if that is not 1.
template <class On, class Poly>
Outcome try_invert_mod(const On& on, Poly& x, const Poly& a, const Poly& f) {
  if (true_degree(f) < 1) return on.refuse("the modulus needs a positive degree");
  return with_cofactor(on, a, f, [&](View divisor, View cofactor) {
    on.write(x, cofactor);
    if (!divisor.empty()) on.write(x, divisor);
    on.request.result = divisor.empty() ? 0 : 1;
    return done;
  });
}

/// Modulo a word, the adapter's always succeeds.
template <class On, class Poly>
Outcome resultant(const On& on, ScalarOf<Poly>& x, const Poly& a, const Poly& b) {
  if (on.may_decline && has_wide_modulus<ScalarOf<Poly>>() &&
      std::max(deg(a), deg(b)) < tuning::least_wide_resultant_degree) {
    return Reason::short_operands;
  }
  if (const Outcome declined = screen_euclid(on, a, b)) return declined;
  if constexpr (has_words<On>) {
    set_word(x, on.may_decline ? bridge::euclidean_resultant(on.ring(), on.read(a), on.read(b))
                               : bridge::resultant(on.ring(), on.read(a), on.read(b)));
  } else {
    bridge::resultant(on.ring(), into(on, x), on.read(a), on.read(b));
  }
  return done;
}

/// NTL's routine for any other f comes back for its resultant.
template <class On, class Poly>
Outcome norm_mod(const On& on, ScalarOf<Poly>& x, const Poly& a, const Poly& f) {
  const long n = true_degree(f);
  if (n < 1) return on.refuse("the modulus needs a positive degree");
  if (IsOne(f.rep[n]) == 0 || true_degree(a) >= n) return Reason::unsupported;
  return resultant(on, x, f, a);
}

/// A sequence that needs a degree above m is left to NTL, whose answer depends on its method.
template <class On, class Poly, class Vector>
Outcome minimal_recurrence(const On& on, Poly& h, const Vector& sequence, long m) {
  if (m < 0 || m > sequence.length() / 2) return on.refuse("needs 2m terms, for m >= 0");
  if (on.may_decline) {
    if (const Outcome declined = packed_gains<On>(m, tuning::least_recurrence_degree)) {
      return declined;
    }
    if (const Outcome declined =
            thin_below<ScalarOf<Poly>>(tuning::least_thin_length, m, sequence)) {
      return declined;
    }
    if (!bridge::inverts_every_unit(on.ring())) return Reason::unsupported;
  }
  const auto terms = on.read(sequence);
  const size_t width = m == 0 ? 0 : terms.size() / static_cast<size_t>(sequence.length());
  const View first = View(terms).first(2 * static_cast<size_t>(m) * width);
  return decline_if(!bridge::try_minimal_recurrence(on.ring(), into(on, h), first),
                    Reason::unsupported);
}

template <class On, class Matrix, class Poly>
Outcome half_gcd(const On& on, Matrix& M, const Poly& u, const Poly& v, long reduction,
                 [[maybe_unused]] Output next_u = {}, [[maybe_unused]] Output next_v = {}) {
  const long length = length_of(u);
  if (length <= length_of(v) || reduction < 1 || reduction > length) {
    return on.refuse("needs deg V < deg U and 1 <= d_red <= deg U + 1");
  }
  const bool has_step = length_of(v) + reduction > length;
  const auto gains = [&]() -> Outcome {
    if (!has_step || reduction < tuning::least_half_gcd_reduction) return Reason::short_operands;
    return On::Gains::euclid(u, v);
  };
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

template <class On, class Matrix, class Poly>
Outcome half_gcd_in_place(const On& on, Matrix& M, Poly& u, Poly& v, long reduction) {
  return half_gcd(on, M, u, v, reduction, into(on, u), into(on, v));
}

}  // namespace

#define KRONPOLY_PART_euclid 1
#include "ntl/operations/define.inc"

}  // namespace kronpoly::interop
