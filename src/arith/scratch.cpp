#include "arith/scratch.h"

#include <sys/mman.h>

#include <new>

#include "arith/per_thread.h"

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
#else
// What a thread may keep between calls. It covers products of length 10^6, of which fresh pages
// would take a third of the time.
constexpr size_t kept_words = (size_t{72} << 20) / sizeof(Word);
// Large arrays bypass malloc, which may not give them back and does not ask for huge pages.
constexpr size_t mapped_from = huge_page_words / 2;
#endif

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
#if defined(MADV_HUGEPAGE)
  madvise(words, size * sizeof(Word), MADV_HUGEPAGE);
#endif
  return words;
}

Word* try_allocate(size_t count) noexcept {
  if (count > arrays::max_length * 64) return nullptr;
  if (count >= mapped_from) return map_huge_pages(count);
  return static_cast<Word*>(operator new(round_up(count, 8) * sizeof(Word), alignment,
                                         std::nothrow));
}

}  // namespace

Word* allocate_words(size_t count) {
  Word* words = try_allocate(count);
  if (words == nullptr) throw std::bad_alloc();
  return words;
}

void free_words(Word* words, size_t count) noexcept {
  if (count < mapped_from) return operator delete(words, alignment);
  munmap(words, round_up(count, huge_page_words) * sizeof(Word));
}

struct Scratch::Spill {
  Buffer words;
  Spill* older;

  /// Under a sanitizer, none does.
  [[nodiscard]] bool suits(size_t count) const {
    return count >= mapped_from && words.size() >= count && words.size() - count <= count / 16;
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
        replace_block(0);
      };
      listed = at_thread_end(cleanup);
    }
    return listed;
  }

  static void free_idle() noexcept {
    while (stack.idle != nullptr) delete std::exchange(stack.idle, stack.idle->older);
  }

  static void replace_block(size_t capacity) noexcept {
    if (stack.block != nullptr) free_words(stack.block, stack.capacity);
    stack.block = capacity == 0 ? nullptr : try_allocate(capacity);
    stack.capacity = stack.block == nullptr ? 0 : capacity;
  }
};

__thread Scratch::Stack Scratch::stack{};

Word* Scratch::spill(size_t count) {
  Spill** link = &stack.idle;
  while (*link != nullptr && !(*link)->suits(count)) link = &(*link)->older;
  Spill* taken = *link;
  if (taken != nullptr) {
    *link = std::exchange(taken->older, stack.spills);
  } else {
    Owner::free_idle();  // first, so that they never add to the peak
    Buffer words(count);
    taken = new Spill{std::move(words), stack.spills};
  }
  stack.spills = taken;
  stack.spilled += round_up(taken->words.size(), 8);
  stack.wanted = std::max(stack.wanted, stack.used + stack.spilled + 8);
  return stack.spills->words.data();
}

void Scratch::tidy(const Spill* keep) noexcept {
  while (stack.spills != keep) {
    stack.spilled -= round_up(stack.spills->words.size(), 8);
    Spill* done = std::exchange(stack.spills, stack.spills->older);
    done->older = std::exchange(stack.idle, done);
  }
  if (stack.frames != 0) return;
  Owner::free_idle();
  const size_t wanted = std::exchange(stack.wanted, 0);
  if (wanted > kept_words || !Owner::may_keep_block()) return;
  Owner::replace_block(std::min(round_up(wanted + wanted / 4, 8), kept_words));
}

}  // namespace kronpoly::core
