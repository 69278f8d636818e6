// The accelerator on every type, on the operands where it could cost more than it saves. The tasks
// are in ntl_worker_sweep.cpp.
//
// An operation is named like "ntl_sweep/GCD/binomial/ZZ_pEX/255/2": the task, the kind of operands,
// the type, the bits of p or of an integer coefficient, and the degree of the extension. The kinds:
//   dense      random coefficients
//   binomial   X^n + 1 and X^n - 1
//   small      coefficients from 1 to 9
//   moduli     48 dense polynomial moduli in turn
//   rings      48 moduli of the coefficients in turn
#include "accelerator.h"

namespace kronpoly::bench {
namespace {

struct Type {
  std::string name;
  size_t bits;
  size_t degree;

  [[nodiscard]] std::string label() const {
    return name + '/' + std::to_string(bits) + '/' + std::to_string(degree);
  }
};

const std::vector<Type> types = {{"zz_pX", 60, 1},    {"ZZ_pX", 60, 1},     {"ZZ_pX", 255, 1},
                                 {"ZZ_pX", 1024, 1},  {"ZZ_pX", 1500, 1},   {"zz_pEX", 30, 2},
                                 {"zz_pEX", 30, 12},  {"ZZ_pEX", 60, 3},    {"ZZ_pEX", 255, 2},
                                 {"ZZ_pEX", 1024, 2}, {"ZZ_pEX", 1024, 12}, {"ZZX", 30, 1},
                                 {"ZZX", 300, 1}};

const Names over_any_ring = {"mul", "sqr", "MulTrunc", "DivRem", "MulMod_f"};
const Names with_modulus = {"rem_F", "MulMod_F", "PowerXMod", "PowerMod", "CompMod"};
const Names over_fields = {"InvTrunc", "GCD",         "XGCD",           "resultant",
                           "eval",     "interpolate", "BuildFromRoots", "IrredPolyMod"};

Names operations_on(const Type& type) {
  Names all;
  const auto add = [&](const Names& tasks, const Names& kinds) {
    for (const std::string& task : tasks) {
      for (const std::string& kind : kinds) {
        all.push_back(("ntl_sweep/" + task).append("/" + kind + '/').append(type.label()));
      }
    }
  };
  add(over_any_ring, {"dense", "binomial", "small"});
  if (type.name == "ZZX") return all;
  add(over_any_ring, {"rings"});
  add(with_modulus, {"dense", "binomial", "small", "moduli", "rings"});
  add(over_fields, {"dense", "binomial", "small"});
  return all;
}

Names operations() {
  Names all;
  for (const Type& type : types) {
    for (const std::string& operation : operations_on(type)) all.push_back(operation);
  }
  return all;
}

/// Lengths stop where one call of NTL's would take more than some milliseconds.
Names grids() {
  Names all;
  for (const Type& type : types) {
    for (const std::string& operation : operations_on(type)) {
      const bool takes_turns = operation.find("/moduli/") != std::string::npos ||
                               operation.find("/rings/") != std::string::npos;
      const bool is_thin = operation.find("/binomial/") != std::string::npos;
      const size_t words = type.degree * (type.bits / 64 + 2);
      const size_t most_words = takes_turns ? 250 : is_thin ? 4000 : 1200;
      std::string lengths;
      for (const size_t length : {3, 5, 8, 16, 40, 256}) {
        if (length * words <= most_words && (length <= 16 || !takes_turns)) {
          lengths += std::to_string(length) + ',';
        }
      }
      if (!lengths.empty()) all.push_back("--time=1 --ops=" + operation + " --lengths=" + lengths);
    }
  }
  return all;
}

const Registration registration({
    "accelerator_sweep",
    operations(),
    {},
    "--moduli=none --lengths=5,16",
    {{"accelerator_sweep",
      "an unchanged NTL program on short, sparse and small operands of every type, and many moduli",
      grids()}},
    race_standing_workers,
});

}  // namespace
}  // namespace kronpoly::bench
