#include "ring/binary_frobenius.h"

#include "ring/gcd.h"

namespace kronpoly::core::ring {
namespace {

/// X modulo f, with all of a remainder's coefficients.
void set_x(const Ring& ring, Span out, View f) {
  Packed x = monomial(ring, 1);
  if (ring.length(f) == 2) divide(ring, nullptr, &x, monomial(ring, 1), f);
  copy_padded(out, x);
}

/// Berlekamp's trace algorithm. Each Tr(b X) is 0 or 1 at a root, so its gcd with f splits f. As b
/// runs through a basis, every two roots are parted. The k squarings are done once, modulo the
/// whole of f; a factor gets each trace that it needs as a remainder of its parent's.
class TraceSplitter {
 public:
  /// `powers` are the X^(2^i) modulo f, for i < k.
  TraceSplitter(const BinaryExtension& field, BasicSpan<const ShiftedElements> powers)
      : field_(field), powers_(powers), conjugates_(powers.size() * field.width()) {
    // The basis is g, g t, g t^2, ..., for a g without structure, since roots often have some.
    const binary::Divisor& defining = field.bits().divisor();
    const size_t width = field.width();
    ratios_ = conjugates_;
    const Word t = 2;
    defining.divide({}, {ratios_.data(), width}, {&t, 1});
    std::fill_n(conjugates_.data(), width, 0x9e3779b97f4a7c15);
    binary::truncate({conjugates_.data(), width}, powers.size());
    for (size_t at = width; at < ratios_.size(); at += width) {
      defining.square(&ratios_[at], {&ratios_[at - width], width});
      defining.square(&conjugates_[at], {&conjugates_[at - width], width});
    }
  }

  std::vector<Word> roots(View f) {
    Node root{f, nullptr, 0, {}};
    split(root);
    return std::move(roots_);
  }

 private:
  struct Node {
    View factor;  // monic
    Node* parent;
    size_t first;                // no earlier trace splits it
    std::vector<Packed> traces;  // from `first` on, modulo the factor
  };

  /// Most factors are short, and long division then beats an inverse series.
  void divide_by_monic(Packed* quotient, Packed* remainder, View a, View f) const {
    const size_t width = field_.width();
    const size_t low = f.size() - width;
    if (a.size() > low + most_long_division_steps * width) {
      return divide(field_, quotient, remainder, a, f);
    }
    Workspace workspace;
    const Span rest = workspace.take(a.size());
    const Span multiple = workspace.take(low);
    copy_padded(rest, a);
    const ShiftedElements tail = {f, 0};
    for (size_t end = a.size(); end > low; end -= width) {
      field_.bits().combine(multiple, &rest[end - width], {&tail, 1});
      binary::add(rest.from(end - f.size()), multiple);
    }
    if (quotient != nullptr) *quotient = to_packed(field_, rest.from(low));
    if (remainder != nullptr) *remainder = to_packed(field_, rest.first(low));
  }

  /// A linear trace takes each of its two values once, so its zero is a root.
  [[nodiscard]] Packed common_factor(View trace, View factor) const {
    if (field_.length(trace) != 2) return gcd(field_, trace, factor);
    Packed monic = monomial(field_, 1);
    field_.invert({monic.data(), field_.width()}, field_.leading(trace));
    field_.mul_elements(monic.data(), monic.data(), trace.data());
    return monic;
  }

  View trace(Node& node, size_t index) {
    while (node.first + node.traces.size() <= index) {
      Packed next;
      if (node.parent == nullptr) {
        next.resize(powers_[0].elements.size());
        field_.bits().combine(next, conjugates_.data(), powers_);
        field_.bits().multiply_each(conjugates_, conjugates_.data(), ratios_.data());
        trim(field_, next);
      } else {
        const View above = trace(*node.parent, node.first + node.traces.size());
        divide_by_monic(nullptr, &next, above, node.factor);
      }
      node.traces.push_back(std::move(next));
    }
    return node.traces[index - node.first];
  }

  void split(Node& node) {
    if (field_.length(node.factor) == 2) {
      roots_.insert(roots_.end(), node.factor.begin(), node.factor.begin() + field_.width());
      return;
    }
    size_t index = node.first;
    while (field_.length(trace(node, index)) <= 1) ++index;
    Packed parts[2] = {common_factor(trace(node, index), node.factor), {}};
    divide_by_monic(&parts[1], nullptr, node.factor, parts[0]);
    for (const Packed& part : parts) {
      Node child{part, &node, index + 1, {}};
      split(child);
    }
  }

  const BinaryExtension& field_;
  BasicSpan<const ShiftedElements> powers_;
  std::vector<Word> conjugates_;  // the b^(2^i), for the next b
  std::vector<Word> ratios_;      // the t^(2^i)
  std::vector<Word> roots_;
};

/// Chien's search, for a field of few elements.
std::vector<Word> roots_by_search(const BinaryExtension& field, View f) {
  Scratch scratch;
  const Span values = scratch.take(size_t{1} << field.bits().degree());
  for (size_t i = 0; i < values.size(); ++i) values[i] = i;
  field.bits().evaluate(values, values.data(), f);
  std::vector<Word> roots;
  for (size_t i = 0; i < values.size(); ++i) {
    if (values[i] == 0) roots.push_back(i);
  }
  return roots;
}

}  // namespace

Squarer::Squarer(const BinaryExtension& ring, View f, size_t uses, Scratch* frame)
    : ring_(ring), storage_(frame) {
  const size_t width = ring.width();
  const size_t n = ring.length(f) - 1;
  if (uses < least_tabled_squares || n > most_tabled_degree(ring.bits().degree())) {
    divisor_.emplace(ring, f, frame);
    return;
  }
  const Span overflow = storage_.take(n * width);  // X^n modulo f
  const Span next = storage_.take(n * width);
  ring.invert(next.first(width), ring.leading(f));
  const ShiftedElements low = {f, 0};
  ring.bits().combine(overflow, next.data(), {&low, 1});
  const auto times_x = [&](Span out, View a) {
    const ShiftedElements term = {overflow, 0};
    ring.bits().combine(out, ring.leading(a).data(), {&term, 1});
    binary::add(out.from(width), a);
  };
  table_.reserve(n / 2);
  View odd = overflow;
  while (table_.size() < n / 2) {
    const Span row = storage_.take(n * width);
    if (table_.empty() && n % 2 == 0) {
      copy_padded(row, overflow);
    } else {
      times_x(row, odd);
    }
    times_x(next, row);
    odd = next;
    table_.push_back({row, 0});
  }
}

void Squarer::square(Span out, View a) const {
  if (divisor_) return copy_padded(out, divisor_->remainder(product(ring_, a, a)));
  const size_t width = ring_.width();
  const size_t low_size = a.size() - table_.size() * width;
  Workspace workspace;
  const Span squares = workspace.take(a.size());
  ring_.bits().multiply_each(squares, a.data(), a.data());
  ring_.bits().combine(out, squares.data() + low_size, table_);
  for (size_t word = 0; word < width; ++word) {
    for (size_t at = 0; at < low_size; at += width) out[2 * at + word] ^= squares[at + word];
  }
}

Packed frobenius(const BinaryExtension& ring, View f) {
  const size_t k = ring.bits().degree();
  Scratch scratch;
  const Squarer squarer(ring, f, k, &scratch);
  Packed power(f.size() - ring.width());
  const size_t unreduced = std::min<size_t>(k, excess(bit_length(ring.length(power) - 1), 1));
  if (unreduced == 0) {
    set_x(ring, power, f);
  } else {
    power[ring.width() << unreduced] = 1;
  }
  for (size_t i = unreduced; i < k; ++i) squarer.square(power, power);
  trim(ring, power);
  return power;
}

std::optional<std::vector<Word>> distinct_roots(const BinaryExtension& field, View f) {
  const size_t k = field.bits().degree();
  const size_t size = f.size() - field.width();
  if (field.length(f) <= 2) return std::vector<Word>(f.begin(), f.begin() + size);
  if (k <= most_searched_degree) {
    std::vector<Word> roots = roots_by_search(field, f);
    if (roots.size() != size) return std::nullopt;
    return roots;
  }
  Scratch scratch;
  const Squarer squarer(field, f, k, &scratch);
  std::vector<ShiftedElements> powers;
  powers.reserve(k + 1);
  for (size_t i = 0; i <= k; ++i) {
    const Span power = scratch.take_zeros(size);
    if (i < 64 && size_t{1} << i < field.length(power)) {
      power[field.width() << i] = 1;
    } else {
      squarer.square(power, powers.back().elements);
    }
    powers.push_back({power, 0});
  }
  // f divides X^(2^k) - X just if it has distinct roots, all in the field.
  const View last = powers.back().elements;
  if (!std::equal(last.begin(), last.end(), powers[0].elements.begin())) return std::nullopt;
  return TraceSplitter(field, {powers.data(), k}).roots(f);
}

}  // namespace kronpoly::core::ring
