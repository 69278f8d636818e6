// Temporary and long-lived arrays of words, aligned to 64 bytes and not initialised.
#pragma once

#include <memory>

#include "arith/span.h"

namespace kronpoly::core {

/// Both throw std::bad_alloc or give back what they took, to the system if it is large.
Word* allocate_words(size_t count);
void free_words(Word* words, size_t count) noexcept;

/// An owned array, for what outlives a call.
class Buffer {
 public:
  Buffer() = default;
  explicit Buffer(size_t size) : words_(allocate_words(size), Free{size}) {}

  [[nodiscard]] Word* data() const { return words_.get(); }
  [[nodiscard]] size_t size() const { return words_ ? words_.get_deleter().size : 0; }

 private:
  struct Free {
    size_t size;
    void operator()(Word* words) const noexcept { free_words(words, size); }
  };
  std::unique_ptr<Word, Free> words_{nullptr, Free{0}};
};

/// A frame on the calling thread's stack of temporaries, released by the destructor. Once the stack
/// has grown, taking an array allocates nothing. Only the newest live frame may `take`.
class Scratch {
 public:
  // Always inline: a copy compiled for vector kernels could be linked into portable code.
  [[gnu::always_inline]] Scratch() noexcept
      : stack_(find_stack()), mark_(stack_.used), spills_(stack_.spills) {
    ++stack_.frames;
  }
  [[gnu::always_inline]] ~Scratch() {
    stack_.used = mark_;
    --stack_.frames;
    if (stack_.spills != spills_ || (stack_.frames == 0 && stack_.wanted != 0)) tidy(spills_);
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  /// The memory runs on to the next multiple of eight words, so whole vectors fit.
  Span take(size_t count) {
    const size_t start = stack_.used;
    if (start >= stack_.capacity || count > stack_.capacity - start) return {spill(count), count};
    stack_.used += round_up(count, 8);
    return {stack_.block + start, count};
  }

  Span take_zeros(size_t count) {
    const Span words = take(count);
    fill_zero(words);
    return words;
  }

  Span take_copy(View from) {
    const Span words = take(from.size());
    copy_padded(words, from);
    return words;
  }

 private:
  struct Spill;
  struct Owner;
  struct Stack {
    Word* block;
    size_t capacity;
    size_t used;     ///< of the block
    size_t spilled;  ///< words in `spills`, which did not fit the block
    size_t wanted;   ///< the capacity that would have avoided the spills, or 0
    size_t frames;
    Spill* spills;
    Spill* idle;  ///< released, but kept while a frame lives: fresh pages are slow
  };

  static Word* spill(size_t count);
  static void tidy(const Spill* keep) noexcept;

  /// In a shared library the address costs a call, which compilers would repeat at each use.
  [[gnu::always_inline]] static Stack& find_stack() noexcept {
    Stack* address = &stack;
    asm("" : "+r"(address));
    return *address;
  }

  static __thread Stack stack;
  Stack& stack_;
  size_t mark_;
  const Spill* spills_;
};

}  // namespace kronpoly::core
