#include "accel/run/diagnosis.h"

#include <filesystem>
#include <fstream>
#include <iostream>
#include <map>
#include <sstream>
#include <vector>

#include "accel/notes.h"
#include "accel/run/object_file.h"
#include "accel/tally.h"

namespace kronpoly::accel {
namespace {

using Notes = std::map<Note, std::set<std::string>>;

/// A program gained little if the calls that were taken over had less than this share of its time.
constexpr double little_share = 0.5;

/// The file that `execvp` runs.
std::string located(const std::string& program) {
  const char* path = std::getenv("PATH");
  if (program.find('/') != std::string::npos) return program;
  std::istringstream folders(path != nullptr ? path : "/bin:/usr/bin");
  for (std::string folder; std::getline(folders, folder, ':');) {
    std::string file = (folder.empty() ? "." : folder) + "/" + program;
    if (access(file.c_str(), X_OK) == 0) return file;
  }
  return program;
}

std::string file_name(const std::string& path) { return path.substr(path.rfind('/') + 1); }

bool is_shared_ntl(const std::string& path) {
  return file_name(path).rfind("libntl.so", 0) == 0 || file_name(path).rfind("libntl-", 0) == 0;
}

/// Prints the counts of all processes, added up. Returns the time in calls that were taken over.
double print_table(const std::filesystem::path& notes_path) {
  std::map<std::string, std::size_t> places;
  std::vector<Tally> sums(1024);
  bool has_files = false;
  double nanoseconds = 0;
  for (const auto& entry : std::filesystem::directory_iterator(notes_path.parent_path())) {
    if (entry.path() == notes_path) continue;
    has_files = true;
    std::ifstream file(entry.path(), std::ios::binary);
    for (Tally tally{}; file.read(reinterpret_cast<char*>(&tally), sizeof tally);) {
      tally.symbol[sizeof tally.symbol - 1] = '\0';
      const std::size_t place = places.emplace(tally.symbol, places.size()).first->second;
      if (place < sums.size()) sums[place].add(tally);
      nanoseconds += static_cast<double>(tally.nanoseconds);
    }
  }
  if (has_files) print_tallies(sums.data(), sums.size(), is_on("KRONPOLY_ACCEL_CHECK"));
  return nanoseconds / 1e9;
}

/// What else stays with NTL, a sentence each.
std::vector<std::string> what_is_left(const std::set<std::string>& objects) {
  std::set<std::string> parts;
  bool has_ntl = false;
  for (const std::string& object : objects) {
    has_ntl |= is_shared_ntl(object);
    if (!is_shared_ntl(object) && file_name(object).rfind("libkronpoly", 0) != 0) {
      parts.merge(parts_left_to_ntl(object));
    }
  }
  std::vector<std::string> sentences;
  for (const std::string& part : parts) {
    if (sentences.empty()) sentences.emplace_back("the program uses what kronpoly leaves to NTL:");
    sentences[0] += (&part == &*parts.begin() ? " " : ", ") + part;
  }
  if (has_ntl && KRONPOLY_NTL_BINDS_CALLS) {
    sentences.emplace_back(
        "NTL binds its own calls (it was linked with -Bsymbolic-functions), so only the program's "
        "calls arrive; an NTL that is built without that flag gains more");
  }
  return sentences;
}

std::string why_nothing_gained(Notes& notes, const std::string& program) {
  if (notes.count(Note::other_build) != 0) {
    return "'" + *notes[Note::other_build].begin() +
           "' is another build of NTL; configure and build kronpoly against that one";
  }
  if (notes.count(Note::failed) != 0) return "the accelerator was off, for the reason above";
  if (notes.count(Note::attached) != 0) {
    return "every call that arrived was left to NTL, for the reasons above";
  }
  std::set<std::string>& objects = notes[Note::loaded_object];
  const bool has_reported = !objects.empty();
  objects.insert(located(program));
  for (const std::string& object : objects) {
    if (!is_shared_ntl(object)) continue;
    return "the program loads NTL, but itself calls only types or functions that kronpoly does "
           "not take over";
  }
  for (const std::string& object : objects) {
    if (!holds_ntl(object)) continue;
    return "'" + object +
           "' has a static NTL; relink it with the flags of "
           "`pkg-config --static --libs kronpoly-ntl-accel`";
  }
  if (has_reported) return "the program loads no NTL";
  return "no call arrived, and the program is static, or set-user-ID, or ended without `exit`";
}

}  // namespace

void report(const std::string& notes_path, const std::string& program, double seconds) {
  const double seconds_taken_over = print_table(notes_path);
  Notes notes;
  std::ifstream file(notes_path);
  for (std::string line; std::getline(file, line);) {
    if (!line.empty()) notes[static_cast<Note>(line[0])].insert(line.substr(1));
  }
  const bool has_gained = notes.count(Note::taken) != 0;
  if (!has_gained) {
    std::cerr << "kronpoly-run: nothing was sped up: " << why_nothing_gained(notes, program)
              << ".\n";
    if (notes.count(Note::other_build) != 0) return;
  }
  if (seconds_taken_over >= little_share * seconds && has_gained) return;
  const std::vector<std::string> sentences = what_is_left(notes[Note::loaded_object]);
  if (has_gained && !sentences.empty()) {
    std::cerr << "kronpoly-run: the calls that were taken over had "
              << static_cast<int>(100 * seconds_taken_over / seconds) << "% of the time.\n";
  }
  for (const std::string& sentence : sentences) std::cerr << "kronpoly-run: " << sentence << ".\n";
}

}  // namespace kronpoly::accel
