#include "zx/residue_system.h"

#include <atomic>
#include <cstring>
#include <memory>
#include <vector>

#include "arith/once.h"
#include "kronecker/signed_limbs.h"
#include "ntt/basis.h"

namespace kronpoly::core {
namespace {

Word bits_of_double(double x) {
  Word bits = 0;
  std::memcpy(&bits, &x, sizeof bits);
  return bits;
}

double centred(Word residue, const Modulus& p) {
  return static_cast<double>(
      static_cast<SignedWord>(residue - (residue > p.value() / 2 ? p.value() : 0)));
}

/// 1 / p to the nearest double, whatever the rounding mode: 2^101 / p has 53 bits.
double nearest_reciprocal(Word p) {
  return static_cast<double>(low_word(((Wide{1} << 101) + p / 2) / p)) * 0x1p-101;
}

SystemPrime describe_prime(Word p) {
  // p = 1 + e with e^3 = 0 modulo 2^64.
  const Word e = p - 1;
  SystemPrime prime{Modulus(p), 1 - e + e * e,          low_word((Wide{1} << 100) / p),
                    {},         static_cast<double>(p), nearest_reciprocal(p),
                    {}};
  const Word radix = prime.modulus.reduce(Word{1} << system_digit_bits);
  Word weight = 1;
  for (Word& entry : prime.weights) entry = weight = prime.modulus.mul(weight, radix);
  weight = 1;
  for (Word& entry : prime.real_weights) {
    weight = prime.modulus.mul(weight, Word{1} << real_digit_bits);
    entry = bits_of_double(centred(weight, prime.modulus));
  }
  return prime;
}

const std::vector<SystemPrime>& system_primes() {
  static std::atomic<const std::vector<SystemPrime>*> slot;
  return built_once(slot, [] {
    auto primes = std::make_unique<std::vector<SystemPrime>>();
    for (Word p = (Word{1} << system_prime_bits) + 1; primes->size() < most_system_primes;) {
      p -= Word{1} << system_root_bits;
      if (is_prime(p)) primes->push_back(describe_prime(p));
    }
    return primes;
  });
}

struct SystemTables {
  explicit SystemTables(size_t size)
      : scales(size),
        digits((size + 1) * ceil_div(size * system_prime_bits, system_digit_bits)),
        real_scales(size),
        real_digits((size + 1) * ceil_div(size * system_prime_bits, real_digit_bits)) {
    const std::vector<SystemPrime>& primes = system_primes();
    const auto limbs = static_cast<mp_size_t>(size + 1);
    std::vector<Word> product(size + 1);
    product[0] = 1;
    for (size_t i = 0; i < size; ++i) {
      mpn_mul_1(product.data(), product.data(), limbs, primes[i].modulus.value());
    }
    std::vector<Word> cofactor(size + 1);
    for (size_t i = 0; i < size; ++i) {
      const Modulus& p = primes[i].modulus;
      mpn_divrem_1(cofactor.data(), 0, product.data(), limbs, p.value());
      scales[i] =
          make_multiplier(invert(mpn_mod_1(cofactor.data(), limbs, p.value()), p, "CRT"), p);
      real_scales[i] = centred(scales[i].value, p);
      set_column(i, cofactor);
    }
    negate_limbs(product);
    set_column(size, product);
    system = {size,          primes.data(),      scales.data(),
              digits.data(), real_scales.data(), real_digits.data()};
  }

  void set_column(size_t column, View limbs) {
    for (size_t at = column, bit = 0; at < digits.size(); at += scales.size() + 1) {
      read_limbs({&digits[at], 1}, limbs.data(), bit);
      digits[at] &= low_mask(system_digit_bits);
      bit += system_digit_bits;
    }
    for (size_t at = column, j = 0; at < real_digits.size(); at += scales.size() + 1) {
      real_digits[at] = balanced_digit(limbs.data(), j++);
    }
  }

  std::vector<Multiplier> scales;
  std::vector<Word> digits;
  std::vector<double> real_scales;
  std::vector<Word> real_digits;
  ResidueSystem system{};
};

}  // namespace

Word balanced_digit(const Word* limbs, size_t j) {
  constexpr Word half = Word{1} << (real_digit_bits - 1);
  Word digit = 0;
  read_limbs({&digit, 1}, limbs, j * real_digit_bits);
  digit = ((digit & low_mask(real_digit_bits)) ^ half) - half;
  if (j != 0) digit += bit_at(limbs, j * real_digit_bits - 1);
  return bits_of_double(static_cast<double>(static_cast<SignedWord>(digit)));
}

const ResidueSystem& residue_system(size_t size) {
  static std::atomic<const SystemTables*> slots[most_system_primes];
  return built_once(slots[size - 1], [size] { return std::make_unique<SystemTables>(size); })
      .system;
}

const Basis& system_basis(InstructionSet instruction_set, size_t prime) {
  static std::atomic<const Basis*> slots[3][most_system_primes];
  return built_once(slots[tier(instruction_set)][prime], [=] {
    const auto moduli = {system_primes()[prime].modulus.value()};
    return std::make_unique<Basis>(ntt_kernels(instruction_set), moduli);
  });
}

}  // namespace kronpoly::core
