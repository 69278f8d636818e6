// GF(2)[t] modulo a polynomial, one bit at a time.
#include "binary/bit_by_bit.h"
#include "ring/binary_extension.h"
#include "ring/reference.h"

namespace kronpoly::test {
namespace {

using namespace bit_by_bit;

class BinaryResidues final : public Reference {
 public:
  BinaryResidues(Poly defining, bool field)
      : defining_(std::move(defining)), degree_(length(defining_) - 1), field_(field) {}

  [[nodiscard]] std::unique_ptr<core::ring::Ring> make_ring() const override {
    return std::make_unique<core::ring::BinaryExtension>(defining_);
  }

  [[nodiscard]] size_t width() const override { return (degree_ + 63) / 64; }
  [[nodiscard]] bool is_field() const override { return field_; }
  [[nodiscard]] size_t affordable_length() const override {
    return std::max<size_t>(2400 / (degree_ + 16), 6);
  }

  [[nodiscard]] Poly minus_one() const override { return padded({1}); }
  [[nodiscard]] Poly greatest_element() const override { return below_degree(~Word{0}); }
  [[nodiscard]] Poly random_element() const override { return below_degree(0); }

  [[nodiscard]] Poly random_unit() const override {
    for (;;) {
      Poly element = random_element();
      Poly u = defining_;
      for (Poly v = trimmed(element); !v.empty();) u = std::exchange(v, divide(u, v).remainder);
      if (length(u) == 1) return element;
    }
  }

  [[nodiscard]] Poly non_unit() const override {
    return padded(degree_ > 1 && !bit(defining_, 0) ? Poly{2} : Poly{});
  }

  [[nodiscard]] Poly non_element() const override {
    return degree_ % 64 == 0 ? Poly{} : monomial(random_between(degree_, 64 * width() - 1));
  }

  [[nodiscard]] Poly sum_of_products(const Factors& factors) const override {
    Poly sum;
    for (const auto& [a, b] : factors) {
      add_to(sum, product({a.begin(), a.end()}, {b.begin(), b.end()}));
    }
    return padded(divide(sum, defining_).remainder);
  }

 private:
  [[nodiscard]] Poly padded(Poly element) const {
    element.resize(width());
    return element;
  }

  [[nodiscard]] Poly below_degree(Word forced_ones) const {
    Poly element(width());
    for (Word& word : element) word = random_word() | forced_ones;
    element.back() &= ~Word{0} >> (64 * width() - degree_);
    return element;
  }

  Poly defining_;
  size_t degree_;
  bool field_;
};

/// A standard irreducible polynomial, at t + 1 half of the time, which makes it denser.
Poly any_irreducible() {
  const std::vector<std::vector<size_t>> known = {
      {1, 0},           {2, 1, 0},   {8, 4, 3, 1, 0},   {13, 4, 3, 1, 0},  {32, 7, 3, 2, 0},
      {64, 4, 3, 1, 0}, {65, 18, 0}, {128, 7, 2, 1, 0}, {163, 7, 6, 3, 0}, {283, 12, 7, 5, 0}};
  Poly sparse;
  for (const size_t exponent : known[random_below(known.size())]) add_to(sparse, {1}, exponent);
  const Poly point{2 + random_below(2)};
  Poly value;
  for (size_t i = length(sparse); i-- > 0;) {
    value = product(point, value);
    if (bit(sparse, i)) add_to(value, {1});
  }
  return value;
}

}  // namespace

std::unique_ptr<Reference> any_binary_extension(bool field) {
  const size_t degree = random_between(1, random_below(3) == 0 ? 330 : 66);
  return std::make_unique<BinaryResidues>(field ? any_irreducible() : random_bits(degree + 1),
                                          field);
}

}  // namespace kronpoly::test
