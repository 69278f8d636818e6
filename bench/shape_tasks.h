// The tasks of the `shapes` preset, for NTL's classes and kronpoly's alike. It needs neither
// library.
//
// An operation is named like "MulMod/dmt", with a letter for each polynomial: dense, monomial, or
// (for a modulus) trinomial. The cell's two lengths are those of the first two polynomials, and its
// parameter is the degree of a third. A modulus comes last. It is a plain polynomial in the
// operations that end in "_f", and prepared in those that end in "_F" or have no such twin.
#pragma once

#include <map>
#include <random>
#include <tuple>

#include "suite.h"

namespace kronpoly::bench {

struct ShapeOperation {
  /// A letter for each polynomial: 'a' for any, 'r' for a residue, and 'f' for its modulus.
  std::string roles;
  Names names;
};

inline const std::vector<ShapeOperation> shape_table = {
    {"aa",
     {"add", "sub", "mul", "MulTrunc", "DivRem", "div", "rem", "divide", "GCD", "XGCD", "resultant",
      "equal", "divides", "HalfGCD", "XHalfGCD", "project"}},
    {"af", {"DivRem_F", "div_F", "rem_F"}},
    {"rf",
     {"SqrMod_f", "SqrMod_F", "MulByXMod", "InvMod", "PowerMod", "TraceMod_f", "TraceMod_F",
      "NormMod", "MinPolyMod", "ProbMinPolyMod", "CharPolyMod", "IrredPolyMod", "build_B",
      "build_H", "PowerCompose"}},
    {"rrf", {"MulMod_f", "MulMod_F", "MulMod_B", "UpdateMap", "ProjectPowers", "TraceMap"}},
    {"arf", {"CompMod", "CompMod_H", "Comp2Mod", "Comp3Mod"}},
};

/// `prefix` and the name of an operation, with each choice of letters.
inline Names shape_spellings(const std::string& prefix, const std::string& name,
                             const std::string& roles) {
  Names spellings = {prefix + name + "/"};
  for (const char role : roles) {
    Names longer;
    for (const std::string& start : spellings) {
      for (const char kind : std::string(role == 'f' ? "dmt" : "dm"))
        longer.push_back(start + kind);
    }
    spellings = longer;
  }
  return spellings;
}

inline Names shape_operations(const std::string& prefix = "") {
  Names all;
  for (const ShapeOperation& group : shape_table) {
    for (const std::string& name : group.names) {
      for (const std::string& spelling : shape_spellings(prefix, name, group.roles)) {
        all.push_back(spelling);
      }
    }
  }
  return all;
}

inline Names shape_grids(const std::string& prefix = "") {
  const Names lengths = {"1", "2", "4", "31", "1001", "30001"};
  std::string sizes = " --moduli=30,60 --peers=NTL --time=1 --lengths=";
  for (const std::string& first : lengths) {
    for (const std::string& second : lengths) sizes.append(first).append("x").append(second) += ",";
  }
  Names grids;
  for (const ShapeOperation& group : shape_table) {
    std::string grid = "--ops=";
    for (const std::string& name : group.names) {
      for (const std::string& spelling : shape_spellings(prefix, name, group.roles)) {
        grid += spelling + ",";
      }
    }
    grids.push_back(
        grid + sizes +
        (group.roles.size() == 3 ? " --parameters=1,3,30,1000,30000" : " --parameters=0"));
  }
  return grids;
}

/// A cell whose operation has no prefix.
struct Shape {
  explicit Shape(const Cell& cell)
      : name(cell.operation.substr(0, cell.operation.find('/'))),
        kinds(cell.operation.substr(name.size() + 1)),
        degrees{cell.length - 1, cell.other_length - 1, cell.parameter} {
    for (const ShapeOperation& group : shape_table) {
      for (const std::string& known : group.names) roles = known == name ? group.roles : roles;
    }
  }

  [[nodiscard]] size_t last_degree() const { return degrees[kinds.size() - 1]; }

  std::string name;
  std::string kinds;
  std::string roles;
  size_t degrees[3];
};

/// Whether NTL takes the operands, and in a time that a sweep can afford. Compositions that take it
/// tens of milliseconds keep only their dense form, and those that take seconds are left out.
inline bool shape_applies(const Cell& cell) {
  const Shape shape(cell);
  const size_t n = shape.last_degree();
  if (!cell.ring.is_prime) return false;
  if (shape.name.find("HalfGCD") != std::string::npos) return shape.degrees[0] > n;
  if (shape.roles.back() != 'f') return true;
  if (n < (shape.kinds.back() == 't' ? 3 : 1)) return false;
  for (size_t i = 0; i < shape.roles.size(); ++i) {
    if (shape.roles[i] == 'r' && shape.degrees[i] >= n) return false;
  }
  const bool dense = shape.kinds.find_first_not_of('d') == std::string::npos;
  const std::string& name = shape.name;
  if (name.find("PolyMod") != std::string::npos || name == "TraceMap" || name == "PowerCompose") {
    return n < 1000 || (dense && n == 1000);
  }
  if (name == "ProjectPowers" || name == "build_H") return dense || n <= 1000;
  if (shape.roles != "arf") return true;
  const size_t work = (shape.degrees[0] + 1) * n;
  return work < 200'000 || (dense && work < (name == "CompMod" ? 31'000'000 : 1'100'000));
}

/// Builds the operands of cells under the current modulus, and keeps the long-lived ones.
template <class Poly, class PolyModulus>
class ShapeOperands {
 public:
  const Poly& polynomial(const Shape& shape, size_t index, Word n) {
    const size_t degree = shape.degrees[index];
    const char kind = shape.kinds[index];
    const auto [place, is_new] = polynomials_.try_emplace({n, index, degree, kind});
    Poly& f = place->second;
    if (!is_new) return f;
    std::mt19937_64 generator(3 * degree + index);
    const auto set = [&](size_t i, Word c) {
      SetCoeff(f, static_cast<long>(i), static_cast<long>(c));
    };
    set(degree, 1);
    if (kind == 't') {
      set(degree / 3, 1);
      set(0, n - 1);
    }
    for (size_t i = 0; kind == 'd' && i <= degree; ++i) set(i, 1 + generator() % (n - 1));
    return f;
  }

  const PolyModulus& modulus(const Poly& f) { return moduli_.try_emplace(&f, f).first->second; }

 private:
  std::map<std::tuple<Word, size_t, size_t, char>, Poly> polynomials_;
  std::map<const Poly*, PolyModulus> moduli_;
};

/// Calls use(run, result) for a cell that applies. `run()` does the task once, and `result()` gives
/// its last outputs as Words. Both may be kept, while the modulus is that of the cell.
template <class Poly, class PolyModulus, class Multiplier, class Argument, class Matrix, class Use>
void with_shape_task(const Cell& cell, const Use& use) {
  struct State {
    Poly x, y, z;
    typename decltype(Poly::rep)::value_type scalar;
    long flag = 0;
    Multiplier multiplier;
    Argument argument;
    Matrix matrix;
  };
  static ShapeOperands<Poly, PolyModulus> operands;
  const Shape shape(cell);
  const std::string& name = shape.name;
  const Poly& a = operands.polynomial(shape, 0, cell.ring.n);
  const Poly& b = operands.polynomial(shape, 1, cell.ring.n);
  const auto state = std::make_shared<State>();
  State& s = *state;
  const auto give = [&](auto run) {
    use(run, [state] {
      Words words = {static_cast<Word>(rep(state->scalar)), static_cast<Word>(state->flag)};
      for (const Poly* output : {&state->x, &state->y, &state->z}) {
        words.push_back(static_cast<Word>(output->rep.length()));
        for (const auto& c : output->rep) words.push_back(static_cast<Word>(rep(c)));
      }
      return words;
    });
  };
  if (name == "add") return give([&] { add(s.x, a, b); });
  if (name == "sub") return give([&] { sub(s.x, a, b); });
  if (name == "mul") return give([&] { mul(s.x, a, b); });
  if (name == "MulTrunc") return give([&] { MulTrunc(s.x, a, b, deg(a) + 1); });
  if (name == "DivRem") return give([&] { DivRem(s.x, s.y, a, b); });
  if (name == "div") return give([&] { div(s.x, a, b); });
  if (name == "rem") return give([&] { rem(s.x, a, b); });
  if (name == "divide") return give([&] { s.flag = divide(s.x, a, b); });
  if (name == "GCD") return give([&] { GCD(s.x, a, b); });
  if (name == "XGCD") return give([&] { XGCD(s.x, s.y, s.z, a, b); });
  if (name == "resultant") return give([&] { resultant(s.scalar, a, b); });
  if (name == "equal") return give([&] { s.flag = a == b; });
  if (name == "divides") return give([&] { s.flag = divide(a, b); });
  if (name == "project") return give([&] { s.scalar = project(a.rep, b); });
  if (name == "XHalfGCD")
    return give([&] { XHalfGCD(s.matrix, s.x = a, s.y = b, deg(a) / 2 + 1); });
  if (name == "HalfGCD") {
    return give([&] {
      HalfGCD(s.matrix, a, b, deg(a) / 2 + 1);
      s.x = s.matrix(1, 1);
    });
  }

  const Poly& f = operands.polynomial(shape, shape.kinds.size() - 1, cell.ring.n);
  const PolyModulus& F = operands.modulus(f);
  if (name == "DivRem_F") return give([&] { DivRem(s.x, s.y, a, F); });
  if (name == "div_F") return give([&] { div(s.x, a, F); });
  if (name == "rem_F") return give([&] { rem(s.x, a, F); });
  if (name == "SqrMod_f") return give([&] { SqrMod(s.x, a, f); });
  if (name == "SqrMod_F") return give([&] { SqrMod(s.x, a, F); });
  if (name == "MulByXMod") return give([&] { MulByXMod(s.x, a, f); });
  if (name == "InvMod") return give([&] { s.flag = InvModStatus(s.x, a, f); });
  if (name == "PowerMod") return give([&] { PowerMod(s.x, a, 20, F); });
  if (name == "TraceMod_f") return give([&] { TraceMod(s.scalar, a, f); });
  if (name == "TraceMod_F") return give([&] { TraceMod(s.scalar, a, F); });
  if (name == "NormMod") return give([&] { NormMod(s.scalar, a, f); });
  if (name == "MinPolyMod") return give([&] { MinPolyMod(s.x, a, F); });
  if (name == "ProbMinPolyMod") return give([&] { ProbMinPolyMod(s.x, a, F); });
  if (name == "CharPolyMod") return give([&] { CharPolyMod(s.x, a, f); });
  if (name == "IrredPolyMod") return give([&] { IrredPolyMod(s.x, a, F); });
  if (name == "PowerCompose") return give([&] { PowerCompose(s.x, a, 2, F); });
  if (name == "TraceMap") return give([&] { TraceMap(s.x, a, 2, F, b); });
  if (name == "build_B") return give([&] { build(s.multiplier, a, F); });
  if (name == "build_H") return give([&] { build(s.argument, a, F, 4); });
  if (name == "MulMod_f") return give([&] { MulMod(s.x, a, b, f); });
  if (name == "MulMod_F") return give([&] { MulMod(s.x, a, b, F); });
  if (name == "ProjectPowers") return give([&] { ProjectPowers(s.x.rep, a.rep, 6, b, F); });
  if (name == "CompMod") return give([&] { CompMod(s.x, a, b, F); });
  if (name == "Comp2Mod") return give([&] { Comp2Mod(s.x, s.y, a, a, b, F); });
  if (name == "Comp3Mod") return give([&] { Comp3Mod(s.x, s.y, s.z, a, a, a, b, F); });
  if (name == "CompMod_H") {
    build(s.argument, b, F, 10);
    return give([&] { CompMod(s.x, a, s.argument, F); });
  }
  build(s.multiplier, b, F);
  if (name == "MulMod_B") return give([&] { MulMod(s.x, a, s.multiplier, F); });
  give([&] { UpdateMap(s.x.rep, a.rep, s.multiplier, F); });
}

}  // namespace kronpoly::bench
