// Brent and Kung's method. With H = h^m, g(h) is the sum of g_i(h) H^i over blocks g_i of m
// coefficients, and all g_i(h) are one matrix product. Horner's rule then goes k blocks at a time.
//
// The plans count transforms of length n: a product by a PolyMultiplier takes 7, a block 3 with its
// pointwise product, a power of H 9 with its spectrum, and a reduction 8.
#include "quotient/composition.h"

#include <cmath>
#include <stdexcept>

#include "arith/errors.h"
#include "arith/vector.h"
#include "binary/quotient.h"
#include "linear/workspace.h"
#include "quotient/short_argument.h"
#include "tuning/cutoffs.h"
#include "tuning/quotient.h"

namespace kronpoly::core {
namespace {

size_t rounded_root(double x) { return static_cast<size_t>(std::lround(std::sqrt(x))); }

/// Each row after the first is the one before it times the multiplier.
void fill_powers(MatrixSpan rows, const PolyMultiplier& multiplier, const PolyModulus& f) {
  for (size_t i = 1; i < rows.rows; ++i) {
    multiplier.mul(rows.row(i), normalised(rows.row(i - 1)), f);
  }
}

MatrixView tabulate(View h, size_t count, const PolyModulus& f, Storage& storage) {
  h = normalised(h);
  const MatrixSpan powers =
      storage.take_matrix(count + 1, compose_mod_length(count + 1, h.size(), f.degree()));
  fill_zero(powers.row(0));
  powers.row(0)[0] = 1;
  f.reduce(powers.row(1), h);
  Scratch scratch;
  if (count > 1) fill_powers(powers.row_range(1, count), {powers.row(1), f, &scratch}, f);
  return powers;
}

void packed_compose_mod(Span out, View g, View h, const binary::Divisor& divisor) {
  Workspace workspace;
  const Span bits = packed(h, workspace, divisor.size());
  binary::compose(bits.data(), packed(g, workspace), bits, divisor);
  binary::unpack(out, bits.first(divisor.size()));
}

}  // namespace

size_t PolyArgument::best_count(size_t length, size_t uses, const PolyModulus& f) {
  const double balanced =
      cutoff::block_to_baby_step * static_cast<double>(length) * static_cast<double>(uses);
  const size_t most =
      std::max(rounded_root(static_cast<double>(length)), cutoff::roomy_table_words / f.degree());
  return std::max<size_t>(std::min({rounded_root(balanced), most, length}), 1);
}

PolyArgument::Shape PolyArgument::shape_for(size_t count, size_t length, size_t uses,
                                            const PolyModulus& f) {
  if (count == 0) fail<std::invalid_argument>("composition", "a table needs at least one power");
  count = std::min(count, std::max(f.degree(), cutoff::short_ring_powers));
  const size_t steps = excess(ceil_div(length, count), 1);
  const size_t balanced = rounded_root(static_cast<double>(steps) * static_cast<double>(uses));
  const size_t wanted = std::min({balanced, steps, count});
  if (wanted < cutoff::least_giant_steps || f.is_short()) return {count, 0};
  const size_t even = ceil_div(steps, ceil_div(steps, wanted));
  const size_t giant_steps = FixedFactors::cheap_count(even, f.degree(), f.modulus());
  return {count, giant_steps < cutoff::least_giant_steps ? 0 : giant_steps};
}

PolyArgument::PolyArgument(View h, size_t count, const PolyModulus& f)
    : PolyArgument(
          h, shape_for(std::min(count, f.degree()), f.degree(), cutoff::assumed_compositions, f), f,
          nullptr) {}

PolyArgument PolyArgument::for_uses(View h, size_t length, size_t uses, const PolyModulus& f,
                                    Scratch* frame) {
  return {h, shape_for(best_count(length, uses, f), length, uses, f), f, frame};
}

PolyArgument::PolyArgument(View h, Shape shape, const PolyModulus& f, Scratch* frame)
    : storage_(frame),
      powers_(tabulate(h, shape.baby_steps, f, storage_)),
      value_(normalised(power(1))),
      giant_(power(count()), f, frame) {
  // While the table is narrower than the ring, compositions mostly go by halves.
  if (shape.giant_steps == 0 || powers_.columns < f.degree()) return;
  const MatrixSpan giants = storage_.take_matrix(shape.giant_steps, f.degree());
  copy_padded(giants.row(0), power(count()));
  fill_powers(giants, giant_, f);
  giants_ = FixedFactors(giants, f.modulus(), storage_);
}

/// Leaves the sum of blocks.row(i) * H^i in the first row.
void PolyArgument::horner(MatrixSpan blocks, const PolyModulus& f) const {
  const size_t n = f.degree();
  Scratch scratch;
  const Span whole = scratch.take(2 * n - 1);
  for (size_t last = blocks.rows - 1; last > 0;) {
    const size_t steps = std::max<size_t>(std::min(giants_.count(), last), 1);
    last -= steps;
    const Span low = blocks.row(last);
    if (steps == 1) {
      giant_.mul(whole.first(n), blocks.row(last + 1), f);
      add(low, low, whole, f.modulus());
    } else {
      giants_.sum_products(whole, blocks.row_range(last + 1, steps), f.modulus());
      add(whole.first(n), whole, low, f.modulus());
      f.reduce(low, whole);
    }
  }
}

void PolyArgument::compose(Span out, View g, const PolyModulus& f) const {
  g = normalised(g);
  const size_t blocks = ceil_div(g.size(), count());
  if (blocks == 1) {
    Workspace workspace;
    const Span value = workspace.take(compose_mod_length(g.size(), value_.size(), f.degree()));
    mul_matrices({value.data(), 1, value.size(), value.size()}, {g.data(), 1, g.size(), g.size()},
                 powers_.row_range(0, g.size()).column_range(0, value.size()), f.modulus());
    return copy_padded(out, value);
  }
  if (halves_pay(g.size(), value_.size(), blocks, f)) return compose_by_halves(out, g, value_, f);
  // Each block costs a product, so a table far too short for g is worth replacing.
  if (blocks > 4 * count() && best_count(g.size(), 1, f) > 4 * count()) {
    return compose_mod(out, g, value_, f);
  }
  compose_by_blocks(out, g, f);
}

void PolyArgument::compose_by_blocks(Span out, View g, const PolyModulus& f) const {
  Scratch scratch;
  const size_t width = std::min(count(), g.size());
  const Span padded = scratch.take(round_up(g.size(), width));
  copy_padded(padded, g);
  const size_t rows = padded.size() / width;

  // A g much longer than f goes in batches from the top, each with the result so far as a last row.
  const size_t batch =
      std::min(rows, std::max(cutoff::roomy_table_words / f.degree(), 2 * count()));
  const MatrixSpan blocks = Storage(&scratch).take_matrix(batch + 1, f.degree());
  for (size_t end = rows; end > 0;) {
    const size_t size = std::min(batch, end);
    const size_t carried = end == rows ? 0 : 1;
    if (carried != 0) copy_padded(blocks.row(size), blocks.row(0));
    end -= size;
    mul_matrices(blocks.row_range(0, size).column_range(0, powers_.columns),
                 {padded.data() + end * width, size, width, width}, powers_.row_range(0, width),
                 f.modulus());
    for (size_t i = 0; i < size; ++i) fill_zero(blocks.row(i).from(powers_.columns));
    horner(blocks.row_range(0, size + carried), f);
  }
  copy_padded(out, blocks.row(0));
}

void PolyArgument::project_powers(Span out, View form, const PolyModulus& f) const {
  form = checked_form("power projection", form, f);
  if (out.empty()) return;
  const size_t n = f.degree();
  const size_t width = std::min(count(), out.size());
  const size_t rows = ceil_div(out.size(), width);
  const size_t batch = std::min(rows, round_up(width, 32));
  Scratch scratch;
  Storage storage(&scratch);
  const MatrixSpan forms = storage.take_matrix(batch, n);
  const MatrixSpan columns = storage.take_matrix(powers_.columns, batch);
  const MatrixSpan values = storage.take_matrix(width, batch);
  const Span ordered = scratch.take(batch * width);
  copy_padded(forms.row(0), form);
  for (size_t first = 0; first < rows; first += batch) {
    const size_t size = std::min(batch, rows - first);
    for (size_t i = first == 0 ? 1 : 0; i < size; ++i) {
      giant_.mul_transposed(forms.row(i), forms.row((i + batch - 1) % batch), f);
    }
    copy_transposed(columns, forms.row_range(0, size).column_range(0, columns.rows));
    mul_matrices(values.column_range(0, size), powers_.row_range(0, width),
                 columns.column_range(0, size), f.modulus());
    copy_transposed({ordered.data(), size, width, width}, values.column_range(0, size));
    copy_padded(out.slice(first * width, size * width), ordered);
  }
}

void compose_mod(Span out, View g, View h, const PolyModulus& f) {
  g = normalised(g);
  h = normalised(h);
  if (g.size() <= 1) return compose_by_halves(out, g, {}, f);
  if (f.bits() != nullptr && compose_mod_length(g.size(), h.size(), f.degree()) == f.degree()) {
    return packed_compose_mod(out, g, h, *f.bits());
  }
  const bool few = g.size() < cutoff::tabulated_composition_length;
  if (few && h.size() <= f.degree()) return compose_by_halves(out, g, h, f);
  Scratch scratch;
  h = f.reduced(h, scratch);
  const size_t count = PolyArgument::best_count(g.size(), 1, f);
  if (few || halves_pay(g.size(), h.size(), 2 * count, f)) return compose_by_halves(out, g, h, f);
  PolyArgument::for_uses(h, g.size(), 1, f, &scratch).compose_by_blocks(out, g, f);
}

void project_powers(Span out, View form, View h, const PolyModulus& f) {
  form = checked_form("power projection", form, f);
  Scratch scratch;
  h = f.reduced(h, scratch);
  if (h.size() <= 1 || out.size() <= 1) {
    Word value = form.empty() ? 0 : form[0];
    for (Word& term : out)
      term = std::exchange(value, h.empty() ? 0 : f.modulus().mul(value, h[0]));
    return;
  }
  // Powers that never reach f are the same modulo a lower power of x.
  const size_t reach = power_length(h.size(), out.size() - 1, f.degree());
  if (2 * reach <= f.degree()) {
    const Span monomial = scratch.take_zeros(reach + 1);
    monomial.back() = 1;
    return project_powers(out, form.first(reach), h, PolyModulus(monomial, f.modulus(), &scratch));
  }
  const size_t count = std::min(rounded_root(static_cast<double>(out.size())),
                                std::max(f.degree(), cutoff::short_ring_powers));
  PolyArgument(h, {count, 0}, f, &scratch).project_powers(out, form, f);
}

}  // namespace kronpoly::core
