// Test inputs as NTL's types.
#pragma once

#include <NTL/lzz_pX.h>

#include <sstream>

#include "support/support.h"

namespace kronpoly::test {

inline NTL::zz_pX to_ntl(const Poly& words) {
  NTL::zz_pX f;
  f.SetLength(static_cast<long>(words.size()));
  long i = 0;
  for (const Word word : words) f[i++].LoopHole() = static_cast<long>(word);
  f.normalize();
  return f;
}

/// Under NTL's current modulus, and perhaps shorter than `length`.
inline NTL::zz_pX hard_ntl_poly(std::size_t length) {
  return to_ntl(hard_poly(length, static_cast<Word>(NTL::zz_p::modulus())));
}

inline NTL::zz_pX monic_ntl_poly(std::size_t degree) {
  NTL::zz_pX f = hard_ntl_poly(degree);
  SetCoeff(f, static_cast<long>(degree));
  return f;
}

inline NTL::zz_pX ntl_poly(const char* text) {
  NTL::zz_pX f;
  std::istringstream(text) >> f;
  return f;
}

}  // namespace kronpoly::test
