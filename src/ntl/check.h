// The cross-checker. A call runs on copies of its outputs, which are then compared with what NTL
// has left: in other copies for the adapter's checked twins, and in the outputs themselves for the
// accelerator.
#pragma once

#include <NTL/ZZ.h>

#include <stdexcept>
#include <string>

#include "ntl/rows.h"

namespace kronpoly::interop {

/// The first thing in which kronpoly and NTL differ, and the coefficient's place if it is one.
struct Difference : std::runtime_error {
  explicit Difference(const std::string& text, long place = 0)
      : std::runtime_error(text), index(place) {}
  long index;
};

/// How much of the outputs is copied and compared.
enum class Scope { value, storage };

class OutputCopy {
 public:
  virtual ~OutputCopy() = default;

  /// Throws a Difference unless the copy is as that object.
  virtual void compare(const std::string& name, void* theirs, Scope scope) const = 0;

  /// Sets the original to the copy.
  virtual void commit() const = 0;

  void* original = nullptr;
  void* address = nullptr;
  std::size_t size = 0;
};

/// A call on copies of its outputs.
class Rehearsal {
 public:
  Rehearsal(const Row& row, const Arguments& originals, Scope scope);

  /// With the storage copied, an input that is part of an output is the same part of the copy, so
  /// that the arguments alias each other as the originals do.
  [[nodiscard]] const Arguments& arguments() const { return arguments_; }

  /// Throws a Difference unless each copy is as the output in that place of `theirs`.
  void compare(const Arguments& theirs) const;

  void commit() const;

 private:
  const Row& row_;
  Scope scope_;
  Arguments arguments_;
  std::array<std::unique_ptr<OutputCopy>, most_parameters> copies_;
};

/// Holds two runs of one call to the same result, and to the same use of NTL's random stream. It is
/// made before ours.
class Replay {
 public:
  /// Called between the runs. It puts the stream back if ours has drawn on it. That cannot be done,
  /// and this returns false, if a search for primes has drawn too, since NTL will not search again.
  bool rewind(const Request& ours);

  // These throw a Difference.
  void compare_result(long theirs) const;
  void compare_stream() const;

 private:
  using Bytes = std::array<unsigned char, 16>;
  static Bytes next_bytes();
  static long count_primes();

  NTL::RandomStream before_ = NTL::GetCurrentRandomStream();
  long primes_ = count_primes();
  long result_ = 0;
  Bytes bytes_{};
};

}  // namespace kronpoly::interop
