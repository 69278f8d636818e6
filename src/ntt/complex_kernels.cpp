#include "ntt/complex.h"
#include "simd/lanes.h"

#if defined(KRONPOLY_HAS_IFMA) || defined(KRONPOLY_HAS_QUADS)
#include "ntt/tiles.h"
#include "simd/halves.h"
#include "simd/reals.h"

namespace kronpoly::core::KRONPOLY_TARGET {
namespace {

/// Adding this to |x| <= 2^51 leaves 2^51 + x, rounded to an integer, in the low 52 bits.
constexpr double rounder = 0x1.8p52;

/// field_portable.h has the contracts. Nothing needs reducing.
class ComplexField {
 public:
  struct Value {
    Reals re;
    Reals im;

    KRONPOLY_INLINE Value operator+(Value y) const { return {re + y.re, im + y.im}; }
    KRONPOLY_INLINE Value operator-(Value y) const { return {re - y.re, im - y.im}; }
  };
  using Factor = Value;

  static constexpr Room room = Room::all_forward;
  static constexpr size_t lanes = lane_count;
  static constexpr size_t place(size_t lane) { return lane; }

  explicit ComplexField(const FieldConstants& /*none*/) {}

  static Words bits(Value x, size_t part) { return as_words(part == 0 ? x.re : x.im); }
  static Factor factor(Words re, Words im) { return {as_reals(re), as_reals(im)}; }

  KRONPOLY_INLINE static void transpose_tile(Words* rows) { transpose(rows); }

  static Value bias(Value x) { return x; }
  static Value reduce(Value x) { return x; }
  static Value reduce_biased(Value x) { return x; }
  static Value sub(Value x, Value y) { return x - y; }
  static Value mul(Value x, Factor w) {
    return {sub_product(x.re * w.re, x.im, w.im), add_product(x.im * w.re, x.re, w.im)};
  }
};
using Complex = ComplexField::Value;

/// x + i y and x - i y.
KRONPOLY_INLINE inline Complex add_turned(Complex x, Complex y) {
  return {x.re - y.im, x.im + y.re};
}
KRONPOLY_INLINE inline Complex sub_turned(Complex x, Complex y) {
  return {x.re + y.im, x.im - y.re};
}

/// Two levels in three products, since the roots of two siblings differ by a factor i. The root
/// that is a product of two is off by no more than the product that it saves would be.
template <bool Forward>
void run_radix_4(Word* data, const Pass& pass, Subtree roots) {
  using Field = ComplexField;
  const size_t stride = pass.stride * value_words<Field>;
  const size_t columns = (pass.end - pass.begin) * value_words<Field>;
  const size_t last_node = roots.root + pass.nodes;
  data += pass.begin * value_words<Field>;
  for (size_t node = roots.root; node != last_node; ++node, data += 4 * stride) {
    const Complex w1 = factor_at<Field>(roots.heap, 2 * node);
    const Complex w2 = factor_at<Field>(roots.heap, node);
    const Complex w3 = Field::mul(w1, w2);
    for (Word* column = data; column != data + columns; column += value_words<Field>) {
      const auto in = [&](size_t i)
                          KRONPOLY_INLINE { return load_value<Field>(column + i * stride); };
      const auto out = [&](size_t i, Complex x)
                           KRONPOLY_INLINE { store_value<Field>(column + i * stride, x); };
      if constexpr (Forward) {
        const Complex second = Field::mul(in(1), w1);
        const Complex fourth = Field::mul(in(3), w3);
        const Complex sum = second + fourth;
        const Complex difference = second - fourth;
        const Complex third = Field::mul(in(2), w2);
        const Complex left = in(0) + third;
        const Complex right = in(0) - third;
        out(0, left + sum);
        out(1, left - sum);
        out(2, add_turned(right, difference));
        out(3, sub_turned(right, difference));
      } else {
        const Complex left_sum = in(0) + in(1);
        const Complex left_difference = in(0) - in(1);
        const Complex right_sum = in(2) + in(3);
        const Complex right_difference = in(2) - in(3);
        out(0, left_sum + right_sum);
        out(2, Field::mul(left_sum - right_sum, w2));
        out(1, Field::mul(sub_turned(left_difference, right_difference), w1));
        out(3, Field::mul(add_turned(left_difference, right_difference), w3));
      }
    }
  }
}

template <bool Forward>
void run_complex_pass(Word* data, const Pass& pass, Subtree roots, const FieldConstants& none) {
  if (pass.levels == 2) return run_radix_4<Forward>(data, pass, roots);
  if constexpr (has_triple_passes) {
    if (pass.levels == 3) return run_pass<ComplexField, Forward, 3>(data, pass, roots, none);
  }
  run_pass<ComplexField, Forward, 1>(data, pass, roots, none);
}

/// As `multiply_leaves`, but with all the sums side by side, so that none waits for the last term.
template <size_t Leaf>
void multiply_complex_leaves(Word* product, const Word* a, const Word* b, bool accumulate,
                             size_t pairs, Subtree parents) {
  constexpr size_t step = value_words<ComplexField>;
  for (size_t leaf = 0; leaf < 2 * pairs; ++leaf) {
    Complex w = factor_at<ComplexField>(parents.heap, parents.root + leaf / 2);
    if (leaf % 2 != 0) w = {-w.re, -w.im};
    Complex sums[Leaf];
    // b's coefficient j meets a's coefficient i in place i + j, times w if that wraps around.
    unroll<Leaf>([&](auto j) KRONPOLY_INLINE {
      Complex y = load_value<ComplexField>(b + j * step);
      unroll<Leaf>([&](size_t i) KRONPOLY_INLINE {
        if (i + j == Leaf) y = ComplexField::mul(y, w);
        const Complex x = load_value<ComplexField>(a + i * step);
        Complex& sum = sums[(i + j) % Leaf];
        sum.re = sub_product(j == 0 ? x.re * y.re : add_product(sum.re, x.re, y.re), x.im, y.im);
        sum.im = add_product(j == 0 ? x.re * y.im : add_product(sum.im, x.re, y.im), x.im, y.re);
      });
    });
    unroll<Leaf>([&](size_t k) KRONPOLY_INLINE {
      Word* out = product + k * step;
      store_value<ComplexField>(out,
                                accumulate ? sums[k] + load_value<ComplexField>(out) : sums[k]);
    });
    a += Leaf * step;
    b += Leaf * step;
    product += Leaf * step;
  }
}

void multiply_complex(Word* product, const Word* a, const Word* b, bool accumulate, unsigned leaf,
                      size_t pairs, Subtree parents, const FieldConstants& /*none*/) {
  static constexpr decltype(&multiply_complex_leaves<4>) by_size[] = {
      multiply_complex_leaves<4>, multiply_complex_leaves<5>, multiply_complex_leaves<6>,
      multiply_complex_leaves<7>};
  by_size[leaf - 4](product, a, b, accumulate, pairs, parents);
}

/// Each root is one product of two that are as accurate as the cached ones.
void spread_complex_roots(Word* heap, const Roots& roots, unsigned level, size_t index,
                          unsigned levels, const FieldConstants& /*none*/) {
  for (unsigned depth = 0; depth < levels; ++depth) {
    Word* nodes = heap + (value_words<ComplexField> << depth);
    write_complex_node(nodes, roots, level + depth, index << depth, lane_count);
    const Complex first = load_value<ComplexField>(nodes);
    for (size_t j = 1; j < size_t{1} << depth; ++j) {
      const Complex w = in_every_lane<ComplexField>({roots.first[2 * j], roots.first[2 * j + 1]});
      store_value<ComplexField>(nodes + j * value_words<ComplexField>, ComplexField::mul(first, w));
    }
  }
}

/// `split_tiles` for four lanes and real coefficients, with no transposition. A lane takes
/// a + b z + c z^2 + d z^3 for its own z with z^4 = i, so that z^3 is z with its parts swapped. The
/// roots are off by 1.8 in all and the roundings by 4.2, which is less than two levels may be.
template <class Read>
KRONPOLY_INLINE inline void split_real_tiles(Word* spectrum, const Operand& operand, size_t row,
                                             Tiles tiles, const Twiddle* top, Read read) {
  constexpr size_t batch = 16;
  constexpr Word minus = Word{1} << 63;
  const auto in_lanes = [&](Word Twiddle::*part) KRONPOLY_INLINE {
    return as_reals(from_lanes(
        [&](size_t lane) KRONPOLY_INLINE { return top[2 + lane / 2].*part ^ lane % 2 * minus; }));
  };
  const Complex z{in_lanes(&Twiddle::value), in_lanes(&Twiddle::quotient)};
  // Both parts of z^2 are the same.
  const Reals square = as_reals(
      from_lanes([&](size_t lane) KRONPOLY_INLINE { return top[1].value ^ lane / 2 * minus; }));
  for (size_t first = tiles.begin; first < tiles.end; first += batch) {
    const size_t count = std::min(batch, tiles.end - first) * lane_count;
    alignas(Words) Word rows[4][batch * lane_count];
    for (size_t i = 0; i < count; i += lane_count) {
      unroll<4>([&](size_t t) KRONPOLY_INLINE {
        store(&rows[t][i], as_words(read(t * row + first * lane_count + i)));
      });
    }
    Word* to = spectrum + first * tile_words<ComplexField>;
    for (size_t i = 0; i < count; i += lane_count) {
      fetch_ahead<ComplexField>(spectrum, operand, row, first + i / lane_count);
      unroll<lane_count>([&](size_t j) KRONPOLY_INLINE {
        const auto at = [&](size_t t)
                            KRONPOLY_INLINE { return as_reals(broadcast(rows[t][i + j])); };
        const Reals shared = at(2) * square;
        store_value<ComplexField>(
            to, {add_product(add_product(shared, at(1), z.re), at(3), z.im) + at(0),
                 add_product(add_product(shared, at(1), z.im), at(3), z.re)});
        to += value_words<ComplexField>;
      });
    }
  }
}

/// Past 52 bits, a residue loses its last bits: less than 2^-50 of n/2.
void load_complex(Word* spectrum, const Operand& operand, size_t row, Tiles tiles,
                  const Twiddle* top, const FieldConstants& constants) {
  const Word* words = operand.words.data();
  const size_t size = operand.words.size();
  const size_t points = row * lane_count;
  const Words half = broadcast(operand.half);
  const Words n = broadcast(operand.n);
  const auto run = [&](auto convert) KRONPOLY_INLINE {
    const auto part = [&](size_t i) KRONPOLY_INLINE {
      if (__builtin_expect(i + lane_count <= size, 1)) return convert(load(words + i));
      return i < size ? convert(load_first(words + i, size - i)) : Reals{};
    };
    if constexpr (lane_count == 4) {
      if (size <= points) return split_real_tiles(spectrum, operand, row, tiles, top, part);
    }
    split_tiles<false>(ComplexField(constants), spectrum, operand, row, tiles, top,
                       [&](size_t i) KRONPOLY_INLINE {
                         return Complex{part(i), part(i + points)};
                       });
  };
  const Words middle = as_words(broadcast_real(rounder));
  if (operand.small) {
    return run([&](Words x) KRONPOLY_INLINE {
      return as_reals(sub_where_above(x, half, n) + middle) - rounder;
    });
  }
  const Word cut = bit_length(operand.n) - 52;
  const Words offset = broadcast(Word{1} << (51 + cut));
  const Words scaled_middle = middle + (cut << 52);
  const Words exponent = scaled_middle & ~low_mask(52);
  run([&](Words x) KRONPOLY_INLINE {
    const Words positive = add_where_less(x + offset, half, x, -n);
    return as_reals(positive >> cut | exponent) - as_reals(scaled_middle);
  });
}

/// finish(x) gives the words for the approximate coefficients x.
template <class Finish>
KRONPOLY_INLINE inline void store_parts(const Destination& to, const Residues* residues, size_t row,
                                        Tiles tiles, Word* work, Finish finish) {
  const auto use = [&](auto runs, size_t index, size_t size) KRONPOLY_INLINE {
    unroll<2>([&](size_t part) KRONPOLY_INLINE {
      deliver(to.digits[0], to, index + part * row * lane_count, size,
              [&](auto read) KRONPOLY_INLINE { return finish(as_reals(read(runs(part)))); });
    });
  };
  for_each_run<ComplexField, 1, false>(to, residues, row, tiles, work, use);
}

/// Coefficients are below 2^46 in magnitude. Residues need them to be off by less than 7/16, and
/// n <= 2^51: then the rest of x is at most n/2 + 1/32, and rounds to less than n in magnitude.
void store_complex(const Destination& destination, const Residues* residues, size_t /*primes*/,
                   size_t row, Tiles tiles, Word* work) {
  const Destination to = destination;
  const Reals middle = broadcast_real(rounder);
  if (to.form == Destination::Form::estimates) {
    const Reals scale = broadcast_real(to.estimate_scale);
    return store_parts(to, residues, row, tiles, work, [&](Reals x) KRONPOLY_INLINE {
      return as_words(add_product(middle, x, scale)) - as_words(middle);
    });
  }
  const Words n = broadcast(to.modulus->value());
  const Reals real_n = as_reals(n + as_words(middle)) - middle;
  const Reals reciprocal = 1.0 / real_n;
  store_parts(to, residues, row, tiles, work, [&](Reals x) KRONPOLY_INLINE {
    const Reals quotient = add_product(middle, x, reciprocal) - middle;
    const Words rest = as_words(sub_product(x, quotient, real_n) + middle) - as_words(middle);
    return sub_if_fits(rest + n, n);
  });
}

}  // namespace

const TransformKernels complex_kernels_table = {lane_count,
                                                value_words<ComplexField>,
                                                2 * lane_count,
                                                0,
                                                2,
                                                true,
                                                nullptr,
                                                nullptr,
                                                spread_complex_roots,
                                                load_complex,
                                                run_complex_pass<true>,
                                                multiply_complex,
                                                run_complex_pass<false>,
                                                store_complex};

}  // namespace kronpoly::core::KRONPOLY_TARGET
#else
const kronpoly::core::TransformKernels kronpoly::core::portable::complex_kernels_table = {};
#endif
