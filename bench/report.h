// The table on standard output, and the CSV file.
#pragma once

#include <iosfwd>

#include "measure.h"

namespace kronpoly::bench {

/// The processor and the versions of all contenders.
void print_banner();

/// `number` of `total` shows the progress. A heading comes first if `previous` is null or had other
/// settings.
void print_row(const Row& row, const Row* previous, size_t number, size_t total);

/// Geometric means and worst cells, for each suite and setting, and then the headline figures.
void print_summary(const std::vector<Row>& rows);

void write_csv_heading(std::ostream& csv);
void write_csv(std::ostream& csv, const Row& row);

}  // namespace kronpoly::bench
