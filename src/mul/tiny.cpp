#include "mul/tiny.h"

#include "simd/lanes.h"

namespace kronpoly::core {
namespace {

using portable::unroll;

template <bool TwoWords, size_t FLength, size_t GLength>
bool mul_tiny(Word* h, const Word* f, const Word* g, const Modulus& shared_modulus) {
  if constexpr (FLength < GLength) {
    return mul_tiny<TwoWords, GLength, FLength>(h, g, f, shared_modulus);
  } else {
    const Modulus modulus = shared_modulus;  // a copy, which no store to `h` can change
    Word a[FLength];
    Word b[GLength];
    Word greatest = 0;
    unroll<FLength>([&](size_t i) KRONPOLY_INLINE { greatest = std::max(greatest, a[i] = f[i]); });
    unroll<GLength>([&](size_t j) KRONPOLY_INLINE {
      greatest = std::max(greatest, g[j]);
      b[j] = TwoWords ? g[j] << ModulusAccess::shift(modulus) : g[j];
    });
    if (greatest >= modulus.value()) return false;

    unroll<FLength + GLength - 1>([&](size_t k) KRONPOLY_INLINE {
      std::conditional_t<TwoWords, Wide, Word> sum = 0;
      unroll<GLength>([&](size_t j) KRONPOLY_INLINE {
        if (k - j < FLength) sum += static_cast<decltype(sum)>(a[k - j]) * b[j];
      });
      h[k] = TwoWords ? ModulusAccess::reduce_shifted(sum, modulus) : modulus.reduce(low_word(sum));
    });
    return true;
  }
}

template <size_t Length>
bool sqr_tiny(Word* h, const Word* f, const Word* /*g*/, const Modulus& shared_modulus) {
  const Modulus modulus = shared_modulus;
  Word a[Length];
  Word b[Length];
  Word greatest = 0;
  unroll<Length>([&](size_t i) KRONPOLY_INLINE {
    greatest = std::max(greatest, a[i] = f[i]);
    b[i] = f[i] << ModulusAccess::shift(modulus);
  });
  if (greatest >= modulus.value()) return false;

  unroll<2 * Length - 1>([&](auto k) KRONPOLY_INLINE {
    Wide sum = 0;
    unroll<(decltype(k)::value + 1) / 2>([&](size_t j) KRONPOLY_INLINE {
      if (k - j < Length) sum += Wide{2 * a[k - j]} * b[j];
    });
    if (k % 2 == 0) sum += Wide{a[k / 2]} * b[k / 2];
    h[k] = ModulusAccess::reduce_shifted(sum, modulus);
  });
  return true;
}

template <size_t... Index>
constexpr std::array<TinyProduct, sizeof...(Index)> tabulate_squares(
    std::index_sequence<Index...> /*indices*/) {
  return {sqr_tiny<Index + 1>...};
}

template <size_t... Index>
constexpr std::array<TinyProduct, sizeof...(Index)> tabulate(
    std::index_sequence<Index...> /*indices*/) {
  return {mul_tiny<Index / longest_tiny / longest_tiny != 0,
                   Index / longest_tiny % longest_tiny + 1, Index % longest_tiny + 1>...};
}

}  // namespace

const std::array<TinyProduct, 2 * longest_tiny* longest_tiny> tiny_products =
    tabulate(std::make_index_sequence<tiny_products.size()>{});

const std::array<TinyProduct, longest_tiny_square> tiny_squares =
    tabulate_squares(std::make_index_sequence<longest_tiny_square>{});

}  // namespace kronpoly::core
