#pragma once

namespace couplet {

/// The release of Couplet, such as "1.2.0".
const char* version();

}  // namespace couplet
