#include "ntl/check.h"

#include <NTL/FFT.h>
#include <NTL/MatPrime.h>

#include <algorithm>
#include <cstdint>

namespace kronpoly::interop {

Rehearsal::Rehearsal(const Row& row, const Arguments& originals, Scope scope)
    : row_(row), scope_(scope), arguments_(originals) {
  for (std::size_t i = most_parameters; i-- > 0;) {
    const Parameter& output = row.parameters[i];
    if (output.copy == nullptr) continue;
    copies_[i] = output.copy(originals[i], scope == Scope::storage || output.kind == "Updated");
    for (std::size_t j = 0; j < most_parameters; ++j) {
      const std::uintptr_t offset = reinterpret_cast<std::uintptr_t>(originals[j]) -
                                    reinterpret_cast<std::uintptr_t>(originals[i]);
      if (offset < copies_[i]->size && (scope == Scope::storage || row.parameters[j].copy)) {
        arguments_[j] = static_cast<char*>(copies_[i]->address) + offset;
      }
    }
  }
}

void Rehearsal::compare(const Arguments& theirs) const {
  const bool has_one_output =
      std::count(copies_.begin(), copies_.end(), nullptr) + 1 == most_parameters;
  for (std::size_t i = 0; i < most_parameters; ++i) {
    if (copies_[i] == nullptr) continue;
    copies_[i]->compare(has_one_output ? "the result" : "output " + std::to_string(i + 1),
                        theirs[i], row_.parameters[i].kind == "Updated" ? Scope::value : scope_);
  }
}

void Rehearsal::commit() const {
  for (const auto& copy : copies_) {
    if (copy != nullptr) copy->commit();
  }
}

bool Replay::rewind(const Request& ours) {
  result_ = ours.result;
  bytes_ = next_bytes();
  if (!ours.has_drawn) return true;
  if (count_primes() != primes_) return false;
  SetSeed(before_);
  return true;
}

void Replay::compare_result(long theirs) const {
  if (theirs == result_) return;
  throw Difference("the value returned is " + std::to_string(result_) + " by kronpoly and " +
                   std::to_string(theirs) + " by NTL");
}

void Replay::compare_stream() const {
  if (next_bytes() != bytes_) throw Difference("other random numbers are drawn by NTL");
}

Replay::Bytes Replay::next_bytes() {
  Bytes bytes;
  NTL::RandomStream(NTL::GetCurrentRandomStream()).get(bytes.data(), bytes.size());
  return bytes;
}

long Replay::count_primes() { return NTL::FFTTables.length() + NTL::MatPrimeTables.length(); }

}  // namespace kronpoly::interop
