// Attempts as the accelerator makes them: whatever goes wrong, the call is left to NTL.
#pragma once

#include "ntl/attempts.h"
#include "ntl/errors.h"

namespace kronpoly::interop {

/// No error of ours is ever shown, so all calls bear one name.
inline constexpr Request accelerator_request{"accelerator", Caller::accelerator};

/// For the exception that is being handled. NTL will run into the same error, and report it in its
/// own way.
[[gnu::cold, gnu::noinline]] inline Reason reason_for(const std::exception& error) {
  if (dynamic_cast<const NoRoomForResult*>(&error) != nullptr) {
    NTL::MemoryError();
    throw;
  }
  const bool lacks_room = dynamic_cast<const std::bad_alloc*>(&error) != nullptr ||
                          dynamic_cast<const std::length_error*>(&error) != nullptr;
  return lacks_room ? Reason::no_memory : Reason::error;
}

template <class Attempt>
Outcome without_exceptions(const Attempt& attempt) {
  try {
    return attempt();
  } catch (const std::exception& error) {
    return reason_for(error);
  }
}

}  // namespace kronpoly::interop
