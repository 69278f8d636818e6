// Z/pZ for p of several limbs. Products go through residues as far as the primes reach, and through
// Z[x] beyond.
#include <gmp.h>

#include <cstdlib>
#include <stdexcept>

#include "arith/errors.h"
#include "ring/elements.h"
#include "ring/multimodular.h"
#include "ring/residues.h"
#include "tuning/ring_cutoffs.h"
#include "zx/product.h"

namespace kronpoly::core::ring {
namespace {

class ReducingExchange final : public IntegerExchange {
 public:
  ReducingExchange(const LargeModulus& p, Span h, View f, View g)
      : p_(p), size_(p.limbs().size()), h_(h), operands_{f, g} {}

  void read(size_t operand, Integer* coefficients, size_t length) const override {
    for (size_t i = 0; i < length; ++i) {
      const View limbs = normalised(operands_[operand].slice(i * size_, size_));
      coefficients[i] = {limbs.data(), static_cast<SignedWord>(limbs.size())};
    }
  }

  void prepare(size_t length) const override { fill_zero(h_.from(length * size_)); }

  void write(const IntegerBlock& block) const override {
    for (size_t i = 0; i < block.count; ++i) {
      Scratch scratch;
      const Span limbs = scratch.take(static_cast<size_t>(block.signed_size(i)));
      block.copy_limbs(i, limbs.data(), limbs.size());
      p_.reduce(h_.slice((block.first + i) * size_, size_), limbs);
    }
  }

 private:
  const LargeModulus& p_;
  size_t size_;
  Span h_;
  View operands_[2];
};

class LargeResidues final : public Ring {
 public:
  explicit LargeResidues(View p)
      : Ring(p.size()), p_(p), elements_(p), size_(static_cast<mp_size_t>(p.size())) {}

  void check(const char* operation, View f) const override {
    for (size_t at = 0; at < f.size(); at += width()) {
      if (mpn_cmp(&f[at], p(), size_) < 0) continue;
      fail<std::invalid_argument>(operation, "a coefficient is not below the modulus");
    }
  }

  void add(Span out, View a, View b) const override { elements_.add(out, a, b); }
  void sub(Span out, View a, View b) const override { elements_.sub(out, a, b); }
  void negate(Span out, View a) const override { elements_.negate(out, a); }
  void dot(Word* out, Runs runs) const override { elements_.dot(out, runs); }
  [[nodiscard]] size_t dot_length() const override {
    return std::min(dots().length, cutoff::large_dot_limbs / width());
  }

  void invert(Span out, View element) const override {
    Scratch scratch;
    const Span sum = scratch.take(width() + 1);
    const Span modulus = scratch.take_copy(p_.limbs());
    const Span gcd = scratch.take(width());
    const Span cofactor = scratch.take(width() + 1);
    sum.back() = mpn_add_n(sum.data(), element.data(), p(), size_);
    mp_size_t signed_size = 0;
    const mp_size_t gcd_size =
        mpn_gcdext(gcd.data(), cofactor.data(), &signed_size, sum.data(),
                   size_ + static_cast<mp_size_t>(sum.back()), modulus.data(), size_);
    if (gcd_size != 1 || gcd[0] != 1) {
      fail<std::domain_error>("division", "a leading coefficient is not a unit");
    }
    copy_padded(out, cofactor.first(static_cast<size_t>(std::abs(signed_size))));
    if (signed_size < 0) negate(out.first(width()), out);
  }

  void mul(Span h, View f, View g) const override {
    if (f.size() > g.size()) std::swap(f, g);
    if (length(f.first(h.size())) <= dot_length() && length(h) <= dots().columns)
      return mul_by_dots(h, f, g);
    if (!p_.has_kernels()) {
      return mul_integers("mul", ReducingExchange(p_, h, f, g), length(f), length(g),
                          identical(f, g), length(h), Variant::automatic);
    }
    f = f.first(h.size());
    if (length(f) <= cutoff::large_combined_length) return mul_by_combining(h, f, g);
    mul_by_products(h, f, g);
  }

  [[nodiscard]] std::unique_ptr<Products> products(const Demand& demand) const override {
    if (!p_.has_kernels() ||
        demand.shorter <= std::max(dot_length(), cutoff::large_combined_length)) {
      return Ring::products(demand);
    }
    return multimodular_products(p_, demand);
  }

  void combine(Span out, View factors, Terms terms) const override {
    const size_t rows = length(factors) / terms.size();
    const size_t columns = length(out) / rows;
    if (!p_.has_kernels()) return combine_by_dots(out, factors, terms);
    if (std::min({rows, columns, terms.size()}) >= cutoff::large_matrix_side) {
      return combine_by_primes(p_, out, factors, terms);
    }
    if (columns <= dots().columns) return combine_by_dots(out, factors, terms);
    p_.combine(out, factors, terms);
  }

 private:
  [[nodiscard]] const Word* p() const { return p_.limbs().data(); }
  [[nodiscard]] const cutoff::Dots& dots() const {
    return cutoff::large_dots[tier(p_.instruction_set())];
  }

  LargeModulus p_;
  Elements elements_;
  mp_size_t size_;
};

}  // namespace

std::unique_ptr<Ring> large_residues(View p) { return std::make_unique<LargeResidues>(p); }

}  // namespace kronpoly::core::ring
