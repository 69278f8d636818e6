#include "arith/errors.h"
#include "bridge/cache.h"
#include "bridge/operands.h"
#include "mul/product.h"
#include "poly/division.h"
#include "quotient/composition.h"
#include "quotient/power.h"

namespace kronpoly::bridge::prepared {
namespace {

using core::Scratch;
using core::Span;

/// Gives `x` the residue modulo f that `compute(result, prepared)` writes.
template <class Compute>
void give_residue(Call call, Output x, View f, const Compute& compute) {
  Prepared prepared(call, f);
  Scratch scratch;
  const Span result = scratch.take(f.size() - 1);
  compute(result, prepared);
  x.give(result);
}

void add_to(Span sum, View term, Call call) {
  core::add(sum.first(term.size()), sum.first(term.size()), term, call.modulus);
}

/// Row i is block i of g at h, for blocks of `count` coefficients. The caller's table may change
/// between calls, so it is read afresh: a strip of columns at a time, which stays in the cache.
core::MatrixSpan combine_powers(Call call, View g, const View* powers, size_t count,
                                Scratch& scratch) {
  constexpr size_t strip_width = 512;
  const size_t used = std::min(count, g.size());
  size_t width = 1;
  for (size_t i = 0; i < used; ++i) width = std::max(width, powers[i].size());
  core::Storage storage(&scratch);
  const Span padded = scratch.take(core::round_up(g.size(), used));
  core::copy_padded(padded, g);
  const core::MatrixView coefficients{padded.data(), padded.size() / used, used, used};
  const core::MatrixSpan blocks = storage.take_matrix(coefficients.rows, width);
  const core::MatrixSpan room = storage.take_matrix(used, std::min(strip_width, width));
  for (size_t first = 0; first < width; first += strip_width) {
    const core::MatrixSpan strip = room.column_range(0, std::min(strip_width, width - first));
    for (size_t i = 0; i < used; ++i) {
      core::copy_padded(strip.row(i), powers[i].from(first));
      check_operands(call, strip.row(i));
    }
    core::mul_matrices(blocks.column_range(first, strip.columns), coefficients, strip,
                       call.modulus);
  }
  return blocks;
}

}  // namespace

void div_rem(Call call, Output q, Output r, View a, View f) {
  check_operands(call, a);
  const Prepared prepared(call, f, Prepared::Need::single_step);
  if (!prepared.ready()) {
    return bridge::div_rem(call, q, r, a, core::checked_modulus(call.operation, f));
  }
  Scratch scratch;
  const Span quotient = scratch.take(q.wanted() ? core::quotient_length(a.size(), f.size()) : 0);
  const Span rest = scratch.take(r.wanted() ? f.size() - 1 : 0);
  prepared.modulus().div_rem(quotient, rest, a);
  q.give(quotient);
  r.give(rest);
}

void mul(Call call, Output x, View a, View b, View f) {
  check_operands(call, a);
  if (!core::identical(a, b)) check_operands(call, b);
  const Prepared prepared(call, f, Prepared::Need::single_step);
  if (!prepared.ready()) return mul_mod(call, x, a, b, f);
  Scratch scratch;
  const Span result = scratch.take(f.size() - 1);
  prepared.modulus().mul(result, a, b);
  x.give(result);
}

void mul_by_fixed(Call call, Output x, View a, View b, View f) {
  check_operands(call, a);
  give_residue(call, x, f, [&](Span result, Prepared& prepared) {
    prepared.multiplier(b).mul(result, a, prepared.modulus());
  });
}

void mul_transposed(Call call, Output x, View form, View b, View f) {
  check_operands(call, form);
  give_residue(call, x, f, [&](Span result, Prepared& prepared) {
    prepared.multiplier(b).mul_transposed(result, form, prepared.modulus());
  });
}

void power(Call call, Output x, View a, View exponent, bool negative, View f) {
  check_operands(call, a);
  give_residue(call, x, f, [&](Span result, Prepared& prepared) {
    core::power_mod(result, a, core::Exponent{exponent, negative}, prepared.modulus());
  });
}

void compose(Call call, Output x, View g, View h, View f) {
  check_operands(call, g, h);
  give_residue(call, x, f, [&](Span result, Prepared& prepared) {
    core::compose_mod(result, g, h, prepared.modulus());
  });
}

void project_powers(Call call, Output x, View form, size_t count, View h, View f) {
  core::check_length(call.operation, count);
  check_operands(call, form, h);
  const Prepared prepared(call, f);
  Scratch scratch;
  const Span result = scratch.take(count);
  core::project_powers(result, form, h, prepared.modulus());
  x.give(result);
}

void tabulate_powers(Call call, Output x, View h, size_t count, View f) {
  const size_t n = core::checked_modulus(call.operation, f).size() - 1;
  core::check_length(call.operation, count);
  core::check_length(call.operation, (count + 1) * n);
  check_operands(call, h);
  const Prepared prepared(call, f);
  Scratch scratch;
  const Span powers = scratch.take_zeros((count + 1) * n);
  const core::PolyMultiplier step(h, prepared.modulus(), &scratch);
  powers[0] = 1;
  for (size_t i = 0; i < count; ++i) {
    step.mul(powers.slice((i + 1) * n, n), core::normalised(powers.slice(i * n, n)),
             prepared.modulus());
  }
  x.give(powers);
}

// Brent and Kung's method, as in quotient/composition.cpp.
void compose_by_table(Call call, Output x, View g, const View* powers, size_t count, View f) {
  check_operands(call, g);
  if (g.empty()) return x.give(g);
  Scratch scratch;
  const core::MatrixSpan blocks = combine_powers(call, g, powers, count, scratch);
  View sum = blocks.row(blocks.rows - 1);
  if (blocks.rows == 1) return x.give(sum);
  const View giant = powers[count];
  if (f.empty()) {
    check_operands(call, giant);
    const Span room =
        scratch.take(blocks.columns + (blocks.rows - 1) * core::excess(giant.size(), 1));
    for (size_t i = blocks.rows - 1; i-- > 0;) {
      sum = core::normalised(sum);
      const Span next =
          room.first(std::max(blocks.columns, sum.size() + core::excess(giant.size(), 1)));
      core::checked_mul_slice(call.operation, next, sum, giant, 0, call.modulus);
      add_to(next, blocks.row(i), call);
      sum = next;
    }
    return x.give(sum);
  }
  give_residue(call, x, f, [&](Span result, Prepared& prepared) {
    core::copy_padded(result, sum);
    const core::PolyMultiplier& giant_step = prepared.multiplier(giant);
    for (size_t i = blocks.rows - 1; i-- > 0;) {
      giant_step.mul(result, result, prepared.modulus());
      add_to(result, blocks.row(i), call);
    }
  });
}

}  // namespace kronpoly::bridge::prepared
