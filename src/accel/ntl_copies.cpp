#include "accel/ntl_copies.h"

#include <dlfcn.h>

#include <atomic>
#include <cerrno>

#include "accel/engine_loader.h"
#include "accel/identity.h"
#include "accel/notes.h"

namespace kronpoly::accel {
namespace {

std::atomic<const NtlCopy*> newest;

/// The engine can be bound to one NTL only.
std::atomic<const link_map*> engines_ntl;

void find_routines(NtlCopy& copy, const LoadedObject& ntl) {
  void* handle = dlopen(ntl.name, RTLD_LAZY | RTLD_NOLOAD);
  const link_map* self = object_holding(&newest);
  for (size_t i = 0; i < symbol_count; ++i) {
    void* found = dlsym(handle, symbols[i]);
    // The search leads back here from a program or a plug-in that has a part of NTL in it.
    if (ntl.root == &ntl && object_holding(found) == self) found = dlsym(RTLD_NEXT, symbols[i]);
    copy.routines[i] = reinterpret_cast<Routine>(found);
  }
  dlerror();
}

/// Why the accelerator is off for a copy: a note, and the words after the copy's path.
struct Refusal {
  Note note;
  const char* words;
  const char* detail;
};

Refusal connect(NtlCopy& copy, const LoadedObject& ntl, const LoadedObject* global_ntl) {
  if (!has_identity(*ntl.map, KRONPOLY_NTL_IDENTITY)) {
    return {Note::other_build, "is not the NTL that it was built for. ",
            "Configure and build kronpoly against that NTL."};
  }
  const link_map* earlier = nullptr;
  // The loader would bind the engine to a global NTL before any other.
  if ((global_ntl != nullptr && global_ntl != &ntl) ||
      (!engines_ntl.compare_exchange_strong(earlier, ntl.map) && earlier != ntl.map)) {
    return {Note::failed, "is a second NTL in this process. ", "Only one can gain."};
  }
  void* engine = load_engine(&ntl == global_ntl ? nullptr : ntl.name);
  void* entrance = engine == nullptr ? nullptr : dlsym(engine, "kronpoly_accel_connect");
  if (entrance == nullptr) {
    const char* reason = dlerror();
    return {Note::failed, "could not be joined to the engine: ",
            reason != nullptr ? reason : std::strerror(errno)};
  }
  copy.engine = object_holding(entrance);
  reinterpret_cast<decltype(&kronpoly_accel_connect)>(entrance)(symbols, copy.routines,
                                                                symbol_count);
  return {};
}

const NtlCopy* find(const NtlCopy* copy, const link_map* ntl) {
  while (copy != nullptr && copy->ntl != ntl) copy = copy->older;
  return copy;
}

}  // namespace

const NtlCopy& copy_of(const LoadedObject& ntl, const LoadedObject* global_ntl) {
  if (const NtlCopy* known = find(newest, ntl.map)) return *known;
  auto* copy = static_cast<NtlCopy*>(allocate(1, sizeof(NtlCopy)));
  copy->ntl = ntl.map;
  find_routines(*copy, ntl);
  const Refusal refusal = connect(*copy, ntl, global_ntl);
  do {
    copy->older = newest;
    if (const NtlCopy* known = find(copy->older, ntl.map)) {
      std::free(copy);
      return *known;
    }
  } while (!newest.compare_exchange_strong(copy->older, copy));
  if (refusal.words != nullptr) {
    say({"kronpoly: the accelerator is off: '", ntl.name, "' ", refusal.words, refusal.detail,
         "\n"});
    leave_note(refusal.note, ntl.name);
  }
  return *copy;
}

const NtlCopy* accelerated_copy() { return find(newest, engines_ntl); }

}  // namespace kronpoly::accel
