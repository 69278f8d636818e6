// How a function of the adapter on zz_pX or ZZ_pX runs, and how its checked twin does.
#pragma once

#include <array>
#include <tuple>

#include "ntl/large_modulus.h"
#include "ntl/reference.h"

namespace kronpoly::core {

/// What a function does with the arguments that are not const.
enum class Outputs { written, updated };

/// Stands in for an argument until a call has succeeded: a new object for an output.
template <class Argument>
struct Spare {
  Spare(const std::pair<Argument*, Outputs>& source) {
    if (source.second == Outputs::updated) value = *source.first;
  }
  void commit(Argument& argument) const { assign_written(argument, value); }
  void require_same(const char* operation, const char* name, const Spare& theirs) const {
    require_equal(operation, name, value, theirs.value);
  }
  Argument value;
};

template <class Argument>
struct Spare<const Argument> {
  Spare(const std::pair<const Argument*, Outputs>& source) : value(*source.first) {}
  void commit(const Argument& /*argument*/) const {}
  void require_same(const char* /*operation*/, const char* /*name*/,
                    const Spare& /*theirs*/) const {}
  const Argument& value;
};

/// A call on stand-ins, with NTL's errors as exceptions.
template <class... Argument>
class SpareCall {
 public:
  template <class Function>
  SpareCall(const char* operation, Outputs outputs, const Function& function,
            Argument&... arguments)
      : spares_(std::pair(&arguments, outputs)...) {
    const std::array<const void*, sizeof...(Argument)> written = {
        (std::is_const_v<Argument> ? nullptr : &arguments)...};
    for (const void* output : written) {
      if (output != nullptr && std::count(written.begin(), written.end(), output) > 1) {
        fail<std::invalid_argument>(operation, "two outputs are one object");
      }
    }
    std::apply([&](auto&... spare) { function(spare.value...); }, spares_);
  }

  void commit(Argument&... arguments) const {
    std::apply([&](const auto&... spare) { (spare.commit(arguments), ...); }, spares_);
  }

  /// `names` is the list of arguments as text, in which each output has one letter.
  template <size_t... index>
  void require_same(const char* operation, const char* names, const SpareCall& theirs,
                    std::index_sequence<index...> /*indices*/) const {
    constexpr bool has_one_output = (... + !std::is_const_v<Argument>) == 1;
    const auto name = [&](size_t i) {
      return has_one_output ? std::string("the result") : std::string(1, names[3 * i]);
    };
    (std::get<index>(spares_).require_same(operation, name(index).c_str(),
                                           std::get<index>(theirs.spares_)),
     ...);
  }

 private:
  std::tuple<Spare<Argument>...> spares_;
};

/// Runs whichever of the three serves the current modulus.
template <class Poly, class OnWords, class OnLarge, class ByNtl, class... Argument>
void run_entry(const char* operation, [[maybe_unused]] Outputs outputs, const OnWords& on_words,
               [[maybe_unused]] const OnLarge& on_large, [[maybe_unused]] const ByNtl& by_ntl,
               Argument&... arguments) {
  if constexpr (is_big<Poly>) {
    if (big_modulus(operation).size() > 1) {
      const NtlErrorsThrow guard;
      try {
        if (on_large(arguments...)) return;
      } catch (const std::logic_error&) {
        // NTL decides whether it is an error.
      }
      return SpareCall(operation, outputs, by_ntl, arguments...).commit(arguments...);
    }
  }
  on_words(ntl_call<Poly>(operation), arguments...);
}

/// Ours goes first, so that bad input throws as it does unchecked.
template <class Ours, class ByNtl, class... Argument>
void check_entry(const char* operation, Outputs outputs, const char* names, const Ours& by_kronpoly,
                 const ByNtl& by_ntl, Argument&... arguments) {
  const NtlErrorsThrow guard;
  const SpareCall ours(operation, outputs, by_kronpoly, arguments...);
  const SpareCall theirs(operation, outputs, by_ntl, arguments...);
  ours.require_same(operation, names, theirs, std::index_sequence_for<Argument...>());
  ours.commit(arguments...);
}

}  // namespace kronpoly::core
