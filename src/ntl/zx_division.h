// Division of NTL's ZZX by a monic polynomial.
#pragma once

#include <NTL/ZZX.h>

namespace kronpoly::core {

/// Either result may be null, or be f. The dividend is used up. Throws std::domain_error, naming
/// `operation`, unless f is monic.
void divide_integers(const char* operation, NTL::ZZX* q, NTL::ZZX* r, NTL::ZZX dividend,
                     const NTL::ZZX& f);

}  // namespace kronpoly::core
