// The doubling formulas are from von zur Gathen and Shoup, "Computing Frobenius maps and factoring
// polynomials".
#include "factor/frobenius.h"

#include "arith/vector.h"
#include "factor/common.h"
#include "tuning/cutoffs.h"

namespace kronpoly::core {

namespace {

/// Compositions with one h. The table follows the longest of the outer polynomials.
class Substitution {
 public:
  Substitution(View h, size_t length, size_t uses, const PolyModulus& f, Scratch& scratch)
      : h_(h), f_(f) {
    if (length >= cutoff::tabulated_composition_length) {
      powers_.emplace(PolyArgument::for_uses(h, length, uses, f, &scratch));
    }
  }

  /// g(h) without leading zeros, at the start of `room`, which has n words. That may hold g, and in
  /// the last use h.
  [[nodiscard]] View apply(Span room, View g) const {
    room = room.first(compose_mod_length(g.size(), h_.size(), f_.degree()));
    powers_ ? powers_->compose(room, g, f_) : compose_mod(room, g, h_, f_);
    return normalised(room);
  }

 private:
  View h_;
  const PolyModulus& f_;
  std::optional<PolyArgument> powers_;
};

/// a + b without leading zeros, at the start of `room`. `a` is there already, or overlaps nothing.
View add_into(Span room, View a, View b, const Modulus& modulus) {
  room = room.first(std::max(a.size(), b.size()));
  if (a.data() != room.data()) copy_padded(room.first(a.size()), a);
  fill_zero(room.from(a.size()));
  add(room.first(b.size()), room, b, modulus);
  return normalised(room);
}

}  // namespace

size_t trace_map_length(size_t a_length, Word count, size_t frobenius_length, size_t n) {
  if (frobenius_length <= 2) return std::min(a_length, n);
  for (; count > 1 && a_length > 1 && a_length < n; --count) {
    a_length = compose_mod_length(a_length, frobenius_length, n);
  }
  return std::min(a_length, n);
}

void trace_map(Span out, View a, Word count, View frobenius, const PolyModulus& f) {
  Scratch scratch;
  // In round i, `stride` is x^(q^(2^i)), `block` the sum of 2^i terms, and `total` that of as many
  // terms as the lower bits of the count say.
  View stride = f.reduced(frobenius, scratch);
  View block = f.reduced(a, scratch);
  View total;
  const Span stride_room = scratch.take(f.degree());
  const Span block_room = scratch.take(f.degree());
  const Span total_room = scratch.take(f.degree());
  const Span moved = scratch.take(f.degree());
  for (; count != 0; count /= 2) {
    const bool started = !total.empty();
    if (count == 1 && !started) {
      total = add_into(total_room, {}, block, f.modulus());
      break;
    }
    const bool odd = count % 2 == 1;
    const bool moves_stride = count > 2 || (count == 2 && started);
    const size_t uses = (odd && started ? 1 : 0) + (count > 1 ? 1 : 0) + (moves_stride ? 1 : 0);
    const size_t length = std::max(
        {odd ? total.size() : 0, count > 1 ? block.size() : 0, moves_stride ? stride.size() : 0});
    Scratch inner;
    const Substitution step(stride, length, uses, f, inner);
    if (odd) total = add_into(total_room, step.apply(total_room, total), block, f.modulus());
    if (count == 1) break;
    block = add_into(block_room, block, step.apply(moved, block), f.modulus());
    if (moves_stride) stride = step.apply(stride_room, stride);
  }
  copy_padded(out, total);
}

std::vector<Poly> power_compose_all(View frobenius, const std::vector<Word>& counts,
                                    const PolyModulus& f, std::vector<Poly> starts) {
  std::vector<Poly> results = std::move(starts);
  results.resize(counts.size());
  Poly stride(f.degree());
  f.reduce(stride, frobenius);
  const unsigned bits = bit_length(*std::max_element(counts.begin(), counts.end()));
  for (unsigned bit = 0; bit < bits; ++bit) {
    std::vector<Poly*> moved;
    for (size_t i = 0; i < counts.size(); ++i) {
      if ((counts[i] >> bit & 1) == 0) continue;
      if (results[i].empty()) {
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
  for (Poly& result : results) {
    if (result.empty()) result = x_mod(f);
  }
  return results;
}

void power_compose(Span out, View frobenius, Word count, const PolyModulus& f) {
  constexpr Word x[] = {0, 1};
  if (count == 0) return f.reduce(out, {x, 2});
  Scratch scratch;
  View stride = f.reduced(frobenius, scratch);
  std::optional<View> result;
  const Span stride_room = scratch.take(f.degree());
  const Span result_room = scratch.take(f.degree());
  for (; count != 0; count /= 2) {
    const bool moves_result = count % 2 == 1 && result;
    const size_t uses = (moves_result ? 1 : 0) + (count > 1 ? 1 : 0);
    const size_t length =
        std::max(moves_result ? result->size() : 0, count > 1 ? stride.size() : 0);
    Scratch inner;
    const Substitution step(stride, length, uses, f, inner);
    if (count % 2 == 1) {
      result = result ? step.apply(result_room, *result)
                      : add_into(result_room, {}, stride, f.modulus());
    }
    if (count > 1) stride = step.apply(stride_room, stride);
  }
  copy_padded(out, result.value_or(View()));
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
