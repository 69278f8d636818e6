// The front for a shared NTL: it defines NTL's own symbols, and is found ahead of NTL.
//
// It needs only the C library, and does nothing until it is called. Were it linked to NTL, it would
// bring its own NTL into every process, perhaps ahead of the one that the program was built for.
//
// Each call must reach the NTL that it would have reached without this front. Most processes have
// one. Where plug-ins have brought several, the address that a call returns to tells its caller.
#include <dlfcn.h>

#include <atomic>
#include <cerrno>

#include "accel/front.h"
#include "accel/notes.h"
#include "accel/ntl_copies.h"

namespace kronpoly::accel {
namespace {

/// Counted by `__gmon_start__` below. It stays 0 on a system that does not call that function.
std::atomic<size_t> announced_loads;

/// The only NTL that calls can reach, while fewer than `sole_until` loads have been announced.
std::atomic<const NtlCopy*> sole;
std::atomic<size_t> sole_until;

struct Caller {
  std::uintptr_t begin;
  std::uintptr_t end;
  const NtlCopy* copy;
  bool is_plugin;  ///< and not NTL or the engine, which call no other object's code
};

/// The callers of a process with several NTLs. Another thread may be reading one, so each lasts.
struct Survey {
  size_t loads;
  const Survey* older;
  Caller* callers;
  size_t count;
};
std::atomic<const Survey*> latest_survey;

[[noreturn]] void stop(const char* cause, size_t index) {
  std::fflush(nullptr);
  say({"kronpoly: ", cause, " (", symbols[index], "). Run the program without the accelerator.\n"});
  _exit(EXIT_FAILURE);
}

/// Lets `kronpoly-run --stats` find out what the program uses.
void note_objects(const LoadedObjects& objects) {
  if (!notes_are_wanted()) return;
  if (char* program = realpath("/proc/self/exe", nullptr)) {
    leave_note(Note::loaded_object, program);
    std::free(program);
  }
  for (const LoadedObject& object : objects) leave_note(Note::loaded_object, object.name);
}

/// Returns the sole NTL if there is one, and otherwise leaves a survey.
const NtlCopy* survey(size_t loads, const void* return_address) {
  const LoadedObjects objects;
  note_objects(objects);
  const LoadedObject* first = nullptr;
  bool has_several = false;
  const auto copy_for = [&](const LoadedObject& object) {
    return &copy_of(*object.ntl, objects.global_ntl());
  };
  for (const LoadedObject& object : objects) {
    if (object.ntl == nullptr) continue;
    if (first == nullptr) first = &object;
    has_several |= object.ntl != first->ntl;
    // The first NTL to be called is the one to get the engine.
    const auto address = reinterpret_cast<std::uintptr_t>(return_address);
    if (object.begin <= address && address < object.end) copy_for(object);
  }
  if (first != nullptr && !has_several) {
    const NtlCopy* copy = sole = copy_for(*first);
    if (first->ntl == objects.global_ntl()) sole_until = SIZE_MAX;
    return copy;
  }
  auto* made = static_cast<Survey*>(allocate(1, sizeof(Survey)));
  const auto room = static_cast<size_t>(objects.end() - objects.begin());
  *made = {loads, latest_survey, static_cast<Caller*>(allocate(room, sizeof(Caller))), 0};
  for (const LoadedObject& object : objects) {
    const NtlCopy* accelerated = accelerated_copy();
    if (accelerated != nullptr && object.map == accelerated->engine) {
      made->callers[made->count++] = {object.begin, object.end, accelerated, false};
    } else if (object.ntl != nullptr) {
      made->callers[made->count++] = {object.begin, object.end, copy_for(object),
                                      object.ntl != &object};
    }
  }
  while (!latest_survey.compare_exchange_weak(made->older, made)) continue;
  return nullptr;
}

/// After a call through a pointer, the function that jumped here may be in any other object.
bool follows_direct_call([[maybe_unused]] const void* return_address) {
  [[maybe_unused]] const auto* next = static_cast<const unsigned char*>(return_address);
#if defined(__x86_64__)
  return next[-5] == 0xe8 || (next[-6] == 0xff && next[-5] == 0x15);
#elif defined(__AARCH64EL__)
  return next[-1] >> 2 == 0b100101;
#else
  return false;
#endif
}

/// Null if the process has no NTL that can be recognised.
const NtlCopy* copy_for_call(size_t index, const void* return_address) {
  const size_t announced = announced_loads;
  const size_t loads = announced != 0 ? announced : count_loads();
  const Survey* known = latest_survey;
  if (known == nullptr || known->loads != loads) {
    const NtlCopy* copy = known == nullptr ? sole.load() : nullptr;
    if (copy == nullptr || may_hold_another_ntl(copy->ntl)) copy = survey(loads, return_address);
    if (copy != nullptr) {
      if (announced != 0 && sole_until != SIZE_MAX) sole_until = announced + 1;
      return copy;
    }
    known = latest_survey;
  }
  const auto address = reinterpret_cast<std::uintptr_t>(return_address);
  for (const Caller* caller = known->callers; caller != known->callers + known->count; ++caller) {
    if (address < caller->begin || address >= caller->end) continue;
    if (!caller->is_plugin || follows_direct_call(return_address)) return caller->copy;
  }
  if (known->count == 0) return nullptr;
  stop("this process has several copies of NTL, and a call does not show which it means", index);
}

[[gnu::cold, gnu::noinline]] Routine find_routine(size_t index, const void* return_address) {
  const int callers_error = errno;
  const NtlCopy* copy = copy_for_call(index, return_address);
  const Routine found = copy != nullptr
                            ? copy->routines[index]
                            : reinterpret_cast<Routine>(dlsym(RTLD_NEXT, symbols[index]));
  if (found == nullptr) stop("the caller's NTL lacks a function", index);
  errno = callers_error;
  return found;
}

[[gnu::always_inline]] inline Routine routine(size_t index, const void* return_address) {
  if (announced_loads.load(std::memory_order_relaxed) <
      sole_until.load(std::memory_order_acquire)) {
    if (const Routine known = sole.load(std::memory_order_relaxed)->routines[index]) return known;
  }
  return find_routine(index, return_address);
}

[[gnu::destructor]] void note_objects_at_exit() {
  if (notes_are_wanted()) note_objects(LoadedObjects());
}

}  // namespace

/// The start-up code of every shared library calls this hook of the profiler, if it is defined,
/// before the library's constructors. No other sign of a new library is as cheap to test for.
extern "C" KRONPOLY_API void __gmon_start__() { ++announced_loads; }

#define KRONPOLY_ACCELERATED(Poly, name, ntl_name, Result, kinds) \
  KRONPOLY_ENTRANCE("", routine, name##_##Poly, Result, Poly, kinds)
#include "ntl/operations.def"

}  // namespace kronpoly::accel
