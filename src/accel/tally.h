// What `--stats` counts, and the table that it prints.
#pragma once

#include <cxxabi.h>

#include <atomic>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <iterator>
#include <string>

#include "ntl/outcome.h"

namespace kronpoly::accel {

inline constexpr std::size_t reason_count = std::size(interop::reason_texts);

/// The counts for one function. Under kronpoly-run they lie in a file, and so outlive a process
/// that a signal ends.
struct Tally {
  using Count = std::atomic<unsigned long>;

  Count& declined_for(interop::Reason reason) {
    return declined[static_cast<std::size_t>(reason) - 1];
  }

  void add(const Tally& other) {
    std::memcpy(symbol, other.symbol, sizeof symbol);
    calls += other.calls;
    taken += other.taken;
    mismatches += other.mismatches;
    for (std::size_t i = 0; i < reason_count; ++i) declined[i] += other.declined[i];
  }

  char symbol[160];
  Count calls;
  Count taken;
  Count nanoseconds;  ///< in the calls that were taken over
  Count mismatches;
  Count declined[reason_count];
};

/// As a program would write it, such as "sqr(zz_pX&, zz_pX const&)".
inline std::string function_name(const char* symbol) {
  char* demangled = abi::__cxa_demangle(symbol, nullptr, nullptr, nullptr);
  std::string name = demangled != nullptr ? demangled : symbol;
  std::free(demangled);
  for (std::size_t at; (at = name.find("NTL::")) != std::string::npos;) name.erase(at, 5);
  return name;
}

inline void print_tallies(const Tally* tallies, std::size_t count, bool with_mismatches) {
  std::fprintf(stderr, "kronpoly:      calls taken over %s function\n",
               with_mismatches ? "mismatches " : "");
  unsigned long declined[reason_count] = {};
  for (const Tally* tally = tallies; tally != tallies + count; ++tally) {
    if (tally->calls == 0) continue;
    std::fprintf(stderr, "kronpoly: %10lu %10lu ", tally->calls.load(), tally->taken.load());
    if (with_mismatches) std::fprintf(stderr, "%10lu ", tally->mismatches.load());
    std::fprintf(stderr, " %s\n", function_name(tally->symbol).c_str());
    for (std::size_t i = 0; i < reason_count; ++i) declined[i] += tally->declined[i];
  }
  for (std::size_t i = 0; i < reason_count; ++i) {
    if (declined[i] == 0) continue;
    std::fprintf(stderr, "kronpoly: %10lu left to NTL: %s\n", declined[i],
                 interop::reason_texts[i]);
  }
}

}  // namespace kronpoly::accel
