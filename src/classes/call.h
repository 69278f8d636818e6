// Between the classes and word arrays: checked operands in, results out.
#pragma once

#include <kronpoly/zz_pX.h>

#include "arith/errors.h"
#include "arith/scratch.h"
#include "arith/vector.h"
#include "linear/workspace.h"
#include "poly/residue_check.h"

namespace kronpoly::detail {

using core::Modulus;
using core::Scratch;
using core::size_t;
using core::Span;
using core::View;

// A zz_p is one long, which may be read and written as a Word.
static_assert(sizeof(zz_p) == sizeof(Word) && std::is_standard_layout_v<zz_p> &&
              std::is_same_v<Word, unsigned long>);

inline View words(const vec_zz_p& a) {
  return {reinterpret_cast<const Word*>(a.elts()), static_cast<size_t>(a.length())};
}

/// Without leading zeros.
inline View words(const zz_pX& a) { return core::normalised(words(a.rep)); }

inline View words(const BigInteger& a) { return a.magnitude(); }

/// Up to this many words, a loop is faster than a call of a vector kernel or of memmove.
inline constexpr size_t short_length = 4;

/// to[i] = from[i] for all of `from`, which may overlap `to` if it starts no lower.
inline void copy_down(Word* to, View from) {
  if (from.size() > short_length) {
    if (to != from.data()) std::memmove(to, from.data(), from.size() * sizeof(Word));
    return;
  }
  for (size_t i = 0; i < short_length && i < from.size(); ++i) to[i] = from[i];
}

/// In a shared library the address costs a call, which compilers would repeat at each use.
[[gnu::always_inline]] inline const PreparedModulus& thread_modulus() {
  const PreparedModulus* address = &current_modulus;
  asm("" : "+r"(address));
  return *address;
}

/// One call of a public function: the name that its errors bear, and the modulus. Throws if there
/// is none.
class Call {
 public:
  explicit Call(const char* operation)
      : name(operation), modulus(thread_modulus().get(operation)) {}

  /// The words of an operand, once they are known to be residues.
  [[nodiscard, gnu::always_inline]] View read(const zz_pX& a) const { return read(words(a)); }
  [[nodiscard]] View read(const vec_zz_p& a) const { return read(words(a)); }
  [[nodiscard]] Word read(zz_p a) const { return checked(name, a); }

  [[nodiscard, gnu::always_inline]] View read(View a) const {
    core::check_short_residues(name, a, modulus);
    return a;
  }

  /// A length or a count, which is neither negative nor absurd.
  [[nodiscard]] size_t length(long n) const {
    check_length(name, n);
    return static_cast<size_t>(n);
  }

  void require(bool condition, const char* cause) const {
    if (!condition) fail_argument(name, cause);
  }

  const char* const name;
  const Modulus& modulus;
};

/// Room for a result, not initialised: the target's own storage if that is large enough, and else
/// new storage. The target keeps its length, and views of it stay valid, until a `commit`.
class Output {
 public:
  [[gnu::always_inline]] Output(const char* operation, vec_zz_p& target, size_t size)
      : target_(target), size_(size), room_{target.data_, 0} {
    if (!fits(target, size)) room_ = find_room(operation, target, size);
  }
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  [[gnu::always_inline]] ~Output() {
    if (!in_place()) release(room_);
  }

  /// Whether the target can take this size as it is.
  static bool fits(const vec_zz_p& target, size_t size) {
    return size <= static_cast<size_t>(target.capacity_) && !target.fixed_;
  }

  /// For the shortest calls, which need no object: where a result that `fits` is written, and its
  /// `commit_polynomial`.
  static Word* storage(vec_zz_p& target) { return reinterpret_cast<Word*>(target.data_); }
  [[gnu::always_inline]] static void set_polynomial_length(vec_zz_p& target, size_t size) noexcept {
    target.set_built_length(static_cast<long>(size));
    while (size > 0 && storage(target)[size - 1] == 0) target.length_ = static_cast<long>(--size);
  }

  [[nodiscard]] bool in_place() const { return room_.owned == 0; }
  [[nodiscard]] Span words() const { return {reinterpret_cast<Word*>(room_.data), size_}; }

  [[gnu::always_inline]] void commit() noexcept {
    if (!in_place()) {
      if (target_.data_ != nullptr) release({target_.data_, target_.capacity_});
      target_.data_ = room_.data;
      target_.capacity_ = std::exchange(room_.owned, 0);
    }
    target_.set_built_length(static_cast<long>(size_));
  }

  /// Strips leading zeros too.
  [[gnu::always_inline]] void commit_polynomial() noexcept {
    commit();
    set_polynomial_length(target_, size_);
  }

  /// Clears the elements from the target's length up to `end`, as far as they exist. A longer
  /// length would bring them back, and NTL leaves zeros there when it normalises a result.
  [[gnu::always_inline]] static void clear_beyond(vec_zz_p& target, size_t end) noexcept {
    const Span built(reinterpret_cast<Word*>(target.data_), static_cast<size_t>(target.built_));
    core::fill_zero(built.first(end).from(static_cast<size_t>(target.length_)));
  }

  /// `from` has the size of the output, and may be a part of the target.
  [[gnu::always_inline]] void commit_copy(View from) noexcept {
    copy_down(words().data(), from);
    commit();
  }

 private:
  struct Room {
    zz_p* data;
    long owned;  ///< the capacity of new storage, or 0 for the target's
  };

  static Room find_room(const char* operation, const vec_zz_p& target, size_t size);

  static void release(Room room) noexcept {
    std::allocator<zz_p>().deallocate(room.data, static_cast<size_t>(room.owned));
  }

  vec_zz_p& target_;
  size_t size_;
  Room room_;
};

[[gnu::always_inline]] inline void assign(vec_zz_p& x, View value) {
  Output("assign", x, value.size()).commit_copy(value);
}

/// The leading zeros of `value` take no new room, but they clear what x has in their place.
inline void assign(zz_pX& x, View value) {
  assign(x.rep, core::normalised(value));
  Output::clear_beyond(x.rep, value.size());
}

/// A result that waits for the other results of its call, so that all are stored or none is.
class PendingResult {
 public:
  PendingResult(zz_pX& x, View value)
      : target_(x.rep),
        size_(value.size()),
        value_(core::normalised(value)),
        output_("assign", x.rep, value_.size()) {}
  [[gnu::always_inline]] void commit() noexcept {
    output_.commit_copy(value_);
    Output::clear_beyond(target_, size_);
  }

 private:
  vec_zz_p& target_;
  size_t size_;
  View value_;
  Output output_;
};

template <class... Pending>
void commit_all(Pending&&... results) {
  (results.commit(), ...);
}

/// x = what `write` leaves in `size` words. If it throws, x is as it was; so x may be an operand.
template <class Result, class Write>
void compute(Result& x, size_t size, const Write& write) {
  core::Workspace workspace;
  const Span result = workspace.take(size);
  write(result);
  assign(x, result);
}

/// The same for a new object, which needs no copy.
template <class Write>
vec_zz_p new_vector(size_t size, const Write& write) {
  vec_zz_p x;
  Output output("assign", x, size);
  write(output.words());
  output.commit();
  return x;
}

/// It keeps no more room than its degree needs.
template <class Write>
zz_pX new_polynomial(size_t size, const Write& write) {
  return polynomial([&](zz_pX& x) { compute(x, size, write); });
}

inline zz_pX to_polynomial(View value) {
  return polynomial([&](zz_pX& x) { assign(x, value); });
}

}  // namespace kronpoly::detail
