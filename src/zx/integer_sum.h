// One coefficient of a product in Z[x], summed term by term at the cost of the terms' own sizes.
#pragma once

#include <gmp.h>

#include "arith/scratch.h"
#include "integer/product.h"
#include "kronecker/integers.h"

namespace kronpoly::core {

/// The positive and the negative terms are summed apart, so that carries stay short.
class IntegerSum {
 public:
  /// For the coefficients of f * g, or any of their terms. It starts at zero.
  IntegerSum(const IntegerPolynomial& f, const IntegerPolynomial& g, Scratch& scratch) {
    const size_t most_limbs = f.limbs() + g.limbs() + 1;
    term_ = scratch.take(most_limbs).data();
    for (Part& part : parts_) part = {scratch.take(most_limbs).data(), 0};
  }

  /// Starts from coefficient i of a block instead. The sum must be zero.
  void start_from(const IntegerBlock& block, size_t i) {
    const Integer value{nullptr, block.signed_size(i)};
    Part& part = parts_[value.negative() ? 1 : 0];
    part.size = value.magnitude().size();
    block.copy_limbs(i, part.limbs, part.size);
  }

  void add_product(const Integer& a, const Integer& b, bool twice = false) {
    View x = a.magnitude();
    View y = b.magnitude();
    if (x.size() < y.size()) std::swap(x, y);
    if (y.empty()) return;
    Part& part = parts_[a.negative() != b.negative() ? 1 : 0];
    const Span term(term_, x.size() + y.size());
    if (part.size == 0 && !twice) {
      part.size = term.size();
      return mul_limbs({part.limbs, part.size}, x, y);
    }
    if (y.size() == 1 && !twice) return part.add_multiple(x, y[0]);
    mul_limbs(term, x, y);
    part.add_multiple(term, twice ? 2 : 1);
  }

  /// Hands the sum to `h`, and starts again at zero.
  void write(const IntegerSink& h, size_t index) {
    const View plus = normalised({parts_[0].limbs, std::exchange(parts_[0].size, 0)});
    const View minus = normalised({parts_[1].limbs, std::exchange(parts_[1].size, 0)});
    const bool negative =
        plus.size() == minus.size() ? is_less(plus, minus) : plus.size() < minus.size();
    const View greater = negative ? minus : plus;
    const View less = negative ? plus : minus;
    if (less.empty()) return h.write_one(index, greater, negative);
    mpn_sub(term_, greater.data(), size_of(greater), less.data(), size_of(less));
    h.write_one(index, {term_, greater.size()}, negative);
  }

 private:
  static mp_size_t size_of(View x) { return static_cast<mp_size_t>(x.size()); }

  struct Part {
    Word* limbs;
    size_t size;

    void add_multiple(View x, Word factor) {
      for (; size < x.size(); ++size) limbs[size] = 0;
      Word carry = factor == 1 ? mpn_add_n(limbs, limbs, x.data(), size_of(x))
                               : mpn_addmul_1(limbs, x.data(), size_of(x), factor);
      for (size_t i = x.size(); i < size; ++i, carry = 1) {
        if (!__builtin_add_overflow(limbs[i], carry, &limbs[i])) return;
      }
      if (carry != 0) limbs[size++] = carry;
    }
  };

  Word* term_;
  Part parts_[2];
};

}  // namespace kronpoly::core
