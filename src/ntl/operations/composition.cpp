// Composition modulo f, its tables of powers, and its transpose.
#include "ntl/backends/power_tables.h"
#include "ntl/operations/body.h"
#include "ntl/ring_gains.h"

namespace kronpoly::interop {
namespace {

template <class On, class Poly, class Modulus>
Outcome compose(const On& on, Poly& x, const Poly& g, const Poly& h, const Modulus& F) {
  if (const Outcome declined = require_built(on, F)) return declined;
  const auto gains = [&] {
    return is_normal(g) ? On::Gains::composition(g, &h, F.f) : Reason::not_normalised;
  };
  if (const Outcome declined = screen_modulo(on, gains, F.f, h)) return declined;
  if constexpr (has_words<On>) {
    if (stays_below(h, static_cast<Word>(std::max(true_degree(g), 0L)), true_degree(F.f))) {
      bridge::compose(on.ring(), into(on, x), on.read(g), on.read(h));
      return done;
    }
  }
  prepared::compose(on.ring(), into(on, x), on.read(g), on.read(h), on.read(F.f));
  return done;
}

template <class On, class Poly, class Table, class Modulus>
Outcome compose_by_powers(const On& on, Poly& x, const Poly& g, const Table& H, const Modulus& F) {
  if (const Outcome declined = require_built(on, F)) return declined;
  const auto gains = [&] {
    if constexpr (std::is_same_v<const Table&, typename Kinds<Poly>::Argument>) {
      if (H.H.length() > 1) {
        if (const Outcome declined = thin_modulo(F.f, H.H[H.H.length() - 1])) return declined;
      }
    }
    return On::Gains::composition(g, nullptr, F.f);
  };
  if (const Outcome declined = screen(on, gains, g, F.f)) return declined;
  const Powers<On> powers(on, H, g.rep.length());
  // The table is empty or cannot be read, or it was built for a longer modulus.
  if (powers.count() == 0 || powers.longest() > F.n) return Reason::unsupported;
  const bool reduces = !has_words<On> || powers.composed_length(g.rep.length()) > F.n;
  prepared::compose_by_table(on.ring(), into(on, x), on.read(g), powers.data(),
                             static_cast<size_t>(powers.count()),
                             on.read(F.f, 0, reduces ? no_limit : 0));
  return done;
}

constexpr auto compose_by_matrix = [](const auto& on, auto&... each) {
  return compose_by_powers(on, each...);
};

/// A table of short powers is left to NTL, which stores only their width.
template <class On>
Outcome build_matrix(const On& on, NTL::ZZ_pXNewArgument& H, const ZZ_pX& h,
                     const NTL::ZZ_pXModulus& F, long count) {
  const auto gains = [&] {
    const bool is_short =
        count < 2 || On::Gains::quotient_ring(F.f) || model::table_width(deg(h), F.n, count) != F.n;
    return is_short ? Reason::short_operands : thin_modulo(F.f, h);
  };
  if (const Outcome declined = screen_modulo(on, gains, F.f, h)) return declined;
  const auto store = [&](View powers) {
    const size_t row_size = powers.size() / static_cast<size_t>(count + 1);
    auto matrix = make_word_table(powers.first(powers.size() - row_size), count, F.n);
    on.write(H.poly, powers.from(powers.size() - row_size));
    H.mat.ptr.reset(matrix.release());
  };
  prepared::tabulate_powers(on.ring(), store, on.read(h), static_cast<size_t>(count), on.read(F.f));
  return done;
}

template <class On, class Vector, class Poly, class Modulus>
Outcome project_powers(const On& on, Vector& x, const Vector& form, long count, const Poly& h,
                       const Modulus& F) {
  if (const Outcome declined = require_built(on, F)) return declined;
  if (const Outcome declined = on.require_length(count)) return declined;
  if (form.length() > F.n) return on.refuse("the form is longer than the modulus's degree");
  const auto gains = [&] {
    const long least = has_words<On> ? 1 : tuning::least_recurrence_degree;
    return count < least || On::Gains::quotient_ring(F.f) ? Reason::short_operands
                                                          : thin_modulo(F.f, h);
  };
  if (const Outcome declined = screen_modulo(on, gains, F.f, h)) return declined;
  prepared::project_powers(on.ring(), into(on, x), on.read(form), static_cast<size_t>(count),
                           on.read(h), on.read(F.f));
  return done;
}

/// Above degree 25, NTL first draws random numbers to try the minimal polynomial, and the steps of
/// that come back here. Under a composite modulus, whether it fails depends on its method.
template <class On, class Poly>
Outcome characteristic(const On& on, Poly& x, const Poly& a, const Poly& f) {
  constexpr long most_deterministic_degree = 25;
  const long n = true_degree(f);
  if (n < 1) return on.refuse("the modulus needs a positive degree");
  if (true_degree(a) >= n) return Reason::bad_arguments;
  if (on.request.caller == Caller::accelerator && n > most_deterministic_degree) {
    return Reason::unsupported;
  }
  const auto gains = [&] {
    return deg(a) < 1 ? Reason::short_operands
                      : packed_gains<On>(n, tuning::least_recurrence_degree);
  };
  if (const Outcome declined = screen(on, gains, a, f)) return declined;
  return decline_if(
      !bridge::try_characteristic_polynomial(on.ring(), into(on, x), on.read(a), on.read(f)),
      Reason::unsupported);
}

}  // namespace

#define KRONPOLY_PART_composition 1
#include "ntl/operations/define.inc"

}  // namespace kronpoly::interop
