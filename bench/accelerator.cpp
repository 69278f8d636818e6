// One NTL program, ntl_worker.cpp, run as it is ("NTL") and with the accelerator preloaded
// ("kronpoly"). The tasks are those of algorithms.cpp and extensions.cpp.
#include "accelerator.h"

#include <sched.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <stdexcept>

#include "shape_tasks.h"

namespace kronpoly::bench {
namespace {

constexpr const char* worker_path = BUILD_DIRECTORY "/bench/ntl_worker";

/// The strings, as `posix_spawn` takes them.
std::vector<char*> pointers_to(Names& strings) {
  std::vector<char*> pointers;
  for (std::string& string : strings) pointers.push_back(string.data());
  pointers.push_back(nullptr);
  return pointers;
}

/// Processors of one machine may run at different speeds, so all processes take the same one.
void share_a_processor([[maybe_unused]] pid_t process) {
#if defined(__linux__)
  static const int processor = sched_getcpu();
  if (processor < 0 || arrays::thread_count() > 1) return;
  cpu_set_t only;
  CPU_ZERO(&only);
  CPU_SET(processor, &only);
  sched_setaffinity(process, sizeof only, &only);
#endif
}

class Worker {
 public:
  /// `environment` is all that the worker gets.
  Worker(const Cell& cell, Names environment) {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) fail();
    socket_ = ends[0];
    process_ = spawn({worker_path, cell.operation.substr(cell.operation.find('_') + 1),
                      cell.ring.label, std::to_string(cell.length),
                      std::to_string(cell.other_length), std::to_string(cell.parameter)},
                     std::move(environment), ends[1], worker_descriptor);
    ask(0);  // so that no set-up runs beside a timing
  }
  ~Worker() {
    close(socket_);
    waitpid(process_, nullptr, 0);
  }
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;

  WorkerReply ask(size_t repeats) const {
    WorkerReply reply{};
    if (send(socket_, &repeats, sizeof repeats, MSG_NOSIGNAL) != sizeof repeats ||
        recv(socket_, &reply, sizeof reply, MSG_WAITALL) != sizeof reply) {
      fail();
    }
    return reply;
  }

  /// For the worker of "shapes".
  void begin(const Cell& cell) const {
    CellText text{};
    std::snprintf(text.data(), text.size(), "%s %s %zu %zu %zu", cell.operation.c_str(),
                  cell.ring.label.c_str(), cell.length, cell.other_length, cell.parameter);
    if (send(socket_, &next_cell, sizeof next_cell, MSG_NOSIGNAL) != sizeof next_cell ||
        send(socket_, text.data(), text.size(), MSG_NOSIGNAL) != sizeof text) {
      fail();
    }
    ask(0);
  }

 private:
  [[noreturn]] static void fail() {
    throw std::runtime_error(std::string("cannot run ") + worker_path);
  }

  int socket_ = -1;
  pid_t process_ = 0;
};

void add_worker(Race& race, const char* name, const Worker& worker) {
  race.add({name,
            [&worker](size_t repeats) { return worker.ask(repeats).seconds; },
            [&worker] { return Words{worker.ask(0).checksum}; },
            {}});
}

Cell without_prefix(Cell cell) {
  cell.operation.erase(0, cell.operation.find('_') + 1);
  return cell;
}

void enter_shape(const Cell& cell, Race& race) {
  if (shape_applies(without_prefix(cell))) race_standing_workers(cell, race);
}

/// ZZ_pX, modulo the greatest prime of as many bits as the parameter says.
void enter_word_modulus(const Cell& cell, Race& race) {
  if (cell.parameter >= 2 && cell.length == cell.other_length) race_workers(cell, race);
}

void enter(const Cell& cell, Race& race) {
  if (!cell.ring.is_prime || cell.length != cell.other_length) return;
  if (cell.operation == "ntl_gf_mul" && cell.parameter == 0) return;
  race_workers(cell, race);
}

const std::string primes = " --moduli=4,30,60";
const std::string quick = "--ops=ntl_DivRem,ntl_InvTrunc,ntl_MulMod,ntl_GCD,ntl_CompMod" + primes;

const Registration registration({
    "accelerator",
    {"ntl_mul", "ntl_sqr", "ntl_DivRem", "ntl_InvTrunc", "ntl_MulMod", "ntl_GCD", "ntl_XGCD",
     "ntl_CompMod", "ntl_resultant", "ntl_CanZass", "ntl_gf_mul", "ntl_zx_factor"},
    {},
    primes + " --lengths=16,64,256,1000",
    {{"default",
      "a sample of the presets below",
      {quick + " --lengths=64,1000", "--ops=ntl_CanZass --lengths=200" + primes,
       "--ops=ntl_gf_mul --lengths=256 --parameters=8" + primes}},
     {"accelerator",
      "an unchanged NTL program on division, series, gcd, composition and factoring",
      {quick + " --lengths=64,128,256,500,1000,2048,4096,10000",
       "--ops=ntl_CanZass --lengths=64,128,256,500,1000,2048" + primes}},
     {"accelerator_extensions",
      "the same on products over GF(p^n)",
      {"--ops=ntl_gf_mul --lengths=16,256,4096 --parameters=2,8,32" + primes}},
     {"accelerator_lowest",
      "the `lowest` preset in an unchanged NTL program",
      {"--ops=ntl_DivRem,ntl_InvTrunc --parameters=0,1" + lowest_degrees,
       "--ops=ntl_GCD" + lowest_degrees, "--ops=ntl_mul,ntl_sqr" + lowest_lengths}},
     {"accelerator_low_degrees",
      "the same below degree 16",
      {"--ops=ntl_mul,ntl_DivRem,ntl_InvTrunc,ntl_MulMod,ntl_GCD,ntl_XGCD,ntl_CompMod,ntl_CanZass "
       "--lengths=1,2,3,5,8,11,15 --time=10" +
       primes}}},
    enter,
});

const std::string word_moduli = " --moduli=none --parameters=20,40,63";

const Registration word_modulus_registration({
    "accelerator_ZZ_pX",
    {"ntl_word_mul", "ntl_word_MulMod", "ntl_word_DivRem", "ntl_word_GCD", "ntl_word_CanZass",
     "ntl_word_InvTrunc", "ntl_word_XGCD", "ntl_word_resultant", "ntl_word_CompMod"},
    {},
    word_moduli + " --lengths=16,64,256,1000",
    {{"accelerator_ZZ_pX",
      "an unchanged NTL program on ZZ_pX, with the bits of a word-size prime as the parameter",
      {"--ops=ntl_word_mul,ntl_word_MulMod,ntl_word_DivRem,ntl_word_GCD,ntl_word_CanZass "
       "--lengths=16,64,256,1000,4000" +
       word_moduli}}},
    enter_word_modulus,
});

const Registration shape_registration({
    "accelerator_shapes",
    shape_operations("ntl_"),
    {},
    "--moduli=30,60 --lengths=4x1001,1001x4 --parameters=30000",
    {{"accelerator_shapes", "the `shapes` preset in an unchanged NTL program",
      shape_grids("ntl_")}},
    enter_shape,
});

}  // namespace

Names accelerated_environment() {
  return {"LD_PRELOAD=" BUILD_DIRECTORY "/.libs/libkronpoly-ntl-accel.so",
          std::string("KRONPOLY_ISA=") + name(arrays::instruction_set()),
          std::string("KRONPOLY_MUL=") + name(arrays::method()),
          "KRONPOLY_THREADS=" + std::to_string(arrays::thread_count())};
}

pid_t spawn(Names arguments, Names environment, int descriptor, int as) {
  if (const char* path = std::getenv("LD_LIBRARY_PATH")) {
    environment.push_back(std::string("LD_LIBRARY_PATH=") + path);
  }
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, descriptor, as);
  pid_t process = 0;
  const int error = posix_spawn(&process, arguments[0].c_str(), &actions, nullptr,
                                pointers_to(arguments).data(), pointers_to(environment).data());
  posix_spawn_file_actions_destroy(&actions);
  close(descriptor);
  if (error != 0) throw std::runtime_error("cannot run " + arguments[0]);
  share_a_processor(process);
  return process;
}

void race_standing_workers(const Cell& cell, Race& race) {
  static std::map<Names, Worker> workers;
  const auto add = [&](const char* name, const Names& environment) {
    const Cell any{"ntl_shapes", cell.ring, 0, 0, 0, {}};
    const Worker& worker = workers.try_emplace(environment, any, environment).first->second;
    worker.begin(without_prefix(cell));
    add_worker(race, name, worker);
  };
  add("kronpoly", accelerated_environment());
  add("NTL", {});
}

void race_workers(const Cell& cell, Race& race) {
  add_worker(race, "kronpoly", race.keep<Worker>(cell, accelerated_environment()));
  add_worker(race, "NTL", race.keep<Worker>(cell, Names()));
}

}  // namespace kronpoly::bench
