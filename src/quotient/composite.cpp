#include "quotient/composite.h"

#include <stdexcept>

#include "arith/errors.h"
#include "arith/prime_powers.h"
#include "arith/vector.h"
#include "poly/division.h"
#include "poly/gcd.h"
#include "poly/series.h"
#include "quotient/poly_modulus.h"

namespace kronpoly::core::composite {
namespace {

/// Newton's step t (2 - a t), which squares the error 1 - a t modulo f.
void refine_inverse(Span t, View a, const PolyModulus& f) {
  Scratch scratch;
  const Span factor = scratch.take(f.degree());
  f.mul(factor, a, t);
  negate(factor, factor, f.modulus());
  factor[0] = f.modulus().add(factor[0], f.modulus().reduce(2));
  f.mul(t, t, factor);
}

/// An element is a unit if it is one modulo each prime. The error of those inverses is nilpotent.
bool try_invert_by_primes(Span out, View a, View f, const Modulus& modulus) {
  const PolyModulus ring(f, modulus);
  Poly element(ring.degree());
  Poly inverse(ring.degree());
  Poly part_inverse(ring.degree());
  ring.reduce(element, a);
  unsigned most_exponent = 1;
  for (const PrimePower& part : prime_powers(modulus.value())) {
    const Modulus field(part.prime);
    if (!core::try_invert_mod(part_inverse, image_of(element, field), image_of(f, field), field)) {
      return false;
    }
    add_scaled(inverse, part_inverse, idempotent(part.value, modulus), modulus);
    most_exponent = std::max(most_exponent, part.exponent);
  }
  for (unsigned digits = 1; digits < most_exponent; digits *= 2) {
    refine_inverse(inverse, element, ring);
  }
  copy_padded(out, inverse);
  return true;
}

/// A resultant modulo a power of a prime, kept as a constant times the resultants of smaller pairs
/// (the splitting is Fieker, Hofmann and Sircana's). A polynomial's length gives its degree in
/// Sylvester's matrix, even if it has leading zeros.
class LocalResultant {
 public:
  explicit LocalResultant(const PrimePower& part) : part_(part), ring_(part.value) {}

  Word of(Poly a, Poly b) {
    pairs_.emplace_back(std::move(a), std::move(b));
    while (!pairs_.empty() && value_ != 0) {
      auto [first, second] = std::move(pairs_.back());
      pairs_.pop_back();
      simplify(std::move(first), std::move(second));
    }
    return value_;
  }

 private:
  void multiply_by(Word factor, size_t times) {
    value_ = ring_.mul(value_, power(factor, times, ring_));
  }

  /// Exchanging a and b, or reversing both, changes the sign like this.
  void flip(View a, View b) {
    if (a.size() % 2 == 0 && b.size() % 2 == 0) value_ = ring_.negate(value_);
  }

  /// Those of b.
  void drop_leading_zeros(View a, Poly& b) {
    const size_t length = std::max<size_t>(normalised(b).size(), 1);
    multiply_by(a.back(), b.size() - length);
    b.resize(length);
  }

  void simplify(Poly a, Poly b) {
    drop_leading_zeros(a, b);
    if (a.size() < b.size() || a.back() == 0) {
      flip(a, b);
      a.swap(b);
      drop_leading_zeros(a, b);
    }
    if (value_ == 0) return;
    if (a.size() == 1) return multiply_by(a[0], b.size() - 1);
    if (b.size() == 1) return multiply_by(b[0], a.size() - 1);
    if (part_.exponent == 1) return multiply_by(core::resultant(a, b, ring_), 1);

    const auto is_unit = [&](Word c) { return c % part_.prime != 0; };
    while (std::none_of(b.begin(), b.end(), is_unit)) {
      for (Word& c : b) c /= part_.prime;
      multiply_by(part_.prime, a.size() - 1);
    }
    const auto non_units =
        static_cast<size_t>(std::find_if(b.rbegin(), b.rend(), is_unit) - b.rbegin());
    if (non_units != 0) {
      // b is a unit of degree `non_units` times a polynomial whose leading coefficient is a unit.
      const Poly reversed(b.rbegin(), b.rend());
      Poly reversed_unit = nilpotent_factor(reversed, non_units);
      b.resize(b.size() - non_units);
      div_rem(b, {}, reversed, reversed_unit, ring_);
      std::reverse(b.begin(), b.end());
      flip(a, reversed_unit);
      divide(Poly(a.rbegin(), a.rend()), std::move(reversed_unit));
    }
    divide(a, std::move(b));
  }

  /// Euclid's step, for a b whose leading coefficient is a unit.
  void divide(const Poly& a, Poly b) {
    if (b.size() == 1) return multiply_by(b[0], a.size() - 1);
    Poly rest = remainder(a, b, ring_);
    if (rest.empty()) rest = {0};
    flip(a, b);
    multiply_by(b.back(), a.size() - rest.size());
    pairs_.emplace_back(std::move(b), std::move(rest));
  }

  /// The monic factor w of f that is x^degree modulo the prime, where f[degree] is the lowest unit.
  /// As w divides x^(degree * exponent), the higher terms of f do not matter to Hensel's lifting.
  [[nodiscard]] Poly nilpotent_factor(View f, size_t degree) const {
    f = f.first(degree * part_.exponent + 1);
    Poly w(degree + 1);
    w.back() = 1;
    Poly inverse(degree);
    invert_series(inverse, f.from(degree), ring_);
    lift_factor(w, inverse, f, part_.exponent, ring_);
    return w;
  }

  PrimePower part_;
  Modulus ring_;
  Word value_ = 1;
  std::vector<std::pair<Poly, Poly>> pairs_;
};

}  // namespace

Poly image_of(View f, const Modulus& factor) {
  Poly image(f.size());
  std::transform(f.begin(), f.end(), image.begin(), [&](Word c) { return factor.reduce(c); });
  return image;
}

void lift_factor(Span w, Span inverse, View f, unsigned exponent, const Modulus& modulus) {
  const size_t degree = w.size() - 1;
  Poly cofactor(f.size() - degree);
  Poly rest(degree);
  for (unsigned digits = 1; digits < exponent; digits *= 2) {
    Scratch scratch;
    const PolyModulus factor(w, modulus, &scratch);
    factor.div_rem(cofactor, rest, f);
    if (digits > 1) refine_inverse(inverse, cofactor, factor);
    factor.mul(rest, rest, inverse);
    add(w.first(degree), w, rest, modulus);
  }
}

bool try_invert_mod(Span out, View a, View f, const Modulus& modulus) {
  try {
    return core::try_invert_mod(out, a, f, modulus);
  } catch (const std::domain_error&) {
    return try_invert_by_primes(out, a, normalised(f), modulus);
  }
}

void invert_mod(Span out, View a, View f, const Modulus& modulus) {
  try {
    return core::invert_mod(out, a, f, modulus);
  } catch (const std::domain_error&) {
    if (is_prime(modulus.value())) throw;
  }
  if (try_invert_by_primes(out, a, normalised(f), modulus)) return;
  fail<std::domain_error>("modular inverse",
                          "the polynomial is not a unit: it shares a factor with f modulo a prime "
                          "factor of " +
                              std::to_string(modulus.value()));
}

Poly common_factor(View a, View f, const Modulus& modulus) {
  try {
    return gcd(a, f, modulus);
  } catch (const std::domain_error&) {
    for (const PrimePower& part : prime_powers(modulus.value())) {
      const Modulus field(part.prime);
      Poly common = gcd(image_of(a, field), image_of(f, field), field);
      if (common.size() != 1) return common;
    }
    return {1};
  }
}

Word resultant(View a, View b, const Modulus& modulus) {
  try {
    return core::resultant(a, b, modulus);
  } catch (const std::domain_error&) {
    Word total = 0;
    for (const PrimePower& part : prime_powers(modulus.value())) {
      const Modulus ring(part.value);
      const Word value =
          LocalResultant(part).of(image_of(normalised(a), ring), image_of(normalised(b), ring));
      total = modulus.add(total, modulus.mul(value, idempotent(part.value, modulus)));
    }
    return total;
  }
}

Word norm_mod(View a, View f, const Modulus& modulus) {
  f = checked_modulus("norm", f);
  Scratch scratch;
  const Span monic = scratch.take_copy(f);
  make_monic(monic, modulus);
  return composite::resultant(monic, a, modulus);
}

}  // namespace kronpoly::core::composite
