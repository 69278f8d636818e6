// The front for a shared NTL: it defines NTL's own symbols, and is found ahead of NTL.
//
// It needs only the C library, and does nothing until it is called. Were it linked to NTL, it would
// bring its own NTL into every process, perhaps ahead of the one that the program was built for.
//
// The first call needs the dynamic loader, whose lock another thread may hold while a plug-in's
// constructor calls NTL. So no thread here waits for another: each that comes early does all the
// work, which gives the same each time.
#include <dlfcn.h>

#include <atomic>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "accel/front.h"
#include "accel/loaded_ntl.h"
#include "accel/notes.h"

namespace kronpoly::accel {
namespace {

/// For each of `symbols`, what to call.
std::atomic<const Routine*> chosen;

/// NTL's own routines. Each thread that comes early makes its own table, which lasts.
Routine* find_own(const LoadedNtl& ntl) {
  auto* found = static_cast<Routine*>(std::calloc(symbol_count, sizeof(Routine)));
  if (found == nullptr) {
    // As NTL ends a program that has no memory left. Without the table, no call can reach it.
    std::fputs("out of memory\n", stderr);
    std::abort();
  }
  for (size_t i = 0; i < symbol_count; ++i) {
    found[i] = reinterpret_cast<Routine>(ntl.find(symbols[i]));
  }
  return found;
}

/// From this library's folder, or else by the usual search. Null, with the reason in dlerror(), if
/// it fails.
void* load_neighbour(const char* name) {
  Dl_info self;
  if (dladdr(&chosen, &self) == 0) return nullptr;
  const char* slash = std::strrchr(self.dli_fname, '/');
  const int folder_length = slash == nullptr ? 0 : static_cast<int>(slash + 1 - self.dli_fname);
  char* path = nullptr;
  void* library = nullptr;
  if (asprintf(&path, "%.*s%s", folder_length, self.dli_fname, name) >= 0) {
    library = dlopen(path, RTLD_NOW);
    std::free(path);
  }
  // A relative path is stale once the program has changed its directory.
  return library != nullptr ? library : dlopen(name, RTLD_NOW);
}

/// The engine's own search would miss libkronpoly before `ldconfig`, or once the folder has moved.
void* load_engine() {
  load_neighbour(KRONPOLY_CORE);
  return load_neighbour(KRONPOLY_ENGINE);
}

/// Whether this thread is the one to say so.
bool is_first_to_give_up() {
  static std::atomic<bool> said;
  return !said.exchange(true);
}

const Routine* choose() {
  const LoadedNtl ntl;
  Routine* own = find_own(ntl);
  if (!ntl.is(KRONPOLY_NTL_IDENTITY)) {
    if (!is_first_to_give_up()) return own;
    say({"kronpoly: the accelerator is off: '", ntl.path(),
         "' is not the NTL that it was built for. Configure and build kronpoly against that "
         "NTL.\n"});
    leave_note(Note::other_build, ntl.path());
    return own;
  }
  void* engine = load_engine();
  void* attach = engine == nullptr ? nullptr : dlsym(engine, "kronpoly_accel_connect");
  if (attach != nullptr) {
    reinterpret_cast<decltype(&kronpoly_accel_connect)>(attach)(symbols, own, symbol_count);
    return own;
  }
  const char* reason = dlerror();
  if (!is_first_to_give_up()) return own;
  say({"kronpoly: the accelerator is off: ", reason != nullptr ? reason : "no engine", "\n"});
  leave_note(Note::failed);
  return own;
}

[[gnu::cold, gnu::noinline]] const Routine* choose_and_keep() {
  const int callers_error = errno;
  const Routine* routines = choose();
  chosen.store(routines, std::memory_order_release);
  errno = callers_error;
  return routines;
}

Routine routine(size_t index) {
  const Routine* known = chosen.load(std::memory_order_acquire);
  return (known != nullptr ? known : choose_and_keep())[index];
}

/// Lets `kronpoly-run --stats` find out why no call has arrived.
[[gnu::destructor]] void note_loaded_objects() {
  if (chosen.load() != nullptr || !notes_are_wanted()) return;
  if (char* program = realpath("/proc/self/exe", nullptr)) {
    leave_note(Note::loaded_object, program);
    std::free(program);
  }
  const LoadedNames names;
  for (const char* name = names.first(); name != nullptr; name = names.after(name)) {
    leave_note(Note::loaded_object, name);
  }
}

}  // namespace

#define KRONPOLY_ACCELERATED(Poly, name, ntl_name, Result, kinds) \
  KRONPOLY_ENTRANCE("", routine, name##_##Poly, Result, Poly, kinds)
#include "ntl/operations.def"

}  // namespace kronpoly::accel
