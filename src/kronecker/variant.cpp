#include "kronecker/variant.h"

#include "simd/setting.h"

namespace kronpoly::kronecker {

const char* name(Variant variant) {
  static constexpr std::array<const char*, 7> names = {
      "automatic", "standard", "reciprocal", "negated", "four_point", "fourth_roots", "cube_roots"};
  return core::name_of(variant, names, "variant");
}

}  // namespace kronpoly::kronecker
