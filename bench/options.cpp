#include "options.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <sstream>
#include <stdexcept>

#include "rings.h"

namespace kronpoly::bench {
namespace {

constexpr const char* option_help = R"(Usage: bench [--OPTION=VALUE...]
Times kronpoly beside its peers, and checks every result against NTL's. Lists take commas.
  --preset=LIST      named grids; 'default' if there is no --ops. Other options override a preset's
  --ops=LIST         operations; with --preset, keeps only these
  --moduli=LIST      60: the greatest prime of 60 bits; c60: odd composite; e60: even;
                     f30, f50, f60: FFT primes; n1000003: that number
  --lengths=LIST     1000, or 100000x16 for unequal operands, or 16:4096:2 for two a doubling
  --parameters=LIST  the suite's third dimension, if it has one
  --variants=LIST    more contenders from kronpoly, or 'all'
  --peers=LIST       of NTL, zn_poly and FLINT, or 'none'
  --method=NAME, --isa=NAME, --threads=N   as KRONPOLY_MUL, KRONPOLY_ISA and KRONPOLY_THREADS
  --time=MS          for each cell (default 40); each contender runs at least twice
  --csv=FILE         also write one line for each contender in each cell
)";

using Options = std::map<std::string, std::string>;

Names split(const std::string& text, char separator) {
  Names parts;
  std::istringstream stream(text);
  for (std::string part; std::getline(stream, part, separator);) {
    if (!part.empty()) parts.push_back(part);
  }
  return parts;
}

std::string joined(const Names& names) {
  std::string text;
  for (const std::string& name : names) text += (text.empty() ? "" : ", ") + name;
  return text;
}

void require_known(const char* what, const Names& names, const Names& known) {
  for (const std::string& name : names) {
    if (contains(known, name)) continue;
    throw std::invalid_argument(std::string("unknown ") + what + " '" + name +
                                "'; the known ones are " + joined(known));
  }
}

/// Of the operations "add/dd", "add/dm" and so on, only the first, and a sign of the rest.
Names without_shapes(const Names& operations) {
  Names brief;
  std::string last;
  for (const std::string& operation : operations) {
    const std::string stem = operation.substr(0, operation.find('/'));
    if (stem != last) brief.push_back(stem == operation ? stem : operation + "...");
    last = stem;
  }
  return brief;
}

Options parse(const Names& arguments) {
  Options options;
  for (const std::string& argument : arguments) {
    const size_t equals = argument.find('=');
    const std::string key = argument.substr(0, equals);
    require_known("option", {key},
                  {"--preset", "--ops", "--moduli", "--lengths", "--parameters", "--variants",
                   "--peers", "--method", "--isa", "--threads", "--time", "--csv"});
    if (equals >= argument.size() - 1) throw std::invalid_argument(key + " needs =VALUE");
    options[key.substr(2)] = argument.substr(equals + 1);
  }
  return options;
}

/// `options`, with what it lacks taken from `fallback`.
Options completed(Options options, const std::string& fallback) {
  options.merge(parse(split(fallback, ' ')));
  return options;
}

Names list(const Options& options, const char* key) {
  const auto found = options.find(key);
  return found == options.end() ? Names{} : split(found->second, ',');
}

size_t parse_length(const std::string& text) {
  const Word length = parse_number(text);
  if (length == 0 || length > arrays::max_length) {
    throw std::invalid_argument(text + " is out of range");
  }
  return length;
}

std::vector<std::pair<size_t, size_t>> parse_lengths(const Names& entries) {
  std::vector<std::pair<size_t, size_t>> pairs;
  for (const std::string& entry : entries) {
    if (const Names range = split(entry, ':'); range.size() == 3) {
      const auto first = static_cast<double>(parse_length(range[0]));
      const auto steps = static_cast<double>(parse_length(range[2]));
      for (int i = 0;; ++i) {
        const auto length = static_cast<size_t>(std::llround(first * std::exp2(i / steps)));
        if (length > parse_length(range[1])) break;
        pairs.emplace_back(length, length);
      }
    } else if (const Names sides = split(entry, 'x'); sides.size() == 2) {
      pairs.emplace_back(parse_length(sides[0]), parse_length(sides[1]));
    } else {
      pairs.emplace_back(parse_length(entry), parse_length(entry));
    }
  }
  return pairs;
}

/// Everything that the suites list under `member`.
Names from_all_suites(Names Suite::*member) {
  Names all;
  for (const Suite& suite : suites()) {
    for (const std::string& name : suite.*member) {
      if (!contains(all, name)) all.push_back(name);
    }
  }
  return all;
}

/// What the jobs of a grid share.
Job job_pattern(const Suite& suite, const Options& grid) {
  Job job{&suite, {}, {arrays::method(), arrays::instruction_set(), arrays::thread_count()}, {}, 0};
  if (grid.count("method") != 0) job.settings.method = arrays::parse_method(grid.at("method"));
  if (grid.count("isa") != 0) {
    job.settings.instruction_set = arrays::parse_instruction_set(grid.at("isa"));
  }
  if (grid.count("threads") != 0) {
    job.settings.threads =
        static_cast<int>(std::min<size_t>(parse_length(grid.at("threads")), 1024));
  }
  job.seconds = static_cast<double>(parse_number(grid.at("time"))) / 1000;
  if (grid.at("peers") != "none") job.peers = list(grid, "peers");
  require_known("peer", job.peers, peer_names());

  Names variants = list(grid, "variants");
  if (variants == Names{"all"}) variants = suite.variants;
  require_known("variant", variants, from_all_suites(&Suite::variants));
  for (const std::string& variant : variants) {
    if (contains(suite.variants, variant)) job.cell.variants.push_back(variant);
  }
  return job;
}

void add_grid(Plan& plan, const Suite& suite, const Names& operations, Options grid) {
  grid = completed(completed(grid, suite.defaults),
                   "--parameters=0 --time=40 --peers=NTL,zn_poly,FLINT");
  Job job = job_pattern(suite, grid);
  for (const std::string& operation : operations) {
    if (!contains(suite.operations, operation)) continue;
    job.cell.operation = operation;
    for (const std::string& label : list(grid, "moduli")) {
      job.cell.ring = parse_ring(label);
      for (const std::string& parameter : list(grid, "parameters")) {
        job.cell.parameter = parse_number(parameter);
        for (const auto& lengths : parse_lengths(list(grid, "lengths"))) {
          std::tie(job.cell.length, job.cell.other_length) = lengths;
          plan.jobs.push_back(job);
        }
      }
    }
  }
}

void add_preset(Plan& plan, const Suite& suite, const Preset& preset, const Options& options) {
  const Names wanted = list(options, "ops");
  for (const std::string& grid : preset.grids) {
    Names operations;
    for (const std::string& operation : list(parse(split(grid, ' ')), "ops")) {
      if (wanted.empty() || contains(wanted, operation)) operations.push_back(operation);
    }
    add_grid(plan, suite, operations, completed(options, grid));
  }
}

void drop_repeats(std::vector<Job>& jobs) {
  std::set<std::string> seen;
  const auto is_repeat = [&](const Job& job) {
    std::ostringstream key;
    key << job.cell.operation << ' ' << job.cell.ring.label << ' ' << job.cell.length << ' '
        << job.cell.other_length << ' ' << job.cell.parameter << ' ' << joined(job.cell.variants)
        << ' ' << name(job.settings.method) << name(job.settings.instruction_set)
        << job.settings.threads;
    return !seen.insert(key.str()).second;
  };
  jobs.erase(std::remove_if(jobs.begin(), jobs.end(), is_repeat), jobs.end());
}

}  // namespace

void apply(const Settings& settings) {
  arrays::set_method(settings.method);
  arrays::cap_instruction_set(settings.instruction_set);
  arrays::set_thread_count(settings.threads);
}

const Names& peer_names() {
  static const Names names = {"NTL", "zn_poly", "FLINT"};
  return names;
}

bool contains(const Names& names, const std::string& name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

Plan plan_from(const Names& arguments) {
  Options options = parse(arguments);
  if (options.count("ops") == 0) options.emplace("preset", "default");
  require_known("operation", list(options, "ops"), from_all_suites(&Suite::operations));

  Plan plan;
  const Names wanted = list(options, "preset");
  Names known;
  for (const Suite& suite : suites()) {
    if (wanted.empty()) add_grid(plan, suite, list(options, "ops"), options);
    for (const Preset& preset : suite.presets) {
      if (!contains(known, preset.name)) known.push_back(preset.name);
      if (contains(wanted, preset.name)) add_preset(plan, suite, preset, options);
    }
  }
  require_known("preset", wanted, known);
  drop_repeats(plan.jobs);
  if (plan.jobs.empty()) throw std::invalid_argument("these options select no cell");
  if (options.count("csv") != 0) plan.csv_path = options.at("csv");
  return plan;
}

std::string usage() {
  std::string text = option_help;
  for (const Suite& suite : suites()) {
    text += "\nSuite " + suite.name +
            "\n  operations: " + joined(without_shapes(suite.operations)) + "\n";
    if (!suite.variants.empty()) text += "  variants: " + joined(suite.variants) + "\n";
    for (const Preset& preset : suite.presets) {
      text += "  --preset=" + preset.name + ": " + preset.purpose + "\n";
    }
  }
  return text;
}

}  // namespace kronpoly::bench
