// An NTL program that makes its first call at a bad moment.
// Usage: host PLUGIN   while another thread is in that plug-in's constructor
//        host          in a thread with a small stack, where it then calls much else
#include <NTL/ZZ_pX.h>
#include <NTL/lzz_pX.h>
#include <dlfcn.h>
#include <pthread.h>
#include <unistd.h>

#include <atomic>
#include <thread>

namespace {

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
  constexpr long prime = 1152921504606846883;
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

}  // namespace

/// The pause makes the clash likely; the test passes whatever the timing.
extern "C" [[gnu::visibility("default")]] void let_the_other_thread_call() {
  constructing = true;
  usleep(100'000);
}

int main(int count, char** words) {
  alarm(300);
  return (count > 1 ? beside_a_plugin(words[1]) : on_a_small_stack()) ? 0 : 1;
}
