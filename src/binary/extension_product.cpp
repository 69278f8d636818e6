// Products in GF(2^k)[X]. A coefficient of the product has 2k - 1 bits before it is reduced, and
// sums never carry. The standard substitution gives each coefficient that many bits. The reciprocal
// one (Harvey, section 2.2) gives it k, and tells the overlapping halves apart with a second
// product, of the operands reversed. It divides by nothing, so it works in characteristic two.
#include "binary/extension.h"

namespace kronpoly::core::binary {
namespace {

/// to = word i of each element plus word j, or word i alone if they are one; then zeros.
void write_plane(Span to, View f, size_t size, size_t i, size_t j) {
  if (size == 1) return copy_padded(to, f);
  const Word other = i == j ? 0 : ~Word{0};
  size_t count = 0;
  for (size_t start = 0; start < f.size(); start += size) {
    to[count++] = f[start + i] ^ (f[start + j] & other);
  }
  fill_zero(to.from(count));
}

size_t whole_vectors(size_t count, size_t width) { return (count + width - 1) & -width; }

}  // namespace

ProductMethod Extension::fastest_method(size_t f_length, size_t g_length) const {
  const auto [shorter, longer] = std::minmax(f_length, g_length);
  if (shorter <= most_row_length) return ProductMethod::rows;
  if (size() <= most_register_words && longer <= most_unplanned_length) {
    return size() == 1 ? ProductMethod::elements : ProductMethod::rows;
  }
  const ExtensionTuning& costs = extension_tuning(kernels_->unit);
  const size_t k = degree();
  const size_t width = kernels_->width;
  const auto words = static_cast<double>(size());
  const double planes = words * (words + 1) / 2;
  const double moved = words * static_cast<double>(shorter + longer);

  ProductMethod fastest = ProductMethod::rows;
  double least_time = costs.row_term * (size() <= most_register_words ? planes : words * words) *
                      static_cast<double>(shorter) * static_cast<double>(longer + 2 * width);
  const auto consider = [&](ProductMethod method, double time) {
    if (time >= least_time) return;
    least_time = time;
    fastest = method;
  };
  const double convolution =
      karatsuba_time(whole_vectors(longer, width), whole_vectors(shorter, width), *kernels_);
  consider(ProductMethod::elements, planes * (costs.convolution_ratio * convolution + costs.call) +
                                        (size() == 1 ? 0 : costs.plane_word * words * moved));
  consider(ProductMethod::standard,
           packed_time((2 * k - 1) * longer, (2 * k - 1) * shorter, *kernels_) + 2 * costs.call +
               costs.standard_word * moved);
  consider(ProductMethod::reciprocal, 2 * packed_time(k * longer, k * shorter, *kernels_) +
                                          4 * costs.call + costs.reciprocal_word * moved);
  return fastest;
}

void Extension::sum_products(Span h, size_t first, std::initializer_list<Factors> products,
                             ProductMethod method) const {
  Factors kept[most_products];
  size_t count = 0;
  size_t longest = 0;
  size_t dearest = 0;
  for (auto [left, right] : products) {
    left = left.first(first * size() + h.size());
    right = right.first(first * size() + h.size());
    if (left.size() < right.size()) std::swap(left, right);
    if (right.empty()) continue;
    if (count != 0 && right.size() > kept[dearest].right.size()) dearest = count;
    kept[count++] = {left, right};
    longest = std::max(longest, length(left) + length(right) - 1);
  }
  fill_zero(h.from(excess(longest, first) * size()));
  h = h.first(excess(longest, first) * size());
  if (h.empty()) return;
  if (method == ProductMethod::automatic) {
    method = fastest_method(length(kept[dearest].left), length(kept[dearest].right));
  }
  const Sum sum{{kept, count}, longest};
  if (method == ProductMethod::rows) return sum_by_rows(h, first, sum);
  if (method == ProductMethod::elements) return sum_by_elements(h, first, sum);
  if (method == ProductMethod::standard) return sum_by_standard(h, first, sum);
  sum_by_reciprocal(h, first, sum);
}

void Extension::sum_by_rows(Span h, size_t first, Sum sum) const {
  constexpr size_t batch = 32;
  ShiftedElements terms[batch];
  size_t count = 0;
  Workspace workspace;
  const Span factors = workspace.take(batch * size());
  Span part;
  const auto flush = [&] {
    combine(part.empty() ? h : part, factors.data(), {terms, std::exchange(count, 0)});
    add(h, part);
  };
  for (const auto& [left, right] : sum.products) {
    for (size_t i = 0; i * size() < right.size(); ++i) {
      if (count == batch) {
        flush();
        if (part.empty()) part = workspace.take(h.size());
      }
      for (size_t word = 0; word < size(); ++word) {
        factors[count * size() + word] = right[i * size() + word];
      }
      terms[count++] = {left.from(excess(first, i) * size()), excess(i, first)};
    }
  }
  flush();
}

// Let P(i) be the product of the operands' words i, and P(i, j) that of their words i + j. Column
// 2i gets P(i), and column i + j gets P(i, j) + P(i) + P(j).
void Extension::sum_by_elements(Span h, size_t first, Sum sum) const {
  const size_t width = kernels_->width;
  const size_t stride = 2 * (whole_vectors(sum.length + 1, width) + width);
  Workspace workspace;
  const ElementCall finish = call(workspace);
  Scratch scratch;
  const Span columns = scratch.take((2 * size() - 1) * stride);
  const bool is_direct = size() == 1 && sum.products.size() == 1;
  if (!is_direct) fill_zero(columns);
  for (const auto& [left, right] : sum.products) {
    const Span a = scratch.take(whole_vectors(length(left), width));
    const Span b = scratch.take(whole_vectors(length(right), width));
    const Span product = is_direct ? columns : scratch.take(2 * (a.size() + b.size()));
    Word* work = scratch.take(2 * karatsuba_work(a.size(), width)).data();
    for (size_t i = 0; i < size(); ++i) {
      for (size_t j = i; j < size(); ++j) {
        write_plane(a, left, size(), i, j);
        write_plane(b, right, size(), i, j);
        elements_->convolve(product.data(), a, b, work);
        for (size_t c = i + (i == j ? 0 : j); !is_direct && c <= i + (i == j ? size() - 1 : j);
             ++c) {
          add(columns.from(c * stride), product);
        }
      }
    }
  }
  sized_->from_columns(h, first, columns.data(), stride, finish);
}

const Word* Extension::packed_sum(Sum sum, size_t slot, bool reversed, Scratch& scratch) const {
  const size_t margin = slot_margin(size());
  const size_t width = kernels_->width;
  const Span room = scratch.take(words_for((sum.length + 1) * slot) + 2 * width + 2 * margin);
  const Span value = room.from(margin);
  fill_zero(room.first(margin));
  Scratch inner;
  const auto evaluate_at_slot = [&](View f) {
    const size_t words = words_for((length(f) - 1) * slot + degree());
    const Span bits = inner.take(words + width + size() + 1);
    std::fill_n(&bits[words], width, 0);
    elements_->pack(bits.data(), f, size(), slot, reversed, inner.take(f.size() + 16).data());
    return bits.first(whole_vectors(words, width));
  };
  for (const auto& [left, right] : sum.products) {
    const View a = evaluate_at_slot(left);
    const View b = evaluate_at_slot(right);
    // Reversed, a product that is shorter than the sum has low zeros.
    const size_t shift = reversed ? (sum.length + 1 - length(left) - length(right)) * slot : 0;
    const bool starts = &left == &sum.products[0].left;
    const bool is_direct = starts && shift == 0;
    const Span product = is_direct ? value : inner.take(a.size() + b.size());
    mul_packed(product.data(), a, b, *kernels_);
    if (starts) fill_zero(value.from(is_direct ? a.size() + b.size() : 0));
    if (!is_direct) add_shifted(value, product, shift, *kernels_);
  }
  return value.data();
}

void Extension::sum_by_standard(Span h, size_t first, Sum sum) const {
  Workspace workspace;
  const ElementCall finish = call(workspace);
  Scratch scratch;
  sized_->recover_standard(h, first, packed_sum(sum, 2 * degree() - 1, false, scratch), finish);
}

void Extension::sum_by_reciprocal(Span h, size_t first, Sum sum) const {
  Workspace workspace;
  const ElementCall finish = call(workspace);
  Scratch scratch;
  const Word* forward = packed_sum(sum, degree(), false, scratch);
  const Word* reversed = packed_sum(sum, degree(), true, scratch);
  sized_->recover_reciprocal(h, first, forward, reversed, sum.length, finish);
}

}  // namespace kronpoly::core::binary
