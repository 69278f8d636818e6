#include "text/formula.h"

#include "text/sparse.h"

namespace kronpoly::core::text {
namespace {

/// The products of a formula may have this many terms in all, for each unit of the greatest degree.
/// That admits any one power: its squares and its other products each sum to less than twice its
/// degree.
constexpr size_t work_per_degree = 4;

template <class Arithmetic, class Value>
Value power_by_squaring(Arithmetic& arithmetic, const Value& base, Word exponent) {
  Value result = base;
  for (unsigned bit = bit_length(exponent) - 1; bit-- > 0;) {
    result = arithmetic.times(result, result);
    if ((exponent >> bit & 1) != 0) result = arithmetic.times(result, base);
  }
  return result;
}

/// Goes through the motions on outlines, and counts the terms of the products.
struct Estimate {
  using Value = Outline;
  size_t work = 0;

  static size_t size(const Value& a) { return a.count; }
  static void add(Value& sum, const Value& a) { sum = sum + a; }
  static void add_term(Value& sum, Word /*coefficient*/, size_t exponent) {
    sum = sum + Value{1, exponent, exponent, 0};
  }
  Value times(const Value& a, const Value& b) {
    const Value product = a * b;
    work += product.count;
    return product;
  }
  Value power(const Value& a, Word exponent) { return power_by_squaring(*this, a, exponent); }
};

struct Expansion {
  using Value = SparsePoly;
  const Modulus& modulus;

  static size_t size(const Value& a) { return a.size(); }
  void add(Value& sum, Value a) const { sum.add(std::move(a), modulus); }
  void add_term(Value& sum, Word coefficient, size_t exponent) const {
    sum.add_term(coefficient, exponent, modulus);
  }
  [[nodiscard]] Value times(const Value& a, const Value& b) const { return a.times(b, modulus); }
  [[nodiscard]] Value power(const Value& a, Word exponent) const {
    return a.is_dense() ? a.dense_power(exponent, modulus) : power_by_squaring(*this, a, exponent);
  }
};

}  // namespace

/// Follows the larger operand of each node down to a term, and recurses only into the smaller. So
/// the depth, and the number of values that wait, are logarithmic in the length of the text.
///
/// On the way back up, each node is a map v -> factor * v + offset. Applying them in turn would
/// take quadratic time for a long product or for Horner's form. So neighbours of about equal size
/// are composed first, as runs are merged in sorting.
template <class Arithmetic>
class Formula::Evaluator {
 public:
  using Value = typename Arithmetic::Value;

  Evaluator(const std::vector<Node>& nodes, Arithmetic& arithmetic)
      : nodes_(nodes), arithmetic_(arithmetic) {}

  Value value_of(size_t root) {
    const size_t path_start = path_.size();
    size_t index = root;
    for (; nodes_[index].action != Action::term; index = operands(index).larger) {
      path_.push_back(index);
    }
    Value start;
    arithmetic_.add_term(start, nodes_[index].argument, nodes_[index].degree);
    if (index == root) return start;
    const size_t first = maps_.size();
    maps_.push_back({Value(), std::move(start)});
    for (; path_.size() > path_start; path_.pop_back()) climb(path_.back(), first);
    compose_all(first);
    Value result = std::move(maps_.back().offset);
    maps_.pop_back();
    return result;
  }

 private:
  struct Map {
    Value factor;  // zero in the first map of a path, whose offset is then the value so far
    Value offset;
  };
  struct Operands {
    size_t larger;
    size_t smaller;
  };

  [[nodiscard]] Operands operands(size_t index) const {
    const size_t right = index - 1;
    if (nodes_[index].action == Action::raise) return {right, right};
    const size_t left = right - nodes_[right].size;
    return nodes_[left].size < nodes_[right].size ? Operands{right, left} : Operands{left, right};
  }

  /// Takes in one node of the path whose maps start at `first`.
  void climb(size_t index, size_t first) {
    const Action action = nodes_[index].action;
    const size_t other = operands(index).smaller;
    if (action == Action::raise) {
      compose_all(first);
      maps_.back().offset = arithmetic_.power(maps_.back().offset, nodes_[index].argument);
    } else if (action == Action::multiply) {
      maps_.push_back({value_of(other), Value()});
      for (size_t top = maps_.size() - 1; top >= first + 2; --top) {
        if (level(top - 2) > std::max(level(top - 1), level(top))) break;
        compose(top - 2);
      }
    } else if (nodes_[other].action == Action::term) {
      arithmetic_.add_term(maps_.back().offset, nodes_[other].argument, nodes_[other].degree);
    } else {
      Value addend = value_of(other);
      arithmetic_.add(maps_.back().offset, std::move(addend));
    }
  }

  [[nodiscard]] unsigned level(size_t i) const {
    return bit_length(Arithmetic::size(maps_[i].factor) + Arithmetic::size(maps_[i].offset));
  }

  /// Replaces maps i and i + 1 by one.
  void compose(size_t i) {
    Map& inner = maps_[i];
    Map& outer = maps_[i + 1];
    inner.factor = arithmetic_.times(outer.factor, inner.factor);
    inner.offset = arithmetic_.times(outer.factor, inner.offset);
    arithmetic_.add(inner.offset, std::move(outer.offset));
    maps_.erase(maps_.begin() + static_cast<std::ptrdiff_t>(i + 1));
  }

  void compose_all(size_t first) {
    while (maps_.size() > first + 1) compose(maps_.size() - 2);
  }

  const std::vector<Node>& nodes_;
  Arithmetic& arithmetic_;
  std::vector<size_t> path_;  // both are stacks, which the recursive calls share
  std::vector<Map> maps_;
};

Formula::Node& Formula::left() { return nodes_[nodes_.size() - 1 - nodes_.back().size]; }

bool Formula::has_two_terms() {
  return nodes_.back().action == Action::term && left().action == Action::term;
}

size_t Formula::checked_degree(size_t degree, size_t position) const {
  if (degree <= most_degree_) return degree;
  throw Fault{position, "the degree is past the limit of " + std::to_string(most_degree_)};
}

void Formula::push_term(Word coefficient, size_t exponent) {
  nodes_.push_back({Action::term, coefficient, exponent, 1});
}

void Formula::push_operation(Action action, size_t degree) {
  nodes_.push_back({action, 0, degree, left().size + nodes_.back().size + 1});
}

void Formula::negate() {
  push_constant(modulus_.negate(1));
  multiply(0);
}

void Formula::add() {
  if (!has_two_terms() || left().degree != degree()) {
    return push_operation(Action::add, std::max(left().degree, degree()));
  }
  left().argument = modulus_.add(left().argument, nodes_.back().argument);
  nodes_.pop_back();
}

void Formula::multiply(size_t position) {
  const size_t total = checked_degree(left().degree + degree(), position);
  if (!has_two_terms()) return push_operation(Action::multiply, total);
  left() = {Action::term, modulus_.mul(left().argument, nodes_.back().argument), total, 1};
  nodes_.pop_back();
}

void Formula::divide(size_t position) {
  if (degree() != 0) throw Fault{position, "the divisor is not a constant"};
  Word& divisor = nodes_.back().argument;
  const std::optional<Word> inverse = try_invert(divisor, modulus_);
  if (!inverse) {
    throw Fault{position, "the divisor is " + std::to_string(divisor) + " modulo " +
                              std::to_string(modulus_.value()) + ", which is not a unit"};
  }
  divisor = *inverse;
  multiply(position);
}

void Formula::raise(Word exponent, size_t position) {
  const Word most = degree() == 0 ? ~Word{0} - 1 : most_degree_;
  if (exponent > most) {
    throw Fault{position, "the exponent is past the limit of " + std::to_string(most)};
  }
  const size_t total = checked_degree(degree() * exponent, position);
  const Node base = nodes_.back();
  if (base.action == Action::term || exponent == 0) {
    nodes_.resize(nodes_.size() - base.size);
    const bool is_one = exponent == 0 || base.argument == 1;
    push_term(is_one ? 1 : power(base.argument, exponent, modulus_), total);
  } else if (exponent > 1) {
    nodes_.push_back({Action::raise, exponent, total, base.size + 1});
  }
}

std::vector<Word> Formula::expand(size_t position) const {
  Estimate estimate;
  Evaluator<Estimate>(nodes_, estimate).value_of(nodes_.size() - 1);
  if (const size_t most = work_per_degree * most_degree_; estimate.work > most) {
    throw Fault{position, "the products have up to " + std::to_string(estimate.work) +
                              " terms in all, which is past the limit of " + std::to_string(most)};
  }
  Expansion expansion{modulus_};
  return Evaluator<Expansion>(nodes_, expansion).value_of(nodes_.size() - 1).coefficients(modulus_);
}

}  // namespace kronpoly::core::text
