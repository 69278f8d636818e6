// What every `Ring` must do, on every instruction set: each of its methods, its `Products`, and the
// algorithms above them, against schoolbook arithmetic. reference.cpp lists the rings.
#include <boost/test/unit_test.hpp>
#include <stdexcept>

#include "ring/gcd.h"
#include "ring/polynomial.h"
#include "ring/quotient.h"
#include "ring/schoolbook.h"

namespace kronpoly::test {
namespace {

using namespace core::ring;
using core::View;
using std::size_t;

/// A ring by its definition, with the means to try the library's form of it.
class Trial : public Schoolbook {
 public:
  using Schoolbook::Schoolbook;

  const size_t longest = reference.affordable_length();

  /// Runs `body` on each instruction set. A third of the trials force transforms on word products,
  /// which would rarely pay at these lengths.
  void run(const std::function<void(const Ring&)>& body) const {
    with_method(random_below(3) == 0 ? arrays::Method::ntt : arrays::Method::automatic,
                [&] { for_each_instruction_set([&] { body(*reference.make_ring()); }); });
  }

  /// Room for `count` coefficients, filled so that one that is left unwritten shows.
  [[nodiscard]] Poly output(size_t count) const { return Poly(count * width, ~Word{0}); }
};

void for_each_ring(size_t usual_rounds, const std::function<void(const Trial&)>& body) {
  for (const RingKind& kind : ring_kinds()) {
    for (size_t round = 0; round < rounds(usual_rounds); ++round) {
      const auto reference = kind.draw(random_below(2) == 0);
      BOOST_TEST_CONTEXT(kind.name << " of " << reference->width() << " words, round " << round) {
        body(Trial(*reference));
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE(ring_conformance)

BOOST_AUTO_TEST_CASE(elements_are_checked_and_inverted) {
  for_each_ring(20, [](const Trial& t) {
    const Poly f = t.any(Trial::any_length(20));
    const Poly stranger = t.reference.non_element();
    Poly spoilt = f;
    std::copy(stranger.begin(), stranger.end(), &spoilt[random_below(t.length(f)) * t.width]);
    t.run([&](const Ring& ring) {
      BOOST_REQUIRE(ring.width() == t.width);
      BOOST_REQUIRE(ring.inverts_every_unit() || !t.reference.is_field());
      ring.check("trial", f);
      const auto error = error_of<std::invalid_argument>([&] { ring.check("trial", spoilt); });
      BOOST_REQUIRE(mentions(error, "trial") == !stranger.empty());

      Poly inverse = t.output(1);
      for (const Poly& unit : {t.one, t.minus_one, t.reference.random_unit()}) {
        ring.invert(inverse, unit);
        ring.check("trial", inverse);
        BOOST_REQUIRE(t.mul(inverse, unit) == t.one);
      }
      BOOST_REQUIRE_THROW(ring.invert(inverse, Poly(t.width)), std::domain_error);
      BOOST_REQUIRE_THROW(ring.invert(inverse, t.reference.non_unit()), std::domain_error);
    });
  });
}

BOOST_AUTO_TEST_CASE(sums_apart_and_in_place) {
  for_each_ring(10, [](const Trial& t) {
    const size_t count = Trial::any_length(std::min<size_t>(t.longest, 40)) - 1;
    const Poly a = t.any(count);
    const Poly b = t.any(count + random_below(3));
    const Poly sum = t.slice(t.add(a, b), 0, count);
    const Poly difference = t.slice(t.sub(a, b), 0, count);
    const Poly negated = t.sub({}, a);
    t.run([&](const Ring& ring) {
      Poly x = t.output(count);
      ring.add(x, a, b);
      BOOST_REQUIRE(x == sum);
      ring.sub(x, x, b);
      BOOST_REQUIRE(x == a);
      ring.negate(x, x);
      BOOST_REQUIRE(x == negated);
      ring.sub(x, a, b);
      BOOST_REQUIRE(x == difference);
      ring.add(x, b, x);
      BOOST_REQUIRE(x == a);
      ring.sub(x, a, x);
      BOOST_REQUIRE(x == Poly(x.size()));
      ring.negate(x, a);
      BOOST_REQUIRE(x == negated);
    });
  });
}

BOOST_AUTO_TEST_CASE(products_and_squares_whole_cut_and_padded) {
  for_each_ring(20, [](const Trial& t) {
    const Poly f = t.any(Trial::any_length(t.longest));
    const Poly other = t.any(Trial::any_length(t.longest) - 1);
    const View g = random_below(4) == 0 ? f : other;
    const Poly h = t.mul(f, g);
    const size_t whole = std::max<size_t>(t.length(h), 1);
    const size_t cut = Trial::any_length(whole);
    t.run([&](const Ring& ring) {
      for (const size_t count : {whole, cut, whole + 3}) {
        Poly x = t.output(count);
        ring.mul(x, f, g);
        BOOST_REQUIRE(x == t.slice(h, 0, count));
      }
      BOOST_REQUIRE(product(ring, g, f, cut) == t.trimmed(t.slice(h, 0, cut)));
    });
  });
}

BOOST_AUTO_TEST_CASE(combinations_of_shifted_terms) {
  for_each_ring(12, [](const Trial& t) {
    const size_t columns = Trial::any_length(t.longest);
    std::vector<Poly> polynomials(Trial::any_length(t.longest / 4));
    std::vector<Term> terms;
    for (Poly& f : polynomials) {
      f = t.any(random_below(columns + 3));
      terms.push_back({f, random_below(2) * random_below(columns + 2)});
    }
    const size_t rows = random_between(1, 5);
    const Poly factors = t.any(rows * terms.size());
    Poly expected;
    for (size_t i = 0; i < rows; ++i) {
      Poly row;
      for (size_t j = 0; j < terms.size(); ++j) {
        const View factor = t.at(factors, i * terms.size() + j);
        row = t.mul(factor, t.shifted(polynomials[j], terms[j].shift), row);
      }
      Trial::append(expected, t.slice(row, 0, columns));
    }
    t.run([&](const Ring& ring) {
      Poly x = t.output(rows * columns);
      ring.combine(x, factors, terms);
      BOOST_REQUIRE(x == expected);
    });
  });
}

BOOST_AUTO_TEST_CASE(sums_of_prepared_products_that_wrap_or_spoil) {
  for_each_ring(20, [](const Trial& t) {
    const size_t length = Trial::any_length(t.longest);
    const bool wraps = random_below(2) == 0;
    const Demand demand{length, Trial::any_length(length),
                        wraps ? Demand::Excess::wraps : Demand::Excess::spoils};
    const Poly a = t.any(demand.shorter);
    const Poly b = t.any(Trial::any_length(length));
    const Poly c = t.any(Trial::any_length(length + 1) - 1);
    const Poly single = t.mul(a, b);
    const Poly sum = t.mul(c, a, single);
    const size_t first =
        random_between(wraps ? 0 : core::excess(t.length(sum), length), length - 1);
    const size_t count = random_below(2) == 0 ? length - first : random_between(1, length - first);
    t.run([&](const Ring& ring) {
      const auto products = ring.products(demand);
      const size_t period = products->period();
      BOOST_REQUIRE(period >= length);
      const auto wanted = [&](const Poly& h) {
        const Poly low = t.slice(h, first, count);
        return wraps ? t.sub(low, t.slice(h, period + first, count)) : low;
      };
      core::Scratch scratch;
      core::Storage storage(&scratch);
      const View shared = products->prepare(a, storage);
      const Products::Pair pairs[] = {{shared, products->prepare(b, storage)},
                                      {products->prepare(c, storage), shared}};
      BOOST_REQUIRE(products->prepare({}, storage).empty());
      Poly x = t.output(count);
      products->sum(x, first, {pairs[0]});
      BOOST_REQUIRE(x == wanted(single));
      products->sum(x, first, {pairs[1], pairs[0]});
      BOOST_REQUIRE(x == wanted(sum));
      products->sum(x, first, {{shared, {}}});
      BOOST_REQUIRE(x == Poly(x.size()));
    });
  });
}

BOOST_AUTO_TEST_CASE(inverse_series) {
  for_each_ring(8, [](const Trial& t) {
    Poly f = t.any_associate(t.one);
    Trial::append(f, t.any(Trial::any_length(t.longest) - 1));
    const size_t count = Trial::any_length(t.longest);
    t.run([&](const Ring& ring) {
      Poly inverse = t.output(count);
      invert_series(ring, inverse, f);
      ring.check("trial", inverse);
      BOOST_REQUIRE(t.trimmed(t.slice(t.mul(f, inverse), 0, count)) == t.one);
      BOOST_REQUIRE_THROW(invert_series(ring, inverse, t.shifted(f, 1)), std::domain_error);
    });
  });
}

BOOST_AUTO_TEST_CASE(division_once_and_by_a_prepared_divisor) {
  for_each_ring(16, [](const Trial& t) {
    const size_t degree = Trial::any_length(t.longest) - 1;
    const Poly f = t.any_associate(t.any_monic(degree));
    const Poly quotient = t.trimmed(t.any(Trial::any_length(t.longest) - 1));
    const Poly remainder = t.trimmed(t.any(degree));
    const Poly a = t.mul(quotient, f, remainder);
    const size_t block = Trial::any_length(t.longest);
    t.run([&](const Ring& ring) {
      Packed q;
      Packed r;
      divide(ring, &q, &r, a, f);
      BOOST_REQUIRE(q == quotient && r == remainder);
      q = r = t.output(1);
      divide(ring, &q, nullptr, a, f);
      divide(ring, nullptr, &r, a, f);
      BOOST_REQUIRE(q == quotient && r == remainder);
      BOOST_REQUIRE_THROW(divide(ring, &q, &r, a, {}), std::domain_error);
      if (degree == 0) return;
      q = r = t.output(1);
      Divisor(ring, f, block, nullptr).divide(&q, &r, a);
      BOOST_REQUIRE(q == quotient && r == remainder);
    });
  });
}

// The remainder sequence is built backwards from the gcd, with some quotients of higher degree.
BOOST_AUTO_TEST_CASE(gcd_of_a_known_remainder_sequence) {
  for_each_ring(8, [](const Trial& t) {
    const Poly expected = t.any_monic(Trial::any_length(t.longest / 2) - 1);
    const size_t length = Trial::any_length(t.longest);
    Poly a = t.any_associate(expected);
    Poly b;
    while (t.length(a) < length) {
      const size_t degree = random_below(8) == 0 ? Trial::any_length(t.longest / 4) : 1;
      b = std::exchange(a, t.mul(t.any_associate(t.any_monic(degree)), a, b));
    }
    if (random_below(2) == 0) a.swap(b);
    t.run([&](const Ring& ring) {
      if (!ring.inverts_every_unit()) {
        BOOST_REQUIRE_THROW(gcd(ring, a, b), std::domain_error);
        return;
      }
      BOOST_REQUIRE(gcd(ring, a, b) == expected);
      BOOST_REQUIRE(gcd(ring, {}, {}).empty());
    });
  });
}

BOOST_AUTO_TEST_CASE(fixed_factors) {
  for_each_ring(8, [](const Trial& t) {
    const size_t degree = Trial::any_length(t.longest / 2);
    const Poly monic = t.any_monic(degree);
    const Poly f = t.any_associate(monic);
    const Poly a = t.any(Trial::any_length(degree));
    const Poly b = t.any(Trial::any_length(degree));
    const Poly expected = t.rem(t.mul(a, b), monic);
    t.run([&](const Ring& ring) {
      const Divisor divisor(ring, f, nullptr);
      BOOST_REQUIRE(FixedFactor(divisor, b, nullptr).mul(a) == expected);
    });
  });
}

// The shorter the divisor, the longer the exponent and the outer polynomial.
BOOST_AUTO_TEST_CASE(powers_and_compositions) {
  for_each_ring(8, [](const Trial& t) {
    const size_t degree = Trial::any_length(t.longest / 4);
    const size_t steps = std::min<size_t>(t.longest * t.longest / (8 * degree * (degree + 8)), 200);
    const Poly monic = t.any_monic(degree);
    const Poly f = t.any_associate(monic);
    const Poly h = t.any(Trial::any_length(degree + 3) - 1);
    const Poly g = t.any(random_below(steps / 2 + 4));
    Poly exponent(4);
    Poly raised = t.one;
    for (size_t bit = random_below(steps + 3); bit-- > 0;) {
      raised = t.rem(t.mul(raised, raised), monic);
      if (random_below(2) == 0) continue;
      exponent[bit / 64] |= Word{1} << bit % 64;
      raised = t.rem(t.mul(raised, h), monic);
    }
    Poly composed;
    for (size_t i = t.length(g); i-- > 0;) composed = t.rem(t.mul(composed, h, t.at(g, i)), monic);
    t.run([&](const Ring& ring) {
      const Divisor divisor(ring, f, nullptr);
      BOOST_REQUIRE(power(divisor, h, exponent) == raised);
      BOOST_REQUIRE(compose(divisor, g, h) == composed);
    });
  });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace kronpoly::test
