// Extensions of Z/pZ for a word p. Whole products go by the multipoint substitution.
#include <kronpoly/kronecker.h>

#include <array>
#include <stdexcept>

#include "arith/errors.h"
#include "extension/product.h"
#include "kronecker/rows.h"
#include "poly/gcd.h"
#include "ring/extension.h"
#include "tuning/ring_cutoffs.h"

namespace kronpoly::core::ring {
namespace {

class WordExtension final : public Extension {
 public:
  WordExtension(std::unique_ptr<Ring> base, const Modulus& p, View defining)
      : Extension(std::move(base), std::array{p.value()}, defining),
        p_(p),
        whole_(recent_extension(defining, p.value())) {
    if (degree() > cutoff::ring_matrix_degree) return;
    for (const Word residue : overflow()) overflow_.push_back(make_multiplier(residue, p));
  }

  void invert(Span out, View element) const override {
    Scratch scratch;
    const Span common = scratch.take(degree() + 1);
    const Span inverse = scratch.take(degree() + 1);
    const BezoutLengths lengths = xgcd(common, inverse, {}, normalised(element), defining(), p_);
    if (lengths.d != 1) {
      fail<std::domain_error>("division", "a leading coefficient is not a unit of the extension");
    }
    copy_padded(out, inverse.first(lengths.s));
  }

  [[nodiscard]] bool inverts_every_unit() const override {
    if (!prime_) prime_ = is_prime(p_.value());
    return *prime_;
  }

  [[nodiscard]] size_t dot_length() const override {
    return degree() > cutoff::ring_dot_degree ? 0
                                              : ceil_div(cutoff::extension_dot_residues, degree());
  }

  void mul(Span h, View f, View g) const override {
    if (f.size() > g.size()) std::swap(f, g);
    if (length(f) * length(g.first(h.size())) <= dot_length() * dot_length())
      return mul_by_dots(h, f, g);
    if (has_matrices() && length(f) <= cutoff::extension_combined_length &&
        length(g.first(h.size())) >= cutoff::extension_combined_ratio * length(f)) {
      return mul_by_combining(h, f, g);
    }
    kronecker::mul_low_extension(h.data(), length(h), f.data(), length(f), g.data(), length(g),
                                 whole_);
  }

  [[nodiscard]] std::unique_ptr<Products> products(const Demand& demand) const override {
    std::unique_ptr<Products> shared;
    if (demand.shorter >= std::max(cutoff::extension_transform_length, dot_length() + 1)) {
      shared = substitute(demand, true);
    }
    return shared ? std::move(shared) : Ring::products(demand);
  }

  void reduce(Span out, MatrixSpan rows) const override {
    reduce_rows(rows, whole_);
    row_kernels().copy({out.data(), degree()}, {rows.data, rows.stride}, rows.rows, degree());
  }

  /// Each factor becomes the matrix of the product by it, and the vectors run along X.
  void combine(Span out, View factors, Terms terms) const override {
    if (!has_matrices()) return combine_by_products(out, factors, terms);
    const size_t d = degree();
    const size_t rows = length(factors) / terms.size();
    const size_t columns = length(out) / rows;
    const size_t group = std::min(rows, ceil_div(cutoff::ring_matrix_rows, d));
    const size_t batch = std::min(columns, cutoff::ring_batch_length);
    Scratch scratch;
    Storage storage(&scratch);
    const MatrixSpan matrices = storage.take_matrix(group * d, terms.size() * d);
    const MatrixSpan planes = storage.take_matrix(terms.size() * d, batch);
    const MatrixSpan sums = storage.take_matrix(group * d, batch);
    for (size_t row = 0; row < rows; row += group) {
      const size_t height = std::min(group, rows - row);
      for (size_t i = 0; i < height; ++i) {
        for (size_t j = 0; j < terms.size(); ++j) {
          write_matrix(matrices.row_range(i * d, d).column_range(j * d, d),
                       &factors[((row + i) * terms.size() + j) * d]);
        }
      }
      for (size_t first = 0; first < columns; first += batch) {
        const size_t count = std::min(batch, columns - first);
        const MatrixSpan part = planes.column_range(0, count);
        for (size_t j = 0; j < terms.size(); ++j) {
          write_planes(part.row_range(j * d, d), terms[j], first);
        }
        const MatrixSpan result = sums.row_range(0, height * d).column_range(0, count);
        mul_matrices(result, matrices.row_range(0, height * d), part, p_);
        for (size_t i = 0; i < height; ++i) {
          copy_transposed({&out[((row + i) * columns + first) * d], count, d, d},
                          result.row_range(i * d, d));
        }
      }
    }
  }

 private:
  [[nodiscard]] bool has_matrices() const { return !overflow_.empty(); }

  /// Column i of the matrix is element * t^i.
  void write_matrix(MatrixSpan matrix, const Word* element) const {
    const Modulus p = p_;
    const size_t d = degree();
    const bool narrow = p.value() <= Word{1} << 63;
    for (size_t j = 0; j < d; ++j) matrix.data[j * matrix.stride] = element[j];
    for (size_t i = 1; i < d; ++i) {
      Word* place = matrix.data + i;
      const Word top = place[(d - 1) * matrix.stride - 1];
      Word below = 0;
      for (const Multiplier& weight : overflow_) {
        *place = p.add(below, narrow ? mul_by(top, weight, p.value()) : p.mul(top, weight.value));
        below = place[-1];
        place += matrix.stride;
      }
    }
  }

  /// Column i of the planes is coefficient first + i of the term.
  void write_planes(MatrixSpan planes, const Term& term, size_t first) const {
    const size_t d = degree();
    const size_t begin = std::min(excess(term.shift, first), planes.columns);
    const View present =
        term.polynomial.slice(excess(first, term.shift) * d, (planes.columns - begin) * d);
    const size_t count = length(present);
    for (size_t j = 0; count != planes.columns && j < d; ++j) {
      fill_zero(planes.row(j).first(begin));
      fill_zero(planes.row(j).from(begin + count));
    }
    copy_transposed(planes.column_range(begin, count), {present.data(), count, d, d});
  }

  Modulus p_;
  kronecker::Extension whole_;
  std::vector<Multiplier> overflow_;
  mutable std::optional<bool> prime_;
};

}  // namespace

std::unique_ptr<Ring> word_extension(std::unique_ptr<Ring> base, const Modulus& p, View defining) {
  return std::make_unique<WordExtension>(std::move(base), p, defining);
}

}  // namespace kronpoly::core::ring
