// What zz_pXModulus and zz_pXMultiplier hold.
#pragma once

#include <atomic>

#include "classes/call.h"
#include "quotient/poly_modulus.h"

namespace kronpoly::detail {

/// It lives in its owner: a short factor's in the modulus, which spares it an allocation.
struct MultiplierState {
  /// Null unless B was prepared for F.
  static const core::PolyMultiplier* of(const Call& call, const zz_pXMultiplier& B,
                                        const zz_pXModulus& F);
  static void build(zz_pXMultiplier& B, const zz_pX& b, const zz_pXModulus& F);

  const ModulusState* modulus;
  const core::PolyMultiplier* multiplier;  ///< null if the factor gains nothing by preparation
};

struct ModulusState {
  ModulusState(View f, const Modulus& modulus) : ring(f, modulus) {}
  ~ModulusState() { delete traces_.load(); }
  ModulusState(const ModulusState&) = delete;
  ModulusState& operator=(const ModulusState&) = delete;

  /// Throws unless F has been built, and under the modulus of the call.
  static const std::shared_ptr<const ModulusState>& of(const Call& call, const zz_pXModulus& F) {
    if (!F.state_ || F.state_->ring.modulus().value() != call.modulus.value())
      fail_unusable(call, F);
    return F.state_;
  }

  /// Whether what was prepared with this state serves `other` too. Throws if it is of another word
  /// modulus.
  [[nodiscard]] bool serves(const Call& call, const ModulusState& other) const;

  /// The traces of the powers of x, which are computed on first use.
  [[nodiscard]] View traces() const;

  const core::PolyModulus ring;
  const MultiplierState for_short_factors{this, nullptr};

 private:
  [[noreturn]] static void fail_unusable(const Call& call, const zz_pXModulus& F);

  mutable std::atomic<const core::Poly*> traces_ = nullptr;
};

inline const core::PolyModulus& ring_of(const Call& call, const zz_pXModulus& F) {
  return ModulusState::of(call, F)->ring;
}

/// An f that is given as a plain polynomial. Throws unless its degree is positive.
View ring_polynomial(const Call& call, const zz_pX& f);

inline View read_ring_polynomial(const Call& call, const zz_pX& f) {
  return call.read(ring_polynomial(call, f));
}

inline const core::PolyMultiplier* MultiplierState::of(const Call& call, const zz_pXMultiplier& B,
                                                       const zz_pXModulus& F) {
  const bool ready = B.state_ && B.state_->modulus->serves(call, *ModulusState::of(call, F));
  return ready ? B.state_->multiplier : nullptr;
}

}  // namespace kronpoly::detail
