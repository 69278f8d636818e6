// The one variable of an expression, and the names that may be something else.
#pragma once

#include "text/cursor.h"

namespace kronpoly::core::text {

/// Whether a name needs a `*` or a power beside it to count as a variable: `x2` may be a square
/// that has lost its superscript, and a word that stands `alone` may be anything.
bool is_doubtful_name(std::u32string_view name, bool alone);

class Variable {
 public:
  /// What comes directly before a name.
  enum class After { other, product_sign, factor, leading_zero };

  /// Reads a name, and fails unless it is the variable. Returns the exponent that is a part of the
  /// name, as in Singular's `x3`, or else 1.
  Word read(Cursor& cursor, After after);

  /// Notes that a power sign has followed the name.
  void confirm() { confirmed_ = true; }

  /// The name, or nothing if none was read. Fails if it is still doubtful.
  [[nodiscard]] std::u32string checked_name(bool alone) const;

 private:
  std::u32string name_;
  size_t position_ = 0;
  bool confirmed_ = false;
};

}  // namespace kronpoly::core::text
