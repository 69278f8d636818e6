#include "poly/packed_euclid.h"

#include "arith/scratch.h"
#include "binary/kernels.h"

namespace kronpoly::core {
namespace {

/// u += x^shift v, for a v of `length` bits. It may touch one word past the sum.
void add_shifted(Word* u, const Word* v, size_t length, size_t shift) {
  u += shift / 64;
  shift %= 64;
  Word carried = 0;
  for (const Word* end = v + ceil_div(length, 64); v != end; ++v) {
    *u++ ^= *v << shift | carried;
    carried = *v >> 1 >> (63 - shift);
  }
  *u ^= carried;
}

/// The length without leading zeros, for bits that are zero from `length` on.
size_t true_length(const Word* bits, size_t length) {
  const View words = normalised({bits, ceil_div(length, 64)});
  return words.empty() ? 0 : 64 * (words.size() - 1) + bit_length(words.back());
}

EuclidRow packed(EuclidRow row, size_t cofactor_count, size_t room, Scratch& scratch) {
  const auto pack = [&](Word*& array, size_t length) {
    const Span bits = scratch.take(room / 64 + 2);
    binary_kernels().pack(bits, {array, length});
    array = bits.data();
  };
  pack(row.remainder, row.length);
  for (size_t i = 0; i < cofactor_count; ++i) pack(row.cofactors[i], row.cofactor_length);
  return row;
}

void unpack(EuclidRow& row, const EuclidRow& bits, size_t cofactor_count) {
  const auto unpack_into = binary_kernels().unpack;
  unpack_into({row.remainder, std::max(row.length, bits.length)}, bits.remainder, 0);
  for (size_t i = 0; i < cofactor_count; ++i) {
    unpack_into({row.cofactors[i], bits.cofactor_length}, bits.cofactors[i], 0);
  }
  row.length = bits.length;
  row.cofactor_length = bits.cofactor_length;
}

}  // namespace

void run_packed_euclid(EuclidState& state) {
  Scratch scratch;
  const size_t cofactor_count = state.cofactor_count;
  EuclidRow u = packed(state.u, cofactor_count, state.u.length, scratch);
  EuclidRow v = packed(state.v, cofactor_count, state.u.length, scratch);
  for (; v.length > state.goal; std::swap(u, v)) {
    state.notes[note_degree_gap] = u.length - v.length;
    state.notes[note_scaled_lead] = state.notes[note_scale] = 1;
    state.notes += note_size;
    u.cofactor_length = std::max(u.cofactor_length, v.cofactor_length + u.length - v.length);
    while (u.length >= v.length) {
      const size_t gap = u.length - v.length;
      add_shifted(u.remainder, v.remainder, v.length, gap);
      for (size_t i = 0; i < cofactor_count; ++i) {
        add_shifted(u.cofactors[i], v.cofactors[i], v.cofactor_length, gap);
      }
      u.length = true_length(u.remainder, u.length);
    }
  }
  unpack(state.u, u, cofactor_count);
  unpack(state.v, v, cofactor_count);
}

}  // namespace kronpoly::core
