#include "rings.h"

#include <NTL/lzz_p.h>

#include <charconv>
#include <stdexcept>

namespace kronpoly::bench {
namespace {

constexpr Word fft_prime_30 = 998244353;
constexpr Word fft_prime_50 = (Word{63} << 44) + 1;

Word ntl_fft_prime() { return static_cast<Word>(NTL::zz_pContext(NTL::INIT_FFT, 0).modulus()); }

bool is_prime(Word n) { return NTL::ProbPrime(static_cast<long>(n)) != 0; }

/// The greatest number of `bits` bits that is `wanted`.
template <class Predicate>
Word greatest(Word bits, Predicate wanted) {
  if (bits >= 2 && bits <= NTL_SP_NBITS) {
    for (Word n = (Word{1} << bits) - 1; n >> (bits - 1) != 0; --n) {
      if (wanted(n)) return n;
    }
  }
  return 0;
}

Word value_of(const std::string& label) {
  if (label == "f30") return fft_prime_30;
  if (label == "f50") return fft_prime_50;
  if (label == "f60") return ntl_fft_prime();
  const char kind = label.empty() ? ' ' : label[0];
  if (kind >= '0' && kind <= '9') return greatest(parse_number(label), is_prime);
  if (kind != 'n' && kind != 'c' && kind != 'e') return 0;
  const Word number = parse_number(label.substr(1));
  if (kind == 'n') return number;
  if (kind == 'e') return greatest(number, [](Word n) { return n % 2 == 0; });
  return greatest(number, [](Word n) { return n % 2 == 1 && !is_prime(n); });
}

}  // namespace

Word parse_number(const std::string& text) {
  Word number = 0;
  const char* end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, number);
  if (error != std::errc{} || stop != end)
    throw std::invalid_argument("'" + text + "' is no number");
  return number;
}

Ring parse_ring(const std::string& label) {
  if (label == "none") return {label};
  const Word n = value_of(label);
  if (n < 2 || n >= NTL_SP_BOUND) {
    throw std::invalid_argument("'" + label + "' names no modulus of 2 to " +
                                std::to_string(NTL_SP_NBITS) + " bits");
  }
  const auto bits = static_cast<unsigned>(NTL::NumBits(static_cast<long>(n)));
  return {label, n, bits, is_prime(n), label[0] == 'f'};
}

void set_ntl_modulus(const Ring& ring) {
  if (ring.n == 0) return;
  if (!ring.is_fft_prime) return NTL::zz_p::init(static_cast<long>(ring.n));
  if (ring.n == ntl_fft_prime()) return NTL::zz_p::FFTInit(0);
  NTL::zz_p::UserFFTInit(static_cast<long>(ring.n));
}

}  // namespace kronpoly::bench
