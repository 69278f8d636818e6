// The order of the squares and products in a power, by sliding windows.
#pragma once

#include "arith/span.h"

namespace kronpoly::core {

/// An exponent cut into windows of bits that begin and end with a one. Each window costs one
/// product by an odd power of the base. The caller tabulates those: entry i is base^(2i + 1).
class SlidingWindows {
 public:
  /// `exponent` is not zero, has its lowest word first, and outlives this object. The windows get
  /// the cheapest width up to `widest`, given that an entry of the table costs `entry_cost`
  /// products.
  SlidingWindows(View exponent, size_t widest, size_t entry_cost = 1)
      : exponent_(normalised(exponent)),
        bits_(64 * (exponent_.size() - 1) + bit_length(exponent_.back())) {
    // Windows of w bits need 2^(w - 1) entries, and one is met about every w + 1 bits.
    const auto cost = [&](size_t w) { return (entry_cost << (w - 1)) + bits_ / (w + 1); };
    while (width_ < widest && cost(width_ + 1) + 1 < cost(width_)) ++width_;
  }

  [[nodiscard]] size_t table_size() const { return size_t{1} << (width_ - 1); }

  /// Leads the caller's running result to the power. `start(i)`, called once and first, sets it to
  /// entry i; `square()` squares it; `multiply(i)` multiplies it by entry i.
  template <class Start, class Square, class Multiply>
  void scan(const Start& start, const Square& square, const Multiply& multiply) const {
    for (size_t end = bits_; end > 0;) {
      size_t begin = bit(end - 1) != 0 ? excess(end, width_) : end - 1;
      while (begin + 1 < end && bit(begin) == 0) ++begin;
      size_t window = 0;
      for (size_t i = end; i-- > begin;) {
        window = 2 * window + bit(i);
        if (end != bits_) square();
      }
      if (end == bits_) {
        start(window / 2);
      } else if (window != 0) {
        multiply(window / 2);
      }
      end = begin;
    }
  }

 private:
  [[nodiscard]] size_t bit(size_t index) const { return exponent_[index / 64] >> (index % 64) & 1; }

  View exponent_;
  size_t bits_;
  size_t width_ = 1;
};

}  // namespace kronpoly::core
