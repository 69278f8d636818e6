// Products in Z[x]. The parameter is the number of bits of the coefficients, whose signs are
// random.
#include <NTL/ZZ_limbs.h>
#include <kronpoly/ntl.h>

#include "config.h"
#include "suite.h"
#include "variants.h"

#ifdef HAVE_FLINT
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>
#endif

namespace kronpoly::bench {
namespace {

NTL::ZZX random_integers(size_t length, size_t bits) {
  NTL::ZZX f;
  Words limbs((bits + 63) / 64);
  for (long i = 0; i < static_cast<long>(length); ++i) {
    for (Word& limb : limbs) limb = random_word();
    NTL::ZZ c;
    ZZ_limbs_set(c, limbs.data(), static_cast<long>(limbs.size()));
    trunc(c, c, static_cast<long>(bits));
    SetCoeff(f, i, random_word() % 2 == 0 ? c : -c);
  }
  return f;
}

/// Appends the signed number of limbs, and the limbs.
void append_integer(Words& words, long sign, const Word* limbs, long size) {
  words.push_back(static_cast<Word>(sign * size));
  words.insert(words.end(), limbs, limbs + size);
}

#ifdef HAVE_FLINT
class FlintIntegers {
 public:
  explicit FlintIntegers(const NTL::ZZX& f = {}) {
    fmpz_poly_init(poly_);
    for (long i = 0; i <= deg(f); ++i) {
      mpz_t view;
      fmpz_t c = {0};
      if (IsZero(f[i]) != 0) continue;
      fmpz_set_mpz(c, mpz_roinit_n(view, ZZ_limbs_get(f[i]), sign(f[i]) * f[i].size()));
      fmpz_poly_set_coeff_fmpz(poly_, i, c);
      fmpz_clear(c);
    }
  }
  ~FlintIntegers() { fmpz_poly_clear(poly_); }
  FlintIntegers(const FlintIntegers&) = delete;
  FlintIntegers& operator=(const FlintIntegers&) = delete;

  fmpz_poly_struct* get() { return poly_; }

  [[nodiscard]] Words words() const {
    Words words;
    mpz_t c;
    mpz_init(c);
    for (long i = 0; i < poly_->length; ++i) {
      fmpz_get_mpz(c, poly_->coeffs + i);
      append_integer(words, mpz_sgn(c), mpz_limbs_read(c), static_cast<long>(mpz_size(c)));
    }
    mpz_clear(c);
    return words;
  }

 private:
  fmpz_poly_t poly_;
};

void add_flint(Race& race, const NTL::ZZX& f, const NTL::ZZX& g) {
  fmpz_poly_struct* a = race.keep<FlintIntegers>(f).get();
  fmpz_poly_struct* b = &f == &g ? a : race.keep<FlintIntegers>(g).get();
  auto& h = race.keep<FlintIntegers>();
  race.add(
      "FLINT", [&h, a, b] { fmpz_poly_mul(h.get(), a, b); }, [&h] { return h.words(); });
}
#endif

void enter(const Cell& cell, Race& race) {
  const bool square = cell.operation == "zx_sqr";
  if (cell.parameter == 0 || (square && cell.length != cell.other_length)) return;
  const auto& f = race.keep<NTL::ZZX>(random_integers(cell.length, cell.parameter));
  const auto& g =
      square ? f : race.keep<NTL::ZZX>(random_integers(cell.other_length, cell.parameter));
  const auto add = [&](const std::string& name, auto multiply) {
    auto& h = race.keep<NTL::ZZX>();
    race.add(
        name, [&h, multiply] { multiply(h); },
        [&h] {
          Words words;
          for (const NTL::ZZ& c : h.rep) append_integer(words, sign(c), ZZ_limbs_get(c), c.size());
          return words;
        });
  };
  add("kronpoly", [&](NTL::ZZX& h) { ntl::mul(h, f, g); });
  add("NTL", [&](NTL::ZZX& h) { NTL::mul(h, f, g); });
#ifdef HAVE_FLINT
  add_flint(race, f, g);
#endif
  for (const std::string& name : cell.variants) {
    add(name, [&, variant = parse_variant(name)](NTL::ZZX& h) { ntl::mul(h, f, g, variant); });
  }
}

const Registration registration({
    "integers",
    {"zx_mul", "zx_sqr"},
    {"standard", "reciprocal", "negated", "four_point"},
    "--moduli=none --lengths=16,100,2000 --parameters=32,128,1024",
    {{"default",
      "a sample of the presets below",
      {"--ops=zx_mul --lengths=16,100,2000 --parameters=32,128,1024 --variants=all"}},
     {"integers",
      "the whole grid over Z",
      {"--ops=zx_mul --lengths=16,27,64,100,256,500,1024,2000 "
       "--parameters=32,50,64,100,128,200,256,512,1024"}},
     {"integer_variants",
      "each substitution over Z beside the standard one",
      {"--ops=zx_mul --lengths=4,16,64,256,2000 --parameters=32,256,1024,4096 --variants=all "
       "--peers=none"}}},
    enter,
});

}  // namespace
}  // namespace kronpoly::bench
