// The section on the random stream. NTL draws on it when it first needs FFT or matrix primes, so
// each call on ZZ_pX is tried as the first of a process, on each side of NTL's crossovers.
#include <NTL/ZZ_pXFactoring.h>
#include <sys/wait.h>
#include <unistd.h>

#include "program.h"

namespace two_way {
namespace {

using namespace NTL;

/// Records the next random word of a child process that has run `call`.
void show_in_child(const std::string& name, const std::function<void()>& call) {
  int ends[2];
  if (pipe(ends) != 0) std::abort();
  unsigned long word = 0;
  const pid_t child = fork();
  if (child == 0) {
    call();
    word = RandomWord();
    _exit(write(ends[1], &word, sizeof word) == sizeof word ? 0 : 1);
  }
  close(ends[1]);
  if (read(ends[0], &word, sizeof word) != sizeof word) std::abort();
  close(ends[0]);
  waitpid(child, nullptr, 0);
  show(name.c_str(), word);
}

ZZ_pX monic(long degree) { return random_ZZ_pX(degree) + ZZ_pX(INIT_MONO, degree); }

void first_calls(long round) {
  constexpr long edges[] = {15, 20, 24, 32, 45, 63, 78, 90, 180, 198, 254};
  if (round >= static_cast<long>(std::size(edges))) return;
  ZZ_p::init(RandomPrime_ZZ(round % 5 == 4 ? 130 : 20 + RandomBnd(45)));
  for (const long n : {edges[round], edges[round] + 1}) {
    const ZZ_pX a = monic(n), b = monic(n), f = monic(n + 1), dividend = monic(2 * n);
    const vec_ZZ_p roots = random_vec_ZZ_p(n);
    ZZ_pX x, y, z;
    ZZ_pXMatrix M;
    ZZ_pXNewArgument H;
#define FIRST(...) show_in_child(#__VA_ARGS__ " at " + std::to_string(n), [&] { __VA_ARGS__; })
    FIRST(mul(x, a, b));
    FIRST(sqr(x, a));
    FIRST(MulTrunc(x, a, b, n));
    FIRST(DivRem(x, y, dividend, a));
    FIRST(InvTrunc(x, reverse(a), n));
    FIRST(MulMod(x, a, b, f));
    FIRST(GCD(x, a, monic(n - 1)));
    FIRST(XGCD(x, y, z, a, monic(3)));
    FIRST(resultant(a, b));
    FIRST(HalfGCD(M, f, a, n + 1));
    FIRST(BuildFromRoots(x, roots));
    FIRST(CompMod(x, a, b, f));
    FIRST(ProjectPowers(roots, n + 1, b, f));
    FIRST(build(H, b, f, std::min(n, 16L)));
    if (n < 80) FIRST(CanZass(a));
    if (n < 100 || (n > 250 && round % 5 != 4)) {
      FIRST(ProbIrredTest(a));
      FIRST(DetIrredTest(a));
      FIRST(IterIrredTest(a));
      FIRST(MinPolyMod(a, f));
    }
#undef FIRST
  }
}

const Section section("first_primes", first_calls);

}  // namespace
}  // namespace two_way
