// Minimal polynomials, roots and factors, by Cantor and Zassenhaus's method. Every polynomial that
// is factored here is monic.
#pragma once

#include "ntl/drivers/frobenius.h"

namespace kronpoly::interop::drivers {

/// The minimal polynomial of the sequence form(g^i), whose order is at most `bound`.
template <class Poly>
Poly recurrence_of(const Vec<ScalarOf<Poly>>& form, const Poly& g, const ModulusOf<Poly>& F,
                   long bound) {
  Vec<ScalarOf<Poly>> sequence;
  step::ProjectPowers(sequence, form, 2 * bound, g, F);
  Poly h;
  step::MinPolySeq(h, sequence, bound);
  return h;
}

template <class Poly>
Vec<ScalarOf<Poly>> random_form(long n) {
  Vec<ScalarOf<Poly>> form(NTL::INIT_SIZE, n);
  for (auto& value : form) random(value);
  return form;
}

/// A random form finds a factor h of the minimal polynomial. The next is applied to the multiples
/// of h(g), and so finds a factor of what is missing.
template <class Poly>
Poly minimal_polynomial(const Poly& g, const ModulusOf<Poly>& F, long bound) {
  Poly h(1);
  Poly h_of_g(1);
  for (bool is_first = true;; is_first = false) {
    Vec<ScalarOf<Poly>> form = random_form<Poly>(F.n);
    if constexpr (is_over_extension<Poly>) {
      if (!is_first) {
        typename Traits<Poly>::TransposedMultiplier multiplier;
        build(multiplier, h_of_g, F);
        NTL::UpdateMap(form, form, multiplier, F);
      }
    } else if (!is_first) {
      step::UpdateMap(form, form, typename Poly::multiplier_type(h_of_g, F), F);
    }
    Poly factor = recurrence_of(form, g, F, bound - deg(h));
    step::mul(h, h, factor);
    if (deg(h) == bound) return h;
    step::CompMod(factor, factor, g, F);
    step::MulMod(h_of_g, h_of_g, factor, F);
    if (IsZero(h_of_g) != 0) return h;
  }
}

/// A random polynomial that vanishes at about half of the roots of F.
template <class Poly>
Poly random_splitter(const ModulusOf<Poly>& F) {
  const ZZ size = field_size<Poly>();
  Poly a;
  if constexpr (is_over_extension<Poly>) {
    random(a, F.n);
    if (IsOdd(size) == 0) {
      Poly trace = a;
      for (long k = NumBits(size) - 2; k > 0; --k, trace += a) step::SqrMod(a, a, F);
      return trace;
    }
  } else {
    a = variable<Poly>();
    random(a.rep[0]);
  }
  step::PowerMod(a, a, size / 2, F);
  return a - 1;
}

/// f is a product of distinct linear factors.
template <class Poly>
void append_roots(Vec<ScalarOf<Poly>>& roots, const Poly& f) {
  if (deg(f) == 1) roots.append(-ConstTerm(f));
  if (deg(f) <= 1) return;
  Poly part;
  for (const ModulusOf<Poly> F(f); deg(part) <= 0 || deg(part) == deg(f);) {
    part = gcd_of(random_splitter<Poly>(F), f);
  }
  append_roots(roots, part);
  append_roots(roots, quotient_of(f, part));
}

/// Appends gcd(f, g - value) for each of `count` values. Their product is f.
template <class Poly>
void append_level_sets(Vec<Poly>& parts, const Poly& f, const Poly& g, const ScalarOf<Poly>* values,
                       long count) {
  if (count == 1) return parts.append(f);
  const long half = count / 2;
  Vec<ScalarOf<Poly>> first_values(NTL::INIT_SIZE, half);
  std::copy_n(values, half, first_values.elts());
  const ModulusOf<Poly> F(f);
  const Poly reduced = remainder_of(g, F);
  Poly vanishing;
  step::BuildFromRoots(vanishing, first_values);
  step::CompMod(vanishing, vanishing, reduced, F);
  const Poly first = gcd_of(f, vanishing);
  append_level_sets(parts, first, reduced, values, half);
  append_level_sets(parts, quotient_of(f, first), reduced, values + half, count - half);
}

/// The factors of f are distinct and have that degree, and h is X^q modulo a multiple of f. The
/// trace of a random polynomial is a constant modulo each factor, and those constants are the roots
/// of its minimal polynomial.
template <class Poly>
void append_equal_degree_factors(Vec<Poly>& factors, const Poly& f, const Poly& h, long degree) {
  if (deg(f) == degree) return factors.append(f);
  Vec<ScalarOf<Poly>> roots;
  if (degree == 1) {
    append_roots(roots, f);
    for (const auto& root : roots) factors.append(variable<Poly>() - root);
    return;
  }
  const ModulusOf<Poly> F(f);
  const Poly frobenius = remainder_of(h, F);
  Poly a;
  random(a, F.n);
  const Poly trace = orbit(a, degree, frobenius, F).trace;
  append_roots(roots, minimal_polynomial(trace, F, F.n / degree));
  Vec<Poly> parts;
  append_level_sets(parts, f, trace, roots.elts(), roots.length());
  for (const Poly& part : parts) append_equal_degree_factors(factors, part, frobenius, degree);
}

/// Musser's method. The multiplicities go by the power of p that divides them, and then by size.
template <class Poly>
FactorsOf<Poly> square_free_parts(Poly f) {
  FactorsOf<Poly> parts;
  for (long scale = 1; deg(f) > 0;) {
    Poly repeated = gcd_of(f, diff(f));
    Poly distinct = quotient_of(f, repeated);
    for (long multiplicity = scale; deg(distinct) > 0; multiplicity += scale) {
      const Poly further = gcd_of(repeated, distinct);
      const Poly part = quotient_of(distinct, further);
      if (deg(part) > 0) parts.append(cons(part, multiplicity));
      step::div(repeated, repeated, further);
      distinct = further;
    }
    if (deg(repeated) == 0) break;
    // What is left is a pth power.
    const long p = NTL::conv<long>(characteristic<Poly>());
    f.SetLength(deg(repeated) / p + 1);
    for (long i = 0; i <= deg(f); ++i) {
      f[i] = repeated[i * p];
      if constexpr (is_over_extension<Poly>) NTL::power(f[i], f[i], field_size<Poly>() / p);
    }
    scale *= p;
  }
  return parts;
}

}  // namespace kronpoly::interop::drivers
