// What a background run hands back: a value or a failure, never an exception.
#pragma once

#include <QString>
#include <exception>
#include <optional>
#include <vector>

#include "run/errors.h"
#include "run/events.h"

namespace couplet::ui {

struct Failure {
  enum class Kind { bad_input, stopped, out_of_memory, internal };
  Kind kind = Kind::internal;
  QString message;  ///< For users, with the place where one is known. Show it as plain text.
  Place place = {};
};

/// Puts any exception into words.
Failure describe_failure(const std::exception_ptr& thrown);

/// Holds exactly one of the two. A stopped run still has a value where core returns what it had found.
template <typename Value>
struct Outcome {
  std::optional<Value> value;
  std::optional<Failure> failure;
};

struct RunSummary {
  double seconds = 0;
  double memory_mb = 0;
  std::vector<StageTime> stage_times;
  std::optional<StopReason> stopped;
  bool failed = false;
};

}  // namespace couplet::ui
