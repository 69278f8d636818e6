// The vector kernels under the quadratic parts of the algorithms.
#pragma once

#include "linear/kernels.h"

namespace kronpoly::core {

/// Longer series are not worth dividing in quadratic time on any processor.
inline constexpr size_t most_short_series = 256;
inline constexpr size_t series_head = 8;

struct SeriesKernels {
  /// As `divide_short_series`, given the first `series_head` terms of 1 / f. `work` has three times
  /// the length of `out`, rounded up to eight words, and eight more.
  void (*divide)(Span out, View a, View f, const Word* head, Word* work, const Modulus& modulus);
};
KRONPOLY_KERNEL_TABLE(SeriesKernels, series_kernels)

/// A remainder of Euclid's algorithm and its cofactors, all `scale` times their true values. Each
/// array is zero from its length on, and runs on to a multiple of eight words.
struct EuclidRow {
  Word* remainder;
  size_t length;  ///< without leading zeros
  Word* cofactors[2];
  size_t cofactor_length;  ///< at least that of each
  Word scale;
};

/// What is noted of each division: three words.
enum EuclidNote : size_t { note_degree_gap, note_scaled_lead, note_scale, note_size };

struct EuclidState {
  EuclidRow u, v;
  size_t cofactor_count;
  size_t goal;
  bool remainders_wanted;  ///< if not, only those coefficients are kept that decide a quotient
  Word* spare;             ///< as long as any array of a row
  Word* notes;             ///< where the next division is noted, about its divisor
};

struct EuclidKernels {
  /// Replaces (u, v) by (v, u mod v) until v.length <= goal, with no inverse. Needs
  /// u.length >= v.length. The results are true only if both scales end as units.
  void (*run)(EuclidState& state, const Modulus& modulus);
};
KRONPOLY_KERNEL_TABLE(EuclidKernels, euclid_kernels)

/// Whether Euclid's kernels can use Montgomery's reduction on whole words. AVX2 then serves wide
/// moduli too.
[[gnu::always_inline]] inline bool has_word_steps(const Modulus& modulus) {
  return modulus.value() % 2 == 1 && modulus.value() >> 60 == 0;
}

/// Work that is the same for many points, one to a lane. An output may be an input of its shape.
struct PointKernels {
  /// out[i] = a[i] * b[i]
  void (*multiply)(Word* out, const Word* a, const Word* b, size_t count, const Modulus& modulus);

  /// Each row after the first is the one before it times `ratios`, element by element.
  void (*fill_powers)(const MatrixSpan& rows, const Word* ratios, const Modulus& modulus);

  /// values[i] = f(points[i]), in time length * count. Needs length >= 1.
  void (*evaluate)(Word* values, const Word* points, size_t count, const Word* f, size_t length,
                   const Modulus& modulus);

  /// Replaces each run of `root_group` words by the low coefficients of the monic polynomial that
  /// has them for its roots.
  void (*from_roots)(Word* runs, size_t run_count, const Modulus& modulus);

  /// Replaces f modulo x^half - 1, followed by f modulo x^half + 1, by f modulo x^(2 half) - 1.
  /// Needs an odd n and a whole number of vectors. It serves every modulus on every instruction
  /// set.
  void (*join_halves)(Word* f, size_t half, Word n);
};
KRONPOLY_KERNEL_TABLE(PointKernels, point_kernels)

inline constexpr size_t root_group = 8;

}  // namespace kronpoly::core
