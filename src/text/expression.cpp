#include "text/expression.h"

namespace kronpoly::core::text {
namespace {

/// Open parentheses wait on the heap, so that no nesting can exhaust the stack.
class ExpressionReader {
 public:
  ExpressionReader(Cursor& cursor, Formula& formula, const Modulus& modulus)
      : cursor_(cursor), formula_(formula), modulus_(modulus) {}

  std::u32string read() {
    groups_.emplace_back();
    do {
      read_operand();
      finish_factor();
      while (close_group()) finish_factor();
    } while (read_operator());
    if (groups_.size() > 1) cursor_.expected(groups_.back().is_mod ? "','" : "an operator or ')'");
    finish_term();
    if (!variable_confirmed_ && is_doubtful_name(variable_, operands_ == 1)) {
      throw Fault{variable_position_,
                  "this name may not be a variable; write a power with '^', or a product with '*'"};
    }
    return variable_;
  }

 private:
  /// How a factor joins those before it.
  enum class Joint { first, times, juxtaposed, over };

  struct Group {
    bool is_mod = false;  // PARI's Mod(a, n)
    bool has_terms = false;
    bool negative = false;
    Joint joint = Joint::first;
    size_t joint_position = 0;
  };

  /// Up to the end of a number or a variable.
  void read_operand() {
    for (;;) {
      if (cursor_.accept_token("-")) {
        groups_.back().negative = !groups_.back().negative;
      } else {
        cursor_.accept_token("+");
      }
      cursor_.skip_space();
      const bool is_mod = cursor_.accept_call("Mod");
      if (!is_mod && !cursor_.accept('(')) break;
      groups_.emplace_back().is_mod = is_mod;
    }
    ++operands_;
    after_variable_ = !is_digit(cursor_.peek());
    if (after_variable_) return read_variable();
    formula_.push_constant(cursor_.residue(modulus_));
    Cursor ahead = cursor_;
    if (!ahead.accept('e') && !ahead.accept('E')) return;
    if (!ahead.accept('+')) ahead.accept('-');
    if (is_digit(ahead.peek())) cursor_.fail("this may be a power of ten; write it with '*'");
  }

  void read_variable() {
    const Cursor start = cursor_;
    const std::u32string name = cursor_.accept_token("$.1") ? U"$" : cursor_.name();  // Magma's
    if (name.empty()) cursor_.expected("a number, a variable or '('");
    if (cursor_.peek() == '(') {
      if (name == U"O") start.fail("a power series is not a polynomial; drop its O term");
      if (name.size() > 1) start.fail("an unknown function");
    }
    if (variable_.empty()) {
      variable_ = name;
      variable_position_ = start.position();
    }
    if (name != variable_) start.fail("a second variable; a polynomial has one");
    const Joint joint = groups_.back().joint;
    if (joint == Joint::juxtaposed && name.size() > 1) {
      start.fail("this may be one name, a product or a power; write '*' and '^'");
    }
    variable_confirmed_ = variable_confirmed_ || joint == Joint::times;
    formula_.push_variable();
  }

  bool accept_power_sign() { return cursor_.accept_token("^") || cursor_.accept_token("**"); }

  bool read_power() {
    size_t position = cursor_.position();
    Word exponent = 0;
    if (superscript_value(cursor_.peek()) >= 0) {
      for (; superscript_value(cursor_.peek()) >= 0; cursor_.advance()) {
        exponent = append_digit(exponent, superscript_value(cursor_.peek()));
      }
    } else {
      if (!accept_power_sign()) return false;
      const char closer = cursor_.accept_token("(") ? ')' : cursor_.accept_token("{") ? '}' : '\0';
      cursor_.skip_space();
      position = cursor_.position();
      if (cursor_.peek() == '-') cursor_.fail("a negative exponent");
      exponent = cursor_.count("an exponent");
      if (cursor_.peek() == '.') cursor_.fail("a decimal point; exponents are integers");
      if (closer != '\0') cursor_.require(closer);
      after_bare_exponent_ = closer == '\0';
    }
    formula_.raise(exponent, position);
    return true;
  }

  void finish_factor() {
    after_bare_exponent_ = false;
    if (read_power()) {
      variable_confirmed_ = variable_confirmed_ || after_variable_;
      const Cursor second = cursor_;
      if (accept_power_sign()) second.fail("a power of a power has two readings; use parentheses");
    }
    after_variable_ = false;
    const Group& group = groups_.back();
    if (group.joint == Joint::over) {
      formula_.divide(group.joint_position);
    } else if (group.joint != Joint::first) {
      formula_.multiply(group.joint_position);
    }
    // SymPy prints a coefficient as `2 mod 17*x`.
    if (!cursor_.accept_modulus_note(modulus_)) return;
    Cursor ahead = cursor_;
    if (!ahead.accept_token("*")) return;
    ahead.skip_space();
    if (!starts_name(ahead.peek())) cursor_.fail("this product may be a part of the modulus");
  }

  void finish_term() {
    Group& group = groups_.back();
    if (group.negative) formula_.negate();
    if (group.has_terms) formula_.add();
    group = {group.is_mod, true};
  }

  bool close_group() {
    const bool is_mod = groups_.back().is_mod;
    if (groups_.size() == 1 || !cursor_.accept_token(is_mod ? "," : ")")) return false;
    if (is_mod) {
      cursor_.require_modulus(modulus_);
      cursor_.require(')');
    }
    finish_term();
    groups_.pop_back();
    return true;
  }

  /// Whether the expression goes on.
  bool read_operator() {
    const Gap gap = cursor_.skip_space();
    Group& group = groups_.back();
    group.joint_position = cursor_.position();
    const int next = cursor_.peek();
    if (next == '+' || next == '-') {
      cursor_.advance();
      finish_term();
      group.negative = next == '-';
    } else if (cursor_.accept('*') || cursor_.accept_token("\\cdot") ||
               cursor_.accept_token("\\times")) {
      group.joint = Joint::times;
    } else if (cursor_.accept('/')) {
      group.joint = Joint::over;
    } else if (next == '(' || starts_name(next) || is_digit(next)) {
      check_juxtaposition(gap);
      group.joint = Joint::juxtaposed;
    } else {
      return false;
    }
    return true;
  }

  void check_juxtaposition(Gap gap) const {
    if (gap == Gap::line_break) {
      cursor_.fail("a new line with no operator may be a factor or another polynomial");
    }
    if (is_digit(cursor_.peek())) cursor_.fail("a number needs an operator before it");
    if (groups_.back().joint == Joint::over) {
      cursor_.fail("this may belong to the divisor or not; write '*' or parentheses");
    }
    if (after_bare_exponent_ && gap == Gap::none && cursor_.peek() != '(') {
      cursor_.fail("this may belong to the exponent or not; write '*'");
    }
  }

  Cursor& cursor_;
  Formula& formula_;
  const Modulus& modulus_;
  std::vector<Group> groups_;
  size_t operands_ = 0;
  bool after_variable_ = false;
  bool after_bare_exponent_ = false;
  std::u32string variable_;
  size_t variable_position_ = 0;
  bool variable_confirmed_ = false;
};

}  // namespace

std::u32string read_expression(Cursor& cursor, Formula& formula, const Modulus& modulus) {
  return ExpressionReader(cursor, formula, modulus).read();
}

bool is_doubtful_name(std::u32string_view name, bool alone) {
  return name.size() > 1 && (alone || is_digit(static_cast<int>(name[1])));
}

}  // namespace kronpoly::core::text
