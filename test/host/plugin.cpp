// A plug-in that is linked with kronpoly, and multiplies on two threads even while it is loaded.
#include <kronpoly/zz_pX.h>

using namespace kronpoly;

namespace {

bool squares_rightly(long length) {
  arrays::set_thread_count(2);
  zz_p::init(998244353);
  const zz_pX f = random_zz_pX(length);
  return eval(sqr(f), zz_p(3)) == sqr(eval(f, zz_p(3)));
}

// The loader holds its lock while this runs.
const bool worked_while_loading = squares_rightly(50000);

}  // namespace

extern "C" KRONPOLY_API bool plugin_works() {
  return worked_while_loading && squares_rightly(20000);
}
