// What turns a row of operations.def into a signature. It needs none of NTL's headers, so that the
// accelerator's preloaded front depends on no library.
#pragma once

namespace NTL {
template <class Element>
class Vec;
template <class Element>
class Mat;
template <class First, class Second>
class Pair;
class ZZ;
}  // namespace NTL

namespace kronpoly::interop {

/// Stands for a matrix that a function returns, where its class is not known. Neither can be copied
/// trivially, so both are built in the caller's memory; and a symbol does not name the result.
struct Returned {
  template <class Build>
  explicit Returned(const Build& build) {
    build(this);
  }
  Returned(const Returned&) = delete;
  Returned& operator=(const Returned&) = delete;
  ~Returned() {}  // NOLINT(modernize-use-equals-default): it must not be trivial

  void* words[2];
};

/// The kinds of parameters, for one of NTL's polynomial types.
template <class Poly>
struct Kinds;

}  // namespace kronpoly::interop

// NTL names each family after its coefficients. Not every family has every class.
#define KRONPOLY_FAMILY(Coefficient)                                                    \
  namespace NTL {                                                                       \
  class Coefficient;                                                                    \
  class Coefficient##X;                                                                 \
  class Coefficient##XMatrix;                                                           \
  class Coefficient##XModulus;                                                          \
  class Coefficient##XMultiplier;                                                       \
  struct Coefficient##XArgument;                                                        \
  struct Coefficient##XNewArgument;                                                     \
  }                                                                                     \
  namespace kronpoly::interop {                                                         \
  using NTL::Coefficient;                                                               \
  using NTL::Coefficient##X;                                                            \
  template <>                                                                           \
  struct Kinds<Coefficient##X> {                                                        \
    using In = const Coefficient##X&;                                                   \
    using Reduced = In; /* NTL needs it shorter than the modulus, which comes last */   \
    using Out = Coefficient##X&;                                                        \
    using Updated = Out; /* an input too, and NTL leaves scratch work in its storage */ \
    using Long = const long;                                                            \
    using Integer = const NTL::ZZ&;                                                     \
    using Scalar = const Coefficient&;                                                  \
    using ScalarOut = Coefficient&;                                                     \
    using Vector = const NTL::Vec<Coefficient>&;                                        \
    using VectorOut = NTL::Vec<Coefficient>&;                                           \
    using Mat = const NTL::Mat<Coefficient>&;                                           \
    using MatOut = NTL::Mat<Coefficient>&;                                              \
    using MatrixOut = NTL::Coefficient##XMatrix&;                                       \
    using FactorsOut = NTL::Vec<NTL::Pair<Coefficient##X, long>>&;                      \
    using PolynomialsOut = NTL::Vec<Coefficient##X>&;                                   \
    using Modulus = const NTL::Coefficient##XModulus&;                                  \
    using Multiplier = const NTL::Coefficient##XMultiplier&;                            \
    using Argument = const NTL::Coefficient##XArgument&;                                \
    using NewArgument = const NTL::Coefficient##XNewArgument&;                          \
    using NewArgumentOut = NTL::Coefficient##XNewArgument&;                             \
  };                                                                                    \
  }

KRONPOLY_FAMILY(zz_p)
KRONPOLY_FAMILY(ZZ_p)
KRONPOLY_FAMILY(zz_pE)
KRONPOLY_FAMILY(ZZ_pE)
KRONPOLY_FAMILY(ZZ)
KRONPOLY_FAMILY(GF2)
KRONPOLY_FAMILY(GF2E)

/// A row's parameters, the same as arguments, and their kinds as strings.
#define KRONPOLY_PARAMETERS(Poly, kinds) KRONPOLY_FOR_KINDS(KRONPOLY_PARAMETER, Poly, kinds)
#define KRONPOLY_ARGUMENTS(kinds) KRONPOLY_FOR_KINDS(KRONPOLY_ARGUMENT, , kinds)
#define KRONPOLY_KIND_NAMES(kinds) KRONPOLY_FOR_KINDS(KRONPOLY_KIND_NAME, , kinds)

#define KRONPOLY_PARAMETER(Poly, Kind, name) ::kronpoly::interop::Kinds<::NTL::Poly>::Kind name
#define KRONPOLY_ARGUMENT(Poly, Kind, name) name
#define KRONPOLY_KIND_NAME(Poly, Kind, name) #Kind

// ---- Loops of the preprocessor, over up to 6 kinds and up to 8 types

// clang-format off
#define KRONPOLY_OPEN(...) __VA_ARGS__
#define KRONPOLY_NINTH(a, b, c, d, e, f, g, h, ninth, ...) ninth
#define KRONPOLY_BY_COUNT(loop, ...) \
  KRONPOLY_NINTH(__VA_ARGS__, loop##8, loop##7, loop##6, loop##5, loop##4, loop##3, loop##2, loop##1, )

#define KRONPOLY_FOR_KINDS(each, Poly, kinds) KRONPOLY_KINDS(each, Poly, KRONPOLY_OPEN kinds)
#define KRONPOLY_KINDS(each, Poly, ...) KRONPOLY_BY_COUNT(KRONPOLY_KINDS_, __VA_ARGS__)(each, Poly, __VA_ARGS__)
#define KRONPOLY_KINDS_1(each, Poly, Kind) each(Poly, Kind, p1)
#define KRONPOLY_KINDS_2(each, Poly, Kind, ...) each(Poly, Kind, p2), KRONPOLY_KINDS_1(each, Poly, __VA_ARGS__)
#define KRONPOLY_KINDS_3(each, Poly, Kind, ...) each(Poly, Kind, p3), KRONPOLY_KINDS_2(each, Poly, __VA_ARGS__)
#define KRONPOLY_KINDS_4(each, Poly, Kind, ...) each(Poly, Kind, p4), KRONPOLY_KINDS_3(each, Poly, __VA_ARGS__)
#define KRONPOLY_KINDS_5(each, Poly, Kind, ...) each(Poly, Kind, p5), KRONPOLY_KINDS_4(each, Poly, __VA_ARGS__)
#define KRONPOLY_KINDS_6(each, Poly, Kind, ...) each(Poly, Kind, p6), KRONPOLY_KINDS_5(each, Poly, __VA_ARGS__)

#define KRONPOLY_FOR_TYPES(each, row, types) KRONPOLY_TYPES(each, row, KRONPOLY_OPEN types)
#define KRONPOLY_TYPES(each, row, ...) KRONPOLY_BY_COUNT(KRONPOLY_TYPES_, __VA_ARGS__)(each, row, __VA_ARGS__)
#define KRONPOLY_TYPES_1(each, row, Poly) KRONPOLY_CALL_SECOND(KRONPOLY_SKIP_##Poly, each, (Poly, KRONPOLY_OPEN row))
#define KRONPOLY_TYPES_2(each, row, Poly, ...) KRONPOLY_TYPES_1(each, row, Poly) KRONPOLY_TYPES_1(each, row, __VA_ARGS__)
#define KRONPOLY_TYPES_3(each, row, Poly, ...) KRONPOLY_TYPES_1(each, row, Poly) KRONPOLY_TYPES_2(each, row, __VA_ARGS__)
#define KRONPOLY_TYPES_4(each, row, Poly, ...) KRONPOLY_TYPES_1(each, row, Poly) KRONPOLY_TYPES_3(each, row, __VA_ARGS__)
#define KRONPOLY_TYPES_5(each, row, Poly, ...) KRONPOLY_TYPES_1(each, row, Poly) KRONPOLY_TYPES_4(each, row, __VA_ARGS__)
#define KRONPOLY_TYPES_6(each, row, Poly, ...) KRONPOLY_TYPES_1(each, row, Poly) KRONPOLY_TYPES_5(each, row, __VA_ARGS__)
#define KRONPOLY_TYPES_7(each, row, Poly, ...) KRONPOLY_TYPES_1(each, row, Poly) KRONPOLY_TYPES_6(each, row, __VA_ARGS__)
#define KRONPOLY_TYPES_8(each, row, Poly, ...) KRONPOLY_TYPES_1(each, row, Poly) KRONPOLY_TYPES_7(each, row, __VA_ARGS__)

// For the type NONE, a macro that expands to nothing moves into the second place.
#define KRONPOLY_SKIP_NONE , KRONPOLY_NOTHING
#define KRONPOLY_NOTHING(...)
#define KRONPOLY_SECOND(first, second, ...) second
#define KRONPOLY_CALL(macro, arguments) macro arguments
#define KRONPOLY_CALL_SECOND(first, each, arguments) KRONPOLY_CALL(KRONPOLY_SECOND(first, each, ), arguments)
// clang-format on
