// A polynomial as the steps that compute it, so that its size is known before memory is taken.
#pragma once

#include "text/text.h"

namespace kronpoly::core::text {

/// Steps in postfix order. Those that may throw a Fault take its position.
class Formula {
 public:
  explicit Formula(size_t most_degree) : most_degree_(most_degree) {}

  void push_constant(Word residue);
  void push_variable();
  void negate();
  void add();
  void multiply(size_t position);
  void divide(size_t position);
  void raise(Word exponent, size_t position);

  /// For steps that leave one value. It may have leading zeros.
  [[nodiscard]] std::vector<Word> expand(const Modulus& modulus) const;

 private:
  enum class Action { constant, variable, negate, add, multiply, divide, raise };
  struct Step {
    Action action;
    Word argument;  // a residue, the position of a division, or an exponent
  };

  size_t pop_degree();
  void push_degree(size_t degree, size_t position);

  size_t most_degree_;
  std::vector<Step> steps_;
  std::vector<size_t> degrees_;  // bounds for the values that the steps leave
};

}  // namespace kronpoly::core::text
