// The units that multiply without carries.
#pragma once

#include "binary/product.h"
#include "support/support.h"

namespace kronpoly::test {

/// Runs check(kernels) on each unit that this processor has.
template <class Check>
void for_each_unit(Check check) {
  for_each_instruction_set([&] {
    const core::CarrylessKernels& best = core::best_carryless(arrays::instruction_set());
    check(best);
    if (best.width > 2) check(core::binary_kernels().narrow);
  });
}

}  // namespace kronpoly::test
