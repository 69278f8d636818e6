// One call of each function that computes, for the tests that must hold for them all.
#pragma once

#include <kronpoly/zz_pXFactoring.h>

#include <vector>

namespace kronpoly::test {

/// Fit for every operation, under a prime modulus above `degree` + 1. The same in every run.
struct Operands {
  explicit Operands(long degree);

  zz_pX a;  ///< monic, with `degree` distinct roots that are not zero
  zz_pX b;  ///< of the same degree
  zz_pX f;  ///< monic, of one degree more, and prime to a
  vec_zz_p points;
};

struct Operation {
  const char* name;
  /// Reads `in.a` and sets x, which may be that very object.
  void (*run)(zz_pX& x, const Operands& in);
};

const std::vector<Operation>& operations();

}  // namespace kronpoly::test
