// Copying and comparing each type of output, for the cross-checker. An output is made of parts:
// vectors, which have storage, and plain values.
#pragma once

#include <NTL/mat_ZZ_p.h>
#include <NTL/pair.h>

#include <sstream>
#include <vector>

#include "ntl/check.h"
#include "ntl/storage.h"

namespace kronpoly::interop {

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

/// Compares the parts of one output, and throws a Difference at the first difference.
struct Comparison {
  const std::string& output;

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
    throw Difference("coefficient " + std::to_string(index) + " of " + where + output + " is " +
                         shown(ours, our_count) + " by kronpoly and " + shown(theirs, their_count) +
                         " by NTL",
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
      throw Difference(output + " is moved by kronpoly and not by NTL");
    }
  }

  /// The program gets our table, so that the calls that use it are checked too.
  void storage(const NTL::ZZ_pXNewArgument& ours, NTL::ZZ_pXNewArgument& theirs,
               Place /*before*/) const {
    theirs = ours;
  }
};

template <class Value>
class CopyOf final : public OutputCopy {
 public:
  [[gnu::cold]] static std::unique_ptr<OutputCopy> make(void* output, bool with_contents) {
    auto made = std::make_unique<CopyOf>();
    made->original = output;
    made->address = &made->value_;
    made->size = sizeof(Value);
    if (!with_contents) return made;
    for_each_part(made->value_, *static_cast<Value*>(output), [&](auto& part, const auto& from) {
      assign_part(part, from);
      made->places_.push_back(place_of(part));
    });
    return made;
  }

  [[gnu::cold]] void compare(const std::string& name, void* theirs, Scope scope) const override {
    size_t part = 0;
    for_each_part(value_, *static_cast<Value*>(theirs), [&](const auto& ours, auto& by_ntl) {
      Comparison{name}.values(ours, by_ntl);
      if (scope == Scope::storage) Comparison{name}.storage(ours, by_ntl, places_[part++]);
    });
  }

  void commit() const override {
    for_each_part(*static_cast<Value*>(original), value_,
                  [](auto& part, const auto& from) { assign_part(part, from); });
  }

 private:
  Value value_{};
  std::vector<Place> places_;
};

}  // namespace kronpoly::interop
