// The accelerator over extensions, under large moduli and in division over Z. The tasks are in
// ntl_worker_rings.cpp.
//
//   ntl_zz_pEX_*, ntl_ZZ_pEX_*   --parameters is the degree of the extension
//   ntl_wide_pEX_*               the same, as ZZ_pEX modulo 2^255 - 19
//   ntl_wide_pX_*                ZZ_pX; --parameters is the bits of its prime
//   ntl_zz_pE_*, ntl_wide_pE_*   single elements; --parameters is the degree, and for the second
//                                --lengths is the bits of its prime
//   ntl_mat_zz_p_mul             square matrices
//   ntl_ZZX_*                    --moduli bounds the coefficients; --parameters 1 to 4 divide by
//                                X^n + 1, X^n - 1, and a sparse and a dense cyclotomic polynomial
#include "accelerator.h"

namespace kronpoly::bench {
namespace {

const Names tasks = {"mul",      "MulMod",  "DivRem",    "GCD",         "CanZass",
                     "PowerMod", "CompMod", "eval",      "interpolate", "BuildFromRoots",
                     "XGCD",     "InvMod",  "resultant", "MinPolyMod"};

Names operations() {
  Names all = {"ntl_ZZX_rem",     "ntl_ZZX_MulMod",  "ntl_mat_zz_p_mul",
               "ntl_zz_pE_mul",   "ntl_zz_pE_sqr",   "ntl_zz_pE_inv",
               "ntl_wide_pE_mul", "ntl_wide_pE_sqr", "ntl_wide_pE_inv"};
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

/// The grids of some tasks over each kind of ring. NTL takes seconds over an extension at the
/// greater lengths, so those have their own.
Names over_rings(const Names& chosen, const std::string& lengths, const std::string& shorter) {
  const auto grid = [&](const std::string& type, const std::string& options) {
    std::string text = "--ops=";
    for (const std::string& task : chosen) text += "ntl_" + type + '_' + task + ',';
    return text + ' ' + options;
  };
  return {grid("wide_pX", "--moduli=none --parameters=127,255,768 --lengths=" + lengths),
          grid("zz_pEX", "--moduli=60 --parameters=2,12 --lengths=" + shorter),
          grid("wide_pEX", "--moduli=none --parameters=2,6 --lengths=" + shorter)};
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
     {"accelerator_points", "an unchanged NTL program on many points, new each time",
      over_rings({"eval", "interpolate", "BuildFromRoots"}, "32,128,512,4096", "32,128,512")},
     {"accelerator_euclid", "the same on Euclid's relatives",
      over_rings({"XGCD", "InvMod", "resultant", "MinPolyMod"}, "32,100,300,1024", "32,100,300")},
     {"accelerator_elements",
      "the same on elements of small extensions",
      {"--ops=ntl_zz_pE_mul,ntl_zz_pE_sqr --moduli=14,30,60 --lengths=1 --parameters=2,3,4,6",
       "--ops=ntl_wide_pE_mul,ntl_wide_pE_sqr --moduli=none --lengths=127,255,434,768 "
       "--parameters=2,3,4,6"}},
     {"accelerator_matrices",
      "the same on products of mat_zz_p",
      {"--ops=ntl_mat_zz_p_mul --moduli=14,23,31,50,60 --lengths=16,32,100,300,1000"}},
     {"accelerator_ZZX",
      "the same on ZZX modulo X^n + 1, X^n - 1 and cyclotomic polynomials",
      {"--ops=ntl_ZZX_rem,ntl_ZZX_MulMod --moduli=14,60 --lengths=256,1024,4096 "
       "--parameters=1,2,3,4"}}},
    enter,
});

}  // namespace
}  // namespace kronpoly::bench
