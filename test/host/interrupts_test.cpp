// A signal handler that leaves a call by siglongjmp, as those of Sage and PARI do.
#include <sys/mman.h>
#include <sys/time.h>

#include <csetjmp>
#include <csignal>
#include <vector>

#include "host/cases.h"

namespace kronpoly::test {
namespace {

using arrays::Word;

sigjmp_buf landing;

/// Calls `body` again and again, until a signal takes control away from it.
void interrupt_after(long microseconds, const std::function<void()>& body) {
  std::signal(SIGPROF, [](int /*signal*/) { siglongjmp(landing, 1); });
  if (sigsetjmp(landing, 1) != 0) return;
  const itimerval once{{0, 0}, {0, microseconds}};
  setitimer(ITIMER_PROF, &once, nullptr);
  for (;;) body();
}

/// The output is unmapped as soon as control is back, so a worker that went on would fault.
void interrupt_products(int threads, arrays::Method method, size_t length, size_t other_length) {
  if (sanitized) skip("a sanitizer's allocator may be left locked");
  zz_p::init(p60);
  arrays::set_thread_count(threads);
  arrays::set_method(method);
  const arrays::Modulus n(p60);
  std::vector<Word> f(length + 1);
  for (Word& word : f) word = static_cast<Word>(rep(random_zz_p()));
  const auto multiply = [&](Word* h) { arrays::mul(h, &f[0], length, &f[1], other_length, n); };
  std::vector<Word> expected(length + other_length - 1);
  std::vector<Word> found(expected.size());
  multiply(expected.data());
  multiply(found.data());

  const long before = megabytes_in_use();
  const size_t bytes = expected.size() * sizeof(Word);
  for (long round = 0; round < 60; ++round) {
    void* h = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    interrupt_after(1 + RandomBnd(3000), [&] { multiply(static_cast<Word*>(h)); });
    munmap(h, bytes);
    if (round % 6 != 5) continue;
    multiply(found.data());
    require(found == expected, "the product after an interrupt");
    check_square(RandomBnd(3000));
  }
  require(megabytes_in_use() < before + 16, "the interrupted calls' scratch memory is used again");
}

const Case alone("interrupts on one thread",
                 [] { interrupt_products(1, arrays::Method::automatic, 60000, 60000); });

const Case with_worker("interrupts on two threads",
                       [] { interrupt_products(2, arrays::Method::automatic, 60000, 60000); });

const Case in_pieces("interrupts of a lopsided product",
                     [] { interrupt_products(2, arrays::Method::automatic, 100000, 1000); });

const Case by_points("interrupts of a substitution",
                     [] { interrupt_products(3, arrays::Method::four_point, 20000, 20000); });

}  // namespace
}  // namespace kronpoly::test
