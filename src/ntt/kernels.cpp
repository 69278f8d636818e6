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

#if defined(KRONPOLY_HAS_QUADS)
namespace {

void store_low_weight(const Destination& to, const Residues* residues, size_t primes, size_t row,
                      Tiles tiles, Word* work) {
  if (primes == 1) return store_residues<LowWeightField, 1>(to, residues, row, tiles, work);
  store_residues<LowWeightField, 2>(to, residues, row, tiles, work);
}

constexpr TransformKernels low_weight =
    kernels_over<LowWeightField>(load_operand<LowWeightField>, store_low_weight);

}  // namespace

const NttKernels low_weight_kernels_table = {prime_bits, has_room, &low_weight, &low_weight};
#else
const NttKernels low_weight_kernels_table = {};
#endif

}  // namespace kronpoly::core::KRONPOLY_TARGET
