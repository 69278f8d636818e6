// Products and powers modulo f. The modulus is not read if the result cannot reach its degree.
#include "ntl/operations/body.h"
#include "poly/recurrence.h"

namespace kronpoly::interop {
namespace {

using model::Division;

/// Of a product: whether NTL transforms it, and whether b is prepared as a fixed factor.
struct Way {
  bool transforms = false;
  bool is_fixed = false;
};

template <class On, class Poly, class Divisor, class FindWay>
Outcome multiply_screened(const On& on, Poly& x, const Poly& a, const Poly& b,
                          const Divisor& divisor, const FindWay& find_way) {
  const Poly& f = divisor;
  const auto& ring = on.ring();
  const Way way = find_way();
  const long n = true_degree(f);
  if (n < 1 && !Traits<Poly>::takes_constant_modulus) {
    return on.refuse("the modulus needs a positive degree");
  }
  if (n < 0) return on.template refuse<std::domain_error>("division by zero");
  const long length = product_length(a, b);
  if (length <= n) {
    if (const Outcome declined = on.multiply(x, a, b, way.transforms ? no_limit : length)) {
      return declined;
    }
    write_zeros_to(x, way.transforms ? n : 0);
    return done;
  }
  // If the product falls below f, NTL does not invert f's leading coefficient.
  if constexpr (has_words<On>) {
    if (on.may_decline && word_of(f.rep[n]) != 1 && on.loses_degree(a, b)) {
      return Reason::unknown_storage;
    }
  }
  const Division route = division_route<On>(length - 1, n, divisor);
  const bool prepares = On::Gains::prepares_product(length - n, n, use_of<On, Divisor>);
  long extent = route == Division::copied ? 0 : n;
  Outcome outcome;
  // Past a short remainder, what NTL writes depends on the product's true degree.
  const auto store = [&](View words) {
    const bool is_unknown =
        on.may_decline && !way.transforms && on.length(words) < n && on.loses_degree(a, b);
    outcome = decline_if(is_unknown, Reason::unknown_storage);
    if (!is_unknown) on.write(x, words, extent);
  };
  const auto reduce = [&](View whole) {
    extent = remainder_extent(on, route, whole = on.trimmed(whole), n);
    prepares ? prepared::div_rem(ring, {}, store, whole, on.read(f))
             : bridge::div_rem(ring, {}, store, whole, on.read(f));
  };
  read_both(on, a, b, no_limit, [&](View u, View v) {
    if (route == Division::newton) {
      return bridge::mul_low(ring, reduce, u, v, static_cast<size_t>(length));
    }
    if (!prepares) return bridge::mul_mod(ring, store, u, v, on.read(f));
    if (way.is_fixed) return prepared::mul_by_fixed(ring, store, u, v, on.read(f));
    prepared::mul(ring, store, u, v, on.read(f));
  });
  return outcome;
}

template <class FindWay>
Outcome multiply_screened(const Integers& on, ZZX& x, const ZZX& a, const ZZX& b, const ZZX& f,
                          const FindWay& /*find_way*/) {
  return with_exceptions([&] {
    ZZX product;
    const Outcome outcome = on.multiply(product, a, b, no_limit);
    on.divide(nullptr, &x, std::move(product), f);
    return outcome;
  });
}

/// Modulo a short f, a product and a division take less time than finding what has been prepared
/// for f. They write as many coefficients as NTL's do, unless the product's degree drops.
template <Use use>
bool try_multiply_short(const Words<zz_pX>& on, zz_pX& x, const zz_pX& a, const zz_pX& b,
                        const zz_pX& f) {
  const long n = deg(f);
  const auto length = static_cast<size_t>(deg(a) + deg(b) + 1);
  const View divisor = words_of(f.rep);
  if (!on.may_decline || divisor.size() > core::longest_unrolled || length < divisor.size() ||
      &x == &f || !has_room(x.rep, n))
    return false;
  if (use == Use::often && (n > tuning::most_unprepared_degree || divisor.back() != 1))
    return false;
  Word whole[2 * core::longest_unrolled];
  const bridge::Call ring = on.ring();
  arrays::mul(whole, words_of(a.rep).data(), words_of(a.rep).size(), words_of(b.rep).data(),
              words_of(b.rep).size(), ring.modulus);
  if (whole[length - 1] == 0) return false;
  bridge::div_rem_short(nullptr, storage_of(x), {whole, length}, divisor, ring);
  set_normal_length(x, n);
  return true;
}

/// `way` reads NTL's crossovers, and so is called only once the moduli are known to be set.
template <class On, class Poly, class Divisor, class FindWay>
Outcome multiply(const On& on, Poly& x, const Poly& a, const Poly& b, const Divisor& divisor,
                 const FindWay& way) {
  if (const Outcome declined = require_built(on, divisor)) return declined;
  const Poly& f = divisor;
  const auto gains = [&] { return On::Gains::modular_product(a, b, f); };
  if (const Outcome declined = screen_modulo(on, gains, f, a, b)) return declined;
  if constexpr (std::is_same_v<On, Words<zz_pX>>) {
    if (try_multiply_short<use_of<On, Divisor>>(on, x, a, b, f)) return done;
  }
  return multiply_screened(on, x, a, b, divisor, way);
}

template <class On, class Poly>
Outcome mul_mod(const On& on, Poly& x, const Poly& a, const Poly& b, const Poly& f) {
  return multiply(on, x, a, b, f, [] { return Way(); });
}

template <class On, class Poly, class Modulus>
Outcome prepared_mul(const On& on, Poly& x, const Poly& a, const Poly& b, const Modulus& F) {
  if constexpr (std::is_same_v<Poly, zz_pX> || std::is_same_v<Poly, ZZ_pX>) {
    if (on.request.caller == Caller::accelerator && try_element_product(x, a, b, F)) return done;
  }
  return multiply(on, x, a, b, F, [&] { return Way{On::Model::transforms(a, b, F)}; });
}

/// Where NTL has prepared nothing, programs build multipliers freely and use them once.
template <class On, class Poly, class Multiplier, class Modulus>
Outcome mul_by_fixed(const On& on, Poly& x, const Poly& a, const Multiplier& B, const Modulus& F) {
  return multiply(on, x, a, B.b, F, [&] {
    return Way{On::Model::transforms(a, B, F), B.UseFFT != 0 && F.UseFFT != 0};
  });
}

constexpr auto sqr_mod = [](const auto& on, auto& x, const auto& a, const auto& f) {
  return mul_mod(on, x, a, a, f);
};
constexpr auto prepared_sqr = [](const auto& on, auto& x, const auto& a, const auto& F) {
  return prepared_mul(on, x, a, a, F);
};

template <class On, class Vector, class Multiplier, class Modulus>
Outcome mul_transposed(const On& on, Vector& x, const Vector& form, const Multiplier& B,
                       const Modulus& F) {
  if constexpr (has_words<On>) {
    const auto gains = [&] { return short_if(deg(B.b) < 0 || On::Gains::quotient_ring(F.f)); };
    if (const Outcome declined = screen_modulo(on, gains, F.f, B.b)) return declined;
    const auto store = [&](View words) {
      on.write(x, words);
      set_length(x, on.length(words));
    };
    prepared::mul_transposed(on.ring(), store, on.read(form), on.read(B.b), on.read(F.f));
    return done;
  }
  return Reason::unsupported;
}

/// For a negative exponent, NTL inverts the power and we the base. Under a composite modulus, only
/// one of the two may fail.
template <class On, class Poly, class Modulus>
Outcome power(const On& on, Poly& x, const Poly& a, const ZZ& e, const Modulus& F) {
  if (const Outcome declined = require_built(on, F)) return declined;
  const bool negative = sign(e) < 0;
  const auto gains = [&] { return negative ? Reason::unsupported : On::Gains::power(a, e, F.f); };
  if (const Outcome declined = screen_modulo(on, gains, F.f, a)) return declined;
  const View exponent = magnitude_of(e);
  if constexpr (has_words<On>) {
    if (!negative && (length_of(a) <= 1 || exponent.empty() ||
                      (exponent.size() == 1 && stays_below(a, exponent[0], true_degree(F.f))))) {
      bridge::power(on.ring(), into(on, x), on.read(a), exponent);
      return done;
    }
  }
  prepared::power(on.ring(), into(on, x), on.read(a), exponent, negative, on.read(F.f));
  return done;
}

template <class On, class Poly, class Modulus>
Outcome power_of_x_plus_a(const On& on, Poly& x, const ScalarOf<Poly>& a, const ZZ& e,
                          const Modulus& F) {
  if (const Outcome declined = require_built(on, F)) return declined;
  if (const Outcome declined = On::Gains::quotient_ring(F.f)) return declined;
  Poly base(NTL::INIT_MONO, 1);
  base.rep[0] = a;
  return power(on, x, base, e, F);
}

template <class Scalar>
Scalar power_of(const Scalar& a, const ZZ& e) {
  Scalar x;
  set(x);
  for (long i = NumBits(e); i-- > 0;) {
    sqr(x, x);
    if (bit(e, i) != 0) x *= a;
  }
  return x;
}

template <class On, class Poly, class Modulus>
Outcome power_of_x(const On& on, Poly& x, const ZZ& e, const Modulus& F) {
  if (const Outcome declined = require_built(on, F)) return declined;
  // Modulo X^n - c, it is c^(e div n) X^(e mod n).
  if (F.n > 1 && sign(e) > 0 && length_of(F.f, F.n) == 1 && IsOne(LeadCoeff(F.f)) != 0) {
    ZZ turns;
    const long rest = DivRem(turns, e, F.n);
    Poly result;
    SetCoeff(result, rest, power_of(-ConstTerm(F.f), turns));
    writing([&] { x = result; });
    return done;
  }
  return power_of_x_plus_a(on, x, ScalarOf<Poly>::zero(), e, F);
}

}  // namespace

#define KRONPOLY_PART_modular 1
#include "ntl/operations/define.inc"

}  // namespace kronpoly::interop
