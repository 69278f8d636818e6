#include "binary/extension.h"

#include <boost/test/unit_test.hpp>
#include <stdexcept>

#include "binary/bit_by_bit.h"
#include "binary/units.h"

namespace kronpoly::test {
namespace {

using core::CarrylessKernels;
using core::binary::Extension;
using core::binary::ProductMethod;
using std::size_t;
using Elements = std::vector<Poly>;

constexpr ProductMethod methods[] = {ProductMethod::automatic, ProductMethod::rows,
                                     ProductMethod::elements, ProductMethod::standard,
                                     ProductMethod::reciprocal};

/// Every degree up to 130, those next to each later multiple of 64, and those of the standard
/// curves.
std::vector<size_t> degrees() {
  std::vector<size_t> all = {163, 233, 283, 409, 571, 1100};
  for (size_t k = 1; k <= 577; ++k) {
    if (k <= 130 || (k + 1) % 64 <= 2) all.push_back(k);
  }
  return all;
}

Elements random_elements(size_t count, size_t k) {
  Elements f(count);
  for (Poly& element : f) {
    element = bit_by_bit::random_bits(random_below(4) == 0 ? random_below(k + 1) : k);
  }
  return f;
}

/// The coefficients from X^first on, as the library lays them out.
Poly flat(const Elements& f, size_t k, size_t first = 0, size_t count = SIZE_MAX) {
  const size_t size = (k + 63) / 64;
  if (count == SIZE_MAX) count = f.size();
  Poly words(count * size);
  for (size_t i = first; i < std::min(first + count, f.size()); ++i) {
    std::copy(f[i].begin(), f[i].end(), &words[(i - first) * size]);
  }
  return words;
}

/// sum += f * g
void add_schoolbook(Elements& sum, const Elements& f, const Elements& g, const Poly& defining) {
  sum.resize(std::max(sum.size(), f.size() + g.size()));
  for (size_t i = 0; i < f.size(); ++i) {
    for (size_t j = 0; j < g.size(); ++j) {
      bit_by_bit::add_to(sum[i + j], bit_by_bit::product(f[i], g[j]));
    }
  }
  for (Poly& element : sum) element = bit_by_bit::divide(element, defining).remainder;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(binary_extension)

BOOST_AUTO_TEST_CASE(every_method_matches_schoolbook_at_every_degree) {
  for (size_t round = 0; round < rounds(1); ++round) {
    for (const size_t k : degrees()) {
      const Poly defining = bit_by_bit::random_bits(k + 1);
      const size_t longest = k <= 130 ? 40 : 9;
      Elements operands[4];
      Poly words[4];
      for (size_t i = 0; i < 4; ++i) {
        operands[i] = random_elements(random_between(i < 2 ? 1 : 0, longest), k);
        words[i] = flat(operands[i], k);
      }
      Elements single, square;
      add_schoolbook(single, operands[0], operands[1], defining);
      add_schoolbook(square, operands[0], operands[0], defining);
      Elements sum = single;
      add_schoolbook(sum, operands[2], operands[3], defining);
      const size_t first = random_below(sum.size());
      const size_t count = random_below(sum.size() - first + 3);
      for_each_unit([&](const CarrylessKernels& kernels) {
        const Extension extension(defining, kernels);
        for (const ProductMethod method : methods) {
          BOOST_TEST_CONTEXT("degree " << k << ", method " << static_cast<int>(method)) {
            Poly h(single.size() * extension.size(), 1);
            extension.mul(h, words[0], words[1], method);
            BOOST_REQUIRE(h == flat(single, k));
            h.assign(count * extension.size(), 1);
            extension.mul(h, words[0], words[0], method);
            BOOST_REQUIRE(h == flat(square, k, 0, count));
            extension.sum_products(h, first, {{words[0], words[1]}, {words[2], words[3]}}, method);
            BOOST_REQUIRE(h == flat(sum, k, first, count));
          }
        }
      });
    }
  }
}

// Rows are the schoolbook, and the case above holds them to the definition.
BOOST_AUTO_TEST_CASE(long_and_lopsided_products_match_rows) {
  for (size_t round = 0; round < rounds(24); ++round) {
    const size_t k = random_between(1, round % 4 == 0 ? 200 : 64);
    const Poly defining = bit_by_bit::random_bits(k + 1);
    const Poly f = flat(random_elements(random_between(1, 60000 / (k + 40)), k), k);
    const Poly g = flat(random_elements(random_between(1, 20000 / (k + 40)), k), k);
    Poly expected(f.size() + g.size());
    Extension(defining).mul(expected, f, g, ProductMethod::rows);
    for_each_unit([&](const CarrylessKernels& kernels) {
      for (const ProductMethod method : methods) {
        if (method == ProductMethod::rows) continue;
        Poly h(expected.size(), 1);
        Extension(defining, kernels).mul(h, g, f, method);
        BOOST_REQUIRE_MESSAGE(h == expected, "degree " << k << ", method " << int(method));
      }
    });
  }
}

BOOST_AUTO_TEST_CASE(values_and_products_of_pairs) {
  for (const size_t k : degrees()) {
    const Poly defining = bit_by_bit::random_bits(k + 1);
    const Elements f = random_elements(random_below(k <= 130 ? 28 : 11), k);
    const Elements points = random_elements(random_between(1, 10), k);
    Elements values(points.size()), products;
    for (size_t i = 0; i < points.size(); ++i) {
      for (size_t j = f.size(); j-- > 0;) {
        values[i] = bit_by_bit::product_modulo(values[i], points[i], defining);
        bit_by_bit::add_to(values[i], f[j]);
      }
      products.push_back(bit_by_bit::product_modulo(values[i], points[i], defining));
    }
    for_each_unit([&](const CarrylessKernels& kernels) {
      const Extension extension(defining, kernels);
      Poly out = flat(points, k);
      extension.evaluate(out, out.data(), flat(f, k));
      BOOST_REQUIRE_MESSAGE(out == flat(values, k), "degree " << k);
      extension.multiply_each(out, out.data(), flat(points, k).data());
      BOOST_REQUIRE_MESSAGE(out == flat(products, k), "degree " << k);
    });
  }
  BOOST_CHECK_THROW(Extension(Poly{1, 0}), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace kronpoly::test
