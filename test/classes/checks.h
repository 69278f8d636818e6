// What the Boost.Test units of this folder share.
#pragma once

#include <kronpoly/zz_pXFactoring.h>

#include <boost/test/unit_test.hpp>

#include "support/support.h"

namespace kronpoly::test {

inline zz_pX poly(std::string_view text) { return parse_zz_pX(text); }

inline zz_pX from_words(const Poly& words) {
  zz_pX f;
  for (const Word word : words) f.rep.append(zz_p(static_cast<long>(word)));
  f.normalize();
  return f;
}

/// Under the current modulus.
inline zz_pX hard_zz_pX(std::size_t length) {
  return from_words(hard_poly(length, static_cast<Word>(zz_p::modulus())));
}

inline void check_message(const char* call, const std::string& message, const std::string& part) {
  BOOST_CHECK_MESSAGE(mentions(message, part),
                      call << " must throw \"" << part << "\", but gave \"" << message << '"');
}

}  // namespace kronpoly::test

/// The statement throws std::`Exception`, with `part` in its message.
#define CHECK_ERROR(Exception, part, ...) \
  kronpoly::test::check_message(          \
      #__VA_ARGS__,                       \
      kronpoly::test::error_of<std::Exception>([&] { static_cast<void>(__VA_ARGS__); }), part)
