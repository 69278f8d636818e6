// Characteristic two. The tasks of the accelerator are in ntl_worker_binary.cpp.
//
//   ntl_GF2X_*    --lengths is the degree; ntl_GF2X_SparseMulMod has a trinomial for its modulus
//   ntl_GF2EX_*   --parameters is the k of GF(2^k), whose defining polynomial is sparse
//   binary_mul    the adapter's product on GF2EX, with its variants
#include <NTL/GF2XFactoring.h>
#include <kronpoly/ntl_binary.h>

#include "accelerator.h"
#include "variants.h"

namespace kronpoly::bench {
namespace {

const Names on_bits = {"mul", "MulMod", "DivRem", "GCD", "InvMod"};
const Names on_elements = {"mul", "MulMod", "DivRem", "XGCD"};
const Names on_points = {"eval", "interpolate"};  // which take NTL seconds at length 4,096

std::string listed(const std::string& prefix, const Names& tasks) {
  std::string text = "--moduli=none --ops=";
  for (const std::string& task : tasks) text += prefix + task + ',';
  return text;
}

Names operations() {
  Names all = {"ntl_GF2X_CanZass", "ntl_GF2X_SparseMulMod", "ntl_GF2EX_CanZass",
               "ntl_GF2EX_FindRoots", "binary_mul"};
  for (const std::string& task : on_bits) all.push_back("ntl_GF2X_" + task);
  for (const std::string& task : on_elements) all.push_back("ntl_GF2EX_" + task);
  for (const std::string& task : on_points) all.push_back("ntl_GF2EX_" + task);
  return all;
}

void enter_product(const Cell& cell, Race& race) {
  NTL::GF2E::init(NTL::BuildSparseIrred_GF2X(static_cast<long>(cell.parameter)));
  const auto& a = race.keep<NTL::GF2EX>(NTL::random_GF2EX(static_cast<long>(cell.length)));
  const auto& b = race.keep<NTL::GF2EX>(NTL::random_GF2EX(static_cast<long>(cell.other_length)));
  auto& x = race.keep<NTL::GF2EX>();
  const auto result = [&x] {
    Words words;
    for (const NTL::GF2E& element : x.rep) {
      const NTL::WordVector& bits = rep(element).xrep;
      words.push_back(static_cast<Word>(bits.length()));
      words.insert(words.end(), bits.elts(), bits.elts() + bits.length());
    }
    return words;
  };
  const auto add = [&](const std::string& name, kronecker::Variant variant) {
    race.add(
        name, [&, variant] { ntl::mul(x, a, b, variant); }, result);
  };
  add("kronpoly", kronecker::Variant::automatic);
  for (const std::string& name : cell.variants) add(name, parse_variant(name));
  race.add(
      "NTL", [&] { NTL::mul(x, a, b); }, result);
}

void enter(const Cell& cell, Race& race) {
  const bool has_field = cell.operation.rfind("ntl_GF2X", 0) != 0;
  if (has_field && cell.parameter == 0) return;
  if (cell.operation == "binary_mul") return enter_product(cell, race);
  // The points must differ.
  const bool needs_points =
      cell.operation == "ntl_GF2EX_interpolate" || cell.operation == "ntl_GF2EX_FindRoots";
  if (needs_points && cell.parameter < 41 && cell.length > size_t{1} << cell.parameter) return;
  if (cell.length == cell.other_length) race_workers(cell, race);
}

const std::string fields = " --parameters=8,13,32,64,128";

const Registration registration({
    "binary",
    operations(),
    {"standard", "reciprocal"},
    "--moduli=none --lengths=256 --parameters=32",
    {{"accelerator_GF2X",
      "an unchanged NTL program on GF2X",
      {listed("ntl_GF2X_", on_bits) + " --lengths=163,571,1500,5000,20000,70000,500000",
       "--ops=ntl_GF2X_CanZass --lengths=163,571,1500,5000"}},
     {"accelerator_GF2EX",
      "the same over GF(2^k)",
      {listed("ntl_GF2EX_", on_elements) + " --lengths=32,256,1000,4096" + fields,
       listed("ntl_GF2EX_", on_points) + " --lengths=32,256,1000" + fields,
       "--ops=ntl_GF2EX_CanZass --lengths=32,100,256" + fields}},
     {"binary_variants",
      "the reciprocal substitution against the standard one over GF(2^k)",
      {"--ops=binary_mul --variants=all --peers=none --time=20 --lengths=8:8192:2 "
       "--parameters=13,32,64,128,571"}}},
    enter,
});

}  // namespace
}  // namespace kronpoly::bench
