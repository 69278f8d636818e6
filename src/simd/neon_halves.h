// NEON's part of halves.h, which has the contracts. Include that instead.
#pragma once

#include <cstdint>
#include <type_traits>

#include "simd/neon.h"

namespace kronpoly::core::neon {

using Halves = LanesOf<std::uint32_t>;

inline Halves lesser(Halves a, Halves b) {
  return lanes_as<Halves>(min_32(lanes_as<Words>(a), lanes_as<Words>(b)));
}

template <class Signed, class Vector>
Vector sub_where_greater(Vector x, Vector bound, Vector subtrahend) {
  return x - (lanes_as<Vector>(lanes_as<Signed>(x) > lanes_as<Signed>(bound)) & subtrahend);
}

inline Words odd_lanes(Halves x) { return lanes_as<Words>(x) >> 32; }

inline Halves high_halves(Words even, Words odd) {
  const auto a = lanes_as<Halves>(even);
  const auto b = lanes_as<Halves>(odd);
  return {vtrn2q_u32(a.low, b.low), vtrn2q_u32(a.high, b.high)};
}
inline Halves low_halves(Words even, Words odd) {
  const auto a = lanes_as<Halves>(even);
  const auto b = lanes_as<Halves>(odd);
  return {vtrn1q_u32(a.low, b.low), vtrn1q_u32(a.high, b.high)};
}

template <bool Signed>
Halves high_products(Halves a, Halves b) {
  using Factors = std::conditional_t<Signed, int32x4_t, uint32x4_t>;
  const auto high = [](Halves::Register x, Halves::Register y) {
    const auto products = lanes_as<Halves>(wide_products(as<Factors>(x), as<Factors>(y)));
    return vuzp2q_u32(products.low, products.high);
  };
  return {high(a.low, b.low), high(a.high, b.high)};
}

inline Halves mul_top_16(Halves a, Halves b) {
  using Signed = LanesOf<std::int32_t>;
  return lanes_as<Halves>((lanes_as<Signed>(a) >> 16) * (lanes_as<Signed>(b) >> 16));
}

inline Halves pick(Halves table, Halves index) {
  const Halves bytes = index * 0x04040404 + 0x03020100;
  return lanes_as<Halves>(pick_bytes(lanes_as<Words>(table), lanes_as<Words>(bytes)));
}

template <bool Last>
Words interleave(Words a, Words b) {
  const auto x = lanes_as<Halves>(a);
  const auto y = lanes_as<Halves>(b);
  if constexpr (Last) return {vzip2q_u32(x.low, y.low), vzip2q_u32(x.high, y.high)};
  return {vzip1q_u32(x.low, y.low), vzip1q_u32(x.high, y.high)};
}

inline Halves settled(Halves x) {
  pin(x);
  return x;
}

}  // namespace kronpoly::core::neon
