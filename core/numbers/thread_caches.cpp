#include "numbers/thread_caches.h"

#include "numbers/flint.h"

namespace couplet {

void release_thread_caches() { flint_cleanup(); }

}  // namespace couplet
