#include "synthesis/family/members.h"

#include <algorithm>

namespace couplet::fitting {
namespace {

constexpr double met_cost = 1e-18;

Task without_solids(Task task) {
  std::erase_if(task.shapes, [](const TaskShape& shape) {
    return shape.kind != ShapeKind::pivot_region && shape.kind != ShapeKind::joint_region;
  });
  return task;
}

}  // namespace

Members::Members(const Task& task, const Constraints& constraints, Problem problem, const Context& context)
    : task_(task),
      context_(context),
      problem_(std::move(problem)),
      rough_(roughened(problem_)),
      open_task_(without_solids(task)),
      finisher_(task, constraints, problem_),
      open_finisher_(open_task_, constraints, problem_) {}

void Members::allow_full_touch() {
  problem_ = with_overlap(problem_, 0.95);
  rough_ = roughened(problem_);
}

void Members::add(std::vector<Member> members) { std::ranges::move(members, std::back_inserter(members_)); }

/// Whether the trial falls onto a linkage that meets the problem.
bool Members::settle(const Problem& problem, Trial& trial) const {
  refine(problem, {}, {45, 0.3}, trial, &context_);
  if (trial.cost < 1e-6 && trial.cost > 1e-22) refine(problem, {}, {120, 0.1}, trial, &context_);
  return trial.cost < met_cost;
}

std::optional<Member> Members::member_at(const Trial& trial, const Finisher& finisher) const {
  std::optional<Candidate> found = finisher.accept(trial);
  if (!found || !found->angles_met || !(found->design.exact || problem_.has_slack())) return std::nullopt;
  const double worth = merit(found->design, task_);
  return Member{std::move(*found), worth,
                &finisher == &finisher_ || open_task_.shapes.size() == task_.shapes.size()};
}

std::optional<Member> Members::near(Trial& trial, double bar) const {
  if (!settle(rough_, trial)) return std::nullopt;
  std::optional<Member> member = member_at(trial, open_finisher_);
  if (member && member->merit > bar && problem_.scene->rough)
    member = settle(problem_, trial) ? member_at(trial, open_finisher_) : std::nullopt;
  return member && member->merit > bar ? member : std::nullopt;
}

/// The pieces stand for the outlines only nearly, so one that grazes them may have to stand off a little.
std::optional<Member> Members::swept_member(Trial trial) const {
  if (std::optional<Member> member = member_at(trial, finisher_)) return member;
  refine(with_overlap(problem_, 0), {}, {30, 0.3}, trial);
  return trial.cost < met_cost ? member_at(trial, finisher_) : std::nullopt;
}

std::vector<Candidate> Members::best(std::size_t count) {
  const auto sort = [&] { std::ranges::stable_sort(members_, std::greater(), &Member::merit); };
  sort();
  std::vector<Candidate> best;
  for (auto member = members_.begin(); member != members_.end() && best.size() < count;) {
    if (!differs_clearly(member->candidate, best)) {
      ++member;
    } else if (member->swept) {
      best.push_back(member++->candidate);
    } else if (std::optional<Member> swept = swept_member(member->candidate.trial)) {
      // What it takes to keep clear, such as going the long way round, may change its merit.
      const bool moves = swept->merit != member->merit;
      *member = std::move(*swept);
      if (!moves) continue;
      sort();
      best.clear();
      member = members_.begin();
    } else {
      member = members_.erase(member);
    }
  }
  return best;
}

}  // namespace couplet::fitting
