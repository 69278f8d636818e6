#include "mul/product.h"

#include "arith/errors.h"
#include "arith/scratch.h"
#include "arith/vector.h"
#include "binary/product.h"
#include "kronecker/word.h"
#include "mul/basecase.h"
#include "mul/choice.h"
#include "mul/transformed.h"
#include "tuning/products.h"

namespace kronpoly::core {
namespace {

size_t low_zeros(View f) {
  return static_cast<size_t>(std::find_if(f.begin(), f.end(), [](Word c) { return c != 0; }) -
                             f.begin());
}

/// Drops the coefficients that reach no place in [first, last), and returns the new `first`.
size_t cut_to_slice(View& f, View& g, size_t first, size_t last) {
  const size_t f_unused = excess(first + 1, std::min(g.size(), last));
  const size_t g_unused = excess(first + 1, std::min(f.size(), last));
  f = f.first(last - g_unused).from(f_unused);
  g = g.first(last - f_unused).from(g_unused);
  return first - f_unused - g_unused;
}

/// As `try_mul_short`, for the low part of a product.
bool try_mul_short_low(Span h, View f, View g, const Modulus& modulus) {
  const size_t longest =
      modulus.value() <= tiny_one_word_bound ? longest_whole_for_low : longest_tiny;
  const size_t length = product_length(f.size(), g.size());
  if (std::max(f.size(), g.size()) > longest || h.size() >= length || 2 * h.size() + 2 < length)
    return false;
  Word whole[2 * longest_whole_for_low];
  if (!try_mul_short(whole, f, g, modulus)) return false;
  std::copy_n(whole, h.size(), h.begin());
  return true;
}

}  // namespace

void mul_slice(Span h, View f, View g, size_t first, const Modulus& modulus, Method method) {
  if (method == Method::automatic && try_mul_short(h, f, g, first, modulus)) return;
  if (method == Method::automatic && first == 0 && try_mul_short_low(h, f, g, modulus)) return;
  const size_t length = product_length(f.size(), g.size());
  if (first != 0 || h.size() != length) {
    fill_zero(h.from(excess(length, first)));
    h = h.first(excess(length, first));
    if (!h.empty()) first = cut_to_slice(f, g, first, first + h.size());
  }
  if (h.empty()) return;
  if (method == Method::automatic && (f[0] == 0 || g[0] == 0)) {
    const size_t f_zeros = low_zeros(f);
    const size_t g_zeros = identical(f, g) ? f_zeros : low_zeros(g);
    if (const size_t zeros = f_zeros + g_zeros; zeros >= least_skipped_zeros) {
      fill_zero(h.first(excess(zeros, first)));
      return mul_slice(h.from(excess(zeros, first)), f.from(f_zeros), g.from(g_zeros),
                       excess(first, zeros), modulus, method);
    }
  }
  if (f.size() > g.size()) std::swap(f, g);
  if (multiplies_packed_bits(method, modulus) && packing_pays(f.size(), g.size())) {
    return mul_binary(h, f, g, first);
  }

  method = choose_for_slice(method, f.size(), g.size(), identical(f, g), first, first + h.size(),
                            modulus);
  if (method == Method::ntt) return mul_by_ntt(h, f, g, first, modulus);
  if (method != Method::basecase) return mul_by_substitution(method, h, f, g, first, modulus);
  if (g.size() <= most_terms_by_words && f.size() * g.size() <= most_terms_by_words)
    return mul_by_words(h, f, g, first, modulus);
  mul_basecase(h, f, g, first, modulus);
}

void check_and_mul_slice(const char* operation, Span h, View f, View g, size_t first,
                         const Modulus& modulus, Method method) {
  if (method == Method::automatic && first == 0 && try_mul_short_low(h, f, g, modulus)) return;
  check_length(operation, std::max({f.size(), g.size(), h.size()}));
  check_residues(operation, f, modulus);
  if (!identical(f, g)) check_residues(operation, g, modulus);
  if (!overlap(h, f) && !overlap(h, g)) return mul_slice(h, f, g, first, modulus, method);
  Scratch scratch;
  const Span result = scratch.take(h.size());
  mul_slice(result, f, g, first, modulus, method);
  copy_padded(h, result);
}

}  // namespace kronpoly::core
