#include "binary/polynomial.h"

#include <stdexcept>

#include "arith/errors.h"
#include "linear/workspace.h"

namespace kronpoly::core::binary {
namespace {

/// f itself if it is a whole number of vectors, or else a copy with leading zeros.
View padded(View f, size_t width, Scratch& scratch) {
  if ((f.size() & (width - 1)) == 0) return f;
  const Span copy = scratch.take((f.size() | (width - 1)) + 1);
  copy_padded(copy, f);
  return copy;
}

/// to += a * b, for a short b.
void add_rows(Span to, View a, View b, const CarrylessKernels& kernels) {
  for (size_t i = 0; i < b.size() && i < to.size(); ++i) {
    const size_t room = to.size() - i - 1;
    kernels.add_multiple(&to[i], a.first(room), b[i]);
    if (room >= a.size()) continue;
    Word last[2] = {};
    kernels.add_multiple(last, a.slice(room, 1), b[i]);
    to.back() ^= last[0];
  }
}

/// As `mul_slice`, for a.size() >= b.size() > 0.
void mul_long(Span h, View a, View b, size_t first, const CarrylessKernels& kernels) {
  if (b.size() <= most_row_words && first == 0) {
    fill_zero(h);
    return add_rows(h, a, b, kernels);
  }
  Scratch scratch;
  a = padded(a, kernels.width, scratch);
  b = padded(b, kernels.width, scratch);
  if (first == 0 && h.size() == a.size() + b.size()) return mul_packed(h.data(), a, b, kernels);
  const Span whole = scratch.take(a.size() + b.size());
  mul_packed(whole.data(), a, b, kernels);
  copy_padded(h, whole.from(first));
}

}  // namespace

void pack(Span out, View coefficients) {
  binary_kernels().pack(out, coefficients.first(64 * out.size()));
}

Bits pack(View coefficients) {
  coefficients = normalised(coefficients);
  Bits f(words_for(coefficients.size()));
  pack(f, coefficients);
  return f;
}

void unpack(Span coefficients, View f) {
  binary_kernels().unpack(coefficients.first(64 * f.size()), f.data(), 0);
  fill_zero(coefficients.from(64 * f.size()));
}

void add(Span to, View f) {
  const size_t count = std::min(to.size(), f.size());
  size_t i = 0;
  // Reading both pairs first lets the compiler use the vectors that every processor has.
  for (; i + 2 <= count; i += 2) {
    const Word low = to[i] ^ f[i];
    const Word high = to[i + 1] ^ f[i + 1];
    to[i] = low;
    to[i + 1] = high;
  }
  if (i < count) to[i] ^= f[i];
}

void add_shifted(Span to, View f, size_t shift, const CarrylessKernels& kernels) {
  to = to.from(shift / 64);
  if (shift % 64 == 0 || to.empty()) return add(to, f);
  const size_t room = to.size() - 1;
  kernels.add_shifted(to.data(), f.first(room), shift % 64);
  if (room < f.size()) to.back() ^= f[room] << shift % 64;
}

void shift_down(Span out, View f, size_t shift, const CarrylessKernels& kernels) {
  f = f.from(shift / 64);
  const Span paired = out.first(excess(f.size(), 1));
  if (shift % 64 != 0) {
    kernels.shift_down(paired, f.data(), shift % 64);
  } else if (out.data() != f.data()) {
    std::copy_n(f.data(), paired.size(), paired.data());
  }
  if (paired.size() == out.size()) return;
  out[paired.size()] = f.empty() ? 0 : f.back() >> shift % 64;
  fill_zero(out.from(paired.size() + 1));
}

void mul_slice(Span h, View a, View b, size_t first, const CarrylessKernels& kernels) {
  a = a.first(first + h.size());
  b = b.first(first + h.size());
  if (a.size() < b.size()) std::swap(a, b);
  if (b.empty() || first >= a.size() + b.size()) return fill_zero(h);
  const size_t unread = excess(first, b.size());
  a = a.from(unread);
  first -= unread;
  // Half of a square of terms lies in the lower half of its product, and half in the upper.
  const size_t columns = std::min(h.size(), 2 * a.size());
  if (columns * b.size() <= 2 * carryless_tuning(kernels.unit).most_short_terms) {
    return kernels.mul_short(h, a, b, first);
  }
  if (a.size() < b.size()) std::swap(a, b);
  mul_long(h, a, b, first, kernels);
}

void mul(Span h, View a, View b, const CarrylessKernels& kernels) {
  if (a.size() == b.size() && h.size() == 2 * a.size() && a.size() - 1 < most_short_words) {
    const ShortKernels& sized = kernels.by_size[a.size() - 1];
    if (a.data() == b.data()) return sized.square(h.data(), a.data());
    return sized.mul(h.data(), a.data(), b.data());
  }
  if (!identical(a, b)) return mul_slice(h, a, b, 0, kernels);
  const View whole = a.first(h.size() / 2);
  kernels.square(h.data(), whole);
  if (h.size() == 2 * whole.size()) return;
  Word last[2] = {};
  kernels.square(last, a.slice(whole.size(), 1));
  copy_padded(h.from(2 * whole.size()), {last, 1});
}

Bits product(View a, View b) {
  a = normalised(a);
  b = normalised(b);
  Bits h(a.size() + b.size());
  mul(h, a, b);
  trim(h);
  return h;
}

void add_product(Span to, View a, View b, const CarrylessKernels& kernels) {
  if (a.size() < b.size()) std::swap(a, b);
  if (b.size() <= most_row_words) return add_rows(to, a, b, kernels);
  Workspace workspace;
  const Span multiple = workspace.take(std::min(to.size(), a.size() + b.size()));
  mul(multiple, a, b, kernels);
  add(to, multiple);
}

// Newton's step g (2 - f g) is f g^2 here.
void invert_series(Span out, View f) {
  if (!coefficient(f, 0)) fail<std::domain_error>("InvTrunc", "the constant term is zero");
  if (out.empty()) return;
  const CarrylessKernels& kernels = active_kernels();
  f = normalised(f.first(out.size()));
  Workspace workspace;
  const Span square = workspace.take(out.size());
  const auto step = [&](size_t size) {
    mul(square.first(size), out, out, kernels);
    mul(out.first(size), f, square.first(size), kernels);
  };
  out[0] = f[0];
  for (size_t known = 2; known < 64; known *= 2) step(1);
  for (unsigned level = bit_length(out.size() - 1); level-- > 0;) {
    step(((out.size() - 1) >> level) + 1);
  }
}

}  // namespace kronpoly::core::binary
