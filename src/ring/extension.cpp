#include "ring/extension.h"

#include "ntt/plan.h"
#include "tuning/ring_cutoffs.h"

namespace kronpoly::core::ring {
namespace {

class Substitution final : public Products {
 public:
  Substitution(const Extension& ring, std::unique_ptr<Products> base, size_t stride)
      : ring_(ring), base_(std::move(base)), stride_(stride) {}

  [[nodiscard]] size_t period() const override {
    return base_->period() == no_wrap ? no_wrap : base_->period() / stride_;
  }

  View prepare(View f, Storage& storage) const override {
    if (f.empty()) return f;
    const size_t width = ring_.width();
    const size_t step = stride_ * ring_.base().width();
    const size_t length = ring_.length(f);
    const Span spread = storage.take((length - 1) * step + width);
    fill_zero(spread);
    for (size_t i = 0; i < length; ++i) std::copy_n(&f[i * width], width, &spread[i * step]);
    return base_->prepare(spread, storage);
  }

  void sum(Span h, size_t first, std::initializer_list<Pair> pairs) const override {
    const size_t count = ring_.length(h);
    const size_t step = stride_ * ring_.base().width();
    Scratch scratch;
    const Span rows = scratch.take(count * step);
    base_->sum(rows, first * stride_, pairs);
    ring_.reduce(h, {rows.data(), count, 2 * ring_.width() - ring_.base().width(), step});
  }

 private:
  const Extension& ring_;
  std::unique_ptr<Products> base_;
  size_t stride_;
};

struct Layout {
  size_t length;
  size_t stride;
};

/// The shortest transform that is a whole number of rows, at least `rows` of at least `width`. It
/// wraps in X as it does in t. The search ends at the latest with two powers of two.
Layout wrapping_layout(size_t rows, size_t width) {
  for (size_t length = transform_length(rows * width);; length = transform_length(length + 1)) {
    for (size_t stride = width; stride * rows <= length; ++stride) {
      if (length % stride == 0) return {length, stride};
    }
  }
}

}  // namespace

Extension::Extension(std::unique_ptr<Ring> base, View p, View defining)
    : Ring(defining.size() - base->width()),
      base_(std::move(base)),
      degree_(base_->length(defining) - 1),
      defining_(defining.begin(), defining.end()),
      overflow_(width()) {
  std::vector<Word> factor(base_->width());
  base_->invert(factor, base_->leading(defining));
  base_->negate(factor, factor);
  base_->mul(overflow_, factor, defining);
  if (degree_ <= cutoff::ring_dot_degree) elements_.emplace(p, degree_, high_powers());
}

void Extension::dot(Word* out, Runs runs) const {
  if (!elements_) return Ring::dot(out, runs);
  elements_->dot(out, runs);
}

Packed Extension::high_powers() const {
  const size_t step = base_->width();
  Packed powers((degree_ - 1) * width());
  copy_padded(powers, overflow_);
  for (size_t k = 1; k + 1 < degree_; ++k) {
    const View before = View(powers).slice((k - 1) * width(), width());
    const Span power = Span(powers).slice(k * width(), width());
    base_->mul(power, base_->leading(before), overflow_);
    base_->add(power.from(step), power.from(step), before);
  }
  return powers;
}

std::unique_ptr<Products> Extension::substitute(const Demand& demand, bool only_transforms) const {
  const size_t width = 2 * degree_ - 1;
  const bool wraps = demand.excess == Demand::Excess::wraps;
  Layout layout{demand.length * width, width};
  if (wraps) layout = wrapping_layout(demand.length, width);
  auto products = base_->products({layout.length, demand.shorter * layout.stride, demand.excess});
  if (products->period() == Products::no_wrap) {
    if (only_transforms) return nullptr;
    layout.stride = width;
  } else if (wraps && products->period() % layout.stride != 0) {
    return nullptr;
  }
  return std::make_unique<Substitution>(*this, std::move(products), layout.stride);
}

}  // namespace kronpoly::core::ring
