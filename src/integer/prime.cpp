#include "integer/prime.h"

#include <gmp.h>

#include "arith/scratch.h"
#include "integer/product.h"

namespace kronpoly::core {

bool is_probable_prime(View n) {
  if (n[0] % 2 == 0) return false;
  const auto size = static_cast<mp_size_t>(n.size());
  Scratch scratch;
  const Span minus_one = scratch.take_copy(n);
  --minus_one[0];

  // n - 1 = odd * 2^twos
  const mp_bitcnt_t twos = mpn_scan1(minus_one.data(), 0);
  const Span odd = scratch.take_copy(minus_one.from(twos / 64));
  if (twos % 64 != 0) {
    mpn_rshift(odd.data(), odd.data(), static_cast<mp_size_t>(odd.size()), twos % 64);
  }
  const mp_bitcnt_t odd_bits = 64 * odd.size();

  const Span work = scratch.take(static_cast<size_t>(mpn_sec_powm_itch(1, odd_bits, size)));
  const Span power = scratch.take(n.size());
  const Span square = scratch.take(2 * n.size());
  const Span quotient = scratch.take(n.size() + 1);
  for (const Word base : {2, 3, 5}) {
    mpn_sec_powm(power.data(), &base, 1, odd.data(), odd_bits, n.data(), size, work.data());
    if (power[0] == 1 && normalised(power).size() == 1) continue;
    for (mp_bitcnt_t step = 1; mpn_cmp(power.data(), minus_one.data(), size) != 0; ++step) {
      if (step == twos) return false;
      mul_limbs(square, power, power);
      mpn_tdiv_qr(quotient.data(), power.data(), 0, square.data(), 2 * size, n.data(), size);
    }
  }
  return true;
}

}  // namespace kronpoly::core
