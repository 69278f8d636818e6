// arrays::PreparedOperand: the transform of g, or its values at the points of a substitution.
#include <kronpoly/arrays.h>

#include <optional>

#include "arith/errors.h"
#include "arith/once.h"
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

namespace {

struct OwnedTransform {
  OwnedTransform(core::Convolution convolution, View g)
      : length(convolution.length()),
        spectrum(convolution.spectrum_size()),
        operand(std::move(convolution), spectrum, g) {}

  size_t length;
  Buffer spectrum;
  TransformedOperand operand;
};

/// Checks f, and calls write(result) with room that does not overlap it.
template <class Write>
void write_apart(const char* operation, Span h, View f, const Modulus& modulus,
                 const Write& write) {
  core::check_length(operation, f.size());
  core::check_length(operation, h.size());
  core::check_residues(operation, f, modulus);
  if (!core::overlap(h, f)) return write(h);
  Scratch scratch;
  const Span result = scratch.take(h.size());
  write(result);
  core::copy_padded(h, result);
}

}  // namespace

struct PreparedOperand::State {
  State(View operand, size_t f_length, const Modulus& operand_modulus)
      : modulus(operand_modulus), g(operand.size()), terms(std::min(f_length, operand.size())) {
    core::copy_padded(g, operand);
    if (terms == 0) return;
    const Method chosen = core::choose(method(), &core::WordThresholds::reused, terms, modulus);
    if (chosen == Method::ntt) {
      core::Convolution convolution = TransformedOperand::convolution_for(
          g.size(), core::product_length(f_length, g.size()), modulus);
      transformed.emplace(std::move(convolution), g);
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

  State(const State&) = delete;
  State& operator=(const State&) = delete;
  ~State() { delete for_slices.load(); }

  /// What was prepared is used unless `f` is much shorter than was said, or too long for the slots.
  void mul(Span h, View f) const {
    const size_t shorter = std::min(f.size(), g.size());
    if (transformed && 2 * shorter > terms) return transformed->operand.mul_slice(h, f, 0);
    if (!substitution || shorter > terms || 2 * shorter <= terms)
      return core::mul(h, f, g, modulus);
    core::mul_by_values(*substitution, h, f, values, 0, modulus);
  }

  void mul_slice(Span h, View f, size_t first) const {
    const size_t count = core::excess(core::product_length(f.size(), g.size()), first);
    core::fill_zero(h.from(count));
    h = h.first(count);
    if (h.empty()) return;
    const size_t unused = core::excess(first + 1, g.size());
    f = f.first(first + h.size()).from(unused);
    first -= unused;
    if (!transformed || 2 * std::min(f.size(), h.size()) <= terms) {
      return core::mul_slice(h, f, g, first, modulus);
    }
    const size_t reach = std::max({first + h.size(), f.size() + g.size() - 1 - first, g.size()});
    if (core::transform_length(reach) >= transformed->length)
      return transformed->operand.mul_slice(h, f, first);
    const OwnedTransform& shorter = core::built_once(for_slices, [&] {
      return std::make_unique<OwnedTransform>(core::Convolution(reach, g.size(), modulus, {1}), g);
    });
    (reach <= shorter.length ? shorter : *transformed).operand.mul_slice(h, f, first);
  }

  Modulus modulus;
  Buffer g;
  size_t terms;
  Buffer work;
  std::optional<OwnedTransform> transformed;
  mutable std::atomic<const OwnedTransform*> for_slices = nullptr;  // shorter than the other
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
  write_apart("PreparedOperand::mul", {h, core::product_length(f_length, state_->g.size())},
              operand, state_->modulus, [&](Span out) { state_->mul(out, operand); });
}

void PreparedOperand::mul_middle(Word* h, size_t first, size_t count, const Word* f,
                                 size_t f_length) const {
  const View operand(f, f_length);
  write_apart("PreparedOperand::mul_middle", {h, count}, operand, state_->modulus,
              [&](Span out) { state_->mul_slice(out, operand, first); });
}

}  // namespace kronpoly::arrays
