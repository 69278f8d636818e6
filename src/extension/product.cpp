#include "extension/product.h"

#include <optional>
#include <vector>

#include "arith/errors.h"
#include "arith/per_thread.h"
#include "arith/recent.h"
#include "arith/threads.h"
#include "arith/vector.h"
#include "extension/bivariate.h"
#include "extension/packed.h"
#include "extension/reduction.h"
#include "kronecker/rows.h"
#include "linear/kernels.h"
#include "poly/packed.h"
#include "quotient/poly_modulus.h"
#include "tuning/extension.h"

namespace kronpoly::core {

/// Reduces all the coefficients of a product modulo the defining polynomial m(t).
class ExtensionRing {
 public:
  ExtensionRing(View defining, const Modulus& modulus)
      : modulus_(modulus), degree_(defining.size() - 1) {
    const Word inverse = invert(defining.back(), modulus, "Extension");
    if (modulus.value() == 2 && degree_ <= most_packed_extension_degree) {
      bits_.emplace(binary::pack(defining));
    }
    if (degree_ > most_reduction_matrix_degree) {
      divider_.emplace(defining, modulus);
      return;
    }
    powers_ = storage_.take_matrix(degree_, degree_);
    scale(powers_.row(0), defining, modulus.negate(inverse), modulus);
    for (size_t k = 1; k + 1 < degree_; ++k) {
      const Span row = powers_.row(k);
      const View before = powers_.row(k - 1);
      scale(row, powers_.row(0), before.back(), modulus);
      add(row.from(1), row.from(1), before, modulus);
    }
    static_assert(most_halved_degree <= most_halved_terms);
    if (active_instruction_set.get() != quad_set || degree_ > most_halved_degree ||
        residue_bits(modulus) <= single_word_sum_bits || modulus.value() > Word{1} << 63) {
      return;
    }
    halved_.reserve(degree_ * degree_);
    for (size_t k = 0; k + 1 < degree_; ++k) {
      for (const Word weight : powers_.row(k)) halved_.push_back(halved_weight(weight, modulus));
    }
  }

  [[nodiscard]] const Modulus& modulus() const { return modulus_; }
  [[nodiscard]] size_t degree() const { return degree_; }

  /// The same ring on packed bits, if products are to go by them; otherwise null.
  [[nodiscard]] const binary::Extension* bits() const {
    return bits_ && works_on_bits(modulus_) ? &*bits_ : nullptr;
  }

  /// As `reduce_rows`.
  void reduce(MatrixSpan rows) const {
    if (rows.columns <= degree_) return;
    const bool threaded = rows.rows * rows.columns >= threaded_reduction_words;
    parallel_ranges(rows.rows, threaded, [&](size_t begin, size_t end) {
      if (!divider_) return reduce_by_matrix(rows.row_range(begin, end - begin));
      for (size_t i = begin; i < end; ++i)
        divider_->reduce(rows.row(i).first(degree_), rows.row(i));
    });
  }

 private:
  void reduce_by_matrix(MatrixSpan rows) const {
    const size_t done = reduction_kernels().reduce(
        rows, {powers_, halved_.empty() ? nullptr : halved_.data()}, modulus_);
    if (done == rows.rows) return;
    const size_t high_width = rows.columns - degree_;
    const size_t batch = round_up(reduction_batch_words / rows.columns, 12);
    for (size_t first = done; first < rows.rows; first += batch) {
      const MatrixSpan part = rows.row_range(first, std::min(batch, rows.rows - first));
      add_matrix_product(part.column_range(0, degree_), part.column_range(degree_, high_width),
                         powers_.row_range(0, high_width), modulus_);
    }
  }

  Modulus modulus_;
  size_t degree_;
  Storage storage_{nullptr};
  MatrixSpan powers_{};               // row k is t^(degree + k) modulo m
  std::vector<HalvedWeight> halved_;  // only if it was made under AVX2, which alone uses them
  std::optional<PolyModulus> divider_;
  std::optional<binary::Extension> bits_;
};

namespace {

/// The product cut to `limit` rows, in `scratch`, with each remainder at the start of its row.
BivariateSpan reduced_product(const char* operation, BivariateView f, BivariateView g, size_t limit,
                              const ExtensionRing& ring, Variant variant, Scratch& scratch) {
  check_variant(operation, variant, ring.modulus());
  const size_t width = product_length(f.width, g.width);
  const size_t rows = std::min(limit, product_length(f.rows, g.rows));
  if (width == 0 || rows == 0) return {nullptr, 0, 0};
  check_area(operation, width, rows);
  f.rows = std::min(f.rows, rows);
  g.rows = std::min(g.rows, rows);
  check_residues(operation, f.words(), ring.modulus());
  if (!identical(f.words(), g.words())) check_residues(operation, g.words(), ring.modulus());
  if (ring.bits() != nullptr && packed_elements_pay(width, rows, ring.degree())) {
    const BivariateSpan h{scratch.take(ring.degree() * rows).data(), ring.degree(), rows};
    mul_as_bits(h, f, g, *ring.bits(), variant);
    return h;
  }
  const BivariateSpan h{scratch.take(width * rows).data(), width, rows};
  mul_bivariate(variant, h, f, g, ring.modulus());
  ring.reduce({h.data, rows, width, width});
  return h;
}

void mul_arrays(const char* operation, Word* out, size_t count, const Word* f, size_t f_length,
                const Word* g, size_t g_length, const ExtensionRing& ring, Variant variant) {
  const size_t degree = ring.degree();
  check_area(operation, degree, std::max({count, f_length, g_length}));
  Scratch scratch;
  const BivariateSpan h = reduced_product(operation, {f, degree, f_length}, {g, degree, g_length},
                                          count, ring, variant, scratch);
  row_kernels().copy({out, degree}, {h.data, h.width}, h.rows, degree);
  fill_zero(Span(out, count * degree).from(h.rows * degree));
}

struct RecentExtension {
  std::vector<Word> defining;
  kronecker::Extension extension;
};

}  // namespace

kronecker::Extension recent_extension(View defining, Word n) {
  const auto make = [&] {
    return kronecker::Extension(defining.data(), defining.size(), Modulus(n));
  };
  auto* recent = PerThread<RecentlyUsed<RecentExtension, most_recent_extensions>>::get();
  if (recent == nullptr) return make();
  const auto* known = recent->find([&](const RecentExtension& entry) {
    return entry.extension.ring().modulus().value() == n && same_words(entry.defining, defining);
  });
  if (known != nullptr) return (*known)->extension;
  const auto made = std::make_shared<RecentExtension>(
      RecentExtension{{defining.begin(), defining.end()}, make()});
  recent->keep(made);
  return made->extension;
}

void reduce_rows(MatrixSpan rows, const kronecker::Extension& extension) {
  extension.ring().reduce(rows);
}

void mul_elements(const char* operation, const ElementExchange& exchange, kronecker::Shape f_shape,
                  const kronecker::Shape* g_shape, size_t limit,
                  const kronecker::Extension& extension, Variant variant) {
  Scratch scratch;
  const auto read = [&](size_t operand, kronecker::Shape shape) {
    check_area(operation, shape.x_length, shape.y_length);
    Word* rows = scratch.take(shape.x_length * shape.y_length).data();
    exchange.read(operand, rows, shape);
    return BivariateView{rows, shape.x_length, shape.y_length};
  };
  const BivariateView f = read(0, f_shape);
  const BivariateView g = g_shape == nullptr ? f : read(1, *g_shape);
  const BivariateSpan h =
      reduced_product(operation, f, g, limit, extension.ring(), variant, scratch);
  exchange.write(h.data, {std::min(h.width, extension.degree()), h.rows}, h.width);
}

}  // namespace kronpoly::core

namespace kronpoly::kronecker {

using std::size_t;

Extension::Extension(const Word* m, size_t m_length, const Modulus& modulus) {
  core::check_length("Extension", m_length);
  core::check_residues("Extension", {m, m_length}, modulus);
  ring_ = std::make_shared<const core::ExtensionRing>(
      core::checked_modulus("Extension", {m, m_length}), modulus);
}

size_t Extension::degree() const noexcept { return ring_->degree(); }

void mul_extension(Word* h, const Word* f, size_t f_length, const Word* g, size_t g_length,
                   const Extension& extension, Variant variant) {
  core::mul_arrays("mul_extension", h, core::product_length(f_length, g_length), f, f_length, g,
                   g_length, extension.ring(), variant);
}

void sqr_extension(Word* h, const Word* f, size_t f_length, const Extension& extension,
                   Variant variant) {
  core::mul_arrays("sqr_extension", h, core::product_length(f_length, f_length), f, f_length, f,
                   f_length, extension.ring(), variant);
}

void mul_low_extension(Word* h, size_t count, const Word* f, size_t f_length, const Word* g,
                       size_t g_length, const Extension& extension, Variant variant) {
  core::mul_arrays("mul_low_extension", h, count, f, f_length, g, g_length, extension.ring(),
                   variant);
}

}  // namespace kronpoly::kronecker
