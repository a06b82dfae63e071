#include "run/memory.h"

#include <sys/resource.h>
#include <unistd.h>

#include <fstream>

namespace couplet {

double resident_memory_mb() {
  std::ifstream statm("/proc/self/statm");
  long total_pages = 0;
  long resident_pages = 0;
  if (statm >> total_pages >> resident_pages) {
    return static_cast<double>(resident_pages * sysconf(_SC_PAGESIZE)) / bytes_per_mb;
  }
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
  return static_cast<double>(usage.ru_maxrss) / bytes_per_mb;
#else
  return static_cast<double>(usage.ru_maxrss) / 1024;
#endif
}

}  // namespace couplet
