// The tasks that binary.cpp describes.
#include <NTL/GF2EXFactoring.h>
#include <NTL/GF2XFactoring.h>

#include "ntl_worker.h"

namespace kronpoly::bench {
namespace {

using namespace NTL;

template <class Poly>
Poly monic(long degree) {
  Poly f;
  random(f, degree);
  SetCoeff(f, degree);
  return f;
}

/// The tasks that both types have.
template <class Poly>
void serve_common(const std::string& task, const Poly& a, const Poly& b, const Poly& f) {
  const Poly dividend = a * b + monic<Poly>(2 * deg(f));
  Poly x;
  Poly y;
  Poly z;
  Vec<Pair<Poly, long>> factors;
  if (task == "mul") serve([&] { mul(x, a, b); }, x);
  if (task == "DivRem") serve([&] { DivRem(x, y, dividend, f); }, x, y);
  if (task == "XGCD") serve([&] { XGCD(x, y, z, f, a); }, x, y, z);
  if (task == "CanZass") serve([&] { CanZass(factors, f); }, factors);
  if (task != "MulMod") return;
  const typename Poly::modulus_type F(f);
  serve([&] { MulMod(x, a, b, F); }, x);
}

void serve_bits(const std::string& task, long n) {
  auto a = monic<GF2X>(n - 1);
  const auto b = monic<GF2X>(n - 1);
  const auto f = monic<GF2X>(n);
  serve_common(task, a, b, f);
  if (task == "SparseMulMod") {
    serve_common("MulMod", a, b, GF2X(INIT_MONO, n) + GF2X(INIT_MONO, n / 3) + 1);
  }
  GF2X x;
  if (task == "GCD") serve([&] { GCD(x, f, a); }, x);
  for (GCD(x, f, a); IsOne(x) == 0; GCD(x, f, a)) a /= x;
  serve([&] { InvMod(x, a, f); }, x);
}

void serve_elements(const std::string& task, long n, long k) {
  GF2E::init(BuildSparseIrred_GF2X(k));
  const GF2EX a = random_GF2EX(n);
  serve_common(task, a, random_GF2EX(n), monic<GF2EX>(n));

  // An affine image of 0, 1, t, t + 1, ... gives points that differ, while the field has so many.
  GF2E scale;
  while (IsZero(scale) != 0) random(scale);
  const GF2E offset = random_GF2E();
  vec_GF2E points;
  for (long i = 0; i < n; ++i) {
    GF2X bits;
    for (long j = 0; i >> j != 0; ++j) SetCoeff(bits, j, i >> j);
    points.append(scale * conv<GF2E>(bits) + offset);
  }
  vec_GF2E values = VectorCopy(a, n);
  GF2EX x;
  if (task == "eval") serve([&] { eval(values, a, points); }, values);
  if (task == "interpolate") serve([&] { interpolate(x, points, values); }, x);

  // Inverses have no such structure. The order of roots follows the random stream, so it is reset.
  for (GF2E& point : points) power(point, point, GF2E::cardinality() - 2);
  const GF2EX split = BuildFromRoots(points);
  const RandomStream stream = GetCurrentRandomStream();
  serve([&] { SetSeed(stream), FindRoots(values, split); }, values);
}

const TaskRegistration registration([](const Cell& cell) {
  GF2X::HexOutput = 1;
  const size_t cut = cell.operation.find('_');
  const std::string task = cell.operation.substr(cut + 1);
  const auto n = static_cast<long>(cell.length);
  if (cell.operation.substr(0, cut) == "GF2X") serve_bits(task, n);
  if (cell.operation.substr(0, cut) == "GF2EX") {
    serve_elements(task, n, static_cast<long>(cell.parameter));
  }
});

}  // namespace
}  // namespace kronpoly::bench
