#include "simd/dispatch.h"

#include <cstdlib>

namespace kronpoly::core {
namespace {

constexpr std::array<const char*, 3> names = {"portable", "avx2", "avx512"};

InstructionSet best_up_to([[maybe_unused]] InstructionSet cap) {
#if defined(__x86_64__)
  if (cap >= InstructionSet::avx512 && avx512_usable()) return InstructionSet::avx512;
  if (cap >= InstructionSet::avx2 && avx2_usable()) return InstructionSet::avx2;
#endif
  return InstructionSet::portable;
}

}  // namespace

InstructionSet instruction_set_from_environment() {
  const char* text = std::getenv("KRONPOLY_ISA");
  if (text == nullptr || *text == '\0') return best_up_to(InstructionSet::avx512);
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
