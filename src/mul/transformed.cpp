#include "mul/transformed.h"

#include "arith/threads.h"
#include "arith/vector.h"
#include "mul/product.h"
#include "ntt/transform.h"
#include "tuning/products.h"

namespace kronpoly::core {
namespace {

void mul_in_one_transform(Span h, View shorter, View longer, size_t first, const Modulus& modulus) {
  // Modulo x^N + 1, place k holds c[k] - c[k + N]. That is c[k] in the slice, if N is at least
  // `reach`.
  const size_t length = product_length(shorter.size(), longer.size());
  const size_t last = first + h.size();
  const size_t reach = std::max(last, length - first);
  // What wraps must be the top of the product, which is a short product of its own.
  const bool may_trim = reach == length || reach > last;
  size_t least = may_trim ? trimmed_length(reach, longer.size()) : reach;
  if (least < last && (reach != length || least < first)) least = reach;
  const Convolution convolution(std::max(least, longer.size()), shorter, longer, modulus);
  const size_t points = convolution.length();
  convolution.convolve(h.first(points - first), shorter, longer, first);
  if (points >= reach) return;

  Scratch scratch;
  const size_t top_start = last > points ? points : points + first;
  const Span top = scratch.take(length - top_start);
  mul_slice(top, shorter, longer, top_start, modulus, Method::automatic);
  const View wrapped = top.from(points + first - top_start);
  add(h.first(wrapped.size()), h, wrapped, modulus);
  copy_padded(h.from(points - first), top);
}

}  // namespace

Convolution TransformedOperand::convolution_for(size_t g_length, size_t outputs,
                                                const Modulus& modulus) {
  const size_t longest = piece_length(g_length);
  // The first piece starts at the constant term, so nothing wraps into it if it is the only one.
  if (outputs <= longest) return {std::max(outputs, 2 * g_length - 1), g_length, modulus, {1}};
  const size_t pieces = ceil_div(outputs, longest - g_length + 1);
  return {ceil_div(outputs, pieces) + g_length - 1, g_length, modulus, {1}};
}

TransformedOperand::TransformedOperand(Convolution convolution, Span spectrum, View g)
    : convolution_(std::move(convolution)), spectrum_(spectrum), g_length_(g.size()) {
  convolution_.forward(spectrum, g);
}

void TransformedOperand::mul_slice(Span h, View f, size_t first) const {
  const size_t points = convolution_.length();
  if (first + h.size() <= points && product_length(f.size(), g_length_) <= points + first) {
    return convolution_.convolve_prepared(h, f.first(first + h.size()), spectrum_, first);
  }
  // Each piece is a middle product: what wraps around lands below the places that are read.
  const size_t step = points - g_length_ + 1;
  const size_t pieces = ceil_div(h.size(), step);
  parallel_for(pieces, h.size() >= threaded_points && (pieces % 2 == 0 || pieces > 8),
               [&](size_t piece) {
                 const Span target = h.slice(piece * step, step);
                 const size_t start = first + piece * step;
                 const size_t origin = excess(start + 1, g_length_);
                 convolution_.convolve_prepared(target, f.first(start + target.size()).from(origin),
                                                spectrum_, start - origin);
               });
}

void mul_by_ntt(Span h, View shorter, View longer, size_t first, const Modulus& modulus) {
  if (h.size() <= piece_length(shorter.size()))
    return mul_in_one_transform(h, shorter, longer, first, modulus);
  Scratch scratch;
  Convolution convolution = TransformedOperand::convolution_for(shorter.size(), h.size(), modulus);
  const Span spectrum = scratch.take(convolution.spectrum_size());
  TransformedOperand(std::move(convolution), spectrum, shorter).mul_slice(h, longer, first);
}

}  // namespace kronpoly::core
