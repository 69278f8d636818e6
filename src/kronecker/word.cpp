#include "kronecker/word.h"

#include <cstring>

#include "arith/threads.h"
#include "kronecker/slot_width.h"

namespace kronpoly::core {
namespace {

// From this many words in a product, the paper's independent products each earn a thread.
constexpr size_t threaded_words = 2048;

/// A product that starts at a later block is short by less than 2^10 units of its second block. So
/// a sum or difference of two is exact above that block's second digit, unless the digit wrapped.
constexpr size_t guard_place = block_digits + 1;

bool guard_holds(const Word* digits, Places written) {
  const Word guard = digits[written.begin + guard_place];
  return written.begin == 0 || (guard != 0 && guard != low_mask(digit_bits));
}

/// Whether f(-X) < 0, or the same of f reversed. Horner's rule stops as soon as the terms so far
/// outweigh the rest, which are below 2^(bits + 1) / X. That is nearly always after the first.
bool is_negative_at_minus(View f, bool reversed, unsigned spacing, unsigned bits) {
  const Word decisive = Word{1} << excess(bits + 1, spacing);
  SignedWide sum = 0;
  for (size_t i = f.size(); i-- > 0;) {
    const SignedWide term = f[reversed ? f.size() - 1 - i : i];
    sum = sum * (SignedWide{1} << spacing) + (i % 2 == 0 ? term : -term);
    if (sum >= decisive || -sum >= decisive) break;
  }
  return sum < 0;
}

Points choose_points(Method variant, size_t terms, const Modulus& modulus) {
  const unsigned directions =
      variant == Method::reciprocal || variant == Method::four_point ? 2 : 1;
  const unsigned signs = variant == Method::negated || variant == Method::four_point ? 2 : 1;
  // The reciprocal points let neighbours overlap by half; the negated points separate the even
  // coefficients from the odd, so that each has two spacings to itself.
  const CoefficientBound bound(terms, modulus);
  const unsigned width = directions == 2 ? bound.overlapping_width() : bound.separate_width();
  return {directions, signs, signs == 2 ? (width + 1) / 2 : width};
}

void clear_margin(Word* margin) {
  static constexpr Word zeros[slot_margin] = {};
  std::memcpy(margin, zeros, sizeof zeros);
}

}  // namespace

Substitution::Substitution(Method variant, size_t terms, const Modulus& modulus)
    : modulus_(modulus), points_(choose_points(variant, terms, modulus)), kernels_(&digit_slots()) {
  if (points_.directions * points_.signs * points_.spacing > kernels_->most_bound_bits)
    kernels_ = &limb_slots();
}

size_t Substitution::words_for(size_t bits) const {
  if (kernels_->radix_bits == 64) return ceil_div(bits, 64);
  return ceil_div(bits, block_digits * digit_bits) * block_digits;
}

/// The even and the odd terms each stay below the top coefficient's 2^bits; their sum may not.
size_t Substitution::value_size(size_t length) const {
  const unsigned bits = residue_bits(modulus_);
  return words_for((length - 1) * spacing() + bits + (bits > spacing() ? 1 : 0));
}

size_t Substitution::storage_size(size_t length) const {
  return size_t{points_.directions} * points_.signs * value_size(length);
}

Substitution::Values Substitution::evaluate(Word* storage, View f) const {
  const size_t size = value_size(f.size());
  Values values{storage, size, {}, f.size()};
  for (unsigned reversed = 0; points_.signs == 2 && reversed < points_.directions; ++reversed) {
    values.negative[reversed] =
        is_negative_at_minus(f, reversed != 0, spacing(), residue_bits(modulus_));
  }
  kernels_->evaluate(storage, size, f, points_, values.negative);
  return values;
}

void Substitution::multiply(Span h, const Values& f, const Values& g, size_t first) const {
  if (!try_multiply(h, f, g, first, false)) try_multiply(h, f, g, first, true);
}

/// Unless `whole`, asks only for the places of each product that the slice reads, and returns false
/// if the carries from below them could have mattered.
bool Substitution::try_multiply(Span h, const Values& f, const Values& g, size_t first,
                                bool whole) const {
  const unsigned directions = points_.directions;
  const unsigned signs = points_.signs;
  const unsigned spacing = points_.spacing;
  const size_t length = f.length + g.length - 1;
  const size_t last = first + h.size();
  const size_t product_size = f.size + g.size;
  const auto words_to_slot = [&](size_t j) { return words_for((j + signs) * spacing + 1); };
  const size_t size = std::max(product_size, words_to_slot(length - 1 + signs * (directions - 1)));
  const auto block_under_slot = [&](size_t j) {
    return whole ? 0
                 : excess(j * spacing / digit_bits, guard_place + 1) / block_digits * block_digits;
  };
  // Recovery starts from the constant term, which is at the top of the reversed product.
  const Places wanted[2] = {{block_under_slot(directions == 2 ? 0 : first),
                             last == length ? size : words_to_slot(last - 1)},
                            {block_under_slot(length - last), size}};

  Scratch scratch;
  const size_t count = size_t{directions} * signs;
  const Span storage = scratch.take(count * size + 2 * slot_margin);
  const auto product = [&](size_t reversed, size_t negated) {
    return Span(&storage[slot_margin + (reversed * signs + negated) * size], size);
  };
  clear_margin(storage.data());
  clear_margin(storage.end() - slot_margin);
  Places written[2][2];
  parallel_for(count, product_size >= threaded_words, [&](size_t i) {
    const size_t reversed = i >> (signs - 1);
    const size_t negated = i & (signs - 1);
    const Span out = product(reversed, negated);
    const Places places =
        kernels_->multiply(out.first(product_size), f.at(i), g.at(i),
                           {wanted[reversed].begin, std::min(wanted[reversed].end, product_size)});
    fill_zero(out.first(places.begin));
    fill_zero(out.from(places.end));
    written[reversed][negated] = places;
  });

  Slots slots[2];
  for (size_t reversed = 0; reversed < directions; ++reversed) {
    const Places places = written[reversed][0];
    const Span plus = product(reversed, 0).first(wanted[reversed].end).from(places.begin);
    Word* even = product(reversed, 0).data();
    Word* odd = product(reversed, signs - 1).data();
    if (signs == 1) {
      kernels_->carry(plus);
    } else {
      // h(X) + h(-X) keeps the even terms, and h(X) - h(-X) the odd ones.
      kernels_->sum_and_difference(plus, odd + places.begin);
      if (f.negative[reversed] != g.negative[reversed]) std::swap(even, odd);
    }
    if (!guard_holds(even, places) || !guard_holds(odd, places)) return false;
    slots[reversed] = {{even, odd}, signs, spacing};
  }

  if (directions == 1) {
    kernels_->read(h, first, slots[0], modulus_);
  } else {
    kernels_->recover(h, first, length, slots[0], slots[1], modulus_);
  }
  return true;
}

void mul_by_substitution(Method variant, Span h, View f, View g, size_t first,
                         const Modulus& modulus) {
  const Substitution substitution(variant, std::min(f.size(), g.size()), modulus);
  Scratch scratch;
  const auto evaluate = [&](View operand) {
    return substitution.evaluate(scratch.take(substitution.storage_size(operand.size())).data(),
                                 operand);
  };
  const Substitution::Values f_values = evaluate(f);
  substitution.multiply(h, f_values, identical(f, g) ? f_values : evaluate(g), first);
}

}  // namespace kronpoly::core
