// NTL's zz_pXModulus and zz_pXMultiplier have no room for our precomputation, so each thread keeps
// its own for the last few that it has met. An entry is found by the word modulus and by every
// coefficient, never by an address: whatever becomes of NTL's objects, it cannot be stale.
#pragma once

#include <cstdint>
#include <memory>

#include "bridge/bridge.h"
#include "quotient/poly_modulus.h"

namespace kronpoly::bridge {

/// Borrows from the caches, or owns what is too large for them. A thread may have one at a time.
class Prepared {
 public:
  /// Preparing a short f costs several products by it. So for a `single_step` it is prepared only
  /// now and then, and a program that goes round many of them loses little.
  enum class Need { many_steps, single_step };

  /// Throws as `core::PolyModulus` does, and if f does not consist of residues.
  Prepared(Call call, View f, Need need = Need::many_steps);

  /// False if the caller must do without; then the functions below may not be called.
  [[nodiscard]] bool ready() const { return modulus_ != nullptr; }

  [[nodiscard]] const core::PolyModulus& modulus() const { return modulus_->value; }

  /// It lasts until the next call.
  const core::PolyMultiplier& multiplier(View b);

  /// The number of entries in this thread's caches, and the sum of their degrees.
  struct Usage {
    size_t entries;
    size_t degrees;
  };
  static Usage usage();

 private:
  struct ModulusEntry {
    core::PolyModulus value;
    arrays::InstructionSet instruction_set;
    arrays::Method method;
    std::uint64_t serial;  ///< no other entry of the thread has had it
  };
  struct MultiplierEntry {
    core::PolyMultiplier value;
    std::uint64_t modulus_serial;
  };
  struct Caches;

  Call call_;
  Caches* caches_;
  const ModulusEntry* modulus_ = nullptr;
  std::shared_ptr<ModulusEntry> own_modulus_;
  std::shared_ptr<MultiplierEntry> own_multiplier_;
};

}  // namespace kronpoly::bridge
