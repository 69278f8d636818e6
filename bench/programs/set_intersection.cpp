// The polynomial step of private set intersection, modulo a prime of 128 bits. The sender
// interpolates a tag at each of its items. The receiver evaluates that polynomial at its own items,
// and keeps those where it finds their tag.
#include <NTL/ZZ_pX.h>

#include <iostream>

using namespace NTL;

namespace {

constexpr long set_size = 2500;

/// Stands for the protocol's oblivious pseudo-random function.
ZZ_p tag(const ZZ_p& item, const ZZ_p& key) { return inv(item + key); }

}  // namespace

int main() {
  SetSeed(ZZ(1));
  ZZ_p::init(power2_ZZ(128) - 159);
  const ZZ_p key = random_ZZ_p();
  const vec_ZZ_p senders = random_vec_ZZ_p(set_size);
  vec_ZZ_p receivers = random_vec_ZZ_p(set_size);
  for (long i = 0; i < set_size; i += 10) receivers[i] = senders[set_size - 1 - i];

  vec_ZZ_p tags;
  for (const ZZ_p& item : senders) tags.append(tag(item, key));
  const ZZ_pX hint = interpolate(senders, tags);

  const vec_ZZ_p found = eval(hint, receivers);
  long common = 0;
  for (long i = 0; i < set_size; ++i) {
    if (found[i] != tag(receivers[i], key)) continue;
    std::cout << receivers[i] << '\n';
    ++common;
  }
  std::cout << hint << '\n';
  return common == set_size / 10 ? 0 : 1;
}
