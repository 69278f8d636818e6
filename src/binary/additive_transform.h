// Long packed products by Cantor's additive transform over GF(2^64). For kernel sources only.
//
// Each 32 bits of an operand are one coefficient. Products of two have 63 bits, so the field never
// reduces them, and the product over the field, with its coefficients overlapped, is the one
// wanted.
//
// Let s[j] be x^2 + x applied j times: the sum of the x^(2^i) over the i whose bits are all in j.
// Node m of height j holds a residue modulo s[j] + point m. Written as low + s[j - 1] high, it is
// low + high * point 2m at node 2m of the height below, and that plus high at node 2m + 1. The top
// of the tree is done on the flat array. Under it each lane has a subtree, so no step crosses
// lanes.
#pragma once

#include "binary/cantor_basis.h"
#include "binary/carryless.h"

namespace kronpoly::core::KRONPOLY_TARGET {

template <class Unit>
class AdditiveTransform {
 public:
  /// The contract is with `CarrylessKernels`.
  static void multiply(Word* h, View a, View b, size_t points, Word* work) {
    const AdditiveTransform transform(bit_length(points) - 1);
    Word* flat = work;
    Word* a_rows = work + points;
    Word* b_rows = work + 2 * points;
    transform.enter(a_rows, a, flat);
    transform.enter(b_rows, b, flat);
    transform.convolve(a_rows, b_rows, transform.height_ - lane_levels, 0);
    transform.leave({h, a.size() + b.size()}, a_rows, flat);
  }

 private:
  using Lanes = UnitLanes<Unit>;
  using Vector = typename Unit::Vector;
  static constexpr size_t width = Unit::width;
  static constexpr unsigned lane_levels = bit_length(width) - 1;
  static constexpr unsigned leaf_height = 3;

  explicit AdditiveTransform(unsigned height) : height_(height) {
    for (unsigned j = 0; j < leaf_height; ++j) leaf_offsets_[j] = lane_offsets(j + 1);
  }

  KRONPOLY_INLINE static Word point(size_t m) {
    Word sum = cantor_points.by_byte[0][m % 256];
    for (size_t k = 1; (m /= 256) != 0; ++k) sum ^= cantor_points.by_byte[k][m % 256];
    return sum;
  }

  /// What each lane adds to the first one's factor, at the nodes of this height.
  [[nodiscard]] Vector lane_offsets(unsigned height) const {
    Vector offsets{};
    unroll<lane_levels>([&](size_t bit) KRONPOLY_INLINE {
      Vector lanes{};
      unroll<width>([&](size_t lane) KRONPOLY_INLINE { lanes[lane] = -(lane >> bit & 1); });
      offsets ^= lanes & point(size_t{2} << (height_ - lane_levels - height + bit));
    });
    return offsets;
  }

  /// t^64 = (1 + t)(1 + t^3). The high word has 63 bits, and what it pushes past t^63 is added
  /// first.
  KRONPOLY_INLINE static Vector field_product(Vector a, Vector b) {
    const Vector even = Unit::template products<false>(a, b);
    const Vector odd = Unit::template products<true>(a, b);
    Vector high = Lanes::template alternate<true>(even, odd);
    high ^= high >> 60 ^ high >> 61;
    high ^= high + high;
    return Lanes::template alternate<false>(even, odd) ^ high ^ high << 3;
  }

  template <bool Back>
  KRONPOLY_INLINE static void butterfly(Vector& low, Vector& high, Vector factor) {
    if (Back) high ^= low;
    low ^= field_product(high, factor);
    if (!Back) high ^= low;
  }

  /// Divides 2^(j + 1) coefficients by s[j] in place, or undoes that, through add(to, from, count).
  /// The second term of s[j] has at most half its degree, so half of the quotient is known at once.
  template <bool Back, class Add>
  KRONPOLY_INLINE static void divide(unsigned j, Add add) {
    const size_t quarter = (size_t{1} << j) / 2;
    unroll<2>([&](size_t step) KRONPOLY_INLINE {
      const size_t to = (step == 0) == Back ? 0 : quarter;
#pragma GCC unroll 2
      for (unsigned i = j; i != 0;) {
        i = (i - 1) & j;
        add(to + (size_t{1} << i), to + 2 * quarter, quarter);
      }
    });
  }

  /// From a node to its two children, or back. A coefficient is `Size` words.
  template <bool Back, size_t Size>
  static void step(Word* node, unsigned height, Vector factor) {
    const auto add = [&](size_t to, size_t from, size_t count) KRONPOLY_INLINE {
      Lanes::add(node + to * Size, node + from * Size, count * Size);
    };
    if (!Back) divide<false>(height - 1, add);
    const size_t half = Size << (height - 1);
    for (size_t i = 0; i < half; i += width) {
      Vector low = Lanes::load(node + i);
      Vector high = Lanes::load(node + half + i);
      butterfly<Back>(low, high, factor);
      Lanes::store(node + i, low);
      Lanes::store(node + half + i, high);
    }
    if (Back) divide<true>(height - 1, add);
  }

  /// Every step under node m of each lane, on registers.
  template <bool Back, unsigned Height>
  KRONPOLY_INLINE void leaf_steps(Vector* node, size_t m) const {
    if constexpr (Height > 0) {
      constexpr size_t half = size_t{1} << (Height - 1);
      const auto add = [&](size_t to, size_t from, size_t /*half / 2*/) KRONPOLY_INLINE {
        unroll<half / 2>([&](size_t i) KRONPOLY_INLINE { node[to + i] ^= node[from + i]; });
      };
      const auto children = [&]() KRONPOLY_INLINE {
        leaf_steps<Back, Height - 1>(node, 2 * m);
        leaf_steps<Back, Height - 1>(node + half, 2 * m + 1);
      };
      const Vector factor = leaf_offsets_[Height - 1] ^ point(2 * m);
      Back ? children() : divide<false>(Height - 1, add);
      unroll<half>([&](size_t i)
                       KRONPOLY_INLINE { butterfly<Back>(node[i], node[half + i], factor); });
      Back ? divide<true>(Height - 1, add) : children();
    }
  }

  /// a *= b, at node m of this height in each lane.
  void convolve(Word* a, Word* b, unsigned height, size_t m) const {
    if (height == leaf_height) {
      constexpr size_t size = size_t{1} << leaf_height;
      Vector x[size];
      Vector y[size];
      unroll<size>([&](size_t i) KRONPOLY_INLINE { x[i] = Lanes::load(a + i * width); });
      leaf_steps<false, leaf_height>(x, m);
      unroll<size>([&](size_t i) KRONPOLY_INLINE { y[i] = Lanes::load(b + i * width); });
      leaf_steps<false, leaf_height>(y, m);
      unroll<size>([&](size_t i) KRONPOLY_INLINE { x[i] = field_product(x[i], y[i]); });
      leaf_steps<true, leaf_height>(x, m);
      unroll<size>([&](size_t i) KRONPOLY_INLINE { Lanes::store(a + i * width, x[i]); });
      return;
    }
    const Vector factor = lane_offsets(height) ^ point(2 * m);
    const size_t half = width << (height - 1);
    step<false, width>(a, height, factor);
    step<false, width>(b, height, factor);
    convolve(a, b, height - 1, 2 * m);
    convolve(a + half, b + half, height - 1, 2 * m + 1);
    step<true, width>(a, height, factor);
  }

  template <bool Back>
  void flat_level(Word* flat, unsigned depth) const {
    for (size_t m = 0; m >> depth == 0; ++m) {
      step<Back, 1>(flat + (m << (height_ - depth)), height_ - depth,
                    Lanes::broadcast(point(2 * m)));
    }
  }

  /// Between the subtrees one after another, and one in each lane.
  template <bool Back>
  void transpose(Word* to, const Word* from) const {
    const size_t rows = size_t{1} << (height_ - lane_levels);
    for (size_t row = 0; row < rows; row += width) {
      const auto place = [&](bool flat, size_t i)
                             KRONPOLY_INLINE { return flat ? i * rows + row : (row + i) * width; };
      Vector square[width];
      unroll<width>([&](size_t i)
                        KRONPOLY_INLINE { square[i] = Lanes::load(from + place(!Back, i)); });
      Lanes::transpose(square);
      unroll<width>([&](size_t i)
                        KRONPOLY_INLINE { Lanes::store(to + place(Back, i), square[i]); });
    }
  }

  void enter(Word* rows, View f, Word* flat) const {
    const size_t points = size_t{1} << height_;
    for (size_t i = 0; i < f.size(); ++i) {
      flat[2 * i] = f[i] & low_mask(32);
      flat[2 * i + 1] = f[i] >> 32;
    }
    // An operand that fits the lower half is its own residue at both children.
    const bool fits = 4 * f.size() <= points;
    std::memset(flat + 2 * f.size(), 0,
                ((fits ? points / 2 : points) - 2 * f.size()) * sizeof(Word));
    if (fits) std::memcpy(flat + points / 2, flat, points / 2 * sizeof(Word));
    for (unsigned depth = fits ? 1 : 0; depth < lane_levels; ++depth)
      flat_level<false>(flat, depth);
    transpose<false>(rows, flat);
  }

  void leave(Span h, const Word* rows, Word* flat) const {
    transpose<true>(flat, rows);
    for (unsigned depth = lane_levels; depth-- > 0;) flat_level<true>(flat, depth);
    Word below = 0;
    for (size_t i = 0; i < h.size(); ++i) {
      h[i] = below >> 32 ^ flat[2 * i] ^ flat[2 * i + 1] << 32;
      below = flat[2 * i + 1];
    }
  }

  unsigned height_;
  Vector leaf_offsets_[leaf_height];
};

}  // namespace kronpoly::core::KRONPOLY_TARGET
