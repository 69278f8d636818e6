// The operations on zz_pX, and on ZZ_pX under a modulus of one word, for the adapter and the
// accelerator. Each converts an operand once, and only the part that decides the result: in
// particular, a modulus f is not read if the result cannot reach its degree.
#pragma once

#include "ntl/calls.h"
#include "tuning/accelerator.h"

namespace kronpoly::core {

template <class Poly>
void require_distinct(const char* operation, const Poly& x, const Poly& y) {
  if (&x == &y) fail<std::invalid_argument>(operation, "two outputs are one object");
}

/// The degree of a modulus. Throws std::invalid_argument unless it is positive.
template <class Poly>
size_t modulus_degree(const char* operation, const Poly& f) {
  const size_t length = length_below(f);
  if (length < 2) fail<std::invalid_argument>(operation, "the modulus needs a positive degree");
  return length - 1;
}

/// Throws std::invalid_argument if F has not been built.
template <class Modulus>
const auto& built(const char* operation, const Modulus& F) {
  if (F.n < 0) {
    const std::string type = is_big<decltype(F.f)> ? "ZZ_pXModulus" : "zz_pXModulus";
    fail<std::invalid_argument>(operation, "the " + type + " has not been built");
  }
  return F.f;
}

/// Throws std::invalid_argument unless a half-gcd is defined.
template <class Poly>
void require_descent(const char* operation, const Poly& u, const Poly& v, long reduction) {
  const size_t length = length_below(u);
  if (length <= length_below(v) || reduction < 1 || static_cast<size_t>(reduction) > length) {
    fail<std::invalid_argument>(operation, "needs deg V < deg U and 1 <= d_red <= deg U + 1");
  }
}

}  // namespace kronpoly::core

namespace kronpoly::core::word_modulus {

using bridge::Call;
using bridge::Output;
namespace prepared = bridge::prepared;

/// x = a * b modulo X^limit. It writes as many coefficients as that can have, zeros included.
inline void low_product(Call call, NTL::zz_pX& x, const NTL::zz_pX& a, const NTL::zz_pX& b,
                        size_t limit) {
  const size_t a_length = length_below(a);
  const size_t b_length = length_below(b);
  const size_t length = std::min(limit, product_length(a_length, b_length));
  const long old_length = x.rep.length();
  // x may be an operand, so the operands' addresses are read after it has grown.
  const Span h = resize(x, length);
  try {
    arrays::mul_low(h.data(), length, words_of(a.rep).data(), std::min(a_length, length),
                    words_of(b.rep).data(), std::min(b_length, length), call.modulus);
  } catch (...) {
    x.rep.SetLength(old_length);
    throw;
  }
  drop_leading_zeros(x);
}

inline void low_product(Call call, NTL::ZZ_pX& x, const NTL::ZZ_pX& a, const NTL::ZZ_pX& b,
                        size_t limit) {
  const size_t length = std::min(limit, product_length(length_below(a), length_below(b)));
  const auto store = [&](View words) { write_and_strip(x.rep, words); };
  read_both(a, b, length, [&](View u, View v) { bridge::mul_low(call, store, u, v, length); });
}

template <class Poly>
void mul(Call call, Poly& x, const Poly& a, const Poly& b) {
  low_product(call, x, a, b, SIZE_MAX);
}

template <class Poly>
void sqr(Call call, Poly& x, const Poly& a) {
  low_product(call, x, a, a, SIZE_MAX);
}

template <class Poly>
void mul_low(Call call, Poly& x, const Poly& a, const Poly& b, long n) {
  low_product(call, x, a, b, length_argument(call.operation, n));
}

template <class Poly>
void sqr_low(Call call, Poly& x, const Poly& a, long n) {
  mul_low(call, x, a, a, n);
}

/// Whether it pays to look for what has been prepared for f, to reduce `length` coefficients.
inline bool wants_preparation(size_t length, size_t degree) {
  return excess(length, degree) * accelerator_tuning::degree_per_prepared_quotient >= degree;
}

/// `b` is an NTL modulus's own polynomial if `is_prepared`.
template <class Poly>
void divide(Call call, Output q, Output r, const Poly& a, const Poly& b, bool is_prepared) {
  const size_t a_length = length_below(a);
  const size_t b_length = length_below(b);
  if (is_prepared && wants_preparation(a_length, excess(b_length, 1))) {
    return prepared::div_rem(call, q, r, read(a), read(b));
  }
  if (a_length < b_length) {
    return bridge::div_rem(call, q, r, read(a), read(b.rep, b_length - a_length - 1, b_length));
  }
  // A quotient of k coefficients depends on the top k of each operand.
  const size_t first = r.wanted() ? 0 : excess(b_length, a_length - b_length + 1);
  bridge::div_rem(call, q, r, read(a.rep, first, a_length), read(b.rep, first, b_length));
}

template <class Poly>
void div_rem(Call call, Poly& q, Poly& r, const Poly& a, const Poly& b) {
  require_distinct(call.operation, q, r);
  divide(call, into(q), into(r), a, b, false);
}

template <class Poly>
void quotient(Call call, Poly& q, const Poly& a, const Poly& b) {
  divide(call, into(q), {}, a, b, false);
}

template <class Poly>
void remainder(Call call, Poly& r, const Poly& a, const Poly& b) {
  divide(call, {}, into(r), a, b, false);
}

template <class Poly>
void prepared_div_rem(Call call, Poly& q, Poly& r, const Poly& a, const ModulusOf<Poly>& F) {
  require_distinct(call.operation, q, r);
  divide(call, into(q), into(r), a, built(call.operation, F), true);
}

template <class Poly>
void prepared_quotient(Call call, Poly& q, const Poly& a, const ModulusOf<Poly>& F) {
  divide(call, into(q), {}, a, built(call.operation, F), true);
}

template <class Poly>
void prepared_remainder(Call call, Poly& r, const Poly& a, const ModulusOf<Poly>& F) {
  divide(call, {}, into(r), a, built(call.operation, F), true);
}

template <class Poly>
void invert_series(Call call, Poly& x, const Poly& a, long n) {
  const size_t length = length_argument(call.operation, n);
  bridge::invert_series(call, into(x), read(a, length), length);
}

/// Of two operands of one degree NTL divides by the first, and the bridge by its second.
template <class Poly>
void gcd(Call call, Poly& d, const Poly& a, const Poly& b) {
  bridge::gcd(call, into(d), read(b), read(a));
}

template <class Poly>
void xgcd(Call call, Poly& d, Poly& s, Poly& t, const Poly& a, const Poly& b) {
  require_distinct(call.operation, d, s);
  require_distinct(call.operation, d, t);
  require_distinct(call.operation, s, t);
  bridge::xgcd(call, into(d), into(s), into(t), read(a), read(b));
}

template <class Poly>
void resultant(Call call, ScalarOf<Poly>& x, const Poly& a, const Poly& b) {
  set_word(x, bridge::resultant(call, read(a), read(b)));
}

template <class Poly>
void descend(Call call, MatrixOf<Poly>& M, Output next_u, Output next_v, const Poly& u,
             const Poly& v, long reduction) {
  require_descent(call.operation, u, v, reduction);
  const size_t u_length = length_below(u);
  const size_t v_length = length_below(v);
  const auto drop = static_cast<size_t>(reduction);
  // Quotients whose degrees add up to less than `drop` depend on the top 2 drop - 1 coefficients.
  const size_t first = next_u.wanted() ? 0 : excess(u_length, 2 * drop - 1);
  bridge::half_gcd(call, {into(M(0, 0)), into(M(0, 1)), into(M(1, 0)), into(M(1, 1))}, next_u,
                   next_v, read(u.rep, first, u_length),
                   read(v.rep, std::min(first, v_length), v_length), drop);
}

template <class Poly>
void half_gcd(Call call, MatrixOf<Poly>& M, const Poly& u, const Poly& v, long reduction) {
  descend(call, M, {}, {}, u, v, reduction);
}

template <class Poly>
void half_gcd_in_place(Call call, MatrixOf<Poly>& M, Poly& u, Poly& v, long reduction) {
  descend(call, M, into(u), into(v), u, v, reduction);
}

/// What has been prepared for a product modulo f.
enum class Fixed { nothing, modulus, modulus_and_factor };

template <class Poly>
void residue_product(Call call, Poly& x, const Poly& a, const Poly& b, const Poly& f, Fixed fixed) {
  const size_t degree = modulus_degree(call.operation, f);
  const size_t length = product_length(length_below(a), length_below(b));
  if (length <= degree) return mul(call, x, a, b);
  if (!wants_preparation(length, degree)) fixed = Fixed::nothing;
  const auto product = fixed == Fixed::nothing   ? bridge::mul_mod
                       : fixed == Fixed::modulus ? prepared::mul
                                                 : prepared::mul_by_fixed;
  read_both(a, b, SIZE_MAX, [&](View u, View v) { product(call, into(x), u, v, read(f)); });
}

template <class Poly>
void mul_mod(Call call, Poly& x, const Poly& a, const Poly& b, const Poly& f) {
  residue_product(call, x, a, b, f, Fixed::nothing);
}

template <class Poly>
void sqr_mod(Call call, Poly& x, const Poly& a, const Poly& f) {
  mul_mod(call, x, a, a, f);
}

template <class Poly>
void prepared_mul(Call call, Poly& x, const Poly& a, const Poly& b, const ModulusOf<Poly>& F) {
  residue_product(call, x, a, b, built(call.operation, F), Fixed::modulus);
}

template <class Poly>
void prepared_sqr(Call call, Poly& x, const Poly& a, const ModulusOf<Poly>& F) {
  prepared_mul(call, x, a, a, F);
}

template <class Poly>
void mul_by_fixed(Call call, Poly& x, const Poly& a, const MultiplierOf<Poly>& B,
                  const ModulusOf<Poly>& F) {
  residue_product(call, x, a, B.b, built(call.operation, F), Fixed::modulus_and_factor);
}

template <class Poly>
void invert_mod(Call call, Poly& x, const Poly& a, const Poly& f) {
  bridge::invert_mod(call, into(x), read(a), read(f));
}

/// Whether the `exponent`th power of a polynomial of `length` coefficients stays below `degree`.
inline bool stays_below(size_t length, Word exponent, size_t degree) {
  return Wide{excess(length, 1)} * exponent < degree;
}

template <class Poly>
void power(Call call, Poly& x, const Poly& a, const NTL::ZZ& e, const ModulusOf<Poly>& F) {
  const size_t degree = modulus_degree(call.operation, built(call.operation, F));
  const View exponent(ZZ_limbs_get(e), static_cast<size_t>(e.size()));
  const size_t length = length_below(a);
  const bool negative = sign(e) < 0;
  if (!negative && (length <= 1 || exponent.empty() ||
                    (exponent.size() == 1 && stays_below(length, exponent[0], degree)))) {
    return bridge::power(call, into(x), read(a), exponent);
  }
  prepared::power(call, into(x), read(a), exponent, negative, read(F.f));
}

template <class Poly>
void compose(Call call, Poly& x, const Poly& g, const Poly& h, const ModulusOf<Poly>& F) {
  const size_t degree = modulus_degree(call.operation, built(call.operation, F));
  if (stays_below(length_below(h), excess(length_below(g), 1), degree)) {
    return bridge::compose(call, into(x), read(g), read(h));
  }
  prepared::compose(call, into(x), read(g), read(h), read(F.f));
}

}  // namespace kronpoly::core::word_modulus
