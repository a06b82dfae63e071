#include "run/version.h"

namespace couplet {

const char* version() { return COUPLET_VERSION; }

}  // namespace couplet
