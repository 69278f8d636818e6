#include "host/workloads.h"

#include <gmp.h>
#include <kronpoly/kronecker.h>
#include <kronpoly/zz_pXSeries.h>
#include <kronpoly/zz_pXText.h>

#include "classes/operations.h"

namespace kronpoly::test {
namespace {

using arrays::Method;
using arrays::Word;
using kronecker::Variant;
using std::size_t;
using std::to_string;
using Gmp = Workload::Gmp;

void for_each_modulus(std::initializer_list<long> moduli, const std::function<void()>& body) {
  SetSeed(1);
  for (const long p : moduli) {
    zz_p::init(p);
    body();
  }
}

arrays::Modulus modulus() { return arrays::Modulus(static_cast<Word>(zz_p::modulus())); }

std::string modulo() { return " modulo " + to_string(zz_p::modulus()); }

std::vector<Word> random_words(size_t count) {
  std::vector<Word> words(count);
  for (Word& word : words) word = static_cast<Word>(rep(random_zz_p()));
  return words;
}

void record(Caller& caller, const zz_pX& x) {
  caller.record(static_cast<Word>(rep(eval(x, zz_p(3)))));
}

void record(Caller& caller, const std::vector<Word>& words, size_t count) {
  Word sum = 0;
  for (const Word *word = words.data(), *end = word + count; word != end; ++word) {
    sum = 3 * sum + *word;
  }
  caller.record(sum);
}

void call_operations(Caller& caller, long degree) {
  const Operands operands(degree);
  for (const Operation& operation : operations()) {
    zz_pX x;
    caller.call(operation.name + (" at degree " + to_string(degree)) + modulo(),
                [&] { operation.run(x, operands); });
    record(caller, x);
  }
}

const Workload classes("the classes", Gmp::idle, [](Caller& caller) {
  for_each_modulus({1009, 998244353, (1L << 49) - 81, p60}, [&] {
    for (const long degree : {6, 100}) call_operations(caller, degree);
  });
  for_each_modulus({p60}, [&] { call_operations(caller, 300); });
});

const Workload recursions("long recursions", Gmp::idle, [](Caller& caller) {
  for_each_modulus({998244353}, [&] {
    const Operands in(6000);
    zz_pX x;
    zz_pX y;
    zz_pX z;
    const auto call = [&](const char* name, const Caller::Call& body) {
      caller.call(name, body);
      record(caller, x);
    };
    call("XGCD", [&] { XGCD(y, x, z, in.a, in.b); });
    call("interpolate", [&] { interpolate(x, in.points, in.a.rep); });
    call("InvTrunc", [&] { InvTrunc(x, in.a, 50000); });
    call("ExpTrunc", [&] { ExpTrunc(x, in.a << 1, 20000); });
    call("RevertTrunc", [&] { RevertTrunc(x, in.a << 1, 2000); });
    call("CompTrunc", [&] { CompTrunc(x, in.a, in.b << 1, 2000); });
    const std::string nested =
        std::string(5000, '(') + format_zz_pX(in.a) + std::string(5000, ')') + "^2";
    call("parse_zz_pX", [&] { x = parse_zz_pX(nested); });
  });
});

void call_products(Caller& caller, size_t longest) {
  const arrays::Modulus n = modulus();
  const std::vector<Word> words = random_words(longest + 1);
  const Word* const f = words.data();
  const Word* const g = f + 1;
  std::vector<Word> h(2 * longest);
  for (size_t length = longest; length > 0; length = length * 3 / (length > 3000 ? 11 : 5)) {
    const auto call = [&](const char* name, const Caller::Call& body) {
      const std::string method = arrays::name(arrays::method());
      caller.call(name + (" of length " + to_string(length)) + " by " + method + modulo(), body);
      record(caller, h, length);
    };
    const size_t half = length / 2;
    call("mul", [&] { arrays::mul(h.data(), f, length, g, length, n); });
    call("lopsided mul", [&] { arrays::mul(h.data(), f, length, g, length / 7 + 1, n); });
    call("sqr", [&] { arrays::sqr(h.data(), g, length, n); });
    call("mul_low", [&] { arrays::mul_low(h.data(), length, f, length, g, length, n); });
    call("mul_middle", [&] { arrays::mul_middle(h.data(), half, half, f, length, g, half, n); });
    call("prepared mul",
         [&] { arrays::PreparedOperand(g, length, length, n).mul(h.data(), f, length); });
  }
}

const Workload products("products", Gmp::idle, [](Caller& caller) {
  for_each_modulus({2, 13, 65521, 1000003, 998244353, (1L << 48) - 59, p60},
                   [&] { call_products(caller, 30000); });
});

const Workload methods("forced methods", Gmp::busy, [](Caller& caller) {
  for (const Method method : {Method::standard, Method::reciprocal, Method::negated,
                              Method::four_point, Method::basecase, Method::ntt}) {
    arrays::set_method(method);
    for_each_modulus({13, p60}, [&] { call_products(caller, 2000); });
  }
  arrays::set_method(Method::automatic);
});

void call_two_variables(Caller& caller, size_t degree, size_t length) {
  const arrays::Modulus n = modulus();
  std::vector<Word> words = random_words(degree * length + 1);
  words[degree] = 1;
  const Word* const f = words.data();
  std::vector<Word> h(4 * degree * length);
  const kronecker::Shape shape{degree, length};
  for (const Variant variant : {Variant::automatic, Variant::four_point, Variant::cube_roots}) {
    const std::string size = name(variant) + (", degree " + to_string(degree)) + modulo();
    caller.call("mul_bivariate by " + size,
                [&] { kronecker::mul_bivariate(h.data(), f, shape, f + 1, shape, n, variant); });
    record(caller, h, h.size());
    caller.call("mul_extension by " + size, [&] {
      const kronecker::Extension ring(f, degree + 1, n);
      kronecker::mul_extension(h.data(), f, length, f + 1, length, ring, variant);
    });
    record(caller, h, h.size());
  }
}

const Workload two_variables("products in two variables", Gmp::idle, [](Caller& caller) {
  for_each_modulus({13, 998244353, p60}, [&] {
    for (const size_t degree : {2, 9, 70}) {
      for (const size_t length : {3, 100}) call_two_variables(caller, degree, length);
    }
  });
});

void call_integers(Caller& caller, mp_bitcnt_t bits, size_t length, Variant variant) {
  std::vector<std::remove_extent_t<mpz_t>> all(3 * length);
  for (auto& integer : all) {
    mpz_init(&integer);
    mpz_setbit(&integer, bits);
    mpz_tdiv_q_ui(&integer, &integer, 1 + RandomWord() % 100);
    if (RandomWord() % 2 == 0) mpz_neg(&integer, &integer);
  }
  auto* const f = reinterpret_cast<mpz_t*>(all.data());
  caller.call("mul_integer of " + to_string(bits) + " bits, length " + to_string(length),
              [&] { kronecker::mul_integer(f + length + 1, f, length, f + 1, length, variant); });
  for (auto& integer : all) {
    caller.record(mpz_fdiv_ui(&integer, p60));
    mpz_clear(&integer);
  }
}

const Workload integers("products over Z", Gmp::busy, [](Caller& caller) {
  SetSeed(1);
  for (const mp_bitcnt_t bits : {20, 200, 3000, 50000}) {
    for (const size_t length : {1, 5, 60, 600}) {
      if (bits * length > 2000000) continue;
      call_integers(caller, bits, length, Variant::automatic);
      call_integers(caller, bits, length, Variant::four_point);
    }
  }
});

}  // namespace
}  // namespace kronpoly::test
