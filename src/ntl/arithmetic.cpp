// The adapter on NTL's zz_pX.
#include <kronpoly/ntl.h>

#include "ntl/entries.h"

namespace kronpoly::ntl {

using Poly = NTL::zz_pX;
#include "ntl/entries.inc"

}  // namespace kronpoly::ntl
