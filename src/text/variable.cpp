#include "text/variable.h"

#include "text/numbers.h"

namespace kronpoly::core::text {
namespace {

bool are_digits(std::u32string_view text) {
  const auto is_decimal = [](char32_t c) { return is_digit(static_cast<int>(c)); };
  return !text.empty() && std::all_of(text.begin(), text.end(), is_decimal);
}

/// As GAP's `x_1`, which can be neither a product nor a power.
bool is_subscripted(std::u32string_view name) {
  return name.size() > 2 && name[0] != '_' && name[1] == '_' && are_digits(name.substr(2));
}

/// The exponent, if Singular would write a power of a letter so, and else 0.
Word short_exponent(std::u32string_view name) {
  if (name.size() == 1) return 1;
  if (!are_digits(name.substr(1)) || name[1] == '0') return 0;
  Word exponent = 0;
  for (const char32_t c : name.substr(1))
    exponent = append_digit(exponent, static_cast<int>(c - '0'));
  return exponent == 1 ? 0 : exponent;
}

bool at_power_or_product_sign(Cursor cursor) {
  return superscript_value(cursor.peek()) >= 0 || cursor.accept_token("^") ||
         cursor.accept_product_sign();
}

/// Whether the rest of the expression has a lower power of the same letter. `name` cannot be the
/// variable then, since that would make two.
bool has_lower_power(Cursor cursor, std::u32string_view name) {
  const Word exponent = short_exponent(name);
  while (cursor.peek() != Cursor::end_of_text && cursor.peek() != ',') {
    const std::u32string other = cursor.name();
    if (other.empty()) {
      cursor.advance();
    } else if (other[0] == name[0] && short_exponent(other) != 0 &&
               short_exponent(other) < exponent) {
      return true;
    }
  }
  return false;
}

}  // namespace

bool is_doubtful_name(std::u32string_view name, bool alone) {
  return name.size() > 1 && (alone || is_digit(static_cast<int>(name[1])));
}

Word Variable::read(Cursor& cursor, After after) {
  const Cursor start = cursor;
  std::u32string name = cursor.accept_token("$.1") ? U"$" : cursor.name();  // Magma's
  if (name.empty()) cursor.expected("a number, a variable or '('");
  if (cursor.peek() == '(') {
    if (name == U"O") start.fail("a power series is not a polynomial; drop its O term");
    if (name.size() > 1 && !is_subscripted(name)) start.fail("an unknown function");
  }
  if (cursor.peek() == '[') start.fail("a name with an index; give the variable a plain name");

  // Singular's short form has no `*` or `^`, and no zero that could start a hexadecimal number.
  Word exponent = short_exponent(name);
  const bool is_short_power =
      exponent > 1 && after != After::product_sign && after != After::leading_zero &&
      !at_power_or_product_sign(cursor) &&
      (name_.empty() ? has_lower_power(cursor, name) : name_.size() == 1 && name_[0] == name[0]);
  if (is_short_power) {
    name.resize(1);
  } else {
    exponent = 1;
  }

  if (name_.empty()) {
    name_ = name;
    position_ = start.position();
  }
  if (name != name_) start.fail("a second variable; a polynomial has one");
  if ((after == After::factor || after == After::leading_zero) && name.size() > 1 &&
      !is_subscripted(name)) {
    start.fail("this may be one name, a product or a power; write '*' and '^'");
  }
  if (after == After::product_sign) confirm();
  return exponent;
}

std::u32string Variable::checked_name(bool alone) const {
  if (confirmed_ || is_subscripted(name_) || !is_doubtful_name(name_, alone)) return name_;
  throw Fault{position_,
              "this name may not be a variable; write a power with '^', or a product with '*'"};
}

}  // namespace kronpoly::core::text
