// Packing and recovery on 64-bit limbs, a coefficient at a time.
#include <gmp.h>

#include "arith/reducer.h"
#include "integer/product.h"
#include "kronecker/word_kernels.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

void pack(Span value, const Coefficients& f, unsigned spacing) {
  const size_t size = f.polynomial.size();
  const size_t width = size_t{f.stride} * spacing;
  const size_t step = f.reversed ? -size_t{f.stride} : f.stride;
  size_t index = f.reversed ? size - 1 - f.first : f.first;
  size_t filled = size_t{f.first} * spacing;
  Word* out = value.data();
  Word limb = 0;
  for (; index < size; index += step) {
    for (; filled >= 64; filled -= 64) *out++ = std::exchange(limb, 0);
    const Word coefficient = f.polynomial[index];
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

Places multiply(Span product, View a, View b, Places /*wanted*/) {
  mul_limbs(product, a, b);
  return {0, product.size()};
}

void carry(Span /*product*/) {}

/// a + b = 2a - (a - b)
void sum_and_difference(Span a, Word* b) {
  const auto size = static_cast<mp_size_t>(a.size());
  mpn_sub_n(b, a.data(), b, size);
  mpn_add_n(a.data(), a.data(), a.data(), size);
  mpn_sub_n(a.data(), a.data(), b, size);
}

/// The 64 bits from `bit` on.
KRONPOLY_INLINE inline Word word_at(const Word* limbs, size_t bit) {
  limbs += bit / 64;
  return low_word((Wide{limbs[1]} << 64 | limbs[0]) >> (bit % 64));
}

/// Takes numbers of Limbs words, and writes their residues to every `step`-th word of `out`.
template <size_t Limbs>
class ResidueWriter {
 public:
  ResidueWriter(Word* out, size_t step, const Modulus& modulus)
      : out_(out), step_(step), modulus_(modulus) {}

  KRONPOLY_INLINE void put(const Word* number) {
    Word rest = number[Limbs - 1];
    if (Limbs == 1 || rest >= modulus_.value()) rest = modulus_.reduce(rest);
    unroll<Limbs - 1>([&](size_t i) KRONPOLY_INLINE {
      rest = modulus_.divide(rest, number[Limbs - 2 - i]).remainder;
    });
    out_[done_] = rest;
    done_ += step_;
  }

 private:
  Word* out_;
  size_t step_;
  size_t done_ = 0;
  Modulus modulus_;
};

template <size_t Limbs>
void read_limbs(Span h, size_t first, const Slots slots, const Modulus& modulus) {
  const Word top_mask = low_mask(slots.width() - 64 * (Limbs - 1));
  ResidueWriter<Limbs> writer(h.data(), 1, modulus);
  for (size_t j = first; j < first + h.size(); ++j) {
    const Word* source = slots.sources[j & (slots.streams - 1)];
    Word number[Limbs];
    unroll<Limbs>([&](size_t i) KRONPOLY_INLINE { number[i] = word_at(source + i, slots.bit(j)); });
    number[Limbs - 1] &= top_mask;
    writer.put(number);
  }
}

void read(Span h, size_t first, const Slots& slots, const Modulus& modulus) {
  if (slots.width() <= 64) return read_limbs<1>(h, first, slots, modulus);
  if (slots.width() <= 128) return read_limbs<2>(h, first, slots, modulus);
  read_limbs<3>(h, first, slots, modulus);
}

/// A Slot holds a signed sum of three slots, and a coefficient has at most Limbs words.
template <class Slot, size_t Limbs>
void recover_stream(Span h, size_t first, size_t length, const Slots forward, const Slots backward,
                    size_t stream, const Modulus& modulus) {
  const unsigned width = forward.width();
  const unsigned streams = forward.streams;
  const Slot mask = (Slot{1} << width) - 1;
  const auto slot_at = [&](const Word* limbs, size_t bit) KRONPOLY_INLINE {
    if constexpr (sizeof(Slot) == sizeof(Word)) {
      return static_cast<Slot>(word_at(limbs, bit)) & mask;
    } else {
      return static_cast<Slot>(Wide{word_at(limbs + 1, bit)} << 64 | word_at(limbs, bit)) & mask;
    }
  };
  const Word* ascending = forward.sources[stream];
  const Word* descending = backward.sources[(length - 1 - stream) & (streams - 1)];
  size_t up = forward.bit(stream);
  size_t down = backward.bit(length - 1 - stream);
  Slot d_before = 0;
  Slot d = slot_at(descending, down + width);
  Slot carried = 0;
  ResidueWriter<Limbs> writer(h.from((stream - first) & (streams - 1)).data(), streams, modulus);
  for (size_t j = stream; j < first + h.size(); j += streams, up += width, down -= width) {
    const Slot v = slot_at(descending, down);
    const Slot sum = d_before + v - slot_at(ascending, up) + carried;
    carried = sum < 0 ? -1 : sum > mask;
    d_before = std::exchange(d, sum & mask);
    if (j < first) continue;

    const Slot low = v - d;
    const auto high = static_cast<std::conditional_t<sizeof(Slot) == sizeof(Word), Word, Wide>>(
        d_before - (low < 0));
    const Wide both = Wide{high} << width | static_cast<Wide>(low & mask);
    const Word number[3] = {low_word(both), high_word(both),
                            Limbs == 3 ? low_word(Wide{high} >> (128 - width)) : 0};
    writer.put(number);
  }
}

void recover(Span h, size_t first, size_t length, const Slots& forward, const Slots& backward,
             const Modulus& modulus) {
  const unsigned width = forward.width();
  auto* recover_one = recover_stream<SignedWide, 3>;
  if (width <= 64) recover_one = recover_stream<SignedWide, 2>;
  if (width <= 62) recover_one = recover_stream<SignedWord, 2>;
  if (width <= 32) recover_one = recover_stream<SignedWord, 1>;
  for (size_t stream = 0; stream < forward.streams && stream < length; ++stream) {
    recover_one(h, first, length, forward, backward, stream, modulus);
  }
}

}  // namespace

const SlotKernels limb_slots_table = {64,   1,      192, pack, multiply, carry, sum_and_difference,
                                      read, recover};

}  // namespace kronpoly::core::KRONPOLY_TARGET
