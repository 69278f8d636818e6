#include "text/variable.h"

namespace kronpoly::core::text {
namespace {

/// The parsers of gp and Python nest once for each plus sign, and give up after about 18,000 and
/// 3,000. So a longer sum is written as a sum of sums in parentheses.
constexpr size_t most_terms_in_a_sum = 1000;

struct Writer {
  View f;
  std::string_view variable;
  bool shows_one;  ///< writes a coefficient 1 too
  std::string text;

  void term(size_t degree) {
    if (degree == 0 || f[degree] != 1 || shows_one) {
      text += std::to_string(f[degree]);
      if (degree == 0) return;
      text += '*';
    }
    text += variable;
    if (degree > 1) text += '^' + std::to_string(degree);
  }

  void sum(BasicSpan<const size_t> degrees) {
    size_t part = 1;
    while (part * most_terms_in_a_sum < degrees.size()) part *= most_terms_in_a_sum;
    for (size_t i = 0; i < degrees.size(); i += part) {
      if (i != 0) text += " + ";
      if (part == 1) {
        term(degrees[i]);
        continue;
      }
      text += '(';
      sum(degrees.slice(i, part));
      text += ')';
    }
  }
};

}  // namespace

bool is_plain_name(std::string_view name) {
  const auto is_plain = [](unsigned char c) { return starts_name(c) || is_digit(c); };
  return !name.empty() && name[0] != '_' && !is_digit(name[0]) &&
         std::all_of(name.begin(), name.end(), is_plain);
}

std::string format(View f, std::string_view variable) {
  std::vector<size_t> degrees;
  for (size_t i = f.size(); i-- > 0;) {
    if (f[i] != 0) degrees.push_back(i);
  }
  if (degrees.empty()) return "0";
  const std::u32string name(variable.begin(), variable.end());
  Writer writer{f, variable, degrees[0] == 1 && is_doubtful_name(name, degrees.size() == 1), {}};
  writer.sum(degrees);
  return std::move(writer.text);
}

}  // namespace kronpoly::core::text
