// Temporary and long-lived arrays of words, aligned to 64 bytes and not initialised.
#pragma once

#include <memory>

#include "arith/span.h"

namespace kronpoly::core {

/// The first throws std::bad_alloc. The second gives a large array back to the system.
Word* allocate_words(size_t count);
void free_words(Word* words, size_t count) noexcept;

/// Asks for huge pages within a large array from any allocator. They are much quicker to fill.
void prefer_huge_pages(void* array, size_t words) noexcept;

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
/// has grown, taking an array allocates nothing. Only the newest live frame may `take`. A frame is
/// a local variable or part of one, since its address tells whether `longjmp` has abandoned it.
class Scratch {
 public:
  // Always inline: a copy compiled for vector kernels could be linked into portable code.
  [[gnu::always_inline]] Scratch() noexcept : stack_(find_stack()) {
    // A frame is nearly always deeper in the machine's stack than the live one before it.
    if (stack_.newest != 0 && address() >= stack_.newest) reclaim_if_abandoned(address());
    depth_ = stack_.frames++;
    older_ = stack_.newest;
    stack_.newest = address();
    mark_ = stack_.used;
    spills_ = stack_.spills;
  }
  [[gnu::always_inline]] ~Scratch() {
    if (stack_.frames <= depth_) return;  // an older frame ended first, and released this one too
    stack_.frames = depth_;
    stack_.used = mark_;
    if (stack_.spills != spills_) release_spills(spills_);
    if (depth_ == 0 && stack_.wanted != 0) end_call();
    stack_.newest = older_;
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
  struct Spill;  ///< an array that did not fit the thread's block, and was allocated apart
  struct Owner;
  struct Stack {
    Word* block;
    size_t capacity;
    size_t reserved;  ///< the block's size, of which a long call may need more than `capacity`
    size_t patience;  ///< the calls that may still pass without needing that
    size_t used;      ///< the words of the block that are taken
    size_t spilled;   ///< the words in `spills`
    size_t wanted;    ///< the capacity that would have avoided the spills, or 0
    size_t frames;
    std::uintptr_t newest;  ///< the address of the newest frame, or 0 between calls
    Spill* spills;
    Spill* idle;  ///< released spills, kept until the call ends since fresh pages are slow
  };

  static Word* spill(size_t count);
  static void release_spills(const Spill* keep) noexcept;
  static void end_call() noexcept;
  static void reclaim_if_abandoned(std::uintptr_t newcomer) noexcept;

  [[nodiscard, gnu::always_inline]] std::uintptr_t address() const noexcept {
    return reinterpret_cast<std::uintptr_t>(this);
  }

  /// In a shared library the address costs a call, which compilers would repeat at each use.
  [[gnu::always_inline]] static Stack& find_stack() noexcept {
    Stack* address = &stack;
    asm("" : "+r"(address));
    return *address;
  }

  static __thread Stack stack;
  Stack& stack_;
  size_t depth_;
  std::uintptr_t older_;
  size_t mark_;
  const Spill* spills_;
};

}  // namespace kronpoly::core
