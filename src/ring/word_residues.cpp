#include <array>

#include "arith/vector.h"
#include "mul/product.h"
#include "ntt/convolution.h"
#include "ring/elements.h"
#include "ring/residues.h"

namespace kronpoly::core::ring {
namespace {

class WordTransforms final : public Products {
 public:
  WordTransforms(const Demand& demand, const Modulus& p)
      : convolution_(demand.length, 2 * demand.shorter, p, {2}) {}

  [[nodiscard]] size_t period() const override { return convolution_.length(); }

  View prepare(View f, Storage& storage) const override {
    if (f.empty()) return f;
    const Span spectrum = storage.take(convolution_.spectrum_size());
    convolution_.forward(spectrum, f);
    return spectrum;
  }

  void sum(Span h, size_t first, std::initializer_list<Pair> pairs) const override {
    Scratch scratch;
    sum_spectra(
        h, scratch.take(convolution_.spectrum_size()), pairs,
        [&](Span total, const Pair& pair, bool accumulate) {
          if (accumulate) return convolution_.add_product(total, pair.left, pair.right);
          convolution_.multiply(total, pair.left, pair.right);
        },
        [&](Span out, Span total) { convolution_.backward(out, total, first); });
  }

 private:
  Convolution convolution_;
};

class WordResidues final : public Ring {
 public:
  explicit WordResidues(const Modulus& p) : Ring(1), p_(p), elements_(std::array{p.value()}) {}

  void check(const char* operation, View f) const override { check_residues(operation, f, p_); }
  void add(Span out, View a, View b) const override { core::add(out, a, b, p_); }
  void sub(Span out, View a, View b) const override { core::sub(out, a, b, p_); }
  void negate(Span out, View a) const override { core::negate(out, a, p_); }
  void invert(Span out, View element) const override {
    out[0] = core::invert(element[0], p_, "division");
  }
  void dot(Word* out, Runs runs) const override { elements_.dot(out, runs); }
  void mul(Span h, View f, View g) const override { core::mul(h, f, g, p_); }

  [[nodiscard]] std::unique_ptr<Products> products(const Demand& demand) const override {
    if (!shared_transforms_pay(demand.shorter, p_)) return Ring::products(demand);
    return std::make_unique<WordTransforms>(demand, p_);
  }

  void combine(Span out, View factors, Terms terms) const override {
    combine_by_products(out, factors, terms);
  }

 private:
  Modulus p_;
  Elements elements_;
};

}  // namespace

std::unique_ptr<Ring> word_residues(const Modulus& p) { return std::make_unique<WordResidues>(p); }

}  // namespace kronpoly::core::ring
