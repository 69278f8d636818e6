// Every kind of word product against schoolbook, by every method on every instruction set.
#include <fuzzer/FuzzedDataProvider.h>
#include <kronpoly/arrays.h>

#include <random>
#include <vector>

#include "../classes/require.h"

namespace {

using namespace kronpoly::arrays;
using kronpoly::test::require;
using std::size_t;
using Poly = std::vector<Word>;

__extension__ using Wide = unsigned __int128;

Word take_modulus(FuzzedDataProvider& input) {
  const unsigned shift = input.ConsumeIntegralInRange(0U, 62U);
  const Word any = input.ConsumeIntegral<Word>();
  const Word near_power = (~Word{0} >> shift) + any % 8 - 4;
  const Word fft_prime = input.PickValueInArray<Word>(
      {257, 12289, 998244353, 0x3f00000000001, 0xc40000000000001, 0xffffffff00000001});
  return std::max<Word>(2, input.PickValueInArray({any >> shift, near_power, fft_prime}));
}

size_t take_length(FuzzedDataProvider& input) {
  const auto most = input.PickValueInArray<size_t>({8, 8, 40, 40, 150, 150, 600, 2500});
  return input.ConsumeIntegralInRange<size_t>(0, most);
}

/// Random, extreme, or a mixture, with a few coefficients straight from the input.
Poly take_poly(FuzzedDataProvider& input, size_t length, Word n) {
  std::mt19937_64 random(input.ConsumeIntegral<std::uint8_t>());
  const Word kind = input.ConsumeIntegralInRange(0, 7);
  Poly f(length);
  for (Word& c : f) {
    const Word choices[] = {n - 1, random() % n, n / 2, (n / 2 + 1) % n, 0, n - 1 - random() % 2};
    c = choices[kind < 6 ? kind : random() % 6];
  }
  for (int count = input.ConsumeIntegralInRange(0, 7); count > 0 && length > 0; --count) {
    const Word value = input.ConsumeIntegral<Word>() % n;
    f[input.ConsumeIntegralInRange<size_t>(0, length - 1)] = value;
  }
  return f;
}

[[clang::no_sanitize("coverage", "address", "undefined")]] Word coefficient(
    const Word* f, size_t f_length, const Word* g, size_t g_length, size_t k, Word n) {
  Wide low = 0;
  Wide high = 0;
  for (size_t i = k < g_length ? 0 : k - g_length + 1; i <= k && i < f_length; ++i) {
    const Wide term = Wide{f[i]} * g[k - i];
    low += static_cast<Word>(term);
    high += term >> 64;
  }
  return static_cast<Word>(((high % n << 64) % n + low) % n);
}

enum class Kind { whole, square, prepared, low, middle, kMaxValue = middle };

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  FuzzedDataProvider input(data, size);
  const Modulus modulus(take_modulus(input));
  const auto kind = input.ConsumeEnum<Kind>();
  const bool in_place = input.ConsumeBool();
  const size_t f_length = take_length(input);
  const size_t g_length =
      kind == Kind::square || input.ConsumeBool() ? f_length : take_length(input);
  const size_t length = f_length == 0 || g_length == 0 ? 0 : f_length + g_length - 1;
  const size_t first =
      kind == Kind::middle ? input.ConsumeIntegralInRange<size_t>(0, length + 2) : 0;
  const size_t count =
      kind < Kind::low ? length : input.ConsumeIntegralInRange<size_t>(0, length + 2);
  const size_t planned_length = input.ConsumeBool() ? take_length(input) : f_length;
  const Poly f = take_poly(input, f_length, modulus.value());
  const Poly g = kind == Kind::square ? f : take_poly(input, g_length, modulus.value());

  Poly expected(count);
  for (size_t i = 0; i < count; ++i) {
    expected[i] = coefficient(f.data(), f_length, g.data(), g_length, first + i, modulus.value());
  }

  const auto product = [&] {
    Poly h(in_place ? std::max(count, f_length) : count, ~Word{0});
    if (in_place) std::copy(f.begin(), f.end(), h.begin());
    const Word* const a = in_place ? h.data() : f.data();
    if (kind == Kind::whole) mul(h.data(), a, f_length, g.data(), g_length, modulus);
    if (kind == Kind::square) sqr(h.data(), a, f_length, modulus);
    if (kind == Kind::low) mul_low(h.data(), count, a, f_length, g.data(), g_length, modulus);
    if (kind == Kind::middle) {
      mul_middle(h.data(), first, count, a, f_length, g.data(), g_length, modulus);
    }
    if (kind == Kind::prepared) {
      PreparedOperand(g.data(), g_length, planned_length, modulus).mul(h.data(), a, f_length);
    }
    h.resize(count);
    return h;
  };

  for (const auto cap : {InstructionSet::portable, InstructionSet::avx2, InstructionSet::avx512,
                         InstructionSet::neon}) {
    cap_instruction_set(cap);
    if (instruction_set() != cap) continue;
    for (const Method method :
         {Method::automatic, Method::kronecker, Method::standard, Method::reciprocal,
          Method::negated, Method::four_point, Method::basecase, Method::ntt}) {
      set_method(method);
      require(product() == expected, std::string(name(method)) + " on " + name(cap) + " modulo " +
                                         std::to_string(modulus.value()) + ", lengths " +
                                         std::to_string(f_length) + " and " +
                                         std::to_string(g_length));
    }
  }
  return 0;
}
