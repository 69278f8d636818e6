// The layout that keeps a substitution's integers side by side, one in each lane of a vector. It
// takes the middle sizes.
#pragma once

#include "arith/scratch.h"
#include "kronecker/lane_kernels.h"

namespace kronpoly::core {

class LaneLayout {
 public:
  /// For products whose shorter operand has at most `terms`.
  LaneLayout(WordPoints points, size_t terms, const Modulus& modulus);

  /// False if the instruction set or the size rules the lanes out.
  [[nodiscard]] bool usable() const { return format_.digit_bits != 0; }

  [[nodiscard]] size_t storage_size(size_t length) const {
    return quad * round_up(digit_count(length), 2) + evaluation_work(length);
  }
  [[nodiscard]] WordValues evaluate(Word* storage, View f) const {
    const size_t count = digit_count(f.size());
    kernels_->evaluate({storage, quad * round_up(count, 2)}, f, format_);
    return {{storage, quad * count}, f.size(), {}};
  }

 private:
  friend class LaneProducts;

  /// A value is at most (2^bits - 1) X^(length - 1) X / (X - 1) in magnitude. That is below 2/3 of
  /// 2^(bits + 1) X^(length - 1), or 3/4 if X = 2, where bits <= 2. With one bit more for the sign,
  /// it is within the reach of balanced digits, which falls short of half by 1 / R.
  [[nodiscard]] size_t value_bits(size_t length) const {
    return (length - 1) * format_.points.spacing + residue_bits_ + 2;
  }
  [[nodiscard]] size_t digits_for(size_t bits) const {
    return lane_tables.divide(bits + format_.digit_bits - 1, format_.digit_bits);
  }
  [[nodiscard]] size_t digit_count(size_t length) const { return digits_for(value_bits(length)); }

  LaneFormat format_;
  unsigned residue_bits_;
  const LaneKernels* kernels_;
};

/// The integer products behind the coefficients `h`, from x^first on. word.cpp takes the steps.
class LaneProducts {
 public:
  LaneProducts(const LaneLayout& layout, const WordValues& f, const WordValues& g, Span h,
               size_t first)
      : format_(layout.format_), kernels_(*layout.kernels_), f_(f), g_(g), h_(h), first_(first) {
    // The last slot that is read ends here, and the window that holds a bit ends within 64 of it.
    const size_t bits = (length() + 4) * format_.points.spacing + 1 + 64;
    windows_ = scratch_.take(std::max(quad * layout.digits_for(bits), column_words()));
  }

  void multiply() { kernels_.multiply(windows_.data(), f_.words, g_.words, format_.points); }
  void separate() { kernels_.separate(windows_, column_words(), format_.digit_bits); }
  void carry() { kernels_.carry(windows_, column_words(), format_.digit_bits); }
  [[nodiscard]] static bool exact() { return true; }

  void recover(const Modulus& modulus) {
    const Span whole = h_.size() == length() ? h_ : scratch_.take(length());
    kernels_.recover(whole, windows_.data(), format_, modulus);
    if (whole.size() != h_.size()) copy_padded(h_, whole.from(first_));
  }
  void read(const Modulus& modulus) const {
    kernels_.read(h_, first_, windows_.data(), format_, modulus);
  }

 private:
  [[nodiscard]] size_t length() const { return f_.length + g_.length - 1; }
  [[nodiscard]] size_t column_words() const { return f_.words.size() + g_.words.size(); }

  LaneFormat format_;
  const LaneKernels& kernels_;
  const WordValues& f_;
  const WordValues& g_;
  Span h_;
  size_t first_;
  Scratch scratch_;
  Span windows_;
};

}  // namespace kronpoly::core
