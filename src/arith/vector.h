// Arithmetic on arrays of residues, element by element. Inputs have at least the output's length,
// and each is either the output itself or does not overlap it.
#pragma once

#include "arith/modulus.h"
#include "arith/span.h"
#include "simd/dispatch.h"

namespace kronpoly::core {

struct VectorKernels {
  void (*add)(Span out, const Word* a, const Word* b, Word n);
  void (*sub)(Span out, const Word* a, const Word* b, Word n);
  void (*negate)(Span out, const Word* a, Word n);
  void (*scale)(Span out, const Word* a, Word factor, const Modulus& modulus);
  void (*add_scaled)(Span out, const Word* a, Word factor, const Modulus& modulus);
  void (*reverse)(Span out, const Word* a);
  bool (*all_below)(View a, Word bound);
  /// Of min(x, top - x) modulo 2^64, where each x is a word shifted right. Needs x <= top < 2^32.
  Word (*sum_of_squares)(View a, Word top, unsigned shift);
};
KRONPOLY_KERNEL_TABLE(VectorKernels, vector_kernels)

inline void add(Span out, View a, View b, const Modulus& modulus) {
  vector_kernels().add(out, a.data(), b.data(), modulus.value());
}
inline void sub(Span out, View a, View b, const Modulus& modulus) {
  vector_kernels().sub(out, a.data(), b.data(), modulus.value());
}
inline void negate(Span out, View a, const Modulus& modulus) {
  vector_kernels().negate(out, a.data(), modulus.value());
}

/// out = factor * a, and out += factor * a.
inline void scale(Span out, View a, Word factor, const Modulus& modulus) {
  vector_kernels().scale(out, a.data(), factor, modulus);
}
inline void add_scaled(Span out, View a, Word factor, const Modulus& modulus) {
  vector_kernels().add_scaled(out, a.data(), factor, modulus);
}

/// out[i] = a[out.size() - 1 - i]. They may not overlap at all.
inline void copy_reversed(Span out, View a) { vector_kernels().reverse(out, a.data()); }

/// At least the Euclidean norm of residues that are taken in [-n/2, n/2], as a share of the
/// greatest for their number. It is too great by about 2^-22 at most, but never above 1. Needs
/// a.size() >= 1.
double relative_norm(View a, const Modulus& modulus);

/// Throws std::invalid_argument, which names `operation` and the first word that is no residue.
[[noreturn]] void fail_unreduced(const char* operation, View a, const Modulus& modulus);

inline void check_residues(const char* operation, View a, const Modulus& modulus) {
  if (!vector_kernels().all_below(a, modulus.value())) fail_unreduced(operation, a, modulus);
}

}  // namespace kronpoly::core
