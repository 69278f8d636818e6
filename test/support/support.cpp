#include "support/support.h"

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cstdlib>
#include <iostream>
#include <random>

namespace kronpoly::test {
namespace {

__extension__ using Wide = unsigned __int128;

template <class Value>
class Restore {
 public:
  Restore(void (*set)(Value), Value value) : set_(set), value_(value) {}
  ~Restore() { set_(value_); }
  Restore(const Restore&) = delete;
  Restore& operator=(const Restore&) = delete;

 private:
  void (*set_)(Value);
  Value value_;
};

}  // namespace

Word seed() {
  static const Word value = [] {
    const char* text = std::getenv("KRONPOLY_TEST_SEED");
    const Word chosen = text == nullptr ? 1 : std::stoull(text);
    std::cout << "KRONPOLY_TEST_SEED=" << chosen << std::endl;
    return chosen;
  }();
  return value;
}

Word random_word() {
  static thread_local std::mt19937_64 generator(seed());
  return generator();
}

Word random_below(Word bound) { return static_cast<Word>(Wide{random_word()} * bound >> 64); }

std::size_t random_between(std::size_t least, std::size_t most) {
  return least + random_below(most - least + 1);
}

std::size_t rounds(std::size_t usual) {
  const char* text = std::getenv("KRONPOLY_TEST_EFFORT");
  const double effort = text == nullptr ? 1 : std::stod(text);
  return std::max<std::size_t>(1, static_cast<std::size_t>(static_cast<double>(usual) * effort));
}

Word random_modulus(unsigned bits) { return (random_word() | Word{1} << 63) >> (64 - bits); }

std::vector<Word> edge_moduli() {
  std::vector<Word> moduli = {2, ~Word{0}, ~Word{0} - 58};
  for (unsigned k = 2; k < 64; ++k) {
    const Word power = Word{1} << k;
    moduli.insert(moduli.end(), {power - 1, power, power + 1});
  }
  return moduli;
}

Poly random_poly(std::size_t length, Word n) {
  Poly f(length);
  for (Word& c : f) c = random_below(n);
  return f;
}

Poly hard_poly(std::size_t length, Word n) {
  const Poly extremes = {n - 1, n / 2, (n / 2 + 1) % n, 0, 1};
  const Word kind = random_below(8);
  Poly f = random_poly(length, n);
  for (Word& c : f) {
    if (kind < 3) c = extremes[kind];
    if (kind == 3) c = extremes[random_below(extremes.size())];
    if (kind == 4 && random_below(8) != 0) c = 0;
  }
  return f;
}

Poly schoolbook(const Poly& f, const Poly& g, Word n) {
  if (f.empty() || g.empty()) return {};
  Poly h(f.size() + g.size() - 1);
  for (std::size_t k = 0; k < h.size(); ++k) {
    Wide low = 0;
    Wide high = 0;
    for (std::size_t i = k < g.size() ? 0 : k - g.size() + 1; i <= k && i < f.size(); ++i) {
      const Wide term = Wide{f[i]} * g[k - i];
      low += static_cast<Word>(term);
      high += term >> 64;
    }
    h[k] = static_cast<Word>((((high % n) << 64) % n + low) % n);
  }
  return h;
}

void for_each_instruction_set(const std::function<void()>& body) {
  using arrays::InstructionSet;
  const Restore restore(arrays::cap_instruction_set, arrays::instruction_set());
  for (const auto cap : {InstructionSet::portable, InstructionSet::avx2, InstructionSet::avx512,
                         InstructionSet::neon}) {
    arrays::cap_instruction_set(cap);
    if (arrays::instruction_set() != cap) continue;
    BOOST_TEST_CONTEXT("instruction set " << arrays::name(cap)) { body(); }
  }
}

void with_method(arrays::Method method, const std::function<void()>& body) {
  const Restore restore(arrays::set_method, arrays::method());
  arrays::set_method(method);
  BOOST_TEST_CONTEXT("method " << arrays::name(method)) { body(); }
}

}  // namespace kronpoly::test
