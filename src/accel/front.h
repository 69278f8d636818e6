// What the two fronts share.
#pragma once

#include "accel/connection.h"

/// Defines the function whose symbol is NTL's with a prefix. It calls what `choose` gives for its
/// index and its return address.
#define KRONPOLY_ENTRANCE(prefix, choose, index, Result, Poly, kinds)                              \
  KRONPOLY_API Result enter_##index(KRONPOLY_PARAMETERS(Poly, kinds)) __asm__(                     \
      prefix KRONPOLY_SYMBOL_##index);                                                             \
  Result enter_##index(KRONPOLY_PARAMETERS(Poly, kinds)) {                                         \
    return reinterpret_cast<decltype(&enter_##index)>(choose(index, __builtin_return_address(0)))( \
        KRONPOLY_ARGUMENTS(kinds));                                                                \
  }
