// An NTL program that calls at a bad moment, or watches its own process.
// Usage: host plugin FILE   the first call, while another thread is in that plug-in's constructor
//        host stack         the first call and much else, in a thread with a small stack
//        host fork          long products before `fork` and after it
//        host surroundings  a call leaves affinity, threads, rounding and errno as they were
//        host exit          calls from a global's destructor
#include <NTL/ZZ_pX.h>
#include <NTL/lzz_pX.h>
#include <dlfcn.h>
#include <pthread.h>
#include <sched.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cfenv>
#include <filesystem>
#include <string>
#include <thread>

namespace {

constexpr long prime = 1152921504606846883;

std::atomic<bool> constructing;

long square_degree() {
  const NTL::zz_pX a = NTL::zz_pX(NTL::INIT_MONO, 30) + 1;
  return deg(a * a);
}

bool beside_a_plugin(const char* path) {
  NTL::zz_p::init(101);
  void* plugin = nullptr;
  std::thread loader([&] {
    plugin = dlopen(path, RTLD_NOW);
    constructing = true;
  });
  while (!constructing) std::this_thread::yield();
  const long degree = square_degree();
  loader.join();
  return degree == 60 && plugin != nullptr &&
         *static_cast<long*>(dlsym(plugin, "plugin_degree")) == 100;
}

template <class Poly>
bool inverts_and_composes(long n) {
  Poly f, a;
  random(f, n);
  random(a, n);
  SetCoeff(f, n);
  const typename Poly::modulus_type F(f);
  return IsOne(MulMod(InvMod(a, f), a, F)) != 0 &&
         CompMod(Poly(NTL::INIT_MONO, 70), a, F) == PowerMod(a, 70, F);
}

bool on_a_small_stack() {
  NTL::SetSeed(NTL::ZZ(1));
  static const NTL::zz_pContext small(prime);
  static const NTL::ZZ_pContext big{NTL::ZZ(prime)};
  static bool agreed;
  const auto work = [](void*) -> void* {
    small.restore();
    big.restore();
    NTL::SetSeed(NTL::ZZ(1));
    agreed = square_degree() == 60;
    for (const long n : {10, 100, 700}) {
      agreed = agreed && inverts_and_composes<NTL::zz_pX>(n) && inverts_and_composes<NTL::ZZ_pX>(n);
    }
    return nullptr;
  };
  // The rest is for the C library's own data, and for NTL's frames between the calls.
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, std::max<size_t>((32 + 8) << 10, PTHREAD_STACK_MIN));
  pthread_t thread;
  return pthread_create(&thread, &attributes, work, nullptr) == 0 &&
         pthread_join(thread, nullptr) == 0 && agreed;
}

bool squares(long length) {
  const NTL::zz_pX a = NTL::random_zz_pX(length);
  const NTL::zz_p point = NTL::random_zz_p();
  return eval(sqr(a), point) == sqr(eval(a, point));
}

bool across_fork() {
  constexpr long length = 200'001;
  NTL::zz_p::init(prime);
  if (!squares(length)) return false;
  const pid_t child = fork();
  if (child == 0) {
    alarm(300);
    _exit(squares(length) ? 0 : 1);
  }
  int status = 1;
  return waitpid(child, &status, 0) == child && status == 0 && squares(length);
}

bool leaves_surroundings() {
  cpu_set_t before;
  cpu_set_t after;
  sched_getaffinity(getppid(), sizeof before, &before);
  NTL::zz_p::init(prime);
  std::fesetround(FE_DOWNWARD);
  errno = EXDEV;
  const bool agreed = squares(50'000) && errno == EXDEV && std::fegetround() == FE_DOWNWARD;
  sched_getaffinity(0, sizeof after, &after);
  using Listing = std::filesystem::directory_iterator;
  return agreed && CPU_EQUAL(&before, &after) &&
         std::distance(Listing("/proc/self/task"), Listing()) == 1;
}

/// The thread's own objects are gone by then, so the context is kept here.
bool from_a_destructor() {
  NTL::zz_p::init(prime);
  static const struct Late {
    NTL::zz_pContext context;
    NTL::zz_pX a = NTL::random_zz_pX(40);
    NTL::zz_pXModulus F{NTL::random_zz_pX(40) + NTL::zz_pX(NTL::INIT_MONO, 40)};
    NTL::zz_pX expected;
    Late() {
      context.save();
      PlainSqr(expected, a);
      PlainRem(expected, expected, F.f);
    }
    ~Late() {
      if (SqrMod(a, F) != expected) _exit(1);
    }
  } late;
  return SqrMod(late.a, late.F) == late.expected;
}

bool passes(const std::string& name, const char* file) {
  if (name == "plugin") return beside_a_plugin(file);
  if (name == "stack") return on_a_small_stack();
  if (name == "fork") return across_fork();
  if (name == "surroundings") return leaves_surroundings();
  return name == "exit" && from_a_destructor();
}

}  // namespace

/// The pause makes the clash likely; the test passes whatever the timing.
extern "C" [[gnu::visibility("default")]] void let_the_other_thread_call() {
  constructing = true;
  usleep(100'000);
}

int main(int count, char** words) {
  alarm(300);
  return count > 1 && passes(words[1], words[2]) ? 0 : 1;
}
