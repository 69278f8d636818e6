// arrays::PreparedOperand: the transform of g, or its values at the points of a substitution.
#include <kronpoly/arrays.h>

#include <optional>

#include "arith/errors.h"
#include "arith/vector.h"
#include "kronecker/word.h"
#include "mul/choice.h"
#include "mul/product.h"
#include "mul/transformed.h"

namespace kronpoly::arrays {

using core::Buffer;
using core::Scratch;
using core::Span;
using core::Substitution;
using core::TransformedOperand;
using core::View;
using std::size_t;

struct PreparedOperand::State {
  State(View operand, size_t f_length, const Modulus& operand_modulus)
      : modulus(operand_modulus), g(operand.size()), terms(std::min(f_length, operand.size())) {
    core::copy_padded(g, operand);
    if (terms == 0) return;
    const Method chosen = core::choose(method(), &core::WordThresholds::reused, terms, modulus);
    if (chosen == Method::ntt) {
      core::Convolution convolution = TransformedOperand::convolution_for(
          g.size(), core::product_length(f_length, g.size()), modulus);
      work = Buffer(convolution.spectrum_size());
      transformed.emplace(std::move(convolution), work, g);
    } else if (chosen != Method::basecase) {
      substitution.emplace(chosen, terms, modulus);
      // On lanes, the short operand is evaluated once for all the pieces of the long one.
      if (substitution->on_lanes() && g.size() > 2 * terms) {
        substitution.reset();
        return;
      }
      work = Buffer(substitution->storage_size(g.size()));
      values = substitution->evaluate(work.data(), g);
    }
  }

  /// What was prepared is used unless `f` is much shorter than was said, or too long for the slots.
  void mul(Span h, View f) const {
    const size_t shorter = std::min(f.size(), g.size());
    if (transformed && 2 * shorter > terms) return transformed->mul_slice(h, f, 0);
    if (!substitution || shorter > terms || 2 * shorter <= terms)
      return core::mul(h, f, g, modulus);
    core::mul_by_values(*substitution, h, f, values, 0, modulus);
  }

  Modulus modulus;
  Buffer g;
  size_t terms;
  Buffer work;
  std::optional<TransformedOperand> transformed;
  std::optional<Substitution> substitution;
  Substitution::Values values{};
};

PreparedOperand::PreparedOperand(const Word* g, size_t g_length, size_t f_length,
                                 const Modulus& modulus) {
  core::check_length("PreparedOperand", std::max(g_length, f_length));
  core::check_residues("PreparedOperand", {g, g_length}, modulus);
  state_ = std::make_shared<const State>(View(g, g_length), f_length, modulus);
}

void PreparedOperand::mul(Word* h, const Word* f, size_t f_length) const {
  const View operand(f, f_length);
  core::check_length("PreparedOperand::mul", f_length);
  core::check_residues("PreparedOperand::mul", operand, state_->modulus);
  const Span product(h, core::product_length(f_length, state_->g.size()));
  if (!core::overlap(product, operand)) return state_->mul(product, operand);
  Scratch scratch;
  const Span result = scratch.take(product.size());
  state_->mul(result, operand);
  core::copy_padded(product, result);
}

}  // namespace kronpoly::arrays
