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

template <size_t... Index>
constexpr std::array<TinyProduct, sizeof...(Index)> tabulate(
    std::index_sequence<Index...> /*indices*/) {
  return {mul_tiny<Index / longest_tiny / longest_tiny != 0,
                   Index / longest_tiny % longest_tiny + 1, Index % longest_tiny + 1>...};
}

}  // namespace

const std::array<TinyProduct, 2 * longest_tiny* longest_tiny> tiny_products =
    tabulate(std::make_index_sequence<tiny_products.size()>{});

}  // namespace kronpoly::core
