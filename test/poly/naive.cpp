#include "poly/naive.h"

#include <boost/test/unit_test.hpp>
#include <numeric>
#include <utility>

#include "quotient/kernels.h"
#include "tuning/cutoffs.h"

namespace kronpoly::test::naive {
namespace {

using core::Modulus;
using core::SignedWide;
using core::View;
using core::Wide;
using std::size_t;

std::vector<Word> all_moduli() {
  std::vector<Word> moduli = primes;
  moduli.insert(moduli.end(),
                {10, Word{1} << 24, Word{1} << 30, Word{1} << 50, Word{1} << 63, ~Word{0}});
  return moduli;
}

void run(Word n, const std::function<void(const Modulus&)>& body) {
  BOOST_TEST_CONTEXT("modulo " << n) { body(Modulus(n)); }
}

void run_everywhere(const std::vector<Word>& moduli,
                    const std::function<void(const Modulus&)>& body) {
  for_each_instruction_set([&] {
    for (const Word n : moduli) run(n, body);
  });
}

constexpr core::Cutoffs least_cutoffs = {64, 0, 4, 0, 16, 0, 0, 0};
constexpr core::Cutoffs greatest_cutoffs = {
    64, core::most_table_degree, 5000, 5000, 5000, 5000, 256, 256};

/// One row of cut-offs for all moduli, until the end of the scope.
class HeldCutoffs {
 public:
  explicit HeldCutoffs(const core::Cutoffs& cutoffs) : saved_(std::exchange(row_, cutoffs)) {}
  ~HeldCutoffs() { row_ = saved_; }

 private:
  core::Cutoffs& row_ = core::cutoff_table[static_cast<size_t>(arrays::instruction_set())][0];
  core::Cutoffs saved_;
};

}  // namespace

Word add(Word a, Word b, Word n) { return a >= n - b ? a - (n - b) : a + b; }
Word sub(Word a, Word b, Word n) { return a >= b ? a - b : a + (n - b); }
Word mul(Word a, Word b, Word n) { return static_cast<Word>(Wide{a} * b % n); }

Word invert(Word a, Word n) {
  SignedWide cofactor = 1;
  SignedWide other_cofactor = 0;
  for (Word other = n; other != 0; a = std::exchange(other, a % other)) {
    cofactor = std::exchange(other_cofactor, cofactor - other_cofactor * (a / other));
  }
  return static_cast<Word>((cofactor + n) % n);
}

Poly trimmed(View f) {
  Poly result(f.begin(), f.end());
  while (!result.empty() && result.back() == 0) result.pop_back();
  return result;
}

Poly add(const Poly& f, const Poly& g, Word n) {
  Poly result = f;
  result.resize(std::max(f.size(), g.size()));
  for (size_t i = 0; i < g.size(); ++i) result[i] = add(result[i], g[i], n);
  return trimmed(result);
}

Poly sub(const Poly& f, const Poly& g, Word n) { return add(f, mul(g, Poly{n - 1}, n), n); }
Poly mul(const Poly& f, const Poly& g, Word n) { return trimmed(schoolbook(f, g, n)); }
Poly monic(const Poly& f, Word n) { return f.empty() ? f : mul(f, Poly{invert(f.back(), n)}, n); }

Word dot(View a, View b, Word n) {
  Word total = 0;
  for (size_t i = 0; i < a.size() && i < b.size(); ++i) total = add(total, mul(a[i], b[i], n), n);
  return total;
}

Word evaluate(const Poly& f, Word point, Word n) {
  Word value = 0;
  for (size_t i = f.size(); i-- > 0;) value = add(mul(value, point, n), f[i], n);
  return value;
}

Division divide(const Poly& a, const Poly& b, Word n) {
  Poly rest = a;
  Poly quotient(core::excess(a.size() + 1, b.size()));
  const Word inverse = invert(b.back(), n);
  for (size_t i = quotient.size(); i-- > 0;) {
    quotient[i] = mul(rest[i + b.size() - 1], inverse, n);
    for (size_t j = 0; j < b.size(); ++j)
      rest[i + j] = sub(rest[i + j], mul(quotient[i], b[j], n), n);
  }
  return {trimmed(quotient), trimmed(rest)};
}

Poly mul_mod(const Poly& a, const Poly& b, const Poly& f, Word n) {
  return divide(mul(a, b, n), f, n).remainder;
}

Poly power_mod(const Poly& a, Word exponent, const Poly& f, Word n) {
  if (exponent == 0) return {1};
  const Poly root = power_mod(a, exponent / 2, f, n);
  const Poly square = mul_mod(root, root, f, n);
  return exponent % 2 == 0 ? square : mul_mod(square, a, f, n);
}

Poly compose_mod(const Poly& g, const Poly& h, const Poly& f, Word n) {
  Poly value;
  for (size_t i = g.size(); i-- > 0;) value = add(mul_mod(value, h, f, n), Poly{g[i]}, n);
  return value;
}

Poly gcd(Poly a, Poly b, Word n) {
  while (!b.empty()) a = std::exchange(b, divide(a, b, n).remainder);
  return monic(a, n);
}

Poly random_divisor(size_t length, Word n) {
  Poly f = hard_poly(length, n);
  while (std::gcd(f.back(), n) != 1) f.back() = random_below(n);
  return f;
}

void for_each_prime(const std::function<void(const Modulus&)>& body) {
  run_everywhere(primes, body);
}

void for_each_modulus(const std::function<void(const Modulus&)>& body) {
  run_everywhere(all_moduli(), body);
}

void for_some_moduli(size_t count, const std::function<void(const Modulus&)>& body) {
  const std::vector<Word> moduli = all_moduli();
  for_each_instruction_set([&] {
    for (size_t round = rounds(count); round-- > 0;) {
      with_method(arrays::Method::ntt, [&] { run(moduli[random_below(moduli.size())], body); });
      run(moduli[random_below(moduli.size())], body);
    }
    for (size_t round = rounds(count); round-- > 0;) {
      const HeldCutoffs held(round % 2 == 0 ? least_cutoffs : greatest_cutoffs);
      run(moduli[random_below(moduli.size())], body);
    }
  });
}

void expect(const char* what, View found, View wanted) {
  BOOST_REQUIRE_MESSAGE(trimmed(found) == trimmed(wanted),
                        what << " is wrong, at length " << wanted.size());
}

void expect(const char* what, bool holds) { BOOST_REQUIRE_MESSAGE(holds, what << " fails"); }

}  // namespace kronpoly::test::naive
