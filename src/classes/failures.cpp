#include "classes/call.h"

namespace kronpoly::detail {

using core::fail;
using std::to_string;

void fail_argument(const char* operation, const char* cause) {
  fail<std::invalid_argument>(operation, cause);
}

void fail_index(const char* operation, long index, long length) {
  const std::string cause = index < 0 ? "negative" : "out of range for length " + to_string(length);
  fail<std::out_of_range>(operation, "index " + to_string(index) + " is " + cause);
}

void fail_element(long index, long length, long max_length) {
  if (index < 0 || index >= max_length) fail_index("operator[]", index, length);
  fail<std::out_of_range>(
      "operator[]", "index " + to_string(index) + " is out of range for length " +
                        to_string(length) + ", though below MaxLength() " + to_string(max_length) +
                        "; SetMaxLength only reserves room, so call SetLength first");
}

void fail_length(const char* operation, long length) {
  if (length >= 0) core::fail_too_long(operation, static_cast<size_t>(length));
  fail<std::length_error>(operation, "length " + to_string(length) + " is negative");
}

void fail_no_modulus(const char* operation) {
  fail<std::logic_error>(operation, "no modulus is set in this thread; call zz_p::init first");
}

void fail_residue(const char* operation, long value) {
  fail<std::invalid_argument>(operation, to_string(value) + " is not a residue modulo " +
                                             to_string(current_modulus.get(operation).value()));
}

}  // namespace kronpoly::detail
