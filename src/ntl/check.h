// The cross-checker. A call runs on copies of its outputs, which are then compared with what NTL
// has left: in other copies for the adapter's checked twins, and in the outputs themselves for the
// accelerator.
#pragma once

#include <kronpoly/ntl_algorithms.h>

#include <cstdint>
#include <optional>
#include <sstream>
#include <string_view>
#include <tuple>
#include <vector>

#include "ntl/storage.h"

namespace kronpoly::interop {

// ---- An output is made of parts: vectors, which have storage, and plain values.

template <class Value, class = void>
inline constexpr bool is_polynomial = false;
template <class Value>
inline constexpr bool is_polynomial<Value, std::void_t<decltype(Value().rep.elts())>> = true;

template <class Value, class = void>
inline constexpr bool is_half_gcd_matrix = false;
template <class Value>
inline constexpr bool is_half_gcd_matrix<Value, std::void_t<decltype(Value()(0, 0).rep)>> = true;

/// Calls `visit` with each part of x and the same part of y.
template <class X, class Y, class Visit>
void for_each_part(X& x, Y& y, const Visit& visit) {
  if constexpr (is_half_gcd_matrix<std::remove_const_t<X>>) {
    for (const long i : {0, 1, 2, 3}) visit(x(i / 2, i % 2).rep, y(i / 2, i % 2).rep);
  } else if constexpr (is_polynomial<std::remove_const_t<X>>) {
    visit(x.rep, y.rep);
  } else {
    visit(x, y);
  }
}

template <class Value>
void assign_part(Value& x, const Value& from) {
  x = from;
}

/// With all that `from` stores past its length.
template <class Element>
void assign_part(Vec<Element>& x, const Vec<Element>& from) {
  set_length(x, from.MaxLength());
  std::copy_n(from.elts(), from.MaxLength(), x.elts());
  set_length(x, from.length());
  if (from.fixed() && !x.fixed()) x.FixAtCurrentLength();
}

/// Where a part is stored, and for how many elements there is room.
using Place = std::pair<const void*, long>;

template <class Value>
Place place_of(const Value& /*part*/) {
  return {};
}

template <class Element>
Place place_of(const Vec<Element>& part) {
  return {part.elts(), part.allocated()};
}

/// Compares the parts of one output, and throws ntl::Mismatch at the first difference.
struct Comparison {
  const char* operation;
  std::string output;

  [[noreturn]] void fail(const std::string& difference, long index = 0) const {
    throw ntl::Mismatch(std::string("kronpoly: ") + operation + ": " + difference, index);
  }

  template <class Element>
  void elements(const Element* ours, long our_count, const Element* theirs, long their_count,
                const char* where = "") const {
    const long index =
        std::mismatch(ours, ours + our_count, theirs, theirs + their_count).first - ours;
    if (index == our_count && index == their_count) return;
    const auto shown = [&](const Element* all, long count) {
      std::ostringstream text;
      index < count ? text << all[index] : text << "absent";
      return text.str();
    };
    fail("coefficient " + std::to_string(index) + " of " + where + output + " is " +
             shown(ours, our_count) + " by kronpoly and " + shown(theirs, their_count) + " by NTL",
         index);
  }

  template <class Value>
  void values(const Value& ours, const Value& theirs) const {
    elements(&ours, 1, &theirs, 1);
  }

  template <class Element>
  void values(const Vec<Element>& ours, const Vec<Element>& theirs) const {
    elements(ours.elts(), ours.length(), theirs.elts(), theirs.length());
  }

  void values(const NTL::ZZ_pXNewArgument& ours, const NTL::ZZ_pXNewArgument& theirs) const {
    const auto rows = [](const NTL::ZZ_pXNewArgument& H) {
      NTL::mat_ZZ_p matrix;
      mul(matrix, NTL::ident_mat_ZZ_p(H.mat.NumRows()), H.mat);
      return rep(matrix);
    };
    values(rows(ours), rows(theirs));
    values(ours.poly.rep, theirs.poly.rep);
  }

  /// `before` is the place of ours before the call.
  template <class Value>
  void storage(const Value& /*ours*/, const Value& /*theirs*/, Place /*before*/) const {}

  template <class Element>
  void storage(const Vec<Element>& ours, const Vec<Element>& theirs, Place before) const {
    elements(ours.elts(), ours.MaxLength(), theirs.elts(), theirs.MaxLength(), "the storage of ");
    if (before.second != 0 && theirs.MaxLength() <= before.second && ours.elts() != before.first) {
      fail(output + " is moved by kronpoly and not by NTL");
    }
  }

  /// The program gets our table, so that the calls that use it are checked too.
  void storage(const NTL::ZZ_pXNewArgument& ours, NTL::ZZ_pXNewArgument& theirs,
               Place /*before*/) const {
    theirs = ours;
  }
};

/// What a routine of NTL's returns, or else zero.
template <class Result, class... Parameter, class... Argument>
long result_of(Result (*routine)(Parameter...), Argument&&... arguments) {
  if constexpr (std::is_void_v<Result>) {
    routine(arguments...);
    return 0;
  } else {
    return routine(arguments...);
  }
}

// ---- Copies of a call's outputs

/// What stands in for one argument. An input stands for itself.
template <class Parameter, bool is_output = std::is_same_v<Parameter, std::decay_t<Parameter>&>>
struct StandIn {
  static constexpr bool is_copy = false;
  StandIn(Parameter /*input*/) {}
};

template <class Value>
struct StandIn<Value&, true> {
  static constexpr bool is_copy = true;
  StandIn(Value& output) : original(output) {}

  Value& original;
  Value copy{};
  std::vector<Place> places;
};

/// How much of the outputs is copied and compared.
enum class Scope { value, storage };

template <class... Parameter>
class Rehearsal {
 public:
  /// `kinds` are the names of the parameters' kinds in the table, and must last.
  Rehearsal(const std::string_view* kinds, Scope scope, Parameter... arguments)
      : kinds_(kinds), scope_(scope), each_(arguments...) {
    for_each_output([&](auto& each, size_t i) {
      if (scope == Scope::value && kinds[i] != "Updated") return;
      for_each_part(each.copy, each.original, [&](auto& copy, const auto& original) {
        assign_part(copy, original);
        each.places.push_back(place_of(copy));
      });
    });
  }

  /// The copy of an output. With the storage copied, an input that is part of an output gives the
  /// same part of the copy, so that the arguments alias each other as the originals do.
  template <class Argument>
  Argument& operator()(Argument& argument) {
    Argument* found = &argument;
    if (std::is_const_v<Argument> && scope_ == Scope::value) return argument;
    for_each_output([&](auto& each, size_t) {
      const std::uintptr_t offset = reinterpret_cast<std::uintptr_t>(&argument) -
                                    reinterpret_cast<std::uintptr_t>(&each.original);
      if (offset >= sizeof each.original || found != &argument) return;
      found = reinterpret_cast<Argument*>(reinterpret_cast<char*>(&each.copy) + offset);
    });
    return *found;
  }

  /// Throws ntl::Mismatch unless each copy is as `by_ntl(original)`.
  template <class ByNtl>
  void compare(const char* operation, ByNtl&& by_ntl) {
    constexpr size_t outputs = (size_t{StandIn<Parameter>::is_copy} + ...);
    for_each_output([&](auto& each, size_t i) {
      const Comparison comparison{operation,
                                  outputs == 1 ? "the result" : "output " + std::to_string(i + 1)};
      size_t part = 0;
      for_each_part(each.copy, by_ntl(each.original), [&](const auto& ours, auto& theirs) {
        comparison.values(ours, theirs);
        if (scope_ == Scope::storage && kinds_[i] != "Updated") {
          comparison.storage(ours, theirs, each.places[part++]);
        }
      });
    });
  }

  /// Sets the outputs to their copies.
  void commit() {
    for_each_output([](auto& each, size_t) {
      for_each_part(each.original, each.copy, [](auto& x, auto& from) { assign_part(x, from); });
    });
  }

 private:
  template <class Visit>
  void for_each_output(const Visit& visit) {
    size_t i = 0;
    const auto one = [&](auto& each) {
      if constexpr (std::decay_t<decltype(each)>::is_copy) visit(each, i);
      ++i;
    };
    std::apply([&](auto&... each) { (one(each), ...); }, each_);
  }

  const std::string_view* kinds_;
  Scope scope_;
  std::tuple<StandIn<Parameter>...> each_;
};

}  // namespace kronpoly::interop
