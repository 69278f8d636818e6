// The tasks that coefficient_rings.cpp describes.
#include <NTL/ZZXFactoring.h>
#include <NTL/ZZ_pEXFactoring.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pEXFactoring.h>
#include <NTL/lzz_pXFactoring.h>

#include "ntl_worker.h"

namespace kronpoly::bench {
namespace {

using namespace NTL;

template <class Poly>
Poly of_degree(long degree) {
  Poly f;
  while (deg(f) != degree) random(f, degree + 1);
  return f;
}

template <class Poly>
void serve_ring(const std::string& task, long n) {
  const auto a = of_degree<Poly>(n - 1);
  const auto b = of_degree<Poly>(n - 1);
  const auto c = of_degree<Poly>(n);
  const auto dividend = of_degree<Poly>(2 * n);
  Poly x;
  Poly y;
  if (task == "mul") serve([&] { mul(x, a, b); }, x);
  if (task == "DivRem") serve([&] { DivRem(x, y, dividend, c); }, x, y);
  if (task == "GCD") serve([&] { GCD(x, c, a); }, x);
  const typename Poly::modulus_type F(c / LeadCoeff(c));
  const ZZ exponent = RandomLen_ZZ(64);
  if (task == "MulMod") serve([&] { MulMod(x, a, b, F); }, x);
  if (task == "PowerMod") serve([&] { PowerMod(x, a, exponent, F); }, x);
  if (task == "CompMod") serve([&] { CompMod(x, a, b, F); }, x);
  Vec<Pair<Poly, long>> factors;
  serve([&] { CanZass(factors, F.f); }, factors);
}

template <class Element>
void serve_extension(const std::string& task, long n, long degree) {
  typename Element::rep_type defining;
  BuildIrred(defining, degree);
  Element::init(BuildRandomIrred(defining));
  serve_ring<typename Element::poly_type>(task, n);
}

/// Of degree n, or for the last kind just above it.
ZZX integer_divisor(long kind, long n) {
  ZZX f(INIT_MONO, n);
  SetCoeff(f, 0, kind == 2 ? -1 : 1);
  if (kind == 3) SetCoeff(f, n / 2, -1);  // of order 3n, for a power of two
  for (long i = kind == 4 ? NextPrime(n + 1) - 1 : 0; i > 0; --i) SetCoeff(f, i);
  return f;
}

void serve_integers(const std::string& task, long n, long kind) {
  const ZZX f = integer_divisor(kind, n);
  const auto a = conv<ZZX>(of_degree<zz_pX>(deg(f) - 1));
  const auto b = conv<ZZX>(of_degree<zz_pX>(deg(f) - 1));
  const ZZX dividend = a * b;
  ZZX x;
  if (task == "rem") serve([&] { rem(x, dividend, f); }, x);
  serve([&] { MulMod(x, a, b, f); }, x);
}

const TaskRegistration registration([](const Cell& cell) {
  const size_t cut = cell.operation.rfind('_');
  const std::string type = cell.operation.substr(0, cut);
  const std::string task = cell.operation.substr(cut + 1);
  const auto n = static_cast<long>(cell.length);
  const auto parameter = static_cast<long>(cell.parameter);
  if (type == "ZZX") serve_integers(task, n, parameter);
  if (type == "zz_pEX") serve_extension<zz_pE>(task, n, parameter);
  if (type == "ZZ_pEX" || type == "wide_pEX") {
    ZZ_p::init(type == "ZZ_pEX" ? ZZ(zz_p::modulus()) : power2_ZZ(255) - 19);
    serve_extension<ZZ_pE>(task, n, parameter);
  }
  if (type == "wide_pX") {
    ZZ_p::init(RandomPrime_ZZ(parameter, 1));
    serve_ring<ZZ_pX>(task, n);
  }
});

}  // namespace
}  // namespace kronpoly::bench
