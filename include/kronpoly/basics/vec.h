// Vec: NTL's vector.h. Indices are always checked.
#pragma once

#include <kronpoly/arrays.h>
#include <kronpoly/detail/failures.h>
#include <kronpoly/detail/tags.h>

#include <algorithm>
#include <functional>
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
  Vec(const Vec& other) : Vec() { *this = other; }
  Vec(Vec&& other) noexcept : fixed_(std::exchange(other.fixed_, false)) { swap_storage(other); }
  ~Vec() { release(); }

  Vec& operator=(const Vec& other) {
    if (this == &other) return *this;
    const long n = other.length_;
    make_room("Vec::operator=", n);
    const long assigned = std::is_trivially_copyable_v<T> ? n : std::min(n, built_);
    std::copy_n(other.data_, assigned, data_);
    std::uninitialized_copy_n(other.data_ + assigned, n - assigned, data_ + assigned);
    set_built_length(n);
    return *this;
  }

  // NOLINTNEXTLINE(performance-noexcept-move-constructor): a fixed length may refuse
  Vec& operator=(Vec&& other) {
    if (fixed_ || other.fixed_) {
      *this = std::as_const(other);
    } else {
      Vec(std::move(other)).swap_storage(*this);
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
    const long old = built_;
    SetLength(n);
    for (long i = old; i < n; ++i) function(data_[i]);
  }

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

  void append(const Vec& other) {
    const long old = length_;
    const long added = other.length_;
    SetLength(old + added);
    std::copy_n(other.data_, added, data_ + old);
  }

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
    *this = std::move(other);
  }

 private:
  friend class Output;

  [[nodiscard]] long checked(long i) const {
    if (static_cast<unsigned long>(i) >= static_cast<unsigned long>(length_)) {
      fail_index("operator[]", i, length_);
    }
    return i;
  }

  [[nodiscard]] long index_below(long count, const T& a) const noexcept {
    const T* address = std::addressof(a);
    const std::less<const T*> before;
    return before(address, data_) || !before(address, data_ + count) ? -1 : address - data_;
  }

  void make_room(const char* operation, long n) {
    if (fixed_ && n != length_) fail_argument(operation, "the length is fixed");
    if (n < 0 || n > capacity_) grow(operation, n);
  }

  /// Grows by half at least, so that appending takes linear time.
  [[nodiscard]] long grown_capacity(long n) const noexcept {
    return std::max(n, capacity_ + capacity_ / 2);
  }

  [[gnu::noinline]] void grow(const char* operation, long n) {
    check_length(operation, n);
    Vec larger;
    larger.capacity_ = grown_capacity(n);
    larger.data_ = std::allocator<T>().allocate(static_cast<std::size_t>(larger.capacity_));
    std::uninitialized_move_n(data_, built_, larger.data_);
    larger.built_ = built_;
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
    built_ = std::max(built_, n);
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

template <class T>
long operator==(const Vec<T>& a, const Vec<T>& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end());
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
