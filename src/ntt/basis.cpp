#include "ntt/basis.h"

#include "ntt/complex.h"
#include "simd/rounding.h"

namespace kronpoly::core {

Basis::Basis(const NttKernels& fields, View moduli, Word pairing_point)
    : kernels(fields.has_room(*moduli.begin()) ? *fields.roomy : *fields.tight),
      small_bound(Word{1} << fields.prime_bits),
      pairing(pairing_point) {
  // Held here, since within `describe` or `twiddle` a compiler may move their arithmetic past it.
  const RoundToNearest rounding;
  primes.reserve(moduli.size());
  double product = 1;
  for (const Word value : moduli) {
    product *= static_cast<double>(value);
    estimate_scales[primes.size()] = -double{1U << estimate_bits} / product;
    const Modulus p(value);
    Word root = find_two_power_root(p).value();
    // The root or its inverse makes w[1] = pairing.
    if (pairing != 0 && power(root, Word{1} << (__builtin_ctzll(value - 1) - 2), p) != pairing) {
      root = invert(root, p, "NTT");
    }
    for (size_t j = 0; j < primes.size(); ++j) {
      inverses[primes.size()][j] = kernels.twiddle(invert(primes[j].field.p, p, "NTT"), p);
    }
    primes.emplace_back(kernels, p, root, pairing != 0 ? 2 : 1);
    most_depth = std::min(most_depth, primes.back().most_depth);
  }
  for (Prime& prime : primes) {
    const Modulus& p = prime.modulus;
    const Word radix_squared = power(2, 2 * kernels.radix_bits, p);
    Word others = 1;
    for (size_t last = 0; last < primes.size(); ++last) {
      const Prime& other = primes[last];
      if (&other != &prime) others = p.mul(others, p.reduce(other.field.p));
      const Word factor = last == 0 ? 1 : invert(others, p, "NTT");
      prime.add_scales(kernels, factor);
      if (kernels.narrow()) prime.add_scales(kernels, p.mul(factor, radix_squared));
    }
  }
}

Basis::Basis(const TransformKernels& complex)
    : kernels(complex),
      small_bound(low_mask(52)),
      pairing(pairing_by_i),
      most_depth(most_complex_depth) {
  primes.emplace_back(kernels);
}

}  // namespace kronpoly::core
