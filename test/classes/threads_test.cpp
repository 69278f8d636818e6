// Many callers at once, each with its own modulus. CI runs this under ThreadSanitizer.
//
// The threads go first, so that they meet every table while it is being built. Then one thread
// repeats their work and must get the same.
#include <kronpoly/arrays.h>

#include <atomic>
#include <functional>
#include <iostream>
#include <thread>

#include "operations.h"
#include "require.h"

using namespace kronpoly;
using test::Operands;
using test::require;

namespace {

using Results = std::vector<zz_pX>;

constexpr long caller_count = 6;

/// `work(i)` gives the same in thread i, among the others, as it does alone.
void check_callers(const std::string& name, const std::function<Results(long)>& work) {
  std::atomic<long> waiting{caller_count};
  std::vector<Results> results(caller_count);
  std::vector<std::thread> callers;
  for (long i = 0; i < caller_count; ++i) {
    callers.emplace_back([&, i] {
      --waiting;
      while (waiting != 0) std::this_thread::yield();
      results[i] = work(i);
    });
  }
  for (std::thread& caller : callers) caller.join();
  for (long i = 0; i < caller_count; ++i) {
    require(results[i] == work(i), name + ", caller " + std::to_string(i));
  }
  std::cout << name << ": " << caller_count << " callers agree\n";
}

zz_pContext context_of(long caller) {
  if (caller % 3 == 0) return {INIT_FFT, 40 + caller};
  return zz_pContext(NextPrime(1L << (12 * caller + 1)));
}

Results growing_products(long caller) {
  const zz_pPush push(context_of(caller));
  SetSeed(caller);
  Results results;
  for (long length = 1 + caller; length < 30000; length *= 2) {
    const zz_pX a = random_zz_pX(length);
    const zz_pX b = random_zz_pX(length);
    results.push_back(a * b);
    const zz_p point = random_zz_p();
    require(eval(results.back(), point) == eval(a, point) * eval(b, point), "a product's value");
  }
  return results;
}

Results every_operation(long caller) {
  const zz_pPush push(context_of(caller));
  const Operands operands(20 + 15 * caller);
  Results results;
  for (const test::Operation& operation : test::operations()) {
    operation.run(results.emplace_back(), operands);
  }
  return results;
}

void check_shared_objects() {
  const zz_pContext context(1000000007);
  const zz_pPush push(context);
  const Operands in(600);
  const zz_pXModulus F(in.f);
  const zz_pXMultiplier B(in.b, F);
  zz_pXNewArgument H;
  build(H, in.b, F, 20);
  const std::vector<arrays::Word> g(3000, 5);
  const arrays::PreparedOperand prepared(g.data(), g.size(), g.size(), arrays::Modulus(1000000007));

  check_callers("shared objects", [&](long caller) {
    const zz_pPush same(context);
    const zz_pX a = in.a + caller;
    std::vector<arrays::Word> h(2 * g.size() - 1, caller);
    prepared.mul(h.data(), h.data(), g.size());
    return Results{zz_pX(TraceMod(a, F)), MulMod(a, B, F), CompMod(a, H, F),
                   PowerMod(a, 9, zz_pXModulus(F)), zz_pX(static_cast<long>(h[g.size()]))};
  });
}

void check_changing_settings() {
  std::atomic<bool> done{false};
  std::thread changer([&] {
    for (int i = 0; !done; ++i) {
      arrays::cap_instruction_set(static_cast<arrays::InstructionSet>(i / 2 % 4));
      arrays::set_method(i % 2 == 0 ? arrays::Method::ntt : arrays::Method::kronecker);
      arrays::set_thread_count(1 + i % 4);
      std::this_thread::sleep_for(std::chrono::microseconds(50));
    }
  });
  check_callers("products while the settings change", growing_products);
  check_callers("operations while the settings change", every_operation);
  done = true;
  changer.join();
}

}  // namespace

int main() {
  check_callers("growing products", growing_products);
  check_callers("every operation", every_operation);
  check_shared_objects();
  arrays::set_thread_count(3);
  check_callers("products with workers of their own", growing_products);
  check_changing_settings();

  zz_p::init(5);
  std::thread([] {
    zz_pContext inherited;
    inherited.save();
    require(inherited.null(), "a new thread has no modulus");
    zz_p::init(7);
  }).join();
  require(zz_p::modulus() == 5, "another thread's modulus is its own");
}
