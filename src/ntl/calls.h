// Calling the bridge with NTL's types.
#pragma once

#include "bridge/bridge.h"
#include "ntl/words.h"

namespace kronpoly::core {

inline bridge::Call ntl_call(const char* operation) { return {operation, ntl_modulus(operation)}; }

/// For a bridge::Output.
inline auto into(NTL::vec_zz_p& x) {
  return [&x](View words) {
    x.SetLength(static_cast<long>(words.size()));
    std::copy(words.begin(), words.end(), reinterpret_cast<Word*>(x.elts()));
  };
}

inline auto into(NTL::zz_pX& x) {
  return [&x](View words) { into(x.rep)(normalised(words)); };
}

/// Throws std::invalid_argument if F has not been built.
inline View words_of(const char* operation, const NTL::zz_pXModulus& F) {
  if (F.n < 0) fail<std::invalid_argument>(operation, "the zz_pXModulus has not been built");
  return words_of(F.f);
}

}  // namespace kronpoly::core
