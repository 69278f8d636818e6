// GMP aborts the process if it cannot allocate, so no call may make it try.
#include <gmp.h>

#include <cstdlib>

#include "host/workloads.h"

namespace kronpoly::test {
namespace {

long allocations = 0;

const Case no_allocation("GMP allocates nothing", [] {
  const auto allocate = [](std::size_t size) {
    ++allocations;
    return std::malloc(size);
  };
  const auto reallocate = [](void* old, std::size_t /*old_size*/, std::size_t size) {
    ++allocations;
    return std::realloc(old, size);
  };
  mp_set_memory_functions(allocate, reallocate, nullptr);
  Caller caller([](const std::string& name, const Caller::Call& call) {
    const long before = allocations;
    call();
    // The outputs of this one are GMP's integers, which may have to grow.
    require(allocations == before || name.rfind("mul_integer", 0) == 0, name);
  });
  for (const Workload* workload : Workload::all()) {
    if (workload->gmp == Workload::Gmp::busy) workload->run(caller);
  }
});

}  // namespace
}  // namespace kronpoly::test
