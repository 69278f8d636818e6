// The back end for GF2X, whose words are the packed bits of src/binary and are read in place.
//
// `GF2X::SetLength` clears the words that it adds, so nothing that lies past a result can be seen.
#pragma once

#include "bridge/binary.h"
#include "ntl/backends/backend.h"

namespace kronpoly::interop {

class Bits : public Backend {
 public:
  using Poly = GF2X;
  using Backend::Backend;

  static View read(const GF2X& a) { return normalised(words_of(a)); }

  static void write(GF2X& x, View words) {
    words = normalised(words);
    const auto size = static_cast<long>(words.size());
    if (size > x.xrep.MaxLength()) writing([&] { x.xrep.SetLength(size); });
    Word* to = x.xrep.elts();
    if (to == nullptr) return;
    x.xrep.QuickSetLength(size);
    // A short result is done before a call to the C library would have begun.
    if (size > 8) return copy_padded({to, words.size()}, words);
    for (const Word word : words) *static_cast<volatile Word*>(to++) = word;
  }

  /// An element of a GF2XVec or of a vec_GF2E cannot grow, and NTL's routines may ask for more
  /// words than their result keeps, though never for more than `words`. If that fails, it is for
  /// NTL to say so.
  [[nodiscard]] bool may_run_out(const GF2X& x, size_t words) const {
    return may_decline && x.xrep.pinned() && static_cast<size_t>(x.xrep.MaxLength()) < words;
  }
};

}  // namespace kronpoly::interop
