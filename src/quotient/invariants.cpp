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
                        const RandomWords& random, View first_form) {
  check_degree_bound(degree_bound, f);
  Scratch scratch;
  const Span form = scratch.take(f.degree());
  const Span value = scratch.take(f.degree());
  const Span terms = scratch.take(2 * degree_bound);
  // Below the degree of f the result must be checked, which shares the powers of g.
  std::optional<PolyArgument> powers;
  if (degree_bound < f.degree() && normalised(g).size() > 2) {
    powers = PolyArgument::for_uses(g, 2 * degree_bound, 1, f, &scratch);
  }
  first_form.empty() ? fill_random(form, f.modulus(), random) : copy_padded(form, first_form);
  for (Poly found = {1};;) {
    const size_t missing = degree_bound + 1 - found.size();
    const Span sequence = terms.first(2 * missing);
    powers ? powers->project_powers(sequence, form, f) : project_powers(sequence, form, g, f);
    found = product(found, minimal_recurrence(sequence, missing, f.modulus()), f.modulus());
    if (found.size() > degree_bound + 1) break;
    if (found.size() > f.degree()) return found;
    powers ? powers->compose(value, found, f) : compose_mod(value, found, g, f);
    if (normalised(value).empty()) return found;
    if (found.size() > degree_bound) break;
    fill_random(form, f.modulus(), random);
    Scratch frame;
    PolyMultiplier(value, f, &frame).mul_transposed(form, form, f);
  }
  return minimal_polynomial(g, f.degree(), f, random, first_form);  // the bound was too low
}

}  // namespace kronpoly::core
