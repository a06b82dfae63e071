// Which cores a thread runs on. In a virtual machine Linux may start or wake a thread on its caller's core,
// and move it only after some milliseconds, which is all of a small run. Elsewhere than on Linux these do
// nothing about cores.
#pragma once

#include <pthread.h>

#include <functional>
#include <vector>

namespace couplet {

using CoreSet = std::vector<int>;

/// Of the calling thread; empty where the system does not say.
CoreSet allowed_cores();
void allow_cores(const CoreSet& cores);
/// Negative where the system does not say.
int current_core();
/// Moves the calling thread if it runs on this core, and leaves it free to return.
void leave_core(int core);

/// These two allow a thread the caller's other cores, until it calls allow_cores().
void keep_off_this_core(pthread_t thread);
/// Detached. Throws std::system_error.
pthread_t start_on_another_core(std::function<void()> work);

}  // namespace couplet
