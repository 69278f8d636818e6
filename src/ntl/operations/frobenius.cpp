// The Frobenius map over GF2E, and what rests on it.
#include "ntl/operations/body.h"

namespace kronpoly::interop {
namespace {

using On = Packing<GF2EX>;
using NTL::GF2EXModulus;

Outcome frobenius(const On& on, GF2EX& x, const GF2EXModulus& F) {
  if (const Outcome declined = require_built(on, F)) return declined;
  const auto gains = [&] { return On::Gains::quotient_ring(F.f); };
  if (const Outcome declined = screen(on, gains, F.f)) return declined;
  bridge::frobenius(on.ring(), into(on, x), on.read(F.f));
  return done;
}

/// NTL keeps its running sum in the output, so each value of it is written there in turn.
Outcome trace_map(const On& on, GF2EX& w, const GF2EX& a, long count, const GF2EXModulus& F,
                  const GF2EX& h) {
  if (const Outcome declined = on.require_length(count)) return declined;
  if (const Outcome declined = require_built(on, F)) return declined;
  if (length_of(a) > F.n || length_of(h) > F.n) return on.refuse("an operand is not reduced");
  const auto gains = [&] {
    return count < 2 ? Reason::short_operands : On::Gains::quotient_ring(F.f);
  };
  if (const Outcome declined = screen(on, gains, a, h, F.f)) return declined;
  const auto store = [&](View sum) {
    on.write(w, sum, static_cast<long>(sum.size() / on.ring().width()));
  };
  bridge::trace_map(on.ring(), store, on.read(a), static_cast<size_t>(count), on.read(h),
                    on.read(F.f));
  return done;
}

void draw_element(Word* element, size_t width) {
  copy_padded({element, width}, words_of(rep(NTL::random_GF2E())));
}

/// NTL splits f by the traces of random multiples of X. We find the roots in a faster way, and then
/// draw the same numbers to put them in NTL's order.
Outcome find_roots(const On& on, Vec<GF2E>& roots, const GF2EX& f) {
  const auto gains = [&] {
    if (IsOne(LeadCoeff(f)) == 0 || roots.fixed()) return Outcome(Reason::bad_arguments);
    return On::Gains::quotient_ring(f);
  };
  if (const Outcome declined = screen(on, gains, f)) return declined;
  const bool splits =
      bridge::try_ordered_roots(on.ring(), into(on, roots), on.read(f), draw_element);
  on.request.has_drawn = splits;
  return decline_if(!splits, Reason::unsupported);
}

}  // namespace

#define KRONPOLY_PART_frobenius 1
#include "ntl/operations/define.inc"

}  // namespace kronpoly::interop
