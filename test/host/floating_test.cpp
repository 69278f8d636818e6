// The host's rounding mode and floating-point traps change no result, and are left as they were.
#include <cfenv>
#include <vector>

#include "host/workloads.h"

namespace kronpoly::test {
namespace {

arrays::Word digest_of(const Workload& workload) {
  Caller caller;
  workload.run(caller);
  return caller.digest();
}

void check_square_roots() {
  for (const long root : {1L, 94906266L, 94906267L, (1L << 31) + 1, 3037000498L, 3037000499L}) {
    require(SqrRoot(root * root) == root, "the root of a square");
    require(SqrRoot(root * root - 1) == root - 1, "the root of one less");
  }
  require(SqrRoot(0x7fffffffffffffff) == 3037000499, "the root of the greatest long");
}

const Case square_roots("square roots in each rounding mode", [] {
  for (const int mode : {FE_DOWNWARD, FE_UPWARD, FE_TOWARDZERO}) {
    std::fesetround(mode);
    check_square_roots();
  }
});

/// The mode comes first, so that the tables are built under it too.
void check_rounding(int mode) {
  arrays::set_thread_count(2);
  std::vector<std::pair<const Workload*, arrays::Word>> found;
  std::fesetround(mode);
  on_each_instruction_set([&] {
    for (const Workload* workload : Workload::all()) {
      found.emplace_back(workload, digest_of(*workload));
    }
  });
  require(std::fegetround() == mode, "the mode is as it was");
  std::fesetround(FE_TONEAREST);
  for (const Workload* workload : Workload::all()) {
    const arrays::Word expected = digest_of(*workload);
    for (const auto& [run, digest] : found) {
      require(run != workload || digest == expected, workload->name);
    }
  }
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
