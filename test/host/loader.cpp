// A host that knows nothing of kronpoly.
// Usage: loader ROUNDS LIBRARY...   Loads all but the last for good. Then in each round it loads
// the last, calls it in a new thread, and unloads it.
#include <dlfcn.h>
#include <unistd.h>

#include <string>
#include <thread>

#include "classes/require.h"

using kronpoly::test::require;

namespace {

void* load(const char* path) {
  void* const library = dlopen(path, RTLD_NOW);
  if (library == nullptr) require(false, dlerror());
  return library;
}

}  // namespace

int main(int argc, char** argv) {
  require(argc >= 3, "a count of rounds and a library");
  alarm(300);  // ends a deadlock
  for (int i = 2; i < argc - 1; ++i) load(argv[i]);
  for (int round = std::stoi(argv[1]); round > 0; --round) {
    void* const library = load(argv[argc - 1]);
    auto* const works = reinterpret_cast<bool (*)()>(dlsym(library, "plugin_works"));
    require(works != nullptr, "the plug-in's entry point");
    std::thread([works] { require(works(), "the plug-in's answer"); }).join();
    require(dlclose(library) == 0, "dlclose");
  }
}
