// Pair: NTL's pair.h.
#pragma once

#include <kronpoly/basics/relocation.h>

#include <utility>

namespace kronpoly::detail {

template <class S, class T>
struct Pair {
  Pair() = default;
  Pair(S first, T second) : a(std::move(first)), b(std::move(second)) {}

  S a{};
  T b{};
};

template <class S, class T>
struct Relocatable<Pair<S, T>> : std::conjunction<Relocatable<S>, Relocatable<T>> {};

template <class S, class T>
struct Copyable<Pair<S, T>> : std::conjunction<Copyable<S>, Copyable<T>> {};

template <class S, class T>
long operator==(const Pair<S, T>& x, const Pair<S, T>& y) {
  return x.a == y.a && x.b == y.b;
}

template <class S, class T>
long operator!=(const Pair<S, T>& x, const Pair<S, T>& y) {
  return !(x == y);
}

}  // namespace kronpoly::detail
