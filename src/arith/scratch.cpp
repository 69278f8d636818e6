#include "arith/scratch.h"

#include <sys/mman.h>
#include <sys/resource.h>

#include <new>

#include "arith/per_thread.h"
#include "arith/signals.h"

#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define KRONPOLY_CHECKS_BOUNDS
#endif
#elif defined(__SANITIZE_ADDRESS__)
#define KRONPOLY_CHECKS_BOUNDS
#endif

namespace kronpoly::core {
namespace {

constexpr std::align_val_t alignment{64};
constexpr size_t huge_page_words = (size_t{2} << 20) / sizeof(Word);

#if defined(KRONPOLY_CHECKS_BOUNDS)
// Every array is an allocation of its own, so that the sanitizer knows where it ends.
constexpr size_t kept_words = 0;
constexpr size_t mapped_from = ~size_t{0};
// The sanitizer moves local variables off the machine's stack.
constexpr std::uintptr_t same_stack = 0;
#else
// What a thread may keep between calls. It covers products of length 10^6, of which fresh pages
// would take a third of the time.
constexpr size_t kept_words = (size_t{72} << 20) / sizeof(Word);
// Large arrays bypass malloc, which may not give them back and does not ask for huge pages.
constexpr size_t mapped_from = huge_page_words / 2;
// Addresses further apart than this may be on different stacks.
constexpr std::uintptr_t same_stack = 1 << 18;
#endif

// A loop of long calls may make this many short ones in between, and still find its pages.
constexpr size_t calls_between_long_ones = 256;

/// Whether addresses may be kept beyond `kept_words`: not if the program could run out of them.
bool may_reserve() noexcept {
  rlimit addresses{};
  rlimit data{};
  return kept_words != 0 && getrlimit(RLIMIT_AS, &addresses) == 0 &&
         getrlimit(RLIMIT_DATA, &data) == 0 && addresses.rlim_cur == RLIM_INFINITY &&
         data.rlim_cur == RLIM_INFINITY;
}

/// Lets the system take these pages back whenever it wants them. Until then they are quick to
/// reuse.
bool offer_pages([[maybe_unused]] Word* words, [[maybe_unused]] size_t count) noexcept {
#if defined(MADV_FREE)
  return madvise(words, count * sizeof(Word), MADV_FREE) == 0;
#else
  return false;
#endif
}

Word* map_huge_pages(size_t count) noexcept {
  const size_t size = round_up(count, huge_page_words);
  void* mapped = mmap(nullptr, (size + huge_page_words) * sizeof(Word), PROT_READ | PROT_WRITE,
                      MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (mapped == MAP_FAILED) return nullptr;  // NOLINT(performance-no-int-to-ptr)
  const size_t address = reinterpret_cast<std::uintptr_t>(mapped) / sizeof(Word);
  const size_t skipped = round_up(address, huge_page_words) - address;
  Word* words = static_cast<Word*>(mapped) + skipped;
  if (skipped != 0) munmap(mapped, skipped * sizeof(Word));
  munmap(words + size, (huge_page_words - skipped) * sizeof(Word));
  prefer_huge_pages(words, size);
  return words;
}

Word* try_allocate(size_t count) noexcept {
  if (count > arrays::max_length * 64) return nullptr;
  if (count >= mapped_from) return map_huge_pages(count);
  const SignalsHeld held(count >= signals_held_from_words);
  return static_cast<Word*>(operator new(round_up(count, 8) * sizeof(Word), alignment,
                                         std::nothrow));
}

}  // namespace

void prefer_huge_pages([[maybe_unused]] void* array, [[maybe_unused]] size_t words) noexcept {
#if defined(MADV_HUGEPAGE)
  const size_t address = reinterpret_cast<std::uintptr_t>(array) / sizeof(Word);
  const size_t skipped = round_up(address, huge_page_words) - address;
  const size_t whole = excess(words, skipped) / huge_page_words * huge_page_words;
  if (whole != 0) madvise(static_cast<Word*>(array) + skipped, whole * sizeof(Word), MADV_HUGEPAGE);
#endif
}

Word* allocate_words(size_t count) {
  Word* words = try_allocate(count);
  if (words == nullptr) throw std::bad_alloc();
  return words;
}

void free_words(Word* words, size_t count) noexcept {
  if (count >= mapped_from) {
    munmap(words, round_up(count, huge_page_words) * sizeof(Word));
    return;
  }
  const SignalsHeld held(count >= signals_held_from_words);
  operator delete(words, alignment);
}

struct Scratch::Spill {
  Buffer words;
  Spill* older;

  /// Whether this idle spill may serve for `count` words. Under a sanitizer, none may.
  [[nodiscard]] bool suits(size_t count) const {
    return count >= mapped_from && words.size() >= count && words.size() - count <= count / 16;
  }

  // An interrupt between these two loses a spill, but never leaves it in two lists.
  static Spill* pop(Spill*& list) noexcept {
    Spill* first = std::exchange(list, list->older);
    keep_store_order();
    return first;
  }
  static void push(Spill*& list, Spill* spill) noexcept {
    spill->older = list;
    keep_store_order();
    list = spill;
  }
};

/// Frees the block when its thread ends. Later destructors may still multiply: they only spill.
struct Scratch::Owner {
  static bool may_keep_block() noexcept {
    static thread_local Cleanup cleanup{};
    static thread_local bool listed = false;
    if (cleanup.run == nullptr) {
      cleanup.run = []() noexcept {
        listed = false;
        release_spills(nullptr);  // those of a call that was abandoned
        free_idle();
        replace_block(0);
      };
      listed = at_thread_end(cleanup);
    }
    return listed;
  }

  static void free_idle() noexcept {
    while (stack.idle != nullptr) delete Spill::pop(stack.idle);
  }

  static void replace_block(size_t size) noexcept {
    const SignalsHeld held;
    if (stack.block != nullptr) free_words(stack.block, stack.reserved);
    stack.block = size == 0 ? nullptr : try_allocate(size);
    stack.reserved = stack.block == nullptr ? 0 : size;
    stack.capacity = std::min(stack.reserved, kept_words);
    stack.patience = calls_between_long_ones;
  }

  /// Gives back what lies beyond both `kept_words` and the words in use.
  static void shrink_block() noexcept {
    const size_t size = std::max(kept_words, round_up(stack.used, huge_page_words));
    if (size >= stack.reserved) return;
    const SignalsHeld held;
    free_words(stack.block + size, stack.reserved - size);
    stack.capacity = stack.reserved = size;
  }
};

__thread Scratch::Stack Scratch::stack{};

Word* Scratch::spill(size_t count) {
  const auto take_from_block = [count] {
    return stack.block + std::exchange(stack.used, stack.used + round_up(count, 8));
  };
  if (stack.reserved > stack.capacity && count <= stack.reserved - stack.used) {
    stack.capacity = stack.reserved;
    return take_from_block();
  }
  // A call that starts with a large array gets the whole block at once. Only the pages that it
  // touches take memory, and the next call finds them.
  if (stack.used == 0 && count >= mapped_from && count <= kept_words && may_reserve() &&
      Owner::may_keep_block()) {
    Owner::replace_block(kept_words);
    if (stack.block != nullptr) return take_from_block();
  }
  Owner::shrink_block();
  Spill** link = &stack.idle;
  while (*link != nullptr && !(*link)->suits(count)) link = &(*link)->older;
  if (*link != nullptr) {
    Spill::push(stack.spills, Spill::pop(*link));
  } else {
    Owner::free_idle();  // first, so that they never add to the peak
    Buffer words(count);
    Spill::push(stack.spills, new Spill{std::move(words), nullptr});
  }
  stack.spilled += round_up(stack.spills->words.size(), 8);
  stack.wanted = std::max(stack.wanted, stack.used + stack.spilled + 8);
  return stack.spills->words.data();
}

void Scratch::release_spills(const Spill* keep) noexcept {
  while (stack.spills != keep) {
    stack.spilled = excess(stack.spilled, round_up(stack.spills->words.size(), 8));
    Spill::push(stack.idle, Spill::pop(stack.spills));
  }
}

void Scratch::end_call() noexcept {
  Owner::free_idle();
  stack.spilled = 0;
  const size_t wanted = std::exchange(stack.wanted, 0);
  if (wanted == 0 || !Owner::may_keep_block()) return;
  if (wanted > stack.reserved && wanted <= kept_words) {
    Owner::replace_block(std::min(round_up(wanted + wanted / 4, 8), kept_words));
  } else if (wanted > stack.reserved && may_reserve()) {
    // This takes no memory unless another long call comes.
    Owner::replace_block(round_up(wanted, huge_page_words));
  } else if (stack.capacity > kept_words &&
             offer_pages(stack.block + kept_words, stack.reserved - kept_words)) {
    stack.capacity = kept_words;
    stack.patience = calls_between_long_ones;
  } else if (stack.capacity > kept_words || stack.patience-- == 0) {
    Owner::shrink_block();
  }
  // While there is a reserve, every call ends here.
  if (stack.reserved > kept_words) stack.wanted = 1;
}

// The newest frame is surely dead if a newcomer has its address, or if it lies beyond the top of
// the machine's stack. Then so are the older ones, since a host jumps out of all of the library.
// Any other frame is taken to be alive, which can cost only memory and time.
[[gnu::noinline]] void Scratch::reclaim_if_abandoned(std::uintptr_t newcomer) noexcept {
  const auto top = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  const bool beyond_top = top - stack.newest < same_stack && newcomer - top < same_stack;
  if (newcomer != stack.newest && !beyond_top) return;
  stack.frames = 0;
  stack.used = 0;
  release_spills(nullptr);
  end_call();
  stack.newest = 0;
}

}  // namespace kronpoly::core
