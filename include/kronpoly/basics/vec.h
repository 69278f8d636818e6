// Vec: NTL's vector.h. Indices are always checked.
#pragma once

#include <kronpoly/arrays.h>
#include <kronpoly/basics/relocation.h>
#include <kronpoly/detail/failures.h>
#include <kronpoly/detail/tags.h>

#include <cstdint>
#include <cstring>
#include <memory>
#include <utility>

namespace kronpoly::detail {

class Output;

inline void check_length(const char* operation, long length) {
  if (static_cast<std::size_t>(length) > arrays::max_length) fail_length(operation, length);
}

/// Unlike std::vector, it keeps the elements that a shorter length cuts off: they come back, as
/// they were, when it grows again.
template <class T>
class Vec {
 public:
  using value_type = T;
  using reference = T&;
  using const_reference = const T&;
  using iterator = T*;
  using const_iterator = const T*;

  constexpr Vec() noexcept = default;
  Vec(SizeTag /*tag*/, long n) : Vec() { SetLength(n); }
  Vec(SizeTag /*tag*/, long n, const T& a) : Vec() { SetLength(n, a); }
  Vec(const Vec& other) : Vec() { build_copy(other); }
  /// A vector of fixed length is copied, and the copy is not fixed.
  Vec(Vec&& other) noexcept {
    if (other.fixed_) {
      build_from_fixed(other);
    } else {
      swap_storage(other);
    }
  }
  ~Vec() { release(); }

  Vec& operator=(const Vec& other) {
    if (this != &other) write<const T&>("Vec::operator=", 0, other);
    return *this;
  }

  /// As after a copy, elts() stays if there is room, and no element of `other` past its length
  /// comes along. `other` becomes empty, unless either length is fixed.
  // NOLINTNEXTLINE(performance-noexcept-move-constructor): a fixed length may refuse
  Vec& operator=(Vec&& other) {
    if (this == &other) return *this;
    if (fixed_ || other.fixed_) {
      write<Kept<>>("Vec::operator=", 0, other);
      return *this;
    }
    Vec taken;  // first, since one of our elements may own `other`
    taken.swap_storage(other);
    if (taken.length_ <= capacity_) {
      write<T&&>("Vec::operator=", 0, taken);
    } else {
      std::destroy(taken.end(), taken.data_ + taken.built_);
      taken.built_ = taken.length_;
      swap_storage(taken);
    }
    return *this;
  }

  // ---- Length

  [[nodiscard]] long length() const noexcept { return length_; }
  /// How many elements exist, and how many there is room for.
  [[nodiscard]] long MaxLength() const noexcept { return built_; }
  [[nodiscard]] long allocated() const noexcept { return capacity_; }

  /// Elements that did not exist before are zero, or copies of `a`.
  void SetLength(long n) {
    make_room("SetLength", n);
    if (n > built_) std::uninitialized_value_construct(data_ + built_, data_ + n);
    set_built_length(n);
  }

  void SetLength(long n, const T& a) {
    const long place = position(a);
    make_room("SetLength", n);
    if (n > built_)
      std::uninitialized_fill(data_ + built_, data_ + n, place < 0 ? a : data_[place]);
    set_built_length(n);
  }

  template <class Function>
  void SetLengthAndApply(long n, Function function) {
    make_room("SetLength", n);
    if (n > built_) {
      std::uninitialized_value_construct(data_ + built_, data_ + n);
      const auto undo = [&](T* first) { std::destroy(first, data_ + n); };
      std::unique_ptr<T, decltype(undo)> fresh(data_ + built_, undo);
      for (long i = built_; i < n; ++i) function(data_[i]);
      static_cast<void>(fresh.release());
    }
    set_built_length(n);
  }

  void QuickSetLength(long n) { SetLength(n); }

  void SetMaxLength(long n) {
    const long old = length_;
    SetLength(n);
    length_ = old;
  }

  void kill() {
    if (fixed_) fail_argument("kill", "the length is fixed");
    Vec().swap_storage(*this);
  }

  void FixLength(long n) {
    if (fixed_ || data_ != nullptr) fail_argument("FixLength", "the vector is not new");
    SetLength(n);
    fixed_ = true;
  }

  void FixAtCurrentLength() {
    if (length_ != built_) fail_argument("FixAtCurrentLength", "the vector has shrunk");
    fixed_ = true;
  }

  [[nodiscard]] long fixed() const noexcept { return fixed_ ? 1 : 0; }

  // ---- Elements. Round brackets count from 1.

  T& operator[](long i) { return data_[checked(i)]; }
  const T& operator[](long i) const { return data_[checked(i)]; }
  T& operator()(long i) { return data_[checked(i > 0 ? i - 1 : -1)]; }
  const T& operator()(long i) const { return data_[checked(i > 0 ? i - 1 : -1)]; }
  T& at(long i) { return (*this)[i]; }
  [[nodiscard]] const T& at(long i) const { return (*this)[i]; }
  [[nodiscard]] const T& get(long i) const { return (*this)[i]; }
  void put(long i, const T& a) { (*this)[i] = a; }

  /// Unchecked.
  T& RawGet(long i) noexcept { return data_[i]; }
  [[nodiscard]] const T& RawGet(long i) const noexcept { return data_[i]; }

  T* elts() noexcept { return data_; }
  T* data() noexcept { return data_; }
  T* begin() noexcept { return data_; }
  T* end() noexcept { return data_ + length_; }
  [[nodiscard]] const T* elts() const noexcept { return data_; }
  [[nodiscard]] const T* data() const noexcept { return data_; }
  [[nodiscard]] const T* begin() const noexcept { return data_; }
  [[nodiscard]] const T* end() const noexcept { return data_ + length_; }

  /// The index of the object `a` below MaxLength(), or below length(); -1 if it lies elsewhere.
  [[nodiscard]] long position(const T& a) const noexcept { return index_below(built_, a); }
  [[nodiscard]] long position1(const T& a) const noexcept { return index_below(length_, a); }

  // ---- Whole vectors

  void append(const T& a) {
    if (length_ == built_) return SetLength(length_ + 1, a);
    make_room("append", length_ + 1);
    data_[length_] = a;
    ++length_;
  }

  void append(const Vec& other) { write<const T&>("append", length_, other); }

  void swap(Vec& other) {
    if (fixed_ != other.fixed_ || (fixed_ && length_ != other.length_)) {
      fail_argument("swap", "the length is fixed");
    }
    swap_storage(other);
  }

  /// Takes over `other`, which becomes empty.
  void move(Vec& other) {
    if (this == &other) return;
    if (fixed_ || other.fixed_) fail_argument("move", "the length is fixed");
    Vec(std::move(other)).swap_storage(*this);
  }

 private:
  friend class Output;

  /// How to pass an element that should stay as it is, if its type allows.
  template <class Element = T>
  using Kept = std::conditional_t<Copyable<Element>::value, const Element&, Element&&>;

  void build_copy(const Vec& other) {
    make_room("Vec", other.length_);
    std::uninitialized_copy_n(other.data_, other.length_, data_);
    set_built_length(other.length_);
  }

  [[gnu::cold, gnu::noinline]] void build_from_fixed(Vec& other) {
    if constexpr (Copyable<T>::value) {
      build_copy(other);
    } else {
      fixed_ = std::exchange(other.fixed_, false);
      swap_storage(other);
    }
  }

  /// Makes the elements from `start` on those of `other`, passed as `Reference`. Needs start <=
  /// length(). `other` may be this vector, if start == length().
  template <class Reference>
  void write(const char* operation, long start, const Vec& other) {
    const long count = other.length_;
    make_room(operation, start + count);
    T* const from = other.data_;
    T* const to = data_ + start;
    if constexpr (std::is_trivially_copyable_v<T>) {
      const auto bytes = static_cast<std::size_t>(count) * sizeof(T);
      if (count > 0) std::memcpy(static_cast<void*>(to), from, bytes);
    } else {
      const long assigned = count < built_ - start ? count : built_ - start;
      for (long i = 0; i < assigned; ++i) to[i] = static_cast<Reference>(from[i]);
      if constexpr (std::is_rvalue_reference_v<Reference>) {
        std::uninitialized_move(from + assigned, from + count, to + assigned);
      } else {
        std::uninitialized_copy(from + assigned, from + count, to + assigned);
      }
    }
    set_built_length(start + count);
  }

  [[nodiscard]] long checked(long i) const {
    if (static_cast<unsigned long>(i) >= static_cast<unsigned long>(length_)) {
      fail_element(i, length_, built_);
    }
    return i;
  }

  [[nodiscard]] long index_below(long count, const T& a) const noexcept {
    const std::uintptr_t index = (reinterpret_cast<std::uintptr_t>(std::addressof(a)) -
                                  reinterpret_cast<std::uintptr_t>(data_)) /
                                 sizeof(T);
    return index < static_cast<std::uintptr_t>(count) ? static_cast<long>(index) : -1;
  }

  void make_room(const char* operation, long n) {
    if (fixed_ && n != length_) fail_argument(operation, "the length is fixed");
    if (n < 0 || n > capacity_) grow(operation, n);
  }

  /// Grows by half at least, so that appending takes linear time.
  [[nodiscard]] long grown_capacity(long n) const noexcept {
    const long least = capacity_ + capacity_ / 2;
    return n < least ? least : n;
  }

  [[gnu::noinline]] void grow(const char* operation, long n) {
    check_length(operation, n);
    Vec larger;
    larger.capacity_ = grown_capacity(n);
    larger.data_ = std::allocator<T>().allocate(static_cast<std::size_t>(larger.capacity_));
    relocate(larger.data_, data_, built_);
    larger.built_ = std::exchange(built_, 0);
    larger.length_ = length_;
    swap_storage(larger);
  }

  void release() noexcept {
    if (data_ == nullptr) return;
    std::destroy_n(data_, built_);
    std::allocator<T>().deallocate(data_, static_cast<std::size_t>(capacity_));
  }

  void set_built_length(long n) noexcept {
    length_ = n;
    built_ = n < built_ ? built_ : n;
  }

  void swap_storage(Vec& other) noexcept {
    std::swap(data_, other.data_);
    std::swap(length_, other.length_);
    std::swap(built_, other.built_);
    std::swap(capacity_, other.capacity_);
  }

  T* data_ = nullptr;
  long length_ = 0;
  long built_ = 0;
  long capacity_ = 0;
  bool fixed_ = false;
};

/// So the rows of a growing table keep their fixed lengths.
template <class T>
struct Relocatable<Vec<T>> : std::true_type {};

template <class T>
struct Copyable<Vec<T>> : Copyable<T> {};

template <class T>
long operator==(const Vec<T>& a, const Vec<T>& b) {
  if (a.length() != b.length()) return 0;
  long i = 0;
  while (i < a.length() && a.RawGet(i) == b.RawGet(i)) ++i;
  return i == a.length();
}

template <class T>
long operator!=(const Vec<T>& a, const Vec<T>& b) {
  return !(a == b);
}

template <class T>
void swap(Vec<T>& a, Vec<T>& b) {
  a.swap(b);
}

template <class T>
void append(Vec<T>& x, const typename Vec<T>::value_type& a) {
  x.append(a);
}

template <class T>
void append(Vec<T>& x, const Vec<T>& a) {
  x.append(a);
}

}  // namespace kronpoly::detail
