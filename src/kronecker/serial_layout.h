// The layout that keeps a substitution's integers one after another, in GMP's limbs or IFMA's
// digits. It takes any size.
#pragma once

#include "arith/scratch.h"
#include "kronecker/slot_kernels.h"

namespace kronpoly::core {

class SerialLayout {
 public:
  SerialLayout(WordPoints points, const Modulus& modulus)
      : points_(points), residue_bits_(residue_bits(modulus)), kernels_(&digit_slots()) {
    if (points.count() * points.spacing > kernels_->most_bound_bits) kernels_ = &limb_slots();
  }

  [[nodiscard]] size_t storage_size(size_t length) const;
  [[nodiscard]] WordValues evaluate(Word* storage, View f) const;

 private:
  friend class SerialProducts;

  [[nodiscard]] size_t words_for(size_t bits) const;
  [[nodiscard]] size_t value_size(size_t length) const;

  WordPoints points_;
  unsigned residue_bits_;
  const SlotKernels* kernels_;
};

/// Whether to ask only for the places of each integer product that a slice reads.
enum class Extent { slice, whole };

/// The integer products behind the coefficients `h`, from x^first on. word.cpp takes the steps.
class SerialProducts {
 public:
  SerialProducts(const SerialLayout& layout, const WordValues& f, const WordValues& g, Span h,
                 size_t first, Extent extent);

  void multiply();
  void separate();
  void carry();
  /// False if the carries from below the places of `Extent::slice` could have mattered.
  [[nodiscard]] bool exact() const;
  void recover(const Modulus& modulus) const;
  void read(const Modulus& modulus) const;

 private:
  [[nodiscard]] Word* product(size_t reversed, size_t negated) const {
    return storage_ + (reversed * points_.signs + negated) * size_;
  }
  /// The number of points is 1, 2 or 4.
  [[nodiscard]] size_t value_size(const WordValues& values) const {
    return values.words.size() >> points_.count() / 2;
  }
  [[nodiscard]] Span places_to_carry(size_t reversed) const;
  [[nodiscard]] Slots slots(size_t reversed) const;

  WordPoints points_;
  const SlotKernels& kernels_;
  const WordValues& f_;
  const WordValues& g_;
  Span h_;
  size_t first_;
  Scratch scratch_;
  Word* storage_;
  size_t size_;       ///< of each product, with the zeros that its last slots read
  Places wanted_[2];  ///< by direction
  size_t first_written_[2] = {};
};

}  // namespace kronpoly::core
