// Running out of memory throws std::bad_alloc, leaves the inputs whole, and the next call works.
// This is a program of its own because it replaces operator new and lowers the process's limits.
#include <gmp.h>
#include <kronpoly/arrays.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <fstream>
#include <iostream>
#include <new>
#include <thread>

#include "operations.h"
#include "require.h"

using namespace kronpoly;
using arrays::InstructionSet;
using arrays::Method;
using test::Operands;
using test::require;

namespace {

/// This thread's allocations so far, and the number of the one that is to fail.
thread_local long allocations = 0;
thread_local long failing_allocation = -1;

void* try_allocate(std::size_t size, std::align_val_t alignment = std::align_val_t{16}) noexcept {
  void* memory = nullptr;
  if (allocations++ == failing_allocation) return nullptr;
  return posix_memalign(&memory, static_cast<std::size_t>(alignment), size) == 0 ? memory : nullptr;
}

void* or_throw(void* memory) { return memory != nullptr ? memory : throw std::bad_alloc(); }

}  // namespace

// clang-format off
void* operator new(std::size_t size) { return or_throw(try_allocate(size)); }
void* operator new(std::size_t size, std::align_val_t to) { return or_throw(try_allocate(size, to)); }
void* operator new(std::size_t size, const std::nothrow_t&) noexcept { return try_allocate(size); }
void* operator new(std::size_t size, std::align_val_t to, const std::nothrow_t&) noexcept {
  return try_allocate(size, to);
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t) noexcept { operator delete(memory); }
void operator delete(void* memory, std::align_val_t) noexcept { operator delete(memory); }
void operator delete(void* memory, std::size_t, std::align_val_t) noexcept { operator delete(memory); }
// clang-format on

namespace {

constexpr long prime = (1L << 60) - 93;

template <class Body>
bool runs_out(const Body& body) {
  try {
    body();
  } catch (const std::bad_alloc&) {
    return true;
  }
  return false;
}

template <class Body>
void for_each_setting(const Body& body) {
  const InstructionSet before = arrays::instruction_set();
  for (const auto cap : {InstructionSet::portable, InstructionSet::avx2, InstructionSet::avx512,
                         InstructionSet::neon}) {
    arrays::cap_instruction_set(cap);
    if (arrays::instruction_set() != cap) continue;
    for (const Method method : {Method::standard, Method::reciprocal, Method::negated,
                                Method::four_point, Method::ntt, Method::automatic}) {
      arrays::set_method(method);
      body(std::string(arrays::name(cap)) + ", " + arrays::name(method));
    }
  }
  arrays::cap_instruction_set(before);
}

/// Lowers the address space to what is in use and `spare` bytes more.
class MemoryCap {
 public:
  explicit MemoryCap(rlim_t spare) {
    rlim_t pages = 0;
    std::ifstream("/proc/self/statm") >> pages;
    getrlimit(RLIMIT_AS, &old_);
    const rlimit cap = {pages * sysconf(_SC_PAGESIZE) + spare, old_.rlim_max};
    setrlimit(RLIMIT_AS, &cap);
  }
  ~MemoryCap() { setrlimit(RLIMIT_AS, &old_); }
  MemoryCap(const MemoryCap&) = delete;
  MemoryCap& operator=(const MemoryCap&) = delete;

 private:
  rlimit old_{};
};

/// Raises the cap step by step until a = a * b fits.
void multiply_under_caps(const std::string& setting) {
  zz_pX a = random_zz_pX(150000);
  const zz_pX b = random_zz_pX(140000);
  const zz_pX a_before = a;
  const zz_pX b_before = b;
  const zz_pX small = random_zz_pX(20);
  const zz_pX small_square = sqr(small);
  long failures = 0;
  for (;; ++failures) {
    const MemoryCap cap((rlim_t{256} << 10) + failures * (rlim_t{3} << 19));
    if (!runs_out([&] { mul(a, a, b); })) break;
    require(a == a_before && b == b_before, setting + ": the inputs are whole");
    require(sqr(small) == small_square, setting + ": a small product");
  }
  const zz_p point = random_zz_p();
  require(failures > 1, setting + ": the cap had an effect");
  require(eval(a, point) == eval(a_before, point) * eval(b, point), setting + ": the product");
}

/// Sanitizers need address space of their own, and other systems have no /proc.
bool caps_work() {
  rlim_t pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  return pages != 0 && pages < rlim_t{1} << 24;
}

/// Each setting gets a process, which has kept no memory from earlier products.
void check_memory_caps() {
  for_each_setting([](const std::string& setting) {
    const pid_t child = fork();
    if (child == 0) {
      multiply_under_caps(setting);
      std::_Exit(0);
    }
    int status = 1;
    require(waitpid(child, &status, 0) == child && status == 0, setting + ": under memory caps");
  });
}

/// The memory of a formula does not grow with its nesting times its degree.
void parse_under_a_cap() {
  for (const auto& [term, depth] : {std::pair("x^1000000+1", 1000), {"(x+1)^20000", 300}}) {
    std::string text;
    for (int i = 0; i < depth; ++i) text += std::string("(") + term + ")+(";
    text += '0' + std::string(depth, ')');
    const zz_pX wanted = parse_zz_pX(term) * depth;
    const MemoryCap cap(rlim_t{32} << 20);
    require(!runs_out([&] { require(parse_zz_pX(text) == wanted, "a nested formula"); }), term);
  }
}

/// Fails one allocation of the operation after another. Each try has a new thread, which has kept
/// no temporaries.
void fail_allocations(const test::Operation& operation, const Operands& operands, bool aliased) {
  std::vector<zz_pX> results;
  bool reached = true;
  for (long index = 0; reached; index += 1 + index / 4) {
    std::thread([&] {
      zz_p::init(prime);
      Operands in = operands;
      zz_pX other = in.f * zz_pX(INIT_MONO, 2 * deg(in.f));
      const zz_pX other_before = other;
      zz_pX& x = aliased ? in.a : other;
      failing_allocation = allocations + index;
      const bool failed = runs_out([&] { operation.run(x, in); });
      reached = allocations > std::exchange(failing_allocation, -1);
      if (failed) {
        require(in.a == operands.a && in.b == operands.b && in.f == operands.f &&
                    (other == other_before || IsZero(other) != 0),
                std::string(operation.name) + ": the objects are whole");
        operation.run(x, in);
      }
      results.push_back(x);
    }).join();
  }
  zz_pX expected;
  operation.run(expected, operands);
  for (const zz_pX& x : results) require(x == expected, operation.name + std::string(": result"));
}

void check_failing_allocations() {
  for (const long degree : {3, 150}) {
    const Operands operands(degree);
    for (const test::Operation& operation : test::operations()) {
      fail_allocations(operation, operands, true);
      fail_allocations(operation, operands, false);
    }
  }
}

/// GMP aborts when its own allocations fail, so word products must not cause any.
void check_gmp_never_allocates() {
  const auto refuse = [](std::size_t) -> void* {
    require(false, std::string("GMP allocates under ") + arrays::name(arrays::method()));
    return nullptr;
  };
  mp_set_memory_functions(refuse, nullptr, nullptr);
  for_each_setting([](const std::string&) {
    for (long length = 100; length < 3000; length += length / 8) {
      const zz_pX a = random_zz_pX(length);
      for (const zz_pX& b : {a + 1, random_zz_pX(2 * length), random_zz_pX(5 * length)}) {
        require(deg(a * b) + deg(sqr(a)) == 3 * deg(a) + deg(b), "the degrees of products");
      }
    }
  });
  mp_set_memory_functions(nullptr, nullptr, nullptr);
}

/// Setting a modulus builds no table, so a program may do it before every product.
void check_new_moduli_allocate_nothing() {
  for (const long length : {3, 100, 3000}) {
    zz_p::init(prime);
    const zz_pX a = to_zz_pX(vec_zz_p(INIT_SIZE, length, zz_p(1)));
    zz_pX x;
    const auto count_allocations = [&](long step) {
      const long before = allocations;
      for (long i = 0; i < 50; ++i) {
        zz_p::init(prime - step * i);
        mul(x, a, a);
        require(x[length - 1] == length, "a product under a new modulus");
      }
      return allocations - before;
    };
    count_allocations(0);
    require(count_allocations(1) == count_allocations(0), "no allocation for a new modulus");
  }
}

}  // namespace

int main() {
  zz_p::init(prime);
  if (caps_work()) {
    check_memory_caps();
    parse_under_a_cap();
  } else {
    std::cout << "The address space cannot be capped here.\n";
  }
  check_failing_allocations();
  check_gmp_never_allocates();
  check_new_moduli_allocate_nothing();
}
