// `make tune`: measures the thresholds of each instruction set that this processor has, and
// rewrites their table. Those of the others are kept.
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
using core::threshold_table;

void tune(InstructionSet instruction_set) {
  arrays::cap_instruction_set(instruction_set);
  std::cerr << name(instruction_set) << ' ';
  if (arrays::instruction_set() != instruction_set) {
    std::cerr << "is not on this processor, and keeps its thresholds\n";
    return;
  }
  core::Thresholds& thresholds = threshold_table[static_cast<size_t>(instruction_set)];
  tune_integers(thresholds.integer);
  unsigned bits = 0;
  for (core::WordThresholds& row : thresholds.by_width) {
    tune_width(row, bits += core::width_step);
    std::cerr << '.';
  }
  std::cerr << '\n';
}

std::string text(size_t threshold) {
  const std::string number = threshold >= core::never ? "never" : std::to_string(threshold);
  return std::string(core::excess(5, number.size()), ' ') + number;
}

std::string text(core::Ranges ranges) {
  return "{" + text(ranges.kronecker_from) + "," + text(ranges.ntt_from) + "}";
}

void write_table(std::ostream& out) {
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

/// The old table stays whole unless the new one has been written.
void replace_table(const std::string& path) {
  const std::string draft = path + ".new";
  std::ofstream out(draft);
  write_table(out);
  out.close();
  if (!out) throw std::runtime_error("cannot write " + draft);
  std::filesystem::rename(draft, path);
}

}  // namespace
}  // namespace kronpoly::tune

int main(int count, char** arguments) try {
  using namespace kronpoly;
  using arrays::InstructionSet;
  if (count < 2 || arguments[1][0] == '-') {
    std::cerr << "Usage: tune TABLE.cpp [INSTRUCTION_SET...]\n";
    return 2;
  }
  std::vector<InstructionSet> wanted;
  for (int i = 2; i < count; ++i) wanted.push_back(arrays::parse_instruction_set(arguments[i]));
  if (wanted.empty())
    wanted = {InstructionSet::portable, InstructionSet::avx2, InstructionSet::avx512,
              InstructionSet::neon};
  arrays::set_thread_count(1);
  for (const InstructionSet instruction_set : wanted) tune::tune(instruction_set);
  tune::replace_table(arguments[1]);
  std::cerr << "Wrote " << arguments[1] << "; run make to use it.\n";
} catch (const std::exception& error) {
  std::cerr << "tune: " << error.what() << '\n';
  return 1;
}
