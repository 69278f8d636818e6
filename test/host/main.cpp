// Usage: host_test [PART]   Runs the cases that have PART in their names.
#include <sys/wait.h>
#include <unistd.h>

#include <fstream>
#include <map>
#include <string>

#include "host/cases.h"

namespace kronpoly::test {
namespace {

constexpr unsigned patience_in_seconds = 300;

std::map<std::string, void (*)()>& cases() {
  static std::map<std::string, void (*)()> all;
  return all;
}

}  // namespace

Case::Case(const char* name, void (*run)()) { cases().emplace(name, run); }

bool succeeds_in_child(const std::function<void()>& body) {
  std::cout.flush();
  const pid_t child = fork();
  require(child >= 0, "fork");
  if (child == 0) {
    alarm(patience_in_seconds);
    body();
    std::exit(0);
  }
  int status = 0;
  return waitpid(child, &status, 0) == child && status == 0;
}

void skip(const char* reason) {
  std::cout << "skipped: " << reason << '\n';
  std::exit(0);
}

void check_square(long length) {
  const zz_pX f = random_zz_pX(length);
  const zz_p point = random_zz_p();
  require(eval(sqr(f), point) == sqr(eval(f, point)), "a square's value");
}

long megabytes_in_use() {
  long pages = 0;
  std::ifstream("/proc/self/statm") >> pages >> pages;
  return pages * getpagesize() >> 20;
}

void on_each_instruction_set(const std::function<void()>& body) {
  using arrays::InstructionSet;
  const InstructionSet before = arrays::instruction_set();
  for (const auto cap : {InstructionSet::portable, InstructionSet::avx2, InstructionSet::avx512,
                         InstructionSet::neon}) {
    arrays::cap_instruction_set(cap);
    if (arrays::instruction_set() == cap) body();
  }
  arrays::cap_instruction_set(before);
}

}  // namespace kronpoly::test

int main(int argc, char** argv) {
  int failures = 0;
  for (const auto& [name, run] : kronpoly::test::cases()) {
    if (argc > 1 && name.find(argv[1]) == std::string::npos) continue;
    const bool passed = kronpoly::test::succeeds_in_child(run);
    std::cout << (passed ? "passed: " : "FAILED: ") << name << '\n';
    if (!passed) ++failures;
  }
  return failures == 0 ? 0 : 1;
}
