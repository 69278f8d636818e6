#include "quotient/invariants.h"

#include <stdexcept>

#include "arith/errors.h"
#include "arith/vector.h"
#include "linear/workspace.h"
#include "poly/division.h"
#include "poly/gcd.h"
#include "quotient/composition.h"

namespace kronpoly::core {
namespace {

void check_degree_bound(size_t degree_bound, const PolyModulus& f) {
  if (degree_bound >= 1 && degree_bound <= f.degree()) return;
  fail<std::invalid_argument>("minimal polynomial",
                              "the degree bound " + std::to_string(degree_bound) +
                                  " is not between 1 and " + std::to_string(f.degree()));
}

}  // namespace

// f' / f is the sum of trace(x^i) / x^(i + 1).
void trace_vector(Span out, View f, const Modulus& modulus) {
  f = checked_modulus("trace", f);
  if (out.empty()) return;
  // The quotient depends only on the top of f, and on as much of its derivative.
  const size_t ignored = excess(f.size(), out.size() + 1);
  f = f.from(ignored);
  Workspace workspace;
  const Span shifted = workspace.take(out.size() + f.size() - 1);
  fill_zero(shifted.first(out.size()));
  const Span derivative = shifted.from(out.size());
  differentiate(derivative, f, modulus);
  if (ignored != 0) add_scaled(derivative, f.from(1), modulus.reduce(ignored), modulus);
  const Span reversed = workspace.take(out.size());
  div_rem(reversed, {}, shifted, f, modulus);
  copy_reversed(out, reversed);
}

Word norm_mod(View a, View f, const Modulus& modulus) {
  f = checked_modulus("norm", f);
  Scratch scratch;
  const Span monic = scratch.take_copy(f);
  make_monic(monic, modulus);
  const Span rest = scratch.take(f.size() - 1);
  div_rem({}, rest, normalised(a), monic, modulus);
  return resultant(monic, rest, modulus);
}

Poly projected_minimal_polynomial(View g, View form, size_t degree_bound, const PolyModulus& f) {
  check_degree_bound(degree_bound, f);
  Scratch scratch;
  const Span sequence = scratch.take(2 * degree_bound);
  project_powers(sequence, form, g, f);
  return minimal_recurrence(sequence, degree_bound, f.modulus());
}

// While found(g) is not zero, a random form times it finds a factor of what is missing, and with
// probability at least 1/2 a proper one (Shoup, "A new polynomial factorization algorithm and its
// implementation").
Poly minimal_polynomial(View g, size_t degree_bound, const PolyModulus& f,
                        const RandomWords& random) {
  Poly form(f.degree());
  fill_random(form, f.modulus(), random);
  Poly found = projected_minimal_polynomial(g, form, degree_bound, f);
  while (found.size() <= degree_bound) {
    Scratch scratch;
    const Span value = scratch.take(f.degree());
    compose_mod(value, found, g, f);
    if (normalised(value).empty()) break;
    fill_random(form, f.modulus(), random);
    PolyMultiplier(value, f, &scratch).mul_transposed(form, form, f);
    const size_t missing = degree_bound + 1 - found.size();
    found = product(found, projected_minimal_polynomial(g, form, missing, f), f.modulus());
  }
  return found;
}

}  // namespace kronpoly::core
