// Extensions of Z/pZ for p of several limbs. Work on elements is done by planes: plane j of a
// polynomial has the coefficient of t^j in each element, and the base combines whole planes.
#include <optional>
#include <stdexcept>

#include "arith/errors.h"
#include "integer/prime.h"
#include "ring/extension.h"
#include "ring/gcd.h"
#include "simd/dispatch.h"
#include "tuning/ring_cutoffs.h"

namespace kronpoly::core::ring {
namespace {

class LargeExtension final : public Extension {
 public:
  LargeExtension(std::unique_ptr<Ring> residues, View p, View defining)
      : Extension(std::move(residues), p, defining),
        p_(p.begin(), p.end()),
        reduction_(product_planes() * width()) {
    const size_t size = p.size();
    const Packed powers = high_powers();
    for (size_t j = 0; j < degree(); ++j) {
      const Span row = Span(reduction_).from(j * product_planes() * size);
      row[j * size] = 1;
      for (size_t k = 0; k + 1 < degree(); ++k) {
        std::copy_n(&powers[k * width() + j * size], size, &row[(degree() + k) * size]);
      }
    }
  }

  void invert(Span out, View element) const override {
    const Bezout found = xgcd(base(), element, defining(), false);
    if (base().length(found.d) != 1) {
      fail<std::domain_error>("division", "a leading coefficient is not a unit of the extension");
    }
    copy_padded(out, found.s);
  }

  /// A composite p that passed the test could only turn one of NTL's errors into a right result.
  [[nodiscard]] bool inverts_every_unit() const override {
    if (!prime_) prime_ = is_probable_prime(p_);
    return *prime_;
  }

  [[nodiscard]] size_t dot_length() const override {
    return ceil_div(2 * base().dot_length(), degree());
  }

  void mul(Span h, View f, View g) const override {
    if (f.size() > g.size()) std::swap(f, g);
    f = f.first(h.size());
    if (length(f) <= dot_length() && length(h) <= dot_columns_) return mul_by_dots(h, f, g);
    if (is_short(length(f))) return mul_by_combining(h, f, g);
    mul_by_products(h, f, g);
  }

  [[nodiscard]] std::unique_ptr<Products> products(const Demand& demand) const override {
    std::unique_ptr<Products> shared;
    if (demand.shorter > dot_length() && !is_short(demand.shorter))
      shared = substitute(demand, false);
    return shared ? std::move(shared) : Ring::products(demand);
  }

  void reduce(Span out, MatrixSpan rows) const override {
    for (size_t first = 0; first < rows.rows; first += cutoff::ring_batch_length) {
      const MatrixSpan part =
          rows.row_range(first, std::min(cutoff::ring_batch_length, rows.rows - first));
      Scratch scratch;
      reduce_planes(out.slice(first * width(), part.rows * width()), to_planes(part, scratch));
    }
  }

  void combine(Span out, View factors, Terms terms) const override {
    const size_t size = p_.size();
    const size_t rows = length(factors) / terms.size();
    const size_t columns = length(out) / rows;
    if (columns <= dot_columns_) return combine_by_dots(out, factors, terms);
    Scratch scratch;
    std::vector<Term> planes;
    for (const Term& term : terms) {
      const size_t count = std::min(length(term.polynomial), columns);
      const View all = to_planes({term.polynomial.data(), count, width(), width()}, scratch);
      for (size_t j = 0; j < degree(); ++j) {
        planes.push_back({all.slice(j * count * size, count * size), term.shift});
      }
    }
    // Plane j + k of the sum takes plane j of a term times coefficient k of its factor.
    const Span matrix = scratch.take_zeros(product_planes() * planes.size() * size);
    const Span sums = scratch.take(product_planes() * columns * size);
    for (size_t row = 0; row < rows; ++row) {
      for (size_t plane = 0; plane < planes.size(); ++plane) {
        const Word* factor = &factors[(row * terms.size() + plane / degree()) * width()];
        for (size_t k = 0; k < degree(); ++k) {
          std::copy_n(factor + k * size, size,
                      &matrix[((plane % degree() + k) * planes.size() + plane) * size]);
        }
      }
      base().combine(sums, matrix, planes);
      reduce_planes(out.slice(row * columns * width(), columns * width()), sums);
    }
  }

 private:
  [[nodiscard]] size_t product_planes() const { return 2 * degree() - 1; }

  [[nodiscard]] bool is_short(size_t length) const {
    return length * degree() <= cutoff::large_extension_combined_residues;
  }

  /// The matrix of residues, transposed.
  View to_planes(MatrixView rows, Scratch& scratch) const {
    const Span planes = scratch.take(rows.rows * rows.columns);
    transpose(planes, rows);
    return planes;
  }

  void transpose(Span out, MatrixView rows) const {
    const size_t size = p_.size();
    for (size_t i = 0; i < rows.rows; ++i) {
      for (size_t at = 0; at < rows.columns; at += size) {
        std::copy_n(rows.data + i * rows.stride + at, size, &out[at * rows.rows + i * size]);
      }
    }
  }

  /// out = the elements of which these are the planes before reduction.
  void reduce_planes(Span out, View planes) const {
    const size_t plane_size = planes.size() / product_planes();
    std::vector<Term> terms(product_planes());
    for (size_t j = 0; j < terms.size(); ++j)
      terms[j] = {planes.slice(j * plane_size, plane_size), 0};
    Scratch scratch;
    const Span reduced = scratch.take(out.size());
    base().combine(reduced, reduction_, terms);
    transpose(out, {reduced.data(), degree(), plane_size, plane_size});
  }

  std::vector<Word> p_;
  std::vector<Word> reduction_;  // column k is t^k modulo m
  size_t dot_columns_ = cutoff::large_dots[tier(active_instruction_set.get())].columns;
  mutable std::optional<bool> prime_;
};

}  // namespace

std::unique_ptr<Ring> large_extension(std::unique_ptr<Ring> base, View p, View defining) {
  return std::make_unique<LargeExtension>(std::move(base), p, defining);
}

}  // namespace kronpoly::core::ring
