#include "run/errors.h"

#include <utility>

namespace couplet {
namespace {

std::string located(const std::string& cause, const Place& place) {
  std::string prefix = place.file;
  for (const int number : {place.line, place.column}) {
    if (number <= 0) break;
    prefix += (prefix.empty() ? "" : ":") + std::to_string(number);
  }
  return prefix.empty() ? cause : prefix + ": " + cause;
}

}  // namespace

InputError::InputError(std::string cause, Place place)
    : std::runtime_error(located(cause, place)), cause_(std::move(cause)), place_(std::move(place)) {}

const char* describe(StopReason reason) {
  switch (reason) {
    case StopReason::time_limit:
      return "the time limit was reached";
    case StopReason::memory_limit:
      return "the memory limit was reached";
    case StopReason::cancelled:
      break;
  }
  return "cancelled";
}

void fail_invariant(const char* claim) {
  throw std::logic_error(std::string("internal error: expected that ") + claim);
}

}  // namespace couplet
