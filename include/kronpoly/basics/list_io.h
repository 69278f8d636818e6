// The text form of Vec and Pair: `[a b c]`. Input may also be `[a, b, c]`. Bad input fails the
// stream and leaves the target as it was.
#pragma once

#include <kronpoly/basics/pair.h>
#include <kronpoly/basics/vec.h>

#include <istream>
#include <ostream>

namespace kronpoly::detail {

/// Reads the brackets and separators, and calls `read_element` for what stands between them.
/// Returns whether the stream is still good.
KRONPOLY_API bool read_list(std::istream& in, void (*read_element)(void*), void* context);

template <class Read>
bool read_each(std::istream& in, Read read_element) {
  const auto call = [](void* read) { (*static_cast<Read*>(read))(); };
  return read_list(in, call, &read_element);
}

template <class T>
std::ostream& operator<<(std::ostream& out, const Vec<T>& a) {
  out << '[';
  for (long i = 0; i < a.length(); ++i) out << (i == 0 ? "" : " ") << a[i];
  return out << ']';
}

template <class T>
std::istream& operator>>(std::istream& in, Vec<T>& x) {
  Vec<T> read;
  const auto read_element = [&] {
    read.SetLength(read.length() + 1);
    in >> read[read.length() - 1];
  };
  if (read_each(in, read_element)) x = std::move(read);
  return in;
}

template <class S, class T>
std::ostream& operator<<(std::ostream& out, const Pair<S, T>& pair) {
  return out << '[' << pair.a << ' ' << pair.b << ']';
}

template <class S, class T>
std::istream& operator>>(std::istream& in, Pair<S, T>& x) {
  Pair<S, T> read;
  long count = 0;
  if (!read_each(in, [&] { ++count == 1 ? in >> read.a : in >> read.b; })) return in;
  if (count == 2) {
    x = std::move(read);
  } else {
    in.setstate(std::ios::failbit);
  }
  return in;
}

}  // namespace kronpoly::detail
