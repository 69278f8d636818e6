#include <stdexcept>

#include "arith/errors.h"
#include "arith/prime_powers.h"
#include "arith/vector.h"
#include "linear/scalar_sums.h"
#include "mul/product.h"
#include "poly/series.h"
#include "series/blocks.h"
#include "series/exponential.h"
#include "series/series.h"
#include "series/terms.h"
#include "tuning/series_cutoffs.h"

namespace kronpoly::core {
namespace {

constexpr const char* operation = "series square root";

/// What the known blocks of a series contribute to the next block of its square. `Lookback` has
/// the terms.
class SquareLookback {
 public:
  SquareLookback(const Blocks& blocks, Scratch& scratch, const Modulus& modulus)
      : blocks_(blocks), modulus_(modulus) {
    const Convolution* convolution = blocks.convolution();
    if (convolution == nullptr) return;
    spectra_.resize(blocks.count() - 1);
    for (Span& spectrum : spectra_) spectrum = scratch.take(convolution->spectrum_size());
    total_ = scratch.take(convolution->spectrum_size());
    inner_ = scratch.take_zeros(2 * blocks.size());
  }

  /// Block i has the low halves of the products whose indices sum to i, and the high halves of
  /// those that sum to i - 1. Only the latter include the first block.
  void next(Span out, View known) {
    if (spectra_.empty()) return mul_slice(out, known, known, known.size(), modulus_);
    const Convolution& convolution = *blocks_.convolution();
    const size_t size = blocks_.size();
    const size_t last = known.size() / size - 1;
    convolution.forward(spectra_[last], known.from(last * size));
    convolution.multiply(total_, spectra_[0], spectra_[last]);
    convolution.backward(out, total_, size);
    if (last == 0) return;
    add(out, out, out, modulus_);
    add(out, out, inner_.from(size), modulus_);
    convolution.multiply(total_, spectra_[1], spectra_[last]);
    for (size_t i = 2; i <= last; ++i) {
      convolution.add_product(total_, spectra_[i], spectra_[last + 1 - i]);
    }
    convolution.backward(last + 1 < spectra_.size() ? inner_ : inner_.first(out.size()), total_, 0);
    add(out, out, inner_, modulus_);
  }

 private:
  const Blocks& blocks_;
  const Modulus& modulus_;
  std::vector<Span> spectra_;
  Span total_;
  Span inner_;  // the last sum of products without the first block
};

void root_by_recurrence(Span out, View a, Word step, const Modulus modulus) {
  with_scalar_sum(out.size() + 1, modulus, [&](auto zero) {
    for (size_t k = 1; k < out.size(); ++k) {
      auto total = zero;
      for (size_t i = (k + 1) / 2; i-- > 1;) total.add(modulus.add(out[i], out[i]), out[k - i]);
      if (k % 2 == 0) total.add(out[k / 2], out[k / 2]);
      out[k] = modulus.mul(modulus.sub(coefficient(a, k), total.reduce(modulus)), step);
    }
  });
}

/// From out[0] to the rest, given step = 1 / (2 out[0]).
void extend_root(Span out, View a, Word step, const Modulus& modulus) {
  if (out.size() <= cutoff::series_recurrence_length) {
    return root_by_recurrence(out, a, step, modulus);
  }
  Scratch scratch;
  const Blocks blocks(out.size(), out.size(), modulus);
  extend_root(out.first(blocks.size()), a, step, modulus);
  const Span work = scratch.take(blocks.size());
  const Span head = scratch.take(blocks.size());
  add(work, out, out, modulus);
  invert_series(head, work, step, modulus);
  const FixedOperand inverse = blocks.factor(head, scratch, modulus);
  SquareLookback lookback(blocks, scratch, modulus);
  for (size_t known = blocks.size(); known < out.size(); known += blocks.size()) {
    const Span block = out.slice(known, blocks.size());
    const Span rest = work.first(block.size());
    lookback.next(rest, out.first(known));
    subtract_from(rest, a.from(known), modulus);
    inverse.mul(block, rest, 0, modulus);
  }
}

/// For an odd modulus, and a unit whose square is a[0].
void root_of_unit(Span out, View a, Word first, const Modulus& modulus) {
  const Word half = modulus.value() / 2 + 1;
  const Word inverse = invert(first, modulus, operation);
  if (a.size() <= cutoff::series_recurrence_reach &&
      out.size() > cutoff::series_recurrence_length) {
    Scratch scratch;
    const Span reciprocals = scratch.take(out.size());
    if (fill_reciprocals(reciprocals, modulus)) {
      raise_series(out, a, modulus.mul(inverse, inverse), half, reciprocals, modulus);
      return scale(out, out, first, modulus);
    }
  }
  out[0] = first;
  extend_root(out, a, modulus.mul(inverse, half), modulus);
}

[[noreturn]] void fail_no_root(const std::string& cause) {
  fail<std::domain_error>(operation, "there is no square root: " + cause);
}

Poly root_mod_two(View a, size_t length) {
  for (size_t i = 1; i < std::min(a.size(), length); i += 2) {
    if (a[i] != 0) fail_no_root("modulo 2, a square has no term of degree " + std::to_string(i));
  }
  return deflated(a, 2);
}

/// The lowest coefficient of the root, for a lowest term of this degree. Throws if there is none.
Word lowest_root(Word term, size_t degree, const Modulus& modulus) {
  const char* const name = degree == 0 ? "the constant term" : "the lowest coefficient";
  invert_term(term, name, operation, modulus);
  if (degree % 2 == 1) fail_no_root("the lowest term has the odd degree " + std::to_string(degree));
  if (modulus.value() % 2 == 0) {
    fail<std::domain_error>(operation, "the modulus has the small prime factor 2");
  }
  if (const std::optional<Word> root = least_square_root(term, modulus)) return *root;
  fail_no_root(std::string(name) + ", " + std::to_string(term) + ", is not a square modulo " +
               std::to_string(modulus.value()));
}

}  // namespace

StridedPoly sqrt_series(View a, size_t length, const Modulus& modulus) {
  a = normalised(a.first(2 * length));
  if (modulus.value() == 2) return {root_mod_two(a, length)};
  if (a.empty()) return {};
  if (a[0] == 1 && normalised(a.first(length)).size() == 1) return {{1}};
  const size_t zeros = low_zeros(a);
  Word first = 0;
  try {
    first = lowest_root(a[zeros], zeros, modulus);
  } catch (const std::domain_error&) {
    if (zeros < length) throw;
    return {};  // which squares to `a` as far as was asked
  }
  const View unit = normalised(a.slice(zeros, length - zeros / 2));
  const size_t count = unit.size() == 1 ? 1 : length - zeros / 2;
  const size_t stride = working_stride(unit, count);
  Scratch scratch;
  Poly result(ceil_div(count, stride));
  root_of_unit(result, deflated(unit, stride, scratch), first, modulus);
  normalise(result);
  return {std::move(result), stride, zeros / 2};
}

}  // namespace kronpoly::core
