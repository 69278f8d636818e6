// The replacements on zz_pX.
#include "accel/word_replacements.h"

namespace kronpoly::accel {

#define KRONPOLY_FUNCTION(name, ntl_name, symbol, parameters, arguments) \
  bool try_##name parameters { return WordReplacements<zz_pX>::name arguments; }
#include "accel/small_residue_functions.inc"

}  // namespace kronpoly::accel
