// The check that every function of the bridge begins with.
#pragma once

#include "arith/vector.h"
#include "bridge/bridge.h"

namespace kronpoly::bridge {

/// Throws std::invalid_argument unless all words of all operands are residues.
template <class... Operand>
void check_operands(Call call, Operand... operands) {
  (core::check_residues(call.operation, operands, call.modulus), ...);
}

}  // namespace kronpoly::bridge
