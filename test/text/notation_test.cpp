// Polynomials as other systems print them and as people type them, and the way back.
#include <kronpoly/zz_pXText.h>

#include "classes/checks.h"

namespace kronpoly::test {
namespace {

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : u"\uFEFF" + std::u16string(text)) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit);
    bytes += static_cast<char>(big_endian ? unit : unit >> 8);
  }
  return bytes;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(notations)

BOOST_AUTO_TEST_CASE(one_polynomial_in_many_forms) {
  zz_p::init(17);
  const zz_pX f = from_words({1, 2, 0, 1});
  for (const char* const text : {
           "x^3 + 2*x + 1",
           "x**3 + 2x + 1",
           "1 + 2*T + T^3",
           "x^3+2*x+1\r\n",
           "x ^ 3 +\n    2 x + 1;",
           "x^3 - 15*x - -1",
           "+x*x*x + x + x^0 + x*1 + 0*x^9",
           "x\u00B3 \u2212 15\u00B7x\u00A0+\u00A01",
           "x^{3} + 2 \\cdot x + 1",
           "x^(3) + 4/2*x + 2^8",
           "x(x^2 + 2) + 1",
           "(x + 1)^3 - 3x^2 - (x)",
           "(x - 1)(x + 1)x + 3(x + 6)",
           "(2) * (x^3/2 + x + 9)",
           "\u03B1^3 + 2\u03B1 + 1",
           "theta^3 + 2*theta + 1",
           "x1^3 + 2*x1 + 1",
           "$.1^3 + 2*$.1 + 17000\\\n0001",
           "f(x) = x^3 + 2x + 1 (mod 17)",
           "f := x^3 + 2*x + 1 mod 17;",
           "%12 = Mod(1, 17)*x^3 + Mod(2, 17)*x + Mod(1, 17)",
           "(Mod(1, 17)*x^3 + 2*x + 1)",
           "Mod(x^3 + 2*x + 1, 17)",
           "Poly(x**3 + 2*x + 1, x, modulus=17)",
           "Poly(x**3 + 2*x + 1, x, domain='GF(17)')",
           "Poly(x**3 + 2*x + 1, x, domain='ZZ')",
           "x**3 + 2 mod 17*x + 1 mod 17",
           "4 17  1 2 0 1",
           "4  1 -15 0 1",
           "nmod_poly([1, 2, 0, 1], 17)",
           "x^3+Z(17)^14*x+Z(17)^0",
           "x_1^3+Z(17)^14*x_1+Z(17)^0",
           "x_1^3 + 2x_1 + 1",
           "Z^3+Z(17)^(2^40 - 2)*Z+0*Z(17)+Z(Z-Z)+Z(17)/3",
           "x^3+ZmodpZObj(2,17)*x+ZmodnZObj( 1, 17 )",
           "x3+2x+1",
           "1+2x+x3",
           "_[2]=a3-15a+1",
           "(x2+2)*(x)+1",
           "Out[7]= 1 + x (2 + x^2)",
           "Poly(x^3 + 2x + 1, GF(17))",
           "x^(2^2 - 1) + 2x^{(17 - 1)/2^{4}} + x**(-(3) + 3\\cdot 1)",
           "Mod(1, 2^4 + 1)*x^(2\u00B2-1) + 2x + 1 (mod 3*6 - 1)",
           "x^3\n-15*x\n+1",
           "1\n-15*x + x^3",
           "2*x + 1\n- 16*x^3",
           "x^2 (mod 17) x + 2x + 1",
           "x := x^3 + 2x + 1",
       }) {
    BOOST_TEST_CONTEXT(text) { BOOST_CHECK_NO_THROW(BOOST_TEST(poly(text) == f)); }
  }
  for (const std::string& text : std::vector<std::string>{
           "[Mod(1, 17), Mod(2, 17), 0, Mod(1, 17)]", "(Mod(1, 17), 2, 0, 1)", "(1, 2, 0, 1)",
           "(1 -15 0 1)", "{1, 2, 0, 1}", "[1, 2, 0, 1,]", "[1, 2, 0, 1]~", "[1, 2, 0, 1];",
           "[1, \u221215, 0, 1]", "[1\u00A02 0 1]", "v = Vecsmall([1, 2, 0, 1])",
           "[1 mod 17, 2 mod 17, 0, 1] mod 17", utf16(u"[1, \u221215, 0, 1]\r\n", false),
           "[ Z(17)^0, Z(17)^14, 0*Z(17), Z(17)^16 ]", "[ZmodpZObj( 1, 17 ), 2, 0, 1]",
           utf16(u"[1 2 0 1]", true)}) {
    BOOST_TEST_CONTEXT(text) {
      BOOST_CHECK_NO_THROW(BOOST_TEST((poly(text) == f && parse_vec_zz_p(text) == f.rep)));
    }
  }
  BOOST_TEST(poly(utf16(u"x\u00B3 + 2*x + 1\r\n", false)) == f);
  for (const char* const zero : {"0", "0 17", "()", "x - x", "Mod(0, 17)", "(0,)", "(1 - 1)"}) {
    BOOST_TEST(poly(zero) == 0, zero);
  }
  BOOST_TEST(poly("-x^2") == from_words({0, 0, 16}));
  BOOST_TEST(poly("x\u00B9\u2070") == poly("x^10"));
  BOOST_TEST(poly("alpha + 1") == from_words({1, 1}));
  BOOST_TEST(parse_zz_p("Mod(-2, 17)") == 15);
  BOOST_TEST(poly("x^2+Z(17)^14*x+Z(17)^0") == from_words({1, 2, 1}));
  BOOST_TEST(poly("Poly(x^2 + 3, GF(17))") == from_words({3, 0, 1}));
  BOOST_TEST(poly("x_1") == from_words({0, 1}));
  BOOST_TEST(poly("3x12+x2") == poly("3*x^12 + x^2"));
  for (const char* const text : {"x^(2^4)+x", "x^(17-1)+x", "x^{2^4}+x"}) {
    BOOST_TEST(poly(text) == zz_pX(INIT_MONO, 16) + zz_pX(INIT_MONO, 1), text);
  }
}

BOOST_AUTO_TEST_CASE(gap_names_the_least_primitive_root) {
  for (long p = 2; p < 500; p = NextPrime(p + 1)) {
    zz_p::init(p);
    const auto order = [](zz_p a) {
      long count = 1;
      for (zz_p value = a; value != 1; value *= a) ++count;
      return count;
    };
    zz_p root(1);
    while (order(root) != p - 1) ++root;
    const std::string name = "Z(" + std::to_string(p) + ")";
    BOOST_TEST((parse_zz_p(name) == root && poly(name) == root), name);
    BOOST_TEST((parse_zz_p(name + "^14") == power(root, 14) && poly(name + "^0") == 1), name);
  }
  zz_p::init((1L << 61) - 1);
  BOOST_TEST(poly("Z(2^61-1)^(2^61-3)") == inv(zz_p(37)));
  zz_p::init(16);
  for (const char* const text : {"Z(16)", "Z(2^4)^3*x", "[Z(2^4)]", "Poly(x + 3, GF(2^4))"}) {
    CHECK_ERROR(invalid_argument, "are not a field", poly(text));
  }
}

BOOST_AUTO_TEST_CASE(doubtful_text_fails_with_position_and_cause) {
  struct Case {
    std::string text;
    std::size_t position;
    const char* cause;
  };
  zz_p::init(17);
  for (const Case& bad :
       std::vector<Case>{{"Mod(1, 19)*x", 7, "names the modulus 19, but the current modulus is 17"},
                         {"[Mod(1, 34)]", 8, "names the modulus 34"},
                         {"x mod 18446744073709551633", 6, "names the modulus"},
                         {"2 19  1 1", 2, "names the modulus 19"},
                         {"Poly(x, x, modulus=19)", 19, "names the modulus 19"},
                         {"x mod 17^2", 8, "found '^'"},
                         {"x mod 17*2", 8, "a part of the modulus"},
                         {"Mod(x, x^2 + 1)", 7, "an integer modulus"},
                         {"x^99999999999999", 2, "exponent is past the limit of 67108864"},
                         {"x^18446744073709551617", 2, "exponent is past the limit"},
                         {"(x + 1)^60000000 + x^67108865", 21, "exponent is past the limit"},
                         {"((x + 1)^60000)^60000", 16, "degree is past the limit"},
                         {"x^60000000*x^60000000", 10, "degree is past the limit"},
                         {"99999999999999 17  1", 0, "need brackets"},
                         {"1 2 0 1", 0, "need brackets"},
                         {"1 -2", 0, "need brackets"},
                         {"(1 -2)", 0, "a sum or a list"},
                         {"x^2^3", 3, "two readings"},
                         {"x^2x", 3, "belong to the exponent"},
                         {"1/2x", 3, "belong to the divisor"},
                         {"x 2", 2, "needs an operator"},
                         {"x2 + 1", 0, "may not be a variable"},
                         {"None", 0, "may not be a variable"},
                         {"2xy", 1, "one name, a product or a power"},
                         {"0x10", 1, "one name, a product or a power"},
                         {"1e+5", 1, "power of ten"},
                         {"x + 1\nx + 2", 6, "another polynomial"},
                         {"[1\u202F234]", 2, "thousands"},
                         {"x + X", 4, "second variable"},
                         {"Poly(x, x, y)", 11, "second variable"},
                         {"1 + x + O(x^2)", 8, "power series"},
                         {"sin(x)", 0, "unknown function"},
                         {"x^-1", 2, "negative exponent"},
                         {"x^1.5", 3, "decimal point"},
                         {"1.0*x", 1, "decimal point"},
                         {"1/x", 1, "not a constant"},
                         {"x/34", 1, "not a unit"},
                         {"x(1)^2+x(1)+1", 1, "may be an index"},
                         {"x (2) + 1", 2, "may be an index"},
                         {"3*x_1(-1)", 5, "may be an index"},
                         {"x((1 + 2))", 1, "may be an index"},
                         {"E(4)", 1, "may be an index"},
                         {"sqrt (4)", 5, "may be an index"},
                         {"x[1]^2 + 1", 0, "with an index"},
                         {"Z(19)^2*x", 2, "names the modulus 19"},
                         {"Z(17^2)^5", 2, "names the modulus 289"},
                         {"Z(17,2)", 4, "expected ')'"},
                         {"Poly(x, GF(17^2))", 11, "names the modulus 289"},
                         {"Poly([1, 0, 3], GF(17))", 5, "found '['"},
                         {"5x2-3", 1, "one name, a product or a power"},
                         {"x2+x3", 3, "second variable"},
                         {"x2+x1", 3, "second variable"},
                         {"x+x02", 2, "second variable"},
                         {"x2*x+1", 3, "second variable"},
                         {"x+x2^2", 2, "second variable"},
                         {"x+3*x2", 4, "second variable"},
                         {"x+0x10", 3, "second variable"},
                         {"Poly(x2+1, x)", 5, "may not be a variable"},
                         {"x^(1/2)", 4, "not an integer"},
                         {"x^(1/0)", 4, "not an integer"},
                         {"x^(2-3)", 3, "negative exponent"},
                         {"x^(2^2^2)", 6, "two readings"},
                         {"x^(2x)", 4, "expected ')'"},
                         {"x^(n+1)", 3, "expected an exponent"},
                         {"x^(2^64+1)", 3, "exponent is past the limit"},
                         {"2^(2^64+1)", 3, "exponent is past the limit"},
                         {"x^(2^128)", 8, "past the limit of 2^100"},
                         {"x^" + std::string(99, '('), 19, "deep"},
                         {"x^3 mod 17x", 10, "a part of the modulus"},
                         {"x^3 mod 17*x", 10, "a part of the modulus"},
                         {"x mod 17(x + 1)", 8, "a part of the modulus"},
                         {"x^2 + 1\n-x^2 + 3", 8, "another polynomial"},
                         {"x = x^2 + 1", 0, "an equation"},
                         {"f(x) = a^2 + 1", 0, "second variable"},
                         {"x^2 = 1", 4, "found '='"},
                         {"x +", 3, "the end of the text"},
                         {"(x + 1", 6, "expected an operator or ')'"},
                         {"(1, 2]", 5, "a separator or ')'"},
                         {"x\xB2", 1, "save the text as UTF-8"},
                         {utf16(u"x +\r\n?", false), 12, "(line 2, column 1)"}}) {
    BOOST_TEST_CONTEXT(bad.text) {
      BOOST_CHECK_EXCEPTION(poly(bad.text), ParseError, [&](const ParseError& error) {
        return error.position() == bad.position;
      });
      CHECK_ERROR(invalid_argument, bad.cause, poly(bad.text));
    }
  }
}

BOOST_AUTO_TEST_CASE(formatted_text_reads_back) {
  zz_p::init(17);
  BOOST_TEST(format_zz_pX(poly("[1 -2 0 1]")) == "x^3 + 15*x + 1");
  BOOST_TEST(format_zz_pX(poly("[0 1 3]"), "T_1") == "3*T_1^2 + T_1");
  BOOST_TEST(format_zz_pX(poly("[0 1]"), "x_1") == "1*x_1");
  BOOST_TEST(format_zz_pX(zz_pX()) == "0");
  for (const char* const name : {"", "2", "x y", "x^2", "\u03B1"}) {
    CHECK_ERROR(invalid_argument, "the variable", format_zz_pX(zz_pX(1), name));
  }
  for (const long n : {2L, 17L, (1L << 62) + 135}) {
    zz_p::init(n);
    for (const char* const name :
         {"x", "e", "O", "Z", "x1", "x2", "x_1", "theta", "mod", "Mod", "Poly"}) {
      for (std::size_t round = 0; round < rounds(20); ++round) {
        const zz_pX f = hard_zz_pX(round % 5);
        BOOST_TEST(poly(format_zz_pX(f, name)) == f);
      }
    }
  }
}

// Quadratic time would be minutes, and a recursive parser would run out of stack.
BOOST_AUTO_TEST_CASE(long_expressions) {
  zz_p::init(1000003);
  const zz_pX f = from_words(random_poly(1100 + rounds(200000), 1000003));
  const std::string text = format_zz_pX(f);
  BOOST_TEST((text[0] == '(' && poly(text) == f));
  const std::size_t depth = rounds(300000);
  BOOST_TEST(poly(std::string(depth, '(') + 'x' + std::string(depth, ')')) == poly("x"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace kronpoly::test
