// The steps of a transform, as each instruction set provides them.
//
// A product modulo x^N + 1 is split by x^2k - w^2 = (x^k - w)(x^k + w), down a binary tree. Node j
// is modulo x^k - w[j]^2 and has the children 2j and 2j + 1; w[2^i] has order 2^(i + 2), and w is
// multiplicative over the bits of j. The first levels give one subtree to each lane, so no later
// butterfly crosses lanes. The tree stops at leaves of 4 to 7 coefficients, which are multiplied
// directly: that is what lets N follow the length of the product.
//
// A wide prime takes a word for each lane, and a narrow one, below 2^30, half a word. A "spectrum"
// is a transformed operand. A field is "roomy" if its prime is so far below the size of a lane that
// most butterflies need no reduction, and "tight" otherwise. The "listed" primes are the fixed ones
// of choice.cpp, and a "native" prime is the caller's own modulus.
#pragma once

#include "arith/modulus.h"
#include "arith/span.h"
#include "simd/dispatch.h"

namespace kronpoly::core {

inline constexpr size_t most_lanes = 16;
inline constexpr size_t most_vector_words = 8;
inline constexpr size_t most_primes = 5;
inline constexpr unsigned most_levels = 44;

/// `TransformKernels::store` works on this many words for each prime at a time, and on as many
/// spare ones.
inline constexpr size_t run_batch_words = 512;

/// See `Destination::estimates`. The rest of 1/2 is left for rounding.
inline constexpr unsigned estimate_bits = 5;
inline constexpr double estimate_reach = 7.0 / 16;
inline constexpr size_t most_estimated_primes = 3;

/// Listed narrow primes take moduli up to this.
inline constexpr Word greatest_narrow_modulus = Word{1} << 62;

/// Listed primes with the product P take coefficients up to (1/2 - capacity_margin) P in magnitude.
/// Together the wide ones fall short of their power of two by a smaller fraction than this.
inline constexpr double capacity_margin = 1.0 / 64;

/// A constant factor, in the form that one field's kernels multiply by.
struct Twiddle {
  Word value;
  Word quotient;
};

/// What a field's arithmetic precomputes. Each field uses some of it.
struct FieldConstants {
  Word p;
  Word inverse;  ///< of p, modulo 2^64
  Word centre;
  Word bias;
  Word reciprocal;
  Word signed_offsets[16];
  Word biased_offsets[8];
};

/// The roots w[j] of one prime, or their inverses. R is the field's Montgomery radix.
struct Roots {
  Twiddle top[most_lanes];   ///< the levels above the lanes, as a heap from index 1
  Twiddle bit[most_levels];  ///< R w[2^i]
  Word lanes[most_levels][2 * most_vector_words];  ///< each level's first node, as in a Subtree
  const Word* first;  ///< complex only: w[0], w[1], ..., two words each
};

/// The twiddles of a subtree: a heap with a vector of values and one of quotients for each node.
struct Subtree {
  const Word* heap;
  size_t root;
};

/// Each lane holds `leaf << depth` coefficients, with depth >= 1.
struct Shape {
  unsigned leaf;
  unsigned depth;

  [[nodiscard]] size_t row() const { return size_t{leaf} << depth; }
};

/// Words to transform. Those above `half` stand for themselves less `n`.
struct Operand {
  View words;
  Word half;
  Word n;
  Word n_mod_p;
  bool small;        ///< n <= 2^prime_bits
  Word pairing;      ///< what x^N stands for, if `words` is longer than N; see `listed_basis`
  size_t ahead = 0;  ///< if not 0, the tiles this much further on come next, and are not in cache
};

/// Levels of butterflies on `nodes` neighbouring nodes, each of `stride << levels` vectors. Only
/// the columns [begin, end) of each `stride` are done.
struct Pass {
  unsigned levels;
  size_t nodes;
  size_t stride;
  size_t begin;
  size_t end;
};

/// A range of tiles: squares of as many vectors as lanes, which are transposed as they are loaded
/// and stored.
struct Tiles {
  size_t begin;
  size_t end;
};

/// The factors of the last inverse level: s for its sums, and s / w for its differences.
struct Scale {
  Twiddle sum;
  Twiddle difference;
};

/// What `TransformKernels::store` needs of each prime. Wide primes ascend.
struct Residues {
  const FieldConstants* field;
  const Twiddle* top;       ///< the inverse roots above the lanes
  const Twiddle* inverses;  ///< of the earlier primes
  const Scale* scale;       ///< for `Form::residues` it also divides by the other primes
  const Word* spectrum;
  size_t ahead = 0;  ///< as in an Operand
};

/// Where the coefficients [first, first + count) go.
struct Destination {
  enum class Form {
    mixed_radix,  ///< non-negative c = digits[0] + p0 (digits[1] + p1 ...), into `digits`
    residues,     ///< signed c modulo n, into digits[0]
    unpaired,     ///< c = low + pairing * high gives two residues, N apart, into digits[0]
    estimates,    ///< complex only: c times `estimate_scale`, rounded and signed, into digits[0]
  };
  Form form;
  Word* digits[most_primes];
  size_t first;
  size_t count;
  const Modulus* modulus;
  Word pairing;
  /// For `residues`, if not null: -c 2^estimate_bits / P for each coefficient, rounded, where P is
  /// the product of the primes, and c may be off by `estimate_reach` P. Then |c| < 2^45.9 P is
  /// enough. These may be the very words of digits[0].
  const Word* estimates = nullptr;
  double estimate_scale = 0;
};

struct TransformKernels {
  size_t lanes;
  size_t vector_words;       ///< of one value in each lane
  size_t node_words;         ///< of one twiddle in each lane
  unsigned radix_bits;       ///< R = 2^radix_bits. A leaf product divides by R.
  unsigned levels_in_cache;  ///< the widest pass that fits the registers
  bool uses_doubles;         ///< call the kernels on arrays under a RoundToNearest

  FieldConstants (*describe)(Word p);
  Twiddle (*twiddle)(Word residue, const Modulus& p);

  /// Writes the heap, from index 1, of `levels` levels under node `index` of each lane's `level`.
  void (*spread_roots)(Word* heap, const Roots& roots, unsigned level, size_t index,
                       unsigned levels, const FieldConstants& field);

  void (*load)(Word* spectrum, const Operand& operand, size_t row, Tiles tiles, const Twiddle* top,
               const FieldConstants& field);
  void (*split)(Word* data, const Pass& pass, Subtree roots, const FieldConstants& field);
  /// Multiplies the 2 * pairs leaves whose parents are the nodes from `parents.root` on.
  void (*multiply)(Word* product, const Word* a, const Word* b, bool accumulate, unsigned leaf,
                   size_t pairs, Subtree parents, const FieldConstants& field);
  void (*join)(Word* data, const Pass& pass, Subtree roots, const FieldConstants& field);
  /// `work` has (primes + 1) * run_batch_words words.
  void (*store)(const Destination& to, const Residues* residues, size_t primes, size_t row,
                Tiles tiles, Word* work);

  /// Those of one vector: a complex value takes two.
  [[nodiscard]] size_t register_words() const { return node_words / 2; }
  /// Narrow kernels store no mixed radix, and divide operands that are not `small` by R.
  [[nodiscard]] bool narrow() const { return lanes > vector_words; }
};

/// `roomy` needs a modulus that `has_room`; `tight` takes any odd one in (2^8, 2^prime_bits).
struct NttKernels {
  unsigned prime_bits;
  bool (*has_room)(Word p);
  const TransformKernels* roomy;
  const TransformKernels* tight;
};
KRONPOLY_KERNEL_TABLE(NttKernels, ntt_kernels)
/// This table is all zero but on four lanes. It stores only `Form::residues`.
KRONPOLY_KERNEL_TABLE(NttKernels, low_weight_kernels)
/// These two tables are all zero in portable code.
KRONPOLY_KERNEL_TABLE(NttKernels, narrow_kernels)
KRONPOLY_KERNEL_TABLE(TransformKernels, complex_kernels)

}  // namespace kronpoly::core
