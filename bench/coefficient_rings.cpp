// The accelerator over extensions, under large moduli and in division over Z. The tasks are in
// ntl_worker_rings.cpp.
//
//   ntl_zz_pEX_*, ntl_ZZ_pEX_*   --parameters is the degree of the extension
//   ntl_wide_pEX_*               the same, as ZZ_pEX modulo 2^255 - 19
//   ntl_wide_pX_*                ZZ_pX; --parameters is the bits of its prime
//   ntl_ZZX_*                    --moduli bounds the coefficients; --parameters 1 to 4 divide by
//                                X^n + 1, X^n - 1, and a sparse and a dense cyclotomic polynomial
#include "accelerator.h"

namespace kronpoly::bench {
namespace {

const Names tasks = {"mul", "MulMod", "DivRem", "GCD", "CanZass", "PowerMod", "CompMod"};

Names operations() {
  Names all = {"ntl_ZZX_rem", "ntl_ZZX_MulMod"};
  for (const char* type : {"zz_pEX", "ZZ_pEX", "wide_pEX", "wide_pX"}) {
    for (const std::string& task : tasks) all.push_back(std::string("ntl_") + type + '_' + task);
  }
  return all;
}

void enter(const Cell& cell, Race& race) {
  const bool is_wide = cell.operation.rfind("ntl_wide", 0) == 0;
  const bool is_plain = cell.operation.rfind("ntl_wide_pX", 0) == 0;
  if (cell.length != cell.other_length || cell.parameter < (is_plain ? 2 : 1)) return;
  if (is_wide || cell.ring.is_prime) race_workers(cell, race);
}

/// The grids of one type: arithmetic, and factoring.
Names grids(const std::string& type, const std::string& options, const std::string& factored) {
  const std::string prefix = "ntl_" + type + '_';
  return {"--ops=" + prefix + "mul," + prefix + "MulMod," + prefix + "DivRem," + prefix +
              "GCD --lengths=16,64,256,1000,4000 " + options,
          "--ops=" + prefix + "CanZass --lengths=" + factored + ' ' + options};
}

const Registration registration({
    "coefficient_rings",
    operations(),
    {},
    "--moduli=30 --lengths=16,256 --parameters=2",
    {{"accelerator_zz_pEX", "an unchanged NTL program over GF(p^n)",
      grids("zz_pEX", "--moduli=4,30,60 --parameters=2,8,32", "16,64")},
     {"accelerator_ZZ_pEX", "the same with ZZ_pEX",
      grids("ZZ_pEX", "--moduli=4,30,60 --parameters=2,8,32", "16,64")},
     {"accelerator_wide_pEX", "the same for a p of 255 bits",
      grids("wide_pEX", "--moduli=none --parameters=2,6,12", "16")},
     {"accelerator_wide_pX", "an unchanged NTL program modulo primes of several words",
      grids("wide_pX", "--moduli=none --parameters=127,256,512,1024", "16,64,256")},
     {"accelerator_ZZX",
      "the same on ZZX modulo X^n + 1, X^n - 1 and cyclotomic polynomials",
      {"--ops=ntl_ZZX_rem,ntl_ZZX_MulMod --moduli=14,60 --lengths=256,1024,4096 "
       "--parameters=1,2,3,4"}}},
    enter,
});

}  // namespace
}  // namespace kronpoly::bench
