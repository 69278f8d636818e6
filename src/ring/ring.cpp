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

/// Each coefficient is one dot product, so a slice costs no more than its own terms.
class DotProducts final : public Products {
 public:
  explicit DotProducts(const Ring& ring) : ring_(ring) {}

  View prepare(View f, Storage& /*storage*/) const override { return f; }

  void sum(Span h, size_t first, std::initializer_list<Pair> pairs) const override {
    const size_t width = ring_.width();
    for (size_t at = 0; at < h.size(); at += width) {
      const size_t place = first * width + at;
      Run runs[2];
      size_t count = 0;
      for (const auto& [left, right] : pairs) {
        const size_t begin = excess(place + width, right.size());
        const size_t end = std::min(place + width, left.size());
        if (begin >= end) continue;
        runs[count++] = {&left[begin], ring_.step(), &right[place - begin], -ring_.step(),
                         (end - begin) / width};
      }
      ring_.dot(&h[at], {runs, count});
    }
  }

 private:
  const Ring& ring_;
};

}  // namespace

void Ring::dot(Word* out, Runs runs) const {
  Scratch scratch;
  const Span total = scratch.take_zeros(width_);
  const Span product = scratch.take(width_);
  for (const Run& run : runs) {
    for (size_t i = 0; i < run.count; ++i) {
      mul(product, {run.left_at(i), width_}, {run.right_at(i), width_});
      add(total, total, product);
    }
  }
  copy_padded({out, width_}, total);
}

void Ring::mul_by_dots(Span h, View f, View g) const { DotProducts(*this).sum(h, 0, {{f, g}}); }

void Ring::combine_by_dots(Span out, View factors, Terms terms) const {
  const size_t row_factors = terms.size() * width_;
  const size_t row_size = out.size() / (factors.size() / row_factors);
  Scratch scratch;
  static_assert(sizeof(Run) == 5 * sizeof(Word));
  auto* runs = new (scratch.take(5 * terms.size()).data()) Run[terms.size()];
  Word* sum = out.data();
  for (const Word* row = factors.begin(); row != factors.end(); row += row_factors) {
    for (size_t at = 0; at < row_size; at += width_, sum += width_) {
      size_t count = 0;
      for (size_t j = 0; j < terms.size(); ++j) {
        const size_t place = at - terms[j].shift * width_;  // huge if it would be negative
        if (place >= terms[j].polynomial.size()) continue;
        runs[count++] = {row + j * width_, 0, &terms[j].polynomial[place], 0, 1};
      }
      dot(sum, {runs, count});
    }
  }
}

std::unique_ptr<Products> Ring::products(const Demand& demand) const {
  if (demand.shorter <= dot_length()) return std::make_unique<DotProducts>(*this);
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
