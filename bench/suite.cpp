#include "suite.h"

#include <algorithm>
#include <random>

namespace kronpoly::bench {
namespace {

std::vector<Suite>& registry() {
  static std::vector<Suite> all;
  return all;
}

std::mt19937_64 generator;

}  // namespace

Registration::Registration(Suite suite) {
  std::vector<Suite>& all = registry();
  const auto later = [&](const Suite& other) { return other.name > suite.name; };
  all.insert(std::find_if(all.begin(), all.end(), later), std::move(suite));
}

const std::vector<Suite>& suites() { return registry(); }

Word random_word() { return generator(); }

void restart_random_words() { generator.seed(); }

Words random_residues(size_t count, Word n) {
  Words residues(count);
  for (Word& residue : residues) residue = random_word() % n;
  if (count > 0 && residues.back() == 0) residues.back() = 1;
  return residues;
}

}  // namespace kronpoly::bench
