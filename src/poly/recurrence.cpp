// The coefficients of the divisor are scaled and prepared first, so that only one product and one
// short reduction stand between a coefficient and the next. Each class of sums offers:
// - `prepare(x)`, for x <= n, and `scaling(factor)`, a function that prepares x times a residue;
// - `add(sum, prepared, residue)`, and `reduce(sum)`.
#include "poly/recurrence.h"

#include "linear/scalar_sums.h"
#include "simd/lanes.h"

namespace kronpoly::core {
namespace {

using portable::unroll;

/// For n <= 2^30 and t terms, with t n^2 <= 2^64. A number x is prepared as the fraction x / n in
/// units of 2^-64, too great by at most one unit. A sum that wraps around is then r / n for its
/// remainder r, too great by less than t n <= 2^64 / n units. So one product by n gives r, with no
/// correction.
class FractionSums {
 public:
  using Sum = Word;
  static constexpr Word greatest_modulus = Word{1} << 30;

  /// With 2^64 = high n + w, the low word of 1 / n is w high + w^2 / n.
  explicit FractionSums(const Modulus& modulus) : n_(modulus.value()) {
    const Word high = ModulusAccess::word_reciprocal(modulus);
    const Word w = -high * n_;
    unit_ = {high, w * high + high_word(Wide{w * high} * w) + 2};
  }

  [[nodiscard]] Word prepare(Word x) const { return unit_.times(x) + 1; }
  [[nodiscard]] auto scaling(Word factor) const {
    const Word high = unit_.times(factor);
    return [ratio = Ratio{high, prepare(-high * n_)}](Word x) { return ratio.times(x) + 1; };
  }
  static void add(Sum& sum, Word prepared, Word x) { sum += prepared * x; }
  [[nodiscard]] Word reduce(Sum sum) const { return high_word(Wide{sum} * n_); }

 private:
  /// A multiple of 1 / n in units of 2^-128, too great by at most 2. That leaves the first word of
  /// its product by x <= n exact, since the second word of a multiple of 1 / n is below 2^64 - 2 n.
  struct Ratio {
    Word high, low;
    [[nodiscard]] Word times(Word x) const { return x * high + high_word(Wide{x} * low); }
  };

  Word n_;
  Ratio unit_{};
};

/// For n < 2^63, and sums whose high word is a residue. A number is prepared by the shift that
/// division needs.
class ShiftedSums {
 public:
  using Sum = Wide;

  explicit ShiftedSums(const Modulus& modulus) : modulus_(modulus) {}

  [[nodiscard]] Word prepare(Word x) const { return x << ModulusAccess::shift(modulus_); }
  [[nodiscard]] auto scaling(Word factor) const {
    return [this, multiplier = make_multiplier(factor, modulus_)](Word x) {
      return prepare(mul_by(x, multiplier, modulus_.value()));
    };
  }
  static void add(Sum& sum, Word prepared, Word x) { sum += Wide{prepared} * x; }
  [[nodiscard]] Word reduce(Sum sum) const { return ModulusAccess::reduce_shifted(sum, modulus_); }

 private:
  Modulus modulus_;
};

/// For any modulus.
class PlainSums {
 public:
  using Sum = LongSum;

  explicit PlainSums(const Modulus& modulus) : modulus_(modulus) {}

  static Word prepare(Word x) { return x; }
  [[nodiscard]] auto scaling(Word factor) const {
    return [this, factor](Word x) { return modulus_.mul(x, factor); };
  }
  static void add(Sum& sum, Word prepared, Word x) { sum.add(prepared, x); }
  [[nodiscard]] Word reduce(const Sum& sum) const { return sum.reduce(modulus_); }

 private:
  Modulus modulus_;
};

/// Calls `use` with a null pointer to the cheapest class for sums of so many terms.
template <class Use>
KRONPOLY_INLINE inline void with_sums(size_t terms, const Modulus& modulus, Use use) {
  const Word n = modulus.value();
  if (n <= FractionSums::greatest_modulus && Wide{n * n} * terms <= Wide{1} << 64)
    return use(static_cast<FractionSums*>(nullptr));
  if (n >> 63 == 0 && high_word(Wide{n} * terms) == 0)
    return use(static_cast<ShiftedSums*>(nullptr));
  use(static_cast<PlainSums*>(nullptr));
}

/// For each k < count, calls store(k, the sum of start(k) and of add(sum, k, i) for i from
/// min(k, order) down to 1). The first sums have no loop, which would cost more than
/// their products.
template <class Sums, class Start, class Add, class Store>
KRONPOLY_INLINE inline void for_each_sum(const Sums& sums, size_t count, size_t order, Start start,
                                         Add add, Store store) {
  const size_t unrolled =
      std::is_same_v<Sums, PlainSums> ? 0 : std::min({count, order + 1, longest_unrolled});
  bool goes_on = true;
  unroll<longest_unrolled>([&](auto k) KRONPOLY_INLINE {
    if (goes_on = goes_on && k != unrolled; !goes_on) return;
    typename Sums::Sum sum{};
    start(sum, k);
    unroll<decltype(k)::value>([&](size_t i) KRONPOLY_INLINE { add(sum, k, k - i); });
    store(k, sums.reduce(sum));
  });
  for (size_t k = unrolled; k < count; ++k) {
    typename Sums::Sum sum{};
    start(sum, k);
    size_t i = std::min(k, order);
    for (; i % 4 != 0; --i) add(sum, k, i);
    for (; i != 0; i -= 4) unroll<4>([&](size_t j) KRONPOLY_INLINE { add(sum, k, i - j); });
    store(k, sums.reduce(sum));
  }
}

/// For a divisor of so low a degree that it stays in registers, with the latest of the quotient.
template <class Sums, size_t Degree>
[[gnu::noinline]] void divide_in_registers(Word* q, Word* r, View a, View b, Word inverse,
                                           const Modulus& modulus) {
  const Sums sums(modulus);
  const Word n = modulus.value();
  Word negated[Degree];
  Word scaled[Degree];
  unroll<Degree>([&](size_t i)
                     KRONPOLY_INLINE { scaled[i] = negated[i] = sums.prepare(n - b[i]); });
  if (inverse != 1) {
    const auto scale = sums.scaling(n - inverse);
    unroll<Degree>([&](size_t i) KRONPOLY_INLINE { scaled[i] = scale(b[i]); });
  }
  const Word lead = sums.prepare(inverse);
  size_t k = a.size() - 1 - Degree;
  Word latest[Degree] = {q[k] = a.back()};
  if (inverse != 1) latest[0] = q[k] = modulus.mul(q[k], inverse);
  while (k-- > 0) {
    typename Sums::Sum sum{};
    Sums::add(sum, lead, a[k + Degree]);
    unroll<Degree>([&](size_t i) KRONPOLY_INLINE {
      Sums::add(sum, scaled[i], latest[Degree - 1 - i]);
      if (i + 1 < Degree) latest[Degree - 1 - i] = latest[Degree - 2 - i];
    });
    latest[0] = q[k] = sums.reduce(sum);
  }
  if (r == nullptr) return;
  const Word one = sums.prepare(1);
  unroll<Degree>([&](auto j) KRONPOLY_INLINE {
    typename Sums::Sum sum{};
    Sums::add(sum, one, a[j]);
    unroll<decltype(j)::value + 1>(
        [&](size_t i) KRONPOLY_INLINE { Sums::add(sum, negated[i], latest[j - i]); });
    r[j] = sums.reduce(sum);
  });
}

template <class Sums>
[[gnu::noinline]] void divide(Word* q, Word* r, View a, View b, Word inverse,
                              const Modulus& modulus) {
  const Sums sums(modulus);
  const Word n = modulus.value();
  const size_t q_size = a.size() + 1 - b.size();
  const size_t r_size = r != nullptr ? b.size() - 1 : 0;
  const size_t order = std::min(b.size(), q_size) - 1;
  // Both hold minus b from the top down, with the leading coefficient left out of place 0.
  Word negated[longest_recurrence];
  Word scaled[longest_recurrence];
  const Word* const b_top = &b.back();
  const size_t negated_count = inverse == 1 ? std::max(order, r_size) : r_size;
  for (size_t i = 1; i <= negated_count; ++i) negated[i] = sums.prepare(n - *(b_top - i));
  if (inverse != 1) {
    const auto scale = sums.scaling(n - inverse);
    for (size_t i = 1; i <= order; ++i) scaled[i] = scale(*(b_top - i));
  }

  const Word* const factors = inverse == 1 ? negated : scaled;
  const Word* const a_top = &a.back();
  Word* const q_top = q + q_size - 1;
  const Word lead = sums.prepare(inverse);
  for_each_sum(
      sums, q_size, order,
      [&](auto& sum, size_t k) KRONPOLY_INLINE { Sums::add(sum, lead, *(a_top - k)); },
      [&](auto& sum, size_t k, size_t i)
          KRONPOLY_INLINE { Sums::add(sum, factors[i], *(q_top - (k - i))); },
      [&](size_t k, Word value) KRONPOLY_INLINE { *(q_top - k) = value; });

  const Word* const minus_b = negated + r_size;
  const Word one = sums.prepare(1);
  for_each_sum(
      sums, r_size, q_size - 1,
      [&](auto& sum, size_t k) KRONPOLY_INLINE {
        Sums::add(sum, one, a[k]);
        Sums::add(sum, *(minus_b - k), q[0]);
      },
      [&](auto& sum, size_t k, size_t i)
          KRONPOLY_INLINE { Sums::add(sum, *(minus_b - (k - i)), q[i]); },
      [&](size_t k, Word value) KRONPOLY_INLINE { r[k] = value; });
}

template <class Sums>
[[gnu::noinline]] void invert(Span out, View f, Word inverse, const Modulus& modulus) {
  const Sums sums(modulus);
  const Word n = modulus.value();
  const size_t order = f.size() - 1;
  Word factors[longest_recurrence];
  if (inverse == 1) {
    for (size_t i = 1; i <= order; ++i) factors[i] = sums.prepare(n - f[i]);
  } else {
    const auto scale = sums.scaling(n - inverse);
    for (size_t i = 1; i <= order; ++i) factors[i] = scale(f[i]);
  }
  for_each_sum(
      sums, out.size(), order, [](auto& /*sum*/, size_t /*k*/) {},
      [&](auto& sum, size_t k, size_t i)
          KRONPOLY_INLINE { Sums::add(sum, factors[i], out[k - i]); },
      [&](size_t k, Word value) KRONPOLY_INLINE { out[k] = k == 0 ? inverse : value; });
}

}  // namespace

void divide_by_recurrence(Word* q, Word* r, View a, View b, Word lead_inverse,
                          const Modulus& modulus) {
  with_sums(std::min(b.size(), a.size() + 2 - b.size()), modulus, [&](auto* type) KRONPOLY_INLINE {
    using Sums = std::remove_pointer_t<decltype(type)>;
    auto* routine = divide<Sums>;
    if constexpr (!std::is_same_v<Sums, PlainSums>) {
      static constexpr decltype(routine) by_degree[] = {
          divide_in_registers<Sums, 1>, divide_in_registers<Sums, 2>, divide_in_registers<Sums, 3>,
          divide_in_registers<Sums, 4>, divide_in_registers<Sums, 5>, divide_in_registers<Sums, 6>};
      if (b.size() - 2 < std::size(by_degree)) routine = by_degree[b.size() - 2];
    }
    routine(q, r, a, b, lead_inverse, modulus);
  });
}

void invert_by_recurrence(Span out, View f, Word first_inverse, const Modulus& modulus) {
  if (out.size() == 2 && f.size() == 2) {  // with too little to repay any preparation
    const Word slope = modulus.negate(f[1]);
    out[0] = first_inverse;
    out[1] =
        first_inverse == 1 ? slope : modulus.mul(modulus.mul(slope, first_inverse), first_inverse);
    return;
  }
  with_sums(f.size() - 1, modulus, [&](auto* type) KRONPOLY_INLINE {
    invert<std::remove_pointer_t<decltype(type)>>(out, f, first_inverse, modulus);
  });
}

}  // namespace kronpoly::core
