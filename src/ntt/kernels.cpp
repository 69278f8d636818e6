#include "ntt/kernels.h"

#include "ntt/butterflies.h"
#include "ntt/load.h"
#include "ntt/store.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

template <class Field>
constexpr TransformKernels kernels_over = {lane_count,
                                           Field::radix_bits,
                                           Field::levels_in_cache,
                                           !std::is_same_v<typename Field::Value, Words>,
                                           Field::describe,
                                           Field::twiddle,
                                           spread_roots<Field>,
                                           load_operand<Field>,
                                           run_any_pass<Field, true>,
                                           multiply_any_leaves<Field>,
                                           run_any_pass<Field, false>,
                                           store_coefficients<Field>};

}  // namespace

const NttKernels ntt_kernels_table = {prime_bits, has_room, &kernels_over<RoomyField>,
                                      &kernels_over<TightField>};

}  // namespace kronpoly::core::KRONPOLY_TARGET
