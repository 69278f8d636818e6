#include "ntt/kernels.h"
#include "simd/lanes.h"

#if defined(KRONPOLY_HAS_IFMA) || defined(KRONPOLY_HAS_QUADS)
#include "ntt/narrow_ends.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

template <class Field>
constexpr TransformKernels narrow_over = kernels_over<Field>(load_narrow<Field>,
                                                             store_narrow<Field>);

bool has_narrow_room(Word p) { return p < narrow_unit; }

}  // namespace

const NttKernels narrow_kernels_table = {narrow_prime_bits, has_narrow_room,
                                         &narrow_over<NarrowField<true>>,
                                         &narrow_over<NarrowField<false>>};

}  // namespace kronpoly::core::KRONPOLY_TARGET
#else
const kronpoly::core::NttKernels kronpoly::core::portable::narrow_kernels_table = {};
#endif
