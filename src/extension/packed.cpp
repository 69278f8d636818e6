#include "extension/packed.h"

namespace kronpoly::core {

void mul_as_bits(BivariateSpan h, BivariateView f, BivariateView g,
                 const binary::Extension& extension, Variant variant) {
  const BinaryKernels& kernels = binary_kernels();
  const size_t size = extension.size();
  Scratch scratch;
  const auto packed = [&](BivariateView operand) -> View {
    const Span elements = scratch.take(operand.rows * size);
    for (size_t i = 0; i < operand.rows; ++i) {
      kernels.pack({&elements[i * size], size}, {operand.data + i * operand.width, operand.width});
    }
    return elements;
  };
  const View left = packed(f);
  const View right = identical(f.words(), g.words()) && f.width == g.width ? left : packed(g);
  const Span product = scratch.take(h.rows * size);
  extension.mul(product, left, right, binary::method_of(variant));
  for (size_t i = 0; i < h.rows; ++i) {
    kernels.unpack({h.data + i * h.width, h.width}, &product[i * size], 0);
  }
}

}  // namespace kronpoly::core
