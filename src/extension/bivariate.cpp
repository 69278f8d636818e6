#include "extension/bivariate.h"

#include <kronpoly/kronecker.h>

#include "arith/errors.h"
#include "arith/scratch.h"
#include "arith/vector.h"
#include "extension/choice.h"
#include "mul/product.h"

namespace kronpoly::core {
namespace {

BivariateView checked_operand(const char* operation, const Word* data, kronecker::Shape shape) {
  check_area(operation, shape.x_length, shape.y_length);
  return {data, shape.x_length, shape.y_length};
}

void checked_product(const char* operation, Word* out, const Word* f_data, kronecker::Shape f_shape,
                     const Word* g_data, kronecker::Shape g_shape, const Modulus& modulus,
                     Variant variant) {
  check_variant(operation, variant, modulus);
  const BivariateView f = checked_operand(operation, f_data, f_shape);
  const BivariateView g = checked_operand(operation, g_data, g_shape);
  if (f.words().empty() || g.words().empty()) return;
  const BivariateSpan h{out, f.width + g.width - 1, f.rows + g.rows - 1};
  check_area(operation, h.width, h.rows);
  check_residues(operation, f.words(), modulus);
  check_residues(operation, g.words(), modulus);
  if (!overlap(h.words(), f.words()) && !overlap(h.words(), g.words())) {
    return mul_bivariate(variant, h, f, g, modulus);
  }
  Scratch scratch;
  const Span result = scratch.take(h.words().size());
  mul_bivariate(variant, {result.data(), h.width, h.rows}, f, g, modulus);
  copy_padded(h.words(), result);
}

}  // namespace

void check_variant(const char* operation, Variant variant, const Modulus& modulus) {
  if (variant == Variant::automatic) return;
  const char* spelling = name(variant);  // refuses a number that is no enumerator
  if (modulus_allows(variant, modulus)) return;
  fail<std::domain_error>(operation, std::string("the ") + spelling + " substitution divides by " +
                                         std::to_string(points_of(variant).order) +
                                         ", which is not a unit modulo " +
                                         std::to_string(modulus.value()));
}

void check_area(const char* operation, size_t width, size_t rows) {
  if (Wide{width} * rows <= arrays::max_length) return;
  fail<std::length_error>(operation, std::to_string(width) + " by " + std::to_string(rows) +
                                         " coefficients are above the limit of 2^40");
}

void mul_bivariate(Variant variant, BivariateSpan h, BivariateView f, BivariateView g,
                   const Modulus& modulus) {
  const SliceProduct word_product = [](Span slice, View a, View b, size_t first, const Modulus& n) {
    mul_slice(slice, a, b, first, n);
  };
  if (variant == Variant::automatic) variant = fastest_variant(f, g, modulus);
  mul_by_substitution(variant, h, f, g, modulus, word_product);
}

}  // namespace kronpoly::core

namespace kronpoly::kronecker {

void mul_bivariate(Word* h, const Word* f, Shape f_shape, const Word* g, Shape g_shape,
                   const Modulus& modulus, Variant variant) {
  core::checked_product("mul_bivariate", h, f, f_shape, g, g_shape, modulus, variant);
}

void sqr_bivariate(Word* h, const Word* f, Shape f_shape, const Modulus& modulus, Variant variant) {
  core::checked_product("sqr_bivariate", h, f, f_shape, f, f_shape, modulus, variant);
}

Variant bivariate_choice(Shape f_shape, Shape g_shape, const Modulus& modulus) {
  const core::BivariateView f = core::checked_operand("bivariate_choice", nullptr, f_shape);
  const core::BivariateView g = core::checked_operand("bivariate_choice", nullptr, g_shape);
  if (f.words().empty() || g.words().empty()) return Variant::standard;
  core::check_area("bivariate_choice", f.width + g.width - 1, f.rows + g.rows - 1);
  return core::fastest_variant(f, g, modulus);
}

}  // namespace kronpoly::kronecker
