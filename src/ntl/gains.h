// Whether a call would gain by being taken over. Each back end names one of these classes, whose
// functions take normalised operands, and return `done` or the reason to leave the call to NTL.
#pragma once

#include <NTL/BasicThreadPool.h>

#include "bridge/ring_admission.h"
#include "ntl/attempts.h"
#include "ntl/thin.h"
#include "tuning/ring_cutoffs.h"

namespace kronpoly::interop {

/// Whether a divisor is likely to come again, as one in a Modulus is.
enum class Use { once, often };

constexpr Outcome short_if(bool condition) { return decline_if(condition, Reason::short_operands); }

/// Declines a call under moduli that this thread has no tables for, unless it can afford them.
template <class On, class Poly, class... Rest>
Outcome admit_ring([[maybe_unused]] const On& on, const Poly& first, const Rest&... rest) {
  if constexpr (is_element<ScalarOf<Poly>> || std::is_same_v<Poly, ZZ_pX>) {
    const auto low_word = [](const auto& residue) { return Word(NTL::conv<long>(rep(residue))); };
    const auto p = [&]() -> Word {
      if constexpr (std::is_same_v<Poly, zz_pEX>) return Word(zz_p::modulus());
      return Word(NTL::conv<long>(ZZ_p::modulus()));
    };
    Word constant_term = 0;
    if constexpr (std::is_same_v<Poly, ZZ_pX>) {
      if (ZZ_p::ModulusSize() == 1) return done;
    } else {
      constant_term = low_word(ConstTerm(ScalarOf<Poly>::modulus().f));
    }
    if (bridge::may_have_ring(p(), constant_term)) return done;
    const auto coefficients = static_cast<size_t>(((deg(first) + 1) + ... + (deg(rest) + 1)));
    if (!bridge::affords_ring(coefficients * coefficients / 4 + 1)) return Reason::new_modulus;
    static_cast<void>(on.ring());
  }
  return done;
}

/// Declines a call on so many words that NTL may be faster at with its pool of threads, so that the
/// engine times both. Calls whose `sizes` agree within a factor of about 1.4 are timed as one.
inline Outcome yield_to_pool(Request& request, long words, std::initializer_list<long> sizes) {
  if (!request.yields_to_pool || words < tuning::pooled_words ||
      NTL::AvailableThreads() <= static_cast<long>(arrays::thread_count())) {
    return done;
  }
  for (const long size : sizes) {
    request.size_class = 67 * request.size_class + core::bit_length(Word(size) * Word(size) | 1);
  }
  return Reason::thread_pool;
}

/// The same for polynomials. Over a modulus of one word, we gain more than a pool can.
template <class Poly, class... Rest>
Outcome yield_polynomials_to_pool(Request& request, const Poly& first, const Rest&... rest) {
  constexpr bool is_over_z = std::is_same_v<Poly, ZZX>;
  if constexpr (is_over_z || std::is_same_v<Poly, ZZ_pX> || std::is_same_v<Poly, ZZ_pEX>) {
    if (!is_over_z && ZZ_p::ModulusSize() == 1) return done;
    long words = full_words<ScalarOf<Poly>>();
    if constexpr (is_over_z) words = LeadCoeff(first).size();
    return yield_to_pool(request, std::max({deg(first), deg(rest)...}) * words,
                         {words, deg(first), deg(rest)...});
  }
  return done;
}

template <class Poly>
struct WordGains {
  using In = const Poly&;

  static Outcome product(In a, In b, long limit) {
    return short_if(deg(a) < 1 || deg(b) < 1 || limit < 1);
  }

  /// A quotient that is zero costs NTL only a copy, and a short one reads only the top of b.
  static Outcome division(In a, In b, bool wants_remainder, Use /*use*/) {
    const long steps = deg(a) - deg(b) + 1;
    if (steps < 1 || deg(a) < tuning::least_dividend_degree) return Reason::short_operands;
    if (deg(b) < (steps > tuning::least_linear_steps ? 1 : tuning::least_degree))
      return Reason::short_operands;
    if constexpr (std::is_same_v<Poly, zz_pX>) {
      const long terms = wants_remainder ? steps * deg(b) : 0;
      return short_if(steps <= tuning::most_short_steps && terms <= tuning::most_short_step_length);
    }
    return done;
  }

  /// Whether it pays to look for what has been prepared for a divisor of degree n.
  static bool prepares(long steps, long n, bool /*wants_remainder*/, Use use) {
    return use == Use::often && steps * tuning::degree_per_prepared_quotient >= n;
  }
  static bool prepares_product(long steps, long n, Use use) {
    return prepares(steps, n, true, use);
  }

  static Outcome series(In a, long n) { return short_if(n <= tuning::least_degree || deg(a) < 1); }

  static Outcome euclid(In a, In b) {
    if (std::min(deg(a), deg(b)) < tuning::least_degree) return Reason::short_operands;
    return decline_if(std::max(deg(a), deg(b)) < tuning::least_thin_euclid_degree &&
                          is_thin(a.rep, tuning::thin_word_twelfths) &&
                          is_thin(b.rep, tuning::thin_word_twelfths),
                      Reason::thin_operands);
  }

  /// For `count` points and a polynomial of that degree.
  static Outcome points(long count, long degree) {
    return short_if(count < tuning::least_points || degree < tuning::least_degree);
  }

  /// For many products modulo f.
  static Outcome quotient_ring(In f) { return short_if(deg(f) < tuning::least_degree); }

  static Outcome modular_product(In a, In b, In f) {
    return short_if(quotient_ring(f) || product(a, b, no_limit));
  }

  static Outcome power(In /*a*/, const ZZ& e, In f) {
    return short_if(quotient_ring(f) || IsZero(e) != 0);
  }

  /// NTL makes a call for each block of g, so a long g gains even modulo a linear f. `h` is null if
  /// its powers come in a table.
  static Outcome composition(In g, const Poly* /*h*/, In f) {
    return short_if(deg(g) < (quotient_ring(f) ? tuning::least_linear_composition : 1));
  }
};

template <class Poly>
class PackedGains {
 public:
  using In = const Poly&;

  /// Products on zz_pEX are packed no wider than their coefficients, and so gain at any length.
  static Outcome product(In a, In b, long limit) {
    if (std::min(deg(a), deg(b)) < 1) return Reason::short_operands;
    if (std::is_same_v<Poly, zz_pEX>) return done;
    return limit < 2 ? Reason::short_operands : packed_product(a, b, limit);
  }

  static Outcome division(In a, In b, bool wants_remainder, Use use) {
    const long steps = deg(a) - deg(b) + 1;
    if (steps < 1 || deg(b) < 1) return Reason::short_operands;
    // For a quotient alone, long division leaves out a triangle of its products.
    const long side = wants_remainder ? deg(b) : std::min(steps, deg(b));
    const long triangle = wants_remainder ? 0 : side * side / 2 / steps;
    if (const Outcome declined = long_division(steps, side - triangle, use)) return declined;
    if (const Outcome declined = thin_divisor(b)) return declined;
    return thin_below<Element>(tuning::least_thin_length, std::min(steps, deg(b)), a);
  }

  static bool prepares(long steps, long n, bool wants_remainder, Use use) {
    return use == Use::often && (wants_remainder || 2 * steps >= n);
  }
  static bool prepares_product(long /*steps*/, long /*n*/, Use /*use*/) { return true; }

  static Outcome series(In a, long n) {
    if (n > 1L << NTL_FFTMaxRoot) return Reason::unsupported;
    if (const Outcome declined = long_division(n, std::min(deg(a), n) / 2, Use::once)) {
      return declined;
    }
    return thin_below<Element>(is_extension ? no_limit : tuning::least_thin_length,
                               std::min(deg(a), n), a);
  }

  static Outcome euclid(In a, In b) {
    const long shorter = std::min(deg(a), deg(b));
    const long longer = std::max(deg(a), deg(b));
    if (const Outcome declined = ring()) return declined;
    if (shorter < least_call().gcd_degree ||
        (longer > 2 * shorter && shorter < least_call().divisor_degree)) {
      return Reason::short_operands;
    }
    return thin_below<Element>(no_limit, 0, a, b);
  }

  static Outcome quotient_ring(In f) {
    return deg(f) < 2 ? Reason::short_operands : product_of_length(2 * deg(f) - 1);
  }

  static Outcome modular_product(In a, In b, In f) {
    if (std::min(deg(a), deg(b)) < 1) return Reason::short_operands;
    if (const Outcome declined = packed_product(a, b, no_limit)) return declined;
    return thin_divisor(f);
  }

  /// Up to the square NTL takes short cuts, whose own calls arrive here. Preparing f would cost
  /// more than a power that needs no reduction.
  static Outcome power(In a, const ZZ& e, In f) {
    if (deg(a) < 1 || e <= std::max(2L, (deg(f) - 1) / deg(a))) return Reason::short_operands;
    if (const Outcome declined = quotient_ring(f)) return declined;
    return thin_modulo(f, a);
  }

  static Outcome composition(In g, const Poly* h, In f) {
    if (h == nullptr ? deg(g) < 2 : deg(*h) < 1 || deg(g) <= std::max(2L, (deg(f) - 1) / deg(*h))) {
      return Reason::short_operands;
    }
    if (const Outcome declined = quotient_ring(f)) return declined;
    return h != nullptr ? thin_modulo(f, *h) : done;
  }

 private:
  using Element = ScalarOf<Poly>;
  static constexpr bool is_extension = is_element<Element>;

  static long limbs() { return std::is_same_v<Poly, zz_pEX> ? 1 : ZZ_p::ModulusSize(); }

  static const tuning::LeastCall& least_call() {
    if (!is_extension) return tuning::least_large_call[current_tier()];
    return (limbs() == 1 ? tuning::least_word_extension_call
                         : tuning::least_large_extension_call)[current_tier()];
  }

  /// Whether the ring suits us.
  static Outcome ring() {
    if (limbs() == 1) return done;
    if (limbs() > tuning::most_modulus_limbs || least_call().product_length == tuning::never) {
      return Reason::unsupported;
    }
    if constexpr (is_extension) {
      if (Element::degree() > tuning::most_large_extension_degree) return Reason::unsupported;
    }
    return done;
  }

  static Outcome product_of_length(long length) {
    if (const Outcome declined = ring()) return declined;
    if constexpr (is_extension) {
      if (length * Element::degree() < tuning::least_extension_residues[current_tier()]) {
        return Reason::short_operands;
      }
      if (full_words<Element>() > tuning::most_narrow_element_words) {
        return short_if(length < tuning::least_wide_element_product);
      }
    }
    if (has_wide_modulus<Element>()) {
      return short_if(length < (is_extension ? tuning::least_wide_extension_product
                                             : tuning::least_wide_product));
    }
    return short_if(length < least_call().product_length);
  }

  static Outcome thin_divisor(In f) {
    if (!has_wide_modulus<Element>()) return done;
    return thin_below<Element>(tuning::least_wide_thin_divisor, deg(f), f);
  }

  static Outcome packed_product(In a, In b, long limit) {
    if (const Outcome declined = product_of_length(std::min(limit, deg(a) + deg(b) + 1))) {
      return declined;
    }
    return decline_if(limbs() > 1 && std::min(deg(a), deg(b)) < tuning::least_thin_product &&
                          (is_thin(a) || is_thin(b)),
                      Reason::thin_operands);
  }

  /// For a quotient of `steps` coefficients, each of which meets `degree` others.
  static Outcome long_division(long steps, long degree, Use use) {
    if (steps * degree < tuning::least_division_terms) return Reason::short_operands;
    if (const Outcome declined = ring()) return declined;
    const bool spreads_inverse = use == Use::often || steps >= 4 * degree;
    return short_if(degree < (spreads_inverse ? 1 : 2) * least_call().divisor_degree);
  }
};

class IntegerGains {
 public:
  using In = const ZZX&;

  /// A linear factor with uneven coefficients goes term by term, as it does in NTL.
  static Outcome product(In a, In b, long /*limit*/) {
    const long terms = a.rep.length() * b.rep.length();
    if (deg(a) < 1 || deg(b) < 1 || terms < tuning::least_narrow_terms) {
      return Reason::short_operands;
    }
    if (terms < tuning::least_wide_terms) {
      return short_if(MaxBits(a) + MaxBits(b) > tuning::narrow_term_bits);
    }
    return short_if(std::min(deg(a), deg(b)) == 1 && !(is_even(a) && is_even(b)));
  }

  /// We gain by leaving out a long remainder, by products of blocks, or by passing over zeros.
  static Outcome division(In a, In f, bool wants_remainder, Use /*use*/) {
    const long steps = deg(a) - deg(f) + 1;
    if (deg(f) < 1 || steps * deg(f) < tuning::least_division_terms) return Reason::short_operands;
    if (IsOne(LeadCoeff(f)) == 0) return Reason::unsupported;
    if (!wants_remainder && deg(f) > 2 * steps) return done;
    long terms = 0;
    for (long i = 0; i < deg(f); ++i) terms += IsZero(f.rep[i]) == 0 ? 1 : 0;
    return short_if(2 * terms > deg(f) && (steps <= core::cutoff::integer_division_block ||
                                           terms <= core::cutoff::integer_sparse_terms));
  }

  static Outcome modular_product(In a, In b, In f) {
    return IsOne(LeadCoeff(f)) == 0 ? Reason::bad_arguments : product(a, b, no_limit);
  }

 private:
  /// Whether no coefficient has more than twice the mean number of limbs.
  static bool is_even(In a) {
    long most = 0;
    long all = 0;
    for (const ZZ& coefficient : a.rep) {
      most = std::max(most, coefficient.size());
      all += coefficient.size();
    }
    return most * a.rep.length() <= 2 * all;
  }
};

}  // namespace kronpoly::interop
