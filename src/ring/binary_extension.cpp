#include "ring/binary_extension.h"

#include <stdexcept>

#include "arith/errors.h"
#include "binary/gcd.h"

namespace kronpoly::core::ring {
namespace {

/// Packing is too cheap to share, but two products share their recovery and reduction.
class BinaryProducts final : public Products {
 public:
  explicit BinaryProducts(const binary::Extension& bits) : bits_(bits) {}

  View prepare(View f, Storage& /*storage*/) const override { return f; }

  void sum(Span h, size_t first, std::initializer_list<Pair> pairs) const override {
    const Pair one = *pairs.begin();
    const Pair other = pairs.size() == 1 ? Pair{} : pairs.begin()[1];
    bits_.sum_products(h, first, {{one.left, one.right}, {other.left, other.right}});
  }

 private:
  const binary::Extension& bits_;
};

}  // namespace

void BinaryExtension::check(const char* operation, View f) const {
  if (bits_.is_reduced(f)) return;
  fail<std::invalid_argument>(operation, "a coefficient has a degree of at least " +
                                             std::to_string(bits_.degree()) +
                                             ", which is that of the defining polynomial");
}

void BinaryExtension::add(Span out, View a, View b) const {
  if (out.data() == b.data()) std::swap(a, b);
  negate(out, a);
  binary::add(out, b);
}

void BinaryExtension::negate(Span out, View a) const {
  if (out.data() != a.data()) std::copy_n(a.data(), out.size(), out.data());
}

void BinaryExtension::invert(Span out, View element) const {
  if (binary::invert(out, element, bits_.divisor().polynomial())) return;
  fail<std::domain_error>("division", "a leading coefficient is not a unit of the extension");
}

void BinaryExtension::dot(Word* out, Runs runs) const {
  if (runs.size() == 1 && runs[0].count == 1) {
    return bits_.divisor().mul(out, {runs[0].left, width()}, {runs[0].right, width()});
  }
  Workspace workspace;
  const Span sum = workspace.take(2 * width());
  fill_zero(sum);
  for (const Run& run : runs) {
    bits_.add_products(sum.data(), run.left, run.left_step, run.right, run.right_step, run.count);
  }
  bits_.divisor().reduce_product(out, sum.data());
}

std::unique_ptr<Products> BinaryExtension::products(const Demand& /*demand*/) const {
  return std::make_unique<BinaryProducts>(bits_);
}

void BinaryExtension::combine(Span out, View factors, Terms terms) const {
  constexpr size_t few = 8;
  ShiftedElements on_stack[few];
  std::vector<ShiftedElements> on_heap(terms.size() > few ? terms.size() : 0);
  const BasicSpan<ShiftedElements> shifted(on_heap.empty() ? on_stack : on_heap.data(),
                                           terms.size());
  for (size_t i = 0; i < terms.size(); ++i) shifted[i] = {terms[i].polynomial, terms[i].shift};
  const size_t row_factors = terms.size() * width();
  const size_t rows = factors.size() == row_factors ? 1 : factors.size() / row_factors;
  const size_t row_size = rows == 1 ? out.size() : out.size() / rows;
  for (size_t i = 0; i < rows; ++i) {
    bits_.combine(out.slice(i * row_size, row_size), &factors[i * row_factors], shifted);
  }
}

bool BinaryExtension::try_evaluate(Span values, View f, View points) const {
  if (length(f.size() < points.size() ? f : points) > most_directly_evaluated(bits_.degree())) {
    return false;
  }
  bits_.evaluate(values, points.data(), f);
  return true;
}

}  // namespace kronpoly::core::ring
