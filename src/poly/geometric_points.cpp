// The points c q^i, for i < n. With t(k) = q^(k (k - 1) / 2), q^(i j) is t(i + j) / (t(i) t(j)).
// So the sums of w[j] q^(i j) over j, for all i, are one middle product by t (Bluestein's method).
// Those sums are the values of a polynomial, and also the power sums in Lagrange's formula.
// Below, m is the product of all x - point.
#include "arith/vector.h"
#include "poly/evaluation.h"
#include "poly/fixed_operand.h"
#include "poly/progression.h"

namespace kronpoly::core {
namespace {

/// out[k] = t(k), with q = ratio. Each step doubles what is known: t(i + j) = t(i) t(j) q^(i j).
void fill_triangular_powers(Span out, Word ratio, const Modulus& modulus) {
  out[0] = 1;
  for (size_t known = 1; known < out.size(); known *= 2) {
    const Span next = out.slice(known, known);
    const Word first = modulus.mul(out[known - 1], power(ratio, known - 1, modulus));
    fill_geometric(next, power(ratio, known, modulus), modulus, first);
    multiply_terms(next, next, out, modulus);
  }
}

class GeometricMethod final : public PointMethod {
 public:
  /// inverses[k] is that of u(k) = (q - 1) ... (q^k - 1), for k < n, and `last` is u(n).
  GeometricMethod(Word start, Word ratio, View inverses, Word last, const Modulus& modulus)
      : modulus_(modulus), count_(inverses.size()) {
    const size_t n = count_;
    const Word inverse_ratio = invert(ratio, modulus, "interpolation");
    const Span chirp = storage_.take(2 * n - 1);
    fill_triangular_powers(chirp, ratio, modulus);
    chirp_ = prepared_operand(chirp, n, 2 * n - 1, modulus, storage_);
    point_factors_ = storage_.take(n);
    fill_triangular_powers(point_factors_, inverse_ratio, modulus);
    degree_factors_ = storage_.take(n);
    fill_geometric(degree_factors_, start, modulus);
    multiply_terms(degree_factors_, degree_factors_, point_factors_, modulus);

    // By the q-binomial theorem, m has (-c)^k t(k) u(n) / (u(k) u(n - k)) at x^(n - k).
    Scratch scratch;
    const Span reversed_inverses = scratch.take(n);
    copy_reversed(reversed_inverses, inverses);
    const Span terms = scratch.take(n + 1);
    fill_geometric(terms, modulus.negate(start), modulus);
    multiply_terms(terms, terms, chirp, modulus);
    const Span inner = terms.slice(1, n - 1);
    multiply_terms(inner, inner, inverses.from(1), modulus);
    multiply_terms(inner, inner, reversed_inverses, modulus);
    scale(inner, inner, last, modulus);
    const Span product = storage_.take(n + 1);
    copy_reversed(product, terms);
    product_ = product;
    product_top_ = prepared_operand(product.from(1), n, 2 * n - 1, modulus, storage_);

    // t(i) m'(c q^i) is (-c)^(n - 1) (-q^(n - 2))^i u(i) u(n - 1 - i).
    const Word inverse_start = invert(modulus.negate(start), modulus, "interpolation");
    weights_ = storage_.take(n);
    fill_geometric(weights_, modulus.negate(power(inverse_ratio, n - 2, modulus)), modulus,
                   power(inverse_start, n - 1, modulus));
    multiply_terms(weights_, weights_, inverses, modulus);
    multiply_terms(weights_, weights_, reversed_inverses, modulus);
  }

  [[nodiscard]] View product() const override { return product_; }

  void evaluate(Span values, View f) const override {
    transform(values, f, degree_factors_, point_factors_);
  }

  // The fraction out / m is the series of the power sums s[j] / x^(j + 1).
  [[nodiscard]] bool interpolate(Span out, View values) const override {
    transform(out, values, weights_, degree_factors_);
    Scratch scratch;
    const Span fraction = scratch.take(count_);
    copy_reversed(fraction, out);
    product_top_.mul(out, fraction, count_ - 1, modulus_);
    return true;
  }

 private:
  /// out[i] = after[i] times the sum of before[j] in[j] t(i + j).
  void transform(Span out, View in, View before, View after) const {
    Scratch scratch;
    const Span reversed = scratch.take(in.size());
    multiply_terms(out.first(in.size()), in, before, modulus_);
    copy_reversed(reversed, out);
    chirp_.mul(out, reversed, in.size() - 1, modulus_);
    multiply_terms(out, out, after, modulus_);
  }

  Modulus modulus_;
  size_t count_;
  Storage storage_{nullptr};
  FixedOperand chirp_;   // t
  Span point_factors_;   // 1 / t(i)
  Span degree_factors_;  // c^j / t(j)
  Span weights_;         // 1 / (t(i) m'(c q^i))
  View product_;
  FixedOperand product_top_;  // without the constant term
};

}  // namespace

std::unique_ptr<PointMethod> geometric_method(View points, Word ratio, const Modulus& modulus) {
  const size_t n = points.size();
  if (!try_invert(points[1], modulus)) return nullptr;
  Scratch scratch;
  const Span products = scratch.take(n + 1);
  fill_geometric(products, ratio, modulus);
  for (size_t k = 1; k <= n; ++k) {
    products[k] = modulus.mul(products[k - 1], modulus.sub(products[k], 1));
  }
  if (!invert_all(products.first(n), modulus)) return nullptr;
  return std::make_unique<GeometricMethod>(points[0], ratio, products.first(n), products[n],
                                           modulus);
}

}  // namespace kronpoly::core
