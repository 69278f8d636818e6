// An NTL program that is linked to nothing of kronpoly's. It times one task on request.
// Usage: ntl_worker OPERATION MODULUS DEGREE PARAMETER
#include "ntl_worker.h"

#include <NTL/ZZXFactoring.h>
#include <NTL/lzz_pEX.h>
#include <NTL/lzz_pXFactoring.h>
#include <unistd.h>

#include <numeric>
#include <set>
#include <sstream>

#include "heap.h"
#include "rings.h"

namespace kronpoly::bench {
namespace {

using namespace NTL;

template <class Value>
const Value& in_order(const Value& value) {
  return value;
}

/// The order of factors follows the random stream, and the two workers differ in their runs.
template <class Poly>
std::string in_order(const Vec<Pair<Poly, long>>& factors) {
  std::multiset<std::string> texts;
  for (const auto& factor : factors) texts.insert((std::ostringstream() << factor).str());
  return std::accumulate(texts.begin(), texts.end(), std::string());
}

/// Answers requests until there are no more. `run` leaves its results in `outputs`.
template <class Run, class... Output>
void serve(const Run& run, const Output&... outputs) {
  for (size_t repeats = 0; read(worker_descriptor, &repeats, sizeof repeats) == sizeof repeats;) {
    WorkerReply reply{seconds_for(repeats, run), 0};
    if (repeats == 0) {
      std::ostringstream text;
      (text << ... << in_order(outputs));
      reply.checksum = std::hash<std::string>()(text.str());
    }
    if (write(worker_descriptor, &reply, sizeof reply) != sizeof reply) return;
  }
}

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

void serve_task(const std::string& operation, long n, long parameter) {
  if (operation == "gf_mul") return serve_extension(n, parameter);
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
  serve([&] { CanZass(factors, F.f); }, factors);
}

}  // namespace
}  // namespace kronpoly::bench

int main(int count, char** words) {
  using namespace kronpoly::bench;
  if (count != 5) return 2;
  keep_freed_memory();
  set_ntl_modulus(parse_ring(words[2]));
  NTL::SetSeed(NTL::ZZ(1));
  serve_task(words[1], std::stol(words[3]), std::stol(words[4]));
}
