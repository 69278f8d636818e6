// With D = x d/dx, the logarithm of a is the g with Dg = Da / a, and the exponential of a is the f
// with Df = f Da.
#include "series/exponential.h"

#include <stdexcept>

#include "arith/errors.h"
#include "arith/prime_powers.h"
#include "arith/vector.h"
#include "linear/scalar_sums.h"
#include "poly/known_prime.h"
#include "poly/series.h"
#include "series/blocks.h"
#include "series/series.h"
#include "series/terms.h"
#include "tuning/series_cutoffs.h"

namespace kronpoly::core {
namespace {

void check_constant_term(const char* operation, View a, Word wanted) {
  if (coefficient(a, 0) == wanted) return;
  fail<std::domain_error>(operation, "the constant term is " + std::to_string(coefficient(a, 0)) +
                                         ", and must be " + std::to_string(wanted));
}

[[noreturn]] void fail_small_prime(const char* operation, size_t length, const Modulus& modulus) {
  const std::string prime = std::to_string(prime_powers(modulus.value())[0].prime);
  fail<std::domain_error>(operation, "the modulus has the small prime factor " + prime +
                                         ", which allows " + prime + " terms and not " +
                                         std::to_string(length));
}

bool has_prime_below(size_t bound, const Modulus& modulus) {
  const Word n = modulus.value();
  if (n < bound || is_known_prime(modulus)) return n < bound;
  if (bound > cutoff::most_trial_divisor) return prime_powers(n)[0].prime < bound;
  for (Word trial = 2; trial < bound; trial += 1 + trial % 2) {
    if (n % trial == 0) return true;
  }
  return false;
}

/// Those for the terms in x^stride. Whether a call is refused does not depend on the stride.
View checked_reciprocals(const char* operation, size_t length, size_t stride, Scratch& scratch,
                         const Modulus& modulus) {
  if (length <= modulus.value() && (stride == 1 || !has_prime_below(length, modulus))) {
    const Span reciprocals = scratch.take(ceil_div(length, stride));
    if (fill_reciprocals(reciprocals, modulus)) return reciprocals;
  }
  fail_small_prime(operation, length, modulus);
}

/// Finishes a block from place `from` on. Each place holds what the blocks before contribute to it.
void finish_by_recurrence(Span block, size_t from, View rate, View reciprocals,
                          const Modulus modulus) {
  with_scalar_sum(std::min(rate.size(), block.size()) + 1, modulus, [&](auto zero) {
    for (size_t k = from; k < block.size(); ++k) {
      auto total = zero;
      total.add(block[k], 1);
      for (size_t i = std::min(k + 1, rate.size()); i-- > 1;) total.add(rate[i], block[k - i]);
      block[k] = modulus.mul(total.reduce(modulus), reciprocals[k]);
    }
  });
}

/// The f with f[0] = 1 and Df = f * rate, where rate[0] = 0. If the known blocks leave x^k r of
/// that equation, the next is x^k f w with D(x^k w) = x^k r / f, where only f's first block counts.
void grow(Span out, View rate, View reciprocals, const Modulus& modulus) {
  rate = normalised(rate.first(out.size()));
  if (out.size() <= cutoff::series_recurrence_length ||
      rate.size() <= cutoff::series_recurrence_reach) {
    fill_zero(out);
    out[0] = 1;
    return finish_by_recurrence(out, 1, rate, reciprocals, modulus);
  }
  Scratch scratch;
  const Blocks blocks(out.size(), rate.size(), modulus);
  const Span first = out.first(blocks.size());
  grow(first, rate, reciprocals, modulus);
  Lookback lookback(rate, blocks, scratch, modulus);
  if (blocks.size() <= cutoff::series_recurrence_block[tier(active_instruction_set.get())]) {
    for (size_t known = blocks.size(); known < out.size(); known += blocks.size()) {
      const Span block = out.slice(known, blocks.size());
      lookback.next(block, out.first(known));
      finish_by_recurrence(block, 0, rate, reciprocals.from(known), modulus);
    }
    return;
  }
  const Span first_inverse = scratch.take(blocks.size());
  const Span work = scratch.take(blocks.size());
  invert_series(first_inverse, first, 1, modulus);
  const FixedOperand head = blocks.factor(first, scratch, modulus);
  const FixedOperand inverse = blocks.factor(first_inverse, scratch, modulus);
  for (size_t known = blocks.size(); known < out.size(); known += blocks.size()) {
    const Span block = out.slice(known, blocks.size());
    const Span w = work.first(block.size());
    lookback.next(block, out.first(known));
    inverse.mul(w, block, 0, modulus);
    multiply_terms(w, w, reciprocals.from(known), modulus);
    head.mul(block, w, 0, modulus);
  }
}

/// out = Da / a
void logarithmic_rate(Span out, View a, Word first_inverse, const Modulus& modulus) {
  Scratch scratch;
  const Span slope = scratch.take(a.size());
  multiply_by_index(slope, a, modulus);
  out[0] = 0;
  divide_series(out.from(1), slope.from(1), a, first_inverse, modulus);
}

/// From a Df = e f Da: with a[0] = 1, f[k] is the sum of ((e + 1) i / k - 1) a[i] f[k - i].
void raise_by_recurrence(Span out, View a, Word first_inverse, Word exponent, View reciprocals,
                         const Modulus modulus) {
  Scratch scratch;
  const Span plain = scratch.take(a.size());
  const Span weighted = scratch.take(a.size());
  scale(plain, a, first_inverse, modulus);
  multiply_by_index(weighted, plain, modulus);
  scale(weighted, weighted, modulus.add(exponent, 1), modulus);
  out[0] = 1;
  with_scalar_sum(a.size(), modulus, [&](auto zero) {
    for (size_t k = 1; k < out.size(); ++k) {
      auto gain = zero;
      auto loss = zero;
      for (size_t i = std::min(k + 1, a.size()); i-- > 1;) {
        gain.add(weighted[i], out[k - i]);
        loss.add(plain[i], out[k - i]);
      }
      out[k] = modulus.sub(modulus.mul(gain.reduce(modulus), reciprocals[k]), loss.reduce(modulus));
    }
  });
}

}  // namespace

void raise_series(Span out, View a, Word first_inverse, Word exponent, View reciprocals,
                  const Modulus& modulus) {
  a = normalised(a.first(out.size()));
  if (a.size() <= cutoff::series_recurrence_reach) {
    return raise_by_recurrence(out, a, first_inverse, exponent, reciprocals, modulus);
  }
  Scratch scratch;
  const Span rate = scratch.take(out.size());
  logarithmic_rate(rate, a, first_inverse, modulus);
  scale(rate, rate, exponent, modulus);
  grow(out, rate, reciprocals, modulus);
}

StridedPoly log_series(View a, size_t length, const Modulus& modulus) {
  constexpr const char* operation = "series logarithm";
  if (length == 0) return {};
  check_constant_term(operation, a, 1);
  Scratch scratch;
  const size_t stride = working_stride(a, length);
  const View reciprocals = checked_reciprocals(operation, length, stride, scratch, modulus);
  Poly result(reciprocals.size());
  a = normalised(deflated(a.first(length), stride, scratch));
  if (a.size() == 2) {
    fill_geometric(result, modulus.negate(a[1]), modulus);
    negate(result, result, modulus);
  } else {
    logarithmic_rate(result, a, 1, modulus);
  }
  multiply_terms(result, result, reciprocals, modulus);
  normalise(result);
  return {std::move(result), stride};
}

StridedPoly exp_series(View a, size_t length, const Modulus& modulus) {
  constexpr const char* operation = "series exponential";
  if (length == 0) return {};
  check_constant_term(operation, a, 0);
  Scratch scratch;
  const size_t stride = working_stride(a, length);
  const View reciprocals = checked_reciprocals(operation, length, stride, scratch, modulus);
  a = deflated(a.first(length), stride, scratch);
  const Span rate = scratch.take(a.size());
  multiply_by_index(rate, a, modulus);
  Poly result(reciprocals.size());
  grow(result, rate, reciprocals, modulus);
  normalise(result);
  return {std::move(result), stride};
}

}  // namespace kronpoly::core
