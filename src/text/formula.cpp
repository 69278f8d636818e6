#include "text/formula.h"

#include "arith/vector.h"

namespace kronpoly::core::text {
namespace {

/// x^shift times the terms, so that a monomial is one word.
struct Value {
  size_t shift;
  Poly terms;

  void lower_shift_by(size_t count) {
    terms.insert(terms.begin(), count, 0);
    shift -= count;
  }
};

/// The sum at least doubles when it grows downwards, so terms in any order take linear time.
void add_to(Value& sum, const Value& term, const Modulus& modulus) {
  if (term.shift < sum.shift) {
    sum.lower_shift_by(std::clamp(sum.terms.size(), sum.shift - term.shift, sum.shift));
  }
  const size_t offset = term.shift - sum.shift;
  sum.terms.resize(std::max(sum.terms.size(), offset + term.terms.size()));
  const Span target = Span(sum.terms).slice(offset, term.terms.size());
  add(target, target, term.terms, modulus);
}

void divide_by(Value& value, View constant, size_t position, const Modulus& modulus) {
  const Word divisor = constant.empty() ? 0 : constant[0];
  const std::optional<Word> inverse = try_invert(divisor, modulus);
  if (!inverse) {
    throw Fault{position, "the divisor is " + std::to_string(divisor) + " modulo " +
                              std::to_string(modulus.value()) + ", which is not a unit"};
  }
  scale(value.terms, value.terms, *inverse, modulus);
}

}  // namespace

size_t Formula::pop_degree() {
  const size_t degree = degrees_.back();
  degrees_.pop_back();
  return degree;
}

void Formula::push_degree(size_t degree, size_t position) {
  if (degree > most_degree_) {
    throw Fault{position, "the degree is past the limit of " + std::to_string(most_degree_)};
  }
  degrees_.push_back(degree);
}

void Formula::push_constant(Word residue) {
  degrees_.push_back(0);
  steps_.push_back({Action::constant, residue});
}

void Formula::push_variable() {
  degrees_.push_back(1);
  steps_.push_back({Action::variable, 0});
}

void Formula::negate() { steps_.push_back({Action::negate, 0}); }

void Formula::add() {
  const size_t right = pop_degree();
  degrees_.back() = std::max(degrees_.back(), right);
  steps_.push_back({Action::add, 0});
}

void Formula::multiply(size_t position) {
  const size_t right = pop_degree();
  push_degree(pop_degree() + right, position);
  steps_.push_back({Action::multiply, 0});
}

void Formula::divide(size_t position) {
  if (pop_degree() != 0) throw Fault{position, "the divisor is not a constant"};
  steps_.push_back({Action::divide, position});
}

void Formula::raise(Word exponent, size_t position) {
  if (exponent > most_degree_) {
    throw Fault{position, "the exponent is past the limit of " + std::to_string(most_degree_)};
  }
  push_degree(pop_degree() * exponent, position);
  steps_.push_back({Action::raise, exponent});
}

std::vector<Word> Formula::expand(const Modulus& modulus) const {
  std::vector<Value> stack;
  for (const auto [action, argument] : steps_) {
    if (action == Action::constant) {
      stack.push_back({0, {argument}});
    } else if (action == Action::variable) {
      stack.push_back({1, {1}});
    } else if (action == Action::negate) {
      core::negate(stack.back().terms, stack.back().terms, modulus);
    } else if (action == Action::raise) {
      stack.back() = {stack.back().shift * argument, power(stack.back().terms, argument, modulus)};
    } else {
      const Value right = std::move(stack.back());
      stack.pop_back();
      Value& left = stack.back();
      if (action == Action::add) add_to(left, right, modulus);
      if (action == Action::divide) divide_by(left, right.terms, argument, modulus);
      if (action == Action::multiply) {
        left = {left.shift + right.shift, product(left.terms, right.terms, modulus)};
      }
    }
  }
  Value& result = stack.back();
  result.lower_shift_by(result.shift);
  return std::move(result.terms);
}

}  // namespace kronpoly::core::text
