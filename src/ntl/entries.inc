// Defines the adapter's functions on `Poly`, and their checked twins. The file that includes this
// has named that type in the namespace kronpoly::ntl.

#define KRONPOLY_ENTRY(ntl_name, name, outputs, parameters, ...)                                 \
  void ntl_name parameters {                                                                     \
    constexpr const char* operation = "ntl::" #ntl_name;                                         \
    core::run_entry<Poly>(                                                                       \
        operation, core::Outputs::outputs,                                                       \
        [](bridge::Call call, auto&... each) { core::word_modulus::name<Poly>(call, each...); }, \
        [](auto&... each) { return core::large_modulus::name(each...); },                        \
        [](auto&... each) { core::Reference<Poly>{operation}.name(each...); }, __VA_ARGS__);     \
  }                                                                                              \
  void checked::ntl_name parameters {                                                            \
    core::check_entry(                                                                           \
        #ntl_name, core::Outputs::outputs, #__VA_ARGS__,                                         \
        [](auto&... each) { ntl::ntl_name(each...); },                                           \
        [](auto&... each) { core::Reference<Poly>{#ntl_name}.name(each...); }, __VA_ARGS__);     \
  }

using In = const Poly&;
using Modulus = const core::ModulusOf<Poly>&;
using Multiplier = const core::MultiplierOf<Poly>&;
using Matrix = core::MatrixOf<Poly>;

// The formatter takes the first parameter for an expression.
// clang-format off
KRONPOLY_ENTRY(mul, mul, written, (Poly& x, In a, In b), x, a, b)
KRONPOLY_ENTRY(sqr, sqr, written, (Poly& x, In a), x, a)
KRONPOLY_ENTRY(MulTrunc, mul_low, written, (Poly& x, In a, In b, const long n), x, a, b, n)
KRONPOLY_ENTRY(SqrTrunc, sqr_low, written, (Poly& x, In a, const long n), x, a, n)

KRONPOLY_ENTRY(DivRem, div_rem, written, (Poly& q, Poly& r, In a, In b), q, r, a, b)
KRONPOLY_ENTRY(div, quotient, written, (Poly& q, In a, In b), q, a, b)
KRONPOLY_ENTRY(rem, remainder, written, (Poly& r, In a, In b), r, a, b)
KRONPOLY_ENTRY(InvTrunc, invert_series, written, (Poly& x, In a, const long n), x, a, n)

KRONPOLY_ENTRY(GCD, gcd, written, (Poly& d, In a, In b), d, a, b)
KRONPOLY_ENTRY(XGCD, xgcd, written, (Poly& d, Poly& s, Poly& t, In a, In b), d, s, t, a, b)
KRONPOLY_ENTRY(resultant, resultant, written, (core::ScalarOf<Poly>& x, In a, In b), x, a, b)
KRONPOLY_ENTRY(HalfGCD, half_gcd, written, (Matrix& M, In U, In V, const long d_red),
               M, U, V, d_red)
KRONPOLY_ENTRY(XHalfGCD, half_gcd_in_place, updated,
               (Matrix& M, Poly& U, Poly& V, const long d_red), M, U, V, d_red)

KRONPOLY_ENTRY(MulMod, mul_mod, written, (Poly& x, In a, In b, In f), x, a, b, f)
KRONPOLY_ENTRY(SqrMod, sqr_mod, written, (Poly& x, In a, In f), x, a, f)
KRONPOLY_ENTRY(InvMod, invert_mod, written, (Poly& x, In a, In f), x, a, f)

KRONPOLY_ENTRY(DivRem, prepared_div_rem, written, (Poly& q, Poly& r, In a, Modulus F), q, r, a, F)
KRONPOLY_ENTRY(div, prepared_quotient, written, (Poly& q, In a, Modulus F), q, a, F)
KRONPOLY_ENTRY(rem, prepared_remainder, written, (Poly& r, In a, Modulus F), r, a, F)
KRONPOLY_ENTRY(MulMod, prepared_mul, written, (Poly& x, In a, In b, Modulus F), x, a, b, F)
KRONPOLY_ENTRY(MulMod, mul_by_fixed, written, (Poly& x, In a, Multiplier B, Modulus F), x, a, B, F)
KRONPOLY_ENTRY(SqrMod, prepared_sqr, written, (Poly& x, In a, Modulus F), x, a, F)
KRONPOLY_ENTRY(PowerMod, power, written, (Poly& x, In a, const NTL::ZZ& e, Modulus F), x, a, e, F)
KRONPOLY_ENTRY(CompMod, compose, written, (Poly& x, In g, In h, Modulus F), x, g, h, F)
// clang-format on

#undef KRONPOLY_ENTRY
