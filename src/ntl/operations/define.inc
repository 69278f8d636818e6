// Defines the attempts of one part of the table from the bodies of the file that includes this. That
// file has named its part, as in `#define KRONPOLY_PART_products 1`.
#define KRONPOLY_DEFINING

// A driver searches for primes step by step, as NTL's does.
#if KRONPOLY_PART_drivers
#define KRONPOLY_PREDICTION(name, kinds) [](auto) { return model::Transforms::never; }
#else
#define KRONPOLY_PREDICTION(name, kinds) \
  [&](auto primes) { return decltype(primes)::name(KRONPOLY_ARGUMENTS(kinds)); }
#endif

#define KRONPOLY_ACCELERATED(Poly, name, ntl_name, Result, kinds)                         \
  Outcome attempts::name##_##Poly(Request& request, KRONPOLY_PARAMETERS(Poly, kinds)) {   \
    return attempt<Poly>(                                                                 \
        request, [&](const auto& on) { return name(on, KRONPOLY_ARGUMENTS(kinds)); },     \
        KRONPOLY_PREDICTION(name, kinds), KRONPOLY_ARGUMENTS(kinds));                     \
  }
#include "ntl/operations.def"
