// The assertion of the test programs that do without Boost.Test.
#pragma once

#include <cstdlib>
#include <iostream>
#include <string_view>

namespace kronpoly::test {

inline void require(bool condition, std::string_view what) {
  if (condition) return;
  std::cerr << "failed: " << what << std::endl;
  std::abort();
}

}  // namespace kronpoly::test
