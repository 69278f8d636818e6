// What a benchmark suite provides. A suite is one file with one `Registration`; products.cpp is the
// pattern.
#pragma once

#include <kronpoly/arrays.h>

#include <chrono>
#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace kronpoly::bench {

using arrays::Word;
using std::size_t;
using Words = std::vector<Word>;
using Names = std::vector<std::string>;

/// One entry of --moduli.
struct Ring {
  std::string label;
  Word n = 0;
  unsigned bits = 0;
  bool is_prime = false;
  bool is_fft_prime = false;
};

/// One row of the table.
struct Cell {
  std::string operation;
  Ring ring;                ///< n is 0 for --moduli=none
  size_t length = 0;        ///< of the first operand; an entry of --lengths is `a` or `axb`
  size_t other_length = 0;  ///< of the second operand
  size_t parameter = 0;     ///< one entry of --parameters, whose meaning is the suite's
  Names variants;           ///< of --variants, those that the suite has
};

template <class Run>
double seconds_for(size_t repeats, Run run) {
  using Clock = std::chrono::steady_clock;
  const auto start = Clock::now();
  for (size_t i = 0; i < repeats; ++i) run();
  return std::chrono::duration<double>(Clock::now() - start).count();
}

/// How many sets of operands a cell takes in turn, which is a power of two. The processor would
/// learn the outcome of every branch in a few hundred of the shortest calls.
inline size_t sample_count(const Cell& cell) {
  const size_t longer = cell.length > cell.other_length ? cell.length : cell.other_length;
  return longer < 16 ? 4096 : longer <= 32 ? 256 : 1;
}

/// Makes a function that calls run(0), ..., run(samples - 1) in turn, one at each call.
template <class Run>
auto in_turn(size_t samples, Run run) {
  return [run, last = samples - 1, next = size_t{0}]() mutable { run(next++ & last); };
}

struct Contender {
  std::string name;
  std::function<double(size_t repeats)> run;  ///< returns the seconds that it took
  std::function<Words()> result;  ///< of the last run, in a form that all contenders share
  std::function<void()> before;   ///< untimed, ahead of each batch of runs; may be empty
};

/// The contenders of one cell: "kronpoly", the peers "NTL", "zn_poly" and "FLINT", and any
/// variants. Every result must equal NTL's. kronpoly's settings are reset ahead of each `before`.
class Race {
 public:
  template <class Run>
  void add(std::string name, Run run, std::function<Words()> result,
           std::function<void()> before = {}) {
    const auto repeat = [run](size_t repeats) { return seconds_for(repeats, run); };
    add({std::move(name), repeat, std::move(result), std::move(before)});
  }

  /// The same for a `run` that takes the index of a sample. The results of all are compared.
  template <class Run>
  void add_sampled(std::string name, size_t samples, Run run, std::function<Words()> result,
                   std::function<void()> before = {}) {
    const auto all_results = [=] {
      Words all;
      for (size_t i = 0; i < samples; ++i) {
        run(i);
        const Words one = result();
        all.insert(all.end(), one.begin(), one.end());
        all.push_back(one.size());
      }
      return all;
    };
    add(std::move(name), in_turn(samples, run), samples == 1 ? result : all_results,
        std::move(before));
  }

  void add(Contender contender) { contenders_.push_back(std::move(contender)); }

  /// Makes an object that lives as long as the race, for the contenders to capture by reference.
  template <class Object, class... Argument>
  Object& keep(Argument&&... arguments) {
    const auto object = std::make_shared<Object>(std::forward<Argument>(arguments)...);
    kept_.push_back(object);
    return *object;
  }

  [[nodiscard]] const std::vector<Contender>& contenders() const { return contenders_; }

 private:
  std::vector<std::shared_ptr<void>> kept_;
  std::vector<Contender> contenders_;
};

/// A named list of grids, each written as options. Suites may share a name; each adds about ten
/// seconds to "default".
struct Preset {
  std::string name;
  std::string purpose;
  Names grids;
};

/// The moduli and sizes of the presets `lowest` and `accelerator_lowest`.
inline const std::string lowest_degrees =
    " --moduli=2,8,20,30,40,50,60 --lengths=2,3,4,6,8,11,15 --time=6";
inline const std::string lowest_lengths =
    " --moduli=2,8,20,30,40,50,60 --lengths=1,2,3,5,8,9,12,16,20,25,30 --time=6";

struct Suite {
  std::string name;
  Names operations;      ///< unique among all suites
  Names variants;        ///< what --variants=all means
  std::string defaults;  ///< options that give --moduli, --lengths and perhaps --parameters
  std::vector<Preset> presets;

  /// Adds the contenders, or none to skip the cell. The modulus of NTL is already set.
  void (*enter)(const Cell& cell, Race& race);
};

struct Registration {
  explicit Registration(Suite suite);
};

/// The registered suites, by name.
const std::vector<Suite>& suites();

/// `count` random residues modulo n, the last one not zero. Each cell starts from the same seed.
Words random_residues(size_t count, Word n);
Word random_word();
void restart_random_words();

}  // namespace kronpoly::bench
