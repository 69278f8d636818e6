// The library's own threads.
#include <poll.h>
#include <pthread.h>
#include <sys/resource.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <thread>

#include "host/cases.h"

namespace kronpoly::test {
namespace {

constexpr long long_enough = 200001;

void allow_threads(int count) {
  arrays::set_thread_count(count);
  if (arrays::thread_count() == 1) skip("this build has no threads");
  zz_p::init(p60);
}

long threads_of_process() {
  std::error_code error;
  const std::filesystem::directory_iterator tasks("/proc/self/task", error);
  if (error || sanitized) skip("threads cannot be counted here");
  return std::distance(begin(tasks), end(tasks));
}

/// A thread is still listed for a moment after it has been joined.
bool settles_at(long threads) {
  while (threads_of_process() > threads) std::this_thread::yield();
  return threads_of_process() == threads;
}

const Case on_request("threads start on request, and end with their caller", [] {
  zz_p::init(p60);
  check_square(long_enough);
  require(threads_of_process() == 1, "no thread unless allowed");
  allow_threads(2);
  check_square(10);
  require(threads_of_process() == 1, "no thread for a short product");
  std::thread([] {
    zz_p::init(p60);
    check_square(long_enough);
    require(threads_of_process() == 3, "a worker for a long product");
  }).join();
  require(settles_at(1), "no worker without its caller");
});

const Case main_exits("the process ends when main calls pthread_exit", [] {
  if (sanitized) skip("a sanitizer may have a thread of its own");
  allow_threads(2);
  check_square(long_enough);
  // A worker that stayed would block the alarm too, so another process must end this one.
  const pid_t patient = getpid();
  int ends[2];
  require(pipe(ends) == 0, "a pipe");
  if (fork() == 0) {
    close(ends[1]);
    pollfd closing{ends[0], POLLIN, 0};
    if (poll(&closing, 1, 60000) == 0) kill(patient, SIGKILL);
    _exit(0);
  }
  pthread_exit(nullptr);
});

const Case first_in_destructor("a first product in a key's destructor leaves nothing behind", [] {
  if (sanitized) skip("glibc loses its own 32-byte record of a destructor registered so late");
  allow_threads(2);
  const auto multiply = [](void* /*value*/) {
    zz_p::init(p60);
    for (int i = 0; i < 2; ++i) check_square(long_enough / 2);
  };
  long after_first = 0;
  // The first key is older than the library's, and the others are newer.
  for (int round = 0; round < 5; ++round) {
    pthread_key_t key{};
    require(pthread_key_create(&key, multiply) == 0, "a key");
    std::thread([&] { pthread_setspecific(key, &key); }).join();
    require(settles_at(1), "no worker without its caller");
    if (round == 0) after_first = megabytes_in_use();
  }
  require(megabytes_in_use() < after_first + 12, "no scratch memory");
});

const Case after_fork("threads work after a fork", [] {
  if (sanitized) skip("the child's abandoned workers would count as a leak");
  allow_threads(2);
  check_square(long_enough);
  require(succeeds_in_child([] {
            check_square(long_enough);
            require(succeeds_in_child([] { check_square(long_enough); }), "the grandchild");
            require(threads_of_process() == 2, "the child has a worker of its own");
          }),
          "the child");
  require(succeeds_in_child([] {}), "a child that only exits");
  check_square(long_enough);
});

const Case busy_fork("a fork while another thread computes", [] {
  if (sanitized) skip("a sanitizer's allocator may be locked in the child");
  allow_threads(2);
  std::atomic<bool> done{false};
  std::thread other([&] {
    for (long index = 0; !done; index = (index + 50) % 20000) {
      zz_p::FFTInit(index);
      check_square(20000);
    }
  });
  for (long i = 0; i < 20; ++i) {
    require(succeeds_in_child([i] {
              zz_p::FFTInit(i);
              check_square(20000);
            }),
            "the child");
  }
  done = true;
  other.join();
});

const Case no_room("a product goes on if no thread can start", [] {
  zz_p::init(p60);
  const zz_pX f = random_zz_pX(30000);
  const zz_pX expected = sqr(f);
  zz_pX square = sqr(f);
  require(threads_of_process() == 1, "no thread yet");
  allow_threads(4);

  rlimit limit{};
  require(getrlimit(RLIMIT_AS, &limit) == 0, "getrlimit");
  const rlimit old = limit;
  std::ifstream("/proc/self/statm") >> limit.rlim_cur;
  limit.rlim_cur = limit.rlim_cur * static_cast<rlim_t>(getpagesize()) + (rlim_t{3} << 19);
  require(setrlimit(RLIMIT_AS, &limit) == 0, "setrlimit");
  sqr(square, f);
  require(square == expected && threads_of_process() == 1, "the square on one thread");

  require(setrlimit(RLIMIT_AS, &old) == 0, "setrlimit");
  sqr(square, f);
  require(square == expected && threads_of_process() > 1, "threads once there is room");
});

const Case signals("workers take none of the host's signals", [] {
  allow_threads(2);
  check_square(long_enough);
  sigset_t wanted;
  sigset_t old;
  sigemptyset(&wanted);
  sigaddset(&wanted, SIGUSR1);
  pthread_sigmask(SIG_BLOCK, &wanted, &old);
  require(sigismember(&old, SIGINT) == 0, "the caller's mask is as it was");
  kill(getpid(), SIGUSR1);  // a worker that took it would end the process
  check_square(long_enough);
  int taken = 0;
  require(sigwait(&wanted, &taken) == 0 && taken == SIGUSR1, "the signal waits for the host");
});

const Case streams("a seed fixes a thread's random stream", [] {
  const auto draw = [](long seed) {
    unsigned long word = 0;
    std::thread([&] {
      if (seed >= 0) SetSeed(seed);
      word = RandomWord();
    }).join();
    return word;
  };
  const unsigned long seventh = draw(7);
  require(draw(7) == seventh && draw(8) != seventh, "seeded threads");
  require(draw(-1) == draw(0) && draw(-1) == draw(1), "unseeded threads, in order");
});

}  // namespace
}  // namespace kronpoly::test
