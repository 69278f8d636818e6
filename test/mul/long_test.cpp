// Products of millions of coefficients, which slow builds leave out.
#include <kronpoly/arrays.h>
#include <sys/resource.h>

#include <boost/test/unit_test.hpp>
#include <fstream>

#include "support/support.h"

using namespace kronpoly::arrays;
using namespace kronpoly::test;
using std::size_t;

namespace {

const auto at_full_effort = boost::unit_test::precondition([](auto) { return rounds(2) >= 2; });

/// A line of Linux's account of this process, such as "VmRSS:", in words; 0 on other systems.
size_t words_of_memory(const std::string& label) {
  std::ifstream status("/proc/self/status");
  size_t kibibytes = 0;
  for (std::string word; status >> word;) {
    if (word == label) status >> kibibytes;
  }
  return kibibytes * 1024 / sizeof(Word);
}

bool reset_peak_memory() { return (std::ofstream("/proc/self/clear_refs") << 5).flush().good(); }

}  // namespace

BOOST_AUTO_TEST_SUITE(long_products)

BOOST_AUTO_TEST_CASE(a_product_may_be_longer_than_2_to_the_25, *at_full_effort) {
  const Modulus modulus((Word{1} << 55) - 55);
  const Poly f = random_poly((size_t{17} << 20) + 1, modulus.value());
  Poly h(2 * f.size() - 1);
  sqr(h.data(), f.data(), f.size(), modulus);
  const Word x = random_below(modulus.value());
  const Word value = evaluate(f, x, modulus);
  BOOST_TEST(evaluate(h, x, modulus) == modulus.mul(value, value));
}

BOOST_AUTO_TEST_CASE(a_fourth_prime_joins_where_three_would_overflow, *at_full_effort) {
  // Residues are taken in [-n/2, n/2], and three 50-bit primes hold 2^23 terms of 2^126.
  const Modulus modulus(~Word{0} - 58);
  const Word half = modulus.value() / 2;
  for (const size_t length : {size_t{8'100'000}, (size_t{1} << 23) + 1}) {
    const Poly f(length, half);
    Poly h(2 * length - 1);
    sqr(h.data(), f.data(), length, modulus);
    size_t wrong = 0;
    for (size_t k = 0; k < h.size(); ++k) {
      if (h[k] != modulus.mul(modulus.mul(half, half), std::min(k + 1, h.size() - k))) ++wrong;
    }
    BOOST_TEST(wrong == 0U);
  }
}

BOOST_AUTO_TEST_CASE(memory_peaks_below_five_times_the_data_and_is_given_back, *at_full_effort) {
  const Modulus modulus(random_modulus(64));
  const size_t length = 2'250'000;  // pads its transform about as much as any length does
  const Poly f = random_poly(length, modulus.value());
  const Poly g = random_poly(length, modulus.value());
  Poly h(2 * length - 1);
  const size_t data = f.size() + g.size() + h.size();
  const size_t before = words_of_memory("VmRSS:");
  if (before == 0 || !reset_peak_memory()) return;
  mul(h.data(), f.data(), length, g.data(), length, modulus);
  BOOST_TEST(words_of_memory("VmHWM:") + data <= before + 5 * data);
  BOOST_TEST(words_of_memory("VmRSS:") <= before + data / 10);
}

BOOST_AUTO_TEST_CASE(a_loop_of_long_products_keeps_its_pages_until_it_ends, *at_full_effort) {
  const Modulus modulus(random_modulus(60));
  const size_t length = 2'250'000;
  const Poly f = random_poly(length, modulus.value());
  const Poly g = random_poly(length, modulus.value());
  Poly h(2 * length - 1);
  const auto multiply = [&](size_t terms) {
    mul(h.data(), f.data(), terms, g.data(), terms, modulus);
  };
  const auto page_faults = [] {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_minflt;
  };
  rlimit addresses{};
  const size_t before = words_of_memory("VmRSS:");
  if (before == 0 || getrlimit(RLIMIT_AS, &addresses) != 0 || addresses.rlim_cur != RLIM_INFINITY)
    return;

  // The scratch memory is 50 huge pages or more. The system may take some back, so one call of
  // several must find them all.
  constexpr long few = 25;
  long faults = few;
  for (size_t call = 0; call < 8 && faults >= few; ++call) {
    multiply(1000);
    const long earlier = page_faults();
    multiply(length);
    faults = page_faults() - earlier;
  }
  BOOST_TEST(faults < few);
  const Word x = random_below(modulus.value());
  BOOST_TEST(evaluate(h, x, modulus) ==
             modulus.mul(evaluate(f, x, modulus), evaluate(g, x, modulus)));

  for (size_t call = 0; call < 300; ++call) multiply(1000);
  BOOST_TEST(words_of_memory("VmRSS:") <= before + (size_t{76} << 20) / sizeof(Word));
}

BOOST_AUTO_TEST_SUITE_END()
