#include "run/worker_spreader.h"

#include <sched.h>

namespace couplet {

WorkerSpreader::WorkerSpreader() { observe(true); }
WorkerSpreader::~WorkerSpreader() { observe(false); }

#ifdef __linux__

void WorkerSpreader::avoid_this_core() { busy_core_.store(sched_getcpu(), std::memory_order_relaxed); }

void WorkerSpreader::on_scheduler_entry(bool is_worker) {
  const int core = sched_getcpu();
  cpu_set_t allowed;
  if (!is_worker || core < 0 || core != busy_core_.load(std::memory_order_relaxed) ||
      sched_getaffinity(0, sizeof allowed, &allowed) != 0)
    return;
  cpu_set_t others = allowed;
  CPU_CLR(core, &others);
  if (sched_setaffinity(0, sizeof others, &others) == 0) sched_setaffinity(0, sizeof allowed, &allowed);
}

#else

void WorkerSpreader::avoid_this_core() {}
void WorkerSpreader::on_scheduler_entry(bool) {}

#endif

}  // namespace couplet
