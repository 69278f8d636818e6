// An NTL program that is linked to nothing of kronpoly's. It times one task on request.
// Usage: ntl_worker OPERATION MODULUS LENGTH OTHER_LENGTH PARAMETER
#include "ntl_worker.h"

#include <NTL/ZZXFactoring.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pEX.h>
#include <NTL/lzz_pXFactoring.h>
#include <sys/socket.h>

#include "heap.h"
#include "rings.h"
#include "shape_tasks.h"

namespace kronpoly::bench {
namespace {

using namespace NTL;

/// Neither its first nor its last coefficient is zero.
template <class Poly = zz_pX>
Poly polynomial(long degree) {
  Poly f;
  random(f, degree + 1);
  for (const long place : {0L, degree}) {
    if (IsZero(coeff(f, place)) != 0) SetCoeff(f, place);
  }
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

template <class Poly>
void serve_residues(const std::string& operation, long n) {
  const auto a = polynomial<Poly>(n - 1);
  const auto b = polynomial<Poly>(n - 1);
  const auto c = polynomial<Poly>(n);
  const auto dividend = polynomial<Poly>(2 * n);
  const typename Poly::modulus_type F(c / LeadCoeff(c));
  Poly x;
  Poly y;
  Poly z;
  typename Poly::coeff_type value;
  if (operation == "mul") serve([&] { mul(x, a, b); }, x);
  if (operation == "DivRem") serve([&] { DivRem(x, y, dividend, c); }, x, y);
  if (operation == "InvTrunc") serve([&] { InvTrunc(x, a, n); }, x);
  if (operation == "MulMod") serve([&] { MulMod(x, a, b, F); }, x);
  if (operation == "GCD") serve([&] { GCD(x, c, a); }, x);
  if (operation == "XGCD") serve([&] { XGCD(x, y, z, c, a); }, x, y, z);
  if (operation == "resultant") serve([&] { resultant(value, c, a); }, value);
  if (operation == "CompMod") serve([&] { CompMod(x, a, b, F); }, x);
  Vec<Pair<Poly, long>> factors;
  if (operation == "CanZass") serve([&] { CanZass(factors, F.f); }, factors);
}

void serve_shapes() {
  bool more = answer([] {}, [] { return std::string(); });
  for (CellText text; more && recv(worker_descriptor, text.data(), text.size(), MSG_WAITALL) > 0;) {
    Cell cell;
    std::string label;
    std::istringstream(text.data()) >> cell.operation >> label >> cell.length >>
        cell.other_length >> cell.parameter;
    if (cell.operation.rfind("sweep/", 0) == 0) {
      more = serve_sweep(cell);
      continue;
    }
    cell.ring = parse_ring(label);
    set_ntl_modulus(cell.ring);
    with_shape_task<zz_pX, zz_pXModulus, zz_pXMultiplier, zz_pXNewArgument, zz_pXMatrix>(
        cell, [&](const auto& run, const auto& result) {
          more = answer(run, [&] {
            const Words words = result();
            return std::string(reinterpret_cast<const char*>(words.data()),
                               words.size() * sizeof(Word));
          });
        });
  }
}

void serve_task(const Cell& cell) {
  const std::string& operation = cell.operation;
  const auto n = static_cast<long>(cell.length);
  const auto parameter = static_cast<long>(cell.parameter);
  if (operation == "shapes") return serve_shapes();
  if (operation == "gf_mul") return serve_extension(n, parameter);
  if (operation == "zx_factor") return serve_integers(n);
  const std::string on_words = "word_";
  if (operation.rfind(on_words, 0) != 0) return serve_residues<zz_pX>(operation, n);
  ZZ p = power2_ZZ(parameter) - 1;
  while (ProbPrime(p) == 0) p -= 2;
  ZZ_p::init(p);
  serve_residues<ZZ_pX>(operation.substr(on_words.size()), n);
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
