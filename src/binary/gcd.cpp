#include "binary/gcd.h"

#include "binary/divisor.h"
#include "linear/workspace.h"

namespace kronpoly::core::binary {
namespace {

/// Two neighbours in a remainder sequence, with some columns of the matrix that leads to them.
class Sequence {
 public:
  /// It starts from (a, b), or from (b, a) if b is longer. It will be advanced no further than to
  /// `goal`. Its arrays are taken from `memory`.
  template <class Memory>
  Sequence(View a, View b, size_t goal, bool left_wanted, bool right_wanted, Memory& memory,
           const CarrylessKernels& kernels)
      : kernels_(kernels), rows_{{nullptr, length_of(a), {}}, {nullptr, length_of(b), {}}, 0, 1} {
    const size_t length = std::max(rows_.u.length, rows_.v.length);
    const size_t size = round_up(words_for(length + 1), 8);
    const size_t cofactor_size = round_up(words_for(excess(length, goal) + 1), 8);
    const size_t count = size_t{left_wanted} + size_t{right_wanted};
    const Span words = memory.take(2 * (size + count * cofactor_size));
    fill_zero(words);
    Word* next = words.data();
    for (PackedRow* row : {&rows_.u, &rows_.v}) {
      row->remainder = std::exchange(next, next + size);
      std::copy_n((row == &rows_.u ? a : b).data(), words_for(row->length), row->remainder);
      for (size_t i = 0; i < count; ++i) {
        row->cofactors[i] = std::exchange(next, next + cofactor_size);
      }
    }
    if (left_wanted) rows_.u.cofactors[rows_.cofactor_count++][0] = 1;
    if (right_wanted) rows_.v.cofactors[rows_.cofactor_count++][0] = 1;
    if (rows_.u.length < rows_.v.length) std::swap(rows_.u, rows_.v);
  }

  /// Of row 0, which is u, or of row 1.
  [[nodiscard]] Span remainder(size_t row) const {
    return {at(row).remainder, words_for(at(row).length)};
  }
  [[nodiscard]] Span cofactor(size_t row, size_t column) const {
    return {at(row).cofactors[column], words_for(rows_.cofactor_length)};
  }

  /// Replaces (u, v) by (v, u mod v) until v has a length of at most `goal`.
  void advance(size_t goal) {
    if (rows_.v.length <= goal) return;
    const size_t fall = rows_.u.length - goal;
    // Without cofactors a pass is half as long, and shrinks as it goes.
    const size_t scale = rows_.cofactor_count == 0 && goal == 0 ? 4 : 1;
    if (fall < 64 * scale * carryless_tuning(kernels_.unit).halving_from_words) {
      for (kernels_.euclid(rows_, goal); rows_.v.length > goal; kernels_.euclid(rows_, goal)) {
        divide_once();
      }
      return;
    }
    advance_by_top(goal + fall / 2);
    if (rows_.v.length > goal) divide_once();
    advance_by_top(goal);
  }

 private:
  [[nodiscard]] const PackedRow& at(size_t row) const { return row == 0 ? rows_.u : rows_.v; }

  void divide_once() {
    const size_t gap = rows_.u.length - rows_.v.length;
    Scratch scratch;
    const Span quotient = scratch.take(rows_.cofactor_count == 0 ? 0 : words_for(gap + 1));
    divide(quotient, remainder(0), remainder(0), remainder(1));
    rows_.u.length = length_of(remainder(0));
    rows_.cofactor_length += gap;
    for (size_t i = 0; i < rows_.cofactor_count; ++i) {
      add_product(cofactor(0, i), quotient, normalised(cofactor(1, i)), kernels_);
    }
    std::swap(rows_.u, rows_.v);
  }

  /// `advance`, on a copy of those words that decide the quotients. The matrix that it finds is
  /// then applied to the words below them, and to the cofactors.
  void advance_by_top(size_t goal) {
    if (rows_.v.length <= goal) return;
    const size_t unread = excess(2 * goal + 1, rows_.u.length) / 64;
    if (unread == 0 && (rows_.cofactor_count == 0 || rows_.cofactor_length == 1)) {
      return advance(goal);
    }
    Scratch scratch;
    Sequence top(remainder(0).from(unread), remainder(1).from(unread), goal - 64 * unread, true,
                 true, scratch, kernels_);
    top.advance(goal - 64 * unread);

    const Span rests[2] = {remainder(0), {rows_.v.remainder, remainder(0).size()}};
    const View lows[2] = {scratch.take_copy(rests[0].first(unread)),
                          scratch.take_copy(rests[1].first(unread))};
    for (size_t row = 0; row < 2; ++row) {
      fill_zero(rests[row].first(unread));
      copy_padded(rests[row].from(unread), top.remainder(row));
      top.add_row_product(rests[row], row, lows);
    }
    rows_.u.length = length_of(rests[0]);
    rows_.v.length = length_of(rests[1]);
    rows_.cofactor_length += top.rows_.cofactor_length - 1;
    for (size_t i = 0; i < rows_.cofactor_count; ++i) {
      const View column[2] = {scratch.take_copy(normalised(cofactor(0, i))),
                              scratch.take_copy(normalised(cofactor(1, i)))};
      for (size_t row = 0; row < 2; ++row) {
        fill_zero(cofactor(row, i));
        top.add_row_product(cofactor(row, i), row, column);
      }
    }
  }

  /// to += a row of the matrix times the column.
  void add_row_product(Span to, size_t row, const View (&column)[2]) const {
    for (size_t i = 0; i < 2; ++i) {
      add_product(to, normalised(cofactor(row, i)), normalised(column[i]), kernels_);
    }
  }

  const CarrylessKernels& kernels_;
  PackedRows rows_;
};

}  // namespace

void xgcd(Span d, Span s, Span t, View a, View b) {
  Workspace workspace;
  Sequence sequence(a, b, 0, !s.empty(), !t.empty(), workspace, active_kernels());
  sequence.advance(0);
  copy_padded(d, sequence.remainder(0));
  if (!s.empty()) copy_padded(s, sequence.cofactor(0, 0));
  if (!t.empty()) copy_padded(t, sequence.cofactor(0, s.empty() ? 0 : 1));
}

Bits gcd(View a, View b) {
  Workspace workspace;
  Sequence sequence(a, b, 0, false, false, workspace, active_kernels());
  sequence.advance(0);
  return to_bits(sequence.remainder(0));
}

bool invert(Span out, View a, View f) {
  Workspace workspace;
  Sequence sequence(f, a, 0, false, true, workspace, active_kernels());
  sequence.advance(0);
  const bool is_unit = is_one(sequence.remainder(0));
  copy_padded(out, is_unit ? sequence.cofactor(0, 0) : sequence.remainder(0));
  return is_unit;
}

BitsMatrix half_gcd(Bits& u, Bits& v, size_t goal) {
  if (length_of(v) <= goal) return {{{{1}, {}}, {{}, {1}}}};
  Scratch scratch;
  Sequence sequence(u, v, goal, true, true, scratch, active_kernels());
  sequence.advance(goal);
  BitsMatrix matrix;
  for (size_t i = 0; i < 4; ++i) {
    matrix.entry[i / 2][i % 2] = to_bits(sequence.cofactor(i / 2, i % 2));
  }
  u = to_bits(sequence.remainder(0));
  v = to_bits(sequence.remainder(1));
  return matrix;
}

}  // namespace kronpoly::core::binary
