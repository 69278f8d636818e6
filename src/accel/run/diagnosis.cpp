#include "accel/run/diagnosis.h"

#include <sys/mman.h>
#include <sys/stat.h>

#include <fstream>
#include <map>
#include <set>
#include <sstream>

#include "accel/notes.h"

namespace kronpoly::accel {
namespace {

bool holds(const std::string& path, const std::string& text) {
  const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  if (file < 0) return false;
  struct stat status {};
  const auto size = static_cast<size_t>(fstat(file, &status) == 0 ? status.st_size : 0);
  void* bytes = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file, 0);
  close(file);
  if (bytes == MAP_FAILED) return false;
  const bool found = memmem(bytes, size, text.data(), text.size()) != nullptr;
  munmap(bytes, size);
  return found;
}

/// A stripped copy of NTL still has its error messages. This one is from its integers, which every
/// program needs and no header has. It is in two parts, or this program would hold it too.
bool holds_ntl(const std::string& path) {
  return holds(path, std::string("negative size allocation in ").append("_ntl_zgetlength"));
}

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

bool is_shared_ntl(const std::string& path) {
  const std::string name = path.substr(path.rfind('/') + 1);
  return name.rfind("libntl.so", 0) == 0 || name.rfind("libntl-", 0) == 0;
}

}  // namespace

std::string why_nothing_gained(const std::string& notes_path, const std::string& program) {
  std::map<Note, std::set<std::string>> notes;
  std::ifstream file(notes_path);
  for (std::string line; std::getline(file, line);) {
    if (!line.empty()) notes[static_cast<Note>(line[0])].insert(line.substr(1));
  }
  if (notes.count(Note::taken) != 0) return "";
  if (notes.count(Note::other_build) != 0) {
    return "'" + *notes[Note::other_build].begin() +
           "' is another build of NTL; configure and build kronpoly against that one";
  }
  if (notes.count(Note::failed) != 0) return "the accelerator was off, for the reason above";
  if (notes.count(Note::attached) != 0) {
    return "every call had operands on which NTL is as fast, so it was left to NTL";
  }
  std::set<std::string>& objects = notes[Note::loaded_object];
  const bool has_reported = !objects.empty();
  objects.insert(located(program));
  for (const std::string& object : objects) {
    if (!is_shared_ntl(object)) continue;
    return "the program loads NTL, but uses only types or functions that kronpoly does not take "
           "over; it takes zz_pX, ZZ_pX, zz_pEX, ZZ_pEX and ZZX";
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

}  // namespace kronpoly::accel
