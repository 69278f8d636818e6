// The types of INIT_SIZE, INIT_MONO and the other constants that select a constructor.
#pragma once

#include <type_traits>

namespace kronpoly::detail {

/// What one of NTL's types corresponds to here; shared_names.h specialises it.
template <class Foreign>
struct Counterpart {};

enum class Init { size, mono, fft, user_fft, loop_hole, alloc, no_alloc };

template <Init Kind>
struct Tag {
  constexpr explicit Tag() = default;

  /// From NTL's constant of the same name.
  template <class Foreign, std::enable_if_t<Counterpart<Foreign>::kind == Kind, int> = 0>
  constexpr Tag(const Foreign& /*tag*/) {}
};

using SizeTag = Tag<Init::size>;
using MonoTag = Tag<Init::mono>;
using FftTag = Tag<Init::fft>;
using UserFftTag = Tag<Init::user_fft>;
using LoopHoleTag = Tag<Init::loop_hole>;
using AllocTag = Tag<Init::alloc>;
using NoAllocTag = Tag<Init::no_alloc>;

}  // namespace kronpoly::detail
