// Products from operands of any shape, by one substitution.
#include "kronecker/word.h"

#include "arith/vector.h"
#include "tuning/substitution.h"

namespace kronpoly::core {
namespace {

WordValues evaluate(const Substitution& substitution, Scratch& scratch, View f) {
  return substitution.evaluate(scratch.take(substitution.storage_size(f.size())).data(), f);
}

}  // namespace

void mul_by_values(const Substitution& substitution, Span h, View f, const WordValues& g,
                   size_t first, const Modulus& modulus) {
  Scratch scratch;
  if (!substitution.on_lanes() || f.size() < 2 * std::max(g.length, least_lane_piece)) {
    return substitution.multiply(h, evaluate(substitution, scratch, f), g, first);
  }
  // Lanes take four times the memory of the words, so a long operand goes in pieces.
  const size_t piece_length = round_up(least_lane_piece, g.length);
  const Span partial = scratch.take(piece_length + g.length - 1);
  fill_zero(h);
  for (size_t start = 0; start < f.size(); start += piece_length) {
    const View piece = f.slice(start, piece_length);
    const size_t from = excess(first, start);
    const Span target = h.slice(excess(start, first), excess(piece.size() + g.length - 1, from));
    if (target.empty()) continue;
    Scratch values;
    substitution.multiply(partial.first(target.size()), evaluate(substitution, values, piece), g,
                          from);
    add(target, target, partial, modulus);
  }
}

void mul_by_substitution(Method variant, Span h, View f, View g, size_t first,
                         const Modulus& modulus) {
  if (f.size() < g.size()) std::swap(f, g);
  const Substitution substitution(variant, g.size(), modulus);
  Scratch scratch;
  const WordValues g_values = evaluate(substitution, scratch, g);
  if (identical(f, g)) return substitution.multiply(h, g_values, g_values, first);
  mul_by_values(substitution, h, f, g_values, first, modulus);
}

}  // namespace kronpoly::core
