// What the accelerator tells the user, and `kronpoly-run --stats`, from any process that it is in.
#pragma once

#include <fcntl.h>
#include <sys/uio.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <initializer_list>

namespace kronpoly::accel {

/// Names a file that exists. Each line of it is a `Note`, and perhaps a path. A process leaves its
/// counts beside it, in a file whose name begins with that one's.
inline constexpr const char* notes_variable = "KRONPOLY_ACCEL_NOTES";

enum class Note : char {
  taken = 't',         ///< a call was taken over
  attached = 'a',      ///< a call reached the engine
  failed = 'f',        ///< the accelerator is off, and has said why
  other_build = 'b',   ///< it is off because of the NTL at that path
  loaded_object = 'o'  ///< a process had loaded that file
};

inline bool is_on(const char* variable) {
  const char* value = std::getenv(variable);
  return value != nullptr && *value != '\0' && std::strcmp(value, "0") != 0;
}

inline bool notes_are_wanted() { return secure_getenv(notes_variable) != nullptr; }

inline void leave_note(Note note, const char* path = "") {
  const char* name = secure_getenv(notes_variable);
  const int file = name == nullptr ? -1 : open(name, O_WRONLY | O_APPEND | O_CLOEXEC);
  if (file < 0) return;
  char end = '\n';
  const iovec line[] = {{&note, 1}, {const_cast<char*>(path), std::strlen(path)}, {&end, 1}};
  [[maybe_unused]] const ssize_t written = writev(file, line, 3);
  close(file);
}

/// Prints to standard error. `fprintf` would take 8 KB of what may be a small stack.
inline void say(std::initializer_list<const char*> parts) {
  flockfile(stderr);
  for (const char* part : parts) std::fputs(part, stderr);
  funlockfile(stderr);
}

}  // namespace kronpoly::accel
