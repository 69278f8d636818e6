// What the inline code of release 0.1.0 knows of the library's data. It is built without access
// control, and through each of the release's header paths; that it compiles is the test.
#include <kronpoly/arrays.h>
#include <kronpoly/detail/big_integer.h>
#include <kronpoly/detail/composition.h>
#include <kronpoly/detail/context.h>
#include <kronpoly/detail/division.h>
#include <kronpoly/detail/evaluation.h>
#include <kronpoly/detail/export.h>
#include <kronpoly/detail/failures.h>
#include <kronpoly/detail/list_io.h>
#include <kronpoly/detail/modulus.h>
#include <kronpoly/detail/pair.h>
#include <kronpoly/detail/polynomial.h>
#include <kronpoly/detail/quotient_ring.h>
#include <kronpoly/detail/random.h>
#include <kronpoly/detail/ring.h>
#include <kronpoly/detail/scalar.h>
#include <kronpoly/detail/shared_names.h>
#include <kronpoly/detail/tags.h>
#include <kronpoly/detail/tools.h>
#include <kronpoly/detail/variant.h>
#include <kronpoly/detail/vec.h>
#include <kronpoly/detail/vec_zz_p.h>
#include <kronpoly/kronecker.h>
#include <kronpoly/zz_p.h>
#include <kronpoly/zz_pX.h>
#include <kronpoly/zz_pXFactoring.h>

#include <cstddef>
#include <type_traits>

#define SIZE(Type, size) static_assert(sizeof(Type) == (size) && alignof(Type) == 8)
#define FIELD(Type, field, offset, ...)              \
  static_assert(offsetof(Type, field) == (offset) && \
                std::is_same_v<decltype(Type::field), __VA_ARGS__>)

/// Such a type is passed in registers, and its copies call nothing.
#define PLAIN(Type, size) \
  SIZE(Type, size);       \
  static_assert(std::is_trivially_copyable_v<Type>)

namespace kronpoly {

using arrays::Modulus, arrays::Word, detail::BigInteger, detail::PreparedModulus;
using std::shared_ptr, std::size_t;

PLAIN(Modulus, 32);
FIELD(Modulus, n_, 0, Word);
FIELD(Modulus, shift_, 8, unsigned);
FIELD(Modulus, reciprocal_, 16, Word);
FIELD(Modulus, word_reciprocal_, 24, Word);

PLAIN(PreparedModulus, 56);
FIELD(PreparedModulus, modulus_, 0, Modulus);
FIELD(PreparedModulus, reciprocal_high_, 32, Word);
FIELD(PreparedModulus, reciprocal_low_, 40, Word);
FIELD(PreparedModulus, for_fft_, 48, bool);
static_assert(std::is_same_v<decltype(detail::current_modulus), PreparedModulus>);

PLAIN(zz_pContext, 56);
SIZE(zz_pBak, 64);
FIELD(zz_pBak, pending_, 56, bool);
SIZE(zz_pPush, 64);
PLAIN(zz_p, 8);
PLAIN(detail::Scalar, 8);
PLAIN(PrimeSeq, 8);

SIZE(vec_zz_p, 40);
FIELD(vec_zz_p, data_, 0, zz_p*);
FIELD(vec_zz_p, length_, 8, long);
FIELD(vec_zz_p, built_, 16, long);
FIELD(vec_zz_p, capacity_, 24, long);
FIELD(vec_zz_p, fixed_, 32, bool);

SIZE(zz_pX, 40);
SIZE(zz_pXMatrix, 160);
SIZE(pair_zz_pX_long, 48);
FIELD(pair_zz_pX_long, b, 40, long);

SIZE(zz_pXModulus, 64);
FIELD(zz_pXModulus, f, 0, zz_pX);
FIELD(zz_pXModulus, n, 40, long);
FIELD(zz_pXModulus, state_, 48, shared_ptr<const detail::ModulusState>);

SIZE(zz_pXMultiplier, 56);
FIELD(zz_pXMultiplier, b, 0, zz_pX);
FIELD(zz_pXMultiplier, state_, 40, shared_ptr<const detail::MultiplierState>);

SIZE(zz_pXNewArgument, 16);
FIELD(zz_pXNewArgument, state_, 0, shared_ptr<const detail::ArgumentState>);
SIZE(zz_pXArgument, 56);
FIELD(zz_pXArgument, H, 16, vec_zz_pX);

SIZE(BigInteger, sizeof(std::vector<mp_limb_t>) + 8);
FIELD(BigInteger, magnitude_, 0, std::vector<mp_limb_t>);

SIZE(ParseError, sizeof(std::invalid_argument) + 8);
FIELD(ParseError, position_, sizeof(std::invalid_argument), size_t);

SIZE(arrays::PreparedOperand, 16);
SIZE(kronecker::Extension, 16);
FIELD(kronecker::Extension, ring_, 0, shared_ptr<const core::ExtensionRing>);

PLAIN(kronecker::Shape, 16);
FIELD(kronecker::Shape, y_length, 8, size_t);
static_assert(sizeof(arrays::Choice) == 8 && sizeof(kronecker::Variant) == 4);
FIELD(arrays::Choice, method, 0, arrays::Method);
FIELD(arrays::Choice, instruction_set, 4, arrays::InstructionSet);

}  // namespace kronpoly

int main() {}
