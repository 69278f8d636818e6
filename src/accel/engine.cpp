// Gives each call to its replacement or else to NTL, and counts and cross-checks on request.
#include <NTL/ZZ_pEX.h>

#include <atomic>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <tuple>

#include "accel/replacements.h"
#include "ntl/compare.h"

namespace kronpoly::accel {
namespace {

// All state here is trivial, since NTL may be called from any constructor or destructor.
const Routines* own;
bool checking;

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
  } catch (const std::exception&) {
    return false;
  }
}

/// What NTL's own routine gets in a cross-check: an input as it is, and a new object for an output.
template <class Parameter>
using StandIn = std::conditional_t<std::is_const_v<std::remove_reference_t<Parameter>>, Parameter,
                                   std::decay_t<Parameter>>;

template <class Parameter>
constexpr bool is_output = std::is_same_v<Parameter, std::decay_t<Parameter>&>;

template <class Parameter>
StandIn<Parameter> stand_in(Parameter argument) {
  if constexpr (is_output<Parameter>) {
    return {};
  } else {
    return argument;
  }
}

const Vec<zz_p>& coefficients(const Vec<zz_p>& vector) { return vector; }

template <class Poly>
const auto& coefficients(const Poly& polynomial) {
  return polynomial.rep;
}

/// If an output differs, says so and gives the caller NTL's.
template <class Parameter>
void compare(const char* name, Tally& tally, Parameter ours, const StandIn<Parameter>& theirs) {
  if constexpr (is_output<Parameter>) {
    try {
      core::require_equal(name, "an output", coefficients(ours), coefficients(theirs));
    } catch (const ntl::Mismatch& mismatch) {
      std::fprintf(stderr, "%s\n", mismatch.what());
      ++tally.mismatches;
      ours = theirs;
    }
  }
}

template <class... Parameter>
struct WatchedCall {
  const char* name;
  Tally& tally;
  bool (*replacement)(Parameter...);
  void (*routine)(Parameter...);

  void operator()(Parameter... arguments) const {
    if (inside_ntl) return routine(arguments...);
    ++tally.calls;
    if (checking ? take_checked(arguments...) : take(arguments...)) {
      ++tally.taken;
    } else {
      routine(arguments...);
    }
  }

  bool take(Parameter... arguments) const {
    return succeeds([&] { return replacement(arguments...); });
  }

  /// NTL goes first, while inputs that are also outputs are whole.
  bool take_checked(Parameter... arguments) const {
    std::tuple<StandIn<Parameter>...> theirs{stand_in<Parameter>(arguments)...};
    {
      struct Inside {
        Inside() { inside_ntl = true; }
        ~Inside() { inside_ntl = false; }
      } const inside;
      std::apply(routine, theirs);
    }
    if (!take(arguments...)) return false;
    std::apply(
        [&](const auto&... each) { (compare<Parameter>(name, tally, arguments, each), ...); },
        theirs);
    return true;
  }
};

template <class... Parameter>
WatchedCall(const char*, Tally&, bool (*)(Parameter...), void (*)(Parameter...))
    -> WatchedCall<Parameter...>;

constexpr Routines plain = {
#define KRONPOLY_FUNCTION(name, ntl_name, symbol, parameters, arguments)            \
  [] parameters {                                                                   \
    if (!succeeds([&] { return try_##name arguments; })) own->at##symbol arguments; \
  },
#include "accel/functions.inc"
};

constexpr Routines watched = {
#define KRONPOLY_FUNCTION(name, ntl_name, symbol, parameters, arguments)                 \
  [] parameters {                                                                        \
    WatchedCall{#ntl_name #parameters, tallies.at##symbol,                               \
                static_cast<bool(*) parameters>(try_##name), own->at##symbol} arguments; \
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

}  // namespace

const Routines* kronpoly_accel_attach(const Routines* ntl_routines) noexcept {
  // A program may hold both fronts, one in front of the other.
  static std::atomic<bool> attached;
  if (attached.exchange(true)) return ntl_routines;
  try {
    arrays::instruction_set();
    arrays::method();
    arrays::thread_count();
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\nkronpoly: the accelerator is off\n", error.what());
    return ntl_routines;
  }
  own = ntl_routines;
  checking = is_on("KRONPOLY_ACCEL_CHECK");
  const bool counting = is_on("KRONPOLY_ACCEL_STATS");
  if (counting) std::atexit(print_tallies);
  return checking || counting ? &watched : &plain;
}

}  // namespace kronpoly::accel
