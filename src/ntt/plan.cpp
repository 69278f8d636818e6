#include "ntt/plan.h"

#include "arith/threads.h"
#include "simd/rounding.h"
#include "tuning/transforms.h"

namespace kronpoly::core {

using namespace transform_tuning;
static_assert(subtree_gap % (2 * most_vector_words) == 0);

Plan::Plan(BasisChoice choice, size_t least_length, const Modulus* modulus)
    : basis_(choice.basis), primes_(choice.primes), n_(modulus != nullptr ? modulus->value() : 0) {
  const unsigned lane_bits = bit_length(basis_->kernels.lanes) - 1;
  const unsigned row_bits = lane_bits + (basis_->pairing != 0 ? 1 : 0);
  const size_t row = transform_length((least_length + low_mask(row_bits)) >> row_bits);
  shape_.depth = bit_length(row) - 3;
  shape_.leaf = static_cast<unsigned>(row >> shape_.depth);
  // Past the roots of unity of the listed primes, one spectrum would take terabytes.
  if (shape_.depth > basis_->most_depth) throw std::bad_alloc();
  const size_t words = row * basis_->kernels.vector_words;
  if (words > subtree_words) {
    outer_levels_ = std::clamp(bit_length((words - 1) / subtree_words), 2U, most_outer_levels);
  }
  subtree_tiles_ = ((row >> outer_levels_) + low_mask(lane_bits)) >> lane_bits;
  subtree_stride_ =
      round_up(subtree_tiles_ * tile_words(), 8) + (outer_levels_ != 0 ? subtree_gap : 0);
  prime_stride_ = (subtree_stride_ << outer_levels_) + (row >= 64 ? spectrum_gap : 0);
}

/// Calls body(strip), with the tiles that the strip takes from the first subtree.
template <class Body>
void Plan::for_each_strip(const Body& body) const {
  if (outer_levels_ == 0) return body(Tiles{0, subtree_tiles_});
  const size_t width = (strip_words >> outer_levels_) / tile_words();
  parallel_ranges(subtree_tiles_, true, [&](size_t begin, size_t end) {
    const RoundToNearest rounding(basis_->kernels.uses_doubles);
    for (; begin < end; begin += width) body(Tiles{begin, std::min(begin + width, end)});
  });
}

void Plan::outer_passes(Word* spectrum, size_t prime, Tiles strip, Direction direction) const {
  const TransformKernels& kernels = basis_->kernels;
  const Prime& p = basis_->primes[prime];
  const auto run = direction == forward_roots ? kernels.split : kernels.join;
  for (unsigned done = 0, levels = 0; done < outer_levels_; done += levels) {
    levels = pass_levels(outer_levels_ - done, widest_pass);
    const unsigned above = direction == forward_roots ? done : outer_levels_ - done - levels;
    const size_t subtrees = size_t{1} << (outer_levels_ - above - levels);
    const Pass pass{levels, size_t{1} << above, subtrees * subtree_stride_ / kernels.vector_words,
                    strip.begin * kernels.lanes, strip.end * kernels.lanes};
    for (size_t i = 0; i < subtrees; ++i) {
      run(spectrum + i * subtree_stride_, pass, {p.cached[direction].data(), pass.nodes}, p.field);
    }
  }
}

void Plan::load(Word* spectrum, View f, size_t prime) const {
  const Prime& p = basis_->primes[prime];
  const bool small = has_small_operands();
  const Operand operand{
      f, n_ == 0 ? ~Word{0} : n_ / 2, n_, small ? 0 : p.modulus.reduce(n_), small, basis_->pairing};
  for_each_strip([&](Tiles strip) {
    for (size_t i = 0; i < size_t{1} << outer_levels_; ++i) {
      const Tiles tiles{strip.begin + i * subtree_tiles_, strip.end + i * subtree_tiles_};
      basis_->kernels.load(spectrum + i * subtree_gap, operand, shape_.row(), tiles,
                           p.roots[forward_roots].top, p.field);
    }
    if (outer_levels_ != 0) outer_passes(spectrum, prime, strip, forward_roots);
  });
}

void Plan::walk(size_t prime, const Steps& steps) const {
  const Prime& p = basis_->primes[prime];
  if (outer_levels_ == 0) return walk_subtree(basis_->kernels, p, shape_, 0, 0, steps);
  parallel_for(size_t{1} << outer_levels_, true, [&](size_t i) {
    const RoundToNearest rounding(basis_->kernels.uses_doubles);
    const auto at = [&](auto* words) {
      return words == nullptr ? words : words + i * subtree_stride_;
    };
    walk_subtree(basis_->kernels, p, shape_, outer_levels_, i,
                 {{at(steps.split[0]), at(steps.split[1])},
                  at(steps.product),
                  {at(steps.factors[0]), at(steps.factors[1])},
                  steps.accumulate,
                  at(steps.join)});
  });
}

void Plan::store(const Destination& to, Word* spectrum) const {
  const size_t scale_row =
      to.form == Destination::Form::residues ? basis_->scale_row(primes_, has_small_operands()) : 0;
  for_each_strip([&](Tiles strip) {
    Scratch scratch;
    Word* work = scratch.take((primes_ + 1) * run_batch_words).data();
    Residues residues[most_primes];
    for (size_t i = 0; i < primes_; ++i) {
      const Prime& p = basis_->primes[i];
      residues[i] = {&p.field, p.roots[inverse_roots].top, basis_->inverses[i],
                     &p.scale(scale_row, shape_.depth), spectrum + i * prime_stride_};
      if (outer_levels_ != 0) outer_passes(spectrum + i * prime_stride_, i, strip, inverse_roots);
    }
    for (size_t subtree = 0; subtree < size_t{1} << outer_levels_; ++subtree) {
      basis_->kernels.store(to, residues, primes_, shape_.row(), strip, work);
      strip = {strip.begin + subtree_tiles_, strip.end + subtree_tiles_};
      for (size_t i = 0; i < primes_; ++i) residues[i].spectrum += subtree_gap;
    }
  });
}

void Plan::forward(Word* spectrum, View f) const {
  const RoundToNearest rounding(basis_->kernels.uses_doubles);
  for (size_t i = 0; i < primes_; ++i, spectrum += prime_stride_) {
    load(spectrum, f, i);
    walk(i, {{spectrum}, nullptr, {}, false, nullptr});
  }
}

void Plan::multiply(Word* product, const Word* a, const Word* b, bool accumulate) const {
  const RoundToNearest rounding(basis_->kernels.uses_doubles);
  for (size_t i = 0, at = 0; i < primes_; ++i, at += prime_stride_) {
    walk(i, {{}, product + at, {a + at, b + at}, accumulate, nullptr});
  }
}

void Plan::backward(const Destination& to, Word* product) const {
  const RoundToNearest rounding(basis_->kernels.uses_doubles);
  for (size_t i = 0; i < primes_; ++i)
    walk(i, {{}, nullptr, {}, false, product + i * prime_stride_});
  store(to, product);
}

void Plan::convolve(const Destination& to, View f, View g) const {
  const RoundToNearest rounding(basis_->kernels.uses_doubles);
  const bool square = identical(f, g);
  Scratch scratch;
  Word* spectrum = scratch.take(spectrum_size()).data();
  Word* b = square ? nullptr : scratch.take(prime_stride_).data();
  for (size_t i = 0; i < primes_; ++i) {
    Word* a = spectrum + i * prime_stride_;
    load(a, f, i);
    if (!square) load(b, g, i);
    walk(i, {{a, b}, a, {a, square ? a : b}, false, a});
  }
  store(to, spectrum);
}

void Plan::convolve_prepared(const Destination& to, View f, const Word* g_spectrum) const {
  const RoundToNearest rounding(basis_->kernels.uses_doubles);
  Scratch scratch;
  Word* spectrum = scratch.take(spectrum_size()).data();
  for (size_t i = 0; i < primes_; ++i) {
    Word* a = spectrum + i * prime_stride_;
    load(a, f, i);
    walk(i, {{a}, a, {a, g_spectrum + i * prime_stride_}, false, a});
  }
  store(to, spectrum);
}

}  // namespace kronpoly::core
