#include "kronecker/serial_layout.h"

#include <cstring>

#include "arith/threads.h"
#include "tuning/substitution.h"

namespace kronpoly::core {
namespace {

/// A product that starts at a later block is short by less than 2^10 units of its second block. So
/// a sum or difference of two is exact above that block's second digit, unless the digit wrapped.
constexpr size_t guard_place = block_digits + 1;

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

void clear_margin(Word* margin) {
  static constexpr Word zeros[read_margin] = {};
  std::memcpy(margin, zeros, sizeof zeros);
}

}  // namespace

size_t SerialLayout::words_for(size_t bits) const {
  if (kernels_->radix_bits == 64) return ceil_div(bits, 64);
  return ceil_div(bits, block_digits * digit_bits) * block_digits;
}

/// The even and the odd terms each stay below the top coefficient's 2^bits; their sum may not.
size_t SerialLayout::value_size(size_t length) const {
  return words_for((length - 1) * points_.spacing + residue_bits_ +
                   (residue_bits_ > points_.spacing ? 1 : 0));
}

size_t SerialLayout::storage_size(size_t length) const {
  return points_.count() * value_size(length);
}

WordValues SerialLayout::evaluate(Word* storage, View f) const {
  const size_t size = value_size(f.size());
  WordValues values{{storage, points_.count() * size}, f.size(), {}};
  for (unsigned reversed = 0; points_.signs == 2 && reversed < points_.directions; ++reversed) {
    values.negative[reversed] =
        is_negative_at_minus(f, reversed != 0, points_.spacing, residue_bits_);
  }
  kernels_->evaluate(storage, size, f, points_, values.negative);
  return values;
}

SerialProducts::SerialProducts(const SerialLayout& layout, const WordValues& f, const WordValues& g,
                               Span h, size_t first, Extent extent)
    : points_(layout.points_), kernels_(*layout.kernels_), f_(f), g_(g), h_(h), first_(first) {
  const size_t length = f.length + g.length - 1;
  const size_t last = first + h.size();
  const auto words_to_slot = [&](size_t j) {
    return layout.words_for((j + points_.signs) * points_.spacing + 1);
  };
  const auto block_under_slot = [&](size_t j) -> size_t {
    if (extent == Extent::whole) return 0;
    return excess(j * points_.spacing / digit_bits, guard_place + 1) / block_digits * block_digits;
  };
  size_ = std::max(value_size(f) + value_size(g),
                   words_to_slot(length - 1 + points_.signs * (points_.directions - 1)));
  // Recovery starts from the constant term, which is at the top of the reversed product.
  wanted_[0] = {block_under_slot(points_.directions == 2 ? 0 : first),
                last == length ? size_ : words_to_slot(last - 1)};
  wanted_[1] = {block_under_slot(length - last), size_};

  const Span storage = scratch_.take(points_.count() * size_ + 2 * read_margin);
  clear_margin(storage.data());
  clear_margin(storage.end() - read_margin);
  storage_ = &storage[read_margin];
}

void SerialProducts::multiply() {
  const size_t f_size = value_size(f_);
  const size_t g_size = value_size(g_);
  const size_t size = f_size + g_size;
  parallel_for(points_.count(), size >= threaded_substitution_words, [&](size_t point) {
    const size_t reversed = point >> (points_.signs - 1);
    const size_t negated = point & (points_.signs - 1);
    const Span out(product(reversed, negated), size_);
    const Places written = kernels_.multiply(
        out.first(size), {&f_.words[point * f_size], f_size}, {&g_.words[point * g_size], g_size},
        {wanted_[reversed].begin, std::min(wanted_[reversed].end, size)});
    fill_zero(out.first(written.begin));
    fill_zero(out.from(written.end));
    if (negated == 0) first_written_[reversed] = written.begin;
  });
}

Span SerialProducts::places_to_carry(size_t reversed) const {
  return Span(product(reversed, 0), size_)
      .first(wanted_[reversed].end)
      .from(first_written_[reversed]);
}

void SerialProducts::separate() {
  for (size_t reversed = 0; reversed < points_.directions; ++reversed) {
    kernels_.sum_and_difference(places_to_carry(reversed),
                                product(reversed, 1) + first_written_[reversed]);
  }
}

void SerialProducts::carry() {
  for (size_t reversed = 0; reversed < points_.directions; ++reversed) {
    kernels_.carry(places_to_carry(reversed));
  }
}

bool SerialProducts::exact() const {
  for (size_t reversed = 0; reversed < points_.directions; ++reversed) {
    for (size_t i = 0; i < points_.signs && first_written_[reversed] != 0; ++i) {
      const Word guard = product(reversed, i)[first_written_[reversed] + guard_place];
      if (guard == 0 || guard == low_mask(digit_bits)) return false;
    }
  }
  return true;
}

/// The products are of magnitudes, so where h(-X) is negative the sum and difference change places.
Slots SerialProducts::slots(size_t reversed) const {
  const size_t even = f_.negative[reversed] != g_.negative[reversed] ? 1 : 0;
  return {{product(reversed, even), product(reversed, points_.signs - 1 - even)},
          points_.signs,
          points_.spacing};
}

void SerialProducts::recover(const Modulus& modulus) const {
  kernels_.recover(h_, first_, f_.length + g_.length - 1, slots(0), slots(1), modulus);
}

void SerialProducts::read(const Modulus& modulus) const {
  kernels_.read(h_, first_, slots(0), modulus);
}

}  // namespace kronpoly::core
