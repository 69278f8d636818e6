#include "quotient/power.h"

#include "arith/sliding_windows.h"
#include "binary/quotient.h"
#include "linear/workspace.h"
#include "tuning/quotient.h"

namespace kronpoly::core {
namespace {

Word scalar_power(Word base, View limbs, const Modulus& modulus) {
  Word result = power(base, limbs.back(), modulus);
  for (size_t i = limbs.size() - 1; i-- > 0;) {
    for (size_t bit = 0; bit < 64; ++bit) result = modulus.mul(result, result);
    result = modulus.mul(result, power(base, limbs[i], modulus));
  }
  return result;
}

/// Sliding windows, for a reduced base. Each value is only as long as its factors let it be. The
/// result starts where `room` does, which has n words.
View power_by_windows(Span room, View base, View limbs, const PolyModulus& f) {
  const size_t n = f.degree();
  const auto mul = [&](Span to, View a, View b) -> View {
    to = to.first(product_length(a.size(), b.size()));
    f.mul(to, a, b);
    return to;
  };
  const bool cheap_base = base.size() <= 2 || base.size() * cutoff::short_base_ratio <= n;
  const SlidingWindows windows(limbs, cheap_base ? 1 : cutoff::widest_window);
  Workspace workspace;
  View odd_powers[size_t{1} << (cutoff::widest_window - 1)] = {base};
  const View square = windows.table_size() > 1 ? mul(room, base, base) : View();
  for (size_t i = 1; i < windows.table_size(); ++i) {
    odd_powers[i] = mul(workspace.take(room.size()), odd_powers[i - 1], square);
  }

  View result;
  windows.scan([&](size_t i) { result = odd_powers[i]; },
               [&] { result = mul(room, result, result); },
               [&](size_t i) { result = mul(room, result, odd_powers[i]); });
  if (result.data() != room.data()) copy_padded(room.first(result.size()), result);
  return room.first(result.size());
}

}  // namespace

void power_mod(Span out, View a, Exponent exponent, const PolyModulus& f) {
  const size_t n = f.degree();
  const View limbs = normalised(exponent.limbs);
  a = normalised(a);
  const auto give_constant = [&](Word value) { copy_padded(out, {&value, 1}); };
  if (limbs.empty()) return give_constant(1);
  if (a.size() == 1) {
    const Word base = exponent.negative ? invert(a[0], f.modulus(), "modular inverse") : a[0];
    return give_constant(scalar_power(base, limbs, f.modulus()));
  }
  Workspace workspace;
  if (exponent.negative || a.size() > n) {
    const Span base = workspace.take(n);
    exponent.negative ? invert_mod(base, a, f.polynomial(), f.modulus()) : f.reduce(base, a);
    a = normalised(base);
  }
  const size_t whole = limbs.size() > 1 ? n + 1 : power_length(a.size(), limbs[0], n + 1);
  if (whole > n && f.bits() != nullptr) {
    const Span bits = packed(a, workspace, f.bits()->size());
    binary::power(bits.data(), bits, limbs, *f.bits());
    return binary::unpack(out, bits);
  }
  const Span room = workspace.take(std::min(whole, n));
  if (whole > n) return copy_padded(out, power_by_windows(room, a, limbs, f));
  power(room, a, limbs[0], f.modulus());
  copy_padded(out, room);
}

}  // namespace kronpoly::core
