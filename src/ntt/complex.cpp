// The roots of unity are worked out in integers, so no floating-point setting or library affects
// them. They are stored with an error below 2^-53, as follows.
//
// In units of 2^-62, each root w[2^i] is off by less than 4, and each product rounds off less than
// 3/4. A root has at most 30 such factors, so it is off by less than 0.28 * 2^-53. Rounding its two
// parts to multiples of 2^-53 adds less than 0.71 * 2^-53.
#include "ntt/complex.h"

#include <cstring>

#include "ntt/prime.h"

namespace kronpoly::core {
namespace {

constexpr unsigned fraction_bits = 62;
constexpr Word one = Word{1} << fraction_bits;

/// Here a Twiddle holds a real and an imaginary part, which are signed and in fixed point.
Twiddle times(Twiddle a, Twiddle b) {
  const auto product = [](Word x, Word y) {
    return SignedWide{static_cast<SignedWord>(x)} * static_cast<SignedWord>(y);
  };
  const auto rounded = [](SignedWide x) {
    return static_cast<Word>((x + one / 2) >> fraction_bits);
  };
  return {rounded(product(a.value, b.value) - product(a.quotient, b.quotient)),
          rounded(product(a.value, b.quotient) + product(a.quotient, b.value))};
}

/// Of an angle up to pi/2. The cosine is off by less than 1 + 0.28 times what it was, and the sine
/// by less than 1 + 0.55 times what it was + 0.42 times the new cosine's error, from pi/4 on.
Twiddle half_angle(Twiddle w) {
  const Wide square = Wide{one + w.value} << (fraction_bits - 1);
  Word cosine = 0;
  for (Word bit = one; bit != 0; bit /= 2) {
    if (Wide{cosine + bit} * (cosine + bit) <= square) cosine += bit;
  }
  return {cosine, low_word((Wide{w.quotient} << (fraction_bits - 1)) / cosine)};
}

Twiddle root_at(const Roots& roots, size_t node) {
  Twiddle w{one, 0};
  for (; node != 0; node &= node - 1) w = times(w, roots.bit[__builtin_ctzll(node)]);
  return w;
}

/// The bits of the doubles for w / 2^halvings. Every floating-point step is exact.
Twiddle in_doubles(Twiddle w, unsigned halvings = 0) {
  const auto convert = [&](Word part) {
    const SignedWord rounded = (static_cast<SignedWord>(part) + 256) >> 9;
    double real = static_cast<double>(rounded) * 0x1p-53;
    if (halvings != 0) real /= static_cast<double>(SignedWord{1} << halvings);
    std::memcpy(&part, &real, sizeof part);
    return part;
  };
  return {convert(w.value), convert(w.quotient)};
}

void fill_roots(Roots& roots, Direction direction, size_t lanes) {
  Twiddle w{0, one};
  for (Twiddle& entry : roots.bit) {
    entry = {w.value, direction == forward_roots ? w.quotient : -w.quotient};
    w = half_angle(w);
  }
  for (size_t i = 1; i < lanes; ++i) {
    roots.top[i] = in_doubles(root_at(roots, (size_t{1} << (bit_length(i) - 1)) + i));
  }
  for (unsigned level = 0; level < most_complex_depth; ++level) {
    for (size_t lane = 0; lane < lanes; ++lane) {
      const Twiddle first = root_at(roots, (2 * lanes + lane) << level);
      roots.lanes[level][lane] = first.value;
      roots.lanes[level][lanes + lane] = first.quotient;
    }
  }
}

}  // namespace

void write_complex_node(Word* node, const Roots& roots, unsigned level, size_t index,
                        size_t lanes) {
  const Twiddle shared = root_at(roots, index);
  for (size_t lane = 0; lane < lanes; ++lane) {
    const Twiddle w =
        in_doubles(times(shared, {roots.lanes[level][lane], roots.lanes[level][lanes + lane]}));
    node[lane] = w.value;
    node[lanes + lane] = w.quotient;
  }
}

Prime::Prime(const TransformKernels& kernels)
    : modulus(2),
      field{},
      most_depth(most_complex_depth),
      cached_depth(depth_to_cache(kernels)),
      first_roots(2 * transform_tuning::generated_leaves / kernels.lanes) {
  const size_t listed = first_roots.size() / 4;
  for (const Direction direction : {forward_roots, inverse_roots}) {
    Roots& own = roots[direction];
    fill_roots(own, direction, kernels.lanes);
    Word* first = first_roots.data() + 2 * listed * direction;
    own.first = first;
    for (size_t j = 0; j < listed; ++j) {
      const Twiddle w = in_doubles(root_at(own, j));
      first[2 * j] = w.value;
      first[2 * j + 1] = w.quotient;
    }
    cached[direction] = Buffer(kernels.node_words << cached_depth);
    for (size_t node = 1; node < size_t{1} << cached_depth; ++node) {
      const unsigned level = bit_length(node) - 1;
      write_complex_node(cached[direction].data() + node * kernels.node_words, own, level,
                         node & low_mask(level), kernels.lanes);
    }
  }
  for (unsigned depth = 0; depth <= most_depth; ++depth) {
    const unsigned levels = depth + bit_length(kernels.lanes) - 1;
    scales.push_back(
        {in_doubles({one, 0}, levels), in_doubles(roots[inverse_roots].bit[1], levels)});
  }
}

}  // namespace kronpoly::core
