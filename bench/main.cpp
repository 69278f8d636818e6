#include <fstream>
#include <iostream>
#include <stdexcept>

#include "heap.h"
#include "report.h"

namespace kronpoly::bench {
namespace {

void run(const Plan& plan) {
  std::ofstream csv;
  if (!plan.csv_path.empty()) {
    csv.open(plan.csv_path);
    write_csv_heading(csv);
  }
  const auto check_csv = [&] {
    if (csv.fail()) throw std::runtime_error("cannot write " + plan.csv_path);
  };
  check_csv();
  print_banner();
  std::vector<Row> rows;
  size_t number = 0;
  for (const Job& job : plan.jobs) {
    Row row = measure(job);
    ++number;
    if (row.timings.empty()) continue;
    print_row(row, rows.empty() ? nullptr : &rows.back(), number, plan.jobs.size());
    if (csv.is_open()) write_csv(csv, row);
    check_csv();
    rows.push_back(std::move(row));
  }
  print_summary(rows);
}

}  // namespace
}  // namespace kronpoly::bench

int main(int count, char** words) {
  using namespace kronpoly::bench;
  keep_freed_memory();
  try {
    const Names arguments(words + 1, words + count);
    if (contains(arguments, "--help")) {
      std::cout << usage();
    } else {
      run(plan_from(arguments));
    }
    return 0;
  } catch (const std::exception& error) {
    std::cerr << "bench: " << error.what() << '\n';
    return 1;
  }
}
