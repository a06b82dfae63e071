// The ways in which a call into core can fail.
#pragma once

#include <stdexcept>
#include <string>

namespace couplet {

/// A place in a user's text. Lines and columns count from 1, in characters; 0 means "not known".
struct Place {
  std::string file;
  int line = 0;
  int column = 0;
};

/// Bad input or options. what() reads "file:line:column: cause", without the parts that are not known.
class InputError : public std::runtime_error {
 public:
  explicit InputError(std::string cause, Place place = {});
  const std::string& cause() const { return cause_; }
  const Place& place() const { return place_; }

 private:
  std::string cause_;
  Place place_;
};

enum class StopReason { cancelled, time_limit, memory_limit };

/// A short phrase for users, such as "the time limit was reached".
const char* describe(StopReason reason);

/// Unwinds a run that was cancelled or hit a limit. Entry points catch it and return what they had found.
class Stopped : public std::runtime_error {
 public:
  explicit Stopped(StopReason reason) : std::runtime_error(describe(reason)), reason_(reason) {}
  StopReason reason() const { return reason_; }

 private:
  StopReason reason_;
};

[[noreturn]] void fail_invariant(const char* claim);

/// An assertion that stays on in release builds. Throws std::logic_error.
inline void ensure(bool holds, const char* claim) {
  if (!holds) fail_invariant(claim);
}

}  // namespace couplet
