// A transform of one length over several primes, from words to coefficients.
#pragma once

#include "ntt/basis.h"
#include "ntt/transform.h"

namespace kronpoly::core {

/// The least length 4, 5, 6 or 7 times a power of two that is at least `length`, and at least 8.
constexpr size_t transform_length(size_t length) {
  if (length <= 8) return 8;
  const unsigned low_bits = bit_length(length - 1) - 3;
  return (((length - 1) >> low_bits) + 1) << low_bits;
}

/// The greatest transform length below `length`, if the few coefficients that then wrap around are
/// cheaper to compute apart than a longer transform is; otherwise `length`.
constexpr size_t trimmed_length(size_t length, size_t longer) {
  if (length <= transform_tuning::longest_untrimmed) return length;
  const size_t step = size_t{1} << (bit_length(length - 1) - 3);
  const size_t below = transform_length(length) - step;
  return length - below <= step / 4 && below >= longer ? below : length;
}

/// A long transform passes through memory three times. Its outer levels are done in strips, which
/// take the same columns from every subtree, as the strips are loaded and stored. In between, each
/// subtree is finished while it is in cache. Threads share the strips and the subtrees.
class Plan {
 public:
  /// Operands are residues modulo `*modulus`, taken in [-n/2, n/2], or plain words if it is null.
  /// Narrow primes need a modulus: the one prime itself, or one that `listed_basis` was given.
  Plan(BasisChoice choice, size_t least_length, const Modulus* modulus);
  /// Primes beside the complex transform, with the same length and the same strips.
  Plan(BasisChoice choice, const Plan& complex);

  [[nodiscard]] size_t length() const { return points() << (basis_->pairing != 0 ? 1 : 0); }
  [[nodiscard]] size_t primes() const { return primes_; }
  [[nodiscard]] const Basis& basis() const { return *basis_; }
  [[nodiscard]] size_t spectrum_size() const { return primes_ * prime_stride_; }

  /// Under one modulus, equal plans give the same spectra.
  bool operator==(const Plan& other) const {
    return basis_ == other.basis_ && primes_ == other.primes_ && length() == other.length();
  }

  void forward(Word* spectrum, View f) const;
  void multiply(Word* product, const Word* a, const Word* b, bool accumulate) const;
  void backward(const Destination& to, Word* product) const;

  /// Whole products, with the steps fused so that each block is finished while it is in cache.
  void convolve(const Destination& to, View f, View g) const;
  void convolve_prepared(const Destination& to, View f, const Word* g_spectrum) const;

  /// The last three functions without their last step, `store`, for which they leave `product`.
  void begin_backward(Word* product) const;
  void begin_convolve(Word* product, View f, View g) const;
  void begin_convolve_prepared(Word* product, View f, const Word* g_spectrum) const;
  void store(const Destination& to, Word* product) const;
  /// h = the residues from x^first on, with estimates from the complex plan beside this one.
  void store_beside(Span h, size_t first, const Modulus& modulus, Word* product,
                    const Plan& complex, Word* complex_product) const;

 private:
  /// The places [begin, end) of each lane of each subtree, in whole tiles.
  struct Strip {
    size_t begin;
    size_t end;
  };

  Plan(BasisChoice choice, size_t least_length, Word n, const Plan* leader);
  [[nodiscard]] size_t places() const { return shape_.row() >> outer_levels_; }
  [[nodiscard]] Tiles tiles_of(Strip strip, size_t subtree) const;
  [[nodiscard]] size_t tiles_ahead(size_t subtree) const;
  [[nodiscard]] size_t points() const { return shape_.row() * basis_->kernels.lanes; }
  [[nodiscard]] size_t tile_words() const {
    return basis_->kernels.lanes * basis_->kernels.vector_words;
  }
  [[nodiscard]] bool has_small_operands() const { return n_ != 0 && n_ <= basis_->small_bound; }
  template <class Body>
  void for_each_strip(const Body& body) const;
  template <class Body>
  void for_each_of_many_strips(const Body& body) const;
  void outer_passes(Word* spectrum, size_t prime, Strip strip, Direction direction) const;
  void load(Word* spectrum, View f, size_t prime) const;
  void load_strip(Word* spectrum, View f, size_t prime, Strip strip) const;
  void walk(size_t prime, const Steps& steps) const;
  void store_strip(const Destination& to, Word* product, Strip strip) const;

  const Basis* basis_;
  size_t primes_;
  Shape shape_{};
  unsigned outer_levels_ = 0;
  size_t subtree_tiles_;
  size_t subtree_stride_;  ///< in words, with the gap
  size_t prime_stride_;
  Word n_;  ///< 0 for plain words
};

}  // namespace kronpoly::core
