// How much memory the process holds.
#pragma once

namespace couplet {

inline constexpr double bytes_per_mb = 1024.0 * 1024.0;

/// Resident memory now. Where the system does not tell, the peak so far.
double resident_memory_mb();

}  // namespace couplet
