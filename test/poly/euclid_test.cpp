// Division, series and everything that Euclid's algorithm gives.
#include <boost/test/unit_test.hpp>
#include <stdexcept>

#include "poly/division.h"
#include "poly/gcd.h"
#include "poly/naive.h"
#include "poly/series.h"

namespace kronpoly::core {
namespace {

namespace naive = test::naive;
using naive::expect;
using test::error_of;
using test::hard_poly;
using test::mentions;
using test::random_between;

void check_division(size_t a_length, size_t b_length, const Modulus& modulus) {
  const Poly a = hard_poly(a_length, modulus.value());
  const Poly b = naive::random_divisor(b_length, modulus.value());
  const naive::Division wanted = naive::divide(a, b, modulus.value());
  Poly q(quotient_length(a_length, b_length), 1);
  Poly in_place = a;
  in_place.resize(std::max(a_length, b_length), 1);
  const Span r = Span(in_place).first(b_length - 1);
  div_rem(q, r, View(in_place).first(a_length), b, modulus);
  expect("div_rem's quotient", q, wanted.quotient);
  expect("div_rem's remainder", r, wanted.remainder);
  expect("quotient", quotient(a, b, modulus) == wanted.quotient);
  expect("remainder", remainder(a, b, modulus) == wanted.remainder);
}

void check_series(size_t length, size_t f_length, const Modulus& modulus) {
  Poly f = naive::random_divisor(f_length, modulus.value());
  std::reverse(f.begin(), f.end());
  Poly inverse(length);
  invert_series(inverse, f, modulus);
  const Poly whole = naive::mul(f, inverse, modulus.value());
  expect("invert_series", View(whole).first(length), Poly{1});
}

/// A pair that is built backwards from its remainder sequence, so that it is valid under any
/// modulus, and its answers are known.
class Sequence {
 public:
  Sequence(size_t length, const Modulus& modulus) : modulus_(modulus), n_(modulus.value()) {
    const size_t longest_quotient = random_between(0, 1) == 0 ? 2 : 2 + length / 3;
    remainders_ = {{}, naive::random_divisor(random_between(0, 1) * length / 3 + 1, n_)};
    while (remainders_.back().size() < length) {
      grow(random_between(0, 7) == 0 ? random_between(2, longest_quotient) : 2);
    }
    if (random_between(0, 3) == 0 && !quotients_.empty()) grow(1);
    std::reverse(remainders_.begin(), remainders_.end());
    std::reverse(quotients_.begin(), quotients_.end());
  }

  void check() const {
    check_bezout();
    check_half_gcd(random_between(0, remainders_[0].size() + 1));
    check_resultant();
  }

 private:
  void grow(size_t quotient_length) {
    const Poly& q = quotients_.emplace_back(naive::random_divisor(quotient_length, n_));
    const Poly multiple = naive::mul(q, remainders_.back(), n_);
    remainders_.push_back(naive::add(multiple, remainders_[remainders_.size() - 2], n_));
  }

  [[nodiscard]] PolyMatrix matrix_after(size_t steps) const {
    PolyMatrix matrix = {{{{1}, {}}, {{}, {1}}}};
    for (size_t i = 0; i < 2 * steps; ++i) {
      Poly& upper = matrix.entry[0][i % 2];
      Poly& lower = matrix.entry[1][i % 2];
      upper = std::exchange(lower, naive::sub(upper, naive::mul(quotients_[i / 2], lower, n_), n_));
    }
    return matrix;
  }

  void check_bezout() const {
    const Poly& last = remainders_[quotients_.size()];
    const Poly unit = {naive::invert(last.back(), n_)};
    const PolyMatrix matrix = matrix_after(quotients_.size());
    const size_t first = remainders_[0].size() == remainders_[1].size() ? 0 : random_between(0, 1);
    const Poly& a = remainders_[first];
    const Poly& b = remainders_[1 - first];
    expect("gcd", gcd(a, b, modulus_) == naive::monic(last, n_));
    for (const bool with_t : {true, false}) {
      Poly d(remainders_[0].size());
      Poly s = d;
      Poly t(with_t ? d.size() : 0);
      const BezoutLengths lengths = xgcd(d, s, t, a, b, modulus_);
      d.resize(lengths.d);
      s.resize(lengths.s);
      t.resize(lengths.t);
      expect("xgcd's d", d == naive::monic(last, n_));
      expect("xgcd's s", s == naive::mul(matrix.entry[0][first], unit, n_));
      expect("xgcd's t", !with_t || t == naive::mul(matrix.entry[0][1 - first], unit, n_));
    }
  }

  void check_half_gcd(size_t reduction) const {
    size_t steps = 0;
    while (remainders_[steps + 1].size() > excess(remainders_[0].size(), reduction)) ++steps;
    Poly u = remainders_[0];
    Poly v = remainders_[1];
    const PolyMatrix found = half_gcd(u, v, reduction, modulus_);
    const PolyMatrix wanted = matrix_after(steps);
    expect("half_gcd's pair", u == remainders_[steps] && v == remainders_[steps + 1]);
    for (size_t i = 0; i < 4; ++i) {
      expect("half_gcd's matrix", found.entry[i / 2][i % 2] == wanted.entry[i / 2][i % 2]);
    }
  }

  void check_resultant() const {
    Word wanted = remainders_[quotients_.size()].size() == 1 && !quotients_.empty() ? 1 : 0;
    for (size_t i = 0; i < quotients_.size(); ++i) {
      const Poly& u = remainders_[i];
      const Poly& v = remainders_[i + 1];
      for (size_t k = std::max<size_t>(remainders_[i + 2].size(), 1); k < u.size(); ++k) {
        wanted = naive::mul(wanted, v.back(), n_);
      }
      if (u.size() % 2 == 0 && v.size() % 2 == 0) wanted = naive::sub(0, wanted, n_);
    }
    expect("resultant", resultant(remainders_[0], remainders_[1], modulus_) == wanted);
  }

  Modulus modulus_;
  Word n_;
  std::vector<Poly> remainders_;  // the last is zero
  std::vector<Poly> quotients_;
};

BOOST_AUTO_TEST_SUITE(poly_euclid)

BOOST_AUTO_TEST_CASE(division_and_series_follow_the_definition) {
  naive::for_each_modulus([](const Modulus& modulus) {
    for (size_t round = test::rounds(12); round-- > 0;) {
      check_division(random_between(0, 12), random_between(1, 6), modulus);
      check_division(random_between(0, 100), random_between(1, 50), modulus);
      check_series(random_between(1, 60), random_between(1, 60), modulus);
    }
  });
  naive::for_some_moduli(6, [](const Modulus& modulus) {
    check_division(random_between(100, 900), random_between(1, 400), modulus);
    check_division(random_between(300, 700), 257, modulus);  // wraps at exactly the degree
    check_series(random_between(100, 600), random_between(1, 600), modulus);
  });
}

// Every width of modulus on both sides, with the greatest sums among the hard inputs.
BOOST_AUTO_TEST_CASE(recurrences_hold_at_every_width) {
  for (const Word n : test::edge_moduli()) {
    const Modulus modulus(n);
    for (size_t round = test::rounds(6); round-- > 0;) {
      const size_t b_length = round % 2 == 0 ? random_between(15, 17) : random_between(1, 17);
      check_division(b_length + random_between(0, 17), b_length, modulus);
      check_series(random_between(1, 17), b_length, modulus);
      check_division(random_between(40, 85), random_between(17, 42), modulus);
      check_series(random_between(17, 42), random_between(17, 42), modulus);
    }
    // Minus the divisor is all n - 1, as the quotient is.
    for (const size_t length : {4UL, 16UL, 17UL, 24UL, 32UL, 33UL, 40UL}) {
      const Poly b(length, 1);
      const Poly q(length, n - 1);
      const Poly r(length - 1, n - 1);
      const Poly a = naive::add(naive::mul(b, q, n), r, n);
      expect("the greatest sums", quotient(a, b, modulus) == q && remainder(a, b, modulus) == r);
    }
  }
}

BOOST_AUTO_TEST_CASE(remainder_sequences_are_recovered) {
  naive::for_each_modulus([](const Modulus& modulus) {
    for (size_t length = 1; length < 30; length += random_between(1, 3)) {
      Sequence(length, modulus).check();
    }
  });
  naive::for_some_moduli(
      2, [](const Modulus& modulus) { Sequence(random_between(100, 700), modulus).check(); });
}

BOOST_AUTO_TEST_CASE(packed_sequences_cross_words) {
  test::for_each_instruction_set([] {
    for (const size_t length : {size_t{64}, size_t{65}, size_t{128}, random_between(200, 400)}) {
      Sequence(length, Modulus(2)).check();
    }
  });
}

BOOST_AUTO_TEST_CASE(gcds_of_about_a_word_of_bits) {
  for (size_t round = test::rounds(200); round-- > 0;) {
    const Poly common = naive::random_divisor(random_between(1, 30), 2);
    const Poly a = naive::mul(common, hard_poly(random_between(0, 66 - common.size()), 2), 2);
    const Poly b = naive::mul(common, hard_poly(random_between(0, 66 - common.size()), 2), 2);
    expect("gcd", gcd(a, b, Modulus(2)) == naive::gcd(a, b, 2));
  }
}

// Enough calls in a row for the modulus to be tested, after which a prime takes a shorter way.
BOOST_AUTO_TEST_CASE(short_gcds_in_a_row) {
  naive::for_each_prime([](const Modulus& modulus) {
    const Word p = modulus.value();
    for (size_t round = 0; round < 150; ++round) {
      const Poly common = naive::random_divisor(random_between(0, 1) * random_between(0, 3) + 1, p);
      const Poly a = naive::mul(common, hard_poly(random_between(0, 12), p), p);
      const Poly b = naive::mul(common, hard_poly(random_between(0, 12), p), p);
      expect("gcd", gcd(a, b, modulus) == naive::gcd(a, b, p));
    }
  });
  for (size_t round = 0; round < 150; ++round) {
    BOOST_CHECK_THROW(gcd(Poly{1, 1}, Poly{3}, Modulus(15)), std::domain_error);
  }
}

BOOST_AUTO_TEST_CASE(long_pairs_satisfy_bezout) {
  naive::for_each_prime([](const Modulus& modulus) {
    if (random_between(0, 2) >= test::rounds(1)) return;
    const Word p = modulus.value();
    const Poly common = naive::random_divisor(random_between(1, 50), p);
    const Poly a = product(common, test::random_poly(random_between(2000, 3000), p), modulus);
    const Poly b = product(common, test::random_poly(random_between(2000, 3000), p), modulus);
    Poly d(3100);
    Poly s = d;
    Poly t = d;
    const BezoutLengths lengths = xgcd(d, s, t, a, b, modulus);
    normalise(d);
    expect("Bezout", sum(product(s, a, modulus), product(t, b, modulus), modulus), d);
    expect("a common divisor",
           remainder(a, d, modulus).empty() && remainder(b, d, modulus).empty());
    expect("short cofactors", lengths.s < b.size() && lengths.t < a.size());
    expect("gcd", gcd(a, b, modulus), d);

    const Poly f = quotient(a, d, modulus);
    const Poly g = quotient(b, d, modulus);
    const Word apart = modulus.mul(resultant(f, g, modulus), resultant(f, common, modulus));
    expect("a multiplicative resultant",
           resultant(f, product(g, common, modulus), modulus) == apart);
  });
}

BOOST_AUTO_TEST_CASE(recurrences_are_recovered) {
  naive::for_each_prime([](const Modulus& modulus) {
    for (const size_t degree : {size_t{0}, size_t{1}, random_between(2, 20), size_t{170}}) {
      const Word p = modulus.value();
      const Poly f = naive::monic(naive::random_divisor(degree + 1, p), p);
      const size_t bound = degree + random_between(0, 3);
      Poly terms(degree);  // the impulse response, which needs the whole recurrence
      if (degree != 0) terms.back() = 1;
      while (terms.size() < 2 * bound) {
        terms.push_back(
            naive::sub(0, naive::dot(View(terms).from(terms.size() - degree), f, p), p));
      }
      expect("minimal_recurrence", minimal_recurrence(terms, bound, modulus), f);
    }
  });
}

BOOST_AUTO_TEST_CASE(edges_and_errors) {
  const Modulus ten(10);
  Poly d(2);
  Poly s(2);
  Poly t(2);
  const BezoutLengths zeros = xgcd(d, s, t, {}, Poly{0}, ten);
  expect("xgcd of zeros", zeros.d == 0 && zeros.s == 1 && s[0] == 1 && zeros.t == 0);
  expect("gcd of zeros", gcd(Poly{0}, View(), ten).empty());
  expect("resultant of constants", resultant(Poly{2}, Poly{4}, ten) == 1);
  expect("resultant with a non-unit", resultant(Poly{1, 0, 1}, Poly{2}, ten) == 4);
  expect("resultant's sign", resultant(Poly{0, 1}, Poly{1, 0, 0, 1}, ten) == 1);
  expect("a composite modulus", remainder(Poly{2, 1, 3}, Poly{2, 1, 3}, ten).empty());

  const auto names = [](const char* cause, auto body) {
    expect(cause, mentions(error_of<std::domain_error>(body), cause));
  };
  names("2 is not a unit", [&] { remainder(Poly{3, 1, 2}, Poly{3, 1, 2}, ten); });
  names("5 is not a unit", [&] { quotient(Poly(99, 1), Poly(40, 5), ten); });
  names("division by zero", [&] { quotient(Poly{1}, Poly{0}, ten); });
  names("division by zero", [&] { invert_series(d, {}, ten); });
  names("65016 is not a unit", [&] {
    xgcd(d, s, t, Poly{10161, 1}, Poly{10681, 1}, Modulus(65536));
  });
  names("is not a unit",
        [&] { gcd(test::random_poly(3000, 10), test::random_poly(2999, 10), ten); });
  expect("a short sequence",
         mentions(error_of<std::invalid_argument>([&] { minimal_recurrence(Poly(5), 3, ten); }),
                  "too short"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace kronpoly::core
