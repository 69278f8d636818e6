// The kernels under a large modulus against GMP, on the inputs that fill their sums most. The
// algorithms above them meet NTL in test/ntl and test/accel.
#include "ring/ring.h"

#include <gmp.h>

#include <boost/test/unit_test.hpp>

#include "support/support.h"

namespace kronpoly::test {
namespace {

using core::View;
using std::size_t;

Poly any_modulus(size_t limbs) {
  Poly p(limbs);
  const Word kind = random_below(3);
  for (Word& limb : p) limb = kind == 0 ? 0 : kind == 1 ? ~Word{0} : random_word();
  p.back() = kind == 0 ? Word{1} << random_below(64) : (p.back() >> random_below(64)) | 1;
  return p;
}

/// All p - 1, or a mix of that with zeros and random residues.
Poly residues(size_t length, const Poly& p) {
  const bool all_greatest = random_below(2) == 0;
  Poly f;
  for (size_t i = 0; i < length; ++i) {
    Poly residue(p.size());
    const Word kind = all_greatest ? 0 : random_below(4);
    if (kind == 0) mpn_sub_1(residue.data(), p.data(), static_cast<mp_size_t>(p.size()), 1);
    if (kind > 1) {
      for (Word& limb : residue) limb = random_word();
      residue.back() %= p.back();
    }
    f.insert(f.end(), residue.begin(), residue.end());
  }
  return f;
}

Poly product_by_gmp(const Poly& f, const Poly& g, const Poly& p) {
  const size_t size = p.size();
  const auto limbs = static_cast<mp_size_t>(size);
  Poly h(f.size() + g.size() - size);
  Poly term(2 * size);
  Poly quotient(size + 2);
  for (size_t k = 0; k < h.size(); k += size) {
    Poly sum(2 * size + 1);
    for (size_t i = core::excess(k + size, g.size()); i <= k && i < f.size(); i += size) {
      mpn_mul_n(term.data(), &f[i], &g[k - i], limbs);
      sum.back() += mpn_add_n(sum.data(), sum.data(), term.data(), 2 * limbs);
    }
    mpn_tdiv_qr(quotient.data(), &h[k], 0, sum.data(), 2 * limbs + 1, p.data(), limbs);
  }
  return h;
}

BOOST_AUTO_TEST_SUITE(ring)

BOOST_AUTO_TEST_CASE(large_products_and_combinations) {
  for_each_instruction_set([] {
    for (size_t round = 0; round < rounds(40); ++round) {
      const Poly p = any_modulus(random_between(2, round % 4 == 0 ? 26 : 6));
      const auto ring = core::ring::make_ring(p, {});
      const Poly f = residues(random_between(1, 80), p);
      const Poly g = residues(random_between(1, 40), p);
      const Poly expected = product_by_gmp(f, g, p);
      Poly h(expected.size());
      ring->mul(h, f, g);
      BOOST_REQUIRE(h == expected);

      std::vector<core::ring::Term> shifts;
      while (shifts.size() < ring->length(f)) shifts.push_back({g, shifts.size()});
      Poly combined(expected.size());
      ring->combine(combined, f, shifts);
      BOOST_REQUIRE(combined == expected);
    }
  });
}

BOOST_AUTO_TEST_CASE(large_matrix_products) {
  for_each_instruction_set([] {
    const Poly p = any_modulus(random_between(2, 14));
    const auto ring = core::ring::make_ring(p, {});
    const size_t side = random_between(24, 30);
    const Poly f = residues(side, p);
    const Poly g = residues(random_between(30, 80), p);
    std::vector<core::ring::Term> shifts;
    Poly factors;
    Poly expected;
    const Poly product = product_by_gmp(f, g, p);
    while (shifts.size() < side) {
      shifts.push_back({g, shifts.size()});
      factors.insert(factors.end(), f.begin(), f.end());
      expected.insert(expected.end(), product.begin(), product.end());
    }
    Poly combined(expected.size());
    ring->combine(combined, factors, shifts);
    BOOST_REQUIRE(combined == expected);
  });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace kronpoly::test
