// What `kronpoly-run --stats` prints when the program has ended.
#pragma once

#include <string>

namespace kronpoly::accel {

/// Prints the table of calls, and why the program gained little or nothing. `notes_path` is the
/// file of notes.h, alone in its folder but for the files of tally.h. `seconds` is the processor
/// time that the program took.
void report(const std::string& notes_path, const std::string& program, double seconds);

}  // namespace kronpoly::accel
