// Everything on GF2X. NTL's contracts differ here: products modulo f take operands of any degree,
// and no result leaves anything past its length.
#include <NTL/pair.h>

#include <algorithm>

#include "bridge/direct_bits.h"
#include "ntl/operations/body.h"

namespace kronpoly::interop {
namespace {

namespace bits = bridge::bits;
using NTL::GF2XModulus;

size_t size_of(const GF2X& a) { return words_of(a).size(); }

/// The test of a call that would gain on any unit that multiplies without carries.
Outcome unless(bool is_short) {
  if (is_short) return Reason::short_operands;
  return decline_if(!bridge::has_carryless_unit(), Reason::unsupported);
}

/// `screen`, for an output of at most so many words.
template <class... Operand>
Outcome screen_into(const Bits& on, const GF2X& x, size_t words, bool is_short,
                    const Operand&... operands) {
  const auto test = [&] {
    return on.may_run_out(x, words) ? Reason::unsupported : unless(is_short);
  };
  return screen(on, test, operands...);
}

/// Ends the call unless f can divide.
Outcome require_divisor(const Bits& on, const GF2X& f) {
  return Bits::read(f).empty() ? on.refuse<std::domain_error>("division by zero") : done;
}

Outcome require_divisor(const Bits& on, const GF2XModulus& F) {
  return F.n < 1 || Bits::read(F.f).empty() ? on.refuse("the Modulus has not been built") : done;
}

/// What NTL keeps of a remainder. By a polynomial it may first write a word more.
size_t remainder_size(const GF2X& f) { return size_of(f); }
size_t remainder_size(const GF2XModulus& F) { return static_cast<size_t>(F.size); }

// Products of a few words, as in GF2E, take less time than screening them would. So those of the
// usual shape go straight into the output.

/// Whether both are normalised and have `size` words, and x has room for `room`.
[[gnu::always_inline]] inline bool are_usual(const GF2X& x, size_t room, const GF2X& a,
                                             const GF2X& b, size_t size) {
  return size - 1 < bits::most_direct_words && size_of(a) == size && size_of(b) == size &&
         words_of(a).back() != 0 && words_of(b).back() != 0 &&
         static_cast<size_t>(x.xrep.MaxLength()) >= room;
}

[[gnu::always_inline]] inline Outcome keep_words(GF2X& x, size_t size) {
  x.xrep.QuickSetLength(static_cast<long>(core::normalised({x.xrep.elts(), size}).size()));
  return done;
}

[[gnu::noinline]] Outcome mul_below(const Bits& on, GF2X& x, const GF2X& a, const GF2X& b,
                                    long limit) {
  const size_t words = size_of(a) + size_of(b);
  const bool is_short = size_of(a) == 0 || size_of(b) == 0;
  if (const Outcome declined = screen_into(on, x, words, is_short, a, b)) return declined;
  bits::mul_low(into(on, x), Bits::read(a), Bits::read(b), static_cast<size_t>(limit));
  return done;
}

[[gnu::always_inline]] inline Outcome mul(const Bits& on, GF2X& x, const GF2X& a, const GF2X& b) {
  const size_t size = size_of(a);
  if (&x != &a && &x != &b && are_usual(x, 2 * size, a, b, size) &&
      bits::try_direct_mul(x.xrep.elts(), a.xrep.elts(), b.xrep.elts(), size)) {
    return keep_words(x, 2 * size);
  }
  return mul_below(on, x, a, b, no_limit);
}

Outcome mul_low(const Bits& on, GF2X& x, const GF2X& a, const GF2X& b, long n) {
  if (const Outcome declined = on.require_length(n)) return declined;
  return mul_below(on, x, a, b, n);
}

Outcome sqr(const Bits& on, GF2X& x, const GF2X& a) { return mul(on, x, a, a); }
Outcome sqr_low(const Bits& on, GF2X& x, const GF2X& a, long n) { return mul_low(on, x, a, a, n); }

/// An output that is not wanted is null.
template <class Divisor>
Outcome divide(const Bits& on, GF2X* q, GF2X* r, const GF2X& a, const Divisor& divisor) {
  if (const Outcome declined = require_divisor(on, divisor)) return declined;
  const GF2X& f = divisor;
  const auto test = [&]() -> Outcome {
    if ((q != nullptr && on.may_run_out(*q, size_of(a))) ||
        (r != nullptr && on.may_run_out(*r, remainder_size(divisor)))) {
      return Reason::unsupported;
    }
    return unless(size_of(a) < size_of(f) || (size_of(a) == size_of(f) && deg(a) < deg(f) + 2));
  };
  if (const Outcome declined = screen(on, test, a, f)) return declined;
  const auto store_q = [&](View words) { Bits::write(*q, words); };
  const auto store_r = [&](View words) { Bits::write(*r, words); };
  (use_of<Bits, Divisor> == Use::often ? bits::prepared_div_rem : bits::div_rem)(
      q != nullptr ? Output(store_q) : Output(), r != nullptr ? Output(store_r) : Output(),
      Bits::read(a), Bits::read(f));
  return done;
}

constexpr auto div_rem = [](const Bits& on, GF2X& q, GF2X& r, const GF2X& a, const auto& f) {
  return divide(on, &q, &r, a, f);
};
constexpr auto quotient = [](const Bits& on, GF2X& q, const GF2X& a, const auto& f) {
  return divide(on, &q, nullptr, a, f);
};
constexpr auto remainder = [](const Bits& on, GF2X& r, const GF2X& a, const auto& f) {
  return divide(on, nullptr, &r, a, f);
};
constexpr auto prepared_div_rem = div_rem;
constexpr auto prepared_quotient = quotient;
constexpr auto prepared_remainder = remainder;

Outcome invert_series(const Bits& on, GF2X& x, const GF2X& a, long n) {
  if (const Outcome declined = on.require_length(n)) return declined;
  if (size_of(a) == 0 || a.xrep[0] % 2 == 0) {
    return on.refuse<std::domain_error>("the constant term is zero");
  }
  if (const Outcome declined = screen_into(on, x, 0, n <= 8, a)) return declined;
  bits::invert_series(into(on, x), Bits::read(a), static_cast<size_t>(n));
  return done;
}

Outcome gcd(const Bits& on, GF2X& d, const GF2X& a, const GF2X& b) {
  const auto test = [&] {
    return unless(std::min(deg(a), deg(b)) < core::least_binary_gcd_degree);
  };
  if (const Outcome declined = screen(on, test, a, b)) return declined;
  bits::xgcd(into(on, d), {}, {}, Bits::read(a), Bits::read(b));
  return done;
}

/// NTL reads an operand again after it has written d and s. Where they are one object, the
/// accelerator leaves it to give what it gives.
Outcome xgcd(const Bits& on, GF2X& d, GF2X& s, GF2X& t, const GF2X& a, const GF2X& b) {
  const size_t words = size_of(a) + size_of(b);
  const auto test = [&] {
    const bool is_odd = &d == &a || &d == &b || &s == &a || &s == &b || on.may_run_out(d, words) ||
                        on.may_run_out(s, words) || on.may_run_out(t, words);
    return is_odd ? Reason::unsupported : unless(size_of(a) == 0 || size_of(b) == 0);
  };
  if (const Outcome declined = screen(on, test, a, b)) return declined;
  bits::xgcd(into(on, d), into(on, s), into(on, t), Bits::read(a), Bits::read(b));
  return done;
}

/// Gives the inverse of `a` modulo f to `inverse` if there is one, and else their gcd to `common`.
bool try_invert(Output inverse, Output common, View a, View f) {
  bool is_unit = false;
  const auto test = [&](View d) {
    d = normalised(d);
    is_unit = d.size() == 1 && d[0] == 1;
    if (!is_unit) common.give(d);
  };
  const auto store = [&](View s) {
    if (is_unit) inverse.give(s);
  };
  bits::xgcd(test, store, {}, a, f);
  return is_unit;
}

Outcome screen_inverse(const Bits& on, const GF2X& a, const GF2X& f) {
  const View modulus = Bits::read(f);
  if (modulus.size() <= 1 && (modulus.empty() || modulus[0] == 1)) {
    return on.refuse("the modulus needs a positive degree");
  }
  return screen_modulo(
      on, [&] { return unless(deg(f) < core::least_binary_gcd_degree); }, f, a);
}

Outcome refuse_non_unit(const Bits& on) {
  return on.refuse<std::domain_error>("the polynomial is not a unit modulo f");
}

Outcome invert_mod(const Bits& on, GF2X& x, const GF2X& a, const GF2X& f) {
  if (const Outcome declined = screen_inverse(on, a, f)) return declined;
  return try_invert(into(on, x), {}, Bits::read(a), Bits::read(f)) ? done : refuse_non_unit(on);
}

Outcome try_invert_mod(const Bits& on, GF2X& x, const GF2X& a, const GF2X& f) {
  if (const Outcome declined = screen_inverse(on, a, f)) return declined;
  on.request.result = try_invert(into(on, x), into(on, x), Bits::read(a), Bits::read(f)) ? 0 : 1;
  return done;
}

template <class Divisor>
[[gnu::noinline]] Outcome mul_mod(const Bits& on, GF2X& x, const GF2X& a, const GF2X& b,
                                  const Divisor& divisor) {
  if (const Outcome declined = require_divisor(on, divisor)) return declined;
  const GF2X& f = divisor;
  const bool is_short = size_of(a) == 0 || size_of(b) == 0;
  if (const Outcome declined = screen_into(on, x, remainder_size(divisor), is_short, a, b, f)) {
    return declined;
  }
  bits::prepared_mul(into(on, x), Bits::read(a), Bits::read(b), Bits::read(f));
  return done;
}

[[gnu::always_inline]] inline Outcome prepared_mul(const Bits& on, GF2X& x, const GF2X& a,
                                                   const GF2X& b, const GF2XModulus& F) {
  const size_t size = F.n < 1 ? 0 : remainder_size(F);
  if (are_usual(x, size, a, b, size) &&
      bits::try_direct_mul_mod(x.xrep.elts(), a.xrep.elts(), b.xrep.elts(), size, words_of(F.f))) {
    return keep_words(x, size);
  }
  return mul_mod(on, x, a, b, F);
}

Outcome sqr_mod(const Bits& on, GF2X& x, const GF2X& a, const GF2X& f) {
  return mul_mod(on, x, a, a, f);
}
Outcome prepared_sqr(const Bits& on, GF2X& x, const GF2X& a, const GF2XModulus& F) {
  return prepared_mul(on, x, a, a, F);
}

Outcome power(const Bits& on, GF2X& x, const GF2X& a, const ZZ& e, const GF2XModulus& F) {
  if (const Outcome declined = require_divisor(on, F)) return declined;
  const auto test = [&] { return unless(NumBits(e) <= 2); };
  if (const Outcome declined = screen_modulo(on, test, F.f, a)) return declined;
  const View f = Bits::read(F.f);
  const auto raise = [&](View base) { bits::power(into(on, x), base, magnitude_of(e), f); };
  if (sign(e) < 0) return try_invert(raise, {}, Bits::read(a), f) ? done : refuse_non_unit(on);
  raise(Bits::read(a));
  return done;
}

Outcome power_of_x(const Bits& on, GF2X& x, const ZZ& e, const GF2XModulus& F) {
  if (F.n == 1) return Reason::short_operands;
  return power(on, x, with_exceptions([] { return GF2X(NTL::INIT_MONO, 1); }), e, F);
}

Outcome compose(const Bits& on, GF2X& x, const GF2X& g, const GF2X& h, const GF2XModulus& F) {
  if (const Outcome declined = require_divisor(on, F)) return declined;
  const auto test = [&] { return is_normal(g) ? unless(deg(g) < 1) : Reason::not_normalised; };
  if (const Outcome declined = screen_modulo(on, test, F.f, h)) return declined;
  bits::compose(into(on, x), Bits::read(g), Bits::read(h), Bits::read(F.f));
  return done;
}

Outcome is_irreducible(const Bits& on, const GF2X& f) {
  const auto test = [&] { return unless(deg(f) < core::least_binary_factored_degree); };
  if (const Outcome declined = screen(on, test, f)) return declined;
  on.request.result = bits::is_irreducible(Bits::read(f)) ? 1 : 0;
  return done;
}

/// A program that has asked NTL to report its progress gets that.
Outcome distinct_degrees(const Bits& on, Vec<NTL::Pair<GF2X, long>>& factors, const GF2X& f,
                         long verbose) {
  if (verbose != 0 || factors.fixed()) return Reason::unsupported;
  const auto test = [&] { return unless(deg(f) < core::least_binary_factored_degree); };
  if (const Outcome declined = screen(on, test, f)) return declined;
  const auto store = [&](View packed) {
    long count = 0;
    for (; !packed.empty(); packed = packed.from(2 + packed[1]), ++count) {
      set_length(factors, count + 1);
      Bits::write(factors[count].a, packed.slice(2, packed[1]));
      factors[count].b = static_cast<long>(packed[0]);
    }
  };
  return decline_if(!bits::try_distinct_degrees(store, Bits::read(f)), Reason::unsupported);
}

}  // namespace

#define KRONPOLY_PART_bits 1
#include "ntl/operations/define.inc"

}  // namespace kronpoly::interop

#if defined(NTL_GF2X_LIB)
/// We bring NTL's GF2X into every static link, and Debian has no static gf2x to serve it. So this
/// stands in for the one function that NTL calls, by the product that NTL uses without gf2x. It is
/// hidden, so a shared NTL keeps the real one.
extern "C" [[gnu::weak, gnu::visibility("hidden")]] int gf2x_mul(unsigned long* product,
                                                                 const unsigned long* a,
                                                                 unsigned long a_size,
                                                                 const unsigned long* b,
                                                                 unsigned long b_size) {
  const auto polynomial = [](const unsigned long* words, unsigned long size) {
    NTL::GF2X f;
    f.xrep.SetLength(static_cast<long>(size));
    std::copy_n(words, size, f.xrep.elts());
    f.normalize();
    return f;
  };
  NTL::GF2X x;
  NTL::OldMul(x, polynomial(a, a_size), polynomial(b, b_size));
  std::fill(std::copy_n(x.xrep.elts(), x.xrep.length(), product), product + a_size + b_size, 0);
  return 0;
}
#endif
