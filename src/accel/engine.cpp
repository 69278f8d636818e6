// Gives each call to its replacement or else to NTL, and counts and cross-checks on request.
#include <atomic>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <optional>
#include <string_view>

#include "accel/check.h"
#include "accel/first_layout.h"
#include "accel/notes.h"
#include "accel/replacements.h"

namespace kronpoly::accel {
namespace {

// All state here is trivial, since NTL may be called from any constructor or destructor.
std::atomic<const Routines*> own;
std::atomic<bool> checking;

/// While NTL's own routine runs for a cross-check, the calls that it makes are its own too.
thread_local bool inside_ntl;

struct Tally {
  std::atomic<unsigned long> calls;
  std::atomic<unsigned long> taken;
  std::atomic<unsigned long> mismatches;
};

struct {
#define KRONPOLY_FUNCTION(name, ntl_name, symbol, parameters, arguments) Tally at##symbol;
#include "accel/functions.inc"
} tallies;

/// After an error, NTL runs into it again and reports it in its own way.
template <class Attempt>
bool succeeds(const Attempt& attempt) {
  try {
    return attempt();
  } catch (const core::NoRoomForResult&) {
    NTL::MemoryError();
    throw;
  } catch (const std::exception&) {
    return false;
  }
}

void report(Tally& tally, std::initializer_list<const char*> mismatch) {
  say(mismatch);
  ++tally.mismatches;
}

/// NTL's XHalfGCD swaps the storage of its operands, and uses it as scratch space.
constexpr Scope scope_of(std::string_view name) {
  return name == "half_gcd_in_place" ? Scope::value : Scope::storage;
}

template <class... Parameter>
struct WatchedCall {
  const char* name;
  Scope scope;
  Tally& tally;
  bool (*replacement)(Parameter...);
  void (*routine)(Parameter...);

  void operator()(Parameter... arguments) const {
    if (inside_ntl) return routine(arguments...);
    ++tally.calls;
    if (!(checking ? take_checked(arguments...) : take(arguments...))) return routine(arguments...);
    if (tally.taken++ == 0) leave_note(Note::taken);
  }

  bool take(Parameter... arguments) const {
    return succeeds([&] { return replacement(arguments...); });
  }

  /// Ours goes first, while inputs that are also outputs are whole.
  bool take_checked(Parameter... arguments) const {
    std::optional<StandIns<Parameter...>> ours;
    const bool copied = succeeds([&] {
      const core::NtlErrorsThrow guard;
      ours.emplace(arguments...);
      return true;
    });
    if (!copied || !take((*ours)(arguments)...)) return false;
    struct Inside {
      Inside() { inside_ntl = true; }
      ~Inside() { inside_ntl = false; }
    } const inside;
    const WatchedStream stream;
    try {
      routine(arguments...);
    } catch (...) {
      report(tally, {"kronpoly: ", name, ": an error is raised by NTL and not by kronpoly\n"});
      throw;
    }
    try {
      ours->compare(name, scope);
      stream.compare(name);
    } catch (const ntl::Mismatch& mismatch) {
      report(tally, {mismatch.what(), "\n"});
    }
    return true;
  }
};

template <class... Parameter>
WatchedCall(const char*, Scope, Tally&, bool (*)(Parameter...), void (*)(Parameter...))
    -> WatchedCall<Parameter...>;

constexpr Routines plain = {
    nullptr,
#define KRONPOLY_FUNCTION(name, ntl_name, symbol, parameters, arguments) \
  [] parameters {                                                        \
    if (!succeeds([&] { return try_##name arguments; }))                 \
      own.load(std::memory_order_relaxed)->at##symbol arguments;         \
  },
#include "accel/functions.inc"
};

constexpr Routines watched = {
    nullptr,
#define KRONPOLY_FUNCTION(name, ntl_name, symbol, parameters, arguments)    \
  [] parameters {                                                           \
    WatchedCall{#ntl_name #parameters, scope_of(#name), tallies.at##symbol, \
                static_cast<bool(*) parameters>(try_##name),                \
                own.load(std::memory_order_relaxed)->at##symbol} arguments; \
  },
#include "accel/functions.inc"
};

void print_tally(const char* name, const Tally& tally) {
  if (tally.calls == 0) return;
  std::fprintf(stderr, "kronpoly: %10lu %10lu ", tally.calls.load(), tally.taken.load());
  if (checking) std::fprintf(stderr, "%10lu ", tally.mismatches.load());
  std::fprintf(stderr, " %s\n", name);
}

void print_tallies() {
  std::fprintf(stderr, "kronpoly:      calls taken over %s function\n",
               checking ? "mismatches " : "");
#define KRONPOLY_FUNCTION(name, ntl_name, symbol, parameters, arguments) \
  print_tally(#ntl_name #parameters, tallies.at##symbol);
#include "accel/functions.inc"
}

bool is_on(const char* variable) {
  const char* value = std::getenv(variable);
  return value != nullptr && *value != '\0' && std::strcmp(value, "0") != 0;
}

const Routines* attach(const Routines* ntl_routines) {
  // Several threads may come from one front. A program may also hold both, one behind the other.
  const Routines* earlier = nullptr;
  const bool is_first = own.compare_exchange_strong(earlier, ntl_routines);
  if (!is_first && earlier != ntl_routines) return ntl_routines;
  try {
    arrays::instruction_set();
    arrays::method();
    arrays::thread_count();
  } catch (const std::exception& error) {
    if (!is_first) return ntl_routines;
    say({error.what(), "\nkronpoly: the accelerator is off\n"});
    leave_note(Note::failed);
    return ntl_routines;
  }
  checking = is_on("KRONPOLY_ACCEL_CHECK");
  const bool counting = is_on("KRONPOLY_ACCEL_STATS");
  if (counting && is_first) {
    std::atexit(print_tallies);
    leave_note(Note::attached);
  }
  return checking || counting ? &watched : &plain;
}

}  // namespace

const Routines* kronpoly_accel_attach(const Routines* ntl_routines) noexcept {
  if (!first_layout::is_used_by(ntl_routines)) return attach(ntl_routines);
  return static_cast<const Routines*>(first_layout::translate(ntl_routines, attach));
}

}  // namespace kronpoly::accel
