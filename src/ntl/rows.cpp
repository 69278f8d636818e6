#include "ntl/rows.h"

#include "ntl/output_copies.h"

namespace kronpoly::interop {
namespace {

template <class Declared>
constexpr auto copier() {
  using Value = std::remove_reference_t<Declared>;
  if constexpr (std::is_reference_v<Declared> && !std::is_const_v<Value>) {
    return CopyOf<Value>::make;
  } else {
    return nullptr;
  }
}

template <class Signature>
struct Calls;

template <class Result, class... Declared>
struct Calls<Result(Declared...)> {
  using Indices = std::index_sequence_for<Declared...>;

  template <class Function, size_t... index, class... First>
  static auto apply(Function* function, std::index_sequence<index...> /*indices*/,
                    const Arguments& arguments, First&... first) {
    return function(first...,
                    *static_cast<std::remove_reference_t<Declared>*>(arguments[index])...);
  }

  template <auto function>
  static Outcome attempt(Request& request, const Arguments& arguments) {
    return apply(function, Indices(), arguments, request);
  }

  static long call(Routine routine, const Arguments& arguments) {
    auto* function = reinterpret_cast<Result (*)(Declared...)>(routine);
    if constexpr (!std::is_same_v<Result, long>) {
      apply(function, Indices(), arguments);
      return 0;
    } else {
      return apply(function, Indices(), arguments);
    }
  }
};

}  // namespace

#define KRONPOLY_DESCRIBED(Poly, Kind, name) \
  Parameter { #Kind, copier < Kinds < Poly> ::Kind>() }
#define KRONPOLY_ACCELERATED(Poly, name, ntl_name, Result, kinds)                        \
  constexpr Row rows::name##_##Poly = {                                                  \
      #ntl_name,                                                                         \
      {KRONPOLY_FOR_KINDS(KRONPOLY_DESCRIBED, Poly, kinds)},                             \
      Calls<Result(KRONPOLY_PARAMETERS(Poly, kinds))>::attempt<attempts::name##_##Poly>, \
      Calls<Result(KRONPOLY_PARAMETERS(Poly, kinds))>::call};
#include "ntl/operations.def"

}  // namespace kronpoly::interop
