#include "text/expression.h"

#include "text/numbers.h"
#include "text/variable.h"

namespace kronpoly::core::text {
namespace {

/// A line that starts with a minus sign and no space may start another polynomial. It continues the
/// sum only if its first term carries on the rise or fall of the degrees.
class LineCheck {
 public:
  void note_doubtful_sign(size_t position) { sign_position_ = position; }

  /// For each term of the outermost sum.
  void note_term(size_t degree) {
    const bool carries_on = degree < last_ ? first_ >= last_ : degree > last_ && first_ <= last_;
    if (sign_position_ != 0 && !carries_on) {
      throw Fault{sign_position_, "this line may be a term or another polynomial; join the lines"};
    }
    sign_position_ = 0;
    if (!std::exchange(started_, true)) first_ = degree;
    last_ = degree;
  }

 private:
  size_t sign_position_ = 0;  // or 0 if the term is not in doubt
  bool started_ = false;
  size_t first_ = 0;
  size_t last_ = 0;
};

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
    if (groups_.size() > 1) {
      cursor_.expected(groups_.back().kind == Kind::residue ? "','" : "an operator or ')'");
    }
    finish_term();
    return variable_.checked_name(operands_ == 1);
  }

 private:
  /// How a factor joins those before it.
  enum class Joint : char { first, times, juxtaposed, over };

  /// What opens a group: a parenthesis, one that follows a name, or PARI's `Mod(`.
  enum class Kind : char { plain, after_name, residue };

  /// What has been read last, before any operator.
  enum class Last { other, name, leading_zero, bare_exponent };

  struct Group {
    Kind kind = Kind::plain;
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
      if (accept_residue_call(cursor_)) {
        groups_.push_back({Kind::residue});
      } else if (cursor_.accept('(')) {
        const bool after_name = last_ == Last::name && groups_.back().joint == Joint::juxtaposed;
        groups_.push_back({after_name ? Kind::after_name : Kind::plain});
      } else {
        break;
      }
    }
    ++operands_;
    if (is_digit(cursor_.peek())) return read_number();
    if (const std::optional<Word> root = accept_primitive_root(cursor_, modulus_)) {
      last_ = Last::other;
      return formula_.push_constant(*root);
    }
    read_variable();
  }

  void read_number() {
    last_ = cursor_.peek() == '0' ? Last::leading_zero : Last::other;
    formula_.push_constant(cursor_.residue(modulus_));
    Cursor ahead = cursor_;
    if (!ahead.accept('e') && !ahead.accept('E')) return;
    if (!ahead.accept('+')) ahead.accept('-');
    if (is_digit(ahead.peek())) cursor_.fail("this may be a power of ten; write it with '*'");
  }

  void read_variable() {
    using After = Variable::After;
    const Joint joint = groups_.back().joint;
    const After factor = last_ == Last::leading_zero ? After::leading_zero : After::factor;
    const size_t position = cursor_.position();
    const Word exponent = variable_.read(cursor_, joint == Joint::times        ? After::product_sign
                                                  : joint == Joint::juxtaposed ? factor
                                                                               : After::other);
    formula_.push_variable();
    if (exponent != 1) formula_.raise(exponent, position);
    last_ = Last::name;
  }

  void finish_factor() {
    if (const std::optional<Power> power = accept_power(cursor_)) {
      if (last_ == Last::name) variable_.confirm();
      last_ = power->is_bare ? Last::bare_exponent : Last::other;
      formula_.raise(power->exponent, power->position);
    }
    const Group& group = groups_.back();
    if (group.joint == Joint::over) {
      formula_.divide(group.joint_position);
    } else if (group.joint != Joint::first) {
      formula_.multiply(group.joint_position);
    }
    Cursor note = cursor_;
    if (accept_modulus_note(cursor_, modulus_) && !note.accept_token("(")) check_after_modulus();
  }

  /// SymPy prints a coefficient as `2 mod 17*x`. No other factor may follow a bare modulus.
  void check_after_modulus() const {
    Cursor ahead = cursor_;
    const bool times = ahead.accept_product_sign();
    ahead.skip_space();
    const int next = ahead.peek();
    const bool is_clear = times ? starts_name(next) && formula_.degree() == 0
                                : !starts_name(next) && next != '(' && next != '/';
    if (!is_clear) cursor_.fail("this product may be a part of the modulus");
  }

  void finish_term() {
    Group& group = groups_.back();
    if (groups_.size() == 1) lines_.note_term(formula_.degree());
    if (group.negative) formula_.negate();
    if (group.has_terms) formula_.add();
    group = {group.kind, true};
  }

  bool close_group() {
    const Kind kind = groups_.back().kind;
    if (groups_.size() == 1 || !cursor_.accept_token(kind == Kind::residue ? "," : ")")) {
      return false;
    }
    if (kind == Kind::residue) {
      require_enclosed_modulus(cursor_, modulus_);
      cursor_.require(')');
    }
    finish_term();
    groups_.pop_back();
    if (kind == Kind::after_name && formula_.degree() == 0) {
      throw Fault{groups_.back().joint_position,
                  "a number in parentheses after a name may be an index, an argument or a factor; "
                  "give the variable a plain name, or write '*'"};
    }
    last_ = Last::other;
    return true;
  }

  /// Whether the expression goes on.
  bool read_operator() {
    const Gap gap = cursor_.skip_space();
    Group& group = groups_.back();
    const size_t position = group.joint_position = cursor_.position();
    const int next = cursor_.peek();
    if (next == '+' || next == '-') {
      cursor_.advance();
      finish_term();
      group.negative = next == '-';
      if (gap == Gap::line_break && next == '-' && groups_.size() == 1 &&
          !is_space(cursor_.peek())) {
        lines_.note_doubtful_sign(position);
      }
    } else if (cursor_.accept_product_sign()) {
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
    if (last_ == Last::bare_exponent && gap == Gap::none && cursor_.peek() != '(') {
      cursor_.fail("this may belong to the exponent or not; write '*'");
    }
  }

  Cursor& cursor_;
  Formula& formula_;
  const Modulus& modulus_;
  std::vector<Group> groups_;
  size_t operands_ = 0;
  Last last_ = Last::other;
  Variable variable_;
  LineCheck lines_;
};

}  // namespace

std::u32string read_expression(Cursor& cursor, Formula& formula, const Modulus& modulus) {
  return ExpressionReader(cursor, formula, modulus).read();
}

}  // namespace kronpoly::core::text
