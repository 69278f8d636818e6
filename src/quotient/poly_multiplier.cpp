// With the ratio known, -floor(a b / f) is the top half q of a * ratio. The result a b + q f is
// shorter than f, so those two products can wrap around: seven transforms of length n in all.
#include "arith/vector.h"
#include "mul/product.h"
#include "quotient/poly_modulus.h"

namespace kronpoly::core {

PolyMultiplier::PolyMultiplier(View b, const PolyModulus& f, Scratch* frame) : storage_(frame) {
  const Modulus& modulus = f.modulus();
  const size_t n = f.degree();
  const Span rest = storage_.take(n);
  f.reduce(rest, b);
  b_ = FixedOperand(normalised(rest));

  const View top = value().from(1);
  const Span ratio = storage_.take(top.size());
  f.divisor().quotient_block(ratio, top);
  negate(ratio, ratio, modulus);
  ratio_ = FixedOperand(ratio);

  if (!f.divisor().operand().transforms(top.size(), modulus)) return;
  f_ = f.divisor().operand().copy_to(storage_);
  b_.transform(*f_.convolution(), modulus, storage_);
  ratio_.transform(Convolution(std::max(2 * n - 2, n), n, modulus), modulus, storage_);
}

void PolyMultiplier::mul(Span out, View a, const PolyModulus& f) const {
  if (f.is_short()) return f.mul(out, a, value());
  const Modulus& modulus = f.modulus();
  const size_t n = f.degree();
  Scratch scratch;
  a = f.reduced(a, scratch);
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
  if (const Convolution* convolution = b_.convolution()) {
    const Span spectrum = scratch.take(convolution->spectrum_size());
    const Span other = scratch.take(convolution->spectrum_size());
    convolution->forward(spectrum, reversed);
    convolution->multiply(other, spectrum, b_.spectrum());
    convolution->backward(by_b, other, 0);
    convolution->multiply(spectrum, spectrum, f_.spectrum());
    convolution->backward(by_f, spectrum, 0);
  } else {
    core::mul(by_b, reversed, value(), modulus);
    core::mul(by_f, reversed, f.polynomial(), modulus);
  }
  const Span by_ratio = reversed.first(n - 1);
  ratio_.mul(by_ratio, by_f, n - 1, modulus);
  add(by_b.first(n - 1), by_b, by_ratio, modulus);
  copy_reversed(out, by_b);
}

}  // namespace kronpoly::core
