#include "binary/quotient.h"

#include <cmath>

#include "arith/sliding_windows.h"
#include "linear/workspace.h"

namespace kronpoly::core::binary {

void power(Word* out, View base, View exponent, const Divisor& divisor) {
  const size_t size = divisor.size();
  const Word one = 1;
  if (normalised(exponent).empty()) return divisor.divide({}, {out, size}, {&one, 1});
  Workspace workspace;
  const Span result = workspace.take(size);
  divisor.divide({}, result, base);
  // Products by a base of one word are too cheap to save.
  const bool is_short = size > most_short_words && length_of(result) <= 64;
  const bool is_x = length_of(result) == 2 && result[0] == 2;
  const SlidingWindows windows(exponent, is_short || is_x ? 1 : widest_binary_window);
  const Span table = workspace.take(windows.table_size() * size);
  const auto entry = [&](size_t i) { return table.slice(i * size, size); };
  copy_padded(entry(0), result);
  if (windows.table_size() > 1) divisor.square(result.data(), result);
  for (size_t i = 1; i < windows.table_size(); ++i) {
    divisor.mul(entry(i).data(), entry(i - 1), result);
  }
  windows.scan([&](size_t i) { copy_padded(result, entry(i)); },
               [&] { divisor.square(result.data(), result); },
               [&](size_t i) {
                 if (is_x) return divisor.mul_by_x(result.data());
                 divisor.mul(result.data(), result, entry(i));
               });
  copy_padded({out, size}, result);
}

PowerTable::PowerTable(const Divisor& divisor, View h, size_t m, Scratch* frame)
    : divisor_(&divisor), m_(m), storage_(frame) {
  if (m >= arrays::max_length / (divisor.size() + 1)) throw std::bad_alloc();
  powers_ = storage_.take((m + 1) * divisor.size());
  const Word one = 1;
  divisor.divide({}, power(0), {&one, 1});
  divisor.divide({}, power(1), h);
  // Every other power is a square, which is the cheaper product.
  for (size_t i = 2; i <= m; ++i) {
    if (i % 2 == 0) {
      divisor.square(power(i).data(), power(i / 2));
    } else {
      divisor.mul(power(i).data(), power(i - 1), power(1));
    }
  }
}

// Each block of m coefficients selects a sum of the powers, and Horner's rule in h^m joins them.
void PowerTable::compose(Word* out, View g) const {
  Workspace workspace;
  const Span sum = workspace.take(divisor_->size());
  fill_zero(sum);
  const size_t length = length_of(g);
  for (size_t block = ceil_div(length, m_); block-- > 0;) {
    for (size_t i = 0; i < m_; i += 64) {
      Word bits = 0;
      shift_down({&bits, 1}, g, block * m_ + i);
      truncate({&bits, 1}, m_ - i);
      for (; bits != 0; bits &= bits - 1) add(sum, power(i + bit_length(bits & -bits) - 1));
    }
    if (block != 0) divisor_->mul(sum.data(), sum, power(m_));
  }
  copy_padded({out, sum.size()}, sum);
}

size_t best_power_count(size_t total_length) {
  return static_cast<size_t>(std::sqrt(static_cast<double>(total_length))) + 1;
}

void compose(Word* out, View g, View h, const Divisor& divisor) {
  Scratch scratch;
  PowerTable(divisor, h, best_power_count(length_of(g)), &scratch).compose(out, g);
}

}  // namespace kronpoly::core::binary
