#include "kronecker/lane_kernels.h"

#include "simd/lanes.h"

#if defined(KRONPOLY_HAS_QUADS)
#include "arith/scratch.h"
#include "kronecker/lane_pack.h"
#include "kronecker/lane_recover.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

void multiply(Word* columns, View a, View b, WordPoints points);

/// Where the lanes `Upper` repeat the others, they take the upper half of `a` instead.
template <int Upper>
void multiply_by_halves(Word* columns, View a, View b, WordPoints points) {
  const size_t half = quad * ceil_div(a.size() / quad, 2);
  Scratch scratch;
  const Span halves = scratch.take(half);
  const Span parts = scratch.take(half + b.size());
  const auto quad_at = [](View quads, size_t i)
                           KRONPOLY_INLINE { return i < quads.size() ? load(&quads[i]) : Words{}; };
  for (size_t i = 0; i < half; i += quad) {
    store(&halves[i], blend<Upper>(load(&a[i]), quad_at(a, half + i)));
  }
  multiply(parts.data(), halves, b, points);
  for (size_t i = 0; i < a.size() + b.size(); i += quad) {
    const Words terms = blend<Upper>(quad_at(parts, i), quad_at(parts, i - half));
    store(columns + i,
          terms + (Upper == 12 ? permute<2, 3, 0, 1>(terms) : permute<1, 0, 3, 2>(terms)));
  }
}

void multiply(Word* columns, View a, View b, WordPoints points) {
  if (points.count() == quad) return quad_kernels_table.multiply(columns, a, b);
  if (a.size() < b.size()) std::swap(a, b);
  if (points.signs == 1) return multiply_by_halves<12>(columns, a, b, {points.directions, 2, 0});
  multiply_by_halves<10>(columns, a, b, {2, 2, 0});
}

void read(Span h, size_t first, const Word* windows, LaneFormat format, const Modulus& modulus) {
  const unsigned width = format.points.slot_width();
  const unsigned widest = widest_piece(format.digit_bits);
  auto* read_all = read_slots<4, PieceReducer<4>>;
  if (residue_bits(modulus) > 63) read_all = read_slots<4, PieceReducer<4, 64>>;
  if (width <= 3 * widest) read_all = read_slots<3, PieceReducer<3>>;
  if (width <= 2 * widest) read_all = read_slots<2, PieceReducer<2>>;
  if (width <= widest) read_all = read_slots<1, NarrowReducer<1>>;
  read_all(h, first, windows, format, modulus);
}

template <size_t Signs>
void recover_with(Span h, const Word* windows, LaneFormat format, const Modulus& modulus) {
  const unsigned width = format.points.slot_width();
  const unsigned widest = widest_piece(format.digit_bits);
  auto* recover_all = recover_slots<Signs, 2, PieceReducer<4>>;
  if (residue_bits(modulus) > 63) recover_all = recover_slots<Signs, 2, PieceReducer<4, 64>>;
  if (HalfWordPieceReducer::holds(width / 2, modulus))
    recover_all = recover_slots<Signs, 2, HalfWordPieceReducer>;
  if (width <= widest) recover_all = recover_slots<Signs, 1, PieceReducer<2>>;
  if (width <= widest && residue_bits(modulus) <= 31)
    recover_all = recover_slots<Signs, 1, PieceReducer<2, 31>>;
  if (width + (Signs - 1) * format.points.spacing <= widest &&
      NarrowReducer<2>::holds(2 * width, modulus)) {
    recover_all = recover_slots<Signs, 1, NarrowReducer<2>, Signs == 2>;
  }
  recover_all(h, windows, format, modulus);
}

void recover(Span h, const Word* windows, LaneFormat format, const Modulus& modulus) {
  (format.points.signs == 2 ? recover_with<2> : recover_with<1>)(h, windows, format, modulus);
}

}  // namespace

const LaneKernels lane_kernels_table = {
    evaluate_on_lanes,        multiply, carry_into_windows<false>,
    carry_into_windows<true>, read,     recover};

}  // namespace kronpoly::core::KRONPOLY_TARGET
#else
namespace kronpoly::core::KRONPOLY_TARGET {

const LaneKernels lane_kernels_table = {};

}  // namespace kronpoly::core::KRONPOLY_TARGET
#endif
