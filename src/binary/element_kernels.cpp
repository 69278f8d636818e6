#include "binary/karatsuba.h"
#include "binary/slots.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

template <class Unit, size_t Size>
struct Arrays {
  using Elements = ElementLanes<Unit, Size>;
  template <size_t Count = 1>
  using Planes = typename Elements::template Planes<Count>;
  using Sum = typename Elements::Sum;
  using Lanes = UnitLanes<Unit>;
  static constexpr size_t width = Unit::width;

  static void combine(Span out, const Word* factors, BasicSpan<const ShiftedElements> terms,
                      ElementCall call) {
    Elements elements(call);
    Planes<> x(elements);
    Planes<> factor(elements);
    Sum sum(elements);
    const size_t size = elements.size();
    for (size_t i = 0; i * size < out.size(); i += width) {
      elements.clear(sum);
      for (size_t j = 0; j < terms.size(); ++j) {
        const ShiftedElements& term = terms[j];
        if (i + width <= term.shift || i * size >= term.shift * size + term.elements.size())
          continue;
        elements.load(x, term.elements, i - term.shift);
        elements.broadcast(factor, factors + j * size);
        elements.add_product(sum, x, factor);
      }
      elements.reduce(x, sum);
      elements.store(out, i, x);
    }
  }

  static void multiply(Span out, const Word* a, const Word* b, ElementCall call) {
    Elements elements(call);
    Planes<> x(elements);
    Planes<> y(elements);
    Sum sum(elements);
    for (size_t i = 0; i * elements.size() < out.size(); i += width) {
      elements.clear(sum);
      elements.load(x, {a, out.size()}, i);
      if (a == b) {
        // The cross terms of a square cancel.
        elements.each_word([&](size_t c) KRONPOLY_INLINE {
          sum.even[2 * c] = Unit::template products<false>(x[c], x[c]);
          sum.odd[2 * c] = Unit::template products<true>(x[c], x[c]);
        });
      } else {
        elements.load(y, {b, out.size()}, i);
        elements.add_product(sum, x, y);
      }
      elements.reduce(x, sum);
      elements.store(out, i, x);
    }
  }

  /// Horner's rule in a power of the point, with one reduction for each block of coefficients.
  static void evaluate(Span out, const Word* points, View f, ElementCall call) {
    constexpr size_t block = binary_evaluation_block;
    Elements elements(call);
    Planes<block> powers(elements);
    Planes<> value(elements);
    Planes<> coefficient(elements);
    Sum sum(elements);
    const size_t size = elements.size();
    const size_t length = f.size() / size;
    const auto power = [&](size_t exponent)
                           KRONPOLY_INLINE { return &powers[(exponent - 1) * size]; };
    for (size_t i = 0; i * size < out.size(); i += width) {
      elements.load(power(1), {points, out.size()}, i);
      for (size_t exponent = 2; exponent <= block && exponent < length; ++exponent) {
        elements.clear(sum);
        elements.add_product(sum, power(exponent / 2), power(exponent - exponent / 2));
        elements.reduce(power(exponent), sum);
      }
      elements.each_word([&](size_t c) KRONPOLY_INLINE { value[c] = typename Unit::Vector{}; });
      for (size_t end = length; end != 0;) {
        const size_t begin = (end - 1) / block * block;
        elements.clear(sum);
        for (size_t j = begin + 1; j < end; ++j) {
          elements.broadcast(coefficient, &f[j * size]);
          elements.add_product(sum, power(j - begin), coefficient);
        }
        if (end != length) elements.add_product(sum, power(block), value);
        elements.reduce(value, sum);
        elements.each_word([&](size_t c) KRONPOLY_INLINE { value[c] ^= f[begin * size + c]; });
        end = begin;
      }
      elements.store(out, i, value);
    }
  }

  static void from_columns(Span h, size_t first, const Word* columns, size_t stride,
                           ElementCall call) {
    Elements elements(call);
    Planes<> x(elements);
    Sum sum(elements);
    const size_t size = elements.size();
    elements.clear(sum);
    for (size_t j = first / width * width; j * size < first * size + h.size(); j += width) {
      elements.template each_word<2>([&](size_t c) KRONPOLY_INLINE {
        if (c + 1 == 2 * size) return;
        sum.even[c] = Lanes::load(columns + c * stride + 2 * j);
        sum.odd[c] = Lanes::load(columns + c * stride + 2 * j + width);
      });
      elements.reduce(x, sum);
      elements.store(h, j - first, x);
    }
  }

  static constexpr SizedElementKernels kernels = {combine,
                                                  multiply,
                                                  evaluate,
                                                  from_columns,
                                                  Recovery<Unit, Size>::standard,
                                                  Recovery<Unit, Size>::reciprocal};
};

/// Each pair of words has its own pass over the elements, with its sum in a register.
void add_products(Word* sum, const Word* a, std::ptrdiff_t a_step, const Word* b,
                  std::ptrdiff_t b_step, size_t count, size_t size) {
  for (size_t i = 0; i < size; ++i) {
    for (size_t j = 0; j < size; ++j) {
      WordPair total{};
      for (std::ptrdiff_t n = 0; n < static_cast<std::ptrdiff_t>(count); ++n) {
        total ^= word_product((a + i)[n * a_step], (b + j)[n * b_step]);
      }
      sum[i + j] ^= total[0];
      sum[i + j + 1] ^= total[1];
    }
  }
}

template <class Unit>
constexpr ElementKernels kernels_on = {
    Karatsuba<Unit, 2>::multiply,
    pack_slots<Unit>,
    add_products,
    {Arrays<Unit, 1>::kernels, Arrays<Unit, 2>::kernels, Arrays<Unit, 0>::kernels}};

}  // namespace

const ElementKernelPair element_kernels_table = {kernels_on<NarrowUnit>, kernels_on<WideUnit>};

}  // namespace kronpoly::core::KRONPOLY_TARGET
