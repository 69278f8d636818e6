// Calls from destructors that run after the library's own.
#include <pthread.h>

#include <thread>

#include "classes/operations.h"
#include "host/cases.h"

namespace kronpoly::test {
namespace {

constexpr long first_fft_prime = 882705526964617217;

/// Uses every table and cache, and digests the results into one number.
long use_everything() {
  zz_p::FFTInit(0);
  require(zz_p::modulus() == first_fft_prime, "the first FFT prime");
  require(IsZero(zz_pX::zero()) != 0, "the zero polynomial");
  long digest = 0;
  for (const long p : {first_fft_prime, 998244353L, p60}) {
    zz_p::init(p);
    check_square(40000);
    const Operands operands(70);
    for (const Operation& operation : operations()) {
      zz_pX x;
      operation.run(x, operands);
      digest ^= rep(eval(x, zz_p(3)));
    }
  }
  return digest;
}

long expected = 0;

void check_again() { require(use_everything() == expected, "the same results as before"); }

struct Late {
  ~Late() { check_again(); }
};

const Case globals("calls from a global's destructor", [] {
  operations();
  static const Late late;
  arrays::set_thread_count(2);
  expected = use_everything();
});

const Case thread_locals("calls from a thread's last destructors", [] {
  arrays::set_thread_count(2);
  std::thread([] {
    static thread_local const Late late;
    pthread_key_t key{};
    require(pthread_key_create(&key, [](void* /*value*/) { check_again(); }) == 0, "a key");
    pthread_setspecific(key, &expected);
    expected = use_everything();
  }).join();
});

}  // namespace
}  // namespace kronpoly::test
