// Loading the engine, so that it is bound to one of the process's copies of NTL.
#pragma once

namespace kronpoly::accel {

/// `ntl_path` is null for the NTL in the global scope. Returns a handle, or else null with the
/// reason in dlerror() or errno.
void* load_engine(const char* ntl_path);

}  // namespace kronpoly::accel
