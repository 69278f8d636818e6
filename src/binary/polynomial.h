// Polynomials modulo 2 on packed bits: bit j of word i is coefficient 64 i + j.
//
// Throughout the namespace `binary`, unless a contract says otherwise:
// - Lengths and degrees count bits, while the sizes of spans count words.
// - An input may be empty and may have leading zero words.
// - A Span output is written in full, cut short or padded with zeros, and overlaps no input.
// - A `Bits` result has no leading zero word.
#pragma once

#include <vector>

#include "binary/product.h"

namespace kronpoly::core::binary {

using Bits = std::vector<Word>;

inline const CarrylessKernels& active_kernels() {
  return best_carryless(active_instruction_set.get());
}

/// The words that hold so many bits.
constexpr size_t words_for(size_t length) { return ceil_div(length, 64); }

/// The degree plus one; 0 for zero.
inline size_t length_of(View f) {
  f = normalised(f);
  return f.empty() ? 0 : 64 * (f.size() - 1) + bit_length(f.back());
}

inline bool coefficient(View f, size_t i) {
  return i / 64 < f.size() && (f[i / 64] >> i % 64 & 1) != 0;
}

inline bool is_one(View f) { return length_of(f) == 1; }

inline void trim(Bits& f) { f.resize(normalised(f).size()); }

inline Bits to_bits(View f) {
  f = normalised(f);
  return {f.begin(), f.end()};
}

/// From and to a word for each coefficient, which is 0 or 1. `unpack` pads with zeros.
void pack(Span out, View coefficients);
Bits pack(View coefficients);
void unpack(Span coefficients, View f);

/// f modulo x^length, in place.
inline void truncate(Span f, size_t length) {
  if (length / 64 >= f.size()) return;
  f[length / 64] &= low_mask(length % 64);
  fill_zero(f.from(length / 64 + 1));
}

/// to += f, cut to the size of `to`.
void add(Span to, View f);

/// to += f * x^shift, cut to the size of `to`.
void add_shifted(Span to, View f, size_t shift, const CarrylessKernels& kernels = active_kernels());

/// out = floor(f / x^shift). `out` may start where `f` does.
void shift_down(Span out, View f, size_t shift, const CarrylessKernels& kernels = active_kernels());

/// h = the words of a * b from word `first` on.
void mul_slice(Span h, View a, View b, size_t first,
               const CarrylessKernels& kernels = active_kernels());

/// h = a * b. Identical operands are squared, in linear time.
void mul(Span h, View a, View b, const CarrylessKernels& kernels = active_kernels());
Bits product(View a, View b);

/// to += a * b, cut to the size of `to`.
void add_product(Span to, View a, View b, const CarrylessKernels& kernels = active_kernels());

/// out = 1 / f modulo x^(64 out.size()). Throws std::domain_error unless f(0) = 1.
void invert_series(Span out, View f);

}  // namespace kronpoly::core::binary
