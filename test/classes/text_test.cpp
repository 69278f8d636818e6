// Text input: what people paste is read, and anything else fails with its position and cause.
#include <sstream>

#include "checks.h"

namespace kronpoly::test {
namespace {

using namespace std::string_literals;

/// What `>>` makes of the text, printed again, or "failed" if it fails and keeps its target.
template <class Value>
std::string reread(const std::string& text, const Value& before) {
  Value x = before;
  std::istringstream in(text);
  if (!(in >> x)) return x == before ? "failed" : "failed, and changed the target";
  std::ostringstream out;
  out << x;
  return out.str();
}

/// A source that cannot take back a character, like a pipe at the end of its buffer.
class Trickle : public std::streambuf {
 public:
  struct Break {};

  explicit Trickle(std::string text) : text_(std::move(text)) {}

 protected:
  int_type underflow() override {
    if (next_ == text_.size()) throw Break();
    char* const at = &text_[next_++];
    setg(at, at, at + 1);
    return traits_type::to_int_type(*at);
  }

 private:
  std::string text_;
  std::size_t next_ = 0;
};

}  // namespace

BOOST_AUTO_TEST_SUITE(text_input)

BOOST_AUTO_TEST_CASE(pasted_forms_are_read) {
  zz_p::init(101);
  for (const char* const text :
       {"[1 -2 3]", "[1-2 3]", "  [ 1  -2  3 ]  ", "[1, -2, 3]", "[1,-2,3]", "[1 ,-2 ,3]",
        "[+1 -2 +3]", "[1\t-2\t3]", "[1\r\n-2\r\n3\r\n]\r\n", "[1,\n -2,\n 3]\n", "[001 -02 3]",
        "\xEF\xBB\xBF[1 -2 3]", "\xEF\xBB\xBF\r\n[1, -2, 3]", "[102 99 -98]",
        "[1 -2 1010000000000000000000000000000000000000003]"}) {
    BOOST_TEST_CONTEXT(text) {
      BOOST_TEST(reread(text, zz_pX(7)) == "[1 99 3]");
      BOOST_TEST(reread(text, vec_zz_p()) == "[1 99 3]");
      BOOST_TEST(poly(text) == poly("[1 99 3]"));
      BOOST_TEST((parse_vec_zz_p(text) == poly("[1 99 3]").rep));
    }
  }
  BOOST_TEST(reread("[ ]", zz_pX(7)) == "[]");
  BOOST_TEST(reread("[1 -0 101]", zz_pX()) == "[1]");
  BOOST_TEST(reread("[1 -0 101]", vec_zz_p()) == "[1 0 0]");
  BOOST_TEST(reread("\xEF\xBB\xBF +102\r\n", zz_p()) == "1");
  BOOST_TEST(parse_zz_p(" -1 ") == 100);
  BOOST_TEST(reread("[[1, 2], [], [3]]", vec_zz_pX()) == "[[1 2] [] [3]]");
  BOOST_TEST(reread("[[[1, 2], 3], [[4] 5]]", vec_pair_zz_pX_long()) == "[[[1 2] 3] [[4] 5]]");
  BOOST_TEST(reread("[[[1]+2][[3]4]]", vec_pair_zz_pX_long()) == "[[[1] 2] [[3] 4]]");
}

BOOST_AUTO_TEST_CASE(anything_else_fails_with_position_and_cause) {
  struct Case {
    std::string text;
    std::size_t position;
    const char* cause;
  };
  zz_p::init(101);
  for (const Case& bad :
       std::vector<Case>{{"", 0, "expected '[' but found the end of the text"},
                         {"1 2 3]", 0, "expected '[' but found '1'"},
                         {"[1 2 3", 6, "expected a separator or ']' but found the end of the text"},
                         {"[1 2 ", 5, "the end of the text"},
                         {"[", 1, "expected an integer"},
                         {"[1, 2 3]", 6, "mixed separators"},
                         {"[1 2, 3]", 4, "mixed separators"},
                         {"[1,234 5]", 7, "mixed separators"},
                         {"[1, 2-3]", 5, "mixed separators"},
                         {"[1,,2]", 3, "expected an integer but found ','"},
                         {"[,1]", 1, "expected an integer"},
                         {"[1; 2]", 2, "found ';'"},
                         {"[1 2.5]", 4, "decimal point"},
                         {"[1.0]", 2, "decimal point"},
                         {"[1.]", 2, "found '.'"},
                         {"[1e5]", 2, "found 'e'"},
                         {"[0x10]", 2, "found 'x'"},
                         {"[1/2]", 2, "found '/'"},
                         {"[1+2]", 2, "found '+'"},
                         {"[1 - 2]", 4, "expected an integer but found ' '"},
                         {"[--1]", 2, "expected an integer"},
                         {"[[1]]", 1, "expected an integer"},
                         {"[1 \xEF\xBB\xBF"
                          "2]",
                          3, "not ASCII"},
                         {"\xEF\xBB[1]", 0, "not ASCII"},
                         {"[\0001\0]\0"s, 1, "UTF-16"}}) {
    BOOST_TEST_CONTEXT(bad.text) {
      BOOST_TEST(reread(bad.text, zz_pX(7)) == "failed");
      BOOST_TEST(reread(bad.text, zz_pX(7).rep) == "failed");
      BOOST_CHECK_EXCEPTION(poly(bad.text), ParseError, [&](const ParseError& error) {
        return error.position() == bad.position;
      });
      CHECK_ERROR(invalid_argument, bad.cause, parse_vec_zz_p(bad.text));
    }
  }
  CHECK_ERROR(invalid_argument, "position 8 (line 3, column 2): expected the end of the text",
              poly("[1\r\n2]\n [3]"));
  CHECK_ERROR(invalid_argument, "expected the end of the text", parse_zz_p("1 2"));
  for (const char* const text : {"(1, 2)", "x^2 + 1", "[1, 2,]", "[1 \u22122]", "[Mod(1, 101)]"}) {
    BOOST_TEST(reread(text, zz_pX(7)) == "failed", text);  // only whole texts have these forms
  }
  BOOST_TEST(reread("2.5", zz_p(7)) == "failed");
  BOOST_TEST(reread("-", zz_p(7)) == "failed");

  const vec_pair_zz_pX_long pairs(INIT_SIZE, 1);
  for (const char* const text : {"[[[1]]]", "[[[1] 2 3]]", "[[[1] 2.5]]", "[[[1] 2]", "[[1 2]]"}) {
    BOOST_TEST(reread(text, pairs) == "failed", text);
  }
  BOOST_TEST(reread("[[1] [2], [3]]", vec_zz_pX(INIT_SIZE, 1)) == "failed");
  BOOST_TEST(reread("[[1]+[2]]", vec_zz_pX(INIT_SIZE, 1)) == "failed");
}

BOOST_AUTO_TEST_CASE(streams_behave_as_for_built_in_types) {
  zz_p::init(101);
  zz_pX f;
  zz_p c;
  std::istringstream in("[1][2]3. 4");
  BOOST_TEST(((in >> f >> f >> c).good() && f == 2 && c == 3 && in.get() == '.'));
  BOOST_TEST((!(in >> c).fail() && in.eof() && c == 4));
  BOOST_TEST(((in >> f).fail() && f == 2));

  std::istringstream throwing("[[1 x]]");
  throwing.exceptions(std::ios::failbit);
  vec_zz_pX list;
  BOOST_CHECK_THROW(throwing >> list, std::ios::failure);

  Trickle source("[5, 6] [7");
  std::istream broken(&source);
  BOOST_TEST(((broken >> f).good() && f == poly("[5 6]")));
  BOOST_TEST(((broken >> f).bad() && f == poly("[5 6]")));
}

BOOST_AUTO_TEST_CASE(a_source_that_throws_sets_badbit) {
  zz_p::init(101);
  const auto check = [](const std::string& text, auto x) {
    const auto before = x;
    for (std::size_t length = 0; length < text.size(); ++length) {
      Trickle source(text.substr(0, length));
      std::istream in(&source);
      BOOST_TEST(((in >> x).bad() && x == before), text << " cut at " << length);
      Trickle other(text.substr(0, length));
      in.rdbuf(&other);
      in.exceptions(std::ios::badbit);
      BOOST_CHECK_THROW(in >> x, Trickle::Break);
      BOOST_TEST((in.bad() && x == before));
    }
  };
  check("-12. ", zz_p(7));
  check("[1, 2]", zz_pX(7));
  check("[1 2]", zz_pX(7).rep);
  check("[[[1] 2] [[3] 4]]", vec_pair_zz_pX_long());
}

// A quadratic parser would take minutes.
BOOST_AUTO_TEST_CASE(long_input) {
  zz_p::init((1L << 62) + 135);
  const auto digits = static_cast<long>(rounds(5000000));
  BOOST_TEST(poly("[-" + std::string(digits, '9') + "]") == 1 - power(zz_p(10), digits));
  for (long count = 1; count < 60; ++count) {
    BOOST_TEST(parse_zz_p(std::string(count, '9')) == power(zz_p(10), count) - 1);
  }

  const zz_pX f = hard_zz_pX(rounds(300000));
  std::stringstream text;
  text << f;
  BOOST_TEST((poly(text.str()) == f));
  BOOST_TEST(reread(std::string(digits, '['), vec_zz_pX()) == "failed");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace kronpoly::test
