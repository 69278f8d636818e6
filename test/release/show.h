// The frozen client: a program written against release 0.1.0. Its files and client.expected stay as
// they are; a later release gets files of its own.
#pragma once

#include <iostream>

namespace client {

void scalars();
void polynomials();
void words();
void settings();
void adapter();

template <class Exception, class Body>
const char* outcome(const Body& body) {
  try {
    body();
  } catch (const Exception&) {
    return "throws";
  }
  return "returns";
}

}  // namespace client

/// Prints an expression and its value. Of several with commas between them, the last one's.
#define SHOW(...) std::cout << #__VA_ARGS__ << " -> " << (__VA_ARGS__) << '\n'

/// The functional form of a function, and the procedural form that sets `x`.
#define BOTH(x, function, ...)                                                    \
  std::cout << #function "(" #__VA_ARGS__ ") -> " << function(__VA_ARGS__) << ' ' \
            << (function(x, __VA_ARGS__), x) << '\n'

#define THROWS(Exception, ...)                    \
  std::cout << #__VA_ARGS__ " -> " #Exception " " \
            << client::outcome<Exception>([&] { static_cast<void>(__VA_ARGS__); }) << '\n'
