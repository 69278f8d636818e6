// Text input and output. One scanner serves the streams, which fail on bad text, and the parsing
// functions, which throw.
#include <array>
#include <charconv>
#include <optional>

#include "classes/face.h"

namespace kronpoly {
namespace {

using detail::Call;
using detail::Word;
using std::size_t;

constexpr int end_of_text = std::char_traits<char>::eof();

constexpr bool is_digit(int c) { return c >= '0' && c <= '9'; }
constexpr bool is_space(int c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

/// Bad text. It becomes a failed stream or a ParseError.
struct Fault {
  size_t position;
  std::string cause;
};

std::string describe(int c) {
  if (c == end_of_text) return "the end of the text";
  if (c == 0 || c >= 0xfe) return "UTF-16 or binary data; save the text as UTF-8";
  if (c > '~') return "a character that is not ASCII";
  if (c < ' ') return is_space(c) ? "white space" : "a control character";
  return {'\'', static_cast<char>(c), '\''};
}

/// Reads no further than it must, and keeps no text: a number is reduced as its digits go by.
class Scanner {
 public:
  explicit Scanner(std::streambuf& source) : source_(source) {}

  [[nodiscard]] bool met_end() const { return met_end_; }

  Word number(const core::Modulus& modulus) {
    skip_preamble();
    const bool negative = accept('-');
    if (!negative) accept('+');
    if (!is_digit(peek())) expected("an integer");
    const Word value = digits(modulus);
    if (at_decimal_point()) fail("a decimal point; coefficients are integers");
    return negative ? modulus.negate(value) : value;
  }

  /// Elements are parted all by commas or all by nothing but white space. As in NTL, the `signs`
  /// need no space before them, and a bracket none on either side.
  template <class ReadElement>
  void list(std::string_view signs, const ReadElement& read_element) {
    skip_preamble();
    if (!accept('[')) expected("'['");
    skip_space();
    if (accept(']')) return;
    std::optional<bool> commas;
    for (;;) {
      read_element();
      const bool spaced = skip_space();
      if (accept(']')) return;
      const int next = peek();
      const bool comma = next == ',';
      const bool sign = signs.find(static_cast<char>(next)) != std::string_view::npos;
      const bool parted = comma || spaced || sign || next == '[' || is_digit(next);
      if (!parted || next == end_of_text) expected("a separator or ']'");
      if (commas.value_or(comma) != comma)
        fail("mixed separators; use commas everywhere or nowhere");
      commas = comma;
      accept(',');
    }
  }

  void end() {
    skip_space();
    if (peek() != end_of_text) expected("the end of the text");
  }

  [[noreturn]] void fail(std::string cause) const { throw Fault{position_, std::move(cause)}; }

 private:
  int peek() {
    // A terminal would wait for more if it were asked again.
    const int c = met_end_ ? end_of_text : source_.sgetc();
    met_end_ = c == end_of_text;
    return c;
  }

  void advance() {
    source_.sbumpc();
    ++position_;
  }

  bool accept(int c) {
    if (peek() != c) return false;
    advance();
    return true;
  }

  bool skip_space() {
    const size_t start = position_;
    while (is_space(peek())) advance();
    return position_ != start;
  }

  /// White space, and a UTF-8 byte-order mark if nothing else has been read.
  void skip_preamble() {
    const bool first = position_ == 0;
    skip_space();
    const size_t start = position_;
    if (!first || !accept(0xef)) return;
    if (!accept(0xbb) || !accept(0xbf)) throw Fault{start, "a character that is not ASCII"};
    skip_space();
  }

  Word digits(const core::Modulus& modulus) {
    constexpr Word full_chunk = 10'000'000'000'000'000'000U;  // the greatest power of 10 in a word
    Word value = 0;
    while (is_digit(peek())) {
      Word chunk = 0;
      Word scale = 1;
      for (; scale != full_chunk && is_digit(peek()); scale *= 10) {
        chunk = chunk * 10 + static_cast<Word>(peek() - '0');
        advance();
      }
      value = core::reduce_wide(core::Wide{value} * scale + chunk, modulus);
    }
    return value;
  }

  /// A full stop with no digit after it is left for whoever reads next.
  bool at_decimal_point() {
    if (peek() != '.') return false;
    const bool fraction = is_digit(source_.snextc());
    source_.sungetc();
    return fraction;
  }

  [[noreturn]] void expected(const std::string& what) {
    fail("expected " + what + " but found " + describe(peek()));
  }

  std::streambuf& source_;
  size_t position_ = 0;
  bool met_end_ = false;
};

void scan(Scanner& scanner, const Call& call, zz_p& x) {
  x = detail::residue(scanner.number(call.modulus));
}

void scan(Scanner& scanner, const Call& call, vec_zz_p& x) {
  scanner.list("-", [&] { x.append(detail::residue(scanner.number(call.modulus))); });
}

void scan(Scanner& scanner, const Call& call, zz_pX& x) {
  scan(scanner, call, x.rep);
  x.normalize();
}

/// Runs `read` on a scanner of the stream, and returns whether the text was good.
template <class Read>
bool scan_stream(std::istream& in, const Read& read) {
  const std::istream::sentry ready(in, true);
  if (!ready) return false;
  Scanner scanner(*in.rdbuf());
  std::ios::iostate state = std::ios::goodbit;
  try {
    read(scanner);
  } catch (const Fault&) {
    state = std::ios::failbit;
  } catch (const std::ios::failure&) {
    // The source could not be read, or an element has failed a stream that throws.
    state = in.fail() ? std::ios::failbit : std::ios::badbit;
  }
  in.setstate(scanner.met_end() ? state | std::ios::eofbit : state);
  return !in.fail();
}

template <class Value>
std::istream& extract(std::istream& in, Value& x) {
  const Call call("operator>>");
  Value value;
  if (scan_stream(in, [&](Scanner& scanner) { scan(scanner, call, value); })) x = std::move(value);
  return in;
}

class TextSource : public std::streambuf {
 public:
  explicit TextSource(std::string_view text) {
    // A streambuf asks for mutable text, but only reads it.
    char* const begin = const_cast<char*>(text.data());
    setg(begin, begin, begin + text.size());
  }
};

std::string locate(std::string_view text, size_t position) {
  const std::string_view before = text.substr(0, position);
  const auto line = std::count(before.begin(), before.end(), '\n') + 1;
  const size_t line_start = line == 1 ? 0 : before.rfind('\n') + 1;
  return "at position " + std::to_string(position) + " (line " + std::to_string(line) +
         ", column " + std::to_string(position - line_start + 1) + ")";
}

template <class Value>
Value parse(const Call& call, std::string_view text) {
  TextSource source(text);
  Scanner scanner(source);
  Value value;
  try {
    scan(scanner, call, value);
    scanner.end();
  } catch (const Fault& fault) {
    throw ParseError(std::string("kronpoly: ") + call.name + ": " + locate(text, fault.position) +
                         ": " + fault.cause,
                     fault.position);
  }
  return value;
}

/// A long in decimal, whatever the stream's base and locale.
class Decimal {
 public:
  explicit Decimal(long a)
      : end_(std::to_chars(digits_.data(), digits_.data() + digits_.size(), a).ptr) {}
  [[nodiscard]] std::string_view text() const {
    return {digits_.data(), static_cast<size_t>(end_ - digits_.data())};
  }

 private:
  std::array<char, 20> digits_{};
  const char* end_;
};

}  // namespace

bool detail::read_list(std::istream& in, const std::function<void()>& read_element) {
  return scan_stream(in, [&](Scanner& scanner) {
    // An element may be a long, whose plus sign NTL takes without a space too.
    scanner.list("+-", [&] {
      read_element();
      if (in.fail()) scanner.fail("a bad element");
    });
  });
}

std::istream& operator>>(std::istream& in, zz_p& x) { return extract(in, x); }
std::istream& operator>>(std::istream& in, vec_zz_p& x) { return extract(in, x); }
std::istream& operator>>(std::istream& in, zz_pX& x) { return extract(in, x); }

zz_p parse_zz_p(std::string_view text) { return parse<zz_p>(Call("parse_zz_p"), text); }
vec_zz_p parse_vec_zz_p(std::string_view text) {
  return parse<vec_zz_p>(Call("parse_vec_zz_p"), text);
}
zz_pX parse_zz_pX(std::string_view text) { return parse<zz_pX>(Call("parse_zz_pX"), text); }

std::ostream& operator<<(std::ostream& out, zz_p a) { return out << Decimal(rep(a)).text(); }

std::ostream& operator<<(std::ostream& out, const zz_pX& a) {
  out << '[';
  const long degree = deg(a);
  for (long i = 0; i <= degree; ++i) (i == 0 ? out : out.put(' ')) << a[i];
  return out << ']';
}

}  // namespace kronpoly
