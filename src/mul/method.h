// The method that the program has set for the word product.
#pragma once

#include <kronpoly/arrays.h>

#include "simd/setting.h"

namespace kronpoly::core {

using arrays::Method;

Method method_from_environment();
inline Setting<Method, method_from_environment> requested_method;

}  // namespace kronpoly::core
