// The check that every function of the bridge begins with.
#pragma once

#include "bridge/bridge.h"
#include "poly/residue_check.h"

namespace kronpoly::bridge {

/// Throws std::invalid_argument unless all words of all operands are residues.
template <class... Operand>
[[gnu::always_inline]] inline void check_operands(Call call, Operand... operands) {
  (core::check_short_residues(call.operation, operands, call.modulus), ...);
}

}  // namespace kronpoly::bridge
