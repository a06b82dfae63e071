// What a search has to show while it runs.
#pragma once

#include <functional>
#include <utility>
#include <vector>

#include "synthesis/fit/finish.h"

namespace couplet::fitting {

/// The best finished design so far, which is what a stopped search returns, and the FitEvents that tell of
/// it.
class Standings {
 public:
  using Watcher = std::function<void(const std::vector<Design>&)>;
  enum class Reports { sent, none };
  explicit Standings(const Context& context, Watcher watcher = {}, Reports reports = Reports::sent)
      : context_(context), watcher_(std::move(watcher)), reports_(reports) {}

  /// The next reports cover this part of the whole search.
  void begin_part(double from, double to);
  void offer(const std::vector<Candidate>& candidates);
  void report(double fraction_of_part) const;
  /// Each was the best when it came; the last is the best now.
  const std::vector<Candidate>& leaders() const { return leaders_; }

 private:
  const Context& context_;
  Watcher watcher_;
  Reports reports_;
  std::vector<Candidate> leaders_;
  double from_ = 0;
  double to_ = 1;
};

}  // namespace couplet::fitting
