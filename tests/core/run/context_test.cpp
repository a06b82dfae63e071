#include "run/context.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace couplet {
namespace {

TEST(Context, CancellingStopsAParallelLoop) {
  const Context context;
  EXPECT_THROW(context.parallel_for(1000, [&](std::size_t) { context.cancel(); }), Stopped);
  EXPECT_EQ(context.stop_reason(), StopReason::cancelled);
}

TEST(Context, ParallelLoopVisitsEachIndexOnce) {
  std::vector<int> visits(1000);
  Context().parallel_for(visits.size(), [&](std::size_t i) { ++visits[i]; });
  EXPECT_EQ(std::ranges::count(visits, 1), 1000);
}

TEST(Context, RefusesAnAllocationPastTheMemoryLimit) {
  RunOptions options;
  options.memory_limit_mb = 100'000;
  const Context context(options);
  EXPECT_NO_THROW(context.check_room(1000));
  EXPECT_THROW(context.check_room(std::size_t{1} << 40), Stopped);
  EXPECT_EQ(context.stop_reason(), StopReason::memory_limit);
}

TEST(Context, SendsLogLinesUpToItsVerbosity) {
  std::vector<std::string> lines;
  RunOptions options;
  options.verbosity = 2;
  options.observer = [&](const Event& event) { lines.push_back(std::get<LogEvent>(event.detail).text); };
  const Context context(options);
  context.log(2, "shown");
  context.log(3, "hidden");
  EXPECT_EQ(lines, std::vector<std::string>{"shown"});
}

TEST(InputError, NamesThePlaceAndTheCause) {
  EXPECT_STREQ(InputError("no such name", {"a.inp", 3, 7}).what(), "a.inp:3:7: no such name");
  EXPECT_STREQ(InputError("empty").what(), "empty");
}

}  // namespace
}  // namespace couplet
