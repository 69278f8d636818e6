#include "text/numbers.h"

#include "arith/prime_field.h"
#include "poly/known_prime.h"

namespace kronpoly::core::text {
namespace {

constexpr Word greatest_word = ~Word{0};

Word saturated(SignedWide value) { return low_word(std::min<SignedWide>(value, greatest_word)); }

/// Takes an opening parenthesis or brace, and returns what closes it, or else 0.
char accept_opener(Cursor& cursor) {
  return cursor.accept_token("(") ? ')' : cursor.accept_token("{") ? '}' : '\0';
}

/// Exact arithmetic on integers, by recursive descent. Errors call a number `what`.
class IntegerReader {
 public:
  IntegerReader(Cursor& cursor, const char* what) : cursor_(cursor), what_(what) {}

  SignedWide sum() {
    SignedWide total = product();
    for (;;) {
      const bool minus = cursor_.accept_token("-");
      if (!minus && !cursor_.accept_token("+")) return total;
      total = bounded(minus ? total - product() : total + product());
    }
  }

  std::optional<Power> power() {
    if (superscript_value(cursor_.peek()) < 0 && !accept_power_sign(cursor_)) return std::nullopt;
    const Power result = superscript_value(cursor_.peek()) >= 0 ? superscript() : exponent();
    if (Cursor ahead = cursor_; accept_power_sign(ahead)) {
      cursor_.fail("a power of a power has two readings; use parentheses");
    }
    return result;
  }

 private:
  static constexpr SignedWide bound = SignedWide{1} << 100;
  static constexpr size_t most_depth = 16;

  Power superscript() {
    Power result{0, cursor_.position(), false};
    for (; superscript_value(cursor_.peek()) >= 0; cursor_.advance()) {
      result.exponent = append_digit(result.exponent, superscript_value(cursor_.peek()));
    }
    return result;
  }

  Power exponent() {
    const char closer = accept_opener(cursor_);
    cursor_.skip_space();
    const Cursor start = cursor_;
    const SignedWide value = closer != '\0'        ? enclosed(closer)
                             : start.peek() == '-' ? -1
                                                   : SignedWide{cursor_.count("an exponent")};
    if (value < 0) start.fail("a negative exponent");
    if (closer == '\0') refuse_point();
    return {saturated(value), start.position(), closer == '\0'};
  }

  SignedWide enclosed(char closer) {
    if (++depth_ > most_depth) cursor_.fail("an integer has parentheses more than 16 deep");
    const SignedWide value = sum();
    cursor_.require(closer);
    --depth_;
    return value;
  }

  SignedWide product() {
    SignedWide value = factor();
    for (;;) {
      cursor_.skip_space();
      const Cursor sign = cursor_;
      if (cursor_.accept_product_sign()) {
        value = times(value, factor());
      } else if (cursor_.accept('/')) {
        const SignedWide divisor = factor();
        if (divisor == 0 || value % divisor != 0) sign.fail("this quotient is not an integer");
        value /= divisor;
      } else {
        return value;
      }
    }
  }

  SignedWide factor() {
    const bool negative = cursor_.accept_token("-");
    if (!negative) cursor_.accept_token("+");
    const char closer = accept_opener(cursor_);
    SignedWide value = closer != '\0' ? enclosed(closer) : digits();
    if (const std::optional<Power> raised = power()) {
      const SignedWide base = std::exchange(value, 1);
      if (raised->exponent == greatest_word) fail_too_large();
      for (unsigned bit = bit_length(raised->exponent); bit-- > 0;) {
        value = times(times(value, value), (raised->exponent >> bit & 1) != 0 ? base : 1);
      }
    }
    return negative ? -value : value;
  }

  SignedWide digits() {
    cursor_.skip_space();
    if (!is_digit(cursor_.peek())) cursor_.expected(what_);
    SignedWide value = 0;
    for (; is_digit(cursor_.peek()); cursor_.advance()) {
      value = bounded(10 * value + (cursor_.peek() - '0'));
    }
    refuse_point();
    return value;
  }

  void refuse_point() const {
    if (cursor_.peek() == '.') cursor_.fail("a decimal point; exponents and moduli are integers");
  }

  [[noreturn]] void fail_too_large() const {
    cursor_.fail("an exponent or a modulus is past the limit of 2^100");
  }

  [[nodiscard]] SignedWide bounded(SignedWide value) const {
    if (value > bound || value < -bound) fail_too_large();
    return value;
  }

  [[nodiscard]] SignedWide times(SignedWide a, SignedWide b) const {
    if (b != 0 && (a < 0 ? -a : a) > bound / (b < 0 ? -b : b)) fail_too_large();
    return a * b;
  }

  Cursor& cursor_;
  const char* what_;
  size_t depth_ = 0;
};

void check_modulus(const Cursor& start, SignedWide named, const Modulus& modulus) {
  if (named == modulus.value()) return;
  if (named < 0) start.fail("a negative modulus");
  start.fail("the text names the modulus " +
             (named >= greatest_word ? "2^64 - 1 or more" : std::to_string(saturated(named))) +
             ", but the current modulus is " + std::to_string(modulus.value()));
}

}  // namespace

bool accept_power_sign(Cursor& cursor) {
  return cursor.accept_token("^") || cursor.accept_token("**");
}

std::optional<Power> accept_power(Cursor& cursor) {
  return IntegerReader(cursor, "an exponent").power();
}

void require_modulus(Cursor& cursor, const Modulus& modulus) {
  cursor.skip_space();
  const Cursor start = cursor;
  check_modulus(start, cursor.count("an integer modulus"), modulus);
}

void require_enclosed_modulus(Cursor& cursor, const Modulus& modulus) {
  cursor.skip_space();
  const Cursor start = cursor;
  if (is_digit(cursor.peek())) {  // the usual case, which a long text has once for each term
    const Word named = cursor.count("an integer modulus");
    if (cursor.peek() == ')') return check_modulus(start, named, modulus);
    cursor = start;
  }
  check_modulus(start, IntegerReader(cursor, "an integer modulus").sum(), modulus);
}

void require_field_order(Cursor& cursor, const Modulus& modulus) {
  const Cursor start = cursor;
  require_enclosed_modulus(cursor, modulus);
  cursor.require(')');
  if (!is_known_prime(modulus) && !is_prime(modulus.value())) {
    start.fail("the integers modulo " + std::to_string(modulus.value()) + " are not a field");
  }
}

bool accept_modulus_note(Cursor& cursor, const Modulus& modulus) {
  Cursor ahead = cursor;
  const bool enclosed = ahead.accept_token("(");
  if (!ahead.accept_token("mod")) return false;
  ahead.accept_token("ulo");
  if (starts_name(ahead.peek())) return false;
  (enclosed ? require_enclosed_modulus : require_modulus)(ahead, modulus);
  if (enclosed) ahead.require(')');
  cursor = ahead;
  return true;
}

bool accept_residue_call(Cursor& cursor) {
  if (cursor.peek() == 'M') return cursor.accept_call("Mod");
  return cursor.peek() == 'Z' &&
         (cursor.accept_call("ZmodpZObj") || cursor.accept_call("ZmodnZObj"));
}

std::optional<Word> accept_primitive_root(Cursor& cursor, const Modulus& modulus) {
  if (cursor.peek() != 'Z') return std::nullopt;
  Cursor inside = cursor;
  if (!inside.accept_call("Z")) return std::nullopt;
  // With a name before the closing parenthesis, Z is a variable and this is a product.
  for (Cursor ahead = inside; ahead.peek() != ')'; ahead.advance()) {
    if (starts_name(ahead.peek()) || ahead.peek() == Cursor::end_of_text) return std::nullopt;
  }
  require_field_order(inside, modulus);
  cursor = inside;
  return least_primitive_root(modulus);
}

}  // namespace kronpoly::core::text
