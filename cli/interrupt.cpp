#include "cli/interrupt.hpp"

#include <atomic>
#include <csignal>

namespace takt {
namespace {

std::atomic<bool> signalled = false;

} // namespace

void catch_interrupt() {
    struct sigaction action {};
    action.sa_handler = [](int) { signalled = true; };
    action.sa_flags = SA_RESETHAND | SA_RESTART;
    sigaction(SIGINT, &action, nullptr);
    sigaction(SIGTERM, &action, nullptr);
}

bool interrupted() {
    return signalled;
}

} // namespace takt
