// A plug-in whose constructor multiplies, once its host lets it.
#include <NTL/lzz_pX.h>

extern "C" {
void let_the_other_thread_call();
[[gnu::visibility("default")]] long plugin_degree;
}

[[gnu::constructor]] static void multiply() {
  let_the_other_thread_call();
  NTL::zz_p::init(101);
  const NTL::zz_pX a = NTL::zz_pX(NTL::INIT_MONO, 50) + 1;
  plugin_degree = deg(a * a);
}
