#include "zx/residue_system.h"

#include <atomic>
#include <memory>
#include <vector>

#include "kronecker/signed_limbs.h"
#include "ntt/basis.h"

namespace kronpoly::core {
namespace {

/// The object in `slot`, which make() gives on first use. Of two threads that race, one wins.
template <class Object, class Make>
const Object& built_once(std::atomic<const Object*>& slot, Make make) {
  const Object* known = slot.load(std::memory_order_acquire);
  if (known != nullptr) return *known;
  std::unique_ptr<const Object> made = make();
  return slot.compare_exchange_strong(known, made.get()) ? *made.release() : *known;
}

SystemPrime describe_prime(Word p) {
  // p = 1 + e with e^3 = 0 modulo 2^64.
  const Word e = p - 1;
  SystemPrime prime{Modulus(p), 1 - e + e * e, low_word((Wide{1} << 100) / p), {}};
  const Word radix = prime.modulus.reduce(Word{1} << system_digit_bits);
  Word weight = 1;
  for (Word& entry : prime.weights) entry = weight = prime.modulus.mul(weight, radix);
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
      : scales(size), digits((size + 1) * ceil_div(size * system_prime_bits, system_digit_bits)) {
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
      set_column(i, cofactor);
    }
    negate_limbs(product);
    set_column(size, product);
    system = {size, primes.data(), scales.data(), digits.data()};
  }

  void set_column(size_t column, View limbs) {
    for (size_t at = column, bit = 0; at < digits.size(); at += scales.size() + 1) {
      read_limbs({&digits[at], 1}, limbs.data(), bit);
      digits[at] &= low_mask(system_digit_bits);
      bit += system_digit_bits;
    }
  }

  std::vector<Multiplier> scales;
  std::vector<Word> digits;
  ResidueSystem system{};
};

}  // namespace

const ResidueSystem& residue_system(size_t size) {
  static std::atomic<const SystemTables*> slots[most_system_primes];
  return built_once(slots[size - 1], [size] { return std::make_unique<SystemTables>(size); })
      .system;
}

const Basis& system_basis(InstructionSet instruction_set, size_t prime) {
  static std::atomic<const Basis*> slots[3][most_system_primes];
  return built_once(slots[static_cast<size_t>(instruction_set)][prime], [=] {
    const auto moduli = {system_primes()[prime].modulus.value()};
    return std::make_unique<Basis>(ntt_kernels(instruction_set), moduli);
  });
}

}  // namespace kronpoly::core
