#include "binary/additive_transform.h"
#include "binary/euclid_steps.h"
#include "binary/karatsuba.h"
#include "binary/passes.h"
#include "binary/short_products.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

constexpr size_t vectors_per_word = 64 / lane_count;

KRONPOLY_INLINE inline Words lane_numbers() {
  return from_lanes([](size_t lane) KRONPOLY_INLINE { return Word{lane}; });
}

/// Bit j * lane_count of lane i stands for coefficient j * lane_count + i.
KRONPOLY_INLINE inline Word merge_lanes(Words strided) {
  const Words placed = strided << lane_numbers();
  Word lanes[lane_count];
  store(lanes, placed);
  Word merged = 0;
  unroll<lane_count>([&](size_t i) KRONPOLY_INLINE { merged |= lanes[i]; });
  return merged;
}

void pack(Span bits, View f) {
  size_t word = 0;
  for (; word < f.size() / 64; ++word) {
    Words strided{};
    unroll<vectors_per_word>([&](size_t j) KRONPOLY_INLINE {
      strided |= load(&f[64 * word + j * lane_count]) << j * lane_count;
    });
    bits[word] = merge_lanes(strided);
  }
  if (const View rest = f.from(64 * word); !rest.empty()) {
    Words strided{};
    for (size_t i = 0; i < rest.size(); i += lane_count) {
      strided |= load_at_most(&rest[i], rest.size() - i) << i;
    }
    bits[word++] = merge_lanes(strided);
  }
  for (; word < bits.size(); ++word) bits[word] = 0;
}

/// Unpacks h.size() < 64 bits of one word.
KRONPOLY_INLINE inline void unpack_part(Span h, Word bits) {
  const Words strided = broadcast(bits) >> lane_numbers();
  for (size_t i = 0; i < h.size(); i += lane_count) {
    store_at_most(&h[i], strided >> i & 1, h.size() - i);
  }
}

void unpack(Span h, const Word* bits, size_t first) {
  bits += first / 64;
  if (first % 64 != 0) {
    unpack_part(h.first(64 - first % 64), *bits++ >> first % 64);
    h = h.from(64 - first % 64);
  }
  for (; h.size() >= 64; h = h.from(64)) {
    const Words strided = broadcast(*bits++) >> lane_numbers();
    unroll<vectors_per_word>([&](size_t j) KRONPOLY_INLINE {
      store(&h[j * lane_count], strided >> j * lane_count & 1);
    });
  }
  if (!h.empty()) unpack_part(h, *bits);
}

template <class Sizes>
struct ShortTable;
template <size_t... Less>
struct ShortTable<std::index_sequence<Less...>> {
  static constexpr ShortKernels rows[] = {
      {Short<Less + 1>::mul, Short<Less + 1>::square, Short<Less + 1>::reduce}...};
};

template <class Unit>
constexpr CarrylessKernels kernels_on = {
    Unit::name,
    Unit::width,
    Karatsuba<Unit>::multiply,
    AdditiveTransform<Unit>::multiply,
    mul_short,
    Passes<Unit>::add_multiple,
    Passes<Unit>::square,
    Passes<Unit>::add_shifted,
    Passes<Unit>::shift_down,
    reciprocal_word,
    Passes<Unit>::divide,
    EuclidSteps<Unit>::run,
    ShortTable<std::make_index_sequence<most_short_words>>::rows};

}  // namespace

const BinaryKernels binary_kernels_table = {pack, unpack, kernels_on<NarrowUnit>,
                                            kernels_on<WideUnit>};

}  // namespace kronpoly::core::KRONPOLY_TARGET
