#include "poly/cyclic.h"

#include "arith/scratch.h"
#include "arith/vector.h"
#include "poly/cyclic_products.h"
#include "tuning/cyclic.h"

namespace kronpoly::core {
namespace {

View words_of(const std::shared_ptr<const CyclicOperand>& operand) {
  return operand ? operand->words() : View();
}

/// sum += part, or sum -= part, for a part that is not longer.
void add_part(Span sum, View part, bool subtracts, const Modulus& modulus) {
  (subtracts ? sub : add)(sum.first(part.size()), sum, part, modulus);
}

}  // namespace

void CyclicSum::assign(View f, const CyclicRing& ring) {
  f = normalised(f);
  std::shared_ptr<CyclicOperand> operand;
  if (!f.empty()) {
    operand = std::make_shared<CyclicOperand>(std::min(f.size(), ring.period));
    copy_padded(operand->words(), f);
    for (size_t start = ring.period; start < f.size(); start += ring.period) {
      add_part(operand->words(), f.slice(start, ring.period), false, ring.modulus);
    }
  }
  plain_ = std::move(operand);
  for (std::vector<Product>& products : products_) products.clear();
}

void CyclicSum::assign_product(const CyclicSum& a, const CyclicSum& b, const CyclicRing& ring) {
  Product product = {{a.as_operand(ring)}};
  product.factors[1] = &b == &a ? product.factors[0] : b.as_operand(ring);
  products_[0].reserve(1);
  assign({}, ring);
  if (product.factors[0] && product.factors[1]) products_[0].push_back(std::move(product));
}

void CyclicSum::add(const CyclicSum& other, bool subtracts, const CyclicRing& ring) {
  if (&other == this) return add(CyclicSum(other), subtracts, ring);
  if (pending() + other.pending() > cyclic_tuning::most_pending(ring.period)) {
    // Multiply out the longer sum. The other is within the limit, as every sum is.
    const CyclicSum& longer = pending() >= other.pending() ? *this : other;
    CyclicSum settled;
    settled.plain_ = longer.as_operand(ring);
    if (&longer != this) return add(settled, subtracts, ring);
    settled.add(other, subtracts, ring);
    *this = std::move(settled);
    return;
  }
  for (size_t sign = 0; sign < 2; ++sign) {
    std::vector<Product>& ours = products_[subtracts ? 1 - sign : sign];
    const size_t count = ours.size() + other.products_[sign].size();
    if (count > ours.capacity()) ours.reserve(2 * count);
  }
  if (other.plain_) {
    const View addend = other.plain_->words();
    auto sum = std::make_shared<CyclicOperand>(std::max(words_of(plain_).size(), addend.size()));
    copy_padded(sum->words(), words_of(plain_));
    add_part(sum->words(), addend, subtracts, ring.modulus);
    plain_ = std::move(sum);
  }
  for (size_t sign = 0; sign < 2; ++sign) {
    std::vector<Product>& ours = products_[subtracts ? 1 - sign : sign];
    ours.insert(ours.end(), other.products_[sign].begin(), other.products_[sign].end());
  }
}

size_t CyclicSum::length(const CyclicRing& ring) const {
  size_t longest = words_of(plain_).size();
  for (const std::vector<Product>& products : products_) {
    for (const auto& [factors] : products) {
      longest =
          std::max(longest, product_length(factors[0]->words().size(), factors[1]->words().size()));
    }
  }
  return std::min(longest, ring.period);
}

void CyclicSum::write(Span out, size_t first, const CyclicRing& ring) const {
  if (out.empty()) return;
  const View plain = words_of(plain_).slice(first, out.size());
  if (products_[0].empty()) {
    copy_padded(out, plain);
  } else {
    sum_cyclic_products(out, first, products_[0], ring);
    if (!plain.empty()) add_part(out, plain, false, ring.modulus);
  }
  if (products_[1].empty()) return;
  Scratch scratch;
  const Span subtracted = scratch.take(out.size());
  sum_cyclic_products(subtracted, first, products_[1], ring);
  add_part(out, subtracted, true, ring.modulus);
}

std::shared_ptr<const CyclicOperand> CyclicSum::as_operand(const CyclicRing& ring) const {
  if (pending() == 0) return plain_;
  auto operand = std::make_shared<CyclicOperand>(length(ring));
  write(operand->words(), 0, ring);
  return operand;
}

}  // namespace kronpoly::core
