// Borrowed arrays of words.
#pragma once

#include <algorithm>
#include <cstdint>
#include <type_traits>
#include <utility>

#include "arith/word.h"

namespace kronpoly::core {

template <class Element>
class BasicSpan {
 public:
  constexpr BasicSpan() = default;
  constexpr BasicSpan(Element* data, size_t size) : data_(data), size_(size) {}

  /// From a vector, or from a span of mutable words.
  template <class Array,
            class = std::enable_if_t<
                !std::is_same_v<std::decay_t<Array>, BasicSpan> &&
                std::is_convertible_v<decltype(std::declval<Array&>().data()), Element*>>>
  constexpr BasicSpan(Array&& array) : data_(array.data()), size_(array.size()) {}

  [[nodiscard]] constexpr Element* data() const { return data_; }
  [[nodiscard]] constexpr size_t size() const { return size_; }
  [[nodiscard]] constexpr bool empty() const { return size_ == 0; }
  [[nodiscard]] constexpr Element* begin() const { return data_; }
  [[nodiscard]] constexpr Element* end() const { return data_ + size_; }
  [[nodiscard]] constexpr Element& back() const { return data_[size_ - 1]; }
  constexpr Element& operator[](size_t index) const { return data_[index]; }

  /// Parts of the span. Each is cut short where the span ends.
  [[nodiscard]] constexpr BasicSpan first(size_t count) const {
    return {data_, std::min(count, size_)};
  }
  [[nodiscard]] constexpr BasicSpan from(size_t start) const {
    return {data_ + std::min(start, size_), excess(size_, start)};
  }
  [[nodiscard]] constexpr BasicSpan slice(size_t start, size_t count) const {
    return from(start).first(count);
  }

 private:
  Element* data_ = nullptr;
  size_t size_ = 0;
};

using Span = BasicSpan<Word>;
using View = BasicSpan<const Word>;

/// Whether two views are the very same array. Products take that as a square.
constexpr bool identical(View a, View b) { return a.data() == b.data() && a.size() == b.size(); }

inline bool overlap(View a, View b) {
  const auto address = [](const Word* word) { return reinterpret_cast<std::uintptr_t>(word); };
  return address(a.begin()) < address(b.end()) && address(b.begin()) < address(a.end());
}

/// `f` without its leading zeros.
constexpr View normalised(View f) {
  size_t size = f.size();
  while (size > 0 && f[size - 1] == 0) --size;
  return f.first(size);
}

inline void fill_zero(Span to) { std::fill(to.begin(), to.end(), Word{0}); }

/// Fills `to` with `from`, cut short or padded with zeros. They may not overlap.
inline void copy_padded(Span to, View from) {
  from = from.first(to.size());
  std::copy(from.begin(), from.end(), to.begin());
  fill_zero(to.from(from.size()));
}

}  // namespace kronpoly::core
