// Words to and from each contender's polynomial type.
#pragma once

#include "config.h"
#include "suite.h"

#ifdef HAVE_FLINT
#include <flint/nmod_poly.h>
#endif

namespace kronpoly::bench {

/// `words` without leading zeros.
inline Words stripped(Words words) {
  while (!words.empty() && words.back() == 0) words.pop_back();
  return words;
}

/// For NTL's zz_pX and kronpoly's alike.
template <class Poly>
Poly poly_of(const Words& words) {
  Poly f;
  f.SetLength(static_cast<long>(words.size()));
  for (size_t i = 0; i < words.size(); ++i) {
    f[static_cast<long>(i)].LoopHole() = static_cast<long>(words[i]);
  }
  f.normalize();
  return f;
}

template <class Poly>
const Poly* kept_polys(Race& race, const std::vector<Words>& samples) {
  auto& polys = race.keep<std::vector<Poly>>();
  for (const Words& words : samples) polys.push_back(poly_of<Poly>(words));
  return polys.data();
}

template <class Poly>
Words words_of(const Poly& f) {
  Words words;
  for (const auto& coefficient : f.rep) words.push_back(static_cast<Word>(rep(coefficient)));
  return words;
}

#ifdef HAVE_FLINT
class FlintPoly {
 public:
  explicit FlintPoly(Word n, const Words& words = {}) {
    nmod_poly_init2(&poly_, n, static_cast<long>(words.size()));
    long i = 0;
    for (const Word word : words) nmod_poly_set_coeff_ui(&poly_, i++, word);
  }
  ~FlintPoly() { nmod_poly_clear(&poly_); }
  FlintPoly(const FlintPoly&) = delete;
  FlintPoly& operator=(const FlintPoly&) = delete;

  nmod_poly_struct* get() { return &poly_; }
  [[nodiscard]] Words words() const { return {poly_.coeffs, poly_.coeffs + poly_.length}; }

 private:
  nmod_poly_struct poly_;
};

/// The array only borrows the coefficients, which the race keeps too.
inline const nmod_poly_struct* kept_flint_polys(Race& race, Word n,
                                                const std::vector<Words>& samples) {
  auto& polys = race.keep<std::vector<nmod_poly_struct>>();
  for (const Words& words : samples) polys.push_back(*race.keep<FlintPoly>(n, words).get());
  return polys.data();
}
#endif

}  // namespace kronpoly::bench
