// A program that knows only NTL. compare.sh holds it to one output, with and without the
// accelerator.
// Usage: program sections               lists them
//        program SECTION SEED ROUNDS    prints checksums of results, and of the random stream
//        program SECTION error NUMBER   makes a mistake that NTL reports, or prints "none"
//        program tampered               multiplies by a zz_pXModulus that was changed by hand
//        program constants              makes only a call that NTL keeps
//        program transforms             spends its time on an fftRep, after one product
//        program interrupted            is ended by SIGINT, after the calls of `tampered`
#include "program.h"

#include <NTL/lzz_pX.h>

#include <csignal>
#include <iostream>
#include <map>
#include <thread>

namespace two_way {
namespace {

thread_local std::ostringstream transcript;

struct Entry {
  void (*round)(long);
  bool (*mistake)(size_t);
};

std::map<std::string, Entry>& sections() {
  static std::map<std::string, Entry> all;
  return all;
}

void tamper() {
  NTL::zz_p::init(1000003);
  NTL::zz_pXModulus F(NTL::random_zz_pX(1000) + NTL::zz_pX(NTL::INIT_MONO, 1000));
  F.f[0] += 1;
  const NTL::zz_pX a = NTL::random_zz_pX(1000);
  show("MulMod", MulMod(a, NTL::random_zz_pX(1000), F));
}

void run(const std::vector<std::string>& arguments) {
  NTL::SetSeed(NTL::ZZ(1));
  if (arguments.at(0) == "tampered") return tamper();
  if (arguments.at(0) == "interrupted") return tamper(), void(std::raise(SIGINT));
  if (arguments.at(0) == "transforms") {
    NTL::zz_p::init(1000003);
    const NTL::zz_pX a = sqr(NTL::random_zz_pX(100));
    NTL::fftRep points;
    for (int i = 0; i < 100; ++i) TofftRep(points, a, 14);
    return;
  }
  if (arguments.at(0) == "constants") {
    NTL::zz_p::init(7);
    return show("product", NTL::zz_pX(2) * NTL::zz_pX(3));
  }
  if (arguments.at(0) == "sections") {
    for (const auto& section : sections()) transcript << section.first << '\n';
    return;
  }
  const Entry& section = sections().at(arguments.at(0));
  if (arguments.at(1) == "error") {
    const bool made = section.mistake != nullptr && section.mistake(std::stoul(arguments.at(2)));
    transcript << (made ? "no error\n" : "none\n");
    return;
  }
  NTL::SetSeed(NTL::conv<NTL::ZZ>(arguments.at(1).c_str()));
  for (long round = 0; round < std::stol(arguments.at(2)); ++round) section.round(round);
}

}  // namespace

Section::Section(const char* name, void (*round)(long), bool (*mistake)(size_t)) {
  sections()[name] = {round, mistake};
}

void record(const char* name, const std::string& text) {
  transcript << name << ' ' << std::hash<std::string>()(text) << ' ' << NTL::RandomWord() << '\n';
}

void in_threads([[maybe_unused]] const std::function<void()>& work) {
#ifdef NTL_THREADS
  std::vector<std::string> results(3);
  std::vector<std::thread> workers;
  for (std::string& result : results) {
    workers.emplace_back([&, seed = NTL::RandomBits_ZZ(64)] {
      SetSeed(seed);
      work();
      result = transcript.str();
    });
  }
  for (std::thread& worker : workers) worker.join();
  for (const std::string& result : results) transcript << result;
#endif
}

bool make_mistake(size_t number, const std::vector<std::function<void()>>& mistakes) {
  if (number >= mistakes.size()) return false;
  mistakes[number]();
  return true;
}

}  // namespace two_way

int main(int count, char** words) {
  two_way::run({words + 1, words + count});
  std::cout << two_way::transcript.str();
}
