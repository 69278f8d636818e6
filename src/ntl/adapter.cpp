// The adapter and its checked twins, from the table.
#include <kronpoly/ntl.h>

#include "ntl/check.h"
#include "ntl/types/all.h"

namespace kronpoly::interop {
namespace {

/// An operand in the form that NTL needs. Throws std::invalid_argument for a coefficient that is
/// not a residue.
template <class Poly>
Poly tidy(const char* operation, Poly a) {
  using Scalar = ScalarOf<Poly>;
  for ([[maybe_unused]] Scalar& coefficient : a.rep) {
    if constexpr (is_element<Scalar>) {
      coefficient.LoopHole().normalize();
    } else if constexpr (!std::is_same_v<Scalar, ZZ>) {
      if (rep(coefficient) < 0 || rep(coefficient) >= Scalar::modulus()) {
        core::fail<std::invalid_argument>(operation, "a coefficient is not a residue");
      }
    }
  }
  a.normalize();
  return a;
}

template <class Poly, class Signature>
class Entry;

/// One function of the adapter.
template <class Poly, class Result, class... Parameter>
class Entry<Poly, Result(Parameter...)> {
 public:
  const char* name;  ///< "ntl::" and NTL's name
  std::string_view kinds[sizeof...(Parameter)];
  Outcome (*attempt)(Request&, Parameter...);
  Result (*routine)(Parameter...);

  [[gnu::always_inline]] Result call(kronecker::Variant variant, Parameter... arguments) const {
    Request request{name, Caller::adapter, variant};
    if (attempt(request, arguments...)) request.result = fall_back(arguments...);
    return static_cast<Result>(request.result);
  }

  /// Ours goes first, so that bad input throws as it does unchecked.
  [[gnu::noinline]] Result check(kronecker::Variant variant, Parameter... arguments) const {
    return static_cast<Result>(with_exceptions([&] {
      Copies ours(kinds, Scope::value, arguments...);
      Copies theirs(kinds, Scope::value, arguments...);
      Request request{name, Caller::adapter, variant};
      if (attempt(request, ours(as_passed<Parameter>(arguments))...))
        return fall_back(arguments...);
      const long result = run_ntl(theirs, arguments...);
      const char* ntl_name = std::strrchr(name, ':') + 1;
      ours.compare(ntl_name, theirs);
      Comparison{ntl_name, "the value returned"}.values(request.result, result);
      ours.commit();
      return result;
    }));
  }

 private:
  using Copies = Rehearsal<Parameter...>;

  template <class Declared, class Argument>
  static auto& as_passed(Argument& argument) {
    return static_cast<
        std::conditional_t<std::is_reference_v<Declared>, Declared, const Argument&>>(argument);
  }

  [[gnu::noinline]] long fall_back(Parameter... arguments) const {
    return with_exceptions([&] {
      Copies copies(kinds, Scope::value, arguments...);
      const long result = run_ntl(copies, arguments...);
      copies.commit();
      return result;
    });
  }

  long run_ntl(Copies& copies, Parameter... arguments) const {
    return run_ntl(std::index_sequence_for<Parameter...>(),
                   copies(as_passed<Parameter>(arguments))...);
  }

  /// NTL's own routine, on operands that are normalised and, modulo f, reduced.
  template <size_t... index, class... Argument>
  long run_ntl(std::index_sequence<index...> /*indices*/, Argument&... arguments) const {
    const auto& last = std::get<sizeof...(index) - 1>(std::tie(arguments...));
    std::optional<Poly> modulus;
    if constexpr (std::is_convertible_v<decltype(last), const Poly&> &&
                  !std::is_arithmetic_v<std::decay_t<decltype(last)>>) {
      if (((kinds[index] == "Reduced") || ...)) modulus = tidy<Poly>(name, last);
    }
    if (modulus && deg(*modulus) < 1) {
      if (Traits<Poly>::takes_constant_modulus) return 0;
      core::fail<std::invalid_argument>(name, "the modulus needs a positive degree");
    }
    const auto prepared = [&](auto& argument, std::string_view kind) -> decltype(auto) {
      if constexpr (std::is_same_v<decltype(argument), const Poly&>) {
        Poly a = tidy(name, argument);
        if (kind == "Reduced" && deg(a) >= deg(*modulus)) a %= *modulus;
        return a;
      } else if constexpr (std::is_same_v<decltype(argument), Poly&>) {
        return argument = tidy(name, argument);
      } else {
        return argument;
      }
    };
    return result_of(routine, prepared(arguments, kinds[index])...);
  }
};

#define KRONPOLY_ADAPTED(Poly, name, ntl_name, Result, kinds)                       \
  constexpr Entry<Poly, Result(KRONPOLY_PARAMETERS(Poly, kinds))> name##_##Poly = { \
      "ntl::" #ntl_name, {KRONPOLY_KIND_NAMES(kinds)}, attempts::name##_##Poly, NTL::ntl_name};
#define KRONPOLY_ADAPTED_WITH_VARIANT KRONPOLY_ADAPTED
#include "ntl/operations.def"

}  // namespace
}  // namespace kronpoly::interop

namespace kronpoly {

#define KRONPOLY_TWINS(entry, ntl_name, Result, parameters, ...)               \
  Result ntl::ntl_name parameters { return interop::entry.call(__VA_ARGS__); } \
  Result ntl::checked::ntl_name parameters { return interop::entry.check(__VA_ARGS__); }
#define KRONPOLY_ADAPTED(Poly, name, ntl_name, Result, kinds)                         \
  KRONPOLY_TWINS(name##_##Poly, ntl_name, Result, (KRONPOLY_PARAMETERS(Poly, kinds)), \
                 Variant::automatic, KRONPOLY_ARGUMENTS(kinds))
#define KRONPOLY_ADAPTED_WITH_VARIANT(Poly, name, ntl_name, Result, kinds)     \
  KRONPOLY_TWINS(name##_##Poly, ntl_name, Result,                              \
                 (KRONPOLY_PARAMETERS(Poly, kinds), Variant variant), variant, \
                 KRONPOLY_ARGUMENTS(kinds))
#include "ntl/operations.def"

// Over extensions, these forms were released as exported functions and not as inline ones.
#define KRONPOLY_WORD_EXPONENT(space, Poly)                                                     \
  void space::PowerMod(NTL::Poly& x, const NTL::Poly& a, long e, const NTL::Poly##Modulus& F) { \
    space::PowerMod(x, a, NTL::ZZ(e), F);                                                       \
  }
KRONPOLY_WORD_EXPONENT(ntl, zz_pEX)
KRONPOLY_WORD_EXPONENT(ntl, ZZ_pEX)
KRONPOLY_WORD_EXPONENT(ntl::checked, zz_pEX)
KRONPOLY_WORD_EXPONENT(ntl::checked, ZZ_pEX)

}  // namespace kronpoly
