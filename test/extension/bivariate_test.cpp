// The bivariate substitutions, and the products over extension rings that stand on them.
#include <kronpoly/kronecker.h>

#include <boost/test/unit_test.hpp>
#include <numeric>

#include "extension/reduction.h"
#include "support/support.h"

using namespace kronpoly::kronecker;
using namespace kronpoly::test;
using std::size_t;

namespace {

struct VariantRule {
  Variant variant;
  Word divisor;
};

constexpr VariantRule rules[] = {{Variant::automatic, 1},  {Variant::standard, 1},
                                 {Variant::reciprocal, 1}, {Variant::negated, 2},
                                 {Variant::four_point, 2}, {Variant::fourth_roots, 4},
                                 {Variant::cube_roots, 6}};

template <class Body>
void for_each_allowed_variant(Word n, Body body) {
  for_each_instruction_set([&] {
    for (const VariantRule& rule : rules) {
      if (std::gcd(rule.divisor, n) == 1) body(rule.variant);
    }
  });
}

Word add_product(Word sum, Word a, Word b, Word n) {
  __extension__ using Wide = unsigned __int128;
  return static_cast<Word>((Wide{a} * b + sum) % n);
}

size_t area(Shape shape) { return shape.x_length * shape.y_length; }

Poly bivariate_schoolbook(const Poly& f, Shape f_shape, const Poly& g, Shape g_shape, Word n) {
  if (f.empty() || g.empty()) return {};
  const size_t width = f_shape.x_length + g_shape.x_length - 1;
  Poly h(width * (f_shape.y_length + g_shape.y_length - 1));
  const auto place = [&](size_t i, Shape shape) {
    return i / shape.x_length * width + i % shape.x_length;
  };
  for (size_t i = 0; i < f.size(); ++i) {
    Word* shifted = &h[place(i, f_shape)];
    for (size_t j = 0; j < g.size(); ++j) {
      Word& sum = shifted[place(j, g_shape)];
      sum = add_product(sum, f[i], g[j], n);
    }
  }
  return h;
}

void check_bivariate(Shape f_shape, Shape g_shape, Word n) {
  const Modulus modulus(n);
  const Poly f = hard_poly(area(f_shape), n);
  const Poly g = hard_poly(area(g_shape), n);
  Poly product = bivariate_schoolbook(f, f_shape, g, g_shape, n);
  Poly square = bivariate_schoolbook(f, f_shape, f, f_shape, n);
  // One word more shows that nothing is written past the end.
  product.push_back(n);
  square.push_back(n);
  for_each_allowed_variant(n, [&](Variant variant) {
    Poly h(product.size(), n);
    Poly s(square.size(), n);
    mul_bivariate(h.data(), f.data(), f_shape, g.data(), g_shape, modulus, variant);
    std::copy(f.begin(), f.end(), s.begin());
    sqr_bivariate(s.data(), s.data(), f_shape, modulus, variant);
    BOOST_REQUIRE_MESSAGE(h == product && s == square,
                          name(variant) << ", n " << n << ", shapes " << f_shape.x_length << "x"
                                        << f_shape.y_length << " " << g_shape.x_length << "x"
                                        << g_shape.y_length);
  });
}

Word any_modulus() { return random_modulus(static_cast<unsigned>(random_between(2, 64))); }

Word modulus_prime_to_six() {
  Word n = any_modulus();
  while (std::gcd(n, Word{6}) != 1) n = any_modulus();
  return n;
}

/// The product of rows of `degree` words, each then divided by the monic m.
Poly extension_schoolbook(const Poly& f, const Poly& g, const Poly& m, Word n) {
  const size_t degree = m.size() - 1;
  Poly rows =
      bivariate_schoolbook(f, {degree, f.size() / degree}, g, {degree, g.size() / degree}, n);
  Poly h;
  for (size_t start = 0; start < rows.size(); start += 2 * degree - 1) {
    Word* row = &rows[start];
    for (size_t shift = degree - 1; shift-- > 0;) {
      const Word factor = n - row[shift + degree];
      for (size_t i = 0; i < degree; ++i)
        row[shift + i] = add_product(row[shift + i], factor, m[i], n);
    }
    h.insert(h.end(), row, row + degree);
  }
  return h;
}

void check_extension(size_t degree, size_t f_length, size_t g_length, Word n) {
  Poly m = hard_poly(degree, n);
  m.push_back(1);
  const Poly f = hard_poly(degree * f_length, n);
  const Poly g = hard_poly(degree * g_length, n);
  const Poly product = extension_schoolbook(f, g, m, n);
  const Poly square = extension_schoolbook(f, f, m, n);
  const size_t count = random_between(0, f_length + g_length + 1);
  Poly low = product;
  low.resize(count * degree);

  // A unit times m, with a leading zero, defines the same ring.
  Word unit = 0;
  while (std::gcd(unit, n) != 1) unit = random_below(n);
  for (Word& coefficient : m) coefficient = add_product(0, coefficient, unit, n);
  m.push_back(0);
  for_each_allowed_variant(n, [&](Variant variant) {
    const Extension extension(m.data(), m.size(), Modulus(n));
    Poly h(product.size(), n);
    Poly l(low.size(), n);
    Poly s = f;
    s.resize(square.size(), n);
    mul_extension(h.data(), f.data(), f_length, g.data(), g_length, extension, variant);
    mul_low_extension(l.data(), count, f.data(), f_length, g.data(), g_length, extension, variant);
    sqr_extension(s.data(), s.data(), f_length, extension, variant);
    BOOST_REQUIRE_MESSAGE(extension.degree() == degree && h == product && l == low && s == square,
                          name(variant) << ", n " << n << ", degree " << degree << ", lengths "
                                        << f_length << " " << g_length << " " << count);
  });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(bivariate)

BOOST_AUTO_TEST_CASE(all_small_shapes) {
  const size_t sides = std::clamp<size_t>(rounds(8), 4, 14);
  for (size_t widths = 0; widths < sides * sides; ++widths) {
    for (size_t heights = 0; heights < 25; ++heights) {
      check_bivariate({widths / sides, heights / 5}, {widths % sides, heights % 5},
                      modulus_prime_to_six());
    }
  }
}

BOOST_AUTO_TEST_CASE(large_and_lopsided_shapes) {
  const auto side = [] { return random_between(1, random_below(3) == 0 ? 40 : 12); };
  for (size_t round = 0; round < rounds(60); ++round) {
    check_bivariate({side(), side()}, {side(), side()},
                    round % 2 == 0 ? any_modulus() : modulus_prime_to_six());
  }
  for (const Word n : {Word{2}, Word{5}, ~Word{0}, ~Word{0} - 58}) {
    check_bivariate({90, 1}, {1, 90}, n);
    check_bivariate({70, 9}, {2, 15}, n);
  }
}

BOOST_AUTO_TEST_CASE(the_modulus_rules_out_variants) {
  const Word one = 1;
  for (const Word n : {Word{2}, Word{3}, Word{6}, Word{15}, Word{1} << 60, ~Word{0}}) {
    const Modulus modulus(n);
    for (const VariantRule& rule : rules) {
      if (std::gcd(rule.divisor, n) == 1) continue;
      Word h = 0;
      const std::string error = error_of<std::domain_error>([&] {
        sqr_bivariate(&h, &one, {1, 1}, modulus, rule.variant);
      });
      BOOST_CHECK(mentions(error, name(rule.variant)));
      BOOST_CHECK(mentions(error, "divides by " + std::to_string(rule.divisor)));
      for (size_t round = 0; round < 200; ++round) {
        const Shape shape{random_between(0, 40), random_between(0, size_t{1} << round % 12)};
        BOOST_REQUIRE(bivariate_choice(shape, shape, modulus) != rule.variant);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(bad_arguments_throw) {
  const Modulus modulus(10);
  const Word f[2] = {3, 10};
  Word h[3];
  const auto square = [&](Shape shape, Variant variant = Variant::automatic) {
    return [&, shape, variant] { sqr_bivariate(h, f, shape, modulus, variant); };
  };
  BOOST_CHECK(mentions(error_of<std::invalid_argument>(square({1, 2})), "sqr_bivariate"));
  BOOST_CHECK(mentions(error_of<std::invalid_argument>(square({1, 1}, Variant{9})), "four_point"));
  BOOST_CHECK(!error_of<std::length_error>(square({size_t{1} << 32, size_t{1} << 32})).empty());
  BOOST_CHECK(!error_of<std::length_error>(square({size_t{1} << 20, size_t{1} << 20})).empty());

  const auto extend = [&](const Poly& m) {
    return [&, m] { Extension(m.data(), m.size(), modulus); };
  };
  BOOST_CHECK(mentions(error_of<std::invalid_argument>(extend({3, 0})), "positive degree"));
  BOOST_CHECK(!error_of<std::invalid_argument>(extend({10, 1})).empty());
  BOOST_CHECK(!error_of<std::domain_error>(extend({1, 1, 2})).empty());
  const Word m[3] = {1, 1, 1};
  const Extension extension(m, 3, modulus);
  BOOST_CHECK(!error_of<std::invalid_argument>([&] { sqr_extension(h, f, 1, extension); }).empty());
  BOOST_CHECK(
      !error_of<std::length_error>([&] { sqr_extension(h, f, SIZE_MAX, extension); }).empty());
}

BOOST_AUTO_TEST_CASE(extension_products) {
  for (size_t round = 0; round < rounds(150); ++round) {
    const size_t degree = round % 2 == 0 ? round / 2 % 4 + 1 : random_between(5, 34);
    const Word n = round % 7 == 0 ? 2 : round % 3 == 0 ? modulus_prime_to_six() : any_modulus();
    const size_t longest = degree < 5 ? 40 : 9;
    check_extension(degree, random_between(0, longest), random_between(0, longest), n);
  }
  check_extension(2, 1, 1500, ~Word{0} - 58);
  check_extension(300, 2, 2, any_modulus());
}

// With every power's coefficients at n - 1 and every row too, the sums of a reduction are greatest.
BOOST_AUTO_TEST_CASE(reduction_kernels_on_the_greatest_sums) {
  using kronpoly::core::halved_weight;
  using kronpoly::core::HalvedWeight;
  using kronpoly::core::most_halved_terms;
  using kronpoly::core::reduction_kernels;
  const auto check_rows = [](size_t degree, Word n) {
    const size_t width = 2 * degree - 1;
    const size_t count = random_between(32, 64);
    const bool extreme = random_below(2) == 0;
    const Poly powers = extreme ? Poly(degree * degree, n - 1) : hard_poly(degree * degree, n);
    const Poly rows = extreme ? Poly(count * width, n - 1) : hard_poly(count * width, n);
    std::vector<HalvedWeight> halved;
    for (const Word weight : powers) halved.push_back(halved_weight(weight, Modulus(n)));
    Poly expected = rows;
    for (size_t i = 0; i < count * degree; ++i) {
      const Word* high = &rows[i / degree * width + degree];
      Word& sum = expected[i / degree * width + i % degree];
      for (size_t k = 0; k + 1 < degree; ++k)
        sum = add_product(sum, high[k], powers[k * degree + i % degree], n);
    }
    for_each_instruction_set([&] {
      Poly reduced = rows;
      const size_t done = reduction_kernels().reduce(
          {reduced.data(), count, width, width},
          {{powers.data(), degree, degree, degree}, halved.data()}, Modulus(n));
      BOOST_REQUIRE_MESSAGE(
          std::equal(reduced.data(), reduced.data() + done * width, expected.data()),
          "n " << n << ", degree " << degree);
      BOOST_REQUIRE(n != 2 || done >= 32);
    });
  };
  for (const Word n : edge_moduli()) {
    if (n <= Word{1} << 63) check_rows(random_between(2, 12), n);
  }
  for (size_t round = 0; round < rounds(4); ++round) {
    check_rows(2, 256);
    check_rows(66, 32);
    check_rows(most_halved_terms, (Word{1} << 63) - round);
  }
}

BOOST_AUTO_TEST_CASE(a_product_in_gf_61_cubed) {
  const Word m[] = {7, 2, 0, 1};
  const Extension field(m, 4, Modulus(61));
  const Word a[] = {2, 48, 5};
  Word b[] = {3, 61 - 8, 33};
  Poly h(3);
  mul_extension(h.data(), a, 1, b, 1, field);
  BOOST_CHECK(h == Poly({56, 33, 38}));
  b[1] = -Word{8};
  BOOST_CHECK(!error_of<std::invalid_argument>([&] {
                 mul_extension(h.data(), a, 1, b, 1, field);
               }).empty());
}

BOOST_AUTO_TEST_SUITE_END()
