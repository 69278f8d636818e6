// With the ratio known, -floor(a b / f) is the top half q of a * ratio. The result a b + q f is
// shorter than f, so those two products can wrap around: seven transforms of length n in all.
#include "arith/vector.h"
#include "mul/product.h"
#include "poly/division.h"
#include "quotient/poly_modulus.h"
#include "tuning/cutoffs.h"

namespace kronpoly::core {
namespace {

/// Products by such a b never use the ratio, and a transposed one costs far more than finding it.
bool defers_ratio(View b, size_t n) {
  return b.size() <= cutoff::least_quotient_block && b.size() * cutoff::prepared_length_ratio <= n;
}

/// `ratio` has one word less than b.
FixedOperand find_ratio(Span ratio, View b, const PolyModulus& f) {
  f.divisor().quotient_block(ratio, b.from(1));
  negate(ratio, ratio, f.modulus());
  return FixedOperand(ratio);
}

}  // namespace

bool PolyMultiplier::is_needless(View b, const PolyModulus& f) {
  return b.size() <= f.degree() && (b.size() <= 1 || f.is_short() || defers_ratio(b, f.degree()));
}

PolyMultiplier::PolyMultiplier(View b, const PolyModulus& f, Scratch* frame) : storage_(frame) {
  const Modulus& modulus = f.modulus();
  const size_t n = f.degree();
  const Span rest = storage_.take(remainder_length(b.size(), n + 1));
  f.reduce(rest, b);
  b_ = FixedOperand(normalised(rest));
  if (defers_ratio(value(), n)) return;

  const View top = value().from(1);
  ratio_ = find_ratio(storage_.take(top.size()), value(), f);

  if (value().size() * cutoff::prepared_length_ratio <= n) return;
  if (f.divisor().sparse() != nullptr) {
    if (!shared_transforms_pay(top.size(), modulus)) return;
    b_.transform(Convolution(n + top.size(), n, modulus, shared_count(1, n)), modulus, storage_);
    return;
  }
  if (!f.divisor().operand().transforms(top.size(), modulus)) return;
  f_ = f.divisor().operand().copy_to(storage_);
  b_.transform(*f_.convolution(), modulus, storage_);
  ratio_.transform(Convolution(std::max(2 * n - 2, n), n, modulus, shared_count(1, n)), modulus,
                   storage_);
}

void PolyMultiplier::mul(Span out, View a, const PolyModulus& f) const {
  if (f.is_short() || f.bits() != nullptr) return f.mul(out, a, value());
  const size_t n = f.degree();
  a = normalised(a);
  const size_t length = product_length(a.size(), value().size());
  if (length <= n || std::min(a.size(), value().size()) * cutoff::prepared_length_ratio <= n) {
    return f.mul(out, a, value());
  }
  Scratch scratch;
  a = f.reduced(a, scratch);
  if (f.divisor().sparse() == nullptr) return mul_by_ratio(out, a, f);
  const Span whole = scratch.take(product_length(a.size(), value().size()));
  b_.mul(whole, a, 0, f.modulus());
  f.reduce(out, whole);
}

void PolyMultiplier::mul_by_ratio(Span out, View a, const PolyModulus& f) const {
  const Modulus& modulus = f.modulus();
  const size_t n = f.degree();
  Scratch scratch;
  const Span q = scratch.take(excess(product_length(a.size(), value().size()), n));
  ratio_.mul(q, a, n - 1, modulus);
  if (!b_.transforms(q.size(), modulus)) {
    const Span whole = scratch.take(n);
    const Span multiple = scratch.take(n);
    core::mul(whole, a, value(), modulus);
    core::mul(multiple, q, f.polynomial(), modulus);
    return add(out, whole, multiple, modulus);
  }
  const Convolution& convolution = *b_.convolution();
  const Span total = scratch.take(convolution.spectrum_size());
  const Span other = scratch.take(convolution.spectrum_size());
  convolution.forward(total, a);
  convolution.multiply(total, total, b_.spectrum());
  convolution.forward(other, q);
  convolution.add_product(total, other, f_.spectrum());
  convolution.backward(out, total, 0);
}

// The transpose of a product, wrapped or not, is the same product on reversed vectors.
void PolyMultiplier::mul_transposed(Span out, View form, const PolyModulus& f) const {
  const Modulus& modulus = f.modulus();
  const size_t n = f.degree();
  form = checked_form("transposed product", form, f);
  Scratch scratch;
  const Span reversed = scratch.take(n);
  fill_zero(reversed.first(n - form.size()));
  copy_reversed(reversed.from(n - form.size()), form);

  const Span by_b = scratch.take(n);
  const Span by_f = scratch.take(n);
  // The ratio meets only as many of the top coefficients of `by_f` as it has itself.
  const size_t reach = excess(value().size(), 1);
  if (const Convolution* convolution = f_.convolution()) {
    const Span spectrum = scratch.take(convolution->spectrum_size());
    const Span other = scratch.take(convolution->spectrum_size());
    convolution->forward(spectrum, reversed);
    convolution->multiply(other, spectrum, b_.spectrum());
    convolution->backward(by_b, other, 0);
    convolution->multiply(spectrum, spectrum, f_.spectrum());
    convolution->backward(by_f, spectrum, 0);
  } else {
    const size_t skipped = low_zeros(reversed);
    fill_zero(by_b.first(skipped));
    b_.mul(by_b.from(skipped), reversed.from(skipped), 0, modulus);
    if (const SparseDivisor* sparse = f.divisor().sparse()) {
      fill_zero(by_f);
      sparse->subtract_multiple(by_f, reversed, modulus);
      negate(by_f, by_f, modulus);
    } else {
      const size_t first = std::max(n - reach, skipped);
      fill_zero(by_f.first(first).from(n - reach));
      mul_slice(by_f.from(first), reversed.from(skipped), f.polynomial(), first - skipped, modulus);
    }
  }
  if (reach != 0) {
    const Span by_ratio = reversed.first(reach);
    const FixedOperand ratio =
        defers_ratio(value(), n) ? find_ratio(scratch.take(reach), value(), f) : ratio_;
    ratio.mul(by_ratio, by_f.from(n - reach), reach - 1, modulus);
    add(by_b.first(reach), by_b, by_ratio, modulus);
  }
  copy_reversed(out, by_b);
}

void mul_transposed(Span out, View form, View b, const PolyModulus& f) {
  const Modulus& modulus = f.modulus();
  const size_t n = f.degree();
  form = checked_form("transposed product", form, f);
  if (b.size() == 1) {
    scale(out.first(form.size()), form, b[0], modulus);
    return fill_zero(out.from(form.size()));
  }
  constexpr size_t most_by_definition = 4;
  if (n > most_by_definition || b.size() > n) {
    Scratch scratch;
    return PolyMultiplier(b, f, &scratch).mul_transposed(out, form, f);
  }
  Word shifted[most_by_definition] = {};
  for (size_t j = 0; j < b.size(); ++j) shifted[j] = b[j];
  for (size_t i = 0; i < n; ++i) {
    if (i != 0) mul_by_x_mod({shifted, n}, {shifted, n}, f.polynomial(), modulus);
    out[i] = 0;
    for (size_t j = 0; j < form.size(); ++j) {
      out[i] = modulus.add(out[i], modulus.mul(form[j], shifted[j]));
    }
  }
}

}  // namespace kronpoly::core
