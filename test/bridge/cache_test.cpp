#include "bridge/cache.h"

#include <boost/test/unit_test.hpp>
#include <thread>

#include "support/support.h"
#include "tuning/accelerator.h"

namespace kronpoly::test {
namespace {

using bridge::Prepared;

const arrays::Modulus seven(7);

/// x^degree + constant
Poly binomial(std::size_t degree, Word constant) {
  Poly f(degree + 1);
  f.front() = constant;
  f.back() = 1;
  return f;
}

/// The constant term of x^(degree - 1) * x modulo x^degree + constant, which is -constant.
Word wrapped(std::size_t degree, Word constant) {
  Word result = 0;
  bridge::prepared::mul_by_fixed(
      {"test", seven}, [&](core::View words) { result = words[0]; }, binomial(degree - 1, 0),
      binomial(1, 0), binomial(degree, constant));
  return result;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(bridge_cache)

BOOST_AUTO_TEST_CASE(equal_coefficients_share_an_entry) {
  const core::PolyModulus* first = &Prepared({"test", seven}, binomial(30, 1)).modulus();
  BOOST_CHECK(&Prepared({"test", seven}, binomial(30, 2)).modulus() != first);
  BOOST_CHECK(&Prepared({"test", arrays::Modulus(5)}, binomial(30, 1)).modulus() != first);
  BOOST_CHECK(&Prepared({"test", seven}, binomial(30, 1)).modulus() == first);
}

BOOST_AUTO_TEST_CASE(it_is_bounded) {
  for (std::size_t degree = 2; degree < 40; ++degree) BOOST_REQUIRE_EQUAL(wrapped(degree, 3), 4U);
  BOOST_CHECK_EQUAL(Prepared::usage().entries, 2 * core::accelerator_tuning::most_cached_entries);
  if (rounds(2) < 2) return;
  for (const std::size_t degree : {150000, 150001, 270000}) {
    BOOST_REQUIRE_EQUAL(wrapped(degree, 2), 5U);
    BOOST_REQUIRE_LE(Prepared::usage().degrees, 2 * core::accelerator_tuning::most_cached_size);
  }
}

BOOST_AUTO_TEST_CASE(destructors_may_call_after_it_is_gone) {
  struct Late {
    Word* result;
    ~Late() { *result = wrapped(50, 1); }
  };
  Word early = 0;
  Word late = 0;
  std::thread([&] {
    static thread_local const Late caller{&late};
    early = wrapped(50, 1);
  }).join();
  BOOST_CHECK_EQUAL(early, 6U);
  BOOST_CHECK_EQUAL(late, 6U);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace kronpoly::test
