// Polynomials over a `Reference` by the schoolbook methods, and random ones.
#pragma once

#include "ring/reference.h"

namespace kronpoly::test {

class Schoolbook {
 public:
  using View = core::View;
  using size_t = std::size_t;

  explicit Schoolbook(const Reference& ring)
      : reference(ring), width(ring.width()), minus_one(ring.minus_one()) {}

  const Reference& reference;
  const size_t width;
  const Poly minus_one;
  const Poly one = slice(Poly{1}, 0, 1);

  [[nodiscard]] size_t length(View f) const { return f.size() / width; }
  [[nodiscard]] View at(View f, size_t i) const { return f.slice(i * width, width); }

  /// `count` coefficients of f from X^first on, padded with zeros.
  [[nodiscard]] Poly slice(View f, size_t first, size_t count) const {
    Poly part(count * width);
    core::copy_padded(part, f.from(first * width));
    return part;
  }

  [[nodiscard]] Poly trimmed(View f) const {
    return slice(f, 0, core::ceil_div(core::normalised(f).size(), width));
  }

  [[nodiscard]] Poly shifted(Poly f, size_t places) const {
    f.insert(f.begin(), places * width, 0);
    return f;
  }

  /// f * g + addend
  [[nodiscard]] Poly mul(View f, View g, View addend = {}) const {
    Poly h;
    Reference::Factors factors;
    const size_t count = std::max(core::product_length(length(f), length(g)), length(addend));
    for (size_t k = 0; k < count; ++k) {
      factors.clear();
      for (size_t i = core::excess(k + 1, length(g)); i <= k && i < length(f); ++i) {
        factors.emplace_back(at(f, i), at(g, k - i));
      }
      if (k < length(addend)) factors.emplace_back(one, at(addend, k));
      append(h, reference.sum_of_products(factors));
    }
    return h;
  }

  [[nodiscard]] Poly add(View a, View b) const { return mul(one, b, a); }
  [[nodiscard]] Poly sub(View a, View b) const { return mul(minus_one, b, a); }

  /// a modulo a monic f, without leading zeros.
  [[nodiscard]] Poly rem(Poly a, View f) const {
    const Poly negated = mul(minus_one, f);
    for (; a.size() >= f.size(); a.resize(a.size() - width)) {
      const core::Span top = core::Span(a).from(a.size() - f.size());
      core::copy_padded(top, mul(at(a, length(a) - 1), negated, top));
    }
    return trimmed(a);
  }

  /// A length from 1 to `most`, which is short as often as it is long.
  static size_t any_length(size_t most) {
    const Word kind = random_below(4);
    return random_between(kind == 0 ? most - most / 4 : 1,
                          kind == 1 ? std::min<size_t>(most, 8) : most);
  }

  /// Uniform, all greatest, mostly zero, or extremes mixed. It may have leading zeros.
  [[nodiscard]] Poly any(size_t count) const {
    const Poly extremes[] = {Poly(width), one, minus_one, reference.greatest_element()};
    const Word kind = random_below(6);
    Poly f;
    while (length(f) < count) {
      if (kind < 3) append(f, reference.random_element());
      if (kind == 3) append(f, extremes[3]);
      if (kind == 4) append(f, extremes[random_below(count) < 4 ? random_between(1, 3) : 0]);
      if (kind == 5) append(f, extremes[random_below(4)]);
    }
    return f;
  }

  [[nodiscard]] Poly any_monic(size_t degree) const {
    Poly f = any(degree);
    append(f, one);
    return f;
  }

  /// f times a unit, which is 1 half of the time.
  [[nodiscard]] Poly any_associate(const Poly& f) const {
    return random_below(2) == 0 ? f : mul(reference.random_unit(), f);
  }

  static void append(Poly& f, const Poly& more) { f.insert(f.end(), more.begin(), more.end()); }
};

}  // namespace kronpoly::test
