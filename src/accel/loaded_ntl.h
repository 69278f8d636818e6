// Finding and recognising the NTL of this process, without linking to it.
#pragma once

#include <link.h>

#include <cstdlib>

namespace kronpoly::accel {

/// A copy of the loaded objects' names, since another thread may unload one at any moment.
class LoadedNames {
 public:
  LoadedNames();
  ~LoadedNames() { std::free(text_); }
  LoadedNames(const LoadedNames&) = delete;
  LoadedNames& operator=(const LoadedNames&) = delete;

  /// Null at the end. The program's own name is empty.
  [[nodiscard]] const char* first() const { return size_ == 0 ? nullptr : text_; }
  [[nodiscard]] const char* after(const char* name) const;

 private:
  char* text_ = nullptr;
  size_t size_ = 0;
};

/// The first loaded object that defines NTL's zz_pX, even if a plug-in has loaded it privately. It
/// stays loaded from then on.
class LoadedNtl {
 public:
  LoadedNtl();

  /// Null if this NTL has no such symbol.
  [[nodiscard]] void* find(const char* symbol) const;

  [[nodiscard]] const char* path() const { return object_ == nullptr ? "" : object_->l_name; }

  /// NTL tells neither its version nor its options at run time, and both decide its layouts. So
  /// `identity` names one very build: its GNU build ID in hexadecimal, or else "size" and its
  /// bytes.
  [[nodiscard]] bool is(const char* identity) const;

 private:
  void* handle_ = nullptr;
  const link_map* object_ = nullptr;
};

}  // namespace kronpoly::accel
