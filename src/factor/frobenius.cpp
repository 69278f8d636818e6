// The doubling formulas are from von zur Gathen and Shoup, "Computing Frobenius maps and factoring
// polynomials".
#include "factor/frobenius.h"

#include "arith/vector.h"
#include "factor/common.h"

namespace kronpoly::core {

void trace_map(Span out, View a, Word count, View frobenius, const PolyModulus& f) {
  const size_t n = f.degree();
  Scratch scratch;
  // In round i, `stride` is x^(q^(2^i)), `block` the sum of 2^i terms, and `total` that of as many
  // terms as the lower bits of the count say.
  const Span stride = scratch.take(n);
  const Span block = scratch.take(n);
  const Span moved = scratch.take(n);
  const Span total = scratch.take_zeros(n);
  f.reduce(stride, frobenius);
  f.reduce(block, a);
  for (; count != 0; count /= 2) {
    const bool started = !normalised(total).empty();
    if (count == 1 && !started) return copy_padded(out, block);
    const bool odd = count % 2 == 1;
    const bool moves_stride = count > 2 || (count == 2 && started);
    const size_t uses = (odd && started ? 1 : 0) + (count > 1 ? 1 : 0) + (moves_stride ? 1 : 0);
    Scratch inner;
    const auto argument = PolyArgument::for_uses(stride, n, uses, f, &inner);
    if (odd) {
      argument.compose(total, total, f);
      add(total, total, block, f.modulus());
    }
    if (count == 1) break;
    argument.compose(moved, block, f);
    add(block, block, moved, f.modulus());
    if (moves_stride) argument.compose(stride, stride, f);
  }
  copy_padded(out, total);
}

std::vector<Poly> power_compose_all(View frobenius, const std::vector<Word>& counts,
                                    const PolyModulus& f) {
  std::vector<Poly> results(counts.size(), x_mod(f));
  Poly stride(f.degree());
  f.reduce(stride, frobenius);
  const unsigned bits = bit_length(*std::max_element(counts.begin(), counts.end()));
  for (unsigned bit = 0; bit < bits; ++bit) {
    std::vector<Poly*> moved;
    for (size_t i = 0; i < counts.size(); ++i) {
      if ((counts[i] >> bit & 1) == 0) continue;
      if ((counts[i] & low_mask(bit)) == 0) {
        results[i] = stride;
      } else {
        moved.push_back(&results[i]);
      }
    }
    if (bit + 1 < bits) moved.push_back(&stride);
    if (moved.empty()) continue;
    Scratch scratch;
    const auto argument = PolyArgument::for_uses(stride, f.degree(), moved.size(), f, &scratch);
    for (Poly* g : moved) argument.compose(*g, *g, f);
  }
  return results;
}

void power_compose(Span out, View frobenius, Word count, const PolyModulus& f) {
  copy_padded(out, power_compose_all(frobenius, {count}, f)[0]);
}

// It is the order of the Frobenius map, which divides n. Each prime's part is found alone.
size_t common_factor_degree(View frobenius, const PolyModulus& f) {
  check_prime("degree of factors", f.modulus());
  const size_t n = f.degree();
  if (n == 1) return 1;
  const std::vector<size_t> primes = prime_factors(n);
  std::vector<Word> other_parts(primes.size(), n);
  for (size_t i = 0; i < primes.size(); ++i) {
    while (other_parts[i] % primes[i] == 0) other_parts[i] /= primes[i];
  }
  std::vector<Poly> images = power_compose_all(frobenius, other_parts, f);
  const Poly x = x_mod(f);
  size_t degree = 1;
  for (size_t i = 0; i < primes.size(); ++i) {
    for (size_t left = n / other_parts[i]; left > 1 && images[i] != x; left /= primes[i]) {
      degree *= primes[i];
      if (left > primes[i]) power_compose(images[i], images[i], primes[i], f);
    }
  }
  return degree;
}

}  // namespace kronpoly::core
