#include "ring/ring.h"

#include <stdexcept>

#include "arith/errors.h"
#include "ring/extension.h"
#include "ring/residues.h"

namespace kronpoly::core::ring {
namespace {

class DirectProducts final : public Products {
 public:
  explicit DirectProducts(const Ring& ring) : ring_(ring) {}

  View prepare(View f, Storage& /*storage*/) const override { return f; }

  void sum(Span h, size_t first, std::initializer_list<Pair> pairs) const override {
    const size_t skipped = first * ring_.width();
    Scratch scratch;
    const Span product = scratch.take(skipped + h.size());
    for (const Pair& pair : pairs) {
      const bool starts = &pair == pairs.begin();
      if (starts && first == 0) {
        ring_.mul(h, pair.left, pair.right);
        continue;
      }
      ring_.mul(product, pair.left, pair.right);
      if (starts) {
        copy_padded(h, product.from(skipped));
      } else {
        ring_.add(h, h, product.from(skipped));
      }
    }
  }

 private:
  const Ring& ring_;
};

}  // namespace

std::unique_ptr<Products> Ring::products(const Demand& /*demand*/) const {
  return std::make_unique<DirectProducts>(*this);
}

void Ring::mul_by_products(Span h, View f, View g) const {
  f = f.first(h.size());
  g = g.first(h.size());
  const size_t whole = product_length(length(f), length(g));
  fill_zero(h.from(whole * width_));
  if (whole == 0) return;
  const auto plan = products({whole, std::min(length(f), length(g)), Demand::Excess::spoils});
  Scratch scratch;
  Storage storage(&scratch);
  const View left = plan->prepare(f, storage);
  const View right = identical(f, g) ? left : plan->prepare(g, storage);
  plan->sum(h.first(whole * width_), 0, {{left, right}});
}

void Ring::mul_by_combining(Span h, View f, View g) const {
  if (f.empty()) return fill_zero(h);
  std::vector<Term> shifts(length(f));
  for (size_t i = 0; i < shifts.size(); ++i) shifts[i] = {g, i};
  combine(h, f, shifts);
}

void Ring::combine_by_products(Span out, View factors, Terms terms) const {
  const size_t rows = length(factors) / terms.size();
  const size_t row_size = out.size() / rows;
  fill_zero(out);
  Scratch scratch;
  const Span product = scratch.take(row_size);
  for (size_t i = 0; i < length(factors); ++i) {
    const Term& term = terms[i % terms.size()];
    const Span part = out.slice(i / terms.size() * row_size, row_size).from(term.shift * width_);
    mul(product.first(part.size()), trimmed(factors.slice(i * width_, width_)), term.polynomial);
    add(part, part, product);
  }
}

std::unique_ptr<Ring> make_ring(View p, View defining) {
  constexpr const char* operation = "ring of coefficients";
  if (p.empty() || p.back() == 0) fail<std::invalid_argument>(operation, "the modulus is zero");
  std::unique_ptr<Ring> base = p.size() == 1 ? word_residues(Modulus(p[0])) : large_residues(p);
  if (defining.empty()) return base;
  defining = base->trimmed(defining);
  if (base->length(defining) < 2) {
    fail<std::invalid_argument>(operation, "the defining polynomial is constant");
  }
  base->check(operation, defining);
  if (p.size() == 1) return word_extension(std::move(base), Modulus(p[0]), defining);
  return large_extension(std::move(base), p, defining);
}

}  // namespace kronpoly::core::ring
