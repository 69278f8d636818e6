#include "quotient/poly_modulus.h"

#include <cstring>
#include <stdexcept>

#include "arith/errors.h"
#include "arith/vector.h"
#include "mul/product.h"
#include "poly/division.h"
#include "poly/gcd.h"
#include "tuning/cutoffs.h"

namespace kronpoly::core {
namespace {

Divisor make_divisor(View f, const Modulus& modulus, Storage& storage) {
  f = checked_modulus("polynomial modulus", f);
  const Span copy = storage.take(f.size());
  copy_padded(copy, f);
  return {copy, f.size() - 1, true, modulus, storage};
}

/// Destroys `a`.
void divide(Span q, Span r, Span a, const PolyModulus& f) {
  if (a.size() * f.degree() < cutoff::vector_product_terms && f.polynomial().back() == 1)
    return div_rem(q, r, a, f.polynomial(), f.modulus());
  f.divisor().div_rem(q, r, a);
}

Span product_in(Scratch& scratch, View a, View b, const Modulus& modulus) {
  a = normalised(a);
  b = normalised(b);
  const Span whole = scratch.take(product_length(a.size(), b.size()));
  mul(whole, a, b, modulus);
  return whole;
}

}  // namespace

View checked_modulus(const char* operation, View f) {
  f = normalised(f);
  if (f.size() < 2) fail<std::invalid_argument>(operation, "the modulus f needs a positive degree");
  return f;
}

View checked_form(const char* operation, View form, const PolyModulus& f) {
  form = normalised(form);
  if (form.size() > f.degree()) {
    fail<std::invalid_argument>(operation, "a vector of length " + std::to_string(form.size()) +
                                               " is too long for a modulus of degree " +
                                               std::to_string(f.degree()));
  }
  return form;
}

PolyModulus::PolyModulus(View f, const Modulus& modulus, Scratch* frame)
    : storage_(frame), divisor_(make_divisor(f, modulus, storage_)) {
  if (degree() > cutoffs(modulus).table_degree) return;
  short_ring_ = ShortRing(polynomial(), divisor_.lead_inverse(), modulus, storage_);
}

void PolyModulus::div_rem(Span q, Span r, View a) const {
  Scratch scratch;
  divide(q, r, scratch.take_copy(a), *this);
}

void PolyModulus::reduce(Span out, View a) const {
  a = normalised(a);
  if (a.size() > degree()) return div_rem({}, out, a);
  if (!a.empty()) std::memmove(out.data(), a.data(), a.size() * sizeof(Word));
  fill_zero(out.from(a.size()));
}

View PolyModulus::reduced(View a, Scratch& scratch) const {
  a = normalised(a);
  if (a.size() <= degree()) return a;
  const Span rest = scratch.take(degree());
  reduce(rest, a);
  return normalised(rest);
}

void PolyModulus::mul_by_reciprocal(Span out, View a, View b) const {
  Scratch scratch;
  divide({}, out, product_in(scratch, a, b, modulus()), *this);
}

void mul_mod(Span out, View a, View b, View f, const Modulus& modulus) {
  f = checked_modulus("modular product", f);
  Scratch scratch;
  const Span whole = product_in(scratch, a, b, modulus);
  div_rem({}, out, whole, overlap(out, f) ? scratch.take_copy(f) : f, modulus);
}

void mul_by_x_mod(Span out, View a, View f, const Modulus& modulus) {
  f = checked_modulus("modular product", f);
  a = normalised(a);
  Scratch scratch;
  const Span shifted = scratch.take(a.size() + 1);
  shifted[0] = 0;
  copy_padded(shifted.from(1), a);
  div_rem({}, out, shifted, overlap(out, f) ? scratch.take_copy(f) : f, modulus);
}

bool try_invert_mod(Span out, View a, View f, const Modulus& modulus) {
  f = checked_modulus("modular inverse", f);
  Scratch scratch;
  const Span rest = scratch.take(f.size() - 1);
  div_rem({}, rest, normalised(a), f, modulus);
  const Span common = scratch.take(f.size());
  const Span inverse = scratch.take(f.size());
  const BezoutLengths lengths = xgcd(common, inverse, {}, rest, f, modulus);
  if (lengths.d != 1) return false;
  copy_padded(out, inverse.first(lengths.s));
  return true;
}

void invert_mod(Span out, View a, View f, const Modulus& modulus) {
  if (try_invert_mod(out, a, f, modulus)) return;
  fail<std::domain_error>("modular inverse",
                          "the polynomial is not a unit: it shares a factor with the modulus f");
}

}  // namespace kronpoly::core
