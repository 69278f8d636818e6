// The front for a shared NTL: it defines NTL's own symbols, and is found ahead of NTL.
//
// It needs only the C library, and does nothing until it is called. Were it linked to NTL, it would
// bring its own NTL into every process, perhaps ahead of the one that the program was built for.
#include <dlfcn.h>
#include <pthread.h>

#include <atomic>
#include <climits>
#include <cstdio>
#include <cstring>

#include "accel/loaded_ntl.h"
#include "accel/routines.h"

namespace kronpoly::accel {
namespace {

Routines own;
std::atomic<const Routines*> chosen;

/// Null, with the reason in dlerror(), unless the engine is in this library's folder.
void* load_engine() {
  Dl_info self;
  if (dladdr(&own, &self) == 0) return nullptr;
  const char* slash = std::strrchr(self.dli_fname, '/');
  const int folder_length = slash == nullptr ? 0 : static_cast<int>(slash + 1 - self.dli_fname);
  char path[PATH_MAX];
  std::snprintf(path, sizeof path, "%.*s%s", folder_length, self.dli_fname, KRONPOLY_ENGINE);
  void* engine = dlopen(path, RTLD_NOW);
  // A relative path is stale once the program has changed its directory.
  return engine != nullptr ? engine : dlopen(KRONPOLY_ENGINE, RTLD_NOW);
}

const Routines* choose() {
  const LoadedNtl ntl;
#define KRONPOLY_FUNCTION(name, ntl_name, symbol, parameters, arguments) \
  own.at##symbol = reinterpret_cast<decltype(own.at##symbol)>(ntl.find(#symbol));
#include "accel/functions.inc"

  if (!ntl.is(KRONPOLY_NTL_IDENTITY)) {
    std::fprintf(stderr,
                 "kronpoly: the accelerator is off: '%s' is not the NTL that it was built for. "
                 "Configure and build kronpoly against that NTL.\n",
                 ntl.path());
    return &own;
  }
  void* engine = load_engine();
  void* attach = engine == nullptr ? nullptr : dlsym(engine, "kronpoly_accel_attach");
  if (attach == nullptr) {
    std::fprintf(stderr, "kronpoly: the accelerator is off: %s\n", dlerror());
    return &own;
  }
  return reinterpret_cast<decltype(&kronpoly_accel_attach)>(attach)(&own);
}

[[gnu::cold, gnu::noinline]] const Routines* choose_once() {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, [] { chosen = choose(); });
  return chosen;
}

const Routines& routines() {
  const Routines* known = chosen.load(std::memory_order_acquire);
  return known != nullptr ? *known : *choose_once();
}

}  // namespace

#define KRONPOLY_FUNCTION(name, ntl_name, symbol, parameters, arguments) \
  extern "C" KRONPOLY_API void symbol parameters { routines().at##symbol arguments; }
#include "accel/functions.inc"

}  // namespace kronpoly::accel
