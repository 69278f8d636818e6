// Usage: client [settings | adapter]
#include <string_view>

#include "config.h"
#include "show.h"

int main(int argc, char** argv) {
  const std::string_view part = argc > 1 ? argv[1] : "";
  if (part == "settings") {
    client::settings();
  } else if (part == "adapter") {
#if defined(HAVE_NTL)
    client::adapter();
#endif
  } else {
    client::scalars();
    client::polynomials();
    client::words();
  }
}
