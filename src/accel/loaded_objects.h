// The objects that this process has loaded, and the copy of NTL that each of them calls. Like the
// rest of the preloaded front, this needs only the C library.
#pragma once

#include <link.h>

#include <cstdint>
#include <cstdlib>

namespace kronpoly::accel {

/// Zeroed memory from `calloc`. Without it no call could reach NTL, so the program ends as NTL ends
/// one that has no memory left.
void* allocate(size_t count, size_t size);

/// Null if there is none.
const link_map* object_holding(const void* address);

/// Whether an object other than `known` may be a copy of NTL. It does not wait for the loader,
/// whose lock another thread may hold while a plug-in's constructor waits for this one.
bool may_hold_another_ntl(const link_map* known);

/// How many objects the process has loaded so far, with those that it has unloaded again.
size_t count_loads();

struct LoadedObject {
  char* name;  ///< empty for the program
  std::uintptr_t begin;
  std::uintptr_t end;
  void* handle;  ///< null if another thread has unloaded it
  const link_map* map;
  const LoadedObject* root;  ///< the program, or the plug-in whose loading brought it in
  const LoadedObject* ntl;   ///< where its calls of NTL would go without the accelerator, or null
};

/// In the order of loading. They stay loaded while this lives.
class LoadedObjects {
 public:
  LoadedObjects();
  ~LoadedObjects();
  LoadedObjects(const LoadedObjects&) = delete;
  LoadedObjects& operator=(const LoadedObjects&) = delete;

  [[nodiscard]] LoadedObject* begin() const { return objects_; }
  [[nodiscard]] LoadedObject* end() const { return objects_ + count_; }

  /// The NTL in the global scope, which every object that is loaded from now on will call.
  [[nodiscard]] const LoadedObject* global_ntl() const { return global_ntl_; }

 private:
  [[nodiscard]] LoadedObject* find(const link_map* map) const;
  [[nodiscard]] const LoadedObject* ntl_in_scope_of(const LoadedObject& root) const;
  void set_root(LoadedObject& object, const LoadedObject& root);

  LoadedObject* objects_ = nullptr;
  size_t count_ = 0;
  const LoadedObject* global_ntl_ = nullptr;
};

}  // namespace kronpoly::accel
