#include "run/cores.h"

#include <sched.h>

#include <memory>
#include <optional>
#include <system_error>
#include <tuple>
#include <utility>

namespace couplet {

#ifdef __linux__

namespace {

cpu_set_t core_mask(const CoreSet& cores) {
  cpu_set_t mask;
  CPU_ZERO(&mask);
  for (const int core : cores) CPU_SET(core, &mask);
  return mask;
}

std::optional<cpu_set_t> other_cores() {
  cpu_set_t mask;
  const int core = current_core();
  if (core < 0 || sched_getaffinity(0, sizeof mask, &mask) != 0) return std::nullopt;
  CPU_CLR(core, &mask);
  return CPU_COUNT(&mask) > 0 ? std::optional(mask) : std::nullopt;
}

void prefer_other_cores(pthread_attr_t& attributes) {
  if (const auto mask = other_cores()) pthread_attr_setaffinity_np(&attributes, sizeof *mask, &*mask);
}

}  // namespace

CoreSet allowed_cores() {
  cpu_set_t mask;
  if (sched_getaffinity(0, sizeof mask, &mask) != 0) return {};
  CoreSet cores;
  const int count = CPU_COUNT(&mask);
  for (int core = 0; std::ssize(cores) < count; ++core) {
    if (CPU_ISSET(core, &mask)) cores.push_back(core);
  }
  return cores;
}

void allow_cores(const CoreSet& cores) {
  const cpu_set_t mask = core_mask(cores);
  if (!cores.empty()) sched_setaffinity(0, sizeof mask, &mask);
}

int current_core() { return sched_getcpu(); }

void leave_core(int core) {
  cpu_set_t allowed;
  if (core != current_core() || sched_getaffinity(0, sizeof allowed, &allowed) != 0) return;
  keep_off_this_core(pthread_self());
  sched_setaffinity(0, sizeof allowed, &allowed);
}

void keep_off_this_core(pthread_t thread) {
  if (const auto mask = other_cores()) pthread_setaffinity_np(thread, sizeof *mask, &*mask);
}

#else

namespace {
void prefer_other_cores(pthread_attr_t&) {}
}  // namespace

CoreSet allowed_cores() { return {}; }
void allow_cores(const CoreSet&) {}
int current_core() { return -1; }
void leave_core(int) {}
void keep_off_this_core(pthread_t) {}

#endif

// A std::thread could be moved only once it ran, and by then it might have taken this core.
pthread_t start_on_another_core(std::function<void()> work) {
  using Work = std::function<void()>;
  auto owned = std::make_unique<Work>(std::move(work));
  const auto enter = [](void* argument) -> void* {
    (*std::unique_ptr<Work>(static_cast<Work*>(argument)))();
    return nullptr;
  };
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  prefer_other_cores(attributes);
  pthread_t thread = {};
  int error = pthread_create(&thread, &attributes, enter, owned.get());
  pthread_attr_destroy(&attributes);
  // A sandbox may forbid the choice of cores.
  if (error != 0 && (error = pthread_create(&thread, nullptr, enter, owned.get())) == 0)
    pthread_detach(thread);
  if (error != 0) throw std::system_error(error, std::generic_category());
  std::ignore = owned.release();
  return thread;
}

}  // namespace couplet
