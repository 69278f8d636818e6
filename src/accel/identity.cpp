#include "accel/identity.h"

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace kronpoly::accel {
namespace {

bool has_build_id(const unsigned char* notes, size_t size, size_t alignment, const char* wanted) {
  const auto aligned = [&](size_t offset) { return (offset + alignment - 1) & -alignment; };
  for (size_t start = 0; start + sizeof(ElfW(Nhdr)) <= size;) {
    ElfW(Nhdr) note;
    std::memcpy(&note, notes + start, sizeof note);
    const size_t name = start + sizeof note;
    const size_t value = aligned(name + note.n_namesz);
    start = aligned(value + note.n_descsz);
    if (start > size || note.n_type != NT_GNU_BUILD_ID || note.n_namesz != sizeof "GNU" ||
        std::memcmp(notes + name, "GNU", sizeof "GNU") != 0) {
      continue;
    }
    char text[129] = "";
    for (size_t i = 0; i < note.n_descsz && 2 * i + 2 < sizeof text; ++i) {
      std::snprintf(text + 2 * i, 3, "%02x", notes[value + i]);
    }
    return std::strcmp(text, wanted) == 0;
  }
  return false;
}

bool is_readable(const dl_phdr_info& object, size_t address, size_t size) {
  for (size_t i = 0; i < object.dlpi_phnum; ++i) {
    const ElfW(Phdr)& segment = object.dlpi_phdr[i];
    if (segment.p_type == PT_LOAD && (segment.p_flags & PF_R) != 0 && segment.p_vaddr <= address &&
        address + size <= segment.p_vaddr + segment.p_memsz) {
      return true;
    }
  }
  return false;
}

bool has_sums(const dl_phdr_info& object, const char* wanted) {
  const auto next_number = [&] {
    return std::strtoul(wanted + 1, const_cast<char**>(&wanted), 10);
  };
  while (*wanted != '\0') {
    const size_t address = next_number();
    const size_t size = next_number();
    if (!is_readable(object, address, size)) return false;
    const auto* bytes = reinterpret_cast<const unsigned char*>(object.dlpi_addr + address);
    std::uint32_t sum = 0;
    std::uint32_t sum_of_steps = 0;
    for (size_t at = 0; at < size; at += sizeof sum) {
      std::uint32_t word = 0;
      std::memcpy(&word, bytes + at, sizeof word);
      sum += word;
      sum_of_steps += sum;
    }
    if (sum != next_number() || sum_of_steps != next_number()) return false;
  }
  return true;
}

bool matches(const dl_phdr_info& object, const char* identity) {
  if (*identity == '+') return has_sums(object, identity);
  for (size_t i = 0; i < object.dlpi_phnum; ++i) {
    const ElfW(Phdr)& segment = object.dlpi_phdr[i];
    const auto* notes = reinterpret_cast<const unsigned char*>(object.dlpi_addr + segment.p_vaddr);
    if (segment.p_type == PT_NOTE &&
        has_build_id(notes, segment.p_memsz, segment.p_align == 8 ? 8 : 4, identity)) {
      return true;
    }
  }
  return false;
}

}  // namespace

bool has_identity(const link_map& ntl, const char* identity) {
  struct Question {
    ElfW(Addr) base;
    const char* identity;
  } question{ntl.l_addr, identity};
  const auto visit = [](dl_phdr_info* info, size_t /*size*/, void* asked) {
    const Question& wanted = *static_cast<Question*>(asked);
    return info->dlpi_addr == wanted.base && matches(*info, wanted.identity) ? 1 : 0;
  };
  return dl_iterate_phdr(visit, &question) != 0;
}

}  // namespace kronpoly::accel
