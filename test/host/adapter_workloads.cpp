// The adapter's rings, which no call of the classes reaches.
#include <kronpoly/ntl.h>

#include "host/workloads.h"

namespace kronpoly::test {
namespace {

/// Under NTL's current contexts. `digest` makes a long of a polynomial.
template <class Poly, class Modulus, class Digest>
void call_ring(Caller& caller, const std::string& ring, long degree, const Digest& digest) {
  // NTL draws from its stream when it first builds a table, so the seed is set as late as can be.
  NTL::SetSeed(NTL::ZZ(degree));
  Poly a;
  Poly b;
  Poly f;
  for (Poly* const poly : {&a, &b, &f}) NTL::random(*poly, degree);
  SetCoeff(f, degree);
  const Modulus F(f);
  Poly x;
  Poly rest;
  const auto call = [&](const char* name, const Caller::Call& body) {
    caller.call(name + (" at degree " + std::to_string(degree)) + " over " + ring, body);
    caller.record(static_cast<arrays::Word>(digest(x)));
  };
  call("mul", [&] { ntl::mul(x, a, b); });
  call("rem", [&] { ntl::rem(x, x, f); });
  call("DivRem", [&] { ntl::DivRem(x, rest, f, trunc(b, degree / 2 + 1)); });
  call("GCD", [&] { ntl::GCD(x, a, f); });
  call("PowerMod", [&] { ntl::PowerMod(x, a, NTL::ZZ(5), F); });
  call("CompMod", [&] { ntl::CompMod(x, trunc(b, 10), a, F); });
}

const Workload large_moduli("large moduli", Workload::Gmp::busy, [](Caller& caller) {
  for (const long bits : {89, 521, 2203}) {  // of Mersenne primes
    NTL::ZZ_p::init(NTL::power2_ZZ(bits) - 1);
    for (const long degree : {5L, 40000 / bits}) {
      call_ring<NTL::ZZ_pX, NTL::ZZ_pXModulus>(
          caller, std::to_string(bits) + " bits", degree,
          [](const NTL::ZZ_pX& x) { return rep(eval(x, NTL::ZZ_p(3))) % p60; });
    }
  }
});

const Workload large_extension("a large extension", Workload::Gmp::busy, [](Caller& caller) {
  NTL::ZZ_p::init(NTL::power2_ZZ(255) - 19);
  NTL::ZZ_pE::init(NTL::ZZ_pX(NTL::INIT_MONO, 2) - 2);  // 2 is no square, as p = 5 modulo 8
  call_ring<NTL::ZZ_pEX, NTL::ZZ_pEXModulus>(
      caller, "an extension of 255 bits", 20,
      [](const NTL::ZZ_pEX& x) { return rep(trace(eval(x, NTL::ZZ_pE(3)))) % p60; });
});

const Workload extensions("extension fields", Workload::Gmp::busy, [](Caller& caller) {
  NTL::zz_p::init(998244353);
  for (const long degree : {2, 16}) {
    NTL::zz_pE::init(NTL::zz_pX(NTL::INIT_MONO, degree) - 3);  // 3 generates the units
    call_ring<NTL::zz_pEX, NTL::zz_pEXModulus>(
        caller, "an extension of degree " + std::to_string(degree), 100,
        [](const NTL::zz_pEX& x) { return rep(trace(eval(x, NTL::zz_pE(3)))); });
  }
});

}  // namespace
}  // namespace kronpoly::test
