#include "binary/extension.h"

#include <stdexcept>

#include "arith/errors.h"

namespace kronpoly::core::binary {
namespace {

const ElementKernels& element_kernels_beside(const CarrylessKernels& kernels) {
  for (const InstructionSet set : {InstructionSet::avx512, quad_set}) {
    if (&kernels == &binary_kernels(set).wide) return element_kernels(set).wide;
    if (&kernels == &binary_kernels(set).narrow) return element_kernels(set).narrow;
  }
  return element_kernels(InstructionSet::portable).narrow;
}

View checked(View defining) {
  if (length_of(defining) < 2) {
    fail<std::invalid_argument>("ring of coefficients", "the defining polynomial is constant");
  }
  return defining;
}

}  // namespace

Extension::Extension(View defining, const CarrylessKernels& kernels)
    : kernels_(&kernels), elements_(&element_kernels_beside(kernels)), divisor_(checked(defining)) {
  const size_t size = divisor_.size();
  sized_ = &elements_->sized[std::min(size - 1, most_register_words)];
  constants_.resize(2 * size);
  const Span tail = Span(constants_).first(size);
  const Span inverse = Span(constants_).from(size);
  copy_padded(tail, defining);
  truncate(tail, divisor_.degree());
  reciprocal(inverse, defining, kernels);
  modulus_ = {divisor_.degree(), size, normalised(tail), normalised(inverse)};
}

bool Extension::is_reduced(View f) const {
  if (degree() % 64 == 0) return true;
  Word tops = 0;
  for (size_t i = size() - 1; i < f.size(); i += size()) tops |= f[i];
  return tops >> degree() % 64 == 0;
}

void Extension::combine(Span out, const Word* factors,
                        BasicSpan<const ShiftedElements> terms) const {
  Workspace workspace;
  sized_->combine(out, factors, terms, call(workspace));
}

void Extension::multiply_each(Span out, const Word* a, const Word* b) const {
  Workspace workspace;
  sized_->multiply(out, a, b, call(workspace));
}

void Extension::evaluate(Span out, const Word* points, View f) const {
  Workspace workspace;
  sized_->evaluate(out, points, f, call(workspace));
}

void Extension::mul(Span h, View f, View g, ProductMethod method) const {
  if (method != ProductMethod::automatic || !identical(f, g)) {
    return sum_products(h, 0, {{f, g}}, method);
  }
  // The square of a sum is the sum of the squares.
  const size_t count = std::min(length(f), ceil_div(length(h), 2));
  Workspace workspace;
  const Span squares = workspace.take(count * size());
  multiply_each(squares, f.data(), f.data());
  fill_zero(h);
  for (size_t word = 0; word < size(); ++word) {
    for (size_t i = 0; i < squares.size(); i += size()) h[2 * i + word] = squares[i + word];
  }
}

}  // namespace kronpoly::core::binary
