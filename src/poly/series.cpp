#include "poly/series.h"

#include "arith/vector.h"
#include "linear/workspace.h"
#include "mul/product.h"
#include "poly/fixed_operand.h"
#include "poly/kernels.h"
#include "poly/packed.h"
#include "poly/recurrence.h"
#include "poly/stride.h"
#include "tuning/cutoffs.h"
#include "tuning/series_cutoffs.h"

namespace kronpoly::core {
namespace {

/// From g = out[0..known) to the rest: if f g = 1 + x^known e, then 1 / f = g - x^known g e.
/// Modulo x^N + 1 with N >= out.size(), f g wraps only onto the part below e, and g e not at all.
void newton_step(Span out, size_t known, View f, const Modulus& modulus) {
  Scratch scratch;
  const Span rest = out.from(known);
  const Span error = scratch.take(rest.size());
  f = f.first(out.size());
  FixedOperand g(out.first(known));
  if (shared_transforms_pay(std::min(rest.size(), f.size()), modulus)) {
    Storage storage(&scratch);
    g.transform(Convolution(out.size(), known, modulus, shared_count(1, out.size())), modulus,
                storage);
  }
  g.mul(error, f, known, modulus);
  g.mul(rest, error.first(f.size() - 1), 0, modulus);
  negate(rest, rest, modulus);
}

}  // namespace

void divide_short_series(Span out, View a, View f, Word first_inverse, const Modulus& modulus) {
  static_assert(series_head <= longest_recurrence);
  Word head[series_head];
  invert_by_recurrence({head, series_head}, f.first(series_head), first_inverse, modulus);
  Workspace workspace;
  const Span work = workspace.take(3 * round_up(out.size(), 8) + 8);
  series_kernels(kernel_set(modulus)).divide(out, a, f, head, work.data(), modulus);
}

void invert_series(Span out, View f, Word first_inverse, const Modulus& modulus) {
  if (f.size() == 1) return copy_padded(out, {&first_inverse, 1});
  if (recurrence_pays(out.size(), modulus)) {
    return invert_by_recurrence(out, f.first(out.size()), first_inverse, modulus);
  }
  if (works_on_bits(modulus)) return packed_invert_series(out, f);
  if (out.size() <= cutoffs(modulus).inverse_length) {
    const Word one = 1;
    return divide_short_series(out, {&one, 1}, f, first_inverse, modulus);
  }
  const size_t trimmed = trimmed_to_transform(out.size(), modulus);
  const size_t known = trimmed < out.size() ? trimmed : ceil_div(out.size(), 2);
  invert_series(out.first(known), f, first_inverse, modulus);
  newton_step(out, known, f, modulus);
}

void invert_series(Span out, View f, const Modulus& modulus) {
  if (out.empty()) return;
  const Word first_inverse = inverse_of_first(f, modulus);
  f = f.first(out.size());
  const size_t stride = out.size() < cutoff::deflated_length ? 1 : stride_of(f);
  if (stride <= 1) return invert_series(out, stride == 0 ? f.first(1) : f, first_inverse, modulus);
  Scratch scratch;
  const Span inverse = scratch.take(ceil_div(out.size(), stride));
  invert_series(inverse, deflated(f, stride, scratch), first_inverse, modulus);
  inflate(out, inverse, stride);
}

}  // namespace kronpoly::core
