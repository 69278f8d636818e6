#include "ntt/plan.h"

#include "arith/threads.h"
#include "simd/rounding.h"
#include "tuning/transforms.h"

namespace kronpoly::core {

using namespace transform_tuning;
static_assert(subtree_gap % (2 * most_vector_words) == 0);

Plan::Plan(BasisChoice choice, size_t least_length, const Modulus* modulus)
    : Plan(choice, least_length, modulus != nullptr ? modulus->value() : 0, nullptr) {}

Plan::Plan(BasisChoice choice, const Plan& complex)
    : Plan(choice, complex.length(), complex.n_, &complex) {}

/// The subtrees are cut as the leader's are, or else to fit the cache.
Plan::Plan(BasisChoice choice, size_t least_length, Word n, const Plan* leader)
    : basis_(choice.basis), primes_(choice.primes), n_(n) {
  const unsigned lane_bits = bit_length(basis_->kernels.lanes) - 1;
  const unsigned row_bits = lane_bits + (basis_->pairing != 0 ? 1 : 0);
  const size_t row = transform_length((least_length + low_mask(row_bits)) >> row_bits);
  shape_.depth = bit_length(row) - 3;
  shape_.leaf = static_cast<unsigned>(row >> shape_.depth);
  // Past the roots of unity of the listed primes, one spectrum would take terabytes.
  if (shape_.depth > basis_->most_depth) throw std::bad_alloc();
  const size_t words = row * basis_->kernels.vector_words;
  if (leader != nullptr) {
    while (leader->outer_levels_ != 0 && places() > leader->places()) ++outer_levels_;
  } else if (words > subtree_words) {
    outer_levels_ = std::clamp(bit_length((words - 1) / subtree_words), 2U, most_outer_levels);
    // A lone level would take a pass of its own.
    if (widest_pass(basis_->kernels.register_words()) == 2) outer_levels_ &= ~1U;
  }
  subtree_tiles_ = (places() + low_mask(lane_bits)) >> lane_bits;
  subtree_stride_ =
      round_up(subtree_tiles_ * tile_words(), 8) + (outer_levels_ != 0 ? subtree_gap : 0);
  prime_stride_ = (subtree_stride_ << outer_levels_) + (row >= 64 ? spectrum_gap : 0);
}

inline Tiles Plan::tiles_of(Strip strip, size_t subtree) const {
  if (outer_levels_ == 0) return {0, subtree_tiles_};
  const size_t lanes = basis_->kernels.lanes;
  const size_t first = subtree * subtree_tiles_;
  return {first + strip.begin / lanes, first + strip.end / lanes};
}

inline size_t Plan::tiles_ahead(size_t subtree) const {
  return prime_stride_ >= uncached_words && (subtree + 1) >> outer_levels_ == 0 ? subtree_tiles_
                                                                                : 0;
}

template <class Body>
[[gnu::always_inline]] inline void Plan::for_each_strip(const Body& body) const {
  if (outer_levels_ == 0) return body(Strip{0, places()});
  for_each_of_many_strips(body);
}

template <class Body>
[[gnu::noinline]] void Plan::for_each_of_many_strips(const Body& body) const {
  const TransformKernels& kernels = basis_->kernels;
  const size_t width = strip_piece(kernels.register_words(), outer_levels_) / kernels.vector_words;
  parallel_ranges(places() / most_lanes, true, [&](size_t begin, size_t end) {
    const RoundToNearest rounding(basis_->kernels.uses_doubles);
    for (size_t place = begin * most_lanes; place < end * most_lanes; place += width) {
      body(Strip{place, std::min(place + width, end * most_lanes)});
    }
  });
}

void Plan::outer_passes(Word* spectrum, size_t prime, Strip strip, Direction direction) const {
  const TransformKernels& kernels = basis_->kernels;
  const Prime& p = basis_->primes[prime];
  const auto run = direction == forward_roots ? kernels.split : kernels.join;
  for (unsigned done = 0, levels = 0; done < outer_levels_; done += levels) {
    levels = pass_levels(outer_levels_ - done, widest_pass(kernels.register_words()));
    const unsigned above = direction == forward_roots ? done : outer_levels_ - done - levels;
    const size_t subtrees = size_t{1} << (outer_levels_ - above - levels);
    const Pass pass{levels, size_t{1} << above, subtrees * subtree_stride_ / kernels.vector_words,
                    strip.begin, strip.end};
    for (size_t i = 0; i < subtrees; ++i) {
      run(spectrum + i * subtree_stride_, pass, {p.cached[direction].data(), pass.nodes}, p.field);
    }
  }
}

void Plan::load_strip(Word* spectrum, View f, size_t prime, Strip strip) const {
  const Prime& p = basis_->primes[prime];
  const bool small = has_small_operands();
  Operand operand{
      f, n_ == 0 ? ~Word{0} : n_ / 2, n_, small ? 0 : p.modulus.reduce(n_), small, basis_->pairing};
  for (size_t i = 0; i < size_t{1} << outer_levels_; ++i) {
    operand.ahead = tiles_ahead(i);
    basis_->kernels.load(spectrum + i * subtree_gap, operand, shape_.row(), tiles_of(strip, i),
                         p.roots[forward_roots].top, p.field);
  }
  if (outer_levels_ != 0) outer_passes(spectrum, prime, strip, forward_roots);
}

inline void Plan::load(Word* spectrum, View f, size_t prime) const {
  for_each_strip([&](Strip strip) { load_strip(spectrum, f, prime, strip); });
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

void Plan::store_strip(const Destination& to, Word* product, Strip strip) const {
  const size_t scale_row =
      to.form == Destination::Form::residues ? basis_->scale_row(primes_, has_small_operands()) : 0;
  Scratch scratch;
  Word* work = scratch.take((primes_ + 1) * run_batch_words).data();
  Residues residues[most_primes];
  for (size_t i = 0; i < primes_; ++i, product += prime_stride_) {
    const Prime& p = basis_->primes[i];
    residues[i] = {&p.field, p.roots[inverse_roots].top, basis_->inverses[i],
                   &p.scale(scale_row, shape_.depth), product};
    if (outer_levels_ != 0) outer_passes(product, i, strip, inverse_roots);
  }
  for (size_t subtree = 0; subtree < size_t{1} << outer_levels_; ++subtree) {
    residues->ahead = tiles_ahead(subtree);
    basis_->kernels.store(to, residues, primes_, shape_.row(), tiles_of(strip, subtree), work);
    for (size_t i = 0; i < primes_; ++i) residues[i].spectrum += subtree_gap;
  }
}

void Plan::store(const Destination& to, Word* product) const {
  const RoundToNearest rounding(basis_->kernels.uses_doubles);
  for_each_strip([&](Strip strip) { store_strip(to, product, strip); });
}

/// The estimates of a strip wait in `h`, and so never leave the cache.
void Plan::store_beside(Span h, size_t first, const Modulus& modulus, Word* product,
                        const Plan& complex, Word* complex_product) const {
  using Form = Destination::Form;
  const double scale = basis_->estimate_scales[primes_ - 1];
  const Destination estimates{Form::estimates, {h.data()}, first,   h.size(),
                              &modulus,        0,          nullptr, scale};
  const Destination residues{Form::residues, {h.data()}, first, h.size(), &modulus, 0, h.data()};
  const RoundToNearest rounding;
  complex.for_each_strip([&](Strip strip) {
    complex.store_strip(estimates, complex_product, strip);
    store_strip(residues, product, strip);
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

void Plan::begin_backward(Word* product) const {
  const RoundToNearest rounding(basis_->kernels.uses_doubles);
  for (size_t i = 0; i < primes_; ++i)
    walk(i, {{}, nullptr, {}, false, product + i * prime_stride_});
}

void Plan::begin_convolve(Word* product, View f, View g) const {
  const RoundToNearest rounding(basis_->kernels.uses_doubles);
  const bool square = identical(f, g);
  Scratch scratch;
  Word* b = square ? nullptr : scratch.take(prime_stride_).data();
  for (size_t i = 0; i < primes_; ++i) {
    Word* a = product + i * prime_stride_;
    load(a, f, i);
    if (!square) load(b, g, i);
    walk(i, {{a, b}, a, {a, square ? a : b}, false, a});
  }
}

void Plan::begin_convolve_prepared(Word* product, View f, const Word* g_spectrum) const {
  const RoundToNearest rounding(basis_->kernels.uses_doubles);
  for (size_t i = 0; i < primes_; ++i) {
    Word* a = product + i * prime_stride_;
    load(a, f, i);
    walk(i, {{a}, a, {a, g_spectrum + i * prime_stride_}, false, a});
  }
}

void Plan::backward(const Destination& to, Word* product) const {
  begin_backward(product);
  store(to, product);
}

void Plan::convolve(const Destination& to, View f, View g) const {
  Scratch scratch;
  Word* product = scratch.take(spectrum_size()).data();
  begin_convolve(product, f, g);
  store(to, product);
}

void Plan::convolve_prepared(const Destination& to, View f, const Word* g_spectrum) const {
  Scratch scratch;
  Word* product = scratch.take(spectrum_size()).data();
  begin_convolve_prepared(product, f, g_spectrum);
  store(to, product);
}

}  // namespace kronpoly::core
