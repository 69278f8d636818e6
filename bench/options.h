// From the command line to the list of cells.
#pragma once

#include "suite.h"

namespace kronpoly::bench {

/// kronpoly's process-wide settings.
struct Settings {
  arrays::Method method;
  arrays::InstructionSet instruction_set;
  int threads;
};
void apply(const Settings& settings);

struct Job {
  const Suite* suite;
  Cell cell;
  Settings settings;
  Names peers;     ///< those to time
  double seconds;  ///< for all contenders together
};

struct Plan {
  std::vector<Job> jobs;
  std::string csv_path;  ///< empty for none
};

/// Throws std::invalid_argument, which says what is wrong.
Plan plan_from(const Names& arguments);

std::string usage();

const Names& peer_names();
bool contains(const Names& names, const std::string& name);

}  // namespace kronpoly::bench
