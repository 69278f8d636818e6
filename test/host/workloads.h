// Calls that reach each method of the library, for the promises that must hold for them all.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "host/cases.h"

namespace kronpoly::test {

/// Makes each call of a workload, and digests its results into one number.
class Caller {
 public:
  using Call = std::function<void()>;
  using Wrapper = std::function<void(const std::string& name, const Call&)>;

  explicit Caller(Wrapper wrapper = [](const std::string& /*name*/, const Call& call) { call(); })
      : wrapper_(std::move(wrapper)) {}

  void call(const std::string& name, const Call& call) const { wrapper_(name, call); }
  void record(arrays::Word result) { digest_ = (digest_ ^ digest_ >> 29) * 1000003 + result; }
  [[nodiscard]] arrays::Word digest() const { return digest_; }

 private:
  Wrapper wrapper_;
  arrays::Word digest_ = 0;
};

struct Workload {
  /// Whether GMP multiplies or divides long integers, which it does with arrays on the stack.
  enum class Gmp { idle, busy };

  /// Lists it, as a global. `run` has the same results each time, on any instruction set.
  Workload(const char* its_name, Gmp its_gmp, void (*its_run)(Caller&))
      : name(its_name), gmp(its_gmp), run(its_run) {
    all().push_back(this);
  }

  static std::vector<const Workload*>& all() {
    static std::vector<const Workload*> listed;
    return listed;
  }

  const char* name;
  Gmp gmp;
  void (*run)(Caller&);
};

}  // namespace kronpoly::test
