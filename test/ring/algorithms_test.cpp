// Points, Euclid's relatives and power projection over each kind of ring, against schoolbook.
#include <boost/test/unit_test.hpp>
#include <optional>
#include <stdexcept>

#include "ring/gcd.h"
#include "ring/points.h"
#include "ring/projection.h"
#include "ring/schoolbook.h"

namespace kronpoly::test {
namespace {

namespace ring = core::ring;
using core::View;
using std::size_t;

/// Schoolbook with division. Its polynomials have no leading zeros.
class Book : public Schoolbook {
 public:
  using Schoolbook::Schoolbook;

  const std::unique_ptr<ring::Ring> made = reference.make_ring();
  const Poly zero = Poly(width);

  [[nodiscard]] Poly element(View f, size_t i) const { return slice(f, i, 1); }
  [[nodiscard]] Poly lead(View f) const { return element(f, length(f) - 1); }
  [[nodiscard]] Poly times(View f, View g) const { return trimmed(mul(f, g)); }

  /// The ring's own inverse, once it is seen to be one.
  [[nodiscard]] Poly inverse(const Poly& unit) const {
    Poly result = zero;
    made->invert(result, unit);
    BOOST_REQUIRE(mul(result, unit) == one);
    return result;
  }

  /// Leaves the remainder in a, and returns the quotient negated.
  Poly divide(Poly& a, const Poly& f) const {
    const Poly scale = mul(minus_one, inverse(lead(f)));
    Poly negated;
    for (; a.size() >= f.size(); a.resize(a.size() - width)) {
      const core::Span top = core::Span(a).from(a.size() - f.size());
      const Poly digit = mul(scale, lead(a));
      core::copy_padded(top, mul(digit, f, top));
      negated.insert(negated.begin(), digit.begin(), digit.end());
    }
    a = trimmed(a);
    return negated;
  }

  [[nodiscard]] Poly value(View f, View point) const {
    Poly sum = zero;
    for (size_t i = length(f); i-- != 0;) sum = mul(sum, point, at(f, i));
    return sum;
  }

  [[nodiscard]] Poly inner(View x, View y) const {
    Reference::Factors factors;
    for (size_t i = 0; i < std::min(length(x), length(y)); ++i) {
      factors.emplace_back(at(x, i), at(y, i));
    }
    return reference.sum_of_products(factors);
  }
};

/// Runs `body` on fields and other rings of each kind, at a few short lengths and a long one.
void for_each_ring(const std::function<void(const Book&, size_t)>& body) {
  for (const RingKind& kind : ring_kinds()) {
    for (size_t round = 0; round < rounds(6); ++round) {
      const auto reference = kind.draw(round % 3 != 2);
      const Book book(*reference);
      const size_t most = std::min<size_t>(reference->affordable_length(), 200);
      BOOST_TEST_CONTEXT(kind.name << " of " << book.width << " words, round " << round) {
        for (size_t i = 0; i < 4; ++i) body(book, random_below(std::min<size_t>(most, 12)));
        body(book, random_between(most / 3, most));
      }
    }
  }
}

/// The result, or nothing if a non-unit was met.
template <class Body>
auto attempt(const Body& body) -> std::optional<decltype(body())> {
  try {
    return body();
  } catch (const std::domain_error&) {
    return std::nullopt;
  }
}

struct Sequence {
  ring::Column pair;
  ring::Matrix matrix;
  Poly resultant;  ///< if the sequence was run to its end
};

Sequence euclid(const Book& book, const Poly& a, const Poly& b, size_t least_length) {
  if (!book.made->inverts_every_unit()) throw std::domain_error("the ring has no gcd");
  Sequence state{{a, b}, {{book.one, {}}, {{}, book.one}}, book.one};
  auto& [u, v] = state.pair;
  while (book.length(v) >= least_length) {
    const size_t before = book.length(u);
    const Poly negated = u.size() < v.size() ? Poly() : book.divide(u, v);
    for (size_t i = std::max<size_t>(book.length(u), 1); i < before; ++i) {
      state.resultant = book.mul(state.resultant, book.lead(v));
    }
    if (before % 2 == 0 && book.length(v) % 2 == 0) {
      state.resultant = book.mul(state.resultant, book.minus_one);
    }
    u.swap(v);
    for (ring::Column* column : {&state.matrix.left, &state.matrix.right}) {
      column->upper = book.trimmed(book.mul(negated, column->lower, column->upper));
      column->upper.swap(column->lower);
    }
  }
  if (book.length(u) != 1 || a.empty() || b.empty()) state.resultant = book.zero;
  return state;
}

bool same(const ring::Column& x, const ring::Column& y) {
  return x.upper == y.upper && x.lower == y.lower;
}

BOOST_AUTO_TEST_SUITE(ring_algorithms)

BOOST_AUTO_TEST_CASE(dot_products) {
  for_each_ring([](const Book& book, size_t count) {
    const Poly a = book.any(count + 1);
    const Poly b = book.any(count + 1);
    const auto step = book.made->step();
    Poly x = book.lead(a);
    const ring::Run runs[] = {{a.data(), step, b.data(), step, count},
                              {x.data(), 0, &b[count * book.width], -step, 1}};
    book.made->dot(x.data(), {runs, 2});
    BOOST_REQUIRE(x == book.inner(a, b));
    book.made->dot(x.data(), {});
    BOOST_REQUIRE(x == book.zero);
  });
}

BOOST_AUTO_TEST_CASE(product_trees) {
  for_each_ring([](const Book& book, size_t count) {
    Poly points =
        book.any(random_below(3) == 0 ? count : random_below(count / 8 + 2) % (count + 1));
    while (book.length(points) < count) Book::append(points, book.reference.random_element());
    Poly product = book.one;
    bool differ = count == 0 || book.made->inverts_every_unit();
    for (size_t i = 0; i < count; ++i) {
      const View point = book.at(points, i);
      differ = differ && attempt([&] { return book.inverse(book.value(product, point)); });
      product = book.mul(book.mul(book.minus_one, point), product, book.shifted(product, 1));
    }
    BOOST_REQUIRE(ring::from_roots(*book.made, points) == product);

    ring::PointTree tree(*book.made, points, random_below(2) == 0);
    Poly values(points.size());
    for (const size_t length : {count + random_below(count + 3), count / 3, count}) {
      const Poly f = book.any(length);
      tree.evaluate(values, f);
      for (size_t i = 0; i < count; i += 1 + count / 8) {
        BOOST_REQUIRE(book.element(values, i) == book.value(f, book.at(points, i)));
      }
      const auto found = attempt([&] { return tree.interpolate(values); });
      BOOST_REQUIRE_EQUAL(found.has_value(), differ);
      if (differ) BOOST_REQUIRE(*found == book.rem(f, product));
    }
  });
}

BOOST_AUTO_TEST_CASE(euclids_relatives) {
  for_each_ring([](const Book& book, size_t n) {
    const ring::Ring& r = *book.made;
    const Poly common = random_below(3) == 0 ? book.any(1 + n / 8) : book.one;
    Poly a = book.times(book.any(n), common);
    Poly b = book.times(book.any(n - random_below(random_below(3) == 0 ? n + 1 : 1)), common);
    if (random_below(2) == 0) a.swap(b);
    const auto whole = attempt([&] { return euclid(book, a, b, 1); });
    const auto found = attempt([&] { return ring::xgcd(r, a, b, true); });
    if (whole && found) {
      const Poly& last = whole->pair.upper;
      const Poly scale = last.empty() ? book.one : book.inverse(book.lead(last));
      BOOST_REQUIRE(found->d == book.times(scale, last));
      BOOST_REQUIRE(found->s == book.times(scale, whole->matrix.left.upper));
      BOOST_REQUIRE(found->t == book.times(scale, whole->matrix.right.upper));
      BOOST_REQUIRE(ring::xgcd(r, a, b, false).s == found->s);
      BOOST_REQUIRE(ring::resultant(r, a, b) == whole->resultant);
    } else if (!a.empty() && !b.empty()) {  // or else nothing is divided before the scaling
      BOOST_REQUIRE(!whole && !found);
    }

    if (a.size() < b.size()) a.swap(b);
    const size_t least = 1 + random_below(book.length(a) + 1);
    const auto part = attempt([&] { return euclid(book, a, b, least); });
    for (const unsigned also : {0U, unsigned{ring::remainders}}) {
      ring::Column pair{a, b};
      const auto matrix =
          attempt([&] { return ring::exact_steps(r, pair, least, ring::whole_matrix | also); });
      BOOST_REQUIRE_EQUAL(matrix.has_value(), part.has_value());
      if (!part) continue;
      BOOST_REQUIRE(same(matrix->left, part->matrix.left));
      BOOST_REQUIRE(same(matrix->right, part->matrix.right));
      BOOST_REQUIRE(also == 0 || same(pair, part->pair));
    }
  });
}

BOOST_AUTO_TEST_CASE(projections_and_their_polynomials) {
  for_each_ring([](const Book& book, size_t size) {
    const ring::Ring& r = *book.made;
    const size_t n = size / 8 + 1 + size % 3;
    const Poly monic = book.any_monic(n);
    const Poly f = book.any_associate(monic);
    const Poly h = book.trimmed(book.any(n));
    const Poly form = book.any(n - random_below(2));
    const ring::Divisor divisor(r, f, nullptr);
    Poly values(2 * (n - random_below(2)) * book.width);
    ring::project_powers(divisor, f, values, form, h);
    Poly power = book.one;
    for (size_t i = 0; i < book.length(values); ++i) {
      BOOST_REQUIRE(book.element(values, i) == book.inner(form, power));
      power = book.rem(book.mul(power, h), monic);
    }

    const auto found = attempt([&] { return ring::find_recurrence(r, values); });
    BOOST_REQUIRE(found || !book.reference.is_field());
    if (found) {
      const Poly& g = found->polynomial;
      bool generates = true;
      for (size_t at = 0; at + g.size() <= values.size(); at += book.width) {
        generates = generates && book.inner(g, View(values).from(at)) == book.zero;
      }
      BOOST_REQUIRE(book.lead(g) == book.one && found->generates == generates);
      BOOST_REQUIRE(generates || book.length(values) < 2 * n);
    }

    // The characteristic polynomial at x is the norm of x - h.
    const auto g = attempt([&] { return ring::characteristic_polynomial(divisor, f, h); });
    const Poly x = book.reference.random_element();
    const auto norm = attempt([&] { return euclid(book, monic, book.trimmed(book.sub(x, h)), 1); });
    if (g && norm) BOOST_REQUIRE(book.value(*g, x) == norm->resultant);
    BOOST_REQUIRE(g || n > 1);
  });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace kronpoly::test
