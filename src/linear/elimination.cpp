// The columns are halved recursively. The row operations that clear the left half are collected in
// a matrix, so that one product applies them to the right half, and nearly all the work is
// products.
#include "linear/elimination.h"

#include <cstring>
#include <numeric>
#include <stdexcept>

#include "arith/errors.h"
#include "linear/storage.h"
#include "tuning/matrices.h"

namespace kronpoly::core {
namespace {

using matrix_tuning::narrow_columns;

enum class Goal {
  echelon,   ///< clear below each pivot, and pass over a column that has none
  triangle,  ///< the same, but stop at such a column
  identity,  ///< clear above too, scale each pivot to 1, and stop at such a column
};

/// The pivots [first, last) stand for the row operations that add, to every row, a combination of
/// the rows [first, last). Its factors are in the columns [first, last) of `operations_`. The
/// columns of `a` go in panels, and only the operations of one panel are merged.
class Elimination {
 public:
  Elimination(MatrixSpan a, size_t width, Goal goal, const EliminationTask& task, Scratch& scratch)
      : a_(a),
        goal_(goal),
        task_(task),
        operations_(Storage(&scratch).take_matrix(a.rows, std::min(a.rows, width))),
        swaps_(scratch.take(operations_.columns)),
        inverses_(scratch.take(operations_.columns)),
        panel_starts_(scratch.take(operations_.columns)),
        factors_(scratch.take(a.rows)) {
    const size_t panel = goal == Goal::identity ? width : matrix_tuning::panel_columns(width);
    for (size_t first = 0; first < width && rank_ < a.rows; first += panel) {
      const size_t last = std::min(first + panel, width);
      panel_start_ = rank_;
      clear_columns(first, last);
      apply(panel_start_, a.column_range(last, a.columns - last));
    }
  }

  [[nodiscard]] size_t rank() const { return rank_; }
  [[nodiscard]] Word determinant() const { return stopped_ ? 0 : determinant_; }
  [[nodiscard]] Word pivot_inverse(size_t i) const { return inverses_[i]; }

  /// For `Goal::identity`, once.
  [[nodiscard]] MatrixView inverse() const {
    for (size_t i = 0; i < rank_; ++i) {
      operations_.row(i)[i] = task_.modulus.add(operations_.row(i)[i], 1);
    }
    return with_swaps_undone(operations_);
  }

  /// The rows past the rank in the product of all operations, which is taken from the last panel
  /// back to the first.
  [[nodiscard]] MatrixView kernel(Scratch& scratch) const {
    const MatrixSpan basis = Storage(&scratch).take_matrix(a_.rows - rank_, a_.rows);
    for (size_t i = 0; i < basis.rows; ++i) {
      copy_padded(basis.row(i), operations_.row(rank_ + i).first(rank_));
      basis.row(i)[rank_ + i] = 1;
    }
    for (size_t last = rank_; last != 0 && basis.rows != 0; last = panel_starts_[last - 1]) {
      const size_t first = panel_starts_[last - 1];
      add_matrix_product(
          basis.column_range(first, last - first), basis.column_range(last, rank_ - last),
          operations_.row_range(last, rank_ - last).column_range(first, last - first),
          task_.modulus);
    }
    return with_swaps_undone(basis);
  }

 private:
  /// The first row that the operations of the pivots from `first` on change.
  [[nodiscard]] size_t top_row(size_t first) const { return goal_ == Goal::identity ? 0 : first; }

  /// Does the operations of the pivots from `first` on to some columns.
  void apply(size_t first, MatrixSpan columns) const {
    const size_t count = rank_ - first;
    if (stopped_ || count == 0 || columns.columns == 0) return;
    Scratch scratch;
    const MatrixSpan sources = Storage(&scratch).take_matrix(count, columns.columns);
    for (size_t i = 0; i < count; ++i) copy_padded(sources.row(i), columns.row(first + i));
    const size_t top = top_row(first);
    add_matrix_product(columns.row_range(top, a_.rows - top),
                       operations_.row_range(top, a_.rows - top).column_range(first, count),
                       sources, task_.modulus);
  }

  void clear_columns(size_t first, size_t last) {
    if (stopped_) return;
    if (last - first <= narrow_columns) return clear_narrow(a_.column_range(first, last - first));
    const size_t middle = first + round_up((last - first) / 2, narrow_columns);
    const size_t left_start = rank_;
    clear_columns(first, middle);
    const size_t right_start = rank_;
    apply(left_start, a_.column_range(middle, last - middle));
    clear_columns(middle, last);
    apply(right_start, operations_.column_range(left_start, right_start - left_start));
  }

  /// One pivot at a time. The factors of the operations stand in place of the entries that they
  /// clear until the end, so that each step updates them along with the rest.
  void clear_narrow(MatrixSpan strip) {
    const Modulus& modulus = task_.modulus;
    const size_t first = rank_;
    size_t pivot_columns[narrow_columns];
    for (size_t column = 0; column < strip.columns && rank_ < a_.rows; ++column) {
      if (!find_pivot(strip.column_range(column, 1), first)) {
        if (stopped_) return;
        continue;
      }
      const Span pivot_row = strip.row(rank_);
      const Word scale = modulus.negate(inverses_[rank_]);
      Word step[narrow_columns];
      scale_row(step, pivot_row, scale);
      step[column] = modulus.sub(scale, 1);
      const size_t top = top_row(rank_ + 1);
      const MatrixSpan rows = strip.row_range(top, a_.rows - top);
      for (size_t i = 0; i < rows.rows; ++i) factors_[i] = rows.row(i)[column];
      add_matrix_product(rows, {factors_.data(), rows.rows, 1, 1}, {step, 1, strip.columns, 0},
                         modulus);
      if (goal_ == Goal::identity) {
        for (size_t j = 0; j < strip.columns; ++j) pivot_row[j] = modulus.negate(step[j]);
        pivot_row[column] = inverses_[rank_];
      }
      pivot_columns[rank_++ - first] = column;
    }
    collect_operations(strip, first, pivot_columns);
  }

  void scale_row(Word* out, View row, Word factor) const {
    const Modulus modulus = task_.modulus;  // a copy, which no store can change
    const bool fits_word = residue_bits(modulus) <= 32;
    for (size_t j = 0; j < row.size(); ++j) {
      out[j] = fits_word ? modulus.reduce(row[j] * factor) : modulus.mul(row[j], factor);
    }
  }

  void collect_operations(MatrixSpan strip, size_t first, const size_t* pivot_columns) const {
    const size_t count = rank_ - first;
    for (size_t i = top_row(panel_start_); i < a_.rows; ++i) {
      Word* const to = operations_.row(i).data() + first;
      Word* const from = strip.row(i).data();
      const size_t cleared = goal_ == Goal::identity ? count : std::min(excess(i, first), count);
      if (cleared == narrow_columns) {  // the usual case, in a few vector moves
        std::memcpy(to, from, narrow_columns * sizeof(Word));
        std::memset(from, 0, narrow_columns * sizeof(Word));
        continue;
      }
      for (size_t j = 0; j < count; ++j) {
        to[j] = j < cleared ? std::exchange(from[pivot_columns[j]], 0) : 0;
      }
    }
    for (size_t i = first; i < rank_ && goal_ == Goal::identity; ++i) {
      operations_.row(i)[i] = task_.modulus.sub(operations_.row(i)[i], 1);
    }
  }

  /// Swaps a pivot into the next row, if the column has one. So many operations are `collected`.
  bool find_pivot(MatrixView column, size_t collected) {
    const Modulus& modulus = task_.modulus;
    Word common_factor = modulus.value();
    for (size_t i = rank_; i < a_.rows; ++i) {
      const Word entry = column.row(i)[0];
      if (entry == 0) continue;
      const std::optional<Word> inverse =
          task_.relaxed ? try_invert(entry, modulus) : invert(entry, modulus, task_.operation);
      if (!inverse) {
        common_factor = std::gcd(common_factor, entry);
        continue;
      }
      determinant_ = modulus.mul(determinant_, i == rank_ ? entry : modulus.negate(entry));
      inverses_[rank_] = *inverse;
      swaps_[rank_] = i;
      panel_starts_[rank_] = panel_start_;
      if (i != rank_) {
        swap_rows(a_, i);
        swap_rows(operations_.column_range(0, collected), i);
      }
      return true;
    }
    if (common_factor == 1) {
      fail<std::domain_error>(task_.operation, "no pivot is a unit modulo " +
                                                   std::to_string(modulus.value()) +
                                                   ", which is not a prime power");
    }
    stopped_ = goal_ != Goal::echelon;
    return false;
  }

  void swap_rows(MatrixSpan matrix, size_t other) const {
    std::swap_ranges(matrix.row(rank_).begin(), matrix.row(rank_).end(), matrix.row(other).begin());
  }

  /// Column i belongs to row i of `a` after the swaps, and is moved to where that row began.
  [[nodiscard]] MatrixView with_swaps_undone(MatrixSpan matrix) const {
    size_t first = 0;
    while (first < rank_ && swaps_[first] == first) ++first;
    for (size_t i = 0; i < matrix.rows; ++i) {
      const Span row = matrix.row(i);
      for (size_t j = rank_; j-- > first;) std::swap(row[j], row[swaps_[j]]);
    }
    return matrix;
  }

  MatrixSpan a_;
  Goal goal_;
  EliminationTask task_;
  MatrixSpan operations_;
  // For each pivot: the row that it came from, its inverse, and the first pivot of its panel.
  Span swaps_;
  Span inverses_;
  Span panel_starts_;
  Span factors_;
  size_t rank_ = 0;
  size_t panel_start_ = 0;
  Word determinant_ = 1;
  bool stopped_ = false;
};

}  // namespace

size_t echelon(MatrixSpan a, size_t width, const EliminationTask& task) {
  Scratch scratch;
  return Elimination(a, width, Goal::echelon, task, scratch).rank();
}

MatrixView left_kernel(MatrixSpan a, const EliminationTask& task, Scratch& scratch) {
  return Elimination(a, a.columns, Goal::echelon, task, scratch).kernel(scratch);
}

Word determinant(MatrixSpan a, const EliminationTask& task) {
  Scratch scratch;
  return Elimination(a, a.rows, Goal::triangle, task, scratch).determinant();
}

Word solve(Span x, MatrixSpan a, const EliminationTask& task) {
  const Modulus& modulus = task.modulus;
  Scratch scratch;
  const Elimination triangle(a, a.rows, Goal::triangle, task, scratch);
  for (size_t i = a.rows; triangle.determinant() != 0 && i-- > 0;) {
    const Word known = dot(a.row(i).from(i + 1), x.from(i + 1), modulus);
    x[i] = modulus.mul(modulus.sub(a.row(i).back(), known), triangle.pivot_inverse(i));
  }
  return triangle.determinant();
}

Inverse invert_matrix(MatrixSpan a, const EliminationTask& task, Scratch& scratch) {
  const Elimination elimination(a, a.rows, Goal::identity, task, scratch);
  if (elimination.determinant() == 0) return {0, {}};
  return {elimination.determinant(), elimination.inverse()};
}

}  // namespace kronpoly::core
