// The operations on zz_pX, and on ZZ_pX under a modulus of one word, for the adapter and the
// accelerator. Each converts an operand once, and only the part that decides the result: in
// particular, a modulus f is not read if the result cannot reach its degree. Each leaves past the
// length of a result what NTL's routine would, unless `loses_degree` holds for its factors.
#pragma once

#include "ntl/routes.h"
#include "ntl/storage.h"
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
using routes::Division;
namespace prepared = bridge::prepared;

/// The degree of `a` without its leading zeros.
template <class Poly>
long true_degree(const Poly& a) {
  return static_cast<long>(length_below(a)) - 1;
}

/// For an Output that NTL writes `extent` coefficients of, or more if the result has more.
template <class Poly>
auto into_extent(Poly& x, long extent) {
  return [&x, extent](View words) {
    write(x.rep, normalised(words));
    write_zeros_to(x, extent);
  };
}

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

/// An output that is not wanted is null. `F` is null, or the modulus that `b` is part of.
template <class Poly>
void divide(Call call, Poly* q, Poly* r, const Poly& a, const Poly& b, const ModulusOf<Poly>* F) {
  const size_t a_length = length_below(a);
  const size_t b_length = length_below(b);
  if (b_length == 0) fail<std::domain_error>(call.operation, "division by zero");
  const auto m = static_cast<long>(a_length) - 1;
  const auto n = static_cast<long>(b_length) - 1;
  const Division route = F == nullptr ? routes::division_route<Poly>(m, n)
                                      : routes::prepared_division_route<Poly>(m, *F);
  const bool prepares = F != nullptr && wants_preparation(a_length, b_length - 1);
  // A quotient of k coefficients depends on the top k of each operand.
  const size_t unread = r != nullptr || prepares || m < n ? 0 : excess(b_length, m - n + 1);
  const auto dividend = read(a.rep, unread, a_length);
  const long extent =
      r == nullptr || m < n ? 0 : routes::remainder_extent(route, dividend, n, call.modulus);
  // Dividing a zz_pX in place, NTL leaves above the remainder the quotient times b's leader.
  const bool leaves_steps = !is_big<Poly> && r == &a && route == Division::classical && m >= n;
  const Word leader = word_of(b.rep[n]);
  const auto store_q = [&](View words) {
    if (q != nullptr)
      into_extent(*q, r == nullptr && route == Division::one_step ? n - 1 : 0)(words);
    if (!leaves_steps) return;
    ScalarOf<Poly>* step = r->rep.elts() + n;
    for (const Word word : words)
      set_word(*step++, leader == 1 ? word : call.modulus.mul(word, leader));
  };
  const auto store_r = [&](View words) { into_extent(*r, extent)(words); };
  (prepares ? prepared::div_rem : bridge::div_rem)(
      call, q != nullptr || leaves_steps ? Output(store_q) : Output(),
      r != nullptr ? Output(store_r) : Output(), dividend,
      read(b.rep, m < n ? b_length - a_length - 1 : unread, b_length));
}

template <class Poly>
void div_rem(Call call, Poly& q, Poly& r, const Poly& a, const Poly& b) {
  require_distinct(call.operation, q, r);
  divide(call, &q, &r, a, b, nullptr);
}

template <class Poly>
void quotient(Call call, Poly& q, const Poly& a, const Poly& b) {
  divide<Poly>(call, &q, nullptr, a, b, nullptr);
}

template <class Poly>
void remainder(Call call, Poly& r, const Poly& a, const Poly& b) {
  divide<Poly>(call, nullptr, &r, a, b, nullptr);
}

template <class Poly>
void prepared_div_rem(Call call, Poly& q, Poly& r, const Poly& a, const ModulusOf<Poly>& F) {
  require_distinct(call.operation, q, r);
  divide(call, &q, &r, a, built(call.operation, F), &F);
}

template <class Poly>
void prepared_quotient(Call call, Poly& q, const Poly& a, const ModulusOf<Poly>& F) {
  divide<Poly>(call, &q, nullptr, a, built(call.operation, F), &F);
}

template <class Poly>
void prepared_remainder(Call call, Poly& r, const Poly& a, const ModulusOf<Poly>& F) {
  divide<Poly>(call, nullptr, &r, a, built(call.operation, F), &F);
}

template <class Poly>
void invert_series(Call call, Poly& x, const Poly& a, long n) {
  const size_t length = length_argument(call.operation, n);
  bridge::invert_series(call, into_extent(x, true_degree(a) > 0 ? n : 0), read(a, length), length);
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
  // For equal degrees, NTL first writes a multiple of s to t.
  const bool level = true_degree(a) == true_degree(b) && true_degree(a) > 0;
  bridge::xgcd(call, into(d), into(s), into(t), read(a), read(b));
  if (level) write_zeros_to(t, s.rep.length());
}

template <class Poly>
void resultant(Call call, ScalarOf<Poly>& x, const Poly& a, const Poly& b) {
  set_word(x, bridge::resultant(call, read(a), read(b)));
}

/// NTL's iteration reserves room and starts from the identity. Its recursion ends in a product of
/// matrices, unless the first half has done all the work.
template <class Poly>
void leave_matrix_as_ntl(MatrixOf<Poly>& M, long reduction) {
  const bool iterates = reduction <= routes::crossovers<Poly>().half_gcd;
  const long longest = M(1, 1).rep.length();
  const NtlErrorsThrow guard;
  for (Poly* entry : {&M(0, 0), &M(0, 1), &M(1, 0), &M(1, 1)}) {
    if (iterates) entry->SetMaxLength(reduction);
    if (!iterates && longest > (reduction + 1) / 2) write_zeros_to(*entry, longest);
  }
  if (iterates && IsZero(M(0, 0)) != 0) {
    set(M(0, 0));
    clear(M(0, 0));
  }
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
  if (v_length + drop > u_length) leave_matrix_as_ntl<Poly>(M, reduction);
}

template <class Poly>
void half_gcd(Call call, MatrixOf<Poly>& M, const Poly& u, const Poly& v, long reduction) {
  descend(call, M, {}, {}, u, v, reduction);
}

template <class Poly>
void half_gcd_in_place(Call call, MatrixOf<Poly>& M, Poly& u, Poly& v, long reduction) {
  descend(call, M, into(u), into(v), u, v, reduction);
}

using ResidueProduct = void (*)(Call, Output, View, View, View);

/// By `product` if preparation pays. NTL writes deg f coefficients if it `transforms`, or if the
/// product reaches that degree.
template <class Poly>
void residue_product(Call call, Poly& x, const Poly& a, const Poly& b, const Poly& f,
                     ResidueProduct product, bool transforms) {
  const size_t degree = modulus_degree(call.operation, f);
  const size_t length = product_length(length_below(a), length_below(b));
  const auto n = static_cast<long>(degree);
  if (length <= degree) {
    mul(call, x, a, b);
    return write_zeros_to(x, transforms ? n : 0);
  }
  if (!wants_preparation(length, degree)) product = bridge::mul_mod;
  read_both(a, b, SIZE_MAX,
            [&](View u, View v) { product(call, into_extent(x, n), u, v, read(f)); });
}

template <class Poly>
void mul_mod(Call call, Poly& x, const Poly& a, const Poly& b, const Poly& f) {
  const size_t length = product_length(length_below(a), length_below(b));
  const long n = true_degree(f);
  const Division route = routes::division_route<Poly>(static_cast<long>(length) - 1, n);
  if (route == Division::classical)
    return residue_product(call, x, a, b, f, bridge::mul_mod, false);
  const auto reduce = [&](View whole) {
    const long extent = routes::remainder_extent(route, whole, n, call.modulus);
    bridge::div_rem(call, {}, into_extent(x, extent), normalised(whole), read(f));
  };
  read_both(a, b, SIZE_MAX, [&](View u, View v) { bridge::mul_low(call, reduce, u, v, length); });
}

template <class Poly>
void sqr_mod(Call call, Poly& x, const Poly& a, const Poly& f) {
  mul_mod(call, x, a, a, f);
}

template <class Poly>
void prepared_mul(Call call, Poly& x, const Poly& a, const Poly& b, const ModulusOf<Poly>& F) {
  residue_product(call, x, a, b, built(call.operation, F), prepared::mul,
                  routes::transforms_product(a, b, F));
}

template <class Poly>
void prepared_sqr(Call call, Poly& x, const Poly& a, const ModulusOf<Poly>& F) {
  prepared_mul(call, x, a, a, F);
}

/// Where NTL has prepared nothing, programs build multipliers freely and use them once.
template <class Poly>
void mul_by_fixed(Call call, Poly& x, const Poly& a, const MultiplierOf<Poly>& B,
                  const ModulusOf<Poly>& F) {
  residue_product(call, x, a, B.b, built(call.operation, F),
                  B.UseFFT != 0 && F.UseFFT != 0 ? prepared::mul_by_fixed : prepared::mul,
                  routes::transforms_fixed_product(a, B, F));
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
