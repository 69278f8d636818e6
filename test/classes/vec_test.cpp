// What NTL's vector.txt promises about storage, moves and element types.
#include <memory>
#include <sstream>

#include "checks.h"

using namespace kronpoly;
using test::poly;

namespace {

Vec<long> counting(long length) {
  Vec<long> v;
  for (long i = 0; i < length; ++i) v.append(i + 1);
  return v;
}

template <class Value>
std::string text(const Value& value) {
  std::ostringstream out;
  out << value;
  return out.str();
}

/// Knows its address, counts its kind, and may throw when it is moved.
struct Tracked {
  static inline long alive = 0;
  static inline long moves = 0;

  Tracked() { ++alive; }
  Tracked(const Tracked& /*other*/) : Tracked() {}
  // NOLINTNEXTLINE(performance-noexcept-move-constructor)
  Tracked(Tracked&& /*other*/) : Tracked() { ++moves; }
  ~Tracked() { --alive; }

  const Tracked* const self = this;
};

/// Only a copy of its bytes can move it.
struct Declared {
  std::unique_ptr<long> value = std::make_unique<long>(5);
  Declared() = default;
  Declared(const Declared&) = delete;
};
NTL_DECLARE_RELOCATABLE((Declared*))
// Clang warns of a function that only the compiler calls.
[[maybe_unused]] bool (*const declaration)(Declared*) = DeclareRelocatableType;

struct Derived : Declared, Tracked {};
static_assert(!detail::Relocatable<Derived>::value);

struct Tree {
  Vec<Tree> children;
};

}  // namespace

BOOST_AUTO_TEST_SUITE(vectors)

// NOLINTBEGIN(bugprone-use-after-move, clang-analyzer-cplusplus.Move)
BOOST_AUTO_TEST_CASE(a_fixed_vector_is_copied_rather_than_moved) {
  Vec<long> fixed = counting(3);
  fixed.FixAtCurrentLength();
  const long* const storage = fixed.elts();
  const Vec<long> built(std::move(fixed));
  Vec<long> assigned;
  assigned = std::move(fixed);
  BOOST_CHECK(built == counting(3) && built.fixed() == 0);
  BOOST_CHECK(assigned == counting(3) && assigned.fixed() == 0);
  BOOST_CHECK(fixed == counting(3) && fixed.fixed() == 1 && fixed.elts() == storage);
  CHECK_ERROR(invalid_argument, "fixed", fixed = counting(2));
}

BOOST_AUTO_TEST_CASE(assignment_keeps_the_storage_and_what_lies_past_the_length) {
  Vec<long> x = counting(5);
  const long* const storage = x.elts();
  Vec<long> source(INIT_SIZE, 4, 9);
  source.SetLength(2);
  x = std::move(source);
  x.SetLength(5);
  BOOST_CHECK(x.elts() == storage && source.length() == 0);
  BOOST_CHECK_EQUAL(text(x), "[9 9 3 4 5]");

  x.SetLength(2);
  Vec<long> empty;
  empty = std::move(x);
  BOOST_CHECK(empty.elts() == storage && empty.MaxLength() == 2);

  Vec<long> roomy = counting(9);
  roomy.move(empty);
  BOOST_CHECK(roomy.elts() == storage && empty.elts() == nullptr);
}
// NOLINTEND(bugprone-use-after-move, clang-analyzer-cplusplus.Move)

BOOST_AUTO_TEST_CASE(a_polynomial_keeps_its_reserved_room) {
  zz_p::init(101);
  zz_pX x(INIT_SIZE, 50);
  const zz_p* const storage = x.rep.elts();
  x = poly("[1 2 3]");
  x = x + 1;
  x = x * x;
  PowerMod(x, x, 1000, poly("[3 1 0 0 0 0 1]"));
  std::istringstream("[4 5]") >> x;
  BOOST_CHECK(x.rep.elts() == storage && x == poly("[4 5]"));
}

BOOST_AUTO_TEST_CASE(fixed_rows_survive_the_growth_of_their_table) {
  Vec<Vec<long>> table(INIT_SIZE, 1);
  table[0].FixLength(4);
  const long* const row = table[0].elts();
  table.SetLength(100);
  BOOST_CHECK(table[0].fixed() == 1 && table[0].elts() == row);
}

BOOST_AUTO_TEST_CASE(elements_that_can_only_be_moved) {
  Vec<Vec<std::unique_ptr<long>>> v(INIT_SIZE, 1);
  v[0].SetLength(1);
  v[0][0] = std::make_unique<long>(7);
  v[0].SetLength(50);
  v.SetLength(50);
  Vec<Vec<std::unique_ptr<long>>> w(INIT_SIZE, 60);
  w = std::move(v);
  BOOST_CHECK_EQUAL(*w[0][0], 7);
}

BOOST_AUTO_TEST_CASE(elements_that_cannot_be_moved) {
  struct Pinned {
    Pinned() = default;
    Pinned(const Pinned&) = delete;
    std::string name = "kept";
  };
  Vec<Pinned> pinned(INIT_SIZE, 3);
  CHECK_ERROR(invalid_argument, "cannot be moved", pinned.SetLength(50));
  BOOST_CHECK(pinned.length() == 3 && pinned[2].name == "kept");

  Vec<Declared> declared(INIT_SIZE, 3);
  declared.SetLength(50);
  BOOST_CHECK_EQUAL(*declared[2].value, 5);
}

BOOST_AUTO_TEST_CASE(elements_are_copied_if_a_move_may_throw) {
  {
    Vec<Tracked> v(INIT_SIZE, 3);
    v.SetLength(50);
    const Vec<Tracked> copy(v);  // NOLINT(performance-unnecessary-copy-initialization)
    BOOST_CHECK(v[2].self == &v[2] && copy.length() == 50 && Tracked::moves == 0);

    const auto refuse = [](Tracked& /*element*/) { throw std::range_error("refused"); };
    CHECK_ERROR(range_error, "refused", v.SetLengthAndApply(60, refuse));
    BOOST_CHECK(v.length() == 50 && v.MaxLength() == 50 && Tracked::alive == 100);
  }
  BOOST_CHECK_EQUAL(Tracked::alive, 0);
}

BOOST_AUTO_TEST_CASE(a_source_may_lie_within_its_target) {
  Vec<std::string> words(INIT_SIZE, 1, "a word too long to lie within its string");
  words.append(words[0]);
  words.append(words);
  BOOST_CHECK(words.length() == 4 && words[3] == words[0] && !words[0].empty());

  Tree tree;
  tree.children.SetLength(3);
  tree.children[0].children.SetLength(2);
  tree.children[0].children[1].children.SetLength(7);
  tree.children = std::move(tree.children[0].children);
  BOOST_CHECK(tree.children.length() == 2 && tree.children[1].children.length() == 7);
}

BOOST_AUTO_TEST_SUITE_END()
