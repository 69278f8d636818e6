// Packing and recovery on 64-bit limbs, a coefficient at a time.
#include <gmp.h>

#include <cstring>

#include "arith/scratch.h"
#include "integer/product.h"
#include "kronecker/limb_recover.h"
#include "kronecker/slot_kernels.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

/// value = every `stride`-th term of f at 2^spacing, from place `first` < stride on.
void pack(Span value, View f, bool reversed, size_t stride, size_t first, unsigned spacing) {
  const size_t size = f.size();
  const size_t width = stride * spacing;
  const size_t step = reversed ? -stride : stride;
  size_t index = reversed ? size - 1 - first : first;
  size_t filled = first * spacing;
  Word* out = value.data();
  Word limb = 0;
  for (; index < size; index += step) {
    for (; filled >= 64; filled -= 64) *out++ = std::exchange(limb, 0);
    const Word coefficient = f[index];
    limb |= coefficient << filled;
    if (filled + width < 64) {
      filled += width;
    } else {
      *out++ = std::exchange(limb, coefficient >> 1 >> (63 - filled));
      filled += width - 64;
    }
  }
  while (out != value.end()) *out++ = std::exchange(limb, 0);
}

void evaluate(Word* values, size_t size, View f, WordPoints points, const bool* negative) {
  Scratch scratch;
  const auto limbs = static_cast<mp_size_t>(size);
  Word* odd = scratch.take(points.signs == 2 ? size : 0).data();
  for (size_t i = 0; i < points.directions; ++i, values += points.signs * size) {
    Word* even = values + (points.signs - 1) * size;
    pack({even, size}, f, i != 0, points.signs, 0, points.spacing);
    if (points.signs == 1) continue;
    pack({odd, size}, f, i != 0, 2, 1, points.spacing);
    mpn_add_n(values, even, odd, limbs);
    mpn_sub_n(even, negative[i] ? odd : even, negative[i] ? even : odd, limbs);
  }
}

Places multiply(Span product, View a, View b, Places /*wanted*/) {
  mul_limbs(product, a, b);
  return {0, product.size()};
}

void carry(Span /*product*/) {}

void sum_and_difference(Span a, Word* b) {
  Scratch scratch;
  const auto limbs = static_cast<mp_size_t>(a.size());
  Word* sum = scratch.take(a.size()).data();
  mpn_add_n(sum, a.data(), b, limbs);
  mpn_sub_n(b, a.data(), b, limbs);
  std::memcpy(a.data(), sum, a.size() * sizeof(Word));
}

void read(Span h, size_t first, const Slots& slots, const Modulus& modulus) {
  static constexpr decltype(&read_pieces<1>) by_pieces[] = {read_pieces<1>, read_pieces<2>,
                                                            read_pieces<3>, read_pieces<4>};
  by_pieces[(slots.width() - 1) / piece_bits](h, first, slots, modulus);
}

void recover(Span h, size_t first, size_t length, const Slots& forward, const Slots& backward,
             const Modulus& modulus) {
  const unsigned width = forward.width();
  auto* recover_all = width <= 32 ? recover_words<32> : recover_words<piece_bits>;
  if (width > piece_bits) {
    const bool fits = width <= 64 && modulus.value() <= greatest_word_recovery_modulus;
    recover_all = fits ? recover_words<64> : recover_pieces;
  }
  recover_all(h, first, length, forward, backward, modulus);
}

}  // namespace

const SlotKernels limb_slots_table = {
    64, 1, 192, evaluate, multiply, carry, sum_and_difference, read, recover};

}  // namespace kronpoly::core::KRONPOLY_TARGET
