// NTL's arithmetic on single elements of an extension is made of calls on zz_pX and ZZ_pX, and with
// sparse operands most of those take it a few nanoseconds. The engine hands them back at once. The
// tests here need only lengths, and hold only for calls that gains.h would decline too.
#pragma once

#include <NTL/ZZ_pX.h>
#include <NTL/lzz_pX.h>

#include <string_view>

#include "tuning/accelerator.h"

namespace kronpoly::interop {

enum class Trivial {
  never,
  with_constant,          ///< a product with a constant factor
  without_long_division,  ///< a division with no step to take, or of operands of too low a degree
};

constexpr Trivial triviality_of(std::string_view type, std::string_view ntl_name) {
  if (type != "zz_pX" && type != "ZZ_pX") return Trivial::never;
  if (ntl_name == "mul" || ntl_name == "sqr" || ntl_name == "MulMod" || ntl_name == "SqrMod") {
    return Trivial::with_constant;
  }
  const bool divides = ntl_name == "rem" || ntl_name == "div" || ntl_name == "DivRem";
  return divides ? Trivial::without_long_division : Trivial::never;
}

/// The degree of an operand or a Modulus, and -2 for any other argument.
template <class Argument>
long degree_of([[maybe_unused]] Argument& argument) {
  using Value = std::remove_const_t<Argument>;
  if constexpr (std::is_const_v<Argument> &&
                (std::is_same_v<Value, NTL::zz_pX> || std::is_same_v<Value, NTL::ZZ_pX>)) {
    return argument.rep.length() - 1;
  } else if constexpr (std::is_same_v<Value, NTL::zz_pXModulus> ||
                       std::is_same_v<Value, NTL::ZZ_pXModulus>) {
    return argument.n;
  }
  return -2;
}

template <Trivial kind, class... Argument>
[[gnu::always_inline]] inline bool is_trivial([[maybe_unused]] Argument&... arguments) {
  if constexpr (kind == Trivial::with_constant) {
    return ((degree_of(arguments) == 0 || degree_of(arguments) == -1) || ...);
  } else if constexpr (kind == Trivial::without_long_division) {
    const long degrees[] = {degree_of(arguments)...};
    const long divisor = degrees[sizeof...(arguments) - 1];
    const long dividend = degrees[sizeof...(arguments) - 2];
    return divisor < 1 || dividend < divisor ||
           dividend < core::accelerator_tuning::least_dividend_degree;
  }
  return false;
}

}  // namespace kronpoly::interop
