// What the sections of program.cpp share. Like them, it knows only NTL.
#pragma once

#include <NTL/ZZ.h>

#include <functional>
#include <sstream>
#include <string>
#include <vector>

namespace two_way {

/// One part of the program. Each runs in a process of its own, where NTL has found no primes yet.
struct Section {
  /// `round` shows results, and counts up from 0. `mistake` makes the one of that number, which NTL
  /// reports, and returns false if there is none; it may be null.
  Section(const char* name, void (*round)(long), bool (*mistake)(size_t) = nullptr);
};

/// Adds a line to this thread's transcript: a checksum of `text`, and the next random word.
void record(const char* name, const std::string& text);

/// Runs `work` in three threads at once, each with its own seed, and records what they have.
void in_threads(const std::function<void()>& work);

/// Runs one of `mistakes`, if there is one of that number.
bool make_mistake(size_t number, const std::vector<std::function<void()>>& mistakes);

/// Up to `most` + 1, and often far less.
inline long any_length(long most) { return NTL::RandomBnd(2 + (most >> NTL::RandomBnd(8))); }

template <class Value>
void show(const char* name, const Value& value) {
  std::ostringstream text;
  text << value;
  record(name, text.str());
}

/// Runs a statement, and shows what it leaves in `outputs`.
#define SHOW(outputs, ...) (__VA_ARGS__, two_way::show(#__VA_ARGS__, outputs))

/// The lengths of polynomials and all that they store, which `SetLength` would show again.
template <class... Poly>
std::string stored(const Poly&... outputs) {
  std::ostringstream text;
  const auto add = [&](const auto& vector) {
    text << vector.length() << ':';
    for (long i = 0; i < vector.MaxLength(); ++i) text << vector.elts()[i] << ' ';
  };
  (add(outputs.rep), ...);
  return text.str();
}

template <class Poly>
void products(Poly a, const Poly& b) {
  Poly x;
  const long n = NTL::RandomBnd(deg(a) + deg(b) + 5);
  SHOW(stored(x), mul(x, a, b));
  SHOW(stored(x), sqr(x, b));
  SHOW(stored(x), MulTrunc(x, a, b, n));
  SHOW(stored(x), SqrTrunc(x, a, n));
  a.SetMaxLength(a.rep.length() + b.rep.length());
  const auto* const storage = a.rep.elts();
  SHOW(stored(a), mul(a, a, b));
  show("has moved", a.rep.elts() != storage);
}

}  // namespace two_way
