// The lane type of the instruction set that this unit is compiled for. For kernel sources only.
//
// A kernel source is compiled once for each instruction set, and puts all its code in the namespace
// kronpoly::core::KRONPOLY_TARGET. It must not make the compiler emit an inline or template
// function of any other namespace (so: no containers, no strings), because the linker could hand
// that copy to the portable path. test/simd/no_leaks.sh checks this.
//
// `Words` is `lane_count` words, with C++'s arithmetic, bitwise and shift operators. portable.h
// gives the contracts of what every lane type offers, and emulated.h those of the IFMA extras.
//
// KRONPOLY_HAS_QUADS stands for AVX2 and NEON: four lanes, `Doubles`, and the rest of avx2.h. On
// NEON a vector is a class, so code for both uses `LanesOf` and `lanes_as`, and no `?:` on vectors.
#pragma once

#if defined(KRONPOLY_TARGET_AVX512)
#include "simd/avx512.h"
#define KRONPOLY_TARGET avx512
#define KRONPOLY_HAS_IFMA
#elif defined(KRONPOLY_TARGET_EMULATED)
#include "simd/emulated.h"
#define KRONPOLY_TARGET avx512
#define KRONPOLY_HAS_IFMA
#elif defined(KRONPOLY_TARGET_AVX2)
#include "simd/avx2.h"
#define KRONPOLY_TARGET avx2
#define KRONPOLY_HAS_QUADS
#elif defined(KRONPOLY_TARGET_NEON)
#include "simd/neon.h"
#define KRONPOLY_TARGET neon
#define KRONPOLY_HAS_QUADS
#else
#include "simd/portable.h"
#define KRONPOLY_TARGET portable
#endif

#include <cstddef>
#include <type_traits>
#include <utility>

/// For the pieces of an inner loop, whose operands must stay in registers. Emulated lanes are too
/// bulky to inline.
#if defined(KRONPOLY_TARGET_EMULATED)
#define KRONPOLY_INLINE
#else
#define KRONPOLY_INLINE __attribute__((always_inline))
#endif

namespace kronpoly::core::KRONPOLY_TARGET {

#if !defined(KRONPOLY_TARGET_NEON)
template <class Lane>
struct VectorOf {
  typedef Lane Type __attribute__((vector_size(sizeof(Words))));  // NOLINT(modernize-use-using)
};

/// A vector of the size of `Words`, whose lanes have the type `Lane`.
template <class Lane>
using LanesOf = typename VectorOf<Lane>::Type;

/// The same bits, as another vector. A comparison gives all ones in the lanes where it holds.
template <class To, class From>
__attribute__((always_inline)) inline To lanes_as(From x) {
  return reinterpret_cast<To>(x);
}
#endif

template <class Body, std::size_t... Index>
KRONPOLY_INLINE inline void unroll(Body& body, std::index_sequence<Index...> /*indices*/) {
  (body(std::integral_constant<std::size_t, Index>{}), ...);
}

/// Calls body(0), ..., body(Count - 1), with each index a compile-time constant.
template <std::size_t Count, class Body>
KRONPOLY_INLINE inline void unroll(Body body) {
  unroll(body, std::make_index_sequence<Count>{});
}

/// The vector of lane(0), lane(1), ...
template <class Lane, std::size_t... Index>
KRONPOLY_INLINE inline Words from_lanes(Lane& lane, std::index_sequence<Index...> /*indices*/) {
  return Words{lane(Index)...};
}
template <class Lane>
KRONPOLY_INLINE inline Words from_lanes(Lane lane) {
  return from_lanes(lane, std::make_index_sequence<lane_count>{});
}

/// Like `load` and `store`, but they touch at most `available` words. Other lanes load as zero.
KRONPOLY_INLINE inline Words load_at_most(const Word* from, std::size_t available) {
  return available >= lane_count ? load(from) : load_first(from, available);
}
KRONPOLY_INLINE inline void store_at_most(Word* to, Words x, std::size_t available) {
  if (available >= lane_count) return store(to, x);
  store_first(to, x, available);
}

/// Sums and differences of residues, for any modulus n.
KRONPOLY_INLINE inline Words sub_mod(Words a, Words b, Words n) {
  return add_where_less(a - b, a, b, n);
}
KRONPOLY_INLINE inline Words add_mod(Words a, Words b, Words n) { return sub_mod(a, n - b, n); }

}  // namespace kronpoly::core::KRONPOLY_TARGET
