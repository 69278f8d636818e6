#include "series/terms.h"

#include <numeric>
#include <stdexcept>

#include "arith/errors.h"
#include "arith/scratch.h"
#include "arith/vector.h"
#include "poly/stride.h"
#include "tuning/series_cutoffs.h"

namespace kronpoly::core {
namespace {

/// Replaces each residue by the product of all up to it.
void accumulate_products(Span a, const Modulus modulus) {
  size_t done = 1;
  if (a.size() >= cutoff::chained_products_length) {
    constexpr size_t chains = 4;
    const size_t run = a.size() / chains;
    Word totals[chains];
    for (size_t c = 0; c < chains; ++c) totals[c] = a[c * run];
    for (size_t i = 1; i < run; ++i) {
#pragma GCC unroll 4
      for (size_t c = 0; c < chains; ++c) {
        a[c * run + i] = totals[c] = modulus.mul(totals[c], a[c * run + i]);
      }
    }
    for (done = run; done < chains * run; done += run) {
      scale(a.slice(done, run), a.from(done), a[done - 1], modulus);
    }
  }
  for (; done < a.size(); ++done) a[done] = modulus.mul(a[done - 1], a[done]);
}

/// products[i] = 1 * (1 + step) * ... in i factors, and inverses[i] is its inverse, if all have
/// one. The factors are residues.
bool fill_progression_products(Span products, Span inverses, Word step, const Modulus& modulus) {
  const size_t last = products.size() - 1;
  products[0] = 1;
  for (size_t i = 0; i < last; ++i) products[i + 1] = 1 + i * step;
  Scratch scratch;
  const Span downward = scratch.take(products.size());
  copy_reversed(downward.from(1), products.from(1));
  accumulate_products(products, modulus);
  const std::optional<Word> inverse = try_invert(products.back(), modulus);
  if (!inverse) return false;
  downward[0] = *inverse;
  accumulate_products(downward, modulus);
  copy_reversed(inverses, downward);
  return true;
}

}  // namespace

size_t working_stride(View a, size_t length) {
  if (length < cutoff::deflated_length) return 1;
  const size_t stride = stride_of(a.first(length));
  return stride == 0 ? length : stride;
}

void multiply_by_index(Span out, View a, const Modulus& modulus) {
  for (size_t start = 0; start < out.size(); start += std::min<Word>(modulus.value(), out.size())) {
    const Span period = out.slice(start, modulus.value());
    std::iota(period.begin(), period.end(), Word{0});
  }
  multiply_terms(out, out, a, modulus);
}

void subtract_from(Span out, View a, const Modulus& modulus) {
  sub(out.first(a.size()), a, out, modulus);
  negate(out.from(a.size()), out.from(a.size()), modulus);
}

Span take_alternate(Span out, View f, size_t parity) {
  out = out.first((f.size() + 1 - parity) / 2);
  for (size_t i = 0; i < out.size(); ++i) out[i] = f[2 * i + parity];
  return out;
}

// The odd numbers share one inversion, and the reciprocal of an even one is half an earlier one.
bool fill_reciprocals(Span out, const Modulus& modulus) {
  const Word n = modulus.value();
  if (out.size() > n || (out.size() > 2 && n % 2 == 0)) return false;
  if (out.empty()) return true;
  const size_t odd_count = out.size() / 2;
  Scratch scratch;
  const Span odd = scratch.take(odd_count + 1);
  const Span inverses = scratch.take(odd_count + 1);
  if (!fill_progression_products(odd, inverses, 2, modulus)) return false;
  multiply_terms(odd.first(odd_count), odd, inverses.from(1), modulus);
  const auto half = [up = n / 2 + 1](Word a) { return a / 2 + (-(a & 1) & up); };
  out[0] = 0;
  for (size_t i = 0; i < odd_count; ++i) {
    out[2 * i] = half(out[i]);
    out[2 * i + 1] = odd[i];
  }
  if (out.size() % 2 == 1) out.back() = half(out[odd_count]);
  return true;
}

bool fill_factorials(Span factorials, Span inverses, const Modulus& modulus) {
  return factorials.size() <= modulus.value() &&
         fill_progression_products(factorials, inverses, 1, modulus);
}

Word invert_term(Word term, const char* name, const char* operation, const Modulus& modulus) {
  if (const std::optional<Word> inverse = try_invert(term, modulus)) return *inverse;
  fail<std::domain_error>(operation, std::string(name) + ", " + std::to_string(term) +
                                         ", is not a unit modulo " +
                                         std::to_string(modulus.value()));
}

}  // namespace kronpoly::core
