// KRONPOLY_ACCEL_CHECK runs a replacement on copies of the outputs, and then NTL's routine on the
// outputs themselves. The copies must end up the same in all that a program can observe.
#pragma once

#include <NTL/ZZ_pEX.h>

#include <array>
#include <cstdint>
#include <tuple>

#include "accel/routines.h"
#include "ntl/compare.h"

namespace kronpoly::accel {

/// Whether more than the value of an output is compared.
enum class Scope { value, storage };

/// A copy of an output. This form is for a residue.
template <class Output, class = void>
class Copy {
 public:
  explicit Copy(const Output& original) : value(original) {}

  /// Throws ntl::Mismatch unless it is as NTL has left the original.
  void compare(const char* name, Scope /*scope*/, const Output& theirs) const {
    core::require_equal(name, "an output", value, theirs);
  }

  Output value;
};

/// Fills a new vector with all elements of another, past its length too, and watches its storage.
template <class Element>
class WatchedVector {
 public:
  WatchedVector(Vec<Element>& copy, const Vec<Element>& original) : copy_(copy) {
    copy.SetLength(original.MaxLength());
    std::copy_n(original.elts(), original.MaxLength(), copy.elts());
    copy.SetLength(original.length());
    if (original.fixed()) copy.FixAtCurrentLength();
    address_ = copy.elts();
    room_ = copy.allocated();
  }

  void compare(const char* name, Scope scope, const Vec<Element>& theirs) const {
    core::require_equal(name, "an output", copy_, theirs);
    if (scope == Scope::value) return;
    const auto whole = [](const Vec<Element>& x) {
      return core::BasicSpan<const Element>(x.elts(), static_cast<size_t>(x.MaxLength()));
    };
    core::require_same_elements(name, "an output's storage", whole(copy_), whole(theirs));
    if (room_ != 0 && theirs.MaxLength() <= room_ && copy_.elts() != address_) {
      throw ntl::Mismatch(
          std::string("kronpoly: ") + name + ": an output is moved by kronpoly and not by NTL", 0);
    }
  }

 private:
  const Vec<Element>& copy_;
  const Element* address_;
  long room_;
};

template <class Element>
struct Copy<Vec<Element>> {
  explicit Copy(const Vec<Element>& original) : watched(value, original) {}
  void compare(const char* name, Scope scope, const Vec<Element>& theirs) const {
    watched.compare(name, scope, theirs);
  }
  Vec<Element> value;
  WatchedVector<Element> watched;
};

template <class Poly>
struct Copy<Poly, std::void_t<typename Poly::coeff_type>> {
  explicit Copy(const Poly& original) : watched(value.rep, original.rep) {}
  void compare(const char* name, Scope scope, const Poly& theirs) const {
    watched.compare(name, scope, theirs.rep);
  }
  Poly value;
  WatchedVector<typename Poly::coeff_type> watched;
};

/// The matrix of a half-gcd.
template <class Matrix>
struct Copy<Matrix, std::enable_if_t<std::is_invocable_v<Matrix&, long, long>>> {
  explicit Copy(const Matrix& original)
      : watched{{value(0, 0).rep, original(0, 0).rep},
                {value(0, 1).rep, original(0, 1).rep},
                {value(1, 0).rep, original(1, 0).rep},
                {value(1, 1).rep, original(1, 1).rep}} {}
  void compare(const char* name, Scope /*scope*/, const Matrix& theirs) const {
    for (const long i : {0, 1, 2, 3})
      watched[i].compare(name, Scope::storage, theirs(i / 2, i % 2).rep);
  }
  Matrix value;
  WatchedVector<typename std::decay_t<decltype(value(0, 0))>::coeff_type> watched[4];
};

/// If the tables agree the program gets ours, so that the calls that use it are checked too.
template <>
struct Copy<ZZ_pXNewArgument> {
  explicit Copy(const ZZ_pXNewArgument& original) : value(original) {}
  void compare(const char* name, Scope /*scope*/, ZZ_pXNewArgument& theirs) const {
    core::require_equal(name, "the table", entries(value), entries(theirs));
    core::require_equal(name, "the last power", value.poly, theirs.poly);
    theirs = value;
  }
  static Vec<ZZ_p> entries(const ZZ_pXNewArgument& H) {
    NTL::mat_ZZ_p rows;
    mul(rows, NTL::ident_mat_ZZ_p(H.mat.NumRows()), H.mat);
    Vec<ZZ_p> all;
    for (long i = 0; i < rows.NumRows(); ++i) all.append(rows[i]);
    return all;
  }
  ZZ_pXNewArgument value;
};

/// This thread's random stream at one moment.
class WatchedStream {
 public:
  /// Throws ntl::Mismatch if anything has been drawn since.
  void compare(const char* name) const {
    if (next_bytes(then_) == next_bytes(NTL::GetCurrentRandomStream())) return;
    throw ntl::Mismatch(
        std::string("kronpoly: ") + name + ": random numbers are drawn by NTL and not by kronpoly",
        0);
  }

 private:
  static std::array<unsigned char, 16> next_bytes(NTL::RandomStream copy) {
    std::array<unsigned char, 16> bytes;
    copy.get(bytes.data(), bytes.size());
    return bytes;
  }

  NTL::RandomStream then_ = NTL::GetCurrentRandomStream();
};

template <class Parameter>
inline constexpr bool is_output = std::is_same_v<Parameter, std::decay_t<Parameter>&>;

/// What a replacement gets for one argument in a cross-check.
template <class Parameter, bool = is_output<Parameter>>
struct StandIn {
  explicit StandIn(Parameter /*argument*/) {}
  static const void* redirect(const void* /*address*/) { return nullptr; }
  void compare(const char* /*name*/, Scope /*scope*/) const {}
};

template <class Output>
struct StandIn<Output&, true> {
  explicit StandIn(Output& argument) : original(argument), copy(argument) {}

  /// The same place in the copy, for an address within the original; otherwise null.
  [[nodiscard]] const void* redirect(const void* address) const {
    const std::uintptr_t offset =
        reinterpret_cast<std::uintptr_t>(address) - reinterpret_cast<std::uintptr_t>(&original);
    return offset < sizeof original ? reinterpret_cast<const char*>(&copy.value) + offset : nullptr;
  }

  void compare(const char* name, Scope scope) const { copy.compare(name, scope, original); }

  Output& original;
  Copy<Output> copy;
};

/// Copies of a call's outputs, with which its arguments alias each other as the originals do.
template <class... Parameter>
class StandIns {
 public:
  explicit StandIns(Parameter... arguments) : each_(arguments...) {}

  template <class Argument>
  Argument& operator()(Argument& argument) {
    const void* found = nullptr;
    std::apply(
        [&](const auto&... each) {
          ((found = found != nullptr ? found : each.redirect(&argument)), ...);
        },
        each_);
    return found == nullptr ? argument : *static_cast<Argument*>(const_cast<void*>(found));
  }

  void compare(const char* name, Scope scope) const {
    std::apply([&](const auto&... each) { (each.compare(name, scope), ...); }, each_);
  }

 private:
  std::tuple<StandIn<Parameter>...> each_;
};

}  // namespace kronpoly::accel
