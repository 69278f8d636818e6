// Products through fftRep, from TofftRep to FromfftRep. A length is 2^k.
//
// | operation  | task |
// | fft_mul    | two operands of half that length, so that nothing wraps |
// | fft_cyclic | two operands of the whole length |
// | fft_matrix | two 4 by 4 matrices of operands of half the length, each transformed once |
#include <NTL/lzz_pX.h>
#include <kronpoly/fftRep.h>

#include "polynomials.h"

namespace kronpoly::bench {
namespace {

/// For NTL's classes and kronpoly's alike. `operands` has the entries of two square matrices.
template <class Poly, class Transform>
void add_classes(Race& race, const char* name, const std::vector<Words>& operands, size_t rows,
                 long k) {
  auto& inputs = race.keep<std::vector<Poly>>();
  for (const Words& words : operands) inputs.push_back(poly_of<Poly>(words));
  auto& transforms = race.keep<std::vector<Transform>>(inputs.size());
  auto& outputs = race.keep<std::vector<Poly>>(rows * rows);
  auto& sum = race.keep<Transform>();
  auto& term = race.keep<Transform>();
  const auto run = [&, rows, k] {
    for (size_t i = 0; i < inputs.size(); ++i) TofftRep(transforms[i], inputs[i], k);
    for (size_t i = 0; i < outputs.size(); ++i) {
      for (size_t j = 0; j < rows; ++j) {
        mul(j == 0 ? sum : term, transforms[i / rows * rows + j],
            transforms[(rows + j) * rows + i % rows]);
        if (j != 0) add(sum, sum, term);
      }
      FromfftRep(outputs[i], sum, 0, (1L << k) - 1);
    }
  };
  race.add(name, run, [&] {
    Words all;
    for (const Poly& output : outputs) {
      for (const Word word : words_of(output)) all.push_back(word);
    }
    return all;
  });
}

void enter(const Cell& cell, Race& race) {
  const long k = __builtin_ctzl(cell.length);
  if (cell.length != size_t{1} << k || k == 0 || cell.ring.bits > NTL_SP_NBITS) return;
  zz_p::init(static_cast<long>(cell.ring.n));
  const size_t rows = cell.operation == "fft_matrix" ? 4 : 1;
  const size_t length = cell.operation == "fft_cyclic" ? cell.length : cell.length / 2;
  std::vector<Words> operands(2 * rows * rows);
  for (Words& words : operands) words = random_residues(length, cell.ring.n);
  add_classes<zz_pX, fftRep>(race, "kronpoly", operands, rows, k);
  add_classes<NTL::zz_pX, NTL::fftRep>(race, "NTL", operands, rows, k);
}

const std::string primes = " --moduli=14,30,60";

const Registration registration({
    "fftRep",
    {"fft_mul", "fft_cyclic", "fft_matrix"},
    {},
    primes + " --lengths=256,4096",
    {{"default", "a sample of the preset below", {"--ops=fft_mul,fft_cyclic --lengths=4096"}},
     {"fftRep",
      "products through fftRep, against NTL's",
      {"--ops=fft_mul,fft_cyclic --lengths=64:1048576:1",
       "--ops=fft_matrix --lengths=64,256,1024,4096,16384"}}},
    enter,
});

}  // namespace
}  // namespace kronpoly::bench
