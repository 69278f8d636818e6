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

#include "accel/loaded_ntl.h"
#include "accel/notes.h"
#include "accel/routines.h"

namespace kronpoly::accel {
namespace {

std::atomic<const Routines*> chosen;

/// NTL's own routines: one table for all threads, which lasts.
const Routines* find_own(const LoadedNtl& ntl) {
  auto* found = static_cast<Routines*>(std::calloc(1, sizeof(Routines)));
  if (found == nullptr) {
    // As NTL ends a program that has no memory left. Without the table, no call can reach it.
    std::fputs("out of memory\n", stderr);
    std::abort();
  }
#define KRONPOLY_FUNCTION(name, ntl_name, symbol, parameters, arguments) \
  found->at##symbol = reinterpret_cast<decltype(found->at##symbol)>(ntl.find(#symbol));
#include "accel/functions.inc"

  static std::atomic<const Routines*> own;
  const Routines* earlier = nullptr;
  if (own.compare_exchange_strong(earlier, found)) return found;
  std::free(found);
  return earlier;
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

const Routines* choose() {
  const LoadedNtl ntl;
  const Routines* own = find_own(ntl);
  if (!ntl.is(KRONPOLY_NTL_IDENTITY)) {
    if (!is_first_to_give_up()) return own;
    say({"kronpoly: the accelerator is off: '", ntl.path(),
         "' is not the NTL that it was built for. Configure and build kronpoly against that "
         "NTL.\n"});
    leave_note(Note::other_build, ntl.path());
    return own;
  }
  void* engine = load_engine();
  void* attach = engine == nullptr ? nullptr : dlsym(engine, "kronpoly_accel_attach");
  if (attach != nullptr) return reinterpret_cast<decltype(&kronpoly_accel_attach)>(attach)(own);
  const char* reason = dlerror();
  if (!is_first_to_give_up()) return own;
  say({"kronpoly: the accelerator is off: ", reason != nullptr ? reason : "no engine", "\n"});
  leave_note(Note::failed);
  return own;
}

[[gnu::cold, gnu::noinline]] const Routines* choose_and_keep() {
  const int callers_error = errno;
  const Routines* routines = choose();
  chosen.store(routines, std::memory_order_release);
  errno = callers_error;
  return routines;
}

const Routines& routines() {
  const Routines* known = chosen.load(std::memory_order_acquire);
  return known != nullptr ? *known : *choose_and_keep();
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

#define KRONPOLY_FUNCTION(name, ntl_name, symbol, parameters, arguments) \
  extern "C" KRONPOLY_API void symbol parameters { routines().at##symbol arguments; }
#include "accel/functions.inc"

}  // namespace kronpoly::accel
