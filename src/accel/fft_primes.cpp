#include "accel/fft_primes.h"

#include <NTL/FFT.h>
#include <NTL/mat_ZZ_p.h>

#include <atomic>

namespace kronpoly::accel {

bool primes_exceed(long bound, bool find_more) {
  static std::atomic<long> known_bits;
  if (known_bits > bound) return true;
  NTL::ZZ product(1);
  for (long i = 0; NumBits(product) <= bound; ++i) {
    if (!find_more && i >= NTL::FFTTables.length()) return false;
    NTL::UseFFTPrime(i);
    product *= NTL::GetFFTPrime(i);
  }
  known_bits = NumBits(product);
  return true;
}

bool has_transform_primes() {
  return NTL::ZZ_pInfo->FFTInfo.built() ||
         primes_exceed(2 * NumBits(NTL::ZZ_p::modulus()) + NTL_FFTMaxRoot + NTL_FFTFudge, false);
}

void find_transform_primes() {
  if (!has_transform_primes()) NTL::ZZ_p::install();
}

void find_matrix_primes(long rows, long columns) {
  constexpr long least_side = 16;
  if (rows < least_side || columns < least_side || NTL::ZZ_pInfo->MatPrime_crt_helper_info.built())
    return;
  NTL::mat_ZZ_p least(NTL::INIT_SIZE, least_side, least_side);
  NTL::mat_ZZ_p_opaque().move(least);
}

}  // namespace kronpoly::accel
