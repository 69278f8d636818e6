#include "ntt/plan.h"

#include "arith/threads.h"
#include "ntt/transform.h"

namespace kronpoly::core {

Plan::Plan(BasisChoice choice, size_t least_length, const Modulus* modulus)
    : basis_(choice.basis), primes_(choice.primes), n_(modulus != nullptr ? modulus->value() : 0) {
  const unsigned lane_bits = bit_length(basis_->kernels.lanes) - 1;
  const unsigned row_bits = lane_bits + (basis_->fold != 0 ? 1 : 0);
  const size_t row = transform_length((least_length + low_mask(row_bits)) >> row_bits);
  shape_.depth = bit_length(row) - 3;
  shape_.leaf = static_cast<unsigned>(row >> shape_.depth);
  // Past the roots of unity of the listed primes, one spectrum would take terabytes.
  if (shape_.depth > basis_->most_depth) throw std::bad_alloc();
  tiles_ = (row + low_mask(lane_bits)) >> lane_bits;
  // The gap keeps the same place in two spectra out of the same cache set.
  prime_stride_ = round_up(tiles_ << 2 * lane_bits, 8) + (row >= 64 ? 72 : 0);
}

template <class Body>
void Plan::for_tiles(const Body& body) const {
  parallel_ranges(tiles_, points() >= threaded_points, [&](size_t begin, size_t end) {
    body(Tiles{begin, end});
  });
}

void Plan::load(Word* spectrum, View f, size_t prime) const {
  const Prime& p = basis_->primes[prime];
  const bool small = n_ != 0 && n_ <= basis_->small_bound;
  const Operand operand{
      f, n_ == 0 ? ~Word{0} : n_ / 2, n_, small ? 0 : p.modulus.reduce(n_), small, basis_->fold};
  for_tiles([&](Tiles tiles) {
    basis_->kernels.load(spectrum, operand, shape_.row(), tiles, p.roots[forward_roots].top,
                         p.field);
  });
}

void Plan::store(const Destination& to, const Word* spectrum) const {
  Residues residues[most_primes];
  for (size_t i = 0; i < primes_; ++i) {
    const Prime& p = basis_->primes[i];
    residues[i] = {&p.field, p.roots[inverse_roots].top, basis_->inverses[i], p.scale[shape_.depth],
                   spectrum + i * prime_stride_};
  }
  for_tiles(
      [&](Tiles tiles) { basis_->kernels.store(to, residues, primes_, shape_.row(), tiles); });
}

void Plan::forward(Word* spectrum, View f) const {
  for (size_t i = 0; i < primes_; ++i, spectrum += prime_stride_) {
    load(spectrum, f, i);
    walk_tree(basis_->kernels, basis_->primes[i], shape_,
              {{spectrum}, nullptr, {}, false, nullptr});
  }
}

void Plan::multiply(Word* product, const Word* a, const Word* b, bool accumulate) const {
  for (size_t i = 0, at = 0; i < primes_; ++i, at += prime_stride_) {
    walk_tree(basis_->kernels, basis_->primes[i], shape_,
              {{}, product + at, {a + at, b + at}, accumulate, nullptr});
  }
}

void Plan::backward(const Destination& to, Word* product) const {
  for (size_t i = 0; i < primes_; ++i) {
    walk_tree(basis_->kernels, basis_->primes[i], shape_,
              {{}, nullptr, {}, false, product + i * prime_stride_});
  }
  store(to, product);
}

void Plan::convolve(const Destination& to, View f, View g) const {
  const bool square = identical(f, g);
  Scratch scratch;
  Word* spectrum = scratch.take(spectrum_size()).data();
  Word* b = square ? nullptr : scratch.take(prime_stride_).data();
  for (size_t i = 0; i < primes_; ++i) {
    Word* a = spectrum + i * prime_stride_;
    load(a, f, i);
    if (!square) load(b, g, i);
    walk_tree(basis_->kernels, basis_->primes[i], shape_,
              {{a, b}, a, {a, square ? a : b}, false, a});
  }
  store(to, spectrum);
}

void Plan::convolve_prepared(const Destination& to, View f, const Word* g_spectrum) const {
  Scratch scratch;
  Word* spectrum = scratch.take(spectrum_size()).data();
  for (size_t i = 0; i < primes_; ++i) {
    Word* a = spectrum + i * prime_stride_;
    load(a, f, i);
    walk_tree(basis_->kernels, basis_->primes[i], shape_,
              {{a}, a, {a, g_spectrum + i * prime_stride_}, false, a});
  }
  store(to, spectrum);
}

}  // namespace kronpoly::core
