#include "ring/large_modulus.h"

#include <gmp.h>

#include "arith/signals.h"
#include "arith/vector.h"
#include "zx/residue_system.h"

namespace kronpoly::core::ring {
namespace {

mp_size_t size_of(View limbs) { return static_cast<mp_size_t>(limbs.size()); }

/// The `bits` bits from bit `first` on, with zeros past the end.
Word digit_at(View limbs, size_t first, unsigned bits) {
  const auto limb = [&](size_t i) { return i < limbs.size() ? limbs[i] : 0; };
  return low_word((Wide{limb(first / 64 + 1)} << 64 | limb(first / 64)) >> first % 64) &
         low_mask(bits);
}

}  // namespace

LargeModulus::LargeModulus(View p)
    : p_(p.begin(), p.end()),
      bits_(64 * (p.size() - 1) + bit_length(p.back())),
      instruction_set_(active_instruction_set.get()),
      kernels_(digit_sum_kernels(instruction_set_)),
      digits_(ceil_div(bits_ + 1, kernels_.digit_bits)) {}

void LargeModulus::reduce(Span out, View integer) const {
  if (integer.size() < p_.size()) return copy_padded(out, integer);
  Scratch scratch;
  mpn_tdiv_qr(scratch.take(integer.size()).data(), out.data(), 0, integer.data(), size_of(integer),
              p_.data(), size_of(p_));
}

// No `Weights` then has more than two digits for each prime and one more.
bool LargeModulus::has_kernels() const {
  constexpr size_t most_primes = std::min(most_system_primes, most_weights / 2 - 1);
  return system_primes_for(2 * bits_ + system_root_bits) <= most_primes;
}

std::vector<Word> LargeModulus::tabulate(View weights) const {
  const unsigned radix = kernels_.digit_bits;
  const size_t size = p_.size();
  const size_t stride = weights.size() / size + 2;
  std::vector<Word> entries((digits_ + 2) * stride);
  Scratch scratch;
  const Span scaled = scratch.take_zeros(size + 2);
  const Span rest = scratch.take(size + 1);
  for (size_t i = 0; i + 2 < stride; ++i) {
    const View weight = weights.slice(i * size, size);
    copy_padded(scaled.from(2), weight);
    Word fraction[3];
    mpn_tdiv_qr(fraction, rest.data(), 0, scaled.data(), size_of(scaled), p_.data(), size_of(p_));
    for (size_t j = 0; j < 2; ++j) {
      entries[j * stride + i] = digit_at({fraction, 2}, 128 - (2 - j) * radix, radix);
    }
    for (size_t j = 0; j < digits_; ++j) {
      entries[(j + 2) * stride + i] = digit_at(weight, j * radix, radix);
    }
  }
  copy_padded(rest, p_);
  mpn_neg(rest.data(), rest.data(), size_of(rest));
  for (size_t j = 0; j < digits_; ++j) {
    const Word digit = digit_at(rest, j * radix, radix);
    entries[(j + 3) * stride - 2] = digit;
    if (j + 1 < digits_) entries[(j + 4) * stride - 1] = digit;
  }
  return entries;
}

Weights LargeModulus::weights_of(View entries) const {
  return {entries.data(), entries.size() / (digits_ + 2) - 2, digits_, p_.size()};
}

void LargeModulus::append_shifts(std::vector<Word>& weights, View integer, size_t count) const {
  const size_t size = p_.size();
  Scratch scratch;
  const Span shifted = scratch.take(size + 1);
  for (size_t i = 0; i < count; ++i) {
    weights.resize(weights.size() + size);
    const Span weight = Span(weights).from(weights.size() - size);
    reduce(weight, i == 0 ? integer : View(shifted));
    shifted[size] = mpn_lshift(shifted.data(), weight.data(), size_of(weight), kernels_.digit_bits);
  }
}

void LargeModulus::combine(Span out, View factors, Terms terms) const {
  const unsigned radix = kernels_.digit_bits;
  const size_t size = p_.size();
  const size_t plain = (bits_ - 2) / radix;
  Scratch scratch;
  if (combining_.empty()) {
    const SignalsHeld held;
    const Span first_weight = scratch.take_zeros(size);
    first_weight[plain * radix / 64] = Word{1} << plain * radix % 64;
    std::vector<Word> weights;
    append_shifts(weights, first_weight, 2 * digits_ + 1 - plain);
    combining_ = tabulate(weights);
  }
  const size_t count = factors.size() / size;
  const Span digits = scratch.take(count * (digits_ + 1));
  for (size_t i = 0; i < count; ++i) {
    const View factor = normalised(factors.slice(i * size, size));
    const Span own = digits.slice(i * (digits_ + 1) + 1, ceil_div(64 * factor.size(), radix));
    for (size_t j = 0; j < own.first(digits_).size(); ++j) {
      own[j] = digit_at(factor, j * radix, radix);
    }
    digits[i * (digits_ + 1)] = normalised(own.first(digits_)).size();
  }
  const size_t rows = count / terms.size();
  kernels_.combine(out.data(), out.size() / size / rows,
                   {digits.data(), rows, terms.data(), terms.size(), plain},
                   weights_of(combining_));
}

// With the product M of the primes m[i], the integer is the sum of y[i] M / m[i], less q M.
const LargeModulus::Lifting& LargeModulus::lifting(size_t primes) const {
  if (const auto known = liftings_.find(primes); known != liftings_.end()) return known->second;
  const SignalsHeld held;
  const ResidueSystem& system = residue_system(primes);
  Scratch scratch;
  const Span all = scratch.take_zeros(primes);
  all[0] = 1;
  for (size_t i = 0; i < primes; ++i) {
    mpn_mul_1(all.data(), all.data(), size_of(all), system.primes[i].modulus.value());
  }
  Lifting made;
  std::vector<Word> weights;
  const Span others = scratch.take(primes);
  for (size_t i = 0; i < primes; ++i) {
    const Word prime = system.primes[i].modulus.value();
    mpn_divexact_1(others.data(), all.data(), size_of(all), prime);
    append_shifts(weights, others, ceil_div(system_prime_bits, kernels_.digit_bits));
    made.reciprocals.push_back(low_word((Wide{1} << 69) / prime));
  }
  const Span negated = scratch.take(p_.size());
  reduce(negated, all);
  mpn_sub_n(negated.data(), p_.data(), negated.data(), size_of(p_));
  append_shifts(weights, negated, 1);
  made.entries = tabulate(weights);
  return liftings_[primes] = std::move(made);
}

void LargeModulus::lift(Span out, MatrixSpan residues) const {
  static_assert(system_prime_bits == 49);
  const Lifting& tables = lifting(residues.rows);
  const ResidueSystem& system = residue_system(residues.rows);
  for (size_t i = 0; i < residues.rows; ++i) {
    scale(residues.row(i), residues.row(i), system.scales[i].value, system.primes[i].modulus);
  }
  kernels_.lift(out.data(), residues, tables.reciprocals.data(), weights_of(tables.entries));
}

}  // namespace kronpoly::core::ring
