#include <atomic>

#include "classes/call.h"

namespace kronpoly {
namespace {

using detail::Word;

// NTL's limits, in its default 64-bit build.
constexpr unsigned fft_prime_bits = 60;
constexpr long fft_prime_count = 20000;
constexpr long max_root = 25;

/// NTL's FFT primes are those of 60 bits, by falling power of two in p - 1, and then by falling
/// size.
Word next_fft_prime(Word p) {
  do {
    const Word step = Word{2} << __builtin_ctzll(p - 1);
    const bool same_power = core::bit_length(p - step) == fft_prime_bits;
    p = same_power ? p - step : (Word{1} << fft_prime_bits) - step / 4 + 1;
  } while (!core::is_prime(p));
  return p;
}

Word fft_prime(long index) {
  if (index < 0 || index >= fft_prime_count)
    detail::fail_index("zz_p::FFTInit", index, fft_prime_count);
  // Zero until known. With no lock and no destructor, it outlives both a fork and `main`.
  static std::atomic<Word> primes[fft_prime_count];
  constexpr Word before_first = (Word{3} << (fft_prime_bits - 2)) + 1;
  long known = index;
  while (known >= 0 && primes[known] == 0) --known;
  Word p = known < 0 ? before_first : primes[known].load();
  while (known < index) primes[++known] = p = next_fft_prime(p);
  return p;
}

Word odd_prime(long p) {
  if (p == 2 || !detail::is_prime(p)) {
    core::fail<std::invalid_argument>("zz_p::UserFFTInit",
                                      std::to_string(p) + " is not an odd prime");
  }
  return static_cast<Word>(p);
}

}  // namespace

__thread detail::PreparedModulus detail::current_modulus;

detail::PreparedModulus detail::prepare_modulus(const char* operation, long p) {
  if (p < 2) {
    core::fail<std::invalid_argument>(operation,
                                      "the modulus " + std::to_string(p) + " is below 2");
  }
  return PreparedModulus(Modulus(static_cast<Word>(p)));
}

zz_pContext::zz_pContext(detail::FftTag /*tag*/, long index)
    : modulus_(core::Modulus(fft_prime(index)), true) {}

zz_pContext::zz_pContext(detail::UserFftTag /*tag*/, long p)
    : modulus_(core::Modulus(odd_prime(p)), true) {}

long CalcMaxRoot(long p) {
  if (p < 2) detail::fail_argument("CalcMaxRoot", "the modulus is below 2");
  return std::min<long>(__builtin_ctzll(static_cast<Word>(p - 1)), max_root);
}

}  // namespace kronpoly
