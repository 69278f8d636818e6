#include "arith/errors.h"
#include "arith/per_thread.h"
#include "arith/recent.h"
#include "binary/gcd.h"
#include "binary/quotient.h"
#include "bridge/binary.h"
#include "bridge/direct_bits.h"
#include "factor/binary.h"
#include "linear/workspace.h"
#include "tuning/accelerator.h"

namespace kronpoly::bridge {
namespace {

namespace binary = core::binary;
namespace tuning = core::accelerator_tuning;
using binary::Divisor;
using core::Span;
using core::Workspace;

struct RecentDivisors {
  core::RecentlyUsed<const Divisor, tuning::most_cached_entries, tuning::most_cached_size> cache;
  size_t misses = 0;
};

[[gnu::noinline]] const Divisor* note_miss(RecentDivisors& recent, View f) {
  const bool is_short = f.size() <= tuning::longest_short_modulus;
  if (is_short && ++recent.misses % tuning::misses_per_short_entry != 0) return nullptr;
  if (f.size() > tuning::most_cached_size || f.empty() || f.back() == 0) return nullptr;
  const auto made = std::make_shared<const Divisor>(f);
  recent.cache.keep(made, f.size());
  return made.get();
}

/// This thread's divisor for f, which lasts until the next call. It is null if none is kept, and
/// making one would cost more than a single step gains.
[[gnu::always_inline]] inline const Divisor* find_divisor(View f) {
  RecentDivisors* recent = core::PerThread<RecentDivisors>::get();
  if (recent == nullptr) return nullptr;
  const auto* known =
      recent->cache.find([&, kernels = &binary::active_kernels()](const Divisor& each) {
        const View kept = each.polynomial();
        if (kept.size() != f.size() || &each.kernels() != kernels) return false;
        Word difference = 0;
        for (size_t i = 0; i < f.size(); ++i) difference |= kept[i] ^ f[i];
        return difference == 0;
      });
  return known != nullptr ? known->get() : note_miss(*recent, f);
}

/// Gives the remainder that `work(out, divisor)` writes, in many steps.
template <class Work>
void give_remainder(Output x, View f, const Work& work) {
  core::Scratch scratch;
  const Span out = scratch.take(f.size());
  out.back() = 0;
  if (const Divisor* known = find_divisor(f)) {
    work(out.data(), *known);
  } else {
    work(out.data(), Divisor(f, &scratch));
  }
  x.give(out);
}

/// Gives the results that `divide(quotient, remainder)` writes.
template <class Divide>
void give_division(Output q, Output r, View a, View f, const Divide& divide) {
  Workspace workspace;
  const Span quotient = workspace.take(q.wanted() ? core::excess(a.size() + 1, f.size()) : 0);
  const Span remainder = workspace.take(r.wanted() ? f.size() : 0);
  divide(quotient, remainder);
  q.give(quotient);
  r.give(remainder);
}

core::Poly unpacked(View f) {
  core::Poly coefficients(binary::length_of(f));
  binary::unpack(coefficients, f);
  return coefficients;
}

}  // namespace

bool has_carryless_unit() { return binary::active_kernels().unit != core::CarrylessUnit::software; }

static_assert(bits::most_direct_words == core::most_short_words);

bool bits::try_direct_mul(Word* out, const Word* a, const Word* b, size_t size) {
  const core::CarrylessKernels& kernels = binary::active_kernels();
  if (kernels.unit == core::CarrylessUnit::software) return false;
  a == b ? kernels.by_size[size - 1].square(out, a) : kernels.by_size[size - 1].mul(out, a, b);
  return true;
}

bool bits::try_direct_mul_mod(Word* out, const Word* a, const Word* b, size_t size, View f) {
  const Divisor* divisor = find_divisor(f);
  if (divisor == nullptr || divisor->size() != size ||
      divisor->kernels().unit == core::CarrylessUnit::software ||
      (a[size - 1] | b[size - 1]) >> 1 >> (divisor->degree() - 1) % 64 != 0) {
    return false;
  }
  divisor->mul(out, {a, size}, {b, size});
  return true;
}

void bits::mul_low(Output x, View a, View b, size_t length) {
  Workspace workspace;
  const Span product = workspace.take(std::min(a.size() + b.size(), binary::words_for(length)));
  binary::mul(product, a, b);
  binary::truncate(product, length);
  x.give(product);
}

void bits::div_rem(Output q, Output r, View a, View f) {
  give_division(q, r, a, f, [&](Span upper, Span lower) { binary::divide(upper, lower, a, f); });
}

void bits::invert_series(Output x, View a, size_t length) {
  core::check_length("InvTrunc", length);
  Workspace workspace;
  const Span inverse = workspace.take(binary::words_for(length));
  binary::invert_series(inverse, a);
  binary::truncate(inverse, length);
  x.give(inverse);
}

void bits::xgcd(Output d, Output s, Output t, View a, View b) {
  Workspace workspace;
  const size_t size = std::max({a.size(), b.size(), size_t{1}});
  const Span common = workspace.take(size);
  const Span left = workspace.take(s.wanted() ? size : 0);
  const Span right = workspace.take(t.wanted() ? size : 0);
  binary::xgcd(common, left, right, a, b);
  d.give(common);
  s.give(left);
  t.give(right);
}

void bits::prepared_div_rem(Output q, Output r, View a, View f) {
  const Divisor* divisor = find_divisor(f);
  if (divisor == nullptr) return div_rem(q, r, a, f);
  give_division(q, r, a, f, [&](Span upper, Span lower) { divisor->divide(upper, lower, a); });
}

void bits::prepared_mul(Output x, View a, View b, View f) {
  const Divisor* divisor = find_divisor(f);
  const size_t degree = binary::length_of(f) - 1;
  if (divisor == nullptr || binary::length_of(a) > degree || binary::length_of(b) > degree) {
    const auto reduce = [&](View whole) { prepared_div_rem({}, x, core::normalised(whole), f); };
    return mul_low(reduce, a, b, 64 * (a.size() + b.size()));
  }
  Workspace workspace;
  const Span out = workspace.take(divisor->size());
  divisor->mul(out.data(), a, b);
  x.give(out);
}

void bits::power(Output x, View a, View exponent, View f) {
  give_remainder(x, f, [&](Word* out, const Divisor& by) { binary::power(out, a, exponent, by); });
}

void bits::compose(Output x, View g, View h, View f) {
  give_remainder(x, f, [&](Word* out, const Divisor& by) { binary::compose(out, g, h, by); });
}

bool bits::is_irreducible(View f) { return binary::is_irreducible(unpacked(f)); }

bool bits::try_distinct_degrees(Output packed, View f) {
  binary::Bits derivative(f.begin(), f.end());
  for (Word& word : derivative) word = word >> 1 & 0x5555555555555555;
  if (!binary::is_one(binary::gcd(f, derivative))) return false;
  binary::Bits all;
  for (const auto& [product, degree] : binary::distinct_degree_factors(unpacked(f))) {
    const binary::Bits words = binary::pack(product);
    all.insert(all.end(), {degree, words.size()});
    all.insert(all.end(), words.begin(), words.end());
  }
  packed.give(all);
  return true;
}

}  // namespace kronpoly::bridge
