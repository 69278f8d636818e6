// The tasks that sweep.cpp describes.
#include <NTL/ZZX.h>
#include <NTL/ZZ_pEX.h>
#include <NTL/lzz_pEX.h>

#include <map>

#include "ntl_worker.h"

namespace kronpoly::bench {
namespace {

using namespace NTL;

/// More than a thread keeps tables for.
constexpr long moduli_in_turn = 48;

struct Task {
  std::string name;
  std::string kind;
  long bits = 0;
  long degree = 0;
  long length = 0;
};

/// NTL's current moduli, of every type.
struct Contexts {
  void save() { small.save(), big.save(), small_extension.save(), big_extension.save(); }
  void restore() const {
    small.restore(), big.restore(), small_extension.restore(), big_extension.restore();
  }
  zz_pContext small;
  ZZ_pContext big;
  zz_pEContext small_extension;
  ZZ_pEContext big_extension;
};

/// The greatest prime of so many bits, less 2 * turn.
template <class Scalar>
void set_modulus(const Task& task, long turn) {
  if constexpr (std::is_same_v<Scalar, zz_p> || std::is_same_v<Scalar, ZZ_p>) {
    static std::map<long, ZZ> primes;
    const auto [place, is_new] = primes.try_emplace(task.bits, power2_ZZ(task.bits) - 1);
    while (is_new && ProbPrime(place->second, 1) == 0) place->second -= 2;
    Scalar::init(conv<typename Scalar::rep_type>(place->second - 2 * turn));
  } else if constexpr (!std::is_same_v<Scalar, ZZ>) {
    typename Scalar::rep_type defining;
    set_modulus<typename Scalar::rep_type::coeff_type>(task, turn);
    random(defining, task.degree);
    SetCoeff(defining, task.degree);
    Scalar::init(defining);
  }
}

template <class Poly>
Poly monic(const Task& task, long degree, long sign) {
  Poly f(INIT_MONO, degree);
  if (task.kind == "binomial") return f + sign;
  for (long i = 0; i < degree; ++i) {
    if (task.kind == "small") {
      f[i] = 1 + RandomBnd(9);
    } else if constexpr (std::is_same_v<Poly, ZZX>) {
      f[i] = RandomLen_ZZ(task.bits);
    } else {
      random(f[i]);
    }
  }
  return f;
}

template <class Poly>
struct Operands {
  explicit Operands(const Task& task)
      : n(task.length),
        a(monic<Poly>(task, n - 1, -1)),
        b(monic<Poly>(task, n - 1, 1)),
        f(monic<Poly>(task, n, 1)),
        dividend(monic<Poly>(task, 2 * n - 2, -1)) {
    contexts.save();
    if constexpr (!std::is_same_v<Poly, ZZX>) {
      build(F, f);
      for (long i = 0; i < n; ++i) points.append(task.kind == "dense" ? a[i] + 2 : a[n - 1] * i);
    }
  }

  /// The member of that name.
  std::function<void()> call(const std::string& name) {
    if (name == "mul") return [this] { mul(x, a, b); };
    if (name == "sqr") return [this] { sqr(x, a); };
    if (name == "MulTrunc") return [this] { MulTrunc(x, a, b, n); };
    if (name == "DivRem") return [this] { DivRem(x, y, dividend, f); };
    if (name == "MulMod_f") return [this] { MulMod(x, a, b, f); };
    if constexpr (!std::is_same_v<Poly, ZZX>) {
      if (name == "rem_F") return [this] { rem(x, dividend, F); };
      if (name == "MulMod_F") return [this] { MulMod(x, a, b, F); };
      if (name == "PowerXMod") return [this] { PowerXMod(x, 1000003, F); };
      if (name == "PowerMod") return [this] { PowerMod(x, a, 5, F); };
      if (name == "CompMod") return [this] { CompMod(x, a, b, F); };
      if (name == "InvTrunc") return [this] { InvTrunc(x, f, 2 * n); };
      if (name == "GCD") return [this] { GCD(x, f, a); };
      if (name == "XGCD") return [this] { XGCD(x, y, z, f, a); };
      if (name == "resultant") return [this] { x = resultant(f, a); };
      if (name == "eval") return [this] { eval(x.rep, a, points); };
      if (name == "interpolate") return [this] { interpolate(x, points, a.rep); };
      if (name == "BuildFromRoots") return [this] { BuildFromRoots(x, points); };
      if (name == "IrredPolyMod") return [this] { IrredPolyMod(x, a, F); };
    }
    _exit(2);
  }

  template <class Type, class = void>
  struct Prepared {};
  template <class Type>
  struct Prepared<Type, std::void_t<typename Type::modulus_type>> : Type::modulus_type {};

  Contexts contexts;
  long n;
  Poly a, b, f, dividend, x, y, z;
  Prepared<Poly> F;
  Vec<typename Poly::coeff_type> points;
};

template <class Poly>
bool serve_type(const Task& task) {
  const bool changes_ring = task.kind == "rings";
  const long turns = changes_ring || task.kind == "moduli" ? moduli_in_turn : 1;
  std::vector<std::unique_ptr<Operands<Poly>>> operands;
  std::vector<std::function<void()>> calls;
  for (long turn = 0; turn < turns; ++turn) {
    SetSeed(ZZ(turn));
    if (turn == 0 || changes_ring) set_modulus<typename Poly::coeff_type>(task, turn);
    SetSeed(ZZ(turns + turn));
    calls.push_back(operands.emplace_back(new Operands<Poly>(task))->call(task.name));
  }
  const auto run = [&] {
    for (size_t turn = 0; turn < calls.size(); ++turn) {
      if (changes_ring) operands[turn]->contexts.restore();
      calls[turn]();
    }
  };
  return answer(run, [&] {
    std::ostringstream text;
    for (const auto& each : operands) text << each->x << each->y << each->z;
    return text.str();
  });
}

}  // namespace

bool serve_sweep(const Cell& cell) {
  std::string words = cell.operation;
  std::replace(words.begin(), words.end(), '/', ' ');
  std::string suite;
  std::string type;
  Task task;
  std::istringstream(words) >> suite >> task.name >> task.kind >> type >> task.bits >> task.degree;
  task.length = static_cast<long>(cell.length);
  if (type == "zz_pX") return serve_type<zz_pX>(task);
  if (type == "ZZ_pX") return serve_type<ZZ_pX>(task);
  if (type == "zz_pEX") return serve_type<zz_pEX>(task);
  if (type == "ZZ_pEX") return serve_type<ZZ_pEX>(task);
  return serve_type<ZZX>(task);
}

}  // namespace kronpoly::bench
