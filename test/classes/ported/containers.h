// Vec and Pair. They are other templates where NTL's headers came first, so two files include this.
#pragma once

#include <algorithm>
#include <utility>

#include "transcript.h"

namespace ported {

static void use_containers() {
  use_any_modulus();
  const long n = between(1, 6);
  const zz_p c = any_scalar();

  // Elements that a shorter length cuts off come back.
  Vec<zz_p> v = any_vector(n);
  SHOW(v.SetLength(n / 2), v), SHOW(v.MaxLength()), SHOW(v.SetLength(n + 1), v);
  SHOW(v.SetLength(n + 3, c), v), SHOW(v.SetMaxLength(20), v), SHOW(v.allocated() >= 20);
  SHOW(v[0]), SHOW(v(1)), SHOW(v.at(1)), SHOW(v.get(1)), SHOW(v.put(1, c), v), SHOW(v.RawGet(1));
  SHOW(v.elts()[n]), SHOW(v.data() == v.begin()), SHOW(v.end() - v.begin());
  SHOW(v.position(v[n])), SHOW(v.position1(c));
  for (int i = 0; i < 30; ++i) v.append(v[i % n]);
  SHOW(append(v, c), v), SHOW(append(v, v), v), SHOW(v.append(v), v);
  for (auto&& element : v) element += 1;
  SHOW(v), SHOW(v * v), SHOW(to_zz_pX(v));

  Vec<zz_p> w(INIT_SIZE, n, c);
  SHOW(swap(v, w), v), SHOW(v.swap(w), v), SHOW(v == w), SHOW(v = w + w), SHOW(v.move(w), v);
  SHOW(w), SHOW(w = std::move(v)), SHOW(w.kill(), w.MaxLength());
  SHOW(w.FixLength(n), w), SHOW(w.fixed()), SHOW(w = any_vector(n)), SHOW(add(w, w, w), w);
  SHOW(w.fixed());

  Vec<long> integers(INIT_SIZE, n);
  for (long& element : integers) element = any_long();
  SHOW(conv<vec_zz_p>(integers)), SHOW(conv<Vec<long>>(w));

  Vec<Vec<zz_p>> rows(INIT_SIZE, 2);
  rows[1] = w;
  SHOW(rows.SetLength(9), rows);

  Vec<zz_pX> polynomials;
  for (long i = 0; i < n; ++i) append(polynomials, any_polynomial(3));
  for (int i = 0; i < 9; ++i) polynomials.append(polynomials[0]);
  std::stable_sort(polynomials.begin(), polynomials.end(),
                   [](const zz_pX& a, const zz_pX& b) { return deg(a) < deg(b); });
  const vec_zz_pX copy = polynomials;
  SHOW(polynomials), SHOW(copy == polynomials);

  Vec<Pair<zz_pX, long>> pairs;
  append(pairs, cons(monic_polynomial(1), 2L));
  pairs.append(pair_zz_pX_long(monic_polynomial(n), 3));
  for (const Pair<zz_pX, long>& pair : pairs) SHOW(pair.a), SHOW(pair.b), SHOW(pair != pairs[0]);
  SHOW(pairs), SHOW(mul(pairs));

  const zz_pX::coeff_type coefficient = c;
  const zz_p::poly_type monomial(INIT_MONO, n, coefficient);
  SHOW(monomial), SHOW(zz_pX(INIT_SIZE, n));
}

}  // namespace ported
