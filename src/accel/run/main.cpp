// kronpoly-run: runs a program with the accelerator preloaded.
#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <iostream>

#include "accel/notes.h"
#include "accel/run/diagnosis.h"
#include "accel/run/witness.h"
#include "config.h"

namespace kronpoly::accel {
namespace {

namespace fs = std::filesystem;

// The statuses of env(1).
constexpr int own_failure = 125;
constexpr int cannot_run = 126;
constexpr int not_found = 127;

/// As the library allows.
constexpr int most_threads = 256;

constexpr const char* usage = R"(Usage: kronpoly-run [OPTION]... PROGRAM [ARGUMENT]...
Runs a program that uses NTL, with its polynomial arithmetic done by kronpoly.

  --stats      report the calls that were taken over, or why there were none
  --check      run NTL's own routine beside every call, and report differences
  --threads N  let one product use up to N threads
  --help       print this and exit
  --version    print the version and exit
)";

[[noreturn]] void fail(const std::string& cause) { throw std::runtime_error(cause); }

[[noreturn]] void fail_in_system(const std::string& action) {
  fail("cannot " + action + ": " + std::strerror(errno));
}

void set_variable(const char* name, const std::string& value) {
  if (setenv(name, value.c_str(), 1) != 0) fail_in_system(std::string("set ") + name);
}

void set_threads(const std::string& count) {
  if (count.find_first_not_of("0123456789") != std::string::npos || count.size() > 4 ||
      std::atoi(count.c_str()) < 1 || std::atoi(count.c_str()) > most_threads) {
    fail("--threads needs a number from 1 to " + std::to_string(most_threads) + ", not '" + count +
         "'");
  }
  set_variable("KRONPOLY_THREADS", count);
}

/// In a build tree, in an installation that may have moved, or where it was to be installed.
std::string find_library() {
  std::error_code ignored;
  const fs::path here = fs::read_symlink("/proc/self/exe", ignored).parent_path();
  const fs::path installed = KRONPOLY_LIBDIR;
  for (const fs::path& folder :
       {here / ".libs", here / installed.lexically_relative(KRONPOLY_BINDIR), installed}) {
    const std::string path = (folder / KRONPOLY_FRONT).lexically_normal();
    if (!folder.is_absolute() || access(path.c_str(), R_OK) != 0) continue;
    if (path.find_first_of(": ") == std::string::npos) return path;
    fail("LD_PRELOAD cannot name '" + path + "', which has a space or a colon in it");
  }
  fail("cannot find " KRONPOLY_FRONT " in " KRONPOLY_LIBDIR);
}

/// The value of a variable that lists things between colons, with more in front and behind.
std::string extended(const std::string& front, const char* variable, const std::string& back) {
  const char* list = std::getenv(variable);
  if (list == nullptr || *list == '\0') return front + back;
  return (front.empty() ? "" : front + ":") + list + (back.empty() ? "" : ":" + back);
}

/// The library goes last, since a sanitizer's must come before any that defines malloc. GCC's
/// AddressSanitizer wants to come before all others too, unless it is told not to mind.
void preload(const std::string& library) {
  set_variable("LD_PRELOAD", extended("", "LD_PRELOAD", library));
  set_variable("ASAN_OPTIONS", extended("verify_asan_link_order=0", "ASAN_OPTIONS", ""));
}

/// Returns a status only if the program cannot start.
int become(char** command) {
  execvp(command[0], command);
  const int error = errno;
  std::cerr << "kronpoly-run: cannot run '" << command[0] << "': " << std::strerror(error) << '\n';
  return error == ENOENT ? not_found : cannot_run;
}

/// Runs the command as a child, passes on the signals that did not reach it, and returns how it
/// ended.
int supervise(char** command) {
  sigset_t passed;
  sigfillset(&passed);
  for (const int stop : {SIGTSTP, SIGTTIN, SIGTTOU}) sigdelset(&passed, stop);
  sigset_t inherited_mask;
  sigprocmask(SIG_BLOCK, &passed, &inherited_mask);
  const auto inherited_action = std::signal(SIGCHLD, SIG_DFL);
  // The command waits for the witness, without which a signal to the group would reach it twice.
  int gate[2];
  if (pipe2(gate, O_CLOEXEC) != 0) fail_in_system("create a pipe");
  char token = 0;
  const pid_t parent = getpid();
  const pid_t child = fork();
  if (child < 0) fail_in_system("start a process");
  if (child == 0) {
    // SIGKILL is the one signal that cannot be passed on.
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != parent || read(gate[0], &token, 1) != 1) _exit(own_failure);
    std::signal(SIGCHLD, inherited_action);
    sigprocmask(SIG_SETMASK, &inherited_mask, nullptr);
    _exit(become(command));
  }
  const Witness witness;
  if (write(gate[1], &token, 1) != 1) fail_in_system("start a process");
  for (const int end : gate) close(end);
  int status = 0;
  while (waitpid(child, &status, WNOHANG) != child) {
    siginfo_t signal;
    if (sigwaitinfo(&passed, &signal) < 0 || signal.si_signo == SIGCHLD) continue;
    const bool has_arrived = witness.also_got(signal) && getpgid(child) == getpgrp();
    if (!has_arrived && signal.si_pid != child) kill(child, signal.si_signo);
  }
  return status;
}

/// Dies of the child's signal, if there was one, and leaves the core file to the child.
int end_as(int status) {
  if (WIFEXITED(status)) return WEXITSTATUS(status);
  const rlimit no_core{};
  setrlimit(RLIMIT_CORE, &no_core);
  sigset_t fatal;
  sigemptyset(&fatal);
  sigaddset(&fatal, WTERMSIG(status));
  std::signal(WTERMSIG(status), SIG_DFL);
  sigprocmask(SIG_UNBLOCK, &fatal, nullptr);
  std::raise(WTERMSIG(status));
  return 128 + WTERMSIG(status);
}

double seconds_of_children() {
  rusage used{};
  getrusage(RUSAGE_CHILDREN, &used);
  return static_cast<double>(used.ru_utime.tv_sec + used.ru_stime.tv_sec) +
         static_cast<double>(used.ru_utime.tv_usec + used.ru_stime.tv_usec) / 1e6;
}

int run_with_statistics(char** command) {
  std::string folder = fs::absolute(fs::temp_directory_path()) / "kronpoly-run.XXXXXX";
  if (mkdtemp(folder.data()) == nullptr) fail_in_system("create " + folder);
  int status = 0;
  {
    const struct Removal {
      const std::string& path;
      ~Removal() {
        std::error_code ignored;
        fs::remove_all(path, ignored);
      }
    } removal{folder};
    const std::string notes = folder + "/notes";
    if (!std::ofstream(notes)) fail_in_system("create " + notes);
    set_variable("KRONPOLY_ACCEL_STATS", "1");
    set_variable(notes_variable, notes);
    status = supervise(command);
    const bool started = !WIFEXITED(status) ||
                         (WEXITSTATUS(status) != not_found && WEXITSTATUS(status) != cannot_run);
    if (started) report(notes, command[0], seconds_of_children());
  }
  return end_as(status);
}

int run(char** words) {
  bool statistics = false;
  for (; *words != nullptr && **words == '-'; ++words) {
    const std::string option = *words;
    const std::string threads_are = "--threads=";
    if (option == "--") {
      ++words;
      break;
    }
    if (option == "--help" || option == "--version") {
      std::cout << (option == "--help" ? usage : "kronpoly-run " PACKAGE_VERSION "\n")
                << std::flush;
      return std::cout ? 0 : own_failure;
    }
    if (option == "--stats") {
      statistics = true;
    } else if (option == "--check") {
      set_variable("KRONPOLY_ACCEL_CHECK", "1");
    } else if (option == "--threads") {
      set_threads(words[1] == nullptr ? "" : *++words);
    } else if (option.rfind(threads_are, 0) == 0) {
      set_threads(option.substr(threads_are.size()));
    } else {
      fail("unknown option '" + option + "'; try --help");
    }
  }
  if (*words == nullptr) fail("no program is named; try --help");
  preload(find_library());
  return statistics ? run_with_statistics(words) : become(words);
}

}  // namespace
}  // namespace kronpoly::accel

int main(int count, char** words) {
  try {
    return kronpoly::accel::run(words + std::min(count, 1));
  } catch (const std::exception& error) {
    std::cerr << "kronpoly-run: " << error.what() << '\n';
    return kronpoly::accel::own_failure;
  }
}
