// Whether a call on GF2EX would gain by being taken over, as in gains.h.
#pragma once

#include "bridge/binary.h"
#include "ntl/gains.h"
#include "tuning/binary.h"

namespace kronpoly::interop {

/// NTL makes a call for each product of two elements, so nearly everything gains. A product by a
/// constant is one such call for each coefficient, and each of those arrives here in its turn.
class BinaryGains {
 public:
  using In = const GF2EX&;

  static Outcome product(In a, In b, long limit) {
    return unless(std::min(deg(a), deg(b)) < 1 || limit < 2);
  }

  static Outcome division(In a, In b, bool wants_remainder, Use /*use*/) {
    const long steps = deg(a) - deg(b) + 1;
    const long side = wants_remainder ? deg(b) : std::min(steps / 2, deg(b));
    return unless(steps < 1 || deg(b) < 1 || steps * side < core::least_binary_division_terms);
  }

  static bool prepares(long steps, long n, bool wants_remainder, Use use) {
    return use == Use::often && (wants_remainder || 2 * steps >= n);
  }
  static bool prepares_product(long /*steps*/, long /*n*/, Use /*use*/) { return true; }

  static Outcome series(In a, long n) { return unless(n < 2 || deg(a) < 1); }
  static Outcome euclid(In a, In b) { return unless(std::min(deg(a), deg(b)) < 1); }
  static Outcome quotient_ring(In f) { return unless(deg(f) < 2); }
  static Outcome modular_product(In a, In b, In /*f*/) { return product(a, b, no_limit); }

  static Outcome power(In a, const ZZ& e, In f) {
    return unless(deg(a) < 1 || e <= std::max(2L, (deg(f) - 1) / deg(a)));
  }

  static Outcome composition(In g, const GF2EX* h, In f) {
    return unless(deg(g) < 2 || deg(f) < 2 || (h != nullptr && deg(*h) < 1));
  }

 private:
  /// In integer instructions, NTL's products of words are faster than ours.
  static Outcome unless(bool is_short) {
    if (is_short) return Reason::short_operands;
    return decline_if(!bridge::has_carryless_unit(), Reason::unsupported);
  }
};

}  // namespace kronpoly::interop
