// How a growing Vec brings its elements to their new place.
#pragma once

#include <kronpoly/detail/failures.h>

#include <cstring>
#include <memory>
#include <type_traits>

// NTL_DECLARE_RELOCATABLE((T*)), in the namespace of T, lets a T be moved by copying its bytes.
// Both macros expand as NTL's do, so either library's headers may come first.
#if !defined(NTL_DECLARE_RELOCATABLE)
#define NTL_DECLARE_RELOCATABLE_WHEN(x) constexpr bool DeclareRelocatableType x
#define NTL_DECLARE_RELOCATABLE(x) \
  NTL_DECLARE_RELOCATABLE_WHEN(x) { return true; }
#endif

namespace kronpoly::detail {
namespace relocation {

/// Keeps a class from inheriting the declaration of its base.
template <class T>
constexpr bool DeclareRelocatableType(T* /*type*/) {
  return false;
}

template <class T, class = void>
struct Declared : std::false_type {};

template <class T>
struct Declared<T, std::enable_if_t<DeclareRelocatableType(static_cast<T*>(nullptr))>>
    : std::true_type {};

}  // namespace relocation

template <class T>
struct Relocatable : std::disjunction<std::is_trivially_copyable<T>, relocation::Declared<T>> {};

/// A container declares its copy constructor whatever it holds, so ours specialise this.
template <class T>
struct Copyable : std::is_copy_constructible<T> {};

/// Builds to[0..count) from from[0..count), and destroys those. If it throws, it builds nothing.
template <class T>
void relocate(T* to, T* from, long count) {
  if (count <= 0) return;
  if constexpr (Relocatable<T>::value) {
    std::memcpy(static_cast<void*>(to), static_cast<const void*>(from),
                static_cast<std::size_t>(count) * sizeof(T));
  } else {
    if constexpr (Copyable<T>::value && !std::is_nothrow_move_constructible_v<T>) {
      std::uninitialized_copy_n(from, count, to);
    } else if constexpr (std::is_move_constructible_v<T>) {
      std::uninitialized_move_n(from, count, to);
    } else {
      fail_argument("SetLength", "there is no room, and the elements cannot be moved or copied");
    }
    std::destroy_n(from, count);
  }
}

}  // namespace kronpoly::detail
