#include "accel/run/witness.h"

#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

namespace kronpoly::accel {
namespace {

/// The members of a group get a signal one after another.
constexpr timespec patience{0, 20'000'000};

[[noreturn]] void answer_questions(int socket) {
  // It must not be caught by a signal to every process that is called kronpoly-run.
  prctl(PR_SET_NAME, "signal-witness");
  std::memset(program_invocation_name, ' ', std::strlen(program_invocation_name));
  for (siginfo_t asked; recv(socket, &asked, sizeof(asked), 0) > 0;) {
    sigset_t wanted;
    sigemptyset(&wanted);
    sigaddset(&wanted, asked.si_signo);
    siginfo_t got;
    const bool same = sigtimedwait(&wanted, &got, &patience) > 0 && got.si_pid == asked.si_pid;
    send(socket, &same, sizeof(same), MSG_NOSIGNAL);
  }
  _exit(0);
}

}  // namespace

Witness::Witness() noexcept {
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) != 0) return;
  process_ = fork();
  close(ends[process_ == 0 ? 0 : 1]);
  if (process_ == 0) answer_questions(ends[1]);
  socket_ = ends[0];
}

Witness::~Witness() {
  if (socket_ >= 0) close(socket_);
  if (process_ > 0 && kill(process_, SIGKILL) == 0) waitpid(process_, nullptr, 0);
}

bool Witness::also_got(const siginfo_t& signal) const noexcept {
  if (process_ < 0) return false;
  // It cannot answer if the group was stopped, and we alone were continued.
  siginfo_t stopped{};
  waitid(P_PID, static_cast<id_t>(process_), &stopped, WSTOPPED | WNOHANG);
  if (stopped.si_pid != 0) kill(process_, SIGCONT);
  bool same = false;
  return send(socket_, &signal, sizeof(signal), MSG_NOSIGNAL) > 0 &&
         recv(socket_, &same, sizeof(same), 0) > 0 && same;
}

}  // namespace kronpoly::accel
