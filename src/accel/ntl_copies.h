// The copies of NTL in this process, and what to call for each.
//
// No thread here waits for another, since the loader's lock may be held by one that waits for it.
// Each thread that comes early does all the work, and one of the results is kept.
#pragma once

#include "accel/connection.h"
#include "accel/loaded_objects.h"

namespace kronpoly::accel {

/// It lasts, and its NTL stays loaded.
struct NtlCopy {
  const link_map* ntl;
  const link_map* engine;          ///< null unless this is the copy that is accelerated
  Routine routines[symbol_count];  ///< null for a function that this copy lacks
  const NtlCopy* older;
};

/// The first copy that is asked for and is the right build gets the engine. For any other, this
/// says why the accelerator is off.
const NtlCopy& copy_of(const LoadedObject& ntl, const LoadedObject* global_ntl);

/// Null if no copy has got the engine.
const NtlCopy* accelerated_copy();

}  // namespace kronpoly::accel
