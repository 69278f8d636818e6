#include "ntt/kernels.h"

#include "ntt/butterflies.h"
#include "ntt/load.h"
#include "ntt/store.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

template <class Field>
constexpr TransformKernels wide_over = kernels_over<Field>(load_operand<Field>,
                                                           store_coefficients<Field>);

}  // namespace

const NttKernels ntt_kernels_table = {prime_bits, has_room, &wide_over<RoomyField>,
                                      &wide_over<TightField>};

}  // namespace kronpoly::core::KRONPOLY_TARGET
