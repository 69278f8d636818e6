// A ring of coefficients that each take a fixed number of words: all that the algorithms of this
// folder know about it.
//
// A polynomial is its coefficients one after another, constant term first. Lengths and places count
// coefficients, while the sizes of spans count words. Zero is all zeros, and one is a 1 followed by
// zeros. Unless a contract says otherwise, an output overlaps no input.
#pragma once

#include <initializer_list>
#include <memory>
#include <vector>

#include "linear/storage.h"

namespace kronpoly::core::ring {

/// An owned polynomial, with no leading zero coefficient.
using Packed = std::vector<Word>;

/// What a caller will ask of a `Products`.
struct Demand {
  size_t length;   ///< no slice ends later
  size_t shorter;  ///< in each product, one operand is no longer than this

  /// What a product past `length` may do: wrap round modulo X^period + 1, or spoil as many of its
  /// lowest coefficients as it is too long by.
  enum class Excess { wraps, spoils } excess;
};

/// Products in steps, so that the work on an operand is shared among them.
class Products {
 public:
  static constexpr size_t no_wrap = arrays::max_length * 4;

  struct Pair {
    View left;
    View right;
  };

  virtual ~Products() = default;

  /// At least the length demanded, or `no_wrap`.
  [[nodiscard]] virtual size_t period() const { return no_wrap; }

  /// The image of f, which may borrow f. f is no longer than the period, and if it is empty so is
  /// its image.
  virtual View prepare(View f, Storage& storage) const = 0;

  /// h = the coefficients from X^first on of the sum of one or two products of images.
  virtual void sum(Span h, size_t first, std::initializer_list<Pair> pairs) const = 0;
};

/// A polynomial times X^shift.
struct Term {
  View polynomial;
  size_t shift;
};
using Terms = BasicSpan<const Term>;

/// The `count` products of two rows of elements. A step is in words, and may be negative.
struct Run {
  const Word* left;
  std::ptrdiff_t left_step;
  const Word* right;
  std::ptrdiff_t right_step;
  size_t count;

  [[nodiscard]] const Word* left_at(size_t i) const {
    return left + static_cast<std::ptrdiff_t>(i) * left_step;
  }
  [[nodiscard]] const Word* right_at(size_t i) const {
    return right + static_cast<std::ptrdiff_t>(i) * right_step;
  }
};
using Runs = BasicSpan<const Run>;

/// A ring may fill its tables as it is used, so it serves one thread at a time.
class Ring {
 public:
  explicit Ring(size_t width) : width_(width) {}
  Ring(const Ring&) = delete;
  Ring& operator=(const Ring&) = delete;
  virtual ~Ring() = default;

  /// The words in a coefficient.
  [[nodiscard]] size_t width() const { return width_; }

  /// The step of a `Run` from one coefficient to the next.
  [[nodiscard]] std::ptrdiff_t step() const { return static_cast<std::ptrdiff_t>(width_); }

  [[nodiscard]] size_t length(View f) const { return f.size() / width_; }
  [[nodiscard]] View leading(View f) const { return f.from(f.size() - width_); }
  [[nodiscard]] View trimmed(View f) const {
    return f.first(round_up(normalised(f).size(), width_));
  }

  /// Throws std::invalid_argument, naming `operation`, unless f consists of the ring's elements.
  virtual void check(const char* operation, View f) const = 0;

  /// Inputs have at least the output's length, and may be the output.
  virtual void add(Span out, View a, View b) const = 0;
  virtual void sub(Span out, View a, View b) const = 0;
  virtual void negate(Span out, View a) const = 0;

  /// Throws std::domain_error for a non-unit. An extension inverts by Euclid's algorithm, so under
  /// a composite p it also throws if that meets a non-unit.
  virtual void invert(Span out, View element) const = 0;
  [[nodiscard]] virtual bool inverts_every_unit() const { return true; }

  /// The element `out` = the sum of all the products, which may be none. It may be an operand. By
  /// default each is a call of `mul`, so a ring that has a faster way should give it.
  virtual void dot(Word* out, Runs runs) const;

  /// Products by an operand of up to so many coefficients are fastest by `dot`.
  [[nodiscard]] virtual size_t dot_length() const { return 0; }

  void sum_run(Word* out, const Run& run) const { dot(out, {&run, 1}); }
  void mul_elements(Word* out, const Word* a, const Word* b) const {
    sum_run(out, {a, 0, b, 0, 1});
  }

  /// h = f * g modulo X^length(h). Identical operands are squared.
  virtual void mul(Span h, View f, View g) const = 0;

  /// It borrows the ring. By default its images are the operands, and it calls `mul`, or `dot` up
  /// to `dot_length`.
  [[nodiscard]] virtual std::unique_ptr<Products> products(const Demand& demand) const;

  /// Row i of `out` = the sum over j of factors[i][j] * terms[j], cut to the row's length. The rows
  /// of both matrices follow one another. There is at least one row and one term.
  virtual void combine(Span out, View factors, Terms terms) const = 0;

  /// values[i] = f(points[i]), if the ring has a way of its own that beats a product tree.
  virtual bool try_evaluate(Span /*values*/, View /*f*/, View /*points*/) const { return false; }

 protected:
  /// `mul` by `products`, for a ring that has its own.
  void mul_by_products(Span h, View f, View g) const;

  /// `mul` by `combine`, for a short f.
  void mul_by_combining(Span h, View f, View g) const;

  /// `mul` and `combine` by `dot`, for short operands.
  void mul_by_dots(Span h, View f, View g) const;
  void combine_by_dots(Span out, View factors, Terms terms) const;

  /// `combine` by `mul`.
  void combine_by_products(Span out, View factors, Terms terms) const;

 private:
  size_t width_;
};

/// Z/pZ[t] modulo `defining`, a polynomial of positive degree over Z/pZ; or Z/pZ itself if that is
/// empty. p has no leading zero limb, and a residue has as many limbs. Throws
/// std::invalid_argument for other arguments, and std::domain_error unless the leading coefficient
/// is a unit.
std::unique_ptr<Ring> make_ring(View p, View defining);

}  // namespace kronpoly::core::ring
