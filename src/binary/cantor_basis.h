// The points of the additive transform, in GF(2^64) = GF(2)[t] / (t^64 + t^4 + t^3 + t + 1).
//
// Cantor's basis has b[0] = 1 and b[i]^2 + b[i] = b[i - 1]. Point m is the sum of the b[i] over the
// bits i of m, so that x^2 + x takes point m to point m / 2.
#pragma once

#include "arith/word.h"

namespace kronpoly::core {

/// Point m is the sum of by_byte[k][byte k of m]. The longest product has 2^36 points.
struct CantorPoints {
  Word by_byte[5][256];
};
extern const CantorPoints cantor_points;

}  // namespace kronpoly::core
