#include <mutex>
#include <vector>

#include "classes/face.h"

namespace kronpoly {
namespace {

using detail::Word;

// NTL's limits, in its default 64-bit build.
constexpr unsigned fft_prime_bits = 60;
constexpr long fft_prime_count = 20000;
constexpr long max_root = 25;

/// NTL's FFT primes: those of 60 bits, by falling power of two in p - 1, and then by falling size.
class FftPrimes {
 public:
  Word at(std::size_t index) {
    const std::lock_guard lock(mutex_);
    while (primes_.size() <= index) {
      if (core::is_prime(candidate())) primes_.push_back(candidate());
      advance();
    }
    return primes_[index];
  }

 private:
  static constexpr Word greatest_odd_part(unsigned twos) {
    return core::low_mask(fft_prime_bits - twos);
  }

  [[nodiscard]] Word candidate() const { return (odd_part_ << twos_) + 1; }

  void advance() {
    odd_part_ -= 2;
    if (core::bit_length(candidate()) < fft_prime_bits) odd_part_ = greatest_odd_part(--twos_);
  }

  std::mutex mutex_;
  std::vector<Word> primes_;
  unsigned twos_ = fft_prime_bits - 2;
  Word odd_part_ = greatest_odd_part(twos_);
};

Word fft_prime(long index) {
  if (index < 0 || index >= fft_prime_count)
    detail::fail_index("zz_p::FFTInit", index, fft_prime_count);
  static FftPrimes primes;
  return primes.at(static_cast<std::size_t>(index));
}

Word odd_prime(long p) {
  if (p == 2 || !detail::is_prime(p)) {
    core::fail<std::invalid_argument>("zz_p::UserFFTInit",
                                      std::to_string(p) + " is not an odd prime");
  }
  return static_cast<Word>(p);
}

}  // namespace

__thread detail::PreparedModulus detail::current_modulus __attribute__((tls_model("initial-exec")));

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
