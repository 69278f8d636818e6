// This file is compiled only to assembly, from which symbols.awk makes symbols.h: the compiler
// knows the symbol of each function in the table.
#include "ntl/table.h"

#define KRONPOLY_ACCELERATED(Poly, name, ntl_name, Result, kinds) \
  namespace NTL {                                                 \
  Result ntl_name(KRONPOLY_PARAMETERS(Poly, kinds));              \
  }                                                               \
  Result (*KRONPOLY_SYMBOL_##name##_##Poly)(KRONPOLY_PARAMETERS(Poly, kinds)) = NTL::ntl_name;
#include "ntl/operations.def"

namespace NTL {
long CharToIntVal(long);
}
long (*KRONPOLY_SYMBOL_LANDMARK)(long) = NTL::CharToIntVal;
