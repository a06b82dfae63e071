#include "app/cli/interrupts.h"

#include <atomic>
#include <csignal>
#include <cstdint>
#include <ctime>

namespace couplet::cli {
namespace {

std::atomic<const Context*> interrupted_context = nullptr;
std::atomic<std::int64_t> first_interrupt_ms = 0;

// Programs such as timeout(1) send one request as two signals, so a quick second one means no more than the
// first.
void on_interrupt(int number) {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  const std::int64_t now_ms = now.tv_sec * 1000 + now.tv_nsec / 1'000'000;
  std::int64_t first_ms = 0;
  if (!first_interrupt_ms.compare_exchange_strong(first_ms, now_ms) && now_ms - first_ms > 1000) {
    std::signal(number, SIG_DFL);
    std::raise(number);
  }
  if (const Context* context = interrupted_context) context->cancel();
}

}  // namespace

Interrupts::Interrupts(const Context& context) {
  interrupted_context = &context;
  struct sigaction action {};
  action.sa_handler = on_interrupt;
  action.sa_flags = SA_RESTART;
  for (const int number : {SIGINT, SIGTERM}) sigaction(number, &action, nullptr);
}

Interrupts::~Interrupts() { interrupted_context = nullptr; }

}  // namespace couplet::cli
