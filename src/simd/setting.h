// Process-wide settings that start from an environment variable.
#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

namespace kronpoly::core {

/// Calls `Initial` on first use. If that throws, every use throws, until `set` gives a value.
template <class Value, Value (*Initial)()>
class Setting {
 public:
  Value get() {
    const int known = value_.load(std::memory_order_relaxed);
    return static_cast<Value>(known != unset ? known : initialise());
  }
  void set(Value value) { value_.store(static_cast<int>(value), std::memory_order_relaxed); }

 private:
  static constexpr int unset = -1;

  [[gnu::cold, gnu::noinline]] int initialise() {
    int expected = unset;
    value_.compare_exchange_strong(expected, static_cast<int>(Initial()));
    return value_.load();
  }

  std::atomic<int> value_{unset};
};

/// The enumerator at the place of `text` in `names`. `what` names the setting in the error.
template <class Enum, std::size_t Count>
Enum parse_name(std::string_view text, const std::array<const char*, Count>& names,
                const char* what) {
  std::string known;
  for (std::size_t i = 0; i < Count; ++i) {
    if (text == names[i]) return static_cast<Enum>(i);
    known.append(i == 0 ? "" : ", ").append(names[i]);
  }
  throw std::invalid_argument(std::string("kronpoly: ") + what + ": unknown value '" +
                              std::string(text) + "'; the known ones are " + known);
}

/// The inverse of `parse_name`. Throws for a number that is no enumerator.
template <class Enum, std::size_t Count>
const char* name_of(Enum value, const std::array<const char*, Count>& names, const char* what) {
  const auto index = static_cast<std::size_t>(value);
  if (index >= Count) parse_name<Enum>(std::to_string(static_cast<int>(value)), names, what);
  return names[index];
}

}  // namespace kronpoly::core
