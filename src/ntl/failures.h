// NTL's default build aborts on an error, but the adapter promises exceptions.
#pragma once

#include <NTL/vector.h>

#include <cstring>
#include <new>
#include <stdexcept>
#include <utility>

#include "arith/errors.h"

namespace kronpoly::core {

/// While it lives, an error of NTL's in this thread throws the exception that kronpoly would.
class NtlErrorsThrow {
 public:
  NtlErrorsThrow() : former_(std::exchange(NTL::ErrorMsgCallback, throw_for)) {}
  ~NtlErrorsThrow() { NTL::ErrorMsgCallback = former_; }
  NtlErrorsThrow(const NtlErrorsThrow&) = delete;
  NtlErrorsThrow& operator=(const NtlErrorsThrow&) = delete;

 private:
  /// NTL tells the kind of an error only in its words.
  [[noreturn]] static void throw_for(const char* message) {
    const auto says = [&](auto... words) { return (... || std::strstr(message, words)); };
    if (says("out of memory")) throw std::bad_alloc();
    if (says("too big", "too large", "excessive", "overflow"))
      fail<std::length_error>("NTL", message);
    if (says("division by", "inverse", "invertible")) fail<std::domain_error>("NTL", message);
    fail<std::invalid_argument>("NTL", message);
  }

  void (*former_)(const char*);
};

/// An output could not grow. Another may have been written, so the call cannot be tried again.
class NoRoomForResult : public std::bad_alloc {};

template <class Element>
[[gnu::noinline]] void grow(NTL::Vec<Element>& x, long length) {
  const NtlErrorsThrow guard;
  try {
    x.SetLength(length);
  } catch (const std::bad_alloc&) {
    throw NoRoomForResult();
  }
}

/// As `x.SetLength(length)`, with exceptions.
template <class Element>
void set_length(NTL::Vec<Element>& x, long length) {
  if (length > x.MaxLength() || x.fixed()) return grow(x, length);
  if (x.elts() != nullptr) x.QuickSetLength(length);
}

}  // namespace kronpoly::core
