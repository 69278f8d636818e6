#include "accel/loaded_objects.h"

#include <dlfcn.h>

#include <algorithm>
#include <cstring>

#include "accel/connection.h"
#include "accel/notes.h"

namespace kronpoly::accel {
namespace {

/// Every copy of NTL defines it, even a static one, and few programs call it.
constexpr char landmark[] = KRONPOLY_SYMBOL_LANDMARK;

void* or_else_end(void* memory) {
  if (memory != nullptr) return memory;
  say({"out of memory\n"});
  std::abort();
}

/// The names of an object's symbols and of the libraries that it needs.
struct Strings {
  Strings(const ElfW(Dyn) * entry, ElfW(Addr) base) {
    for (; entry != nullptr && entry->d_tag != DT_NULL; ++entry) {
      const ElfW(Addr) value = entry->d_un.d_ptr;
      // Not every loader adds the base to the addresses in the dynamic section.
      if (entry->d_tag == DT_STRTAB) {
        text = reinterpret_cast<const char*>(value < base ? value + base : value);
      }
      if (entry->d_tag == DT_STRSZ) size = value;
    }
  }

  const char* text = "";
  size_t size = 0;
};

const link_map* map_of(void* handle) {
  const link_map* map = nullptr;
  return handle != nullptr && dlinfo(handle, RTLD_DI_LINKMAP, &map) == 0 ? map : nullptr;
}

}  // namespace

void* allocate(size_t count, size_t size) { return or_else_end(std::calloc(count, size)); }

const link_map* object_holding(const void* address) {
  Dl_info info;
  void* object = nullptr;
  if (address == nullptr || dladdr1(address, &info, &object, RTLD_DL_LINKMAP) == 0) return nullptr;
  return static_cast<const link_map*>(object);
}

bool may_hold_another_ntl(const link_map* known) {
  const auto names_landmark = [](dl_phdr_info* info, size_t /*size*/, void* skipped) {
    for (size_t i = 0; i < info->dlpi_phnum; ++i) {
      if (info->dlpi_phdr[i].p_type != PT_DYNAMIC) continue;
      auto* dynamic = reinterpret_cast<ElfW(Dyn)*>(info->dlpi_addr + info->dlpi_phdr[i].p_vaddr);
      if (dynamic == skipped) return 0;
      const Strings strings(dynamic, info->dlpi_addr);
      return memmem(strings.text, strings.size, landmark, sizeof landmark) != nullptr ? 1 : 0;
    }
    return 0;
  };
  return dl_iterate_phdr(names_landmark, known->l_ld) != 0;
}

size_t count_loads() {
  const auto read = [](dl_phdr_info* info, size_t /*size*/, void* count) {
    *static_cast<size_t*>(count) = info->dlpi_adds;
    return 1;
  };
  size_t count = 0;
  dl_iterate_phdr(read, &count);
  return count;
}

LoadedObjects::LoadedObjects() {
  const auto append = [](dl_phdr_info* info, size_t /*size*/, void* list) {
    LoadedObjects& self = *static_cast<LoadedObjects*>(list);
    self.objects_ = static_cast<LoadedObject*>(
        or_else_end(std::realloc(self.objects_, (self.count_ + 1) * sizeof(LoadedObject))));
    LoadedObject& object = self.objects_[self.count_++] = {};
    object.name = static_cast<char*>(or_else_end(strdup(info->dlpi_name)));
    object.begin = UINTPTR_MAX;
    for (size_t i = 0; i < info->dlpi_phnum; ++i) {
      const ElfW(Phdr)& segment = info->dlpi_phdr[i];
      if (segment.p_type != PT_LOAD) continue;
      object.begin = std::min(object.begin, info->dlpi_addr + segment.p_vaddr);
      object.end = std::max(object.end, info->dlpi_addr + segment.p_vaddr + segment.p_memsz);
    }
    return 0;
  };
  dl_iterate_phdr(append, this);
  for (LoadedObject& object : *this) {
    object.handle = dlopen(object.name, RTLD_LAZY | RTLD_NOLOAD);
    object.map = map_of(object.handle);
  }
  for (LoadedObject& object : *this) set_root(object, object);
  // The loader looks in the global scope, as it then is, and next among the root's libraries.
  global_ntl_ = ntl_in_scope_of(objects_[0]);
  for (LoadedObject& object : *this) {
    const bool global_came_first = global_ntl_ != nullptr && global_ntl_->root <= object.root;
    object.ntl = global_came_first ? nullptr : ntl_in_scope_of(*object.root);
    if (object.ntl == nullptr) object.ntl = global_ntl_;
  }
}

LoadedObjects::~LoadedObjects() {
  for (const LoadedObject& object : *this) {
    if (object.handle != nullptr) dlclose(object.handle);
    std::free(object.name);
  }
  std::free(objects_);
  dlerror();
}

LoadedObject* LoadedObjects::find(const link_map* map) const {
  for (LoadedObject& object : *this) {
    if (map != nullptr && object.map == map) return &object;
  }
  return nullptr;
}

const LoadedObject* LoadedObjects::ntl_in_scope_of(const LoadedObject& root) const {
  return root.handle == nullptr ? nullptr : find(object_holding(dlsym(root.handle, landmark)));
}

void LoadedObjects::set_root(LoadedObject& object, const LoadedObject& root) {
  if (object.root != nullptr) return;
  object.root = &root;
  if (object.map == nullptr || object.map->l_ld == nullptr) return;
  const Strings strings(object.map->l_ld, object.map->l_addr);
  for (const ElfW(Dyn)* entry = object.map->l_ld; entry->d_tag != DT_NULL; ++entry) {
    if (entry->d_tag != DT_NEEDED) continue;
    void* handle = dlopen(strings.text + entry->d_un.d_val, RTLD_LAZY | RTLD_NOLOAD);
    if (LoadedObject* needed = find(map_of(handle))) set_root(*needed, root);
    if (handle != nullptr) dlclose(handle);
  }
}

}  // namespace kronpoly::accel
