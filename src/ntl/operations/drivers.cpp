// Factoring, tests of irreducibility and minimal polynomials. drivers/steps.h has the rules.
#include <optional>

#include "ntl/drivers/factors.h"
#include "ntl/model/drivers.h"
#include "ntl/operations/body.h"

namespace kronpoly::interop {
namespace {

using namespace drivers;

template <class Poly>
bool is_field() {
  if constexpr (is_over_extension<Poly>) {
    using Base = BaseOf<Poly>;
    const ModulusOf<Base>& defining = ScalarOf<Poly>::modulus();
    if (!is_field<Base>()) return false;
    return defining.n == 1 || is_irreducible(frobenius_of<Base>(defining), defining, 0);
  } else {
    Request request = accelerator_request;
    if (has_word_residues<Poly>()) return bridge::is_prime_field(Words<Poly>(request).ring());
    if constexpr (std::is_same_v<Poly, ZZ_pX>)
      return bridge::is_prime_field(Packing<Poly>(request).ring());
    return false;
  }
}

/// NTL's manual asks for a field. Without one, the outcome depends on the very steps that it takes.
template <class On, class Poly>
Outcome screen_driver(const On& on, const Poly& f, bool needs_monic, long verbose = 0) {
  const auto test = [&]() -> Outcome {
    if (needs_monic && IsOne(LeadCoeff(f)) == 0) return Reason::bad_arguments;
    if (deg(f) < tuning::least_factored_degree) return Reason::short_operands;
    if (const Outcome declined = On::Gains::quotient_ring(f)) return declined;
    return decline_if(!model::knows_drivers || verbose != 0 || model::keeps_tables_in_files(f) ||
                          !is_field<Poly>(),
                      Reason::unsupported);
  };
  return screen(on, test, f);
}

/// Runs work that draws random numbers. If that is declined or throws, the stream is put back, so
/// it may not be declined once it has searched for primes.
template <class Work>
Outcome drawing(Request& request, const Work& work) {
  const NTL::RandomStream before = NTL::GetCurrentRandomStream();
  try {
    const Outcome declined = work();
    if (declined) SetSeed(before);
    request.has_drawn = !declined;
    return declined;
  } catch (...) {
    SetSeed(before);
    throw;
  }
}

/// As NTL's drivers do, by appending.
template <class Element>
Outcome give(Vec<Element>& x, const Vec<Element>& result) {
  if (x.fixed()) return Reason::bad_arguments;
  writing([&] {
    x.SetLength(0);
    for (const Element& each : result) x.append(each);
  });
  return done;
}

/// X^q modulo F, which every driver begins with. It is empty if NTL may search for primes later on.
template <class Poly>
std::optional<Poly> first_step(const ModulusOf<Poly>& F) {
  if constexpr (std::is_same_v<Poly, ZZ_pEX>) {
    if (model::may_search_in_driver(F)) {
      Poly h;
      step::PowerXMod(h, ZZ_pE::cardinality(), F);  // as NTL does
      return model::may_search_in_driver(F) ? std::nullopt : std::optional(h);
    }
  }
  return frobenius_of<Poly>(F);
}

// ---- Factoring

template <class Poly>
Outcome append_factors(Vec<Poly>& factors, const Poly& f) {
  if (deg(f) == 1) {
    factors.append(f);
    return done;
  }
  const ModulusOf<Poly> F(f);
  const std::optional<Poly> h = first_step<Poly>(F);
  if (!h) return Reason::new_primes;
  FactorsOf<Poly> parts;
  if constexpr (!is_over_extension<Poly>) {
    if (has_word_residues<Poly>()) step::NewDDF(parts, f, *h, 0);
  }
  if (!has_word_residues<Poly>()) {
    model::first_table(*h, f).carry_out();
    parts = DistinctDegrees<Poly>(*h, F).parts;
  }
  for (const auto& part : parts) append_equal_degree_factors(factors, part.a, *h, part.b);
  return done;
}

template <class On, class Poly>
Outcome factor(const On& on, FactorsOf<Poly>& x, const Poly& f, long verbose) {
  if (const Outcome declined = screen_driver(on, f, true, verbose)) return declined;
  if (x.fixed()) return Reason::bad_arguments;
  const FactorsOf<Poly> parts = square_free_parts(f);
  return drawing(on.request, [&] {
    FactorsOf<Poly> all;
    for (const auto& part : parts) {
      Vec<Poly> factors;
      if (const Outcome declined = append_factors(factors, part.a)) return declined;
      for (const Poly& each : factors) all.append(cons(each, part.b));
    }
    return give(x, all);
  });
}

template <class On, class Poly>
Outcome factor_square_free(const On& on, Vec<Poly>& x, const Poly& f, long verbose) {
  if (const Outcome declined = screen_driver(on, f, true, verbose)) return declined;
  if (x.fixed() || deg(gcd_of(f, diff(f))) != 0) return Reason::bad_arguments;
  return drawing(on.request, [&] {
    Vec<Poly> factors;
    if (const Outcome declined = append_factors(factors, f)) return declined;
    return give(x, factors);
  });
}

template <class On, class Poly>
Outcome square_free_decomposition(const On& on, FactorsOf<Poly>& x, const Poly& f) {
  if (const Outcome declined = screen_driver(on, f, true)) return declined;
  return give(x, square_free_parts(f));
}

template <class On, class Poly>
Outcome find_roots(const On& on, Vec<ScalarOf<Poly>>& x, const Poly& f) {
  if (const Outcome declined = screen_driver(on, f, true)) return declined;
  if (x.fixed()) return Reason::bad_arguments;
  return drawing(on.request, [&] {
    Vec<ScalarOf<Poly>> roots;
    append_roots(roots, f);
    writing([&] { x.SetMaxLength(roots.length()); });
    return give(x, roots);
  });
}

// ---- Tests of irreducibility

/// `test(h, F)` runs once NTL has the primes that its own test would have found.
template <class On, class Poly, class Test>
Outcome test_by_frobenius(const On& on, const Poly& f, bool has_first_table, const Test& test) {
  const ModulusOf<Poly> F(f);
  const std::optional<Poly> h = first_step<Poly>(F);
  if (!h) return Reason::new_primes;
  const model::Search search =
      has_first_table ? model::first_table(*h, f) : model::compositions(*h, f);
  if (search.is_open()) return Reason::new_primes;
  search.carry_out();
  on.request.result = test(*h, F) ? 1 : 0;
  return done;
}

template <class On, class Poly>
Outcome test_exactly(const On& on, const Poly& f, bool expects_low_factor) {
  if (const Outcome declined = screen_driver(on, f, false)) return declined;
  if constexpr (has_words<On>) {
    const auto test = [&](const auto&...) { return bridge::is_irreducible(on.ring(), on.read(f)); };
    if (model::may_search_in_driver(f)) return test_by_frobenius(on, f, expects_low_factor, test);
    on.request.result = test() ? 1 : 0;
    return done;
  } else {
    return test_by_frobenius(on, f, expects_low_factor, [&](const Poly& h, const auto& F) {
      return is_irreducible(h, F, expects_low_factor ? 2 * NTL::NumBits(F.n) : 0);
    });
  }
}

constexpr auto test_deterministically = [](const auto& on, const auto& f) {
  return test_exactly(on, f, false);
};
constexpr auto test_iteratively = [](const auto& on, const auto& f) {
  return test_exactly(on, f, true);
};

/// The trace of any polynomial is a constant if f is irreducible. NTL then rules out a case in
/// which all traces vanish, each in its own way for residues and for extensions.
template <class On, class Poly>
Outcome test_by_traces(const On& on, const Poly& f, long rounds) {
  if (const Outcome declined = screen_driver(on, f, false)) return declined;
  if (rounds < 1) return Reason::short_operands;
  const auto test = [&](const Poly& h, const ModulusOf<Poly>& F) {
    bool all_vanish = true;
    for (long round = 0; round < rounds; ++round) {
      Poly a;
      random(a, F.n);
      const Poly trace = orbit(a, F.n, h, F).trace;
      if (deg(trace) > 0) return false;
      all_vanish &= IsZero(trace) != 0;
    }
    const ZZ p = is_over_extension<Poly> ? ZZ(2) : characteristic<Poly>();
    if (is_over_extension<Poly> ? !all_vanish : p >= F.n) return true;
    const long prime = NTL::conv<long>(p);
    return F.n % prime != 0 || IsX(frobenius_power(F.n / prime, h, F)) == 0;
  };
  return test_by_frobenius(on, f, false, [&](const Poly& h, const ModulusOf<Poly>& F) {
    bool passes = false;
    static_cast<void>(drawing(on.request, [&] { return passes = test(h, F), done; }));
    return passes;
  });
}

// ---- Minimal polynomials. These take NTL's own steps, and so need no field.

template <class On, class Poly, class Find>
Outcome find_minimal(const On& on, Poly& x, const Poly& g, const ModulusOf<Poly>& F, long bound,
                     const Find& find) {
  if (const Outcome declined = require_built(on, F)) return declined;
  if (bound < 1 || bound > F.n) return on.refuse("needs 1 <= m <= deg F");
  const auto gains = [&]() -> Outcome {
    if (!model::knows_drivers) return Reason::unsupported;
    if (!has_words<On> && F.n < tuning::least_minimal_degree) return Reason::short_operands;
    if (const Outcome declined = On::Gains::quotient_ring(F.f)) return declined;
    return thin_modulo(F.f, g);
  };
  if (const Outcome declined = screen_modulo(on, gains, F.f, g)) return declined;
  const auto work = [&](const Poly& reduced) {
    return drawing(on.request, [&] {
      const Poly h = find(reduced);
      writing([&] { x = h; });
      return done;
    });
  };
  if (on.request.caller == Caller::accelerator) return work(g);
  const auto& ring = on.ring();
  Poly reduced;
  bridge::div_rem(ring, {}, into(on, reduced), on.read(g), on.read(F.f));
  return with_exceptions([&] { return work(reduced); });
}

template <class On, class Poly>
Outcome minimal(const On& on, Poly& x, const Poly& g, const ModulusOf<Poly>& F, long bound) {
  return find_minimal(on, x, g, F, bound,
                      [&](const Poly& a) { return minimal_polynomial(a, F, bound); });
}

template <class On, class Poly>
Outcome probable_minimal(const On& on, Poly& x, const Poly& g, const ModulusOf<Poly>& F,
                         long bound) {
  return find_minimal(on, x, g, F, bound, [&](const Poly& a) {
    return recurrence_of(random_form<Poly>(F.n), a, F, bound);
  });
}

/// Modulo an irreducible f, the constant term is as good a form as any.
template <class On, class Poly>
Outcome irreducible_minimal(const On& on, Poly& x, const Poly& g, const ModulusOf<Poly>& F,
                            long bound) {
  return find_minimal(on, x, g, F, bound,
                      [&](const Poly& a) { return recurrence_of(Poly(1).rep, a, F, bound); });
}

constexpr auto unbounded_minimal = [](const auto& on, auto& x, const auto& g, const auto& F) {
  return minimal(on, x, g, F, F.n);
};
constexpr auto unbounded_probable = [](const auto& on, auto& x, const auto& g, const auto& F) {
  return probable_minimal(on, x, g, F, F.n);
};
constexpr auto unbounded_irreducible = [](const auto& on, auto& x, const auto& g, const auto& F) {
  return irreducible_minimal(on, x, g, F, F.n);
};

}  // namespace

#define KRONPOLY_PART_drivers 1
#include "ntl/operations/define.inc"

}  // namespace kronpoly::interop
