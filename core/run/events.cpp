#include "run/events.h"

#include <array>

namespace couplet {

const char* name(Stage stage) {
  constexpr std::array names{"modular", "trace", "convert", "roots", "track",    "refine",
                             "prove",   "judge", "fit",     "lift",  "decompose"};
  return names.at(static_cast<std::size_t>(stage));
}

}  // namespace couplet
