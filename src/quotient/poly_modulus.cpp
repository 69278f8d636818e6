#include "quotient/poly_modulus.h"

#include <cstring>
#include <stdexcept>

#include "arith/errors.h"
#include "arith/vector.h"
#include "linear/workspace.h"
#include "mul/product.h"
#include "poly/division.h"
#include "poly/gcd.h"
#include "poly/recurrence.h"
#include "tuning/cutoffs.h"

namespace kronpoly::core {
namespace {

Divisor make_divisor(View f, const Modulus& modulus, Storage& storage) {
  f = checked_modulus("polynomial modulus", f);
  const Span copy = storage.take(f.size());
  copy_padded(copy, f);
  const Word inverse = invert(f.back(), modulus, "division");
  return {copy, inverse, f.size() - 1, true, modulus, storage};
}

/// out = a, which is no longer and may overlap it.
void move_padded(Span out, View a) {
  if (!a.empty()) std::memmove(out.data(), a.data(), a.size() * sizeof(Word));
  fill_zero(out.from(a.size()));
}

/// out = a * b if that fits, and else what `reduce(whole product)` makes of it.
template <class Reduce>
void mul_and_reduce(Span out, View a, View b, const Modulus& modulus, const Reduce& reduce) {
  a = normalised(a);
  b = normalised(b);
  const size_t length = product_length(a.size(), b.size());
  if (length <= out.size() && !overlap(out, a) && !overlap(out, b)) {
    mul(out.first(length), a, b, modulus);
    return fill_zero(out.from(length));
  }
  Workspace workspace;
  const Span whole = workspace.take(length);
  mul(whole, a, b, modulus);
  if (length <= out.size()) return copy_padded(out, whole);
  reduce(whole);
}

/// out = a modulo f, where `out` may overlap f.
void reduce_once(Span out, View a, View f, const Modulus& modulus) {
  if (!overlap(out, f)) return div_rem({}, out, a, f, modulus);
  Scratch scratch;
  div_rem({}, out, a, scratch.take_copy(f), modulus);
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
  if (works_on_bits(modulus)) {
    const Span packed_f = storage_.take(binary::words_for(degree() + 1));
    binary::pack(packed_f, polynomial());
    bits_.emplace(packed_f, frame);
    return;
  }
  if (degree() > cutoffs(modulus).table_degree) return;
  short_ring_ = ShortRing(polynomial(), divisor_.lead_inverse(), modulus, storage_);
}

void PolyModulus::div_rem(Span q, Span r, View a) const {
  if (a.size() <= degree()) return r.empty() ? void() : move_padded(r, a);
  if (bits() != nullptr) return packed_div_rem(q, r, a, *bits_);
  Workspace workspace;
  if (overlap(a, q) || overlap(a, r)) {
    const Span copy = workspace.take(a.size());
    copy_padded(copy, a);
    a = copy;
  }
  // The prepared blocks are only as long as f, so many of them, or tiny ones, are all calls.
  const size_t length = a.size() - degree();
  const bool many_blocks = degree() < cutoff::least_quotient_block && length > 2 * degree();
  if (many_blocks || is_short_division(a.size(), degree() + 1) ||
      length <= cutoff::unprepared_quotient_length) {
    return core::div_rem(q, r, a, polynomial(), divisor_.lead_inverse(), modulus());
  }
  divisor_.div_rem(q, r, a);
}

void PolyModulus::reduce(Span out, View a) const { div_rem({}, out, normalised(a)); }

View PolyModulus::reduced(View a, Scratch& scratch) const {
  a = normalised(a);
  if (a.size() <= degree()) return a;
  const Span rest = scratch.take(degree());
  reduce(rest, a);
  return normalised(rest);
}

void PolyModulus::mul_by_reciprocal(Span out, View a, View b) const {
  const size_t n = degree();
  if (bits() != nullptr && out.size() == n && a.size() <= n && b.size() <= n) {
    Workspace workspace;
    const Span left = packed(a, workspace, bits_->size());
    bits_->mul(left.data(), left, identical(a, b) ? left : packed(b, workspace, left.size()));
    return binary::unpack(out, left);
  }
  mul_and_reduce(out, a, b, modulus(), [&](View whole) { div_rem({}, out, whole); });
}

void mul_mod(Span out, View a, View b, View f, const Modulus& modulus) {
  f = checked_modulus("modular product", f);
  mul_and_reduce(out, a, b, modulus, [&](View whole) { reduce_once(out, whole, f, modulus); });
}

void mul_by_x_mod(Span out, View a, View f, const Modulus& modulus) {
  f = checked_modulus("modular product", f);
  a = normalised(a);
  if (a.empty()) return fill_zero(out);
  if (a.size() < out.size()) {
    move_padded(out.from(1), a);
    out[0] = 0;
    return;
  }
  if (a.size() == out.size() && a.size() + 1 == f.size() && !overlap(out, f)) {
    const Word top =
        f.back() == 1 ? a.back() : modulus.mul(a.back(), invert(f.back(), modulus, "division"));
    move_padded(out.from(1), a.first(a.size() - 1));
    out[0] = 0;
    if (out.size() > 8) return add_scaled(out, f, modulus.negate(top), modulus);
    for (size_t i = 0; i < out.size(); ++i) out[i] = modulus.sub(out[i], modulus.mul(f[i], top));
    return;
  }
  Workspace workspace;
  const Span shifted = workspace.take(a.size() + 1);
  shifted[0] = 0;
  copy_padded(shifted.from(1), a);
  reduce_once(out, shifted, f, modulus);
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
