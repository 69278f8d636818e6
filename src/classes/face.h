// Between the classes and word arrays: checked operands in, results out.
#pragma once

#include <kronpoly/zz_pX.h>

#include "arith/errors.h"
#include "arith/scratch.h"
#include "arith/vector.h"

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

/// One call of a public function: the name that its errors bear, and the modulus. Throws if there
/// is none.
class Call {
 public:
  explicit Call(const char* operation) : name(operation), modulus(current_modulus.get(operation)) {}

  /// The words of an operand, once they are known to be residues.
  [[nodiscard]] View read(const zz_pX& a) const { return checked(words(a)); }
  [[nodiscard]] View read(const vec_zz_p& a) const { return checked(words(a)); }
  [[nodiscard]] Word read(zz_p a) const {
    if (word(a) >= modulus.value()) fail_residue(name, rep(a));
    return word(a);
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

 private:
  [[nodiscard]] View checked(View a) const {
    // Up to here a loop is faster than the call of a vector kernel.
    constexpr size_t short_length = 6;
    if (a.size() > short_length) {
      core::check_residues(name, a, modulus);
      return a;
    }
    for (const Word coefficient : a) {
      if (coefficient >= modulus.value()) core::fail_unreduced(name, a, modulus);
    }
    return a;
  }
};

/// Room for a result, not initialised: the target's own storage if that is large enough, and else
/// new storage. The target keeps its length, and views of it stay valid, until a `commit`.
class Output {
 public:
  Output(const char* operation, vec_zz_p& target, size_t size) : target_(target), size_(size) {
    if (target.fixed_ && static_cast<long>(size) != target.length_) {
      fail_argument(operation, "the length is fixed");
    }
    if (size > static_cast<size_t>(target.capacity_)) allocate(operation);
  }

  [[nodiscard]] bool in_place() const { return fresh_.data_ == nullptr; }

  [[nodiscard]] Span words() const {
    return {reinterpret_cast<Word*>(in_place() ? target_.data_ : fresh_.data_), size_};
  }

  void commit() noexcept {
    if (!in_place()) target_.swap_storage(fresh_);
    target_.set_built_length(static_cast<long>(size_));
  }

  /// Strips leading zeros too.
  void commit_polynomial() noexcept {
    const size_t length = core::normalised(words()).size();
    commit();
    target_.length_ = static_cast<long>(length);
  }

  /// `from` has the size of the output, and may overlap it.
  void commit_copy(View from) noexcept {
    if (size_ != 0) std::memmove(words().data(), from.data(), size_ * sizeof(Word));
    commit();
  }

 private:
  void allocate(const char* operation) {
    core::check_length(operation, size_);
    fresh_.allocate(std::max(static_cast<long>(size_), target_.capacity_ + target_.capacity_ / 2));
  }

  vec_zz_p& target_;
  vec_zz_p fresh_;
  size_t size_;
};

inline void assign(vec_zz_p& x, View value) {
  Output("assign", x, value.size()).commit_copy(value);
}
inline void assign(zz_pX& x, View value) { assign(x.rep, core::normalised(value)); }

/// A result that waits for the other results of its call, so that all are stored or none is.
class PendingResult {
 public:
  PendingResult(zz_pX& x, View value)
      : value_(core::normalised(value)), output_("assign", x.rep, value_.size()) {}
  void commit() noexcept { output_.commit_copy(value_); }

 private:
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
  Scratch scratch;
  const Span result = scratch.take(size);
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

template <class Write>
zz_pX new_polynomial(size_t size, const Write& write) {
  zz_pX x;
  Output output("assign", x.rep, size);
  write(output.words());
  output.commit_polynomial();
  return x;
}

inline zz_pX to_polynomial(View value) {
  return polynomial([&](zz_pX& x) { assign(x, value); });
}

}  // namespace kronpoly::detail
