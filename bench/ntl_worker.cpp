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

/// As `serve`, for a `run` that takes the index of a sample.
template <class Run, class... Output>
[[noreturn]] void serve_samples(size_t samples, const Run& run, const Output&... outputs) {
  answer(in_turn(samples, run), [&] {
    std::ostringstream text;
    for (size_t i = 0; i < samples; ++i) {
      if (samples > 1) run(i);
      (text << ... << in_order(outputs));
    }
    return text.str();
  });
  _exit(0);
}

/// With `has_ones`, the divisor is monic and the series has the constant term 1.
template <class Poly>
void serve_residues(const std::string& operation, long n, size_t samples, bool has_ones) {
  const auto sampled = [&](long degree) {
    std::vector<Poly> polys(samples);
    for (Poly& f : polys) f = polynomial<Poly>(degree);
    return polys;
  };
  auto a = sampled(n - 1);
  const auto b = sampled(n - 1);
  auto c = sampled(n);
  const auto dividend = sampled(2 * n);
  for (size_t i = 0; has_ones && i < samples; ++i) {
    SetCoeff(a[i], 0);
    SetCoeff(c[i], n);
  }
  const typename Poly::modulus_type F(c[0] / LeadCoeff(c[0]));
  Poly x;
  Poly y;
  Poly z;
  typename Poly::coeff_type value;
  Vec<Pair<Poly, long>> factors;
  const auto offer = [&](const char* name, const auto& run) {
    if (operation == name) serve_samples(samples, run, x, y, z, value, factors);
  };
  offer("mul", [&](size_t i) { mul(x, a[i], b[i]); });
  offer("sqr", [&](size_t i) { sqr(x, a[i]); });
  offer("DivRem", [&](size_t i) { DivRem(x, y, dividend[i], c[i]); });
  offer("InvTrunc", [&](size_t i) { InvTrunc(x, a[i], n); });
  offer("MulMod", [&](size_t i) { MulMod(x, a[i], b[i], F); });
  offer("GCD", [&](size_t i) { GCD(x, c[i], a[i]); });
  offer("XGCD", [&](size_t i) { XGCD(x, y, z, c[i], a[i]); });
  offer("resultant", [&](size_t i) { resultant(value, c[i], a[i]); });
  offer("CompMod", [&](size_t i) { CompMod(x, a[i], b[i], F); });
  for (Poly& f : c) MakeMonic(f);
  offer("CanZass", [&](size_t i) { CanZass(factors, c[i]); });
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
  if (operation.rfind(on_words, 0) != 0) {
    return serve_residues<zz_pX>(operation, n, sample_count(cell), parameter == 1);
  }
  ZZ p = power2_ZZ(parameter) - 1;
  while (ProbPrime(p) == 0) p -= 2;
  ZZ_p::init(p);
  serve_residues<ZZ_pX>(operation.substr(on_words.size()), n, sample_count(cell), false);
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
