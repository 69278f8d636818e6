// Recognising the NTL that kronpoly was built against.
#pragma once

#include <link.h>

namespace kronpoly::accel {

/// NTL tells neither its version nor its options at run time, and both decide its layouts. So
/// `identity` names one very build, as identity.sh prints it. Renaming the file does not change it.
bool has_identity(const link_map& ntl, const char* identity);

}  // namespace kronpoly::accel
