// Where a prepared object keeps its arrays.
#pragma once

#include <new>
#include <vector>

#include "arith/scratch.h"
#include "linear/matrix.h"

namespace kronpoly::core {

/// On the heap, or in the given Scratch frame: that allocates nothing, but the frame must be the
/// newest while the object is made, and must outlive it. Arrays stay in place when this moves.
class Storage {
 public:
  explicit Storage(Scratch* frame) : frame_(frame) {}

  Span take(size_t count) {
    if (frame_ != nullptr) return frame_->take(count);
    if (count > spare_.size()) {
      const Buffer& block = blocks_.emplace_back(std::max(count, least_block));
      spare_ = {block.data(), block.size()};
    }
    const Span words = spare_.first(count);
    spare_ = spare_.from(round_up(count, 8));
    return words;
  }

  /// Rows start on vectors, and an odd number of them apart so that columns spread over the cache.
  MatrixSpan take_matrix(size_t rows, size_t columns) {
    const size_t stride = round_up(columns, 8) | 8;
    if (rows > arrays::max_length / stride) throw std::bad_alloc();
    return {take(rows * stride).data(), rows, columns, stride};
  }

 private:
  /// The short arrays of a small object share one allocation.
  static constexpr size_t least_block = 64;

  Scratch* frame_;
  std::vector<Buffer> blocks_;
  Span spare_;
};

}  // namespace kronpoly::core
