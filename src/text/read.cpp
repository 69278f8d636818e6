// Tells the notations apart, and reads those that are lists.
#include <optional>

#include "text/expression.h"
#include "text/numbers.h"

namespace kronpoly::core::text {
namespace {

using Words = std::vector<Word>;

bool at_sign(const Cursor& cursor) { return cursor.peek() == '-' || cursor.peek() == '+'; }

Word read_signed(Cursor& cursor, const Modulus& modulus) {
  cursor.skip_space();
  const bool negative = cursor.accept('-');
  if (!negative) cursor.accept('+');
  const Word value = cursor.residue(modulus);
  return negative ? modulus.negate(value) : value;
}

/// GAP's `Z(p)`, `Z(p)^k` or `0*Z(p)`, if one starts here.
std::optional<Word> accept_field_element(Cursor& cursor, const Modulus& modulus) {
  Cursor ahead = cursor;
  const bool is_zero = ahead.accept('0');
  if (is_zero && !ahead.accept('*')) return std::nullopt;
  const std::optional<Word> root = accept_primitive_root(ahead, modulus);
  if (!root) return std::nullopt;
  cursor = ahead;
  const std::optional<Power> raised = accept_power(cursor);
  const Word exponent = raised ? raised->exponent : 1;
  if (exponent == ~Word{0}) ahead.fail("the exponent is past the limit of 2^64 - 2");
  return is_zero ? 0 : power(*root, exponent, modulus);
}

/// An integer, PARI's `Mod(a, n)`, SymPy's `a mod n`, or an element as GAP prints it.
Word read_element(Cursor& cursor, const Modulus& modulus) {
  cursor.skip_space();
  if (cursor.peek() == 'Z' || cursor.peek() == '0') {
    if (const std::optional<Word> element = accept_field_element(cursor, modulus)) return *element;
  }
  const bool is_call = !is_digit(cursor.peek()) && accept_residue_call(cursor);
  const Word value = read_signed(cursor, modulus);
  if (is_call) {
    cursor.require(',');
    require_enclosed_modulus(cursor, modulus);
    cursor.require(')');
  } else if (cursor.peek() == ' ') {
    accept_modulus_note(cursor, modulus);
  }
  return value;
}

/// Elements are parted all by commas or all by white space. As in NTL, a minus sign needs none.
Words read_list(Cursor& cursor, const Modulus& modulus) {
  cursor.skip_space();
  const char closer = cursor.accept('(') ? ')' : cursor.accept('{') ? '}' : ']';
  if (closer == ']') cursor.require('[');
  Words elements;
  std::optional<bool> commas;
  for (cursor.skip_space(); !cursor.accept(closer); cursor.skip_space()) {
    elements.push_back(read_element(cursor, modulus));
    const bool spaced = cursor.skip_space() != Gap::none;
    if (cursor.accept(closer)) break;
    const bool comma = cursor.peek() == ',';
    if (!(comma || spaced || cursor.peek() == '-') || cursor.peek() == Cursor::end_of_text) {
      cursor.expected(std::string("a separator or '") + closer + '\'');
    }
    if (commas.value_or(comma) != comma) {
      cursor.fail("mixed separators; use commas everywhere or nowhere");
    }
    commas = comma;
    cursor.accept(',');
  }
  cursor.accept_token("~");  // PARI's column
  return elements;
}

/// A list, bare or as PARI's Vecsmall.
Words read_vector(Cursor& cursor, const Modulus& modulus) {
  const bool wrapped = cursor.accept_call("Vecsmall");
  Words elements = read_list(cursor, modulus);
  if (wrapped) cursor.require(')');
  return elements;
}

/// The integers that stand in a row at a cursor, with white space between them.
struct Row {
  size_t count = 0;
  bool only_list = false;  ///< one after the first has no sign, so they are not a sum
  Cursor end;
};

Row scan_row(Cursor cursor) {
  Row row{0, false, cursor};
  while (cursor.skip_space() != Gap::none || row.count == 0) {
    const bool has_sign = at_sign(cursor);
    if (has_sign) cursor.advance();
    if (!is_digit(cursor.peek())) break;
    while (is_digit(cursor.peek())) cursor.advance();
    row = {row.count + 1, row.only_list || (row.count > 0 && !has_sign), cursor};
  }
  row.end.skip_space();
  return row;
}

bool at_end(Cursor cursor) {
  cursor.skip_space();
  return cursor.peek() == Cursor::end_of_text || cursor.peek() == ';';
}

[[noreturn]] void fail_sum_or_list(const Cursor& cursor) {
  cursor.fail("this may be a sum or a list; write a list as [a, b]");
}

/// Whether the opening parenthesis at the cursor starts a list, and not an expression.
bool starts_tuple(const Cursor& cursor, const Modulus& modulus) {
  Cursor inside = cursor;
  inside.advance();
  if (Cursor(inside).accept_token(")")) return true;
  Row row = scan_row(inside);
  if (row.only_list) return true;
  if (row.count > 1 && row.end.accept(')') && at_end(row.end)) fail_sum_or_list(cursor);
  inside.skip_space();
  if (starts_name(inside.peek()) && inside.peek() != 'M' && inside.peek() != 'Z') return false;
  try {
    read_element(inside, modulus);
  } catch (const Fault&) {
    return false;
  }
  return inside.accept_token(",");
}

/// FLINT prints the length, the modulus if there is one, two spaces and the coefficients.
Words read_flint(Cursor& cursor, const Row& row, const Modulus& modulus) {
  const Cursor start = cursor;
  const Word length = at_sign(cursor) || !at_end(row.end) ? row.count : cursor.count("a length");
  const bool has_modulus = length == row.count - 2;
  const bool over_integers = length == row.count - 1 && cursor.accept(' ') && cursor.accept(' ');
  if (!has_modulus && !over_integers) {
    start.fail("numbers in a row need brackets, or as in FLINT their count and the modulus first");
  }
  if (has_modulus) require_modulus(cursor, modulus);
  Words coefficients(length);
  for (Word& coefficient : coefficients) coefficient = read_signed(cursor, modulus);
  return coefficients;
}

/// What follows the expression in SymPy's `Poly(f, x, modulus=17)` or `Poly(f, x, domain='ZZ')`,
/// and in galois's `Poly(f, GF(17))`.
void read_options(Cursor& cursor, const std::u32string& variable, const Modulus& modulus) {
  for (bool named = false; cursor.accept_token(",");) {
    cursor.skip_space();
    const Cursor start = cursor;
    if (cursor.accept_call("GF")) {
      require_field_order(cursor, modulus);
      continue;
    }
    const std::u32string word = cursor.name();
    if (!cursor.accept_token("=")) {
      if (word.empty()) cursor.expected("a variable");
      if (named || (word != variable && !variable.empty())) {
        start.fail("a second variable; a polynomial has one");
      }
      named = true;
    } else if (word == U"modulus") {
      require_enclosed_modulus(cursor, modulus);
    } else if (word == U"domain") {
      const bool quoted = cursor.accept_token("'");
      if (cursor.accept_call("GF")) {
        require_modulus(cursor, modulus);
        cursor.require(')');
      } else if (!cursor.accept_token("ZZ") && !cursor.accept_token("QQ")) {
        cursor.expected("the domain ZZ, QQ or GF(n)");
      }
      if (quoted) cursor.require('\'');
    } else {
      start.fail("an unknown option");
    }
  }
  cursor.require(')');
}

/// What stands before the value, such as `f(x) =`. Any part may be empty.
struct Label {
  size_t position = 0;
  std::u32string left_side;  ///< the name, if `=` follows it directly
  std::u32string argument;

  void check(const std::u32string& variable) const {
    if (variable.empty()) return;
    if (variable == left_side) throw Fault{position, "an equation is not a polynomial"};
    if (!argument.empty() && variable != argument) {
      throw Fault{position, "this names a second variable; a polynomial has one"};
    }
  }
};

/// Takes `f =`, `f(x) =`, `f :=`, gp's `%1 =` or Singular's `_[1] =`, if one is next.
Label read_label(Cursor& cursor) {
  Cursor ahead = cursor;
  const auto skip_digits = [&] {
    while (is_digit(ahead.peek())) ahead.advance();
  };
  Label label{cursor.position(), ahead.name(), {}};
  if (label.left_side.empty()) {
    if (!ahead.accept('%')) return {};
    skip_digits();
  }
  if (ahead.accept('[')) {
    skip_digits();
    if (!ahead.accept(']')) return {};
    label.left_side.clear();
  } else if (ahead.accept('(')) {
    label = {label.position, {}, ahead.name()};
    if (label.argument.empty() || !ahead.accept(')')) return {};
  }
  if (ahead.accept_token(":=")) {
    label.left_side.clear();
  } else if (!ahead.accept_token("=")) {
    return {};
  }
  cursor = ahead;
  cursor.skip_space();
  return label;
}

void read_end(Cursor& cursor, const Modulus& modulus) {
  accept_modulus_note(cursor, modulus);
  cursor.accept_token(";");
  cursor.skip_space();
  if (cursor.peek() != Cursor::end_of_text) cursor.expected("the end of the text");
}

/// The coefficients, if the polynomial is written as a list of them.
std::optional<Words> read_listed(Cursor& cursor, const Modulus& modulus) {
  const int first = cursor.peek();
  if (first == '[' || first == '{' || (first == '(' && starts_tuple(cursor, modulus)) ||
      Cursor(cursor).accept_call("Vecsmall")) {
    return read_vector(cursor, modulus);
  }
  if (cursor.accept_call("nmod_poly")) {  // python-flint's
    Words coefficients = read_list(cursor, modulus);
    cursor.require(',');
    require_enclosed_modulus(cursor, modulus);
    cursor.require(')');
    return coefficients;
  }
  const Row row = scan_row(cursor);
  if (row.only_list || (row.count > 1 && at_end(row.end))) {
    return read_flint(cursor, row, modulus);
  }
  return std::nullopt;
}

}  // namespace

Word read_residue(std::string_view text, const Modulus& modulus) {
  Cursor cursor(text);
  read_label(cursor);
  const Word value = read_element(cursor, modulus);
  read_end(cursor, modulus);
  return value;
}

Words read_residues(std::string_view text, const Modulus& modulus) {
  Cursor cursor(text);
  read_label(cursor);
  Words elements = read_vector(cursor, modulus);
  read_end(cursor, modulus);
  return elements;
}

Words read_polynomial(std::string_view text, size_t most_degree, const Modulus& modulus) {
  Cursor cursor(text);
  const Label label = read_label(cursor);
  if (std::optional<Words> coefficients = read_listed(cursor, modulus)) {
    read_end(cursor, modulus);
    return *std::move(coefficients);
  }
  const size_t start = cursor.position();
  Formula formula(most_degree, modulus);
  const bool wrapped = cursor.accept_call("Poly");
  const std::u32string variable = read_expression(cursor, formula, modulus);
  label.check(variable);
  if (wrapped) read_options(cursor, variable, modulus);
  read_end(cursor, modulus);
  return formula.expand(start);
}

}  // namespace kronpoly::core::text
