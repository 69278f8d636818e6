// Text input against NTL's. Whatever NTL reads, kronpoly reads alike; and what only kronpoly reads
// means what NTL makes of it without its commas, plus signs and byte-order marks. The notations
// that only whole texts have are held against each other, and against expressions that NTL
// evaluates.
#include <NTL/lzz_pXFactoring.h>
#include <kronpoly/zz_pXFactoring.h>
#include <kronpoly/zz_pXText.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <sstream>

#include "../classes/require.h"
#include "text/text.h"

namespace {

using kronpoly::test::require;

template <class Value>
std::string printed(const Value& value) {
  std::ostringstream out;
  out << value;
  return out.str();
}

struct Reading {
  std::string value;
  std::size_t end;

  bool operator==(const Reading& other) const { return value == other.value && end == other.end; }
};

template <class Value>
std::optional<Reading> read_into(Value& x, const std::string& text) {
  std::istringstream in(text);
  if (!(in >> x)) return std::nullopt;
  return Reading{printed(x), text.size() - static_cast<std::size_t>(in.rdbuf()->in_avail())};
}

std::string plain(std::string text) {
  for (char& c : text) {
    if (std::string_view(",+\xEF\xBB\xBF").find(c) != std::string_view::npos) c = ' ';
  }
  return text;
}

template <class Ours, class Theirs>
std::optional<Reading> check_stream(const std::string& text, const std::string& old_value) {
  Ours x;
  Theirs y;
  read_into(x, old_value);
  const std::optional<Reading> ours = read_into(x, text);
  const std::optional<Reading> theirs = read_into(y, ours ? plain(text) : text);
  require(ours == theirs, "the stream agrees with NTL");
  require(ours || printed(x) == old_value, "a failed stream leaves the target");
  return ours;
}

template <class Parse>
void check_parser(Parse parse, const std::string& text, const std::optional<Reading>& streamed) {
  const bool whole = streamed && text.find_first_not_of(" \t\n\v\f\r", streamed->end) == text.npos;
  try {
    const std::string value = printed(parse(text));
    require(!whole || value == streamed->value, "the parser agrees with the stream");
  } catch (const kronpoly::ParseError& error) {
    require(!whole && error.position() <= text.size(), "the parser refuses only bad text");
  }
}

/// A few characters can ask for minutes of work. Lower limits must refuse those at once, which the
/// fuzzer's own limits on time and memory check.
bool is_affordable(const std::string& text) {
  try {
    kronpoly::core::text::read_polynomial(text, 3000,
                                          kronpoly::arrays::Modulus(NTL::zz_p::modulus()));
  } catch (const kronpoly::core::text::Fault& fault) {
    return fault.cause.find("past the limit") == std::string::npos;
  }
  return true;
}

/// Or nothing, if it is refused.
std::string parsed(const std::string& text) {
  try {
    const kronpoly::zz_pX f = kronpoly::parse_zz_pX(text);
    require(kronpoly::parse_zz_pX(format_zz_pX(f)) == f, "a formatted polynomial reads back");
    return printed(f);
  } catch (const kronpoly::ParseError& error) {
    require(error.position() <= text.size(), "a fault is within the text");
    return {};
  }
}

void check_encodings(const std::string& text) {
  const std::string value = parsed(text);
  if (std::any_of(text.begin(), text.end(), [](char c) { return (c & 0x80) != 0; })) return;
  std::string wide = "\xFF\xFE";
  for (const char c : text) wide += {c, '\0'};
  require(parsed(wide) == value, "UTF-16 reads as UTF-8 does");
}

/// Takes bytes as the choices that build an expression, and has NTL compute its value.
class Composer {
 public:
  struct Expression {
    std::string text;
    NTL::zz_pX value;
  };

  explicit Composer(std::string_view choices) : choices_(choices) {}

  /// A chain in Horner's form, as deep as the choices last, to the left and to the right.
  Expression chain() {
    Expression whole = factor(0);
    while (next_ < choices_.size()) {
      const Expression scale = factor(1);
      const Expression offset = term(0);
      const std::string inner = '(' + whole.text + ')';
      whole = {choose(2) == 0 ? inner + '*' + scale.text + '+' + offset.text
                              : offset.text + '+' + scale.text + '*' + inner,
               whole.value * scale.value + offset.value};
    }
    return whole;
  }

  /// Singular's short form, whose last term shows that the letter is the variable.
  Expression short_form() {
    Expression whole{"x", NTL::zz_pX(NTL::INIT_MONO, 1)};
    while (const long coefficient = choose(8)) {
      const long exponent = 2 + choose(250);
      const std::string digits = coefficient == 1 ? "" : printed(coefficient);
      whole = {digits + 'x' + printed(exponent) + '+' + whole.text,
               whole.value + NTL::zz_pX(NTL::INIT_MONO, exponent, coefficient)};
    }
    return whole;
  }

  Expression sum(int depth) {
    Expression total = term(depth);
    while (const long choice = choose(4)) {
      const Expression next = term(depth);
      total.text += pick({"+", " + ", "+\r\n"});
      if (choice == 1) total.text += pick({"-", "\u2212"});
      total = {total.text + next.text, total.value + (choice == 1 ? -next.value : next.value)};
    }
    return total;
  }

 private:
  Expression term(int depth) {
    const Expression left = factor(depth);
    if (choose(2) == 0) return left;
    const Expression right = factor(depth);
    // After a name, a constant in parentheses could be an index.
    const bool implied =
        right.text[0] == '(' && (left.text != "x" || deg(right.value) > 0) && choose(2) == 0;
    return {left.text + (implied ? "" : pick({"*", " * ", "\u00B7"})) + right.text,
            left.value * right.value};
  }

  Expression factor(int depth) {
    Expression base{"x", NTL::zz_pX(NTL::INIT_MONO, 1)};
    const long kind = choose(depth == 0 ? 5 : 6);
    if (kind == 3) {
      const long exponent = choose(256);
      return {"x^" + integer(exponent, 2), NTL::zz_pX(NTL::INIT_MONO, exponent)};
    }
    if (kind == 4) {
      if (NTL::zz_p::modulus() == 17) base = {"Z(17)", NTL::zz_pX(3)};
    } else if (kind == 5) {
      base = sum(depth - 1);
      base.text = '(' + base.text + ')';
    } else if (kind != 0) {
      const long number = choose(256);
      base = {std::to_string(number), NTL::zz_pX(number)};
      if (kind == 2) base.text = "Mod(" + base.text + ", " + printed(NTL::zz_p::modulus()) + ')';
    }
    const long exponent = choose(4);
    if (exponent == 0) return base;
    return {base.text + pick({"^", "**", " ^ "}) + integer(exponent, 2),
            power(base.value, exponent)};
  }

  /// Digits, or arithmetic in brackets, for a value that is not negative.
  std::string integer(long value, int depth) {
    const long kind = depth == 0 ? 0 : choose(5);
    if (kind == 0) return printed(value);
    const long other = 1 + choose(9);
    const auto part = [&](long a) { return integer(a, depth - 1); };
    std::string text = part(kind == 1 ? value + other : kind == 2 ? value * other : value);
    if (kind <= 2) text += (kind == 1 ? " - " : "/") + part(other);
    if (kind == 3) text += "+2^" + part(other) + '-' + printed(1L << other);
    return choose(2) == 0 ? '(' + text + ')' : '{' + text + '}';
  }

  long choose(long count) {
    return next_ == choices_.size() ? 0 : static_cast<unsigned char>(choices_[next_++]) % count;
  }

  std::string pick(std::initializer_list<const char*> spellings) {
    return spellings.begin()[choose(static_cast<long>(spellings.size()))];
  }

  std::string_view choices_;
  std::size_t next_ = 0;
};

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::array<NTL::zz_pContext, 4> contexts = {
      NTL::zz_pContext(2), NTL::zz_pContext(17), NTL::zz_pContext(1000),
      NTL::zz_pContext((1L << 60) - 93)};
  contexts.at(size % contexts.size()).restore();
  kronpoly::zz_p::init(NTL::zz_p::modulus());

  using namespace kronpoly;
  const std::string text(data, data + size);
  for (const Composer::Expression& composed :
       {Composer(text).sum(2), Composer(text).chain(), Composer(text).short_form()}) {
    require(parsed(composed.text) == printed(composed.value), "an expression has its value");
  }
  if (is_affordable(text)) {
    check_encodings(text);
    require(parsed(text + "*x(1)").empty(), "a name before a number in brackets is no product");
    check_parser(parse_zz_pX, text, check_stream<zz_pX, NTL::zz_pX>(text, "[0 1]"));
  }
  check_parser(parse_vec_zz_p, text, check_stream<vec_zz_p, NTL::vec_zz_p>(text, "[1 0]"));
  check_stream<vec_zz_pX, NTL::vec_zz_pX>(text, "[[1]]");
  check_stream<vec_pair_zz_pX_long, NTL::vec_pair_zz_pX_long>(text, "[[[1] 2]]");

  // NTL reads a decimal number as far as its point.
  zz_p c;
  const bool decimal = text.find('.') != text.npos;
  check_parser(parse_zz_p, text,
               decimal ? read_into(c, text) : check_stream<zz_p, NTL::zz_p>(text, "1"));
  return 0;
}
