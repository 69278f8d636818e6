#include "zx/schoolbook.h"

#include "arith/scratch.h"
#include "kronecker/signed_limbs.h"
#include "zx/integer_sum.h"

namespace kronpoly::core {
namespace {

/// Calls add(a, b, twice) for the terms a b of coefficient k. Those of a square come in pairs.
template <class Add>
void for_each_term(size_t k, const IntegerPolynomial& f, const IntegerPolynomial& g, Add add) {
  const bool square = identical(f, g);
  const size_t end = square ? k / 2 + 1 : std::min(k + 1, f.length);
  for (size_t i = excess(k + 1, g.length); i < end; ++i) add(f[i], g[k - i], square && 2 * i != k);
}

const SignedWord* signed_words(const IntegerPolynomial& f, Scratch& scratch) {
  auto* words = reinterpret_cast<SignedWord*>(scratch.take(f.length).data());
  for (size_t i = 0; i < f.length; ++i) words[i] = f[i].as_word();
  return words;
}

/// Needs `has_two_word_sums`. Two neighbouring coefficients share their loads and their loop.
void mul_signed_words(const IntegerSink& h, size_t count, const IntegerPolynomial& f,
                      const IntegerPolynomial& g) {
  constexpr size_t batch = 64;
  Scratch scratch;
  const SignedWord* a = signed_words(f, scratch);
  const SignedWord* b = signed_words(g, scratch);
  Word limbs[2][batch];
  Word signed_sizes[batch];
  const auto put = [&](size_t place, SignedWide sum) {
    const Word sign = sign_mask(high_word(static_cast<Wide>(sum)));
    const Wide flip = Wide{sign} << 64 | sign;
    const Wide magnitude = (static_cast<Wide>(sum) ^ flip) - flip;
    limbs[0][place] = low_word(magnitude);
    limbs[1][place] = high_word(magnitude);
    const Word size = static_cast<Word>(sum != 0) + static_cast<Word>(high_word(magnitude) != 0);
    signed_sizes[place] = (size ^ sign) - sign;
  };
  for (size_t first = 0; first < count; first += batch) {
    const size_t size = std::min(batch, count - first);
    for (size_t k = first; k < first + size; k += 2) {
      size_t i = excess(k + 1, g.length);
      SignedWide even = 0;
      SignedWide odd = 0;
      SignedWord above = k + 1 - i < g.length ? b[k + 1 - i] : 0;
      for (const size_t end = std::min(k + 1, f.length); i < end; ++i) {
        odd += SignedWide{a[i]} * above;
        above = b[k - i];
        even += SignedWide{a[i]} * above;
      }
      if (i < f.length) odd += SignedWide{a[i]} * above;
      put(k - first, even);
      put(k - first + 1, odd);
    }
    h.write({first, size, reinterpret_cast<const Word*>(limbs), batch, signed_sizes, 2});
  }
}

/// For coefficients of one limb, a sum stays in three registers.
void mul_single_limbs(const IntegerSink& h, size_t count, const IntegerPolynomial& f,
                      const IntegerPolynomial& g) {
  for (size_t k = 0; k < count; ++k) {
    Wide low = 0;
    Word high = 0;
    for_each_term(k, f, g, [&](const Integer& a, const Integer& b, bool twice) {
      const SignedWord sign = a.signed_size * b.signed_size;
      if (sign == 0) return;
      const auto flip = static_cast<Wide>(SignedWide{sign >> 1});
      const Wide term = (Wide{a.limbs[0]} * b.limbs[0] ^ flip) - flip;
      for (int times = twice ? 2 : 1; times > 0; --times) {
        low += term;
        high += low_word(flip) + static_cast<Word>(low < term);
      }
    });
    const Word sign = sign_mask(high);
    const Wide flip = Wide{sign} << 64 | sign;
    low = (low ^ flip) - flip;
    const Word sum[3] = {low_word(low), high_word(low), (high ^ sign) - (low == 0 ? sign : 0)};
    h.write_one(k, {sum, 3}, sign != 0);
  }
}

}  // namespace

void mul_by_schoolbook(const IntegerSink& h, size_t count, const IntegerPolynomial& f,
                       const IntegerPolynomial& g) {
  if (has_two_word_sums(f, g)) return mul_signed_words(h, count, f, g);
  if (f.limbs() == 1 && g.limbs() == 1) return mul_single_limbs(h, count, f, g);
  Scratch scratch;
  IntegerSum sum(f, g, scratch);
  for (size_t k = 0; k < count; ++k) {
    for_each_term(k, f, g, [&](const Integer& a, const Integer& b, bool twice) {
      sum.add_product(a, b, twice);
    });
    sum.write(h, k);
  }
}

}  // namespace kronpoly::core
