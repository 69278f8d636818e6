// A polynomial as the steps that compute it, so that its size and its cost are known before memory
// is taken.
#pragma once

#include "text/text.h"

namespace kronpoly::core::text {

/// Steps in postfix order, on a stack of values. Those that may throw a Fault take its position.
class Formula {
 public:
  Formula(size_t most_degree, const Modulus& modulus)
      : most_degree_(most_degree), modulus_(modulus) {}

  void push_constant(Word residue) { push_term(residue, 0); }
  void push_variable() { push_term(1, 1); }
  void negate();
  void add();
  void multiply(size_t position);
  void divide(size_t position);
  void raise(Word exponent, size_t position);

  /// Of the value on top, if no terms cancel.
  [[nodiscard]] size_t degree() const { return nodes_.back().degree; }

  /// For steps that leave one value. It may have leading zeros.
  [[nodiscard]] std::vector<Word> expand(size_t position) const;

 private:
  enum class Action { term, add, multiply, raise };

  /// A node follows those of its operands. Steps on single terms are done at once, so whatever has
  /// the degree 0 is a term.
  struct Node {
    Action action;
    Word argument;  // a coefficient or an exponent
    size_t degree;
    size_t size;  // of the subtree, in nodes
  };

  template <class Arithmetic>
  class Evaluator;

  void push_term(Word coefficient, size_t exponent);
  void push_operation(Action action, size_t degree);
  [[nodiscard]] Node& left();
  [[nodiscard]] bool has_two_terms();
  [[nodiscard]] size_t checked_degree(size_t degree, size_t position) const;

  size_t most_degree_;
  const Modulus& modulus_;
  std::vector<Node> nodes_;
};

}  // namespace kronpoly::core::text
