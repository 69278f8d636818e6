// Evaluation and interpolation at points that were prepared beforehand. A length is the number of
// points. --parameters says where they lie: 0 for 1, q, q^2 and so on; 1 for 0, 1, 2 and so on; 2
// for neither. FLINT takes part with its prepared routines for geometric points; for the others,
// "unprepared" is kronpoly's routine on a vector of points. A cell is skipped if the field is too
// small for its points to differ.
#include <kronpoly/zz_pXPoints.h>

#include "polynomials.h"

// Earlier versions lack these routines, or spell them otherwise.
#if defined(HAVE_FLINT) && __FLINT_RELEASE >= 30700
#define FLINT_HAS_PROGRESSIONS
#endif

namespace kronpoly::bench {
namespace {

/// `root` is a square root of the ratio of a geometric progression.
vec_zz_p points_of(const Cell& cell, zz_p root) {
  vec_zz_p points(INIT_SIZE, static_cast<long>(cell.length));
  zz_p next(cell.parameter == 0 ? 1 : 0);
  for (zz_p& point : points) {
    point = next;
    next = cell.parameter == 0 ? next * root * root : next + 1;
  }
  if (cell.parameter > 1) swap(points[0], points[points.length() / 2]);
  return points;
}

bool has_distinct_powers(zz_p ratio, size_t count) {
  zz_p next = ratio;
  for (; count > 0 && next != 1; --count) next *= ratio;
  return count == 0;
}

#ifdef FLINT_HAS_PROGRESSIONS
class FlintProgression {
 public:
  FlintProgression(Word root, long length, nmod_t modulus) {
    nmod_geometric_progression_init(&progression_, root, length, modulus);
  }
  ~FlintProgression() { nmod_geometric_progression_clear(&progression_); }
  FlintProgression(const FlintProgression&) = delete;
  FlintProgression& operator=(const FlintProgression&) = delete;

  nmod_geometric_progression_struct* get() { return &progression_; }

 private:
  nmod_geometric_progression_struct progression_;
};

void add_flint(Race& race, bool evaluates, const Words& input, zz_p root) {
  const auto n = static_cast<long>(input.size());
  const nmod_t modulus = FlintPoly(static_cast<Word>(zz_p::modulus())).get()->mod;
  auto* const points = race.keep<FlintProgression>(static_cast<Word>(rep(root)), n, modulus).get();
  auto& output = race.keep<Words>(input.size());
  const auto run = [=, in = input.data(), out = output.data()] {
    evaluates ? _nmod_poly_evaluate_geometric_nmod_vec_fast_precomp(out, in, n, points, n, modulus)
              : _nmod_poly_interpolate_geometric_nmod_vec_fast_precomp(out, in, points, n, modulus);
  };
  race.add("FLINT", run, [&] { return stripped(output); });
}
#endif

void enter(const Cell& cell, Race& race) {
  const bool is_geometric = cell.parameter == 0;
  if (!cell.ring.is_prime || cell.ring.bits > 63) return;
  if (cell.ring.n / (is_geometric ? 2 : 1) <= cell.length) return;
  zz_p::init(static_cast<long>(cell.ring.n));
  zz_p root(2);
  while (is_geometric && !has_distinct_powers(root * root, cell.length)) ++root;

  const bool evaluates = cell.operation == "points_eval";
  const auto& input = race.keep<Words>(random_residues(cell.length, cell.ring.n));
  const auto& f = race.keep<zz_pX>(poly_of<zz_pX>(input));
  const auto add = [&](const char* name, const auto& points) {
    auto& x = race.keep<zz_pX>();
    race.add(
        name,
        [&, evaluates] { evaluates ? eval(x.rep, f, points) : interpolate(x, points, f.rep); },
        [&] { return stripped(words_of(x)); });
  };
  const auto& points = race.keep<vec_zz_p>(points_of(cell, root));
  add("kronpoly", race.keep<zz_pXPoints>(points));
#ifdef FLINT_HAS_PROGRESSIONS
  if (is_geometric) return add_flint(race, evaluates, input, root);
#endif
  add("unprepared", points);
}

const std::string both = "--ops=points_eval,points_interpolate";

const Registration registration({
    "points",
    {"points_eval", "points_interpolate"},
    {},
    "--moduli=14,30,60 --lengths=256,4096",
    {{"default", "a sample of the preset below", {both + " --lengths=4096"}},
     {"points",
      "evaluation and interpolation at geometric points, against FLINT",
      {both + " --lengths=256:524288:1"}}},
    enter,
});

}  // namespace
}  // namespace kronpoly::bench
