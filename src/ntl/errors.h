// NTL's errors as kronpoly's exceptions. NTL's default build aborts on an error, and a build with
// NTL_EXCEPTIONS throws its own classes.
#pragma once

#include <NTL/tools.h>

#include <cstring>
#include <new>
#include <stdexcept>

#include "arith/errors.h"

namespace kronpoly::interop {

/// NTL tells the kind of an error only in its words.
[[noreturn]] inline void throw_for_ntl(const char* message) {
  using core::fail;
  const auto says = [&](auto... words) { return (... || std::strstr(message, words)); };
  if (says("out of memory")) throw std::bad_alloc();
  if (says("too big", "too large", "excessive", "overflow"))
    fail<std::length_error>("NTL", message);
  if (says("division by", "inverse", "invertible")) fail<std::domain_error>("NTL", message);
  fail<std::invalid_argument>("NTL", message);
}

/// Runs `work`, in which an error of NTL's throws the exception that kronpoly would.
template <class Work>
auto with_exceptions(const Work& work) {
  const struct Callback {
    void (*former)(const char*) = NTL::ErrorMsgCallback;
    Callback() { NTL::ErrorMsgCallback = throw_for_ntl; }
    ~Callback() { NTL::ErrorMsgCallback = former; }
  } callback;
  try {
    return work();
  } catch (const NTL::ErrorObject& error) {
    throw_for_ntl(error.what());
  }
}

/// An output could not grow. Another may have been written, so the call cannot be tried again.
class NoRoomForResult : public std::bad_alloc {};

/// As `with_exceptions`, for work that changes an output.
template <class Work>
[[gnu::noinline]] void writing(const Work& work) {
  try {
    with_exceptions(work);
  } catch (const std::bad_alloc&) {
    throw NoRoomForResult();
  }
}

}  // namespace kronpoly::interop
