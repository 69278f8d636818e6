// The host's rounding mode and floating-point traps change no result, and are left as they were.
#include <cfenv>
#include <vector>

#include "classes/operations.h"
#include "host/cases.h"

namespace kronpoly::test {
namespace {

std::vector<zz_pX> results() {
  std::vector<zz_pX> all;
  for (const long p : {257L, 998244353L, (1L << 49) - 81, p60}) {
    zz_p::init(p);
    for (const long degree : {5, 90}) {
      const Operands operands(degree);
      for (const Operation& operation : operations()) operation.run(all.emplace_back(), operands);
    }
    for (const long length : {700, 20000}) check_square(length);
  }
  return all;
}

void check_square_roots() {
  for (const long root : {1L, 94906266L, 94906267L, (1L << 31) + 1, 3037000498L, 3037000499L}) {
    require(SqrRoot(root * root) == root, "the root of a square");
    require(SqrRoot(root * root - 1) == root - 1, "the root of one less");
  }
  require(SqrRoot(0x7fffffffffffffff) == 3037000499, "the root of the greatest long");
}

/// The mode comes first, so that the tables are built under it too.
void check_rounding(int mode) {
  arrays::set_thread_count(2);
  std::vector<std::vector<zz_pX>> rounded;
  std::fesetround(mode);
  check_square_roots();
  on_each_instruction_set([&] { rounded.push_back(results()); });
  require(std::fegetround() == mode, "the mode is as it was");
  std::fesetround(FE_TONEAREST);
  const std::vector<zz_pX> expected = results();
  for (const auto& found : rounded) require(found == expected, "the same results");
}

const Case downward("rounding downward", [] { check_rounding(FE_DOWNWARD); });
const Case upward("rounding upward", [] { check_rounding(FE_UPWARD); });

const Case trapping("rounding toward zero, with traps", [] {
#if defined(__GLIBC__)
  feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW);
#endif
  check_rounding(FE_TOWARDZERO);
});

}  // namespace
}  // namespace kronpoly::test
