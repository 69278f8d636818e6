// Reads stored.txt from standard input, and writes it out again. Release 0.1.0 wrote that file:
// each line has a type, a modulus and a value.
#include <kronpoly/zz_pXFactoring.h>

#include <sstream>
#include <string>

#include "classes/require.h"

using namespace kronpoly;
using test::require;

namespace {

template <class Value>
Value echo(const std::string& text) {
  Value value{};
  std::istringstream in(text);
  require(static_cast<bool>(in >> value) && (in >> std::ws).eof(), "the whole of " + text);
  std::cout << value << '\n';
  return value;
}

void echo_line(const std::string& type, const std::string& text) {
  if (type == "zz_p") return require(echo<zz_p>(text) == parse_zz_p(text), text);
  if (type == "vec_zz_p") return require(echo<vec_zz_p>(text) == parse_vec_zz_p(text), text);
  if (type == "zz_pX") return require(echo<zz_pX>(text) == parse_zz_pX(text), text);
  if (type == "vec_long") {
    echo<vec_long>(text);
  } else if (type == "vec_zz_pX") {
    echo<vec_zz_pX>(text);
  } else {
    // The factors of x^16 - x, squared: so that a value is held to more than its own echo.
    const zz_pX x(INIT_MONO, 1);
    require(mul(echo<vec_pair_zz_pX_long>(text)) == sqr(power(x, 16) - x), text);
  }
}

}  // namespace

int main() {
  std::string type;
  long p = 0;
  std::string text;
  while (std::getline(std::cin >> type >> p >> std::ws, text)) {
    zz_p::init(p);
    std::cout << type << ' ' << p << ' ';
    echo_line(type, text);
  }
}
