// Every operation on two or more polynomials, with their degrees and sparsity varied independently,
// through the classes. shape_tasks.h has the tasks.
#include <NTL/lzz_pXFactoring.h>
#include <kronpoly/zz_pXFactoring.h>

#include "shape_tasks.h"

namespace kronpoly::bench {
namespace {

void enter(const Cell& cell, Race& race) {
  if (!shape_applies(cell)) return;
  // Modulo a sparse f that has factors, NTL may give only a divisor of the minimal polynomial.
  if (const Shape shape(cell); shape.name == "IrredPolyMod" && shape.kinds.back() != 'd') return;
  zz_p::init(static_cast<long>(cell.ring.n));
  const auto as = [&race](const char* name) {
    return [&race, name](auto run, auto result) { race.add(name, run, result); };
  };
  with_shape_task<zz_pX, zz_pXModulus, zz_pXMultiplier, zz_pXNewArgument, zz_pXMatrix>(
      cell, as("kronpoly"));
  with_shape_task<NTL::zz_pX, NTL::zz_pXModulus, NTL::zz_pXMultiplier, NTL::zz_pXNewArgument,
                  NTL::zz_pXMatrix>(cell, as("NTL"));
}

const Registration registration({
    "shapes",
    shape_operations(),
    {},
    "--moduli=30,60 --lengths=4x4,4x1001,1001x4 --parameters=30000",
    {{"shapes", "short, long, dense and sparse operands in every pairing, against NTL",
      shape_grids()}},
    enter,
});

}  // namespace
}  // namespace kronpoly::bench
