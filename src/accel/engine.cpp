// The accelerator's engine, from the table. It attempts each call, and gives those that are
// declined to NTL. On request it counts them, and checks them against NTL.
#include <NTL/BasicThreadPool.h>
#include <NTL/mat_lzz_p.h>
#include <kronpoly/arrays.h>
#include <sys/mman.h>

#include <chrono>
#include <cstring>
#include <optional>

#include "accel/connection.h"
#include "accel/notes.h"
#include "accel/referee.h"
#include "accel/tally.h"
#include "ntl/check.h"
#include "ntl/declining.h"
#include "ntl/trivial_calls.h"

namespace kronpoly::accel {
namespace {

using namespace interop;

// All state here is trivial, since NTL may be called from any constructor or destructor.
std::atomic<Routine> own[symbol_count];
std::atomic<bool> checking;
Tally private_tallies[symbol_count];
std::atomic<Tally*> tallies = private_tallies;

/// While NTL's own routine runs for a cross-check, the calls that it makes are its own too.
thread_local bool inside_ntl;

using Clock = std::chrono::steady_clock;

/// A call that is counted, checked or timed.
struct Call {
  size_t index;
  const Row& row;
  Arguments arguments;
  Request request = accelerator_request;

  long by_ntl() const { return row.call(own[index].load(std::memory_order_relaxed), arguments); }

  Outcome attempt() {
    return checking ? attempt_checked()
                    : without_exceptions([&] { return row.attempt(request, arguments); });
  }

  void report_mismatch(const char* difference) const {
    say({"kronpoly: ", function_name(symbols[index]).c_str(), ": ", difference, "\n"});
    ++tallies[index].mismatches;
  }

  /// Ours goes first, while inputs that are also outputs are whole. The program gets NTL's result.
  Outcome attempt_checked() {
    Replay replay;
    std::optional<Rehearsal> ours;
    try {
      with_exceptions([&] { ours.emplace(row, arguments, Scope::storage); });
    } catch (const std::exception&) {
      return Reason::no_memory;
    }
    const auto rehearse = [&] { return row.attempt(request, ours->arguments()); };
    if (const Outcome declined = without_exceptions(rehearse)) return declined;
    if (!replay.rewind(request)) {
      ours->commit();
      return done;
    }
    const struct Inside {
      Inside() { inside_ntl = true; }
      ~Inside() { inside_ntl = false; }
    } inside;
    try {
      request.result = by_ntl();
    } catch (...) {
      report_mismatch("an error is raised by NTL and not by kronpoly");
      throw;
    }
    try {
      ours->compare(arguments);
      replay.compare_result(request.result);
      replay.compare_stream();
    } catch (const Difference& difference) {
      report_mismatch(difference.what());
    }
    return done;
  }

  /// Finishes a call that was declined because NTL's thread pool may be faster.
  Outcome race() {
    static thread_local Referee referees[core::accelerator_tuning::refereed_sizes];
    const auto threads = static_cast<size_t>(NTL::AvailableThreads());
    const size_t key = ((request.size_class * 1021 + threads) * symbol_count + index);
    const auto referee = [&]() -> Referee& {
      Referee& known = referees[key % std::size(referees)];
      if (known.key != key) known = {key, {}, 0, {}};
      return known;
    };
    const auto start = Clock::now();
    const Referee::Side side = referee().choose(static_cast<double>(threads) /
                                                static_cast<double>(arrays::thread_count()));
    request.yields_to_pool = false;
    const Outcome declined = side == Referee::kronpoly ? attempt() : Reason::thread_pool;
    if (declined) request.result = by_ntl();
    referee().record(side, std::chrono::duration<double>(Clock::now() - start).count());
    return declined;
  }

  long watch() {
    if (inside_ntl) return by_ntl();
    Tally& tally = tallies[index];
    ++tally.calls;
    const auto start = Clock::now();
    Outcome declined = attempt();
    const bool is_raced = declined.reason() == Reason::thread_pool;
    if (is_raced) declined = race();
    if (!declined) {
      tally.nanoseconds += (Clock::now() - start) / std::chrono::nanoseconds(1);
      if (tally.taken++ == 0) leave_note(Note::taken);
      return request.result;
    }
    ++tally.declined_for(declined.reason());
    const long result = is_raced ? request.result : by_ntl();
    if (declined.reason() == Reason::error) {
      --tally.declined_for(Reason::error);
      ++tally.declined_for(Reason::internal_exception);
    }
    return result;
  }
};

[[gnu::noinline]] long watch(size_t index, const Row& row, const Arguments& arguments) {
  return Call{index, row, arguments}.watch();
}

[[gnu::noinline]] long race(size_t index, const Row& row, const Arguments& arguments,
                            const Request& request) {
  Call call{index, row, arguments, request};
  static_cast<void>(call.race());
  return call.request.result;
}

template <size_t index, const Row& row, auto attempt, class Signature,
          Trivial trivial = Trivial::never>
struct Entry;

/// What a front calls in place of one function of NTL's.
template <size_t index, const Row& row, auto attempt, Trivial trivial, class Result,
          class... Declared>
struct Entry<index, row, attempt, Result(Declared...), trivial> {
  static Result by_ntl(Declared... arguments) {
    const Routine routine = own[index].load(std::memory_order_relaxed);
    return reinterpret_cast<Result (*)(Declared...)>(routine)(arguments...);
  }

  static Result plain(Declared... arguments) {
    return is_trivial<trivial>(arguments...) ? by_ntl(arguments...) : attempted(arguments...);
  }

  [[gnu::noinline]] static Result attempted(Declared... arguments) {
    Request request = accelerator_request;
    const Outcome declined = without_exceptions([&] { return attempt(request, arguments...); });
    if (!declined) return static_cast<Result>(request.result);
    if (declined.reason() == Reason::thread_pool) {
      return static_cast<Result>(race(index, row, addresses_of(arguments...), request));
    }
    return by_ntl(arguments...);
  }

  static Result watched(Declared... arguments) {
    return static_cast<Result>(watch(index, row, addresses_of(arguments...)));
  }

  static Routine routine(bool is_watched) {
    return reinterpret_cast<Routine>(is_watched ? watched : plain);
  }
};

/// The operator on matrices, which is `mul` into a new one.
template <size_t index, const Row& row, auto attempt, class Matrix>
struct Entry<index, row, attempt, Returned(const Matrix&, const Matrix&)> {
  static_assert(sizeof(Returned) == sizeof(Matrix));
  using Product = Entry<matrix_mul_zz_pX, rows::matrix_mul_zz_pX, attempts::matrix_mul_zz_pX,
                        void(Matrix&, const Matrix&, const Matrix&)>;

  template <bool is_watched>
  static Returned times(const Matrix& a, const Matrix& b) {
    Request request = accelerator_request;
    const Outcome declined = attempt(request, a, b);
    if (is_watched) {
      Tally& tally = tallies[index];
      ++tally.calls;
      ++(declined ? tally.declined_for(declined.reason()) : tally.taken);
    }
    if (declined) {
      const Routine routine = own[index].load(std::memory_order_relaxed);
      return reinterpret_cast<Returned (*)(const Matrix&, const Matrix&)>(routine)(a, b);
    }
    Matrix product;
    (is_watched ? Product::watched : Product::plain)(product, a, b);
    return Returned([&](void* place) { (new (place) Matrix())->swap(product); });
  }

  static Routine routine(bool is_watched) {
    return is_watched ? reinterpret_cast<Routine>(times<true>)
                      : reinterpret_cast<Routine>(times<false>);
  }
};

constexpr Routine (*replacements[])(bool is_watched) = {
#define KRONPOLY_ACCELERATED(Poly, name, ntl_name, Result, kinds)    \
  Entry<name##_##Poly, rows::name##_##Poly, attempts::name##_##Poly, \
        Result(KRONPOLY_PARAMETERS(Poly, kinds)), triviality_of(#Poly, #ntl_name)>::routine,
#include "ntl/operations.def"
};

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

/// In a file beside kronpoly-run's notes. Null if there are none, or the file cannot be made.
Tally* shared_tallies() {
  const char* notes = secure_getenv(notes_variable);
  char* path = nullptr;
  if (notes == nullptr || asprintf(&path, "%s-XXXXXX", notes) < 0) return nullptr;
  const int file = mkostemp(path, O_CLOEXEC);
  void* memory = MAP_FAILED;
  if (file >= 0 && posix_fallocate(file, 0, sizeof private_tallies) == 0) {
    memory = mmap(nullptr, sizeof private_tallies, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  }
  if (file >= 0) close(file);
  std::free(path);
  return memory != MAP_FAILED ? static_cast<Tally*>(memory) : nullptr;
}

/// Threads that connect at once each make a table, and all then count in one of them.
void start_counting() {
  Tally* shared = shared_tallies();
  Tally* unused = private_tallies;
  if (shared != nullptr && !tallies.compare_exchange_strong(unused, shared)) return;
  static std::atomic<bool> has_started;
  if (has_started.exchange(true)) return;
  for (size_t i = 0; i < symbol_count; ++i) {
    std::strncpy(tallies[i].symbol, symbols[i], sizeof tallies[i].symbol - 1);
  }
  if (shared == nullptr) std::atexit([] { print_tallies(tallies, symbol_count, checking); });
  leave_note(Note::attached);
}

}  // namespace

void kronpoly_accel_connect(const char* const* names, Routine* routines, size_t count) noexcept {
  static std::atomic<bool> has_connected;
  const bool is_first = !has_connected.exchange(true);
  if (!has_sound_settings(is_first)) return;
  checking = is_on("KRONPOLY_ACCEL_CHECK");
  const bool counting = is_on("KRONPOLY_ACCEL_STATS");
  if (counting) start_counting();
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
