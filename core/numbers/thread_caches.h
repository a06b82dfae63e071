// What FLINT, Arb and MPFR keep for each thread.
#pragma once

namespace couplet {

/// Frees the calling thread's caches, which would otherwise be lost when it ends.
void release_thread_caches();

}  // namespace couplet
