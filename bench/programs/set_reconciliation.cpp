// Set reconciliation by BCH sketches over GF(2^32), as in Dodis, Ostrovsky, Reyzin and Smith,
// "Fuzzy extractors". A sketch is the odd power sums of a set. The sum of two sketches is that of
// the sets' symmetric difference, whose elements are the roots of the sums' recurrence.
#include <NTL/GF2EXFactoring.h>
#include <NTL/GF2XFactoring.h>

#include <algorithm>
#include <iostream>

using namespace NTL;

namespace {

constexpr long capacity = 256;
constexpr long common_count = 500;

vec_GF2E sketch_of(const vec_GF2E& set) {
  vec_GF2E sums(INIT_SIZE, capacity);
  for (const GF2E& element : set) {
    const GF2E square = sqr(element);
    GF2E odd_power = element;
    for (GF2E& sum : sums) {
      sum += odd_power;
      odd_power *= square;
    }
  }
  return sums;
}

vec_GF2E decode(const vec_GF2E& sketch) {
  vec_GF2E sums(INIT_SIZE, 2 * capacity);
  for (long i = 1; i <= 2 * capacity; ++i) sums(i) = i % 2 == 1 ? sketch[i / 2] : sqr(sums(i / 2));
  return FindRoots(MinPolySeq(sums, capacity));
}

}  // namespace

int main() {
  SetSeed(ZZ(1));
  GF2X::HexOutput = 1;
  GF2E::init(BuildSparseIrred_GF2X(32));
  const vec_GF2E common = random_vec_GF2E(common_count);
  const vec_GF2E own_sketch = sketch_of(common);
  for (long differences = 16; differences <= capacity; differences += 16) {
    const vec_GF2E extra = random_vec_GF2E(differences);
    // A peer keeps its sketch up to date as elements come, and sends it.
    const vec_GF2E peer_sketch = own_sketch + sketch_of(extra);
    const vec_GF2E found = decode(own_sketch + peer_sketch);
    if (!std::is_permutation(found.begin(), found.end(), extra.begin(), extra.end())) return 1;
    std::cout << found << '\n';
  }
}
