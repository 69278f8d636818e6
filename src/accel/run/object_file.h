// What a program or a library on disk shows of its use of NTL.
#pragma once

#include <set>
#include <string>

namespace kronpoly::accel {

/// Whether the file has NTL's own code in it.
bool holds_ntl(const std::string& path);

/// The parts of NTL that the file calls and that kronpoly does not take over, by name.
std::set<std::string> parts_left_to_ntl(const std::string& path);

}  // namespace kronpoly::accel
