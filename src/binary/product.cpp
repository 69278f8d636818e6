#include "binary/product.h"

#include <array>

#include "arith/scratch.h"

namespace kronpoly::core {
namespace {

/// Of n^0.585, from each power of two to the next.
constexpr std::array<double, 64> slopes = [] {
  std::array<double, 64> table{0.5};
  for (size_t i = 1; i < table.size(); ++i) table[i] = 0.75 * table[i - 1];
  return table;
}();

/// Karatsuba's method if there are no `points`. Otherwise each of the `pieces` of the longer
/// operand takes a transform, and what they leave of it is a product of its own.
struct PackedPlan {
  size_t points;
  size_t pieces;
  double time;
};

PackedPlan plan_packed(size_t longer, size_t shorter, const CarrylessKernels& kernels) {
  PackedPlan best{0, 0, karatsuba_time(longer, shorter, kernels)};
  if (shorter < least_additive_transform_words) return best;
  const size_t whole = transform_points(longer + shorter, kernels.width);
  for (size_t points = whole; points / 2 > shorter; points /= 2) {
    const size_t step = points / 2 - shorter;
    const double each = carryless_tuning(kernels.unit).transform_time *
                        static_cast<double>(points * (bit_length(points) - 1));
    const size_t rest = longer % step;
    const size_t pieces = longer / step;
    PackedPlan plan{points, pieces, each * static_cast<double>(pieces)};
    // A rest that is not much shorter than the operands would be planned for again and again.
    const double apart =
        plan.pieces != 0 && 2 * rest <= shorter ? plan_packed(shorter, rest, kernels).time : each;
    if (rest != 0) plan.time += std::min(apart, each);
    if (rest != 0 && apart >= each) ++plan.pieces;
    if (plan.time < best.time) best = plan;
  }
  return best;
}

void mul_by_transforms(Word* h, View a, View b, PackedPlan plan, const CarrylessKernels& kernels) {
  Scratch scratch;
  Word* work = scratch.take(3 * plan.points).data();
  const Span overlap = scratch.take(b.size());
  const size_t step = plan.points / 2 - b.size();
  for (size_t start = 0; start < a.size(); start += step) {
    copy_padded(overlap, {h + start, start == 0 ? 0 : b.size()});
    if (start < plan.pieces * step) {
      kernels.transform(h + start, a.slice(start, step), b, plan.points, work);
    } else {
      mul_packed(h + start, b, a.from(start), kernels);
    }
    for (size_t i = 0; i < b.size(); ++i) h[start + i] ^= overlap[i];
  }
}

/// Squaring modulo 2 only spreads the coefficients.
void square_slice(Span h, View f, size_t first) {
  fill_zero(h);
  for (size_t i = first % 2; i < h.size(); i += 2) h[i] = f[(first + i) / 2];
}

size_t packed_size(size_t length, const CarrylessKernels& kernels) {
  return (ceil_div(length, 64) + kernels.width - 1) & -kernels.width;
}

}  // namespace

// Between powers of two, a line is within 2% of shorter^0.585.
double karatsuba_time(size_t longer, size_t shorter, const CarrylessKernels& kernels) {
  const unsigned level = bit_length(shorter | 1) - 1;
  const auto scaled = static_cast<SignedWord>(shorter + (size_t{1} << level));
  return carryless_tuning(kernels.unit).karatsuba_time * slopes[level] *
         static_cast<double>(scaled) * static_cast<double>(static_cast<SignedWord>(longer));
}

double packed_time(size_t a_length, size_t b_length, const CarrylessKernels& kernels) {
  const auto [shorter, longer] = std::minmax(a_length, b_length);
  return plan_packed(packed_size(longer, kernels), packed_size(shorter, kernels), kernels).time;
}

const CarrylessKernels& best_carryless(InstructionSet instruction_set) {
#if defined(__x86_64__)
  if (!__builtin_cpu_supports("pclmul")) return binary_kernels(InstructionSet::portable).narrow;
  if (__builtin_cpu_supports("vpclmulqdq")) return binary_kernels(instruction_set).wide;
#elif defined(KRONPOLY_HAS_NEON_KERNELS)
  if (!pmull_usable()) return binary_kernels(InstructionSet::portable).narrow;
#endif
  return binary_kernels(instruction_set).narrow;
}

void mul_packed(Word* h, View a, View b, const CarrylessKernels& kernels) {
  if (b.size() >= least_additive_transform_words) {
    const PackedPlan plan = plan_packed(a.size(), b.size(), kernels);
    if (plan.points != 0) return mul_by_transforms(h, a, b, plan, kernels);
  }
  Scratch scratch;
  kernels.karatsuba(h, a, b, scratch.take(karatsuba_work(a.size(), kernels.width)).data());
}

void mul_binary(Span h, View shorter, View longer, size_t first) {
  if (identical(shorter, longer)) return square_slice(h, shorter, first);
  const InstructionSet instruction_set = active_instruction_set.get();
  const BinaryKernels& kernels = binary_kernels(instruction_set);
  const CarrylessKernels& carryless = best_carryless(instruction_set);
  Scratch scratch;
  const Span a = scratch.take(packed_size(longer.size(), carryless));
  const Span b = scratch.take(packed_size(shorter.size(), carryless));
  Word* product = scratch.take(a.size() + b.size()).data();
  kernels.pack(a, longer);
  kernels.pack(b, shorter);
  mul_packed(product, a, b, carryless);
  kernels.unpack(h, product, first);
}

double estimated_binary_time(size_t f_length, size_t g_length) {
  const CarrylessKernels& kernels = best_carryless(active_instruction_set.get());
  return packed_call_time + bit_packing_time * 2 * static_cast<double>(f_length + g_length) +
         packed_time(f_length, g_length, kernels);
}

}  // namespace kronpoly::core
