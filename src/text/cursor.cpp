#include "text/cursor.h"

namespace kronpoly::core::text {
namespace {

constexpr int bad_byte = -2;
constexpr int byte_order_mark = 0xfeff;

Encoding encoding_of(std::string_view text) {
  if (text.substr(0, 2) == "\xff\xfe") return Encoding::utf16_little;
  return text.substr(0, 2) == "\xfe\xff" ? Encoding::utf16_big : Encoding::utf8;
}

/// The character at `at`, which moves past it. No notation has one that needs two units of UTF-16,
/// so those are not joined.
int decode(std::string_view text, Encoding encoding, size_t& at) {
  if (at >= text.size()) return Cursor::end_of_text;
  const auto byte = [&] { return static_cast<int>(static_cast<unsigned char>(text[at++])); };
  const int first = byte();
  if (encoding != Encoding::utf8) {
    if (at == text.size()) return bad_byte;
    return encoding == Encoding::utf16_big ? first << 8 | byte() : first | byte() << 8;
  }
  if (first < 0x80) return first;
  if (first < 0xc2 || first > 0xf4) return bad_byte;
  const int more = first < 0xe0 ? 1 : first < 0xf0 ? 2 : 3;
  int code = first & (0x3f >> more);
  for (int i = 0; i < more; ++i) {
    if (at == text.size() || (text[at] & 0xc0) != 0x80) return bad_byte;
    code = code << 6 | (byte() & 0x3f);
  }
  return more > 1 && code < 1 << (5 * more + 1) ? bad_byte : code;  // not in its shortest form
}

bool is_typeset_space(int c) {
  return c == 0xa0 || (c >= 0x2000 && c <= 0x200a) || c == 0x202f || c == 0x205f || c == 0x3000;
}

int to_ascii(int c) {
  if (c == 0x2212 || (c >= 0x2010 && c <= 0x2013)) return '-';
  if (c == 0xb7 || c == 0xd7 || c == 0x2217 || c == 0x2219 || c == 0x22c5) return '*';
  return is_typeset_space(c) ? ' ' : c;
}

std::string describe(int c) {
  if (c == Cursor::end_of_text) return "the end of the text";
  if (c == 0) return "UTF-16 with no byte-order mark, or binary data; save the text as UTF-8";
  if (c == bad_byte) return "a byte that is not ASCII or Unicode; save the text as UTF-8";
  if (c > '~') return "a character that is not ASCII";
  if (c < ' ') return is_space(c) ? "white space" : "a control character";
  return {'\'', static_cast<char>(c), '\''};
}

bool continues_name(int c) { return starts_name(c) || is_digit(c); }

}  // namespace

std::string locate(std::string_view text, size_t position) {
  const Encoding encoding = encoding_of(text);
  size_t line = 1;
  size_t column = 1;
  for (size_t at = 0; at < position;) {
    const int c = decode(text, encoding, at);
    if (c == '\n') ++line;
    if (c != byte_order_mark) column = c == '\n' ? 1 : column + 1;
  }
  return "at position " + std::to_string(position) + " (line " + std::to_string(line) +
         ", column " + std::to_string(column) + ")";
}

int superscript_value(int c) {
  if (c == 0xb9) return 1;
  if (c == 0xb2 || c == 0xb3) return c - 0xb0;
  return c == 0x2070 || (c >= 0x2074 && c <= 0x2079) ? c - 0x2070 : -1;
}

bool starts_name(int c) {
  const bool greek = c >= 0x391 && c <= 0x3c9;
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || greek;
}

Word append_digit(Word value, int digit) {
  return low_word(std::min<Wide>(Wide{value} * 10 + static_cast<Word>(digit), ~Word{0}));
}

Cursor::Cursor(std::string_view text) : text_(text), encoding_(encoding_of(text)) {
  advance();
  skip_space();
  if (accept(byte_order_mark)) skip_space();
}

void Cursor::load(int before) {
  const auto take = [&](size_t& at) { return decode(text_, encoding_, at); };
  next_ = position_;
  int c = take(next_);
  while (c == '\\') {
    size_t at = next_;
    int after = take(at);
    if (after == '\r') after = take(at);
    if (after != '\n') break;
    position_ = next_ = at;
    c = take(next_);
  }
  current_ = to_ascii(c);
  if (!is_typeset_space(c) || !is_digit(before)) return;
  size_t digits = 0;
  for (size_t at = next_; digits <= 3 && is_digit(take(at));) ++digits;
  if (digits == 3) fail("a typeset space may part two numbers, or the thousands of one");
}

Gap Cursor::skip_space() {
  Gap gap = Gap::none;
  for (; is_space(current_); advance()) {
    gap = std::max(gap, current_ == ' ' || current_ == '\t' ? Gap::space : Gap::line_break);
  }
  return gap;
}

bool Cursor::accept_token(std::string_view symbols) {
  if (current_ != symbols[0] && !is_space(current_)) return false;
  Cursor ahead = *this;
  ahead.skip_space();
  for (const char symbol : symbols) {
    if (!ahead.accept(symbol)) return false;
  }
  *this = ahead;
  return true;
}

bool Cursor::accept_call(std::string_view function) {
  Cursor ahead = *this;
  if (!ahead.accept_token(function) || !ahead.accept_token("(")) return false;
  *this = ahead;
  return true;
}

void Cursor::require(char symbol) {
  skip_space();
  if (!accept(symbol)) expected(describe(symbol));
}

std::u32string Cursor::name() {
  std::u32string letters;
  if (!starts_name(current_)) return letters;
  for (; continues_name(current_); advance()) letters += static_cast<char32_t>(current_);
  return letters;
}

void Cursor::refuse_fraction() const {
  if (current_ != '.') return;
  Cursor ahead = *this;
  ahead.advance();
  if (is_digit(ahead.peek())) fail("a decimal point; coefficients are integers");
}

Word Cursor::residue(const Modulus& modulus) {
  if (!is_digit(current_)) expected("an integer");
  const Word value = reduce_digits(*this, modulus);
  refuse_fraction();
  return value;
}

Word Cursor::count(const char* what) {
  if (!is_digit(current_)) expected(what);
  Word value = 0;
  for (; is_digit(current_); advance()) value = append_digit(value, current_ - '0');
  return value;
}

void Cursor::expected(const std::string& what) const {
  fail("expected " + what + " but found " + describe(current_));
}

}  // namespace kronpoly::core::text
