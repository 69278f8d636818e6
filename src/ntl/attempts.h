// One function for each operation and type of the table, such as `attempts::mul_zz_pX`. The adapter
// and the accelerator both call these, and the files of operations/ define them.
//
// An attempt that is done leaves its outputs as NTL would: past their lengths too, and in the same
// storage. One that is declined or throws has changed nothing, unless it throws NoRoomForResult.
#pragma once

#include <kronpoly/kronecker/variant.h>

#include <cstddef>

#include "ntl/outcome.h"
#include "ntl/table.h"

namespace kronpoly::interop {

enum class Caller : unsigned char {
  /// It takes operands that NTL would refuse, and reports errors by exceptions.
  adapter,
  /// It declines wherever NTL would report an error or be faster, and keeps NTL's random stream.
  accelerator,
};

struct Request {
  const char* operation;  ///< the name that errors bear
  Caller caller;
  kronecker::Variant variant = kronecker::Variant::automatic;

  /// Set by the attempt, if NTL's function returns a value.
  long result = 0;

  /// Set by an attempt that has drawn on NTL's random stream, as NTL's routine does.
  bool has_drawn = false;

  /// If so, a call that NTL would share among threads is declined, with a number that tells its
  /// size.
  bool yields_to_pool = caller == Caller::accelerator;
  std::size_t size_class = 0;
};

namespace attempts {
#define KRONPOLY_ACCELERATED(Poly, name, ntl_name, Result, kinds) \
  Outcome name##_##Poly(Request& request, KRONPOLY_PARAMETERS(Poly, kinds));
#include "ntl/operations.def"
}  // namespace attempts

}  // namespace kronpoly::interop
