// Text input and output. The streams keep to NTL's form; whole texts go to src/text.
#include "text/text.h"

#include <kronpoly/detail/list_io.h>
#include <kronpoly/zz_pXText.h>

#include <array>
#include <charconv>
#include <exception>
#include <optional>

#include "classes/call.h"
#include "text/digits.h"

namespace kronpoly {
namespace {

using core::text::is_digit;
using core::text::is_space;
using detail::Call;
using detail::Word;
using std::size_t;

constexpr int end_of_text = std::char_traits<char>::eof();

/// A few characters can ask for any degree. This one takes half a gigabyte.
constexpr size_t most_parsed_degree = size_t{1} << 26;

/// It fails the stream.
struct BadText {};

/// Reads no further than it must, and keeps no text.
class Scanner {
 public:
  explicit Scanner(std::streambuf& source) : source_(source) {}

  [[nodiscard]] bool met_end() const { return met_end_; }

  /// Whether the source has thrown.
  [[nodiscard]] bool is_broken() const { return asking_; }

  int peek() {
    // A terminal would wait for more if it were asked again.
    const int c = met_end_ ? end_of_text : ask([&] { return source_.sgetc(); });
    met_end_ = c == end_of_text;
    return c;
  }

  void advance() {
    ask([&] { return source_.sbumpc(); });
    fresh_ = false;
  }

  Word number(const core::Modulus& modulus) {
    skip_preamble();
    const bool negative = accept('-');
    if (!negative) accept('+');
    require(is_digit(peek()));
    const Word value = core::text::reduce_digits(*this, modulus);
    require(!at_decimal_point());
    return negative ? modulus.negate(value) : value;
  }

  /// Elements are parted all by commas or all by nothing but white space. As in NTL, the `signs`
  /// need no space before them, and a bracket none on either side.
  template <class ReadElement>
  void list(std::string_view signs, const ReadElement& read_element) {
    skip_preamble();
    require(accept('['));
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
      require(parted && next != end_of_text && commas.value_or(comma) == comma);
      commas = comma;
      accept(',');
    }
  }

  static void require(bool condition) {
    if (!condition) throw BadText();
  }

 private:
  template <class Request>
  int ask(const Request& request) {
    asking_ = true;
    const int c = request();
    asking_ = false;
    return c;
  }

  bool accept(int c) {
    if (peek() != c) return false;
    advance();
    return true;
  }

  bool skip_space() {
    const bool spaced = is_space(peek());
    while (is_space(peek())) advance();
    return spaced;
  }

  /// White space, and a UTF-8 byte-order mark if nothing else has been read.
  void skip_preamble() {
    const bool first = fresh_;
    skip_space();
    if (!first || !accept(0xef)) return;
    require(accept(0xbb) && accept(0xbf));
    skip_space();
  }

  /// A full stop with no digit after it is left for whoever reads next.
  bool at_decimal_point() {
    if (peek() != '.') return false;
    const bool fraction = is_digit(ask([&] { return source_.snextc(); }));
    ask([&] { return source_.sungetc(); });
    return fraction;
  }

  std::streambuf& source_;
  bool fresh_ = true;
  bool met_end_ = false;
  bool asking_ = false;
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

/// Sets badbit, without the exception that the stream may have asked for.
void mark_broken(std::istream& in) {
  try {
    in.setstate(std::ios::badbit);
  } catch (const std::ios::failure&) {
  }
}

/// Runs `read` on a scanner of the stream, and returns whether the text was good. As with the
/// built-in types, what the source throws sets badbit, and passes on only if the stream asks for
/// it.
template <class Read>
bool scan_stream(std::istream& in, const Read& read) {
  const std::istream::sentry ready(in, true);
  if (!ready) return false;
  Scanner scanner(*in.rdbuf());
  std::ios::iostate state = std::ios::goodbit;
  try {
    read(scanner);
  } catch (const BadText&) {
    state = std::ios::failbit;
  } catch (...) {
    if (!scanner.is_broken()) throw;
    mark_broken(in);
    // The unwinding of a cancelled thread is no C++ exception, and must go on.
    if ((in.exceptions() & std::ios::badbit) != 0 || !std::current_exception()) throw;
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

/// What `read` makes of the text, with any fault as a ParseError.
template <class Read>
auto parse(const char* operation, std::string_view text, const Read& read) {
  const Call call(operation);
  try {
    return read(text, call.modulus);
  } catch (const core::text::Fault& fault) {
    throw ParseError(std::string("kronpoly: ") + operation + ": " +
                         core::text::locate(text, fault.position) + ": " + fault.cause,
                     fault.position);
  }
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
      Scanner::require(!in.fail());
    });
  });
}

std::istream& operator>>(std::istream& in, zz_p& x) { return extract(in, x); }
std::istream& operator>>(std::istream& in, vec_zz_p& x) { return extract(in, x); }
std::istream& operator>>(std::istream& in, zz_pX& x) { return extract(in, x); }

zz_p parse_zz_p(std::string_view text) {
  return detail::residue(parse("parse_zz_p", text, core::text::read_residue));
}

vec_zz_p parse_vec_zz_p(std::string_view text) {
  vec_zz_p x;
  detail::assign(x, parse("parse_vec_zz_p", text, core::text::read_residues));
  return x;
}

zz_pX parse_zz_pX(std::string_view text) {
  const auto read = [](std::string_view whole, const core::Modulus& modulus) {
    return core::text::read_polynomial(whole, most_parsed_degree, modulus);
  };
  return detail::to_polynomial(parse("parse_zz_pX", text, read));
}

std::string format_zz_pX(const zz_pX& f, std::string_view variable) {
  const Call call("format_zz_pX");
  call.require(core::text::is_plain_name(variable),
               "the variable is not a letter followed by letters, digits and underscores");
  return core::text::format(call.read(f), variable);
}

std::ostream& operator<<(std::ostream& out, zz_p a) { return out << Decimal(rep(a)).text(); }

std::ostream& operator<<(std::ostream& out, const zz_pX& a) {
  out << '[';
  const long degree = deg(a);
  for (long i = 0; i <= degree; ++i) (i == 0 ? out : out.put(' ')) << a[i];
  return out << ']';
}

}  // namespace kronpoly
