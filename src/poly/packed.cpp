#include "poly/packed.h"

#include "binary/gcd.h"

namespace kronpoly::core {
namespace {

using binary::words_for;

/// Writes f without its leading zeros, and returns its length.
size_t write(Span out, View f) {
  const size_t length = binary::length_of(f);
  binary::unpack(out.first(length), f);
  return length;
}

Poly unpacked(View bits) {
  Poly f(binary::length_of(bits));
  binary::unpack(f, bits);
  return f;
}

/// divide(quotient, remainder, dividend) on bits from the workspace.
template <class Divide>
void divide_as_bits(Span q, Span r, View a, Workspace& workspace, const Divide& divide) {
  const Span quotient = workspace.take(words_for(q.size()));
  const Span remainder = workspace.take(words_for(r.size()));
  divide(quotient, remainder, packed(a, workspace));
  binary::unpack(q, quotient);
  binary::unpack(r, remainder);
}

}  // namespace

void packed_div_rem(Span q, Span r, View a, View b) {
  Workspace workspace;
  const View f = packed(b, workspace);
  divide_as_bits(q, r, a, workspace, [&](Span quotient, Span remainder, View dividend) {
    binary::divide(quotient, remainder, dividend, f);
  });
}

void packed_div_rem(Span q, Span r, View a, const binary::Divisor& divisor) {
  Workspace workspace;
  divide_as_bits(q, r, a, workspace, [&](Span quotient, Span remainder, View dividend) {
    divisor.divide(quotient, remainder, dividend);
  });
}

void packed_invert_series(Span out, View f) {
  Workspace workspace;
  const Span inverse = workspace.take(words_for(out.size()));
  binary::invert_series(inverse, packed(f.first(out.size()), workspace));
  binary::unpack(out, inverse);
}

BezoutLengths packed_xgcd(Span d, Span s, Span t, View a, View b) {
  Workspace workspace;
  const size_t size = words_for(std::max({a.size(), b.size(), size_t{1}}));
  const Span left = packed(a, workspace, size);
  const Span right = packed(b, workspace, size);
  const Span common = workspace.take(size);
  const Span s_bits = left.first(s.empty() ? 0 : size);
  const Span t_bits = right.first(t.empty() ? 0 : size);
  binary::xgcd(common, s_bits, t_bits, left, right);
  return {write(d, common), write(s, s_bits), write(t, t_bits)};
}

PolyMatrix packed_half_gcd(Poly& u, Poly& v, size_t goal) {
  binary::Bits upper = binary::pack(u);
  binary::Bits lower = binary::pack(v);
  const binary::BitsMatrix bits = binary::half_gcd(upper, lower, goal);
  PolyMatrix matrix;
  for (size_t i = 0; i < 4; ++i) matrix.entry[i / 2][i % 2] = unpacked(bits.entry[i / 2][i % 2]);
  Poly next_v = unpacked(lower);
  u = unpacked(upper);
  v = std::move(next_v);
  return matrix;
}

}  // namespace kronpoly::core
