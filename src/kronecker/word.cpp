#include "kronecker/word.h"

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

}  // namespace

Substitution::Substitution(Method variant, size_t terms, const Modulus& modulus)
    : modulus_(modulus),
      directions_(variant == Method::reciprocal || variant == Method::four_point ? 2 : 1),
      signs_(variant == Method::negated || variant == Method::four_point ? 2 : 1) {
  // The reciprocal points let neighbours overlap by half; the negated points separate the even
  // coefficients from the odd, so that each has two spacings to itself.
  const CoefficientBound bound(terms, modulus);
  const unsigned width = directions_ == 2 ? bound.overlapping_width() : bound.separate_width();
  spacing_ = signs_ == 2 ? (width + 1) / 2 : width;
  kernels_ = &digit_slots();
  if (directions_ * signs_ * spacing_ > kernels_->most_bound_bits) kernels_ = &limb_slots();
}

size_t Substitution::words_for(size_t bits) const {
  if (kernels_->radix_bits == 64) return ceil_div(bits, 64);
  return ceil_div(bits, block_digits * digit_bits) * block_digits;
}

/// The even and the odd terms each stay below the top coefficient's 2^bits; their sum may not.
size_t Substitution::value_size(size_t length) const {
  const unsigned bits = residue_bits(modulus_);
  return words_for((length - 1) * spacing_ + bits + (bits > spacing_ ? 1 : 0));
}

size_t Substitution::storage_size(size_t length) const {
  return size_t{directions_} * signs_ * value_size(length);
}

Substitution::Values Substitution::evaluate(Word* storage, View f) const {
  const size_t size = value_size(f.size());
  Values values{{}, {}, f.size()};
  for (unsigned reversed = 0; reversed < directions_; ++reversed, storage += signs_ * size) {
    Span plus(storage, size);
    kernels_->pack(plus, {f, reversed != 0, signs_, 0}, spacing_);
    if (signs_ == 2) {
      // f(X) and f(-X) are the sum and the difference of the even and the odd terms.
      Span minus(storage + size, size);
      kernels_->pack(minus, {f, reversed != 0, signs_, 1}, spacing_);
      values.negative[reversed] = is_less(plus, minus);
      if (values.negative[reversed]) std::swap(plus, minus);
      kernels_->sum_and_difference(plus, minus.data());
      values.magnitudes[reversed][1] = minus;
    }
    values.magnitudes[reversed][0] = plus;
  }
  return values;
}

void Substitution::multiply(Span h, const Values& f, const Values& g, size_t first) const {
  if (!try_multiply(h, f, g, first, false)) try_multiply(h, f, g, first, true);
}

/// Unless `whole`, asks only for the places of each product that the slice reads, and returns false
/// if the carries from below them could have mattered.
bool Substitution::try_multiply(Span h, const Values& f, const Values& g, size_t first,
                                bool whole) const {
  const size_t length = f.length + g.length - 1;
  const size_t last = first + h.size();
  const size_t product_size = f.magnitudes[0][0].size() + g.magnitudes[0][0].size();
  const auto words_to_slot = [&](size_t j) { return words_for((j + signs_) * spacing_ + 1); };
  const size_t size =
      std::max(product_size, words_to_slot(length - 1 + signs_ * (directions_ - 1)));
  const auto block_under_slot = [&](size_t j) {
    return whole ? 0
                 : excess(j * spacing_ / digit_bits, guard_place + 1) / block_digits * block_digits;
  };
  // Recovery starts from the constant term, which is at the top of the reversed product.
  const Places wanted[2] = {{block_under_slot(directions_ == 2 ? 0 : first),
                             last == length ? size : words_to_slot(last - 1)},
                            {block_under_slot(length - last), size}};

  Scratch scratch;
  const size_t count = size_t{directions_} * signs_;
  const Span storage = scratch.take(count * size + 2 * slot_margin);
  const auto product = [&](size_t reversed, size_t negated) {
    return storage.slice(slot_margin + (reversed * signs_ + negated) * size, size);
  };
  fill_zero({storage.data(), slot_margin});
  fill_zero({storage.end() - slot_margin, slot_margin});
  Places written[2][2];
  parallel_for(count, product_size >= threaded_words, [&](size_t i) {
    const size_t reversed = i >> (signs_ - 1);
    const size_t negated = i & (signs_ - 1);
    const Span out = product(reversed, negated);
    const Places places = kernels_->multiply(
        out.first(product_size), f.magnitudes[reversed][negated], g.magnitudes[reversed][negated],
        {wanted[reversed].begin, std::min(wanted[reversed].end, product_size)});
    fill_zero(out.first(places.begin));
    fill_zero(out.from(places.end));
    written[reversed][negated] = places;
  });

  Slots slots[2];
  for (size_t reversed = 0; reversed < directions_; ++reversed) {
    const Places places = written[reversed][0];
    const Span plus = product(reversed, 0).first(wanted[reversed].end).from(places.begin);
    Word* even = product(reversed, 0).data();
    Word* odd = product(reversed, signs_ - 1).data();
    if (signs_ == 1) {
      kernels_->carry(plus);
    } else {
      // h(X) + h(-X) keeps the even terms, and h(X) - h(-X) the odd ones.
      kernels_->sum_and_difference(plus, odd + places.begin);
      if (f.negative[reversed] != g.negative[reversed]) std::swap(even, odd);
    }
    if (!guard_holds(even, places) || !guard_holds(odd, places)) return false;
    slots[reversed] = {{even, odd}, signs_, spacing_};
  }

  if (directions_ == 1) {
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
