#include <boost/test/unit_test.hpp>
#include <set>

#include "ring/binary_frobenius.h"
#include "ring/schoolbook.h"

namespace kronpoly::test {
namespace {

using namespace core::ring;
using std::size_t;

const BinaryExtension& as_binary(const Ring& ring) {
  return static_cast<const BinaryExtension&>(ring);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(binary_ring)

BOOST_AUTO_TEST_CASE(squares_by_table_and_by_division_and_the_frobenius_map) {
  for (size_t round = 0; round < rounds(40); ++round) {
    const auto reference = any_binary_extension(round % 2 == 0);
    const Schoolbook t(*reference);
    const size_t n = random_between(1, std::min<size_t>(reference->affordable_length(), 30));
    const Poly monic = t.any_monic(n);
    const Poly f = t.any_associate(monic);
    const Poly a = t.any(n);
    const Poly square = t.slice(t.rem(t.mul(a, a), monic), 0, n);
    for_each_instruction_set([&] {
      const auto ring = reference->make_ring();
      for (const size_t uses : {1, 100}) {
        Poly out = a;
        Squarer(as_binary(*ring), f, uses, nullptr).square(out, out);
        BOOST_REQUIRE(out == square);
      }
      const Divisor divisor(*ring, f, nullptr);
      Packed power = monomial(*ring, 1);
      for (size_t i = 0; i < as_binary(*ring).bits().degree(); ++i) {
        power = divisor.remainder(product(*ring, power, Packed(power)));
      }
      BOOST_REQUIRE(frobenius(as_binary(*ring), f) == power);
    });
  }
}

BOOST_AUTO_TEST_CASE(distinct_roots_are_found_and_repeated_ones_refused) {
  for (size_t round = 0; round < rounds(40); ++round) {
    const auto reference = any_binary_extension(true);
    const Schoolbook t(*reference);
    std::set<Poly> roots;
    for (size_t i = random_between(1, reference->affordable_length()); i-- > 0;) {
      Poly root = reference->random_element();
      if (round % 3 == 0) root = t.slice(Poly{root[0] % 16}, 0, 1);
      roots.insert(root);
    }
    const auto times_factor = [&](const Poly& f, Poly root) {
      Schoolbook::append(root, t.one);
      return t.mul(f, root);
    };
    Poly f = t.one;
    for (const Poly& root : roots) f = times_factor(f, root);
    for_each_instruction_set([&] {
      const auto ring = reference->make_ring();
      const auto found = distinct_roots(as_binary(*ring), f);
      BOOST_REQUIRE(found && t.length(*found) == roots.size());
      std::set<Poly> sorted;
      for (size_t i = 0; i < roots.size(); ++i) sorted.insert(t.slice(*found, i, 1));
      BOOST_REQUIRE(sorted == roots);
      BOOST_REQUIRE(!distinct_roots(as_binary(*ring), times_factor(f, *roots.begin())));
    });
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace kronpoly::test
