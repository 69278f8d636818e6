#include "ring/elements.h"

#include <gmp.h>

#include "linear/scalar_sums.h"
#include "ring/limbs.h"
#include "tuning/ring_cutoffs.h"

namespace kronpoly::core::ring {
namespace {

using Tables = Elements::Tables;

/// Stands for a number of limbs that is known only at run time.
constexpr size_t any_size = 0;

mp_size_t size_of(View limbs) { return static_cast<mp_size_t>(limbs.size()); }

/// A sum of up to 2^64 products of residues of N limbs, which is reduced once.
template <size_t N>
class Sum {
 public:
  explicit Sum(const Tables& tables) : tables_(tables) {}

  /// It is too long to be worth a copy in each caller.
  [[gnu::noinline]] void add(const Word* a, const Word* b) {
    ProductColumn column;
#pragma GCC unroll 32
    for (size_t k = 0; k <= 2 * N; ++k) {
      column.add(limbs_[k]);
      column.add_column<N, N>(a, b, k);
      limbs_[k] = column.take_low();
    }
  }

  /// Barrett's method. The quotient leaves out the sum's lowest N - 1 limbs, the reciprocal's
  /// fraction, and the columns of their product below N. The first two lose less than 1 each, and
  /// the last less than N / B. So the remainder is below 4p, and its low N + 1 limbs are all of it.
  [[gnu::noinline]] void reduce(Word* out) {
    const Word* p = tables_.p.data();
    const Word* reciprocal = tables_.reciprocal.data();
    Word quotient[N + 3];  // with two limbs of its fraction
    ProductColumn column;
#pragma GCC unroll 32
    for (size_t k = N; k <= 2 * N + 2; ++k) {
      column.add_column<N + 2, N + 2>(limbs_ + N - 1, reciprocal, k);
      quotient[k - N] = column.take_low();
    }
    Word rest[N + 1];
    column = {};
#pragma GCC unroll 32
    for (size_t k = 0; k <= N; ++k) {
      column.add_column<N + 1, N>(quotient + 2, p, k);
      rest[k] = column.take_low();
    }
    Word top = limbs_[N] - rest[N] - add_limbs<N, true>(out, limbs_, rest);
    while (top != 0 || (out[N - 1] >= p[N - 1] && mpn_cmp(out, p, N) >= 0)) {
      top -= add_limbs<N, true>(out, out, p);
    }
  }

 private:
  const Tables& tables_;
  Word limbs_[2 * N + 1] = {};
};

template <>
class Sum<1> {
 public:
  explicit Sum(const Tables& tables) : p_(*tables.word) {}

  void add(const Word* a, const Word* b) { total_.add(*a, *b); }
  void reduce(Word* out) const { *out = total_.reduce(p_); }

 private:
  const Modulus& p_;
  LongSum total_;
};

template <>
class Sum<any_size> {
 public:
  explicit Sum(const Tables& tables)
      : p_(tables.p),
        limbs_(scratch_.take_zeros(2 * p_.size() + 1)),
        spare_(scratch_.take(2 * p_.size())) {}

  void add(const Word* a, const Word* b) {
    mpn_mul_n(spare_.data(), a, b, size_of(p_));
    limbs_.back() += mpn_add_n(limbs_.data(), limbs_.data(), spare_.data(), size_of(spare_));
  }

  void reduce(Word* out) {
    mpn_tdiv_qr(spare_.data(), out, 0, limbs_.data(), size_of(limbs_), p_.data(), size_of(p_));
  }

 private:
  Scratch scratch_;
  View p_;
  Span limbs_;
  Span spare_;
};

template <size_t N>
void dot_of_residues(const Tables& tables, Word* out, Runs runs) {
  Sum<N> sum(tables);
  for (const Run& run : runs) {
    for (size_t i = 0; i < run.count; ++i) sum.add(run.left_at(i), run.right_at(i));
  }
  sum.reduce(out);
}

/// The coefficients of the sum in t are found from the top, so that each low one takes its share
/// of the high ones before it is reduced.
template <size_t N>
void dot_in_extension(const Tables& tables, Word* out, Runs runs) {
  const size_t degree = tables.degree;
  const size_t size = N == any_size ? tables.p.size() : N;
  Scratch scratch;
  Word* const places = scratch.take((2 * degree - 1) * size).data();
  for (size_t k = 2 * degree - 1; k-- != 0;) {
    Sum<N> sum(tables);
    const size_t end = std::min(k + 1, degree);
    for (const Run& run : runs) {
      for (size_t i = 0; i < run.count; ++i) {
        const Word* left = run.left_at(i);
        const Word* right = run.right_at(i);
        for (size_t j = k + 1 - end; j < end; ++j) sum.add(left + j * size, right + (k - j) * size);
      }
    }
    if (k < degree) {
      for (const size_t power : tables.reaching[k]) {
        sum.add(places + (degree + power) * size, &tables.high_powers[(power * degree + k) * size]);
      }
    }
    sum.reduce(places + k * size);
  }
  std::copy_n(places, degree * size, out);
}

/// The same for one limb and a fixed degree, where the loops would cost more than the products.
template <size_t Degree>
void dot_in_small_extension(const Tables& tables, Word* out, Runs runs) {
  LongSum sums[2 * Degree - 1];
  for (const Run& run : runs) {
    for (size_t i = 0; i < run.count; ++i) {
      const Word* left = run.left_at(i);
      const Word* right = run.right_at(i);
#pragma GCC unroll 36
      for (size_t j = 0; j < Degree * Degree; ++j) {
        sums[j / Degree + j % Degree].add(left[j / Degree], right[j % Degree]);
      }
    }
  }
  const Modulus p = *tables.word;
  Word high[Degree - 1];
#pragma GCC unroll 6
  for (size_t k = 0; k + 1 < Degree; ++k) high[k] = sums[Degree + k].reduce(p);
#pragma GCC unroll 6
  for (size_t k = 0; k < Degree; ++k) {
#pragma GCC unroll 6
    for (size_t j = 0; j + 1 < Degree; ++j)
      sums[k].add(high[j], tables.high_powers[j * Degree + k]);
    out[k] = sums[k].reduce(p);
  }
}

/// The same where t^2 = -1, which needs no product by a high power and one reduction less.
template <size_t N>
void dot_in_gaussian_extension(const Tables& tables, Word* out, Runs runs) {
  Sum<N> real(tables);
  Sum<N> imaginary(tables);
  for (const Run& run : runs) {
    for (size_t i = 0; i < run.count; ++i) {
      const Word* left = run.left_at(i);
      const Word* right = run.right_at(i);
      Word negated[N];
      add_limbs<N, true>(negated, tables.p.data(), right + N);
      real.add(left, right);
      real.add(left + N, negated);
      imaginary.add(left, right + N);
      imaginary.add(left + N, right);
    }
  }
  real.reduce(out);
  imaginary.reduce(out + N);
}

bool is_gaussian(const Tables& tables) {
  const View square = normalised(tables.high_powers);
  return tables.degree == 2 && square.size() == tables.p.size() && square[0] + 1 == tables.p[0] &&
         square[0] + 1 != 0 && std::equal(square.begin() + 1, square.end(), tables.p.begin() + 1);
}

template <size_t N, bool Subtracts>
Word add_integers(Word* out, const Word* a, const Word* b, View p) {
  if constexpr (N != any_size) return add_limbs<N, Subtracts>(out, a, b);
  return Subtracts ? mpn_sub_n(out, a, b, size_of(p)) : mpn_add_n(out, a, b, size_of(p));
}

// The next two add either p or the zeros that follow it, since a branch would be mispredicted.

template <size_t N>
void sub_residues(Span out, View a, View b, View p) {
  for (size_t at = 0; at < out.size(); at += p.size()) {
    const Word borrow = add_integers<N, true>(&out[at], &a[at], &b[at], p);
    add_integers<N, false>(&out[at], &out[at], p.data() + (1 - borrow) * p.size(), p);
  }
}

template <size_t N>
void add_residues(Span out, View a, View b, View p) {
  for (size_t at = 0; at < out.size(); at += p.size()) {
    const Word carry = add_integers<N, false>(&out[at], &a[at], &b[at], p);
    const Word borrow = add_integers<N, true>(&out[at], &out[at], p.data(), p) - carry;
    add_integers<N, false>(&out[at], &out[at], p.data() + (1 - borrow) * p.size(), p);
  }
}

template <size_t N>
void negate_residues(Span out, View a, View /*unused*/, View p) {
  for (size_t at = 0; at < out.size(); at += p.size()) {
    const bool is_zero = normalised(a.slice(at, p.size())).empty();
    add_integers<N, true>(&out[at], is_zero ? &a[at] : p.data(), &a[at], p);
  }
}

}  // namespace

template <size_t Limbs>
void Elements::choose_functions() {
  if constexpr (Limbs != any_size) {
    if (tables_.p.size() != Limbs) return choose_functions<Limbs - 1>();
  }
  dot_ = tables_.degree == 1 ? dot_of_residues<Limbs> : dot_in_extension<Limbs>;
  if constexpr (Limbs == 1) {
    constexpr decltype(dot_) by_degree[] = {dot_in_small_extension<2>, dot_in_small_extension<3>,
                                            dot_in_small_extension<4>, dot_in_small_extension<5>,
                                            dot_in_small_extension<6>};
    if (tables_.degree - 2 < std::size(by_degree)) dot_ = by_degree[tables_.degree - 2];
  } else if constexpr (Limbs != any_size) {
    if (is_gaussian(tables_)) dot_ = dot_in_gaussian_extension<Limbs>;
  }
  add_ = add_residues<Limbs>;
  sub_ = sub_residues<Limbs>;
  negate_ = negate_residues<Limbs>;
}

Elements::Elements(View p) : Elements(p, 1, {}) {}

Elements::Elements(View p, size_t degree, Packed high_powers)
    : padded_p_(2 * p.size()), tables_{View(padded_p_).first(p.size()), {}, {}, degree,
                                       std::move(high_powers),          {}} {
  const size_t size = p.size();
  copy_padded(padded_p_, p);
  if (size == 1) {
    tables_.word.emplace(p[0]);
  } else {
    Scratch scratch;
    const Span ones = scratch.take(2 * size + 1);
    std::fill(ones.begin(), ones.end(), ~Word{0});
    tables_.reciprocal.resize(size + 2);
    mpn_tdiv_qr(tables_.reciprocal.data(), ones.data(), 0, ones.data(), size_of(ones), p.data(),
                size_of(p));
  }
  if (degree > 1) tables_.reaching.resize(degree);
  for (size_t i = 0; i < (degree - 1) * degree; ++i) {
    const View residue = View(tables_.high_powers).slice(i * size, size);
    if (!normalised(residue).empty()) tables_.reaching[i % degree].push_back(i / degree);
  }
  choose_functions<cutoff::most_unrolled_limbs>();
}

}  // namespace kronpoly::core::ring
