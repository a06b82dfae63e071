// The quotas here ask for more workers than a small machine has cores, which a Context never does.
#include "run/thread_pool.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <latch>
#include <stdexcept>
#include <thread>
#include <vector>

#include "run/cores.h"
#include "run/isolated.h"

namespace couplet {
namespace {

void outlast_the_watch() { std::this_thread::sleep_for(std::chrono::milliseconds(5)); }

/// Ends only if this many calls run at once.
void meet(WorkerQuota& quota, int threads) {
  std::latch all_here(threads);
  quota.share(threads, [&](std::size_t) { all_here.arrive_and_wait(); });
}

TEST(ThreadPool, StartsItsWorkersAndWakesThemAgain) {
  WorkerQuota quota(3);
  for (int round = 0; round < 3; ++round) {
    std::latch all_here(4);
    std::vector<std::thread::id> threads(4);
    quota.share(4, [&](std::size_t i) {
      threads[i] = std::this_thread::get_id();
      all_here.arrive_and_wait();
    });
    std::ranges::sort(threads);
    EXPECT_EQ(std::ranges::adjacent_find(threads), threads.end());
    outlast_the_watch();
  }
}

TEST(ThreadPool, HoldsNestedLoopsToOneQuota) {
  WorkerQuota many(5);
  meet(many, 6);
  WorkerQuota quota(2);
  std::atomic<int> running = 0;
  std::atomic<int> excesses = 0;
  std::vector<int> visits(64);
  quota.share(4, [&](std::size_t outer) {
    quota.share(16, [&](std::size_t inner) {
      if (++running > 3) ++excesses;
      std::this_thread::sleep_for(std::chrono::microseconds(100));
      ++visits[16 * outer + inner];
      --running;
    });
  });
  EXPECT_EQ(excesses, 0);
  EXPECT_EQ(std::ranges::count(visits, 1), 64);
}

TEST(ThreadPool, HasAWaitingCallerJoinItsHelpersLoop) {
  WorkerQuota quota(1);
  const std::thread::id caller = std::this_thread::get_id();
  std::latch both_here(2);
  bool met = false;
  quota.share(2, [&](std::size_t) {
    both_here.arrive_and_wait();
    if (std::this_thread::get_id() == caller) return;
    outlast_the_watch();
    meet(quota, 2);
    met = true;
  });
  EXPECT_TRUE(met);
}

TEST(ThreadPool, ThrowsAWorkersExceptionOnceAllCallsHaveEnded) {
  WorkerQuota quota(1);
  const std::thread::id caller = std::this_thread::get_id();
  for (const bool worker_fails : {true, false}) {
    std::latch both_here(2);
    bool other_ended = false;
    const auto body = [&](std::size_t) {
      both_here.arrive_and_wait();
      if ((std::this_thread::get_id() != caller) == worker_fails) throw std::range_error("failed");
      outlast_the_watch();
      other_ended = true;
    };
    EXPECT_THROW(quota.share(2, body), std::range_error);
    EXPECT_TRUE(other_ended);
  }
}

TEST(ThreadPool, ServesManyCallersAtOnce) {
  std::vector<std::size_t> sums(4);
  {
    std::vector<std::jthread> callers;
    callers.reserve(sums.size());
    for (std::size_t& sum : sums) {
      callers.emplace_back([&sum] {
        WorkerQuota quota(2);
        std::atomic<std::size_t> total = 0;
        for (int round = 0; round < 500; ++round) quota.share(200, [&](std::size_t i) { total += i; });
        sum = total;
      });
    }
  }
  EXPECT_EQ(std::ranges::count(sums, 500 * 199 * 100), 4);
}

TEST(ThreadPool, WorksAloneInAForkedProcess) {
  WorkerQuota quota(1);
  meet(quota, 2);
  const auto spell = [&] {
    std::string letters(3, ' ');
    quota.share(3, [&](std::size_t i) { letters[i] = static_cast<char>('a' + i); });
    return letters;
  };
  EXPECT_EQ(run_isolated(spell, Context()), "abc");
}

TEST(ThreadPool, LeavesEveryThreadFreeToUseAllCores) {
  const CoreSet before = allowed_cores();
  WorkerQuota quota(1);
  for (int round = 0; round < 2; ++round) {
    std::latch both_here(2);
    std::vector<CoreSet> seen(2);
    quota.share(2, [&](std::size_t i) {
      seen[i] = allowed_cores();
      both_here.arrive_and_wait();
    });
    EXPECT_EQ(std::ranges::count(seen, before), 2);
    outlast_the_watch();
  }
  EXPECT_EQ(allowed_cores(), before);
}

}  // namespace
}  // namespace couplet
