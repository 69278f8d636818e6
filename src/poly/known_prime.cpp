#include "poly/known_prime.h"

#include "arith/signals.h"
#include "tuning/cutoffs.h"

namespace kronpoly::core {

bool is_known_prime(const Modulus& modulus) {
  struct Memory {
    Word n;
    size_t questions;
    bool prime;
  };
  static __thread Memory memory;
  Memory& last = memory;
  if (last.n != modulus.value()) {
    last.prime = false;
    last.questions = 0;
    keep_store_order();
    last.n = modulus.value();
  }
  if (last.prime) return true;
  if (++last.questions == cutoff::inversions_per_prime_test) last.prime = is_prime(last.n);
  return last.prime;
}

}  // namespace kronpoly::core
