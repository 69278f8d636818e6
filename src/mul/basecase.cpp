#include "mul/basecase.h"

#include "arith/reducer.h"
#include "arith/scratch.h"
#include "arith/vector.h"

namespace kronpoly::core {
namespace {

/// Sums of products in one, two or three words.
struct OneWord {
  Word sum = 0;
  void add(Word a, Word b) { sum += a * b; }
  void twice() { sum *= 2; }
  [[nodiscard]] Word reduce(const Modulus& modulus) const { return modulus.reduce(sum); }
};

struct TwoWords {
  Wide sum = 0;
  void add(Word a, Word b) { sum += Wide{a} * b; }
  void twice() { sum *= 2; }
  [[nodiscard]] Word reduce(const Modulus& modulus) const { return reduce_wide(sum, modulus); }
};

/// For a sum whose high word is a residue.
struct TwoSmallWords : TwoWords {
  [[nodiscard]] Word reduce(const Modulus& modulus) const {
    return modulus.divide(high_word(sum), low_word(sum)).remainder;
  }
};

struct ThreeWords {
  Wide sum = 0;
  Word overflows = 0;  // fewer than the terms, and so than the modulus that needs three words
  void add(Word a, Word b) { overflows += __builtin_add_overflow(sum, Wide{a} * b, &sum) ? 1 : 0; }
  void twice() { overflows += overflows + (__builtin_add_overflow(sum, sum, &sum) ? 1 : 0); }
  [[nodiscard]] Word reduce(const Modulus& modulus) const {
    return modulus.divide(modulus.divide(overflows, high_word(sum)).remainder, low_word(sum))
        .remainder;
  }
};

template <class Sum>
[[gnu::always_inline]] inline Sum convolve_range(const Word* a, const Word* b, size_t k,
                                                 size_t begin, size_t end) {
  Sum sum;
  size_t i = begin;
  if ((end - begin) % 2 != 0) sum.add(a[begin], b[k - i++]);
  for (; i != end; i += 2) {
    sum.add(a[i], b[k - i]);
    sum.add(a[i + 1], b[k - i - 1]);
  }
  return sum;
}

template <class Sum>
void sum_terms(Span h, View a, View b, size_t first, const Modulus modulus) {
  const size_t last = first + h.size();
  if (!identical(a, b)) {
    for (size_t k = first; k < last; ++k) {
      h[k - first] = convolve_range<Sum>(a.data(), b.data(), k, excess(k + 1, b.size()),
                                         std::min(k + 1, a.size()))
                         .reduce(modulus);
    }
    return;
  }
  for (size_t k = first; k < last; ++k) {
    Sum sum = convolve_range<Sum>(a.data(), a.data(), k, excess(k + 1, a.size()), (k + 1) / 2);
    sum.twice();
    if (k % 2 == 0) sum.add(a[k / 2], a[k / 2]);
    h[k - first] = sum.reduce(modulus);
  }
}

void sum_any_terms(Span h, View shorter, View longer, size_t first, const Modulus& modulus) {
  const unsigned bits = residue_bits(modulus);
  const unsigned term_bits = bit_length(shorter.size() - 1);
  if (2 * bits + term_bits <= 64) return sum_terms<OneWord>(h, shorter, longer, first, modulus);
  if (bits + term_bits <= 64) return sum_terms<TwoSmallWords>(h, shorter, longer, first, modulus);
  if (2 * bits + term_bits <= 128) return sum_terms<TwoWords>(h, shorter, longer, first, modulus);
  sum_terms<ThreeWords>(h, shorter, longer, first, modulus);
}

/// A very short operand serves as the weights of a Reducer, and the other passes through a window.
template <size_t Terms>
void weigh_terms(Span h, View shorter, View longer, size_t first, const Modulus& modulus) {
  const portable::Reducer<Terms> reducer(shorter.data(), modulus);
  const auto at = [&](size_t k) KRONPOLY_INLINE { return k < longer.size() ? longer[k] : 0; };
  Word window[Terms];
  portable::unroll<Terms>([&](size_t j) KRONPOLY_INLINE { window[j] = at(first - 1 - j); });
  for (size_t i = 0; i < h.size(); ++i) {
    portable::unroll<Terms - 1>(
        [&](size_t j) KRONPOLY_INLINE { window[Terms - 1 - j] = window[Terms - 2 - j]; });
    window[0] = at(first + i);
    h[i] = reducer.of_words(window);
  }
}

}  // namespace

void mul_by_words(Span h, View shorter, View longer, size_t first, const Modulus& modulus) {
  static constexpr decltype(&weigh_terms<1>) by_terms[most_weighed_terms] = {
      weigh_terms<1>, weigh_terms<2>, weigh_terms<3>, weigh_terms<4>};
  // The weights take a division each.
  const bool weigh = shorter.size() <= most_weighed_terms && h.size() >= 2 * shorter.size() + 4 &&
                     residue_bits(modulus) <= portable::reducer_digit_bits;
  (weigh ? by_terms[shorter.size() - 1] : sum_any_terms)(h, shorter, longer, first, modulus);
}

void mul_basecase(Span h, View shorter, View longer, size_t first, const Modulus& modulus) {
  const BasecaseKernels& kernels = basecase_kernels();
  if (shorter.size() <= most_basecase_terms) return kernels.mul(h, shorter, longer, first, modulus);

  Scratch scratch;
  const Span partial = scratch.take(h.size());
  fill_zero(h);
  for (size_t start = 0; start < shorter.size(); start += most_basecase_terms) {
    const View piece = shorter.slice(start, most_basecase_terms);
    const size_t from = excess(first, start);
    const Span target =
        h.slice(excess(start, first), excess(product_length(piece.size(), longer.size()), from));
    if (target.empty()) continue;
    kernels.mul(partial.first(target.size()), piece, longer, from, modulus);
    add(target, target, partial, modulus);
  }
}

}  // namespace kronpoly::core
