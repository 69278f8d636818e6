// The accelerator's engine, from the table. It attempts each call, and gives those that are
// declined to NTL. On request it counts them, and checks them against NTL.
#include <array>
#include <cstring>

#include "accel/connection.h"
#include "accel/notes.h"
#include "accel/tally.h"
#include "ntl/attempts.h"
#include "ntl/check.h"

namespace kronpoly::accel {
namespace {

using namespace interop;

// All state here is trivial, since NTL may be called from any constructor or destructor.
std::atomic<Routine> own[symbol_count];
std::atomic<bool> checking;
Tally tallies[symbol_count];

/// While NTL's own routine runs for a cross-check, the calls that it makes are its own too.
thread_local bool inside_ntl;

/// No error of ours is ever shown, so all calls bear one name.
constexpr Request new_request{"accelerator", Caller::accelerator};

/// After an exception, NTL runs into the same error and reports it in its own way.
template <class Attempt>
Outcome without_exceptions(const Attempt& attempt) {
  try {
    return attempt();
  } catch (const NoRoomForResult&) {
    NTL::MemoryError();
    throw;
  } catch (const std::bad_alloc&) {
    return Reason::no_memory;
  } catch (const std::length_error&) {
    return Reason::no_memory;
  } catch (const std::exception&) {
    return Reason::error;
  }
}

/// This thread's random stream at one moment.
class WatchedStream {
 public:
  /// Throws ntl::Mismatch if anything has been drawn since.
  void compare(const char* name) const {
    if (next_bytes(then_) == next_bytes(NTL::GetCurrentRandomStream())) return;
    Comparison{name, ""}.fail("random numbers are drawn by NTL and not by kronpoly");
  }

 private:
  static std::array<unsigned char, 16> next_bytes(NTL::RandomStream copy) {
    std::array<unsigned char, 16> bytes;
    copy.get(bytes.data(), bytes.size());
    return bytes;
  }

  NTL::RandomStream then_ = NTL::GetCurrentRandomStream();
};

void report_mismatch(size_t index, const char* difference) {
  say({"kronpoly: ", function_name(symbols[index]).c_str(), ": ", difference, "\n"});
  ++tallies[index].mismatches;
}

template <class Signature>
struct Entry;

/// One function of NTL's.
template <class Result, class... Parameter>
struct Entry<Result(Parameter...)> {
  size_t index;
  std::string_view kinds[sizeof...(Parameter)];
  Outcome (*attempt)(Request&, Parameter...);

  template <const Entry& entry>
  static Result plain(Parameter... arguments) {
    Request request = new_request;
    if (without_exceptions([&] { return entry.attempt(request, arguments...); })) {
      return entry.routine()(arguments...);
    }
    return static_cast<Result>(request.result);
  }

  template <const Entry& entry>
  static Result watched(Parameter... arguments) {
    return static_cast<Result>(entry.watch(arguments...));
  }

  [[nodiscard]] auto routine() const {
    return reinterpret_cast<Result (*)(Parameter...)>(own[index].load(std::memory_order_relaxed));
  }

  [[gnu::noinline]] long watch(Parameter... arguments) const {
    if (inside_ntl) return result_of(routine(), arguments...);
    Tally& tally = tallies[index];
    ++tally.calls;
    Request request = new_request;
    const Outcome declined =
        checking ? attempt_checked(request, arguments...)
                 : without_exceptions([&] { return attempt(request, arguments...); });
    if (!declined) {
      if (tally.taken++ == 0) leave_note(Note::taken);
      return request.result;
    }
    ++tally.declined_for(declined.reason());
    const long result = result_of(routine(), arguments...);
    if (declined.reason() == Reason::error) {
      --tally.declined_for(Reason::error);
      ++tally.declined_for(Reason::internal_exception);
    }
    return result;
  }

  /// Ours goes first, while inputs that are also outputs are whole. The program gets NTL's result.
  Outcome attempt_checked(Request& request, Parameter... arguments) const {
    std::optional<Rehearsal<Parameter...>> ours;
    const Outcome declined = without_exceptions([&] {
      try {
        with_exceptions([&] { ours.emplace(kinds, Scope::storage, arguments...); });
      } catch (const NoRoomForResult&) {
        return Outcome(Reason::no_memory);
      }
      return attempt(request, (*ours)(arguments)...);
    });
    if (declined) return declined;
    const struct Inside {
      Inside() { inside_ntl = true; }
      ~Inside() { inside_ntl = false; }
    } inside;
    const WatchedStream stream;
    const long our_result = request.result;
    try {
      request.result = result_of(routine(), arguments...);
    } catch (...) {
      report_mismatch(index, "an error is raised by NTL and not by kronpoly");
      throw;
    }
    try {
      ours->compare(
          "", [](auto& output) -> auto& { return output; });
      Comparison{"", "the value returned"}.values(our_result, request.result);
      stream.compare("");
    } catch (const ntl::Mismatch& mismatch) {
      report_mismatch(index, mismatch.what() + std::strlen("kronpoly: : "));
    }
    return done;
  }
};

namespace entries {
#define KRONPOLY_ACCELERATED(Poly, name, ntl_name, Result, kinds)             \
  constexpr Entry<Result(KRONPOLY_PARAMETERS(Poly, kinds))> name##_##Poly = { \
      accel::name##_##Poly, {KRONPOLY_KIND_NAMES(kinds)}, attempts::name##_##Poly};
#include "ntl/operations.def"
}  // namespace entries

template <const auto& entry>
Routine routine_of(bool is_watched) {
  using Type = std::decay_t<decltype(entry)>;
  const auto plain = Type::template plain<entry>;
  const auto watched = Type::template watched<entry>;
  return reinterpret_cast<Routine>(is_watched ? watched : plain);
}

constexpr Routine (*replacements[])(bool is_watched) = {
#define KRONPOLY_ACCELERATED(Poly, name, ...) routine_of<entries::name##_##Poly>,
#include "ntl/operations.def"
};

bool is_on(const char* variable) {
  const char* value = std::getenv(variable);
  return value != nullptr && *value != '\0' && std::strcmp(value, "0") != 0;
}

bool has_sound_settings(bool says_why) {
  try {
    arrays::instruction_set();
    arrays::method();
    arrays::thread_count();
    return true;
  } catch (const std::exception& error) {
    if (!says_why) return false;
    say({error.what(), "\nkronpoly: the accelerator is off\n"});
    leave_note(Note::failed);
    return false;
  }
}

void start_counting() {
  for (size_t i = 0; i < symbol_count; ++i) {
    std::strncpy(tallies[i].symbol, symbols[i], sizeof tallies[i].symbol - 1);
  }
  std::atexit([] { print_tallies(tallies, symbol_count, checking); });
  leave_note(Note::attached);
}

}  // namespace

void kronpoly_accel_connect(const char* const* names, Routine* routines, size_t count) noexcept {
  static std::atomic<bool> has_connected;
  const bool is_first = !has_connected.exchange(true);
  if (!has_sound_settings(is_first)) return;
  checking = is_on("KRONPOLY_ACCEL_CHECK");
  const bool counting = is_on("KRONPOLY_ACCEL_STATS");
  if (counting && is_first) start_counting();
  for (size_t i = 0; i < count; ++i) {
    // A front of this release has the same order, so the search ends at its first step.
    for (size_t step = 0; step < symbol_count; ++step) {
      const size_t index = (i + step) % symbol_count;
      if (std::strcmp(names[i], symbols[index]) != 0) continue;
      // A program may hold two fronts, one behind the other. The first to come keeps the function.
      Routine earlier = nullptr;
      if (own[index].compare_exchange_strong(earlier, routines[i]) || earlier == routines[i]) {
        routines[i] = replacements[index](checking || counting);
      }
      break;
    }
  }
}

}  // namespace kronpoly::accel
