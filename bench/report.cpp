#include "report.h"

#include <NTL/version.h>
#include <gmp.h>

#include <cmath>
#include <cstdio>
#include <fstream>
#include <map>
#include <utility>

#include "config.h"

#if defined(__APPLE__) || defined(__FreeBSD__)
#include <sys/types.h>
// FreeBSD needs them in this order.
#include <sys/sysctl.h>
#endif

#ifdef HAVE_FLINT
#include <flint/flint.h>
#endif
#ifdef HAVE_ZN_POLY
#include <zn_poly/zn_poly.h>
#endif

namespace kronpoly::bench {
namespace {

std::string processor_name() {
#if defined(__APPLE__) || defined(__FreeBSD__)
  for (const char* key : {"machdep.cpu.brand_string", "hw.model"}) {
    char text[256] = {};
    size_t size = sizeof text - 1;
    if (sysctlbyname(key, text, &size, nullptr, 0) == 0) return text;
  }
#endif
  // On ARM, Linux gives only the numbers of the maker and of the design.
  std::ifstream info("/proc/cpuinfo");
  std::string maker;
  for (std::string line; std::getline(info, line);) {
    const auto starts = [&](const char* key) { return line.rfind(key, 0) == 0; };
    const auto value = [&] { return line.substr(line.find(':') + 2); };
    if (starts("model name")) return value();
    if (starts("CPU implementer")) maker = value();
    if (starts("CPU part")) return "ARM implementer " + maker + " part " + value();
  }
  return "unknown processor";
}

std::string setting(const Row& row) {
  const Settings& settings = row.job->settings;
  return std::string(name(row.choice.instruction_set)) + ", method " + name(settings.method) +
         ", " + std::to_string(settings.threads) + (settings.threads == 1 ? " thread" : " threads");
}

/// Rows with the same title share a table and a summary.
std::string title(const Row& row) { return row.job->suite->name + ": " + setting(row); }

void print_ratio(double seconds, double own_seconds) {
  if (seconds == 0) {
    std::printf(" %7s", "-");
  } else {
    std::printf(" %7.2f", seconds / own_seconds);
  }
}

/// The geometric mean and the extremes of some ratios.
class Ratios {
 public:
  void add(double numerator, double denominator, const Cell& cell) {
    if (numerator == 0 || denominator == 0) return;
    const double ratio = numerator / denominator;
    if (count_ == 0 || ratio < least_.first) least_ = {ratio, describe(cell)};
    if (count_ == 0 || ratio > most_.first) most_ = {ratio, describe(cell)};
    log_sum_ += std::log(ratio);
    ++count_;
  }

  [[nodiscard]] bool empty() const { return count_ == 0; }
  [[nodiscard]] double mean() const { return std::exp(log_sum_ / count_); }
  [[nodiscard]] double least() const { return least_.first; }

  void print(const std::string& subject) const {
    if (empty()) return;
    std::printf("  %-34s mean %5.2f, least %.2f (%s), most %.2f (%s)\n", subject.c_str(), mean(),
                least(), least_.second.c_str(), most_.first, most_.second.c_str());
  }

 private:
  int count_ = 0;
  double log_sum_ = 0;
  std::pair<double, std::string> least_;
  std::pair<double, std::string> most_;
};

/// Variants are compared with the standard substitution where it ran, and else with the default.
const char* yardstick(const Row& row) {
  return row.seconds("standard") != 0 ? "standard" : "kronpoly";
}

void print_speedups(const std::vector<const Row*>& rows) {
  Ratios over_best;
  Ratios over_ntl;
  Ratios over_slow_ntl;
  Ratios over_rivals;
  std::map<std::string, Ratios> by_operation;
  std::map<std::string, Ratios> by_variant;
  for (const Row* row : rows) {
    const Cell& cell = row->job->cell;
    const double own = row->seconds("kronpoly");
    over_best.add(row->best_peer_seconds(), own, cell);
    over_ntl.add(row->seconds("NTL"), own, cell);
    if (row->seconds("NTL") > 1e-6) over_slow_ntl.add(row->seconds("NTL"), own, cell);
    over_rivals.add(std::min(row->seconds("basecase"), row->seconds("ntt")),
                    row->seconds("kronecker"), cell);
    by_operation[cell.operation.substr(0, cell.operation.find('/'))].add(row->best_peer_seconds(),
                                                                         own, cell);
    for (const std::string& variant : cell.variants) {
      if (variant == yardstick(*row)) continue;
      by_variant[variant + " against " + yardstick(*row)].add(row->seconds(yardstick(*row)),
                                                              row->seconds(variant), cell);
    }
  }
  over_best.print("against the best peer");
  if (by_operation.size() > 1) {
    for (const auto& [operation, ratios] : by_operation) ratios.print("  " + operation);
  }
  over_ntl.print("against NTL");
  over_slow_ntl.print("  where it takes over 1 microsecond");
  over_rivals.print("kronecker against its faster rival");
  for (const auto& [subject, ratios] : by_variant) ratios.print(subject);
}

/// How kronpoly's own time grows between cells that differ only in length.
void print_growth(const std::vector<const Row*>& rows) {
  Ratios past_power;
  Ratios tenfold;
  for (const Row* small : rows) {
    for (const Row* large : rows) {
      const Cell& a = small->job->cell;
      const Cell& b = large->job->cell;
      if (a.length != a.other_length || b.length != b.other_length || a.ring.n != b.ring.n ||
          a.parameter != b.parameter || a.operation != b.operation) {
        continue;
      }
      const bool is_power = (a.length & (a.length - 1)) == 0;
      if (is_power && a.length >= 256 && b.length == a.length + 1) {
        past_power.add(large->seconds("kronpoly"), small->seconds("kronpoly"), b);
      }
      if (a.length >= 10000 && b.length == 10 * a.length) {
        tenfold.add(large->seconds("kronpoly"), small->seconds("kronpoly"), b);
      }
    }
  }
  past_power.print("cost of 2^k + 1 over 2^k");
  tenfold.print("cost of ten times the length");
}

/// What the closing lines call the suites that they sum up.
constexpr struct {
  const char* suite;
  const char* subject;
} headlines[] = {{"products", "products modulo a word"},
                 {"algorithms", "division to factoring"},
                 {"accelerator", "calls in an unchanged NTL program"},
                 {"programs", "whole NTL programs, unchanged"}};

/// One line for each of those suites, from its cells with the settings of the first row.
void print_headlines(const std::vector<Row>& rows) {
  bool has_heading = false;
  for (const auto& headline : headlines) {
    Ratios over_ntl;
    Ratios over_best;
    bool has_other_peers = false;
    for (const Row& row : rows) {
      if (row.job->suite->name != headline.suite || setting(row) != setting(rows[0])) continue;
      over_ntl.add(row.seconds("NTL"), row.seconds("kronpoly"), row.job->cell);
      over_best.add(row.best_peer_seconds(), row.seconds("kronpoly"), row.job->cell);
      has_other_peers |= row.seconds("FLINT") != 0 || row.seconds("zn_poly") != 0;
    }
    if (over_ntl.empty()) continue;
    if (!std::exchange(has_heading, true)) {
      std::printf("\nkronpoly %s on %s (%s), in the geometric mean:\n", PACKAGE_VERSION,
                  processor_name().c_str(), setting(rows[0]).c_str());
    }
    std::printf("  %-34s %5.1f times as fast as NTL (at least %.1f)", headline.subject,
                over_ntl.mean(), over_ntl.least());
    if (has_other_peers) std::printf(", %.1f times the best peer", over_best.mean());
    std::printf("\n");
  }
}

}  // namespace

void print_banner() {
  std::printf("%s\nkronpoly %s, GMP %s, NTL %s", processor_name().c_str(), PACKAGE_VERSION,
              gmp_version, NTL_VERSION);
#ifdef HAVE_ZN_POLY
  std::printf(", zn_poly %s", zn_poly_version_string());
#endif
#ifdef HAVE_FLINT
  std::printf(", FLINT %s", flint_version);
#endif
  std::printf(
      "\nA peer's column is its time over kronpoly's: above 1, kronpoly is faster.\n"
      "'method' is that of a word product of these lengths. Means are geometric.\n");
}

void print_row(const Row& row, const Row* previous, size_t number, size_t total) {
  if (previous == nullptr || title(*previous) != title(row)) {
    std::printf("\n%s\n%9s %-21s %7s %14s %-10s %12s %7s %7s %7s %7s\n", title(row).c_str(), "cell",
                "operation", "modulus", "length", "method", "microseconds", "NTL", "zn_poly",
                "FLINT", "best");
  }
  const Cell& cell = row.job->cell;
  const double own = row.seconds("kronpoly");
  std::printf("%4zu/%-4zu %-21s %7s %14s %-10s %12.3f", number, total, cell.operation.c_str(),
              cell.ring.label.c_str(), describe_shape(cell).c_str(), name(row.choice.method),
              own * 1e6);
  for (const std::string& peer : peer_names()) print_ratio(row.seconds(peer), own);
  print_ratio(row.best_peer_seconds(), own);
  for (const std::string& variant : cell.variants) {
    if (const double seconds = row.seconds(variant); seconds != 0) {
      std::printf("  %s %.3f (%.2fx)", variant.c_str(), seconds * 1e6,
                  row.seconds(yardstick(row)) / seconds);
    }
  }
  std::printf("\n");
  std::fflush(stdout);
}

void print_summary(const std::vector<Row>& rows) {
  std::map<std::string, std::vector<const Row*>> groups;
  for (const Row& row : rows) groups[title(row)].push_back(&row);
  for (const auto& [heading, group] : groups) {
    std::printf("\n%s; %zu cells, all results agree\n", heading.c_str(), group.size());
    print_speedups(group);
    print_growth(group);
  }
  print_headlines(rows);
}

void write_csv_heading(std::ostream& csv) {
  csv << "operation,modulus,bits,length,other_length,parameter,isa,setting,threads,method,"
         "contender,seconds\n";
}

void write_csv(std::ostream& csv, const Row& row) {
  const Cell& cell = row.job->cell;
  for (const Timing& timing : row.timings) {
    csv << cell.operation << ',' << cell.ring.label << ',' << cell.ring.bits << ',' << cell.length
        << ',' << cell.other_length << ',' << cell.parameter << ','
        << name(row.choice.instruction_set) << ',' << name(row.job->settings.method) << ','
        << row.job->settings.threads << ',' << name(row.choice.method) << ',' << timing.contender
        << ',' << timing.seconds << '\n';
  }
  csv.flush();
}

}  // namespace kronpoly::bench
