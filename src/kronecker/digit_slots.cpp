#include "integer/product.h"
#include "kronecker/slot_kernels.h"
#include "simd/lanes.h"

#if defined(KRONPOLY_HAS_IFMA)
#include "kronecker/digit_pack.h"
#include "kronecker/digit_recover.h"

namespace kronpoly::core::avx512 {
namespace {

void evaluate(Word* values, size_t size, View f, WordPoints points, const bool* negative) {
  auto* at_points = points.signs == 1 ? evaluate_at<1, 1> : evaluate_at<1, 2>;
  if (points.directions == 2) at_points = points.signs == 1 ? evaluate_at<2, 1> : evaluate_at<2, 2>;
  at_points(values, size, f, points.spacing, negative);
}

void carry(Span product) { digit_kernels_table.carry(product); }
void sum_and_difference(Span a, Word* b) { digit_kernels_table.sum_and_difference(a, b); }

void read(Span h, size_t first, const Slots& slots, const Modulus& modulus) {
  if (slots.width() <= digit_bits) return read_slots<1, 2>(h, first, slots, modulus);
  if (slots.width() > 2 * digit_bits) return read_slots<3, 4>(h, first, slots, modulus);
  if (fits_two_vectors(slots)) return read_slots<2, 2>(h, first, slots, modulus);
  read_slots<2, 4>(h, first, slots, modulus);
}

static_assert(fits_two_vectors({{}, 1, most_bound_bits / 2}) &&
              fits_two_vectors({{}, 2, most_bound_bits / 4}));

void recover(Span h, size_t first, size_t length, const Slots& forward, const Slots& backward,
             const Modulus& modulus) {
  const bool narrow = forward.width() <= digit_bits;
  auto* recover_all = narrow ? recover_slots<1, 1> : recover_slots<1, 2>;
  if (forward.streams == 2) recover_all = narrow ? recover_slots<2, 1> : recover_slots<2, 2>;
  recover_all(h, first, length, forward, backward, modulus);
}

}  // namespace

const SlotKernels digit_slots_table = {digit_bits,         block_digits, most_bound_bits,
                                       evaluate,           mul_digits,   carry,
                                       sum_and_difference, read,         recover};

}  // namespace kronpoly::core::avx512
#else
namespace kronpoly::core::KRONPOLY_TARGET {

const SlotKernels digit_slots_table = {};

}  // namespace kronpoly::core::KRONPOLY_TARGET
#endif
