// The engine names no NTL among the libraries that it needs, since the process's may go by any
// name. If a plug-in has loaded NTL privately, making that NTL global would change what later
// plug-ins call. So the engine is then loaded by an empty library, made in memory, that needs both.
#include "accel/engine_loader.h"

#include <dlfcn.h>
#include <link.h>
#include <sys/mman.h>
#include <sys/uio.h>
#include <unistd.h>

#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "accel/loaded_objects.h"

namespace kronpoly::accel {
namespace {

/// The path of a file in this library's folder, or else just its name, for the usual search. A
/// relative path is stale once the program has changed its directory.
class Neighbour {
 public:
  explicit Neighbour(const char* name) : name_(name) {
    const char* own = object_holding(reinterpret_cast<void*>(load_engine))->l_name;
    const char* slash = std::strrchr(own, '/');
    const size_t folder = slash == nullptr ? 0 : static_cast<size_t>(slash + 1 - own);
    path_ = static_cast<char*>(allocate(folder + std::strlen(name) + 1, 1));
    std::memcpy(path_, own, folder);
    std::memcpy(path_ + folder, name, std::strlen(name) + 1);
  }
  ~Neighbour() { std::free(path_); }
  Neighbour(const Neighbour&) = delete;
  Neighbour& operator=(const Neighbour&) = delete;

  [[nodiscard]] const char* path() const { return access(path_, R_OK) == 0 ? path_ : name_; }

 private:
  const char* name_;
  char* path_;
};

/// Writes a shared library that has no code, and needs the two libraries in this order.
bool write_joiner(int file, const char* first, const char* second) {
  struct Image {
    ElfW(Ehdr) header;
    ElfW(Phdr) segments[3];
    ElfW(Dyn) dynamic[6];
    ElfW(Sym) no_symbol;
    char no_name[8];  // the start of the strings, which go on past the image
  } image{};
  const size_t first_size = std::strlen(first) + 1;
  const size_t second_size = std::strlen(second) + 1;
  const size_t size = sizeof image + first_size + second_size;
  Dl_info self;
  if (dladdr(reinterpret_cast<void*>(load_engine), &self) == 0) return false;
  image.header = *static_cast<const ElfW(Ehdr)*>(self.dli_fbase);
  image.header.e_entry = image.header.e_shoff = image.header.e_shnum = image.header.e_shstrndx = 0;
  image.header.e_phoff = offsetof(Image, segments);
  image.header.e_phnum = 3;
  const auto segment = [](ElfW(Word) type, size_t start, size_t bytes, size_t alignment) {
    return ElfW(Phdr){type, PF_R | PF_W, start, start, start, bytes, bytes, alignment};
  };
  image.segments[0] = segment(PT_LOAD, 0, size, static_cast<size_t>(getpagesize()));
  image.segments[1] = segment(PT_DYNAMIC, offsetof(Image, dynamic), sizeof image.dynamic, 8);
  image.segments[2] = segment(PT_GNU_STACK, 0, 0, 16);
  image.dynamic[0] = {DT_NEEDED, {sizeof image.no_name}};
  image.dynamic[1] = {DT_NEEDED, {sizeof image.no_name + first_size}};
  image.dynamic[2] = {DT_STRTAB, {offsetof(Image, no_name)}};
  image.dynamic[3] = {DT_STRSZ, {size - offsetof(Image, no_name)}};
  image.dynamic[4] = {DT_SYMTAB, {offsetof(Image, no_symbol)}};
  const iovec parts[] = {{&image, sizeof image},
                         {const_cast<char*>(first), first_size},
                         {const_cast<char*>(second), second_size}};
  return writev(file, parts, 3) == static_cast<ssize_t>(size);
}

}  // namespace

void* load_engine(const char* ntl_path) {
  // The engine's own search would miss libkronpoly before `ldconfig`, or once the folder has moved.
  dlopen(Neighbour(KRONPOLY_CORE).path(), RTLD_NOW);
  const Neighbour engine(KRONPOLY_ENGINE);
  if (ntl_path == nullptr) return dlopen(engine.path(), RTLD_NOW);
  const int file = memfd_create("kronpoly", MFD_CLOEXEC);
  if (file < 0) return nullptr;
  // The loader knows objects by their paths, and the host may have used the plain spelling of this.
  char path[48];
  std::snprintf(path, sizeof path, "/proc/self/fd/../fd/%d", file);
  void* joiner = write_joiner(file, ntl_path, engine.path()) ? dlopen(path, RTLD_NOW) : nullptr;
  void* handle = joiner != nullptr ? dlopen(engine.path(), RTLD_NOW | RTLD_NOLOAD) : nullptr;
  if (joiner != nullptr) dlclose(joiner);
  close(file);
  return handle;
}

}  // namespace kronpoly::accel
