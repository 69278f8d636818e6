// How the two halves of the accelerator meet. A front (preloaded.cpp or wrapped.cpp) receives calls
// meant for NTL; the engine, which is part of libkronpoly-ntl, answers them.
//
// This header needs none of NTL's, so that the preloaded front depends on no library.
#pragma once

#include <kronpoly/detail/export.h>

namespace NTL {
template <class Element>
class Vec;
template <class First, class Second>
class Pair;
class ZZ;
class ZZX;
class zz_p;
class zz_pX;
class zz_pXMatrix;
class zz_pXModulus;
class zz_pXMultiplier;
class ZZ_p;
class ZZ_pX;
class ZZ_pXMatrix;
class ZZ_pXModulus;
class ZZ_pXMultiplier;
class zz_pE;
class zz_pEX;
class zz_pEXModulus;
class ZZ_pE;
class ZZ_pEX;
class ZZ_pEXModulus;
struct zz_pXArgument;
struct zz_pXNewArgument;
struct ZZ_pXArgument;
struct ZZ_pXNewArgument;
struct zz_pEXArgument;
struct ZZ_pEXArgument;
}  // namespace NTL

namespace kronpoly::accel {

using NTL::Vec;
using NTL::ZZ;
using NTL::zz_p;
using NTL::ZZ_p;
using NTL::zz_pE;
using NTL::ZZ_pE;
using NTL::zz_pEX;
using NTL::ZZ_pEX;
using NTL::zz_pEXArgument;
using NTL::ZZ_pEXArgument;
using NTL::zz_pEXModulus;
using NTL::ZZ_pEXModulus;
using NTL::zz_pX;
using NTL::ZZ_pX;
using NTL::zz_pXArgument;
using NTL::ZZ_pXArgument;
using NTL::zz_pXMatrix;
using NTL::ZZ_pXMatrix;
using NTL::zz_pXModulus;
using NTL::ZZ_pXModulus;
using NTL::zz_pXMultiplier;
using NTL::ZZ_pXMultiplier;
using NTL::zz_pXNewArgument;
using NTL::ZZ_pXNewArgument;
using NTL::ZZX;

using zz_pXFactors = Vec<NTL::Pair<zz_pX, long>>;
using ZZ_pXFactors = Vec<NTL::Pair<ZZ_pX, long>>;

struct Routines {
  /// Null, which tells this from the table of first_layout.h. A later layout needs a mark of its
  /// own.
  void (*mark)();

#define KRONPOLY_FUNCTION(name, ntl_name, symbol, parameters, arguments) \
  void(*at##symbol) parameters;
#include "accel/functions.inc"
};

/// Tells the engine of NTL's own routines, which must last, and returns those to call instead.
extern "C" KRONPOLY_API const Routines* kronpoly_accel_attach(const Routines* own) noexcept;

}  // namespace kronpoly::accel
