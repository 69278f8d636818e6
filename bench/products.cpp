// Products modulo a word. With f the longer operand and g the shorter, `low` is f * g modulo
// x^length(f), `middle` is the part of f * g that every coefficient of g reaches (for equal lengths
// f is made twice as long), and `prepared` is f * g with the work on g alone done beforehand.
#include <NTL/lzz_pX.h>
#include <kronpoly/zz_pX.h>

#include <algorithm>
#include <future>
#include <optional>

#include "polynomials.h"

#ifdef HAVE_ZN_POLY
#include <zn_poly/zn_poly.h>
#endif

namespace kronpoly::bench {
namespace {

/// The base case is left out of the variants above this many coefficient products.
constexpr double most_basecase_products = 1e9;

/// The coefficients [first, first + count) of f * g, for each sample of f and g.
struct Problem {
  std::string operation;
  Word n;
  size_t samples;
  std::vector<Words> f;
  std::vector<Words> g;
  size_t first = 0;
  size_t count;

  explicit Problem(const Cell& cell)
      : operation(cell.operation),
        n(cell.ring.n),
        samples(is_on_arrays() ? 1 : sample_count(cell)) {
    const auto [shorter, longer] = std::minmax(cell.length, cell.other_length);
    const size_t length = operation == "middle" && longer == shorter ? 2 * longer - 1 : longer;
    while (f.size() < samples) {
      f.push_back(random_residues(length, n));
      g.push_back(operation == "sqr" ? f.back() : random_residues(shorter, n));
    }
    count = operation == "low" ? length : length + shorter - 1;
    if (operation == "middle") {
      first = shorter - 1;
      count = length - first;
    }
  }

  /// The classes lack these two.
  [[nodiscard]] bool is_on_arrays() const {
    return operation == "middle" || operation == "prepared";
  }
};

/// The same source for NTL's class and for kronpoly's.
template <class Poly>
void add_class(Race& race, const Problem& problem, const std::string& name,
               const std::function<void()>& before) {
  const Poly* f = kept_polys<Poly>(race, problem.f);
  const Poly* g = kept_polys<Poly>(race, problem.g);
  auto& h = race.keep<Poly>();
  const auto first = static_cast<long>(problem.first);
  const long end = first + static_cast<long>(problem.count);
  const auto add = [&](auto run) {
    race.add_sampled(
        name, problem.samples, run, [&h] { return words_of(h); }, before);
  };
  if (problem.operation == "sqr") return add([=, &h](size_t i) { sqr(h, f[i]); });
  if (problem.operation == "low") return add([=, &h](size_t i) { MulTrunc(h, f[i], g[i], end); });
  if (problem.operation != "middle") return add([=, &h](size_t i) { mul(h, f[i], g[i]); });
  add([=, &h](size_t i) {
    MulTrunc(h, f[i], g[i], end);
    RightShift(h, h, first);
  });
}

void add_kronpoly(Race& race, const Problem& problem, const std::string& name,
                  const std::function<void()>& choose) {
  if (!problem.is_on_arrays()) return add_class<zz_pX>(race, problem, name, choose);
  const Words& f = problem.f[0];
  const Words& g = problem.g[0];
  const auto& modulus = race.keep<arrays::Modulus>(problem.n);
  auto& h = race.keep<Words>(problem.count);
  const auto result = [&h] { return stripped(h); };
  if (problem.operation == "middle") {
    const auto run = [&] {
      mul_middle(h.data(), problem.first, h.size(), f.data(), f.size(), g.data(), g.size(),
                 modulus);
    };
    return race.add(name, run, result, choose);
  }
  auto& prepared = race.keep<std::optional<arrays::PreparedOperand>>();
  const auto run = [&] { prepared->mul(h.data(), f.data(), f.size()); };
  race.add(name, run, result, [&, choose] {
    choose();
    if (!prepared) prepared.emplace(g.data(), g.size(), f.size(), modulus);
  });
}

/// The most that two threads can gain on this machine: each takes a whole product of its own.
void add_two_callers(Race& race, const Problem& problem) {
  if (problem.operation != "mul" || problem.samples > 1) return;
  auto& products = race.keep<std::vector<Words>>(2, Words(problem.count));
  const auto time_caller = [&](size_t caller, size_t repeats) {
    return seconds_for(repeats, [&] {
      mul(products[caller].data(), problem.f[0].data(), problem.f[0].size(), problem.g[0].data(),
          problem.g[0].size(), arrays::Modulus(problem.n));
    });
  };
  const auto time_each = [time_caller](size_t repeats) {
    auto other = std::async(std::launch::async, time_caller, 1, repeats);
    const double own = time_caller(0, repeats);
    return std::max(own, other.get()) / 2;
  };
  race.add({"two_callers", time_each, [&] { return stripped(products[1]); }, {}});
}

/// NTL has no middle or prepared product, but its users make both from its transforms.
void add_ntl(Race& race, const Problem& problem) {
  const bool is_middle = problem.operation == "middle";
  if (!problem.is_on_arrays() ||
      static_cast<long>(problem.g[0].size()) <= NTL::zz_pX_mul_crossover[NTL::zz_p::PrimeCnt()]) {
    return add_class<NTL::zz_pX>(race, problem, "NTL", {});
  }
  const auto& f = race.keep<NTL::zz_pX>(poly_of<NTL::zz_pX>(problem.f[0]));
  const auto& g = race.keep<NTL::zz_pX>(poly_of<NTL::zz_pX>(problem.g[0]));
  auto& h = race.keep<NTL::zz_pX>();
  auto& f_values = race.keep<NTL::fftRep>();
  auto& g_values = race.keep<NTL::fftRep>();
  const auto first = static_cast<long>(problem.first);
  const long end = first + static_cast<long>(problem.count);
  const long log_size = NTL::NextPowerOfTwo(end);
  const long points = is_middle ? 1L << log_size : end;
  TofftRep_trunc(g_values, g, log_size, points);
  const auto run = [=, &f, &g, &h, &f_values, &g_values] {
    if (is_middle) TofftRep_trunc(g_values, g, log_size, points);
    TofftRep_trunc(f_values, f, log_size, points);
    mul(f_values, f_values, g_values);
    FromfftRep(h, f_values, first, end - 1);
  };
  race.add("NTL", run, [&h] { return words_of(h); });
}

#ifdef HAVE_ZN_POLY
struct ZnModulus {
  explicit ZnModulus(Word n) { zn_mod_init(value, n); }
  ~ZnModulus() { zn_mod_clear(value); }
  zn_mod_t value;
};

void add_zn_poly(Race& race, const Problem& problem) {
  const Words* f = problem.f.data();
  const Words* g = problem.operation == "sqr" ? f : problem.g.data();
  const auto& modulus = race.keep<ZnModulus>(problem.n);
  auto& h = race.keep<Words>(f->size() + g->size() - 1);
  const auto product = problem.operation == "middle" ? zn_array_mulmid : zn_array_mul;
  const auto run = [=, &h, &modulus](size_t i) {
    product(h.data(), f[i].data(), f[i].size(), g[i].data(), g[i].size(), modulus.value);
  };
  race.add_sampled("zn_poly", problem.samples, run, [&] {
    return stripped({h.data(), h.data() + problem.count});
  });
}
#endif

#ifdef HAVE_FLINT
void add_flint(Race& race, const Problem& problem) {
  const nmod_poly_struct* f = kept_flint_polys(race, problem.n, problem.f);
  const nmod_poly_struct* g =
      problem.operation == "sqr" ? f : kept_flint_polys(race, problem.n, problem.g);
  auto& product = race.keep<FlintPoly>(problem.n);
  nmod_poly_struct* h = product.get();
  const auto first = static_cast<long>(problem.first);
  const long end = first + static_cast<long>(problem.count);
  const auto add = [&](auto run) {
    race.add_sampled("FLINT", problem.samples, run, [&product] { return product.words(); });
  };
  if (problem.operation == "low")
    return add([=](size_t i) { nmod_poly_mullow(h, f + i, g + i, end); });
  if (problem.operation != "middle") return add([=](size_t i) { nmod_poly_mul(h, f + i, g + i); });
  add([=](size_t i) {
#ifdef HAVE_FLINT_MULMID
    nmod_poly_mulmid(h, f + i, g + i, first, end);
#else
    nmod_poly_mullow(h, f + i, g + i, end);
    nmod_poly_shift_right(h, h, first);
#endif
  });
}
#endif

void enter(const Cell& cell, Race& race) {
  if (cell.ring.n == 0 || (cell.operation == "sqr" && cell.length != cell.other_length)) return;
  zz_p::init(static_cast<long>(cell.ring.n));
  const auto& problem = race.keep<Problem>(cell);
  add_kronpoly(race, problem, "kronpoly", [] {});
  add_ntl(race, problem);
#ifdef HAVE_ZN_POLY
  add_zn_poly(race, problem);
#endif
#ifdef HAVE_FLINT
  add_flint(race, problem);
#endif
  const double products = static_cast<double>(cell.length) * static_cast<double>(cell.other_length);
  for (const std::string& variant : cell.variants) {
    if (variant == "two_threads") {
      add_kronpoly(race, problem, variant, [] { arrays::set_thread_count(2); });
    } else if (variant == "two_callers") {
      add_two_callers(race, problem);
    } else if (variant != "basecase" || products <= most_basecase_products) {
      const arrays::Method method = arrays::parse_method(variant);
      add_kronpoly(race, problem, variant, [method] { arrays::set_method(method); });
    }
  }
}

const std::string all_moduli = " --moduli=2,4,8,c13,20,e24,30,f30,c40,48,f50,e56,60,f60";
const std::string unequal_lengths = " --lengths=1000x8,10000x100,100000x16,1000000x1000";
const std::string substitutions = " --variants=standard,reciprocal,negated,four_point";
const std::string papers_figures = "--ops=mul --moduli=4,48 --lengths=8:8192:3" + substitutions;

const Registration registration({
    "products",
    {"mul", "sqr", "low", "middle", "prepared"},
    {"standard", "reciprocal", "negated", "four_point", "kronecker", "basecase", "ntt",
     "two_threads", "two_callers"},
    "--moduli=4,30,60 --lengths=16,64,256,1000,4096,20000",
    {{"default",
      "a sample of the presets below",
      {"--ops=mul --moduli=4,c20,30,f30,e48,60 --lengths=4,16,64,256,1000,4097,20000,100000x16",
       "--ops=mul --moduli=4,60 --lengths=100000,1000000",
       "--ops=sqr,low,middle,prepared --moduli=4,30,60 --lengths=64,1000,20000",
       "--ops=mul --moduli=48 --lengths=64,256,700 --method=four_point" + substitutions}},
     {"products",
      "the whole grid; add --method=kronecker or --isa=NAME for the other settings",
      {"--ops=mul --lengths=16,27,64,100,256,400,1024,1500,4096,10000,32768,100000" + all_moduli,
       "--ops=mul --lengths=262144,1000000 --moduli=4,20,30,f30,e48,60,f60",
       "--ops=mul --moduli=4,30,60" + unequal_lengths}},
     {"long",
      "lengths from 10^5 to 10^7, against FLINT",
      {"--ops=mul --moduli=4,20,30,n998244353,e48,60 --peers=FLINT --time=300 "
       "--lengths=100000,300000",
       "--ops=mul --moduli=4,20,30,n998244353,e48,60 --peers=FLINT --time=2500 "
       "--lengths=1000000,3000000,10000000"}},
     {"short",
      "lengths below 16",
      {"--ops=mul,sqr --time=10 --lengths=1,2,3,5,8,11,15" + all_moduli}},
     {"lowest", "products and squares up to length 30", {"--ops=mul,sqr" + lowest_lengths}},
     {"four_point",
      "the paper's method on its own range, against NTL and zn_poly",
      {"--ops=mul --moduli=30,c36,40,48,e54,60 --lengths=64,100,128,200,256,400,512,700 "
       "--method=four_point --peers=NTL,zn_poly"}},
     {"substitution",
      "the best substitution beside the base case and the NTT, at middle lengths",
      {"--ops=mul --moduli=4,8,c13,20,e24,30,c40,48,e56,60 --lengths=50,64,80,100,128,160 "
       "--peers=none --variants=kronecker,basecase,ntt"}},
     {"binary",
      "modulo 2, against FLINT",
      {"--ops=mul --moduli=n2 --peers=FLINT "
       "--lengths=200,500,1024,1500,4096,10000,32768,70000,140000,262144,500000"}},
     {"native",
      "modulo 998244353, a prime with transforms of its own, against FLINT",
      {"--ops=mul --moduli=n998244353 --peers=FLINT --lengths=64:524288:1,100,1500,10000,100000"}},
     {"methods",
      "each method beside the standard substitution",
      {"--ops=mul --moduli=4,30,48,60 --lengths=16:16384:1 --peers=none" + substitutions +
       ",basecase,ntt"}},
     {"partial",
      "squares, and low, middle and prepared products, beside the full one",
      {"--ops=mul,sqr,low,middle,prepared --moduli=4,30,60 --lengths=16,64,256,1000,4096,50000"}},
     {"growth",
      "lengths just past a power of two, and tenfold lengths",
      {"--ops=mul --moduli=4,30,60 --peers=none --lengths=256,257,512,513,1024,1025,2048,2049,"
       "4096,4097,16384,16385,131072,131073,10000,100000,1000000"}},
     {"threads",
      "two threads against one, and against a whole product on each",
      {"--ops=mul --moduli=4,30,f30,60 --lengths=100000,300000,1000000 --peers=none --time=200 "
       "--variants=two_threads,two_callers"}},
     {"figures",
      "what `make figures` draws",
      {"--ops=mul --moduli=4,20,30,f30,48,60 --lengths=4:1100000:2", papers_figures,
       papers_figures + " --isa=portable"}}},
    enter,
});

}  // namespace
}  // namespace kronpoly::bench
