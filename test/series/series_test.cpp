// Power series, against their definitions in schoolbook arithmetic and against known sequences.
#include <kronpoly/zz_pXSeries.h>

#include <climits>
#include <numeric>

#include "classes/checks.h"

namespace kronpoly::test {
namespace {

constexpr long p60 = 1152921504606846883;
const std::vector<long> roomy_moduli = {
    1009, 65537, 1009L * 1013, 998244353, 1000000007, 1009L * 1009 * 1009, p60, LONG_MAX - 24};
const std::vector<long> cramped_moduli = {2, 3, 4, 7, 45, 100, 101, 1L << 62, LONG_MAX};

/// a * b modulo X^m, without the library's products.
zz_pX slow_mul(const zz_pX& a, const zz_pX& b, long m) {
  const auto words_of = [m](const zz_pX& f) {
    Poly words;
    for (long i = 0; i <= deg(f) && i < m; ++i) words.push_back(static_cast<Word>(rep(f[i])));
    return words;
  };
  return trunc(from_words(schoolbook(words_of(a), words_of(b), zz_p::modulus())), m);
}

/// By the definition for short series, and else on the library's products, which have their tests.
zz_pX times(const zz_pX& a, const zz_pX& b, long m) {
  return m <= 60 ? slow_mul(a, b, m) : MulTrunc(a, b, m);
}

zz_pX horner(const zz_pX& g, const zz_pX& h, long m) {
  zz_pX value;
  for (long i = deg(g); i >= 0; --i) value = times(value, h, m) + g[i];
  return trunc(value, m);
}

zz_pX slow_power(zz_pX a, unsigned long e, long m) {
  zz_pX result = trunc(zz_pX(1), m);
  for (; e != 0; e /= 2, a = times(a, a, m)) {
    if (e % 2 == 1) result = times(result, a, m);
  }
  return result;
}

zz_p random_unit() {
  const long n = zz_p::modulus();
  long unit = 0;
  while (std::gcd(unit, n) != 1) unit = static_cast<long>(random_below(n));
  return zz_p(unit);
}

/// As long as the result, or longer, or much shorter.
zz_pX operand(long m) {
  const Word kind = random_below(4);
  return hard_zz_pX(kind == 0 ? random_between(0, 16) : kind == 1 ? random_between(0, m + 9) : m);
}

zz_pX with_constant(zz_pX a, zz_p constant) {
  SetCoeff(a, 0, constant);
  return a;
}

/// Calls check(m) for random lengths up to `most`, under random moduli of the list.
template <class Check>
void sweep(const std::vector<long>& moduli, std::size_t count, std::size_t most, Check check) {
  for_each_instruction_set([&] {
    for (std::size_t round = 0; round < rounds(count); ++round) {
      zz_p::init(moduli[random_below(moduli.size())]);
      const auto m = static_cast<long>(random_between(1, round % 2 == 0 ? most : 60));
      BOOST_TEST_CONTEXT("modulus " << zz_p::modulus() << ", length " << m) {
        with_method(round % 3 == 0 ? arrays::Method::ntt : arrays::Method::automatic,
                    [&] { check(m); });
      }
    }
  });
}

template <class Check>
void sweep_all(std::size_t count, std::size_t most, Check check) {
  sweep(roomy_moduli, count, most, check);
  sweep(cramped_moduli, count, most, check);
}

zz_p factorial(long k) { return k == 0 ? zz_p(1) : k * factorial(k - 1); }

}  // namespace

BOOST_AUTO_TEST_SUITE(power_series)

BOOST_AUTO_TEST_CASE(logarithm_and_exponential_solve_their_equations) {
  sweep(roomy_moduli, 60, 1009, [](long m) {
    const zz_pX a = with_constant(operand(m), zz_p(1));
    const zz_pX log = LogTrunc(a, m);
    BOOST_TEST((deg(log) < m && IsZero(ConstTerm(log))));
    BOOST_TEST((times(diff(log), a, m - 1) == trunc(diff(a), m - 1)));
    const zz_pX exp = ExpTrunc(a - 1, m);
    BOOST_TEST((deg(exp) < m && IsOne(ConstTerm(exp))));
    BOOST_TEST((times(diff(a), exp, m - 1) == diff(exp)));
  });
}

BOOST_AUTO_TEST_CASE(square_roots) {
  const auto check = [](long m) {
    const long zeros = random_below(3) == 0 ? static_cast<long>(random_below(m)) : 0;
    const zz_pX b = with_constant(operand(m), random_unit()) << zeros;
    const zz_pX root = SqrtTrunc(sqr(b), m);
    BOOST_TEST((times(root, root, m) == times(b, b, m)));
    BOOST_TEST((root * b[zeros] == trunc(b, m) * coeff(root, zeros)));
    BOOST_TEST(rep(coeff(root, zeros)) <= std::min(rep(b[zeros]), rep(-b[zeros])));
  };
  sweep(roomy_moduli, 40, 1500, check);
  sweep({2, 3, 7, 45, 81, 101, LONG_MAX}, 40, 1500, check);
  zz_p::init(105);
  BOOST_TEST(SqrtTrunc(zz_pX(16), 1L << 40) == 4);
  BOOST_TEST(SqrtTrunc(poly("[0 0 0 1]"), 3) == 0);
}

BOOST_AUTO_TEST_CASE(powers) {
  sweep_all(40, 600, [](long m) {
    const auto e = static_cast<long>(random_word() >> random_between(1, 63));
    const zz_pX a = operand(m) << static_cast<long>(random_below(8) / 6);
    BOOST_TEST((PowerTrunc(a, e, m) == slow_power(a, e, m)), "exponent " << e);
    BOOST_TEST((PowerTrunc(a, e % 9, m) == slow_power(a, e % 9, m)), "exponent " << e % 9);
    const zz_pX unit = with_constant(a, random_unit());
    BOOST_TEST((times(PowerTrunc(unit, -e - 1, m), slow_power(unit, e + 1UL, m), m) == 1));
  });
  zz_p::init(7);
  BOOST_TEST(PowerTrunc(zz_pX(), 0, 5) == 1);
  BOOST_TEST(PowerTrunc(poly("[1 1]"), 2, 1L << 40) == poly("[1 2 1]"));
  BOOST_TEST(PowerTrunc(poly("[0 0 1]"), LONG_MAX, 9) == 0);
  BOOST_TEST(PowerTrunc(poly("[1 1]"), LONG_MIN, 2) == poly("[1 -1]"));
}

BOOST_AUTO_TEST_CASE(compositions_and_shifts) {
  sweep_all(16, 700, [](long m) {
    const zz_pX g = operand(m);
    const zz_pX h = operand(m) << static_cast<long>(random_below(5) + 1) / 2;
    BOOST_TEST((CompTrunc(g, h, m) == horner(g, h, m)));
    const zz_p c(static_cast<long>(random_below(zz_p::modulus())));
    BOOST_TEST((TaylorShift(g, c) == horner(g, poly("[0 1]") + c, deg(g) + 1)));
  });
  zz_p::init(7);
  BOOST_TEST(CompTrunc(poly("[1 2 3]"), poly("[0 0 2]"), 1L << 40) == poly("[1 0 4 0 5]"));
  BOOST_TEST(CompTrunc(poly("[1 2 3]"), zz_pX(2), 4) == 3);
  BOOST_TEST(CompTrunc(poly("[1 2 3]"), zz_pX(), 4) == 1);
}

BOOST_AUTO_TEST_CASE(reversions) {
  sweep_all(12, 900, [](long m) {
    const zz_pX a = with_constant(operand(m), random_unit()) << 1;
    const zz_pX g = RevertTrunc(a, m);
    BOOST_TEST(deg(g) < m);
    BOOST_TEST((horner(a, g, m) == trunc(poly("[0 1]"), m)));
  });
}

BOOST_AUTO_TEST_CASE(single_coefficients) {
  sweep_all(30, 500, [](long m) {
    const zz_pX a = operand(random_below(4) == 0 ? 9 * m : m);
    const zz_pX b = with_constant(operand(m), random_unit());
    const auto k = static_cast<long>(random_below(20 * m));
    BOOST_TEST(SeriesCoeff(a, b, k) == coeff(MulTrunc(a, InvTrunc(b, k + 1), k + 1), k));
  });
}

BOOST_AUTO_TEST_CASE(known_sequences) {
  zz_p::init(p60);
  const long m = 3000;
  const zz_pX x = poly("[0 1]");
  zz_pX divisor_sums;
  for (long d = 1; d <= 200; ++d) {
    for (long k = d; k <= 200; k += d)
      SetCoeff(divisor_sums, k, coeff(divisor_sums, k) + d / zz_p(k));
  }
  BOOST_TEST(coeff(ExpTrunc(divisor_sums, 201), 200) == 3972999029388);  // partitions

  const zz_pX exp_less_one = ExpTrunc(x, m) - 1;
  const zz_pX bell = ExpTrunc(exp_less_one, m);
  BOOST_TEST(bell[20] * factorial(20) == 51724158235372);
  BOOST_TEST((CompTrunc(exp_less_one, exp_less_one, m) == bell - 1));
  BOOST_TEST((RevertTrunc(exp_less_one, m) == LogTrunc(1 + x, m)));

  const zz_pX catalan = RevertTrunc(x - x * x, m);
  BOOST_TEST(catalan[31] == 3814986502092304);
  BOOST_TEST(catalan[1001] * factorial(1000) * factorial(1001) == factorial(2000));
  BOOST_TEST((2 * catalan == 1 - SqrtTrunc(1 - 4 * x, m)));

  zz_p::init(1000000007);
  const zz_pX fibonacci = poly("[1 -1 -1]");
  BOOST_TEST(SeriesCoeff(x, fibonacci, 1000000000000000000) == 209783453);
  const unsigned long period = 2000000016;
  for (const unsigned long k : {(1UL << 63) - 1, 1UL << 63, ULONG_MAX}) {
    BOOST_TEST(SeriesCoeff(x, fibonacci, k) == SeriesCoeff(x, fibonacci, k % period));
  }
}

// The identities hold for dense series too, so the substitution is done here, a term at a time.
BOOST_AUTO_TEST_CASE(series_in_a_power_of_x) {
  const auto spread = [](const zz_pX& a, long k) {
    zz_pX f;
    for (long i = 0; i <= deg(a); ++i) SetCoeff(f, i * k, a[i]);
    return f;
  };
  const auto check = [&](long m, bool roomy) {
    const auto k = static_cast<long>(random_between(2, random_below(2) == 0 ? 4 : m + 2));
    zz_pX a = spread(with_constant(operand(m / k + 1), zz_p(1)), k);
    if (random_below(4) == 0) SetCoeff(a, static_cast<long>(random_between(1, m)), 1);
    const zz_pX unit = a * random_unit();
    const zz_pX shifted = unit << static_cast<long>(random_below(4));
    const auto e = static_cast<long>(random_below(2) == 0 ? random_below(5) : random_word() >> 1);
    BOOST_TEST((times(InvTrunc(unit, m), unit, m) == 1));
    BOOST_TEST((PowerTrunc(shifted, e, m) == slow_power(shifted, e, m)), "exponent " << e);
    BOOST_TEST((times(PowerTrunc(unit, -e, m), slow_power(unit, e, m), m) == 1));
    BOOST_TEST((power(shifted, 3) == shifted * shifted * shifted));
    const zz_pX g = operand(std::min(m, 60L));
    BOOST_TEST((CompTrunc(g, shifted, m) == horner(g, shifted, m)));
    BOOST_TEST((CompTrunc(shifted, g, m) == horner(shifted, g, m)));
    BOOST_TEST((horner(unit << 1, RevertTrunc(unit << 1, m), m) == trunc(poly("[0 1]"), m)));
    const auto index = static_cast<long>(random_below(5 * m));
    BOOST_TEST(SeriesCoeff(g, unit, index) == coeff(g * InvTrunc(unit, index + 1), index));
    if (zz_p::modulus() % 2 == 1) {
      const zz_pX root = SqrtTrunc(sqr(shifted), m);
      BOOST_TEST((times(root, root, m) == times(shifted, shifted, m)));
    }
    if (!roomy) return;
    const zz_pX log = LogTrunc(a, m);
    BOOST_TEST((deg(log) < m && times(diff(log), a, m - 1) == trunc(diff(a), m - 1)));
    BOOST_TEST((ExpTrunc(log, m) == trunc(a, m)));
  };
  sweep(roomy_moduli, 30, 300, [&](long m) { check(m, true); });
  sweep(cramped_moduli, 30, 300, [&](long m) { check(m, false); });

  zz_p::init(998244353);
  BOOST_TEST((ExpTrunc(poly("3x^100"), 200000) == spread(ExpTrunc(poly("3x"), 2000), 100)));
  BOOST_TEST(coeff(LogTrunc(poly("1 + x^1000"), 1000000), 998000) * 998 == -1);
  for (const long n : {47L, 47L * 53, 2053L * 1000003}) {
    zz_p::init(n);
    const long least = n < 10000 ? 47 : 2053;
    BOOST_TEST(coeff(ExpTrunc(poly("x^20"), least), 40) * 2 == 1);
    CHECK_ERROR(domain_error, "small prime factor", ExpTrunc(poly("x^20"), least + 1));
  }
}

// Past the length where a composition stops keeping its spectra.
BOOST_AUTO_TEST_CASE(a_long_composition) {
  zz_p::init(p60);
  const auto m = static_cast<long>(std::min<std::size_t>(rounds(40000), 40000)) + 2;
  const zz_pX h = hard_zz_pX(m) << 1;
  BOOST_TEST((CompTrunc(ExpTrunc(poly("[0 1]"), m), h, m) == ExpTrunc(h, m)));
}

BOOST_AUTO_TEST_CASE(outputs_may_be_inputs) {
  zz_p::init(1009);
  const zz_pX a = poly("[0 1]") + (hard_zz_pX(99) << 2);
  zz_pX x = a;
  ExpTrunc(x, x, 101);
  PowerTrunc(x, x, 2, 101);
  SqrtTrunc(x, x, 101);
  LogTrunc(x, x, 101);
  RevertTrunc(x, x, 101);
  RevertTrunc(x, x, 101);
  TaylorShift(x, x, 5);
  TaylorShift(x, x, zz_p(-5));
  BOOST_TEST(x == a);
  CompTrunc(x, x, x, 101);
  BOOST_TEST(x == horner(a, a, 101));
}

BOOST_AUTO_TEST_CASE(errors_name_the_cause_and_keep_the_output) {
  zz_p::init(77);
  const zz_pX before = poly("[3 1 4]");
  zz_pX x = before;
  CHECK_ERROR(domain_error, "constant term is 3", LogTrunc(x, x, 5));
  CHECK_ERROR(domain_error, "constant term is 3", ExpTrunc(x, x, 5));
  CHECK_ERROR(domain_error, "constant term is 3", RevertTrunc(x, x, 5));
  CHECK_ERROR(domain_error, "small prime factor 7", LogTrunc(x, x - 2, 8));
  CHECK_ERROR(domain_error, "small prime factor 7", ExpTrunc(x, x - 3, 1L << 39));
  BOOST_TEST(ExpTrunc(LogTrunc(x - 2, 7), 7) == x - 2);
  CHECK_ERROR(domain_error, "no square root: the constant term, 3,", SqrtTrunc(x, x, 5));
  CHECK_ERROR(domain_error, "no square root: the lowest term", SqrtTrunc(x, x - 3, 5));
  CHECK_ERROR(domain_error, "constant term, 7, is not a unit", SqrtTrunc(x, x + 4, 5));
  CHECK_ERROR(domain_error, "constant term, 7, is not a unit", PowerTrunc(x, x + 4, -1, 5));
  CHECK_ERROR(domain_error, "constant term, 0, is not a unit", SeriesCoeff(x, zz_pX(), 5));
  CHECK_ERROR(domain_error, "linear term, 11,", RevertTrunc(x, poly("[0 11 1]"), 5));
  CHECK_ERROR(invalid_argument, "negative", SeriesCoeff(x, x, -1));
  CHECK_ERROR(length_error, "negative", CompTrunc(x, x, x, -1));
  BOOST_TEST(x == before);
  for (const zz_pX& empty : {LogTrunc(x, 0), ExpTrunc(x, 0), SqrtTrunc(x, 0), RevertTrunc(x, 0),
                             PowerTrunc(x, 0, 0), CompTrunc(x, x, 0), TaylorShift(zz_pX(), 1)}) {
    BOOST_TEST(empty == 0);
  }
  zz_p::init(4);
  CHECK_ERROR(domain_error, "small prime factor 2", SqrtTrunc(poly("[1 2 1]"), 5));
  CHECK_ERROR(invalid_argument, "not a residue", TaylorShift(before, 1));
  zz_p::init(2);
  CHECK_ERROR(domain_error, "no square root", SqrtTrunc(poly("[1 0 1 1]"), 5));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace kronpoly::test
