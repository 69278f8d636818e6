#include "accel/loaded_ntl.h"

#include <dlfcn.h>
#include <sys/stat.h>

#include <cstdio>
#include <cstring>

namespace kronpoly::accel {
namespace {

/// NTL::PlainDivRem on zz_pX, which every NTL has and the accelerator does not define.
constexpr const char* landmark = "_ZN3NTL11PlainDivRemERNS_5zz_pXES1_RKS0_S3_";

const link_map* object_holding(const void* address) {
  Dl_info info;
  void* object = nullptr;
  if (address == nullptr || dladdr1(address, &info, &object, RTLD_DL_LINKMAP) == 0) return nullptr;
  return static_cast<const link_map*>(object);
}

struct Identity {
  const link_map* object;
  char text[129];
};

void read_build_id(Identity& identity, const unsigned char* notes, size_t size, size_t alignment) {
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
    for (size_t i = 0; i < note.n_descsz && 2 * i + 2 < sizeof identity.text; ++i) {
      std::snprintf(identity.text + 2 * i, 3, "%02x", notes[value + i]);
    }
  }
}

int visit_object(dl_phdr_info* info, size_t /*size*/, void* wanted) {
  Identity& identity = *static_cast<Identity*>(wanted);
  if (info->dlpi_addr != identity.object->l_addr) return 0;
  for (size_t i = 0; i < info->dlpi_phnum; ++i) {
    const ElfW(Phdr)& segment = info->dlpi_phdr[i];
    if (segment.p_type != PT_NOTE) continue;
    const auto* notes = reinterpret_cast<const unsigned char*>(info->dlpi_addr + segment.p_vaddr);
    read_build_id(identity, notes, segment.p_memsz, segment.p_align == 8 ? 8 : 4);
  }
  return 1;
}

}  // namespace

LoadedNames::LoadedNames() {
  const auto append = [](dl_phdr_info* info, size_t /*size*/, void* self) {
    LoadedNames& names = *static_cast<LoadedNames*>(self);
    const size_t size = std::strlen(info->dlpi_name) + 1;
    auto* longer = static_cast<char*>(std::realloc(names.text_, names.size_ + size));
    if (longer == nullptr) return 1;
    std::memcpy(longer + names.size_, info->dlpi_name, size);
    names.text_ = longer;
    names.size_ += size;
    return 0;
  };
  dl_iterate_phdr(append, this);
}

const char* LoadedNames::after(const char* name) const {
  const char* next = name + std::strlen(name) + 1;
  return next == text_ + size_ ? nullptr : next;
}

LoadedNtl::LoadedNtl() {
  const LoadedNames names;
  for (const char* name = names.first(); name != nullptr; name = names.after(name)) {
    void* handle = dlopen(name, RTLD_LAZY | RTLD_NOLOAD);
    if (handle == nullptr) continue;
    const link_map* next = nullptr;
    if (dlinfo(handle, RTLD_DI_LINKMAP, &next) == 0 &&
        object_holding(dlsym(handle, landmark)) == next) {
      handle_ = handle;
      object_ = next;
      return;
    }
    dlclose(handle);
  }
}

void* LoadedNtl::find(const char* symbol) const {
  return dlsym(handle_ != nullptr ? handle_ : RTLD_NEXT, symbol);
}

bool LoadedNtl::is(const char* identity) const {
  if (object_ == nullptr) return false;
  Identity found{object_, ""};
  dl_iterate_phdr(visit_object, &found);
  struct stat file {};
  if (found.text[0] == '\0' && stat(path(), &file) == 0) {
    std::snprintf(found.text, sizeof found.text, "size%ld", static_cast<long>(file.st_size));
  }
  return std::strcmp(found.text, identity) == 0;
}

}  // namespace kronpoly::accel
