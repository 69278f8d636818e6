// What the Frobenius map a -> a^q does modulo f, over a field of q elements. Nothing here draws a
// random number, or builds a table for which NTL would search for primes.
#pragma once

#include <cmath>

#include "ntl/drivers/steps.h"

namespace kronpoly::interop::drivers {

/// Composes with h modulo F, which it borrows, about `uses` times.
template <class Poly>
class Composer {
 public:
  Composer(const Poly& h, const ModulusOf<Poly>& F, long uses) : modulus_(F) {
    const long count = std::min(F.n, NTL::SqrRoot(F.n * std::min(uses, tuning::most_table_uses)));
    Vec<Poly>& powers = table_.H;
    powers.SetLength(count + 1);
    set(powers[0]);
    powers[1] = h;
    for (long i = 2; i <= count; ++i) {
      i % 2 == 0 ? step::SqrMod(powers[i], powers[i / 2], F)
                 : step::MulMod(powers[i], powers[i - 1], h, F);
    }
  }

  Poly operator()(const Poly& g) const {
    Poly x;
    step::CompMod(x, g, table_, modulus_);
    return x;
  }

 private:
  const ModulusOf<Poly>& modulus_;
  ArgumentOf<Poly> table_;
};

/// With s = the map c -> c^(p^k) on coefficients, X^(p^(j+k)) is s(X^(p^j)) composed with X^(p^k).
/// So X^q needs only one power and then compositions, along the bits of the extension's degree.
template <class Poly>
Poly frobenius_by_composition(const ModulusOf<Poly>& F) {
  using Base = BaseOf<Poly>;
  const ModulusOf<Base>& defining = ScalarOf<Poly>::modulus();
  struct Power {
    Poly of_x;
    Base of_generator;
  };
  Power first;
  step::PowerXMod(first.of_x, characteristic<Poly>(), F);
  step::PowerXMod(first.of_generator, characteristic<Poly>(), defining);
  const auto followed_by = [&](Power j, const Power& k) {
    const Composer<Base> on_coefficients(k.of_generator, defining, F.n);
    for (auto& c : j.of_x.rep) c.LoopHole() = on_coefficients(rep(c));
    return Power{Composer<Poly>(k.of_x, F, 1)(j.of_x), on_coefficients(j.of_generator)};
  };
  Power power = first;
  for (long bit = NTL::NumBits(defining.n) - 1; bit-- > 0;) {
    power = followed_by(power, power);
    if (NTL::bit(defining.n, bit) != 0) power = followed_by(power, first);
  }
  return power.of_x;
}

/// X^q modulo F.
template <class Poly>
Poly frobenius_of(const ModulusOf<Poly>& F) {
  if constexpr (is_over_extension<Poly>) {
    const long degree = ScalarOf<Poly>::degree();
    const long compositions = NTL::NumBits(degree) + NTL::weight(degree) - 2;
    const long squarings = (degree - 1) * NumBits(characteristic<Poly>());
    if (compositions * tuning::squarings_per_composition_root * NTL::SqrRoot(F.n) < squarings) {
      return frobenius_by_composition<Poly>(F);
    }
  }
  Poly h;
  step::PowerXMod(h, field_size<Poly>(), F);
  return h;
}

template <class Poly>
struct Orbit {
  Poly power;  ///< X^(q^count)
  Poly trace;  ///< a + a^q + ... + a^(q^(count - 1))
};

/// For count >= 1 and h = X^q modulo F. The trace of a zero `a` costs nothing.
template <class Poly>
Orbit<Poly> orbit(const Poly& a, long count, const Poly& h, const ModulusOf<Poly>& F) {
  Orbit<Poly> sum{h, a};
  if (count == 1) return sum;
  const long each = IsZero(a) != 0 ? 1 : 2;
  const Composer<Poly> once(h, F, each * NTL::weight(count));
  const auto twice = [&](const Composer<Poly>& again) {
    sum = {again(sum.power), sum.trace + again(sum.trace)};
  };
  const long top = NTL::NumBits(count) - 2;
  for (long bit = top; bit >= 0; --bit) {
    bit == top ? twice(once) : twice(Composer<Poly>(sum.power, F, each));
    if (NTL::bit(count, bit) != 0) sum = {once(sum.power), a + once(sum.trace)};
  }
  return sum;
}

template <class Poly>
Poly frobenius_power(long count, const Poly& h, const ModulusOf<Poly>& F) {
  return orbit(Poly(), count, h, F).power;
}

/// Rabin's test, for a degree of 2 or more. Before it, the factors of up to `low_degrees` are
/// sought, which most polynomials have.
template <class Poly>
bool is_irreducible(const Poly& h, const ModulusOf<Poly>& F, long low_degrees) {
  const Poly x = variable<Poly>();
  const auto meets_f = [&](const Poly& power) { return deg(gcd_of(F.f, power - x)) > 0; };
  if (low_degrees > 0) {
    if (meets_f(h)) return false;
    const Composer<Poly> frobenius(h, F, low_degrees);
    Poly power = h;
    for (long degree = 2; degree <= low_degrees; ++degree) {
      if (2 * degree > F.n) return true;
      if (meets_f(power = frobenius(power))) return false;
    }
  }
  if (frobenius_power(F.n, h, F) != x) return false;
  for (long prime = 2, rest = F.n; rest > 1; ++prime) {
    if (rest % prime != 0) continue;
    if (meets_f(frobenius_power(F.n / prime, h, F))) return false;
    while (rest % prime == 0) rest /= prime;
  }
  return true;
}

/// For a square-free monic f, the products of its irreducible factors of each degree, by that
/// degree.
///
/// This is Kaltofen and Shoup's method. With k baby steps, a factor of degree d divides
/// X^(q^(k j)) - X^(q^i) for i = k j - d, so one product over i finds an interval of k degrees.
template <class Poly>
class DistinctDegrees {
 public:
  DistinctDegrees(const Poly& h, const ModulusOf<Poly>& F) : rest_(F) {
    const long k = std::max(NTL::SqrRoot(F.n / 2), 1L);
    Poly giant = h;
    babies_.append(variable<Poly>());
    for (const Composer<Poly> frobenius(h, F, k); babies_.length() < k; giant = frobenius(giant)) {
      babies_.append(giant);
    }
    const Composer<Poly> giant_step(giant, F, k);
    for (long searched = 0; 2 * (searched + 1) <= deg(rest_.f);) {
      std::vector<Interval> batch;
      Poly all(1);
      for (; batch.size() < tuning::intervals_per_gcd && 2 * (searched + 1) <= deg(rest_.f);
           searched += k) {
        if (searched != 0) giant = giant_step(giant);
        batch.push_back(interval(searched + k, remainder_of(giant, rest_)));
        step::MulMod(all, all, batch.back().product, rest_);
      }
      split_off(gcd_of(rest_.f, all), batch);
    }
    if (deg(rest_.f) > 0) parts.append(cons(rest_.f, deg(rest_.f)));
  }

  FactorsOf<Poly> parts;

 private:
  struct Interval {
    long last_degree;
    Poly giant;
    Poly product;
  };

  Interval interval(long last_degree, const Poly& giant) const {
    Poly product(1);
    for (const Poly& baby : babies_) step::MulMod(product, product, giant - baby, rest_);
    return {last_degree, giant, product};
  }

  void split_off(Poly found, const std::vector<Interval>& batch) {
    if (deg(found) == 0) return;
    const Poly left = quotient_of(rest_.f, found);
    for (const Interval& each : batch) {
      if (deg(found) == 0) break;
      Poly within = gcd_of(found, each.product);
      found = quotient_of(found, within);
      for (long i = babies_.length(); i-- > 0 && deg(within) > 0;) {
        const long degree = each.last_degree - i;
        const bool is_last = 2 * degree > deg(within);
        const Poly part = is_last ? within : gcd_of(within, each.giant - babies_[i]);
        if (deg(part) == 0) continue;
        parts.append(cons(part, is_last ? deg(part) : degree));
        within = quotient_of(within, part);
      }
    }
    if (deg(left) == 0) {
      rest_.f = left;
      return;
    }
    build(rest_, left);
    for (Poly& baby : babies_) step::rem(baby, baby, rest_);
  }

  ModulusOf<Poly> rest_;  // the factors that have not been found
  Vec<Poly> babies_;      // X^(q^i) modulo those
};

}  // namespace kronpoly::interop::drivers
