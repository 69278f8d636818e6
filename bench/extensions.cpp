// Products of polynomials in two variables modulo a word, and over GF(p^n). The parameter is the
// length in the inner variable: for GF(p^n) that is n, and the defining polynomial is dense.
#include <NTL/lzz_pXFactoring.h>
#include <kronpoly/kronecker.h>
#include <kronpoly/ntl.h>

#include <map>

#include "polynomials.h"
#include "variants.h"

#ifdef HAVE_FLINT
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_poly.h>
#endif

namespace kronpoly::bench {
namespace {

using kronecker::Variant;

/// Operands as rows of `width` words.
struct Problem {
  Word n;
  size_t width;
  bool square;
  Words f;
  Words g;

  explicit Problem(const Cell& cell)
      : n(cell.ring.n),
        width(cell.parameter),
        square(cell.operation == "gf_sqr"),
        f(random_residues(cell.length * width, n)),
        g(square ? f : random_residues(cell.other_length * width, n)) {}

  [[nodiscard]] size_t rows(const Words& words) const { return words.size() / width; }
  [[nodiscard]] Words row(const Words& words, size_t i) const {
    return {words.data() + i * width, words.data() + (i + 1) * width};
  }
};

/// Calls add(name, variant) for kronpoly itself and for the variants that the modulus allows.
template <class Add>
void for_each_contender(const Cell& cell, Add add) {
  add("kronpoly", Variant::automatic);
  for (const std::string& spelling : cell.variants) {
    const Variant variant = parse_variant(spelling);
    const bool halves = variant != Variant::standard && variant != Variant::reciprocal;
    if (halves && cell.ring.n % 2 == 0) continue;
    if (variant != Variant::cube_roots || cell.ring.n % 3 != 0) add(spelling, variant);
  }
}

void append_padded(Words& to, Words row, size_t width) {
  row.resize(width);
  to.insert(to.end(), row.begin(), row.end());
}

/// Neither peer has a dense bivariate type, so they get the standard substitution ready made.
void enter_bivariate(const Cell& cell, const Problem& problem, Race& race) {
  const size_t width = 2 * problem.width - 1;
  const auto& modulus = race.keep<arrays::Modulus>(problem.n);
  auto& h = race.keep<Words>(width * (cell.length + cell.other_length - 1));
  const kronecker::Shape f_shape{problem.width, cell.length};
  const kronecker::Shape g_shape{problem.width, cell.other_length};
  for_each_contender(cell, [&](const std::string& name, Variant variant) {
    const auto run = [&, f_shape, g_shape, variant] {
      mul_bivariate(h.data(), problem.f.data(), f_shape, problem.g.data(), g_shape, modulus,
                    variant);
    };
    race.add(name, run, [&h] { return stripped(h); });
  });

  const auto substituted = [&](const Words& rows) {
    Words words;
    for (size_t i = 0; i < problem.rows(rows); ++i)
      append_padded(words, problem.row(rows, i), width);
    return words;
  };
  const auto& f = race.keep<NTL::zz_pX>(poly_of<NTL::zz_pX>(substituted(problem.f)));
  const auto& g = race.keep<NTL::zz_pX>(poly_of<NTL::zz_pX>(substituted(problem.g)));
  auto& product = race.keep<NTL::zz_pX>();
  race.add(
      "NTL", [&] { NTL::mul(product, f, g); }, [&] { return words_of(product); });
#ifdef HAVE_FLINT
  auto& a = race.keep<FlintPoly>(problem.n, substituted(problem.f));
  auto& b = race.keep<FlintPoly>(problem.n, substituted(problem.g));
  auto& c = race.keep<FlintPoly>(problem.n);
  race.add(
      "FLINT", [&] { nmod_poly_mul(c.get(), a.get(), b.get()); }, [&] { return c.words(); });
#endif
}

/// A random irreducible polynomial. Finding one is slow, so each is kept for the later cells.
const Words& defining_polynomial(const Problem& problem) {
  static std::map<std::pair<Word, size_t>, Words> known;
  Words& m = known[{problem.n, problem.width}];
  while (m.empty()) {
    m = random_residues(problem.width + 1, problem.n);
    m.back() = 1;
    if (NTL::IterIrredTest(poly_of<NTL::zz_pX>(m)) == 0) m.clear();
  }
  return m;
}

void add_ntl_types(const Cell& cell, const Problem& problem, Race& race) {
  const auto keep = [&](const Words& rows) -> const NTL::zz_pEX& {
    auto& f = race.keep<NTL::zz_pEX>();
    for (size_t i = 0; i < problem.rows(rows); ++i) {
      SetCoeff(f, static_cast<long>(i),
               NTL::conv<NTL::zz_pE>(poly_of<NTL::zz_pX>(problem.row(rows, i))));
    }
    return f;
  };
  const auto& f = keep(problem.f);
  const auto& g = problem.square ? f : keep(problem.g);
  const auto add = [&](const std::string& name, auto multiply) {
    auto& h = race.keep<NTL::zz_pEX>();
    race.add(
        name, [&, multiply] { multiply(h, f, g); },
        [&] {
          Words words;
          for (const NTL::zz_pE& element : h.rep)
            append_padded(words, words_of(rep(element)), problem.width);
          return words;
        });
  };
  for_each_contender(cell, [&](const std::string& name, Variant variant) {
    add(name, [variant](auto& h, auto& a, auto& b) { ntl::mul(h, a, b, variant); });
  });
  add("NTL", [](auto& h, auto& a, auto& b) { NTL::mul(h, a, b); });
}

#ifdef HAVE_FLINT
class FlintProduct {
 public:
  FlintProduct(const Problem& problem, const Words& m) : problem_(problem) {
    fq_nmod_ctx_init_modulus(field_, FlintPoly(problem.n, m).get(), "t");
    for (fq_nmod_poly_struct* poly : {f_, g_, h_}) fq_nmod_poly_init(poly, field_);
    set(f_, problem.f);
    set(g_, problem.g);
  }
  ~FlintProduct() {
    for (fq_nmod_poly_struct* poly : {f_, g_, h_}) fq_nmod_poly_clear(poly, field_);
    fq_nmod_ctx_clear(field_);
  }
  FlintProduct(const FlintProduct&) = delete;
  FlintProduct& operator=(const FlintProduct&) = delete;

  void run() {
    if (problem_.square) return fq_nmod_poly_sqr(h_, f_, field_);
    fq_nmod_poly_mul(h_, f_, g_, field_);
  }

  [[nodiscard]] Words words() const {
    Words words;
    for (const nmod_poly_struct* c = h_->coeffs; c != h_->coeffs + h_->length; ++c) {
      append_padded(words, {c->coeffs, c->coeffs + c->length}, problem_.width);
    }
    return words;
  }

 private:
  void set(fq_nmod_poly_struct* poly, const Words& rows) {
    for (size_t i = 0; i < problem_.rows(rows); ++i) {
      FlintPoly element(problem_.n, problem_.row(rows, i));
      fq_nmod_poly_set_coeff(poly, static_cast<long>(i), element.get(), field_);
    }
  }

  const Problem& problem_;
  fq_nmod_ctx_t field_;
  fq_nmod_poly_t f_, g_, h_;
};
#endif

void enter(const Cell& cell, Race& race) {
  if (cell.ring.n == 0 || cell.parameter == 0) return;
  const auto& problem = race.keep<Problem>(cell);
  if (cell.operation == "bivariate") return enter_bivariate(cell, problem, race);
  if (!cell.ring.is_prime || (problem.square && cell.length != cell.other_length)) return;
  const Words& m = defining_polynomial(problem);
  NTL::zz_pE::init(poly_of<NTL::zz_pX>(m));
  add_ntl_types(cell, problem, race);
#ifdef HAVE_FLINT
  auto& flint = race.keep<FlintProduct>(problem, m);
  race.add(
      "FLINT", [&] { flint.run(); }, [&] { return flint.words(); });
#endif
}

const Registration registration({
    "extensions",
    {"gf_mul", "gf_sqr", "bivariate"},
    {"standard", "reciprocal", "negated", "four_point", "fourth_roots", "cube_roots"},
    "--moduli=4,30,60 --lengths=16,256,4096 --parameters=2,8,32",
    {{"default",
      "a sample of the presets below",
      {"--ops=gf_mul --moduli=2,30,60 --lengths=16,256,4096 --parameters=2,8,32",
       "--ops=bivariate --moduli=60 --lengths=16,256 --parameters=8 --variants=all"}},
     {"extensions",
      "the whole grid over GF(p^n)",
      {"--ops=gf_mul --moduli=n2,2,8,20,30,48,60 --lengths=16,50,256,1000,4096 "
       "--parameters=2,3,8,17,32"}},
     {"bivariate",
      "each bivariate substitution beside the standard one",
      {"--ops=bivariate,gf_mul --moduli=4,30,60 --lengths=4,16,64,1024 --parameters=2,6,12,32 "
       "--variants=all --peers=none"}}},
    enter,
});

}  // namespace
}  // namespace kronpoly::bench
