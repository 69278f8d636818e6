// `make tune`: measures the thresholds and the cut-offs of each instruction set that this processor
// has, and rewrites their tables. Those of the others are kept.
#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <string>
#include <vector>

#include "measure.h"

namespace kronpoly::tune {
namespace {

using arrays::InstructionSet;
using core::cutoff_table;
using core::threshold_table;

void tune_thresholds(size_t instruction_set) {
  core::Thresholds& thresholds = threshold_table[instruction_set];
  tune_integers(thresholds.integer);
  unsigned bits = 0;
  for (core::WordThresholds& row : thresholds.by_width) {
    tune_width(row, bits += core::width_step);
    std::cerr << '.';
  }
}

void tune_cutoffs(size_t instruction_set) {
  for (core::Cutoffs& row : cutoff_table[instruction_set]) {
    if (row.most_bits != 0) tune_algorithms(row);
    std::cerr << '.';
  }
}

std::string text(size_t threshold) {
  const std::string number = threshold >= core::never ? "never" : std::to_string(threshold);
  return std::string(core::excess(5, number.size()), ' ') + number;
}

std::string text(core::Ranges ranges) {
  return "{" + text(ranges.kronecker_from) + "," + text(ranges.ntt_from) + "}";
}

void write_thresholds(std::ostream& out) {
  out << "// Written by `make tune`. thresholds.h explains the fields.\n"
         "#include \"tuning/thresholds.h\"\n\nnamespace kronpoly::core {\n\n"
         "using arrays::Method;\n\n"
         "// clang-format off\nThresholds threshold_table[4] = {\n";
  for (size_t i = 0; i < std::size(threshold_table); ++i) {
    const core::IntegerThresholds& integer = threshold_table[i].integer;
    out << "  // " << name(static_cast<InstructionSet>(i)) << "\n  {{"
        << text(integer.digits_from_limbs) << "," << text(integer.karatsuba_from_digits) << ","
        << text(integer.ntt_from_digits) << "," << text(integer.ntt_from_limbs) << "}, {\n"
        << "    //           product         square         reused native   two  four\n";
    unsigned bits = 0;
    for (const core::WordThresholds& row : threshold_table[i].by_width) {
      out << "    /* " << std::setw(2) << (bits += core::width_step) << " */ {" << text(row.product)
          << ", " << text(row.square) << ", " << text(row.reused) << ","
          << text(row.native_ntt_from) << "," << text(row.two_point_from) << ","
          << text(row.four_point_from) << ", Method::" << name(row.two_point) << "},\n";
    }
    out << "  }},\n";
  }
  out << "};\n// clang-format on\n\n}  // namespace kronpoly::core\n";
}

void write_cutoffs(std::ostream& out) {
  out << "// Written by `make tune`. cutoffs.h explains the fields.\n"
         "#include \"tuning/cutoffs.h\"\n\nnamespace kronpoly::core {\n\n"
         "// clang-format off\nCutoffs cutoff_table[4][cutoff_rows] = {\n"
         "  // bits table  drop length leaf  tree inverse quotient\n";
  for (size_t i = 0; i < std::size(cutoff_table); ++i) {
    out << "  {  // " << name(static_cast<InstructionSet>(i)) << '\n';
    for (const core::Cutoffs& row : cutoff_table[i]) {
      if (row.most_bits == 0) break;
      out << "    {" << std::setw(3) << row.most_bits;
      for (const size_t size :
           {row.table_degree, row.halving_drop, row.halving_length, row.leaf_points,
            row.tree_points, row.inverse_length, row.quotient_length}) {
        out << ',' << text(size);
      }
      out << "},\n";
    }
    out << "  },\n";
  }
  out << "};\n// clang-format on\n\n}  // namespace kronpoly::core\n";
}

struct Table {
  const char* name;
  const char* file;
  void (*tune)(size_t instruction_set);
  void (*write)(std::ostream& out);
};

/// The algorithms stand on the products, so they come second.
constexpr Table tables[] = {
    {"thresholds", "threshold_table.cpp", tune_thresholds, write_thresholds},
    {"cutoffs", "cutoffs.cpp", tune_cutoffs, write_cutoffs},
};

void measure(const Table& table, InstructionSet instruction_set) {
  arrays::set_method(arrays::Method::automatic);
  arrays::cap_instruction_set(instruction_set);
  std::cerr << name(instruction_set) << ' ' << table.name << ' ';
  if (arrays::instruction_set() == instruction_set) {
    table.tune(static_cast<size_t>(instruction_set));
  } else {
    std::cerr << "are kept: this processor lacks the instruction set";
  }
  std::cerr << '\n';
}

/// The old table stays whole unless the new one has been written.
void replace(const Table& table, const std::string& folder) {
  const std::string path = folder + "/" + table.file;
  const std::string draft = path + ".new";
  std::ofstream out(draft);
  table.write(out);
  out.close();
  if (!out) throw std::runtime_error("cannot write " + draft);
  std::filesystem::rename(draft, path);
  std::cerr << "Wrote " << path << "; run make to use it.\n";
}

void tune(const std::string& folder, const std::vector<std::string>& choices) {
  std::vector<const Table*> chosen;
  std::vector<InstructionSet> instruction_sets;
  for (const std::string& choice : choices) {
    const auto is_named = [&](const Table& table) { return choice == table.name; };
    const Table* named = std::find_if(std::begin(tables), std::end(tables), is_named);
    if (named != std::end(tables)) {
      chosen.push_back(named);
    } else {
      instruction_sets.push_back(arrays::parse_instruction_set(choice));
    }
  }
  if (instruction_sets.empty()) {
    instruction_sets = {InstructionSet::portable, InstructionSet::avx2, InstructionSet::avx512,
                        InstructionSet::neon};
  }
  arrays::set_thread_count(1);
  for (const Table& table : tables) {
    if (!chosen.empty() && std::count(chosen.begin(), chosen.end(), &table) == 0) continue;
    for (const InstructionSet instruction_set : instruction_sets) measure(table, instruction_set);
    replace(table, folder);
  }
}

}  // namespace
}  // namespace kronpoly::tune

int main(int count, char** arguments) try {
  if (count < 2 || !std::filesystem::is_directory(arguments[1])) {
    std::cerr << "Usage: tune FOLDER [thresholds] [cutoffs] [INSTRUCTION_SET...]\n";
    return 2;
  }
  kronpoly::tune::tune(arguments[1], {arguments + 2, arguments + count});
} catch (const std::exception& error) {
  std::cerr << "tune: " << error.what() << '\n';
  return 1;
}
