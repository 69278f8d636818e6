// A modulus p of several limbs, with the tables that the digit kernels need for it.
#pragma once

#include <map>
#include <optional>

#include "ring/digit_kernels.h"

namespace kronpoly::core::ring {

/// It stays on the instruction set that it was made with, and fills its tables on first use.
class LargeModulus {
 public:
  explicit LargeModulus(View p);

  [[nodiscard]] View limbs() const { return p_; }
  [[nodiscard]] size_t bits() const { return bits_; }
  [[nodiscard]] InstructionSet instruction_set() const { return instruction_set_; }

  /// out = any non-negative integer modulo p.
  void reduce(Span out, View integer) const;

  /// Whether the primes hold every sum of products that an array can give. The two functions below
  /// need this.
  [[nodiscard]] bool has_kernels() const;

  /// As `Ring::combine`.
  void combine(Span out, View factors, Terms terms) const;

  /// Residue j of `out` = the integer that is residues[i][j] modulo prime i of the residue system,
  /// and below 0.27 times their product in magnitude. Destroys the residues.
  void lift(Span out, MatrixSpan residues) const;

 private:
  struct Lifting {
    std::vector<Word> entries;
    std::vector<Word> reciprocals;
  };

  /// The matrix of a `Weights`, for residues that follow one another.
  [[nodiscard]] std::vector<Word> tabulate(View weights) const;
  [[nodiscard]] Weights weights_of(View entries) const;

  /// Appends a residue's multiples by 1, B, ..., B^(count - 1).
  void append_shifts(std::vector<Word>& weights, View integer, size_t count) const;

  const Lifting& lifting(size_t primes) const;

  std::vector<Word> p_;
  size_t bits_;
  InstructionSet instruction_set_;
  const DigitKernels& kernels_;
  size_t digits_;
  mutable std::vector<Word> combining_;
  mutable std::map<size_t, Lifting> liftings_;
};

}  // namespace kronpoly::core::ring
