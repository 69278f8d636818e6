// Why a program gained nothing from the accelerator.
#pragma once

#include <string>

namespace kronpoly::accel {

/// From the file of notes.h, after `program` has ended. Empty if a call was taken over.
std::string why_nothing_gained(const std::string& notes_path, const std::string& program);

}  // namespace kronpoly::accel
