// A library that takes a kilobyte of the little static thread-local storage that a loader spares.
#include <kronpoly/detail/export.h>

namespace {

[[gnu::tls_model("initial-exec")]] __thread volatile bool ballast[1024];

}  // namespace

extern "C" KRONPOLY_API bool plugin_works() { return !ballast[0]; }
