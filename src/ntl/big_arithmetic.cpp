// The adapter on NTL's ZZ_pX.
#include <kronpoly/ntl.h>

#include "ntl/entries.h"

namespace kronpoly::ntl {

using Poly = NTL::ZZ_pX;
#include "ntl/entries.inc"

}  // namespace kronpoly::ntl
