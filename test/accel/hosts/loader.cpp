// A host that has no NTL of its own, and loads plug-ins that do.
// Usage: loader STEP...   Each step is one of
//   local:FILE, global:FILE   load the plug-in so; plug-ins are numbered from 0
//   call:N                    let that plug-in compute, and print the results
//   jump:N                    the same, with a call of NTL's that returns straight to the host
//   close:N                   unload it
#include <dlfcn.h>

#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

int main(int count, char** words) {
  std::vector<void*> plugins;
  for (const std::string& step : std::vector<std::string>(words + 1, words + count)) {
    const std::string verb = step.substr(0, step.find(':'));
    const std::string object = step.substr(verb.size() + 1);
    if (verb == "local" || verb == "global") {
      plugins.push_back(
          dlopen(object.c_str(), RTLD_NOW | (verb == "local" ? RTLD_LOCAL : RTLD_GLOBAL)));
      if (plugins.back() == nullptr) return std::fputs(dlerror(), stderr), 1;
      continue;
    }
    void* plugin = plugins.at(std::stoul(object));
    const auto call = [&](const char* name) {
      reinterpret_cast<void (*)()>(dlsym(plugin, name))();
    };
    if (verb == "close") {
      dlclose(plugin);
      continue;
    }
    call("compute");
    if (verb == "jump") call("square_at_last");
    call("print");
  }
  // Two copies of NTL that share the global scope would both destroy its tables.
  std::_Exit(0);
}
