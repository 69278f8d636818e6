// Programs that were linked with the first release's static front still load this engine. Their
// table is a bare array of these routines.
#pragma once

#include <cstddef>
#include <cstring>
#include <iterator>

#include "accel/routines.h"

namespace kronpoly::accel::first_layout {

// clang-format off
#define KRONPOLY_PLACE(symbol) offsetof(Routines, at##symbol)
inline constexpr std::size_t places[] = {
  KRONPOLY_PLACE(_ZN3NTL3mulERNS_5zz_pXERKS0_S3_),
  KRONPOLY_PLACE(_ZN3NTL3sqrERNS_5zz_pXERKS0_),
  KRONPOLY_PLACE(_ZN3NTL8MulTruncERNS_5zz_pXERKS0_S3_l),
  KRONPOLY_PLACE(_ZN3NTL8SqrTruncERNS_5zz_pXERKS0_l),
  KRONPOLY_PLACE(_ZN3NTL3mulERNS_6zz_pEXERKS0_S3_),
  KRONPOLY_PLACE(_ZN3NTL3sqrERNS_6zz_pEXERKS0_),
  KRONPOLY_PLACE(_ZN3NTL8MulTruncERNS_6zz_pEXERKS0_S3_l),
  KRONPOLY_PLACE(_ZN3NTL8SqrTruncERNS_6zz_pEXERKS0_l),
  KRONPOLY_PLACE(_ZN3NTL3mulERNS_3ZZXERKS0_S3_),
  KRONPOLY_PLACE(_ZN3NTL3sqrERNS_3ZZXERKS0_),
  KRONPOLY_PLACE(_ZN3NTL8MulTruncERNS_3ZZXERKS0_S3_l),
  KRONPOLY_PLACE(_ZN3NTL8SqrTruncERNS_3ZZXERKS0_l),
  KRONPOLY_PLACE(_ZN3NTL6KarMulERNS_3ZZXERKS0_S3_),
  KRONPOLY_PLACE(_ZN3NTL6KarSqrERNS_3ZZXERKS0_),
  KRONPOLY_PLACE(_ZN3NTL5SSMulERNS_3ZZXERKS0_S3_),
  KRONPOLY_PLACE(_ZN3NTL5SSSqrERNS_3ZZXERKS0_),
  KRONPOLY_PLACE(_ZN3NTL6HomMulERNS_3ZZXERKS0_S3_),
  KRONPOLY_PLACE(_ZN3NTL6HomSqrERNS_3ZZXERKS0_),
  KRONPOLY_PLACE(_ZN3NTL6DivRemERNS_5zz_pXES1_RKS0_S3_),
  KRONPOLY_PLACE(_ZN3NTL3divERNS_5zz_pXERKS0_S3_),
  KRONPOLY_PLACE(_ZN3NTL3remERNS_5zz_pXERKS0_S3_),
  KRONPOLY_PLACE(_ZN3NTL8InvTruncERNS_5zz_pXERKS0_l),
  KRONPOLY_PLACE(_ZN3NTL3GCDERNS_5zz_pXERKS0_S3_),
  KRONPOLY_PLACE(_ZN3NTL4XGCDERNS_5zz_pXES1_S1_RKS0_S3_),
  KRONPOLY_PLACE(_ZN3NTL6MulModERNS_5zz_pXERKS0_S3_S3_),
  KRONPOLY_PLACE(_ZN3NTL6SqrModERNS_5zz_pXERKS0_S3_),
  KRONPOLY_PLACE(_ZN3NTL4evalERNS_3VecINS_4zz_pEEERKNS_5zz_pXERKS2_),
  KRONPOLY_PLACE(_ZN3NTL11interpolateERNS_5zz_pXERKNS_3VecINS_4zz_pEEES6_),
  KRONPOLY_PLACE(_ZN3NTL14BuildFromRootsERNS_5zz_pXERKNS_3VecINS_4zz_pEEE),
  KRONPOLY_PLACE(_ZN3NTL6DivRemERNS_5zz_pXES1_RKS0_RKNS_12zz_pXModulusE),
  KRONPOLY_PLACE(_ZN3NTL3divERNS_5zz_pXERKS0_RKNS_12zz_pXModulusE),
  KRONPOLY_PLACE(_ZN3NTL3remERNS_5zz_pXERKS0_RKNS_12zz_pXModulusE),
  KRONPOLY_PLACE(_ZN3NTL6MulModERNS_5zz_pXERKS0_S3_RKNS_12zz_pXModulusE),
  KRONPOLY_PLACE(_ZN3NTL6SqrModERNS_5zz_pXERKS0_RKNS_12zz_pXModulusE),
  KRONPOLY_PLACE(_ZN3NTL6MulModERNS_5zz_pXERKS0_RKNS_15zz_pXMultiplierERKNS_12zz_pXModulusE),
  KRONPOLY_PLACE(_ZN3NTL9UpdateMapERNS_3VecINS_4zz_pEEERKS2_RKNS_15zz_pXMultiplierERKNS_12zz_pXModulusE),
  KRONPOLY_PLACE(_ZN3NTL8PowerModERNS_5zz_pXERKS0_RKNS_2ZZERKNS_12zz_pXModulusE),
  KRONPOLY_PLACE(_ZN3NTL9PowerXModERNS_5zz_pXERKNS_2ZZERKNS_12zz_pXModulusE),
  KRONPOLY_PLACE(_ZN3NTL7CompModERNS_5zz_pXERKS0_S3_RKNS_12zz_pXModulusE),
  KRONPOLY_PLACE(_ZN3NTL7CompModERNS_5zz_pXERKS0_RKNS_13zz_pXArgumentERKNS_12zz_pXModulusE),
  KRONPOLY_PLACE(_ZN3NTL7CompModERNS_5zz_pXERKS0_RKNS_16zz_pXNewArgumentERKNS_12zz_pXModulusE),
  KRONPOLY_PLACE(_ZN3NTL13ProjectPowersERNS_3VecINS_4zz_pEEERKS2_lRKNS_5zz_pXERKNS_12zz_pXModulusE),
};
#undef KRONPOLY_PLACE
// clang-format on

using Routine = void (*)();

inline bool is_used_by(const void* table) {
  Routine first = nullptr;
  std::memcpy(&first, table, sizeof first);
  return first != nullptr;
}

/// Calls `attach` with such a table, and gives its answer in that form. Those fronts call once.
template <class Attach>
const void* translate(const void* table, const Attach& attach) {
  static Routines own;
  static Routine chosen[std::size(places)];
  if (chosen[0] != nullptr) return table;
  for (std::size_t i = 0; i < std::size(places); ++i) {
    std::memcpy(reinterpret_cast<char*>(&own) + places[i], static_cast<const Routine*>(table) + i,
                sizeof(Routine));
  }
  const auto* answer = reinterpret_cast<const char*>(attach(&own));
  for (std::size_t i = 0; i < std::size(places); ++i) {
    std::memcpy(chosen + i, answer + places[i], sizeof(Routine));
  }
  return chosen;
}

}  // namespace kronpoly::accel::first_layout
