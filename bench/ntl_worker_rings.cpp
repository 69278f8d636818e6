// The tasks that coefficient_rings.cpp describes.
#include <NTL/ZZXFactoring.h>
#include <NTL/ZZ_pEXFactoring.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pEXFactoring.h>
#include <NTL/lzz_pXFactoring.h>
#include <NTL/mat_lzz_p.h>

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

/// Each run has its points in a new order, so that no kept tree serves it.
template <class Poly>
void serve_points(const std::string& task, const Poly& f) {
  auto points = of_degree<Poly>(deg(f)).rep;
  auto values = f.rep;
  Poly x;
  long turn = 0;
  const auto reordered = [&](auto call) {
    return [&, call] {
      const long other = turn++ % points.length();
      const auto exchange = [&] {
        swap(points[0], points[other]);
        swap(values[0], values[other]);
      };
      exchange();
      call();
      exchange();
    };
  };
  if (task == "eval") serve(reordered([&] { eval(values, f, points); }), values);
  if (task == "interpolate") serve(reordered([&] { interpolate(x, points, values); }), x);
  if (task == "BuildFromRoots") serve(reordered([&] { BuildFromRoots(x, points); }), x);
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
  Poly z;
  typename Poly::coeff_type value;
  if (task == "XGCD") serve([&] { XGCD(x, y, z, c, a); }, x, y, z);
  if (task == "InvMod") serve([&] { InvMod(x, a, c); }, x);
  if (task == "resultant") serve([&] { resultant(value, c, a); }, value);
  serve_points(task, a);
  const typename Poly::modulus_type F(c / LeadCoeff(c));
  const ZZ exponent = RandomLen_ZZ(64);
  if (task == "MulMod") serve([&] { MulMod(x, a, b, F); }, x);
  if (task == "PowerMod") serve([&] { PowerMod(x, a, exponent, F); }, x);
  if (task == "CompMod") serve([&] { CompMod(x, a, b, F); }, x);
  if (task == "MinPolyMod") serve([&] { MinPolyMod(x, a, F); }, x);
  Vec<Pair<Poly, long>> factors;
  serve([&] { CanZass(factors, F.f); }, factors);
}

template <class Element>
void set_extension(long degree) {
  typename Element::rep_type defining;
  BuildIrred(defining, degree);
  Element::init(BuildRandomIrred(defining));
}

template <class Element>
void serve_extension(const std::string& task, long n, long degree) {
  set_extension<Element>(degree);
  serve_ring<typename Element::poly_type>(task, n);
}

template <class Element>
void serve_elements(const std::string& task, long degree) {
  set_extension<Element>(degree);
  const auto a = conv<Element>(of_degree<typename Element::rep_type>(degree - 1));
  const auto b = conv<Element>(of_degree<typename Element::rep_type>(degree - 1));
  Element x;
  if (task == "mul") serve([&] { mul(x, a, b); }, x);
  if (task == "sqr") serve([&] { sqr(x, a); }, x);
  serve([&] { inv(x, a); }, x);
}

void serve_matrices(long rows) {
  const mat_zz_p A = random_mat_zz_p(rows, rows);
  const mat_zz_p B = random_mat_zz_p(rows, rows);
  mat_zz_p X;
  serve([&] { mul(X, A, B); }, X);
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
  if (type == "mat_zz_p") serve_matrices(n);
  if (type == "zz_pE") serve_elements<zz_pE>(task, parameter);
  if (type == "wide_pE") {
    ZZ_p::init(RandomPrime_ZZ(n, 1));
    serve_elements<ZZ_pE>(task, parameter);
  }
  if (type == "wide_pX") {
    ZZ_p::init(RandomPrime_ZZ(parameter, 1));
    serve_ring<ZZ_pX>(task, n);
  }
});

}  // namespace
}  // namespace kronpoly::bench
