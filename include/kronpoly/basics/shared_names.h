// Vec, Pair, INIT_MONO and their kin: the names that NTL declares even in <NTL/ZZ.h>.
//
// A program may use both namespaces only if each such name means one thing. So where NTL's headers
// came first, these names are NTL's own, and its Vec of our types is derived from ours.
#pragma once

#include <kronpoly/basics/list_io.h>
#include <kronpoly/zz_p/context.h>

#if defined(NTL_tools__H)
#define KRONPOLY_BESIDE_NTL
#include <NTL/ZZ.h>
#endif

namespace kronpoly {

class zz_p;
class zz_pX;

using detail::append;
using detail::swap;

#if defined(KRONPOLY_BESIDE_NTL) && defined(NTL_pair__H)
using NTL::cons;
using NTL::Pair;
#else
using detail::Pair;

template <class S, class T>
Pair<S, T> cons(const S& a, const T& b) {
  return {a, b};
}
#endif

#if defined(KRONPOLY_BESIDE_NTL)
using NTL::INIT_ALLOC, NTL::INIT_ALLOC_TYPE;
using NTL::INIT_FFT, NTL::INIT_FFT_TYPE;
using NTL::INIT_LOOP_HOLE, NTL::INIT_LOOP_HOLE_TYPE;
using NTL::INIT_MONO, NTL::INIT_MONO_TYPE;
using NTL::INIT_NO_ALLOC, NTL::INIT_NO_ALLOC_TYPE;
using NTL::INIT_SIZE, NTL::INIT_SIZE_TYPE;
using NTL::INIT_USER_FFT, NTL::INIT_USER_FFT_TYPE;
using NTL::mulmod_t;
using NTL::Vec;
#else
using detail::Vec;
using mulmod_t = detail::PreparedModulus;

using INIT_ALLOC_TYPE = const detail::AllocTag&;
using INIT_FFT_TYPE = const detail::FftTag&;
using INIT_LOOP_HOLE_TYPE = const detail::LoopHoleTag&;
using INIT_MONO_TYPE = const detail::MonoTag&;
using INIT_NO_ALLOC_TYPE = const detail::NoAllocTag&;
using INIT_SIZE_TYPE = const detail::SizeTag&;
using INIT_USER_FFT_TYPE = const detail::UserFftTag&;

inline constexpr detail::AllocTag INIT_ALLOC{};
inline constexpr detail::FftTag INIT_FFT{};
inline constexpr detail::LoopHoleTag INIT_LOOP_HOLE{};
inline constexpr detail::MonoTag INIT_MONO{};
inline constexpr detail::NoAllocTag INIT_NO_ALLOC{};
inline constexpr detail::SizeTag INIT_SIZE{};
inline constexpr detail::UserFftTag INIT_USER_FFT{};
#endif

using vec_long = Vec<long>;

}  // namespace kronpoly

#if defined(KRONPOLY_BESIDE_NTL)
namespace kronpoly::detail {

template <Init Kind>
struct TagOfKind {
  static constexpr Init kind = Kind;
};

// clang-format off
template <> struct Counterpart<NTL::INIT_ALLOC_STRUCT> : TagOfKind<Init::alloc> {};
template <> struct Counterpart<NTL::INIT_FFT_STRUCT> : TagOfKind<Init::fft> {};
template <> struct Counterpart<NTL::INIT_LOOP_HOLE_STRUCT> : TagOfKind<Init::loop_hole> {};
template <> struct Counterpart<NTL::INIT_MONO_STRUCT> : TagOfKind<Init::mono> {};
template <> struct Counterpart<NTL::INIT_NO_ALLOC_STRUCT> : TagOfKind<Init::no_alloc> {};
template <> struct Counterpart<NTL::INIT_SIZE_STRUCT> : TagOfKind<Init::size> {};
template <> struct Counterpart<NTL::INIT_USER_FFT_STRUCT> : TagOfKind<Init::user_fft> {};
// clang-format on

template <>
struct Counterpart<NTL::mulmod_t> {
  static NTL::mulmod_t prepare(long n) { return NTL::PrepMulMod(n); }
};

/// Our container, as the base of a specialisation of NTL's.
template <class Ours>
class Adopted : public Ours {
 public:
  using Ours::Ours;
  Adopted() = default;
  Adopted(const Ours& other) : Ours(other) {}
  Adopted(Ours&& other) : Ours(std::move(other)) {}
};

template <class T>
using AdoptedVec = Adopted<Vec<T>>;

}  // namespace kronpoly::detail

namespace NTL {

template <>
class Vec<kronpoly::zz_p> : public kronpoly::detail::AdoptedVec<kronpoly::zz_p> {
  using Adopted::Adopted;
};

template <>
class Vec<kronpoly::zz_pX> : public kronpoly::detail::AdoptedVec<kronpoly::zz_pX> {
  using Adopted::Adopted;
};

#if defined(NTL_pair__H)
template <class T>
class Pair<kronpoly::zz_pX, T>
    : public kronpoly::detail::Adopted<kronpoly::detail::Pair<kronpoly::zz_pX, T>> {
  using kronpoly::detail::Adopted<kronpoly::detail::Pair<kronpoly::zz_pX, T>>::Adopted;
};
#endif

template <>
class Vec<kronpoly::Pair<kronpoly::zz_pX, long>>
    : public kronpoly::detail::AdoptedVec<kronpoly::detail::Pair<kronpoly::zz_pX, long>> {
  using Adopted::Adopted;
};

}  // namespace NTL
#endif
