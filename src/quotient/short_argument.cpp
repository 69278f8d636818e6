// With g = low + x^m high, g(h) = low(h) + h^m high(h). Each value is only as long as its degree
// makes it, so that only the top levels have products of length n.
#include "quotient/short_argument.h"

#include "arith/vector.h"
#include "linear/workspace.h"
#include "poly/evaluation.h"
#include "quotient/composition.h"
#include "tuning/cutoffs.h"

namespace kronpoly::core {
namespace {

/// Leaves g(h) at the start of `room`, for a nonempty g, and returns that part.
Span horner(Span room, View g, View h, const PolyModulus& f) {
  Span value = room.first(1);
  value[0] = g.back();
  for (size_t i = g.size() - 1; i-- > 0;) {
    const Span next = room.first(product_length(value.size(), h.size()));
    f.mul(next, value, h);
    next[0] = f.modulus().add(next[0], g[i]);
    value = next;
  }
  return value;
}

/// The same for any g, given squares[i] = h^(2^i). The result may be empty.
Span by_halves(Span room, View g, const View* squares, const PolyModulus& f) {
  g = normalised(g);
  if (g.empty()) return room.first(0);
  if (g.size() <= cutoff::halved_composition_length) return horner(room, g, squares[0], f);
  const unsigned level = bit_length(g.size() - 1) - 1;
  const size_t half = size_t{1} << level;
  Scratch scratch;
  const Span part = scratch.take(compose_mod_length(half, squares[0].size(), f.degree()));
  const View high = by_halves(part, g.from(half), squares, f);
  const Span value = room.first(compose_mod_length(g.size(), squares[0].size(), f.degree()));
  f.mul(value, high, squares[level]);
  const View low = by_halves(part, g.first(half), squares, f);
  add(value.first(low.size()), value, low, f.modulus());
  return value;
}

}  // namespace

// Of the blocks of g whose values just fill the ring, each takes one product modulo f. Each level
// within a block takes about a fifth of that.
bool halves_pay(size_t g_length, size_t h_length, size_t rival_products, const PolyModulus& f) {
  if (h_length <= 1 || g_length <= 1) return true;
  const size_t block = f.degree() / (h_length - 1);
  return g_length * (5 + bit_length(std::min(block, g_length))) <= 5 * rival_products * block;
}

void compose_by_halves(Span out, View g, View h, const PolyModulus& f) {
  if (h.size() <= 1 || g.size() <= 1) {
    const Word value = evaluate(g, h.empty() ? 0 : h[0], f.modulus());
    return copy_padded(out, {&value, 1});
  }
  if (h.size() == 2 && h[0] == 0 && h[1] == 1) return f.reduce(out, g);
  Workspace workspace;
  const Span room = workspace.take(compose_mod_length(g.size(), h.size(), f.degree()));
  if (g.size() <= cutoff::halved_composition_length) return copy_padded(out, horner(room, g, h, f));
  View squares[bit_length(arrays::max_length) + 1] = {h};
  for (size_t i = 1; size_t{1} << i < g.size(); ++i) {
    const View last = squares[i - 1];
    const Span square = workspace.take(mul_mod_length(last.size(), last.size(), f.degree()));
    f.mul(square, last, last);
    squares[i] = square;
  }
  copy_padded(out, by_halves(room, g, squares, f));
}

}  // namespace kronpoly::core
