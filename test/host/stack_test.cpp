// The stack that a call may need, as doc/interface.md states it.
#include <gmp.h>
#include <kronpoly/kronecker.h>
#include <pthread.h>

#include <algorithm>
#include <vector>

#include "classes/operations.h"
#include "host/cases.h"

namespace kronpoly::test {
namespace {

using arrays::Method;
using arrays::Word;

// A thread of 32 KB also holds the C library's own data and its caller's frames.
constexpr std::size_t own_limit = 26 << 10;
constexpr std::size_t limit_with_gmp = 128 << 10;

/// Runs a body on a painted stack, and sees how far each of its calls wore the paint off.
class Gauge {
 public:
  static void run(std::size_t limit, const std::function<void(Gauge&)>& body) {
    if (sanitized) skip("a sanitizer's frames are larger");
    Gauge gauge(limit, body);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstack(&attributes, stack, sizeof stack);
    const auto main = [](void* self) -> void* {
      static_cast<Gauge*>(self)->body_(*static_cast<Gauge*>(self));
      return nullptr;
    };
    pthread_t thread{};
    require(pthread_create(&thread, &attributes, main, &gauge) == 0, "a thread on our stack");
    pthread_join(thread, nullptr);
    std::cout << "deepest: " << gauge.deepest_ << " bytes\n";
    require(gauge.deepest_ <= limit, "every call within the limit");
  }

  void measure(const std::string& name, const std::function<void()>& call) {
    auto* const here = static_cast<Word*>(__builtin_frame_address(0));
    for (volatile Word* word = here - reach; word != here - own_frame; ++word) *word = paint;
    call();
    const Word* worn = here - reach;
    while (*worn == paint) ++worn;
    const std::size_t depth = static_cast<std::size_t>(here - worn) * sizeof(Word);
    if (depth > limit_) {
      std::cout << name << " modulo " << zz_p::modulus() << " on "
                << arrays::name(arrays::instruction_set()) << ": " << depth << " bytes\n";
    }
    deepest_ = std::max(deepest_, depth);
  }

 private:
  static constexpr Word paint = 0x5aa5c33c0ff09669;
  static constexpr std::size_t reach = limit_with_gmp / sizeof(Word) + 512;
  static constexpr std::size_t own_frame = 128;
  alignas(1 << 16) static inline Word stack[4 * reach];

  Gauge(std::size_t limit, std::function<void(Gauge&)> body)
      : limit_(limit), body_(std::move(body)) {}

  std::size_t limit_;
  std::function<void(Gauge&)> body_;
  std::size_t deepest_ = 0;
};

void for_each_setting(std::initializer_list<long> moduli, const std::function<void()>& body) {
  on_each_instruction_set([&] {
    for (const long p : moduli) {
      zz_p::init(p);
      body();
    }
  });
}

void measure_products(Gauge& gauge, std::size_t longest) {
  const arrays::Modulus n(static_cast<Word>(zz_p::modulus()));
  std::vector<Word> f(longest + 1);
  for (Word& coefficient : f) coefficient = static_cast<Word>(rep(random_zz_p()));
  std::vector<Word> h(2 * longest);
  const Word* const g = f.data() + 1;
  for (std::size_t length = 1; length <= longest; length += length / 2 + 1) {
    const std::string size =
        " of length " + std::to_string(length) + " by " + arrays::name(arrays::method());
    gauge.measure("products" + size, [&] {
      arrays::mul(h.data(), f.data(), length, g, length, n);
      arrays::mul(h.data(), f.data(), length, g, length / 7 + 1, n);
      arrays::sqr(h.data(), g, length, n);
      arrays::mul_low(h.data(), length, f.data(), length, g, length, n);
      arrays::mul_middle(h.data(), length / 2, length / 2, f.data(), length, g, length / 2, n);
      arrays::PreparedOperand(g, length, length, n).mul(h.data(), f.data(), length);
    });
  }
}

const Case classes("the stack of the classes", [] {
  Gauge::run(own_limit, [](Gauge& gauge) {
    for_each_setting({1009, 998244353, p60}, [&] {
      for (const long degree : {6, 100, 500}) {
        const Operands operands(degree);
        for (const Operation& operation : operations()) {
          zz_pX x;
          gauge.measure(operation.name + (" at degree " + std::to_string(degree)),
                        [&] { operation.run(x, operands); });
        }
      }
    });
  });
});

const Case recursions("the stack of long recursions", [] {
  Gauge::run(own_limit, [](Gauge& gauge) {
    for_each_setting({998244353}, [&] {
      const Operands in(20000);
      zz_pX x;
      zz_pX y;
      zz_pX z;
      gauge.measure("XGCD", [&] { XGCD(x, y, z, in.a, in.b); });
      gauge.measure("interpolate", [&] { interpolate(x, in.points, in.a.rep); });
      gauge.measure("InvTrunc", [&] { InvTrunc(x, in.a, 100000); });
    });
  });
});

const Case products("the stack of products", [] {
  Gauge::run(own_limit, [](Gauge& gauge) {
    for_each_setting({2, 13, 998244353, (1L << 48) - 59, p60},
                     [&] { measure_products(gauge, 50000); });
  });
});

void measure_two_variables(Gauge& gauge, std::size_t degree, std::size_t length) {
  using kronecker::Variant;
  const arrays::Modulus n(static_cast<Word>(zz_p::modulus()));
  const std::vector<Word> f(degree * length + 2, 1);
  std::vector<Word> h(4 * degree * length);
  const kronecker::Shape shape{degree, length};
  for (const Variant variant : {Variant::automatic, Variant::four_point, Variant::cube_roots}) {
    gauge.measure(name(variant) + (" in two variables, degree " + std::to_string(degree)), [&] {
      kronecker::mul_bivariate(h.data(), f.data(), shape, f.data() + 1, shape, n, variant);
      const kronecker::Extension ring(f.data(), degree + 1, n);
      kronecker::mul_extension(h.data(), f.data(), length, f.data() + 1, length, ring, variant);
    });
  }
}

void measure_integers(Gauge& gauge, long bits, std::size_t length, kronecker::Variant variant) {
  std::vector<std::remove_extent_t<mpz_t>> all(3 * length);
  for (auto& integer : all) {
    mpz_init(&integer);
    mpz_setbit(&integer, static_cast<mp_bitcnt_t>(bits));
    mpz_ui_sub(&integer, RandomWord() % 100, &integer);
  }
  auto* const f = reinterpret_cast<mpz_t*>(all.data());
  gauge.measure("integers of " + std::to_string(bits) + " bits, length " + std::to_string(length),
                [&] { kronecker::mul_integer(f + length + 1, f, length, f + 1, length, variant); });
  for (auto& integer : all) mpz_clear(&integer);
}

const Case other_rings("the stack of products over other rings", [] {
  Gauge::run(own_limit, [](Gauge& gauge) {
    for_each_setting({13, p60}, [&] {
      for (const std::size_t degree : {2, 9, 70}) {
        for (const std::size_t length : {3, 200}) measure_two_variables(gauge, degree, length);
      }
    });
  });
});

const Case integers("the stack of products over Z", [] {
  Gauge::run(limit_with_gmp, [](Gauge& gauge) {
    for_each_setting({2}, [&] {
      for (const long bits : {20, 200, 3000, 50000}) {
        for (const std::size_t length : {1, 5, 60}) {
          measure_integers(gauge, bits, length, kronecker::Variant::automatic);
          measure_integers(gauge, bits, length, kronecker::Variant::four_point);
        }
      }
    });
  });
});

const Case methods("the stack of forced methods", [] {
  Gauge::run(limit_with_gmp, [](Gauge& gauge) {
    for (const Method method : {Method::standard, Method::reciprocal, Method::negated,
                                Method::four_point, Method::basecase, Method::ntt}) {
      arrays::set_method(method);
      for_each_setting({13, p60}, [&] { measure_products(gauge, 4000); });
    }
  });
});

}  // namespace
}  // namespace kronpoly::test
