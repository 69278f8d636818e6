// An NTL program that is linked to nothing of kronpoly's. It times one task on request.
// Usage: ntl_worker OPERATION MODULUS LENGTH OTHER_LENGTH PARAMETER
#include "ntl_worker.h"

#include <NTL/ZZXFactoring.h>
#include <NTL/lzz_pEX.h>
#include <NTL/lzz_pXFactoring.h>

#include "heap.h"
#include "rings.h"

namespace kronpoly::bench {
namespace {

using namespace NTL;

/// Neither its first nor its last coefficient is zero.
zz_pX polynomial(long degree) {
  zz_pX f = random_zz_pX(degree);
  for (const long place : {0L, degree}) SetCoeff(f, place, 1 + RandomBnd(zz_p::modulus() - 1));
  return f;
}

void serve_extension(long length, long degree) {
  zz_pE::init(BuildRandomIrred(BuildIrred_zz_pX(degree)));
  const zz_pEX a = random_zz_pEX(length);
  const zz_pEX b = random_zz_pEX(length);
  zz_pEX x;
  serve([&] { mul(x, a, b); }, x);
}

/// A product of two random polynomials whose coefficients are residues.
void serve_integers(long degree) {
  const ZZX f = conv<ZZX>(polynomial(degree / 2)) * conv<ZZX>(polynomial(degree - degree / 2));
  ZZ content;
  vec_pair_ZZX_long factors;
  serve([&] { factor(content, factors, f); }, factors);
}

void serve_task(const Cell& cell) {
  const std::string& operation = cell.operation;
  const auto n = static_cast<long>(cell.length);
  if (operation == "gf_mul") return serve_extension(n, static_cast<long>(cell.parameter));
  if (operation == "zx_factor") return serve_integers(n);
  const zz_pX a = polynomial(n - 1);
  const zz_pX b = polynomial(n - 1);
  const zz_pX c = polynomial(n);
  const zz_pX dividend = polynomial(2 * n);
  const zz_pXModulus F(c / LeadCoeff(c));
  zz_pX x;
  zz_pX y;
  zz_pX z;
  if (operation == "mul") return serve([&] { mul(x, a, b); }, x);
  if (operation == "DivRem") return serve([&] { DivRem(x, y, dividend, c); }, x, y);
  if (operation == "InvTrunc") return serve([&] { InvTrunc(x, a, n); }, x);
  if (operation == "MulMod") return serve([&] { MulMod(x, a, b, F); }, x);
  if (operation == "GCD") return serve([&] { GCD(x, c, a); }, x);
  if (operation == "XGCD") return serve([&] { XGCD(x, y, z, c, a); }, x, y, z);
  if (operation == "CompMod") return serve([&] { CompMod(x, a, b, F); }, x);
  vec_pair_zz_pX_long factors;
  if (operation == "CanZass") serve([&] { CanZass(factors, F.f); }, factors);
}

std::vector<void (*)(const Cell&)>& registered_tasks() {
  static std::vector<void (*)(const Cell&)> tasks;
  return tasks;
}

}  // namespace

TaskRegistration::TaskRegistration(void (*serve_cell)(const Cell&)) {
  registered_tasks().push_back(serve_cell);
}

}  // namespace kronpoly::bench

int main(int count, char** words) {
  using namespace kronpoly::bench;
  if (count != 6) return 2;
  keep_freed_memory();
  const Cell cell{words[1],
                  parse_ring(words[2]),
                  std::stoul(words[3]),
                  std::stoul(words[4]),
                  std::stoul(words[5]),
                  {}};
  set_ntl_modulus(cell.ring);
  NTL::SetSeed(NTL::ZZ(1));
  for (const auto serve_cell : registered_tasks()) serve_cell(cell);
  serve_task(cell);
  return 2;
}
