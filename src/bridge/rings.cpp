#include <stdexcept>

#include "arith/errors.h"
#include "bridge/ring_cache.h"
#include "ring/gcd.h"
#include "ring/quotient.h"
#include "tuning/ring_cutoffs.h"

namespace kronpoly::bridge {
namespace {

using core::ring::Packed;

/// Gives the results that `divide(quotient, remainder)` writes, of which either may be null.
template <class Divide>
void give_division(Output q, Output r, const Divide& divide) {
  Packed quotient;
  Packed remainder;
  divide(q.wanted() ? &quotient : nullptr, r.wanted() ? &remainder : nullptr);
  q.give(quotient);
  r.give(remainder);
}

}  // namespace

void PackedRing::check(View f) const { ring_->check(operation_, f); }

bool inverts_every_unit(const PackedRing& ring) { return ring.ring()->inverts_every_unit(); }

void mul_low(const PackedRing& ring, Output x, View a, View b, size_t length) {
  x.give(core::ring::product(*ring.ring(), a, b, length));
}

void div_rem(const PackedRing& ring, Output q, Output r, View a, View b) {
  give_division(q, r, [&](Packed* quotient, Packed* remainder) {
    core::ring::divide(*ring.ring(), quotient, remainder, a, b);
  });
}

void invert_series(const PackedRing& ring, Output x, View a, size_t length) {
  core::check_length(ring.operation(), length);
  Packed inverse(length * ring.width());
  if (length != 0) core::ring::invert_series(*ring.ring(), inverse, a);
  x.give(inverse);
}

void gcd(const PackedRing& ring, Output d, View a, View b) {
  d.give(core::ring::gcd(*ring.ring(), b, a));
}

void mul_mod(const PackedRing& ring, Output x, View a, View b, View f) {
  div_rem(ring, {}, x, core::ring::product(*ring.ring(), a, b), f);
}

void prepared::div_rem(const PackedRing& ring, Output q, Output r, View a, View f) {
  // A short modulus is prepared for blocks that are too short for a long dividend.
  const size_t length = f.size() / ring.width();
  const bool fits = length > core::cutoff::ring_least_block || a.size() < 2 * f.size();
  if (length > 1 && a.size() >= f.size() && fits) {
    if (const auto modulus = RingModulus::find(ring, f); modulus->has_come_before()) {
      return give_division(q, r, [&](Packed* quotient, Packed* remainder) {
        modulus->divisor().divide(quotient, remainder, a);
      });
    }
  }
  bridge::div_rem(ring, q, r, a, f);
}

void prepared::mul(const PackedRing& ring, Output x, View a, View b, View f) {
  prepared::div_rem(ring, {}, x, core::ring::product(*ring.ring(), a, b), f);
}

void prepared::mul_by_fixed(const PackedRing& ring, Output x, View a, View b, View f) {
  const auto modulus = RingModulus::find(ring, f);
  if (const auto* factor = modulus->factor(b)) return x.give(factor->mul(a));
  prepared::mul(ring, x, a, b, f);
}

void prepared::power(const PackedRing& ring, Output x, View a, View exponent, bool negative,
                     View f) {
  if (negative) core::fail<std::invalid_argument>(ring.operation(), "the exponent is negative");
  x.give(core::ring::power(RingModulus::find(ring, f)->divisor(), a, exponent));
}

void prepared::compose(const PackedRing& ring, Output x, View g, View h, View f) {
  x.give(core::ring::compose(RingModulus::find(ring, f)->divisor(), g, h));
}

void prepared::compose_by_table(const PackedRing& ring, Output x, View g, const View* powers,
                                size_t count, View f) {
  std::vector<Packed> table;
  for (size_t i = 0; i <= count; ++i) table.emplace_back(powers[i].begin(), powers[i].end());
  x.give(core::ring::compose(RingModulus::find(ring, f)->divisor(), g, table));
}

}  // namespace kronpoly::bridge
