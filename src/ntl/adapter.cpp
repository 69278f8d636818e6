// The adapter and its checked twins, from the table.
#include <NTL/GF2EXFactoring.h>
#include <kronpoly/ntl_algorithms.h>
#include <kronpoly/ntl_binary.h>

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
    if constexpr (is_element<Scalar> || std::is_same_v<Scalar, GF2E>) {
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

template <>
GF2X tidy(const char* /*operation*/, GF2X a) {
  a.normalize();
  return a;
}

/// Runs NTL's own routine on the copies, with operands that are normalised and, modulo f, reduced.
template <class Poly>
long run_ntl(const char* name, const Row& row, Routine routine, Arguments arguments) {
  std::array<Poly, most_parameters> operands;
  const Poly* modulus = nullptr;
  for (size_t i = 0; i < most_parameters; ++i) {
    const std::string_view kind = row.parameters[i].kind;
    auto* given = static_cast<Poly*>(arguments[i]);
    if (kind == "Updated") *given = tidy(name, *given);
    if (kind == "In" || kind == "Reduced") arguments[i] = &(operands[i] = tidy(name, *given));
    if (kind == "In") modulus = &operands[i];
    if constexpr (!std::is_same_v<Poly, ZZX>) {
      using Modulus = std::decay_t<typename Kinds<Poly>::Modulus>;
      if (kind == "Modulus") modulus = &static_cast<Modulus*>(arguments[i])->f;
    }
  }
  for (size_t i = 0; i < most_parameters; ++i) {
    if (row.parameters[i].kind != "Reduced") continue;
    if (deg(*modulus) < 1 && Traits<Poly>::takes_constant_modulus) return 0;
    if (deg(*modulus) < 1) {
      core::fail<std::invalid_argument>(name, "the modulus needs a positive degree");
    }
    if (deg(operands[i]) >= deg(*modulus)) operands[i] %= *modulus;
  }
  return row.call(routine, arguments);
}

/// A call of the adapter.
struct Call {
  Request request;
  const Row& row;
  Routine routine;
  long (*by_ntl)(const char*, const Row&, Routine, Arguments);
  Arguments arguments;

  [[nodiscard, gnu::noinline]] long fall_back() const {
    return with_exceptions([&] {
      const Rehearsal theirs(row, arguments, Scope::value);
      const long result = by_ntl(request.operation, row, routine, theirs.arguments());
      theirs.commit();
      return result;
    });
  }

  /// Ours goes first, so that bad input throws as it does unchecked.
  [[nodiscard, gnu::noinline]] long check() try {
    return with_exceptions([&] {
      Replay replay;
      const Rehearsal ours(row, arguments, Scope::value);
      if (row.attempt(request, ours.arguments())) return fall_back();
      // If the stream cannot be put back, the second time finds no more primes.
      if (!replay.rewind(request)) return check();
      const Rehearsal theirs(row, arguments, Scope::value);
      replay.compare_result(by_ntl(request.operation, row, routine, theirs.arguments()));
      ours.compare(theirs.arguments());
      ours.commit();
      return request.result;
    });
  } catch (const Difference& difference) {
    throw ntl::Mismatch(std::string("kronpoly: ") + row.ntl_name + ": " + difference.what(),
                        difference.index);
  }
};

}  // namespace
}  // namespace kronpoly::interop

namespace kronpoly {

#define KRONPOLY_CALL_OF(Poly, name, ntl_name, Result, kinds)                          \
  interop::Call {                                                                      \
    request, interop::rows::name##_##Poly,                                             \
        reinterpret_cast<interop::Routine>(                                            \
            static_cast<Result (*)(KRONPOLY_PARAMETERS(Poly, kinds))>(NTL::ntl_name)), \
        interop::run_ntl<NTL::Poly>, interop::addresses_of(KRONPOLY_ARGUMENTS(kinds))  \
  }
#define KRONPOLY_TWINS(Poly, name, ntl_name, Result, kinds, parameters, variant)               \
  Result ntl::ntl_name parameters {                                                            \
    interop::Request request{"ntl::" #ntl_name, interop::Caller::adapter, variant};            \
    if (interop::attempts::name##_##Poly(request, KRONPOLY_ARGUMENTS(kinds))) {                \
      request.result = KRONPOLY_CALL_OF(Poly, name, ntl_name, Result, kinds).fall_back();      \
    }                                                                                          \
    return static_cast<Result>(request.result);                                                \
  }                                                                                            \
  Result ntl::checked::ntl_name parameters {                                                   \
    const interop::Request request{"ntl::" #ntl_name, interop::Caller::adapter, variant};      \
    return static_cast<Result>(KRONPOLY_CALL_OF(Poly, name, ntl_name, Result, kinds).check()); \
  }
#define KRONPOLY_ADAPTED(Poly, name, ntl_name, Result, kinds)                             \
  KRONPOLY_TWINS(Poly, name, ntl_name, Result, kinds, (KRONPOLY_PARAMETERS(Poly, kinds)), \
                 Variant::automatic)
#define KRONPOLY_ADAPTED_WITH_VARIANT(Poly, name, ntl_name, Result, kinds) \
  KRONPOLY_TWINS(Poly, name, ntl_name, Result, kinds,                      \
                 (KRONPOLY_PARAMETERS(Poly, kinds), Variant variant), variant)
#include "ntl/operations.def"

// Over extensions, these forms were released as exported functions and not as inline ones.
#define KRONPOLY_WORD_EXPONENT(space, Poly)                                                     \
  void space::PowerMod(NTL::Poly& x, const NTL::Poly& a, long e, const NTL::Poly##Modulus& F) { \
    space::PowerMod(x, a, NTL::ZZ(e), F);                                                       \
  }
KRONPOLY_WORD_EXPONENT(ntl, zz_pEX)
KRONPOLY_WORD_EXPONENT(ntl, ZZ_pEX)
KRONPOLY_WORD_EXPONENT(ntl, GF2X)
KRONPOLY_WORD_EXPONENT(ntl, GF2EX)
KRONPOLY_WORD_EXPONENT(ntl::checked, GF2X)
KRONPOLY_WORD_EXPONENT(ntl::checked, GF2EX)
KRONPOLY_WORD_EXPONENT(ntl::checked, zz_pEX)
KRONPOLY_WORD_EXPONENT(ntl::checked, ZZ_pEX)

}  // namespace kronpoly
