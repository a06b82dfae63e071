// The linkages of a family that a search has found. Judging one's way among the shapes costs far more than
// finding it, so that is left to those that lead.
#pragma once

#include <optional>
#include <vector>

#include "synthesis/fit/finish.h"

namespace couplet::fitting {

/// It meets the task and keeps clear of its shapes, as far as the optimiser can tell.
struct Member {
  Candidate candidate;
  double merit = 0;
  bool swept = false;  ///< Its way has been judged too.
};

class Members {
 public:
  /// The task, the constraints and the context must outlive it.
  Members(const Task& task, const Constraints& constraints, Problem problem, const Context& context);

  const Problem& problem() const { return problem_; }
  const Problem& rough_problem() const { return rough_; }
  const Finisher& finisher() const { return finisher_; }
  /// The task with nothing to collide with, and its finisher.
  const Task& open_task() const { return open_task_; }
  const Finisher& open_finisher() const { return open_finisher_; }
  /// From now on, a member may overlap a shape by nearly all that counts as a touch.
  void allow_full_touch();

  /// The member that the trial falls onto, if its merit is above `bar`. Safe on any thread. Throws Stopped.
  std::optional<Member> near(Trial& trial, double bar = -1) const;
  void add(std::vector<Member> members);
  std::size_t size() const { return members_.size(); }
  /// Fully judged, clearly different, and best first. Drops those that fail the judgement.
  std::vector<Candidate> best(std::size_t count);

 private:
  bool settle(const Problem& problem, Trial& trial) const;
  std::optional<Member> member_at(const Trial& trial, const Finisher& finisher) const;
  std::optional<Member> swept_member(Trial trial) const;

  const Task& task_;
  const Context& context_;
  Problem problem_;
  Problem rough_;
  Task open_task_;
  Finisher finisher_;
  Finisher open_finisher_;
  std::vector<Member> members_;
};

}  // namespace couplet::fitting
