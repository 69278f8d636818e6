// Text input against NTL's. Whatever NTL reads, kronpoly reads alike; and what only kronpoly reads
// means what NTL makes of it without its commas, plus signs and byte-order marks.
#include <NTL/lzz_pXFactoring.h>
#include <kronpoly/zz_pXFactoring.h>

#include <array>
#include <cstdint>
#include <optional>
#include <sstream>

#include "../classes/require.h"

namespace {

using kronpoly::test::require;

template <class Value>
std::string printed(const Value& value) {
  std::ostringstream out;
  out << value;
  return out.str();
}

struct Reading {
  std::string value;
  std::size_t end;

  bool operator==(const Reading& other) const { return value == other.value && end == other.end; }
};

template <class Value>
std::optional<Reading> read_into(Value& x, const std::string& text) {
  std::istringstream in(text);
  if (!(in >> x)) return std::nullopt;
  return Reading{printed(x), text.size() - static_cast<std::size_t>(in.rdbuf()->in_avail())};
}

std::string plain(std::string text) {
  for (char& c : text) {
    if (std::string_view(",+\xEF\xBB\xBF").find(c) != std::string_view::npos) c = ' ';
  }
  return text;
}

template <class Ours, class Theirs>
std::optional<Reading> check_stream(const std::string& text, const std::string& old_value) {
  Ours x;
  Theirs y;
  read_into(x, old_value);
  const std::optional<Reading> ours = read_into(x, text);
  const std::optional<Reading> theirs = read_into(y, ours ? plain(text) : text);
  require(ours == theirs, "the stream agrees with NTL");
  require(ours || printed(x) == old_value, "a failed stream leaves the target");
  return ours;
}

template <class Parse>
void check_parser(Parse parse, const std::string& text, const std::optional<Reading>& streamed) {
  const bool whole = streamed && text.find_first_not_of(" \t\n\v\f\r", streamed->end) == text.npos;
  try {
    const std::string value = printed(parse(text));
    require(whole && value == streamed->value, "the parser agrees with the stream");
  } catch (const kronpoly::ParseError& error) {
    require(!whole && error.position() <= text.size(), "the parser refuses only bad text");
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::array<NTL::zz_pContext, 3> contexts = {
      NTL::zz_pContext(2), NTL::zz_pContext(1000), NTL::zz_pContext((1L << 60) - 93)};
  contexts.at(size % contexts.size()).restore();
  kronpoly::zz_p::init(NTL::zz_p::modulus());

  using namespace kronpoly;
  const std::string text(data, data + size);
  check_parser(parse_zz_pX, text, check_stream<zz_pX, NTL::zz_pX>(text, "[0 1]"));
  check_parser(parse_vec_zz_p, text, check_stream<vec_zz_p, NTL::vec_zz_p>(text, "[1 0]"));
  check_stream<vec_zz_pX, NTL::vec_zz_pX>(text, "[[1]]");
  check_stream<vec_pair_zz_pX_long, NTL::vec_pair_zz_pX_long>(text, "[[[1] 2]]");

  // NTL reads a decimal number as far as its point.
  zz_p c;
  const bool decimal = text.find('.') != text.npos;
  check_parser(parse_zz_p, text,
               decimal ? read_into(c, text) : check_stream<zz_p, NTL::zz_p>(text, "1"));
  return 0;
}
