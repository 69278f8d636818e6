// The characters of a text, and the words and numbers that all notations share.
#pragma once

#include "text/digits.h"
#include "text/text.h"

namespace kronpoly::core::text {

enum class Encoding { utf8, utf16_little, utf16_big };

/// What `skip_space` has passed.
enum class Gap { none, space, line_break };

/// The value of a superscript digit, or -1.
int superscript_value(int c);

bool starts_name(int c);

/// value * 10 + digit, or the greatest word if that is less.
Word append_digit(Word value, int digit);

/// A place in a text; a copy looks ahead. It shows typeset minus signs, products and spaces as
/// their ASCII forms, and joins a line that ends in a backslash to the next.
class Cursor {
 public:
  static constexpr int end_of_text = -1;

  /// Starts after any byte-order mark and white space.
  explicit Cursor(std::string_view text);

  [[nodiscard]] int peek() const { return current_; }
  [[nodiscard]] size_t position() const { return position_; }

  void advance() {
    const int before = current_;
    position_ = next_;
    if (encoding_ == Encoding::utf8 && next_ < text_.size()) {
      current_ = static_cast<unsigned char>(text_[next_++]);
      if (current_ < 0x80 && current_ != '\\') return;
    }
    load(before);
  }

  bool accept(int c) {
    if (current_ != c) return false;
    advance();
    return true;
  }

  Gap skip_space();

  /// Takes any white space and then all of `symbols`, or else nothing.
  bool accept_token(std::string_view symbols);

  /// The same for a name that is followed by an opening parenthesis.
  bool accept_call(std::string_view function);

  /// The same for `*` and its spellings in LaTeX.
  bool accept_product_sign() {
    return accept_token("*") || accept_token("\\cdot") || accept_token("\\times");
  }

  /// Takes white space and the symbol, or fails.
  void require(char symbol);

  /// Empty if none starts here.
  std::u32string name();

  /// Digits, with no sign. The count stops growing at the greatest word.
  Word residue(const Modulus& modulus);
  Word count(const char* what);

  [[noreturn]] void fail(std::string cause) const { throw Fault{position_, std::move(cause)}; }
  [[noreturn]] void expected(const std::string& what) const;

 private:
  void load(int before);
  void refuse_fraction() const;

  std::string_view text_;
  Encoding encoding_;
  size_t position_ = 0;
  size_t next_ = 0;
  int current_ = 0;
};

}  // namespace kronpoly::core::text
