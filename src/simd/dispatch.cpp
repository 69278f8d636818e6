#include "simd/dispatch.h"

#include <cstdlib>

namespace kronpoly::core {
namespace {

constexpr std::array<const char*, 4> names = {"portable", "avx2", "avx512", "neon"};

#if defined(__x86_64__)
constexpr InstructionSet no_cap = InstructionSet::avx512;
#else
constexpr InstructionSet no_cap = InstructionSet::neon;
#endif

/// A cap of another architecture allows none of this one's vectors. So the result never compares
/// above the cap, which programs written before there was `neon` may rely on.
InstructionSet best_up_to([[maybe_unused]] InstructionSet cap) {
#if defined(__x86_64__)
  if (cap == InstructionSet::neon) return InstructionSet::portable;
  if (cap >= InstructionSet::avx512 && avx512_usable()) return InstructionSet::avx512;
  if (cap >= InstructionSet::avx2 && avx2_usable()) return InstructionSet::avx2;
#elif defined(KRONPOLY_HAS_NEON_KERNELS)
  if (cap == InstructionSet::neon) return InstructionSet::neon;
#endif
  return InstructionSet::portable;
}

}  // namespace

InstructionSet instruction_set_from_environment() {
  const char* text = std::getenv("KRONPOLY_ISA");
  if (text == nullptr || *text == '\0') return best_up_to(no_cap);
  return best_up_to(parse_name<InstructionSet>(text, names, "KRONPOLY_ISA"));
}

}  // namespace kronpoly::core

namespace kronpoly::arrays {

const char* name(InstructionSet instruction_set) {
  return core::name_of(instruction_set, core::names, "instruction set");
}

InstructionSet parse_instruction_set(std::string_view name) {
  return core::parse_name<InstructionSet>(name, core::names, "instruction set");
}

void cap_instruction_set(InstructionSet cap) {
  name(cap);  // refuses a number that is no enumerator
  core::active_instruction_set.set(core::best_up_to(cap));
}

InstructionSet instruction_set() { return core::active_instruction_set.get(); }

}  // namespace kronpoly::arrays
