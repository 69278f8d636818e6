#include "ntt/prime.h"

#include <array>

namespace kronpoly::core {
namespace {

/// Fills `roots` for a tree whose lanes start at the nodes first_lane, first_lane + 1, ...
void fill_roots(Roots& roots, const TransformKernels& kernels, const Modulus& p, Word root,
                size_t top_node, unsigned depth) {
  const auto twos = static_cast<unsigned>(__builtin_ctzll(p.value() - 1));
  const Word radix = power(2, kernels.radix_bits, p);
  std::array<Word, 64> at_bit{};  // w[2^i]
  for (unsigned i = twos - 1; i-- > 0; root = p.mul(root, root)) {
    at_bit[i] = root;
    if (i < most_levels) roots.bit[i] = kernels.twiddle(p.mul(root, radix), p);
  }
  const auto at_node = [&](size_t node) {
    Word w = 1;
    for (; node != 0; node &= node - 1)
      w = p.mul(w, at_bit[static_cast<size_t>(__builtin_ctzll(node))]);
    return kernels.twiddle(w, p);
  };

  for (size_t i = 1; i < kernels.lanes; ++i) {
    roots.top[i] = at_node(((top_node - 1) << (bit_length(i) - 1)) + i);
  }
  for (unsigned level = 0; level < depth; ++level) {
    for (size_t lane = 0; lane < kernels.lanes; ++lane) {
      const Twiddle first = at_node((top_node * kernels.lanes + lane) << level);
      const size_t word = kernels.narrow() ? lane / 2 : lane;
      const Word mask = kernels.narrow() ? low_mask(32) << lane % 2 * 32 : ~Word{0};
      roots.lanes[level][word] |= first.value & mask;
      roots.lanes[level][kernels.vector_words + word] |= first.quotient & mask;
    }
  }
}

}  // namespace

std::optional<Word> find_two_power_root(const Modulus& p) {
  const Word minus_one = p.value() - 1;
  for (Word base = 2; base <= 100; ++base) {
    const Word symbol = power(base, minus_one / 2, p);
    if (symbol == minus_one) return power(base, minus_one >> __builtin_ctzll(minus_one), p);
    if (symbol != 1) break;
  }
  return std::nullopt;
}

Prime::Prime(const TransformKernels& kernels, const Modulus& p, Word two_power_root,
             size_t top_node)
    : modulus(p),
      field(kernels.describe(p.value())),
      most_depth(static_cast<unsigned>(depth_allowed(kernels, p.value(), top_node))),
      cached_depth(std::min(most_depth, depth_to_cache(kernels))) {
  for (const Direction direction : {forward_roots, inverse_roots}) {
    const Word root =
        direction == forward_roots ? two_power_root : invert(two_power_root, p, "NTT");
    fill_roots(roots[direction], kernels, p, root, top_node, most_depth);
    cached[direction] = Buffer(kernels.node_words << cached_depth);
    kernels.spread_roots(cached[direction].data(), roots[direction], 0, 0, cached_depth, field);
  }
  // The top node's root has the order 4 top_node.
  const auto twos = static_cast<unsigned>(__builtin_ctzll(p.value() - 1));
  inverse_top_root =
      power(two_power_root, (4 * top_node - 1) << (twos - bit_length(top_node) - 1), p);
}

void Prime::add_scales(const TransformKernels& kernels, Word factor) {
  const Word half = modulus.value() / 2 + 1;
  factor = modulus.mul(factor, power(2, kernels.radix_bits, modulus));
  factor = modulus.mul(factor, power(half, bit_length(kernels.lanes) - 1, modulus));
  for (unsigned depth = 0; depth <= most_depth; ++depth, factor = modulus.mul(factor, half)) {
    scales.push_back({kernels.twiddle(factor, modulus),
                      kernels.twiddle(modulus.mul(factor, inverse_top_root), modulus)});
  }
}

}  // namespace kronpoly::core
