#include "ntl/model/primes.h"

#include <NTL/FFT.h>
#include <NTL/mat_ZZ_p.h>

#include <atomic>

namespace kronpoly::interop::model {
namespace {

/// Whether NTL's primes exceed `bound` bits, after more have been found if `find_more`.
bool primes_exceed(long bound, bool find_more) {
  static std::atomic<long> known_bits;
  if (known_bits > bound) return true;
  ZZ product(1);
  for (long i = 0; NumBits(product) <= bound; ++i) {
    if (!find_more && i >= NTL::FFTTables.length()) return false;
    NTL::UseFFTPrime(i);
    product *= NTL::GetFFTPrime(i);
  }
  known_bits = NumBits(product);
  return true;
}

}  // namespace

bool Search::has_primes() const {
  if (bits_ != 0) return primes_exceed(bits_, false);
  return NTL::ZZ_pInfo->FFTInfo.built() ||
         primes_exceed(2 * NumBits(ZZ_p::modulus()) + NTL_FFTMaxRoot + NTL_FFTFudge, false);
}

void Search::find_primes() const {
  if (transforms_ == Transforms::surely && !has_primes()) {
    writing([&] { bits_ != 0 ? void(primes_exceed(bits_, true)) : ZZ_p::install(); });
  }
  if (least_side_ < least_multimodular_side || NTL::ZZ_pInfo->MatPrime_crt_helper_info.built()) {
    return;
  }
  writing([] {
    NTL::mat_ZZ_p least(NTL::INIT_SIZE, least_multimodular_side, least_multimodular_side);
    NTL::mat_ZZ_p_opaque().move(least);
  });
}

}  // namespace kronpoly::interop::model
