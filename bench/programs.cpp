// The whole programs of programs/, each run as it is ("NTL") and with the accelerator preloaded
// ("kronpoly"). A time is that of the process, from its start to its end.
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <sstream>
#include <stdexcept>

#include "accelerator.h"

namespace kronpoly::bench {
namespace {

/// The program's output, a byte to each word.
Words run_program(const std::string& name, const Names& environment) {
  const std::string path = BUILD_DIRECTORY "/bench/programs/" + name;
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) {
    throw std::runtime_error("cannot run " + path);
  }
  const pid_t process = spawn({path}, environment, ends[1], STDOUT_FILENO);
  Words output;
  std::array<unsigned char, 4096> bytes{};
  for (ssize_t count = 0; (count = read(ends[0], bytes.data(), bytes.size())) > 0;) {
    output.insert(output.end(), bytes.begin(), bytes.begin() + count);
  }
  close(ends[0]);
  int status = 0;
  if (waitpid(process, &status, 0) != process || status != 0 || output.empty()) {
    throw std::runtime_error(path + " failed");
  }
  return output;
}

void enter(const Cell& cell, Race& race) {
  const auto add = [&](const char* contender, const Names& environment) {
    Words& output = race.keep<Words>();
    race.add(
        contender,
        [&output, environment, name = cell.operation] { output = run_program(name, environment); },
        [&output] { return output; });
  };
  add("kronpoly", accelerated_environment());
  add("NTL", {});
}

Suite programs() {
  Names names;
  std::string grid = "--time=1500 --ops=";
  std::istringstream list(PROGRAM_NAMES);
  for (std::string name; list >> name;) {
    names.push_back(name);
    grid += name + ',';
  }
  return {"programs",
          names,
          {},
          "--moduli=none --lengths=1",
          {{"default", "the preset below", {grid}},
           {"programs", "whole NTL programs, with the accelerator and without", {grid}}},
          enter};
}

const Registration registration(programs());

}  // namespace
}  // namespace kronpoly::bench
