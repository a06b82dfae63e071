#include "synthesis/fit/notes.h"

#include <fmt/format.h>

#include <algorithm>

#include "synthesis/jobs/describe.h"
#include "synthesis/judge/surroundings.h"
#include "synthesis/judge/wording.h"

namespace couplet::fitting {
namespace {

/// As "the full turn of the crank and the greatest length".
std::string listed_names(const std::vector<Constraint>& constraints) {
  std::vector<std::string> names(constraints.size());
  std::ranges::transform(constraints, names.begin(),
                         [](Constraint constraint) { return describe(constraint); });
  return in_a_row(names);
}

}  // namespace

std::vector<Constraint> obstacles(std::span<const Design> exact, const Constraints& constraints) {
  std::vector<Constraint> fewest;
  for (const Design& design : exact) {
    if (design.judgement.drives[0].defect != Defect::none &&
        design.judgement.drives[1].defect != Defect::none)
      continue;
    std::vector<Constraint> broken = broken_constraints(design, constraints);
    // A linkage that works from its other side is ruled out by the demand for a crank, not by a defect.
    if (!design.usable()) broken = {constraints.full_crank ? Constraint::full_crank : Constraint::usable};
    if (!broken.empty() && (fewest.empty() || broken.size() < fewest.size())) fewest = std::move(broken);
  }
  return fewest.empty() ? std::vector{Constraint::usable} : fewest;
}

std::string note_on_exact(std::span<const Design> exact, const Constraints& constraints) {
  const std::vector<Constraint> broken = obstacles(exact, constraints);
  const std::string cause =
      exact.empty() ? "No real linkage was found that meets the task exactly"
      : broken == std::vector{Constraint::usable}
          ? "No exact linkage can move through the positions in order"
          : fmt::format("No usable exact linkage meets the constraints: the closest is ruled out by {}",
                        listed_names(broken));
  return cause + ". These are the nearest usable designs that the search found.";
}

std::vector<std::string> notes_on(const Candidate& best, bool has_tolerances) {
  std::vector<std::string> notes;
  const Design& design = best.design;
  std::vector<Constraint> asked = design.binding;
  std::erase(asked, Constraint::tolerance);
  const bool near_dead_point = std::erase(asked, Constraint::usable) > 0;
  if (!asked.empty()) {
    notes.push_back(fmt::format("The best design is held back by {}: relax {} for a closer fit.",
                                listed_names(asked), asked.size() == 1 ? "it" : "them"));
  }
  if (near_dead_point) {
    notes.push_back(
        fmt::format("The best design comes within {:.0f}° of a dead point; ask for a least transmission "
                    "angle to keep clear of it.",
                    std::max(1.0, degrees(design.drive().least_transmission))));
  }
  if (best.strain > 1) {
    notes.push_back(
        fmt::format("No design was found within the tolerances; the nearest needs them {:.3g} times as wide.",
                    best.strain));
  } else if (has_tolerances) {
    notes.emplace_back("The best design is within the tolerance at every position.");
  }
  if (!best.angles_met) {
    notes.push_back(
        fmt::format("The best design misses the coupler angles by up to {:.3g}°.", design.worst_angle_error));
  }
  return notes;
}

std::optional<std::string> note_on_blocked_pose(const Task& task) {
  const std::vector<BlockedPose> blocked = blocked_poses(task, 1);
  if (blocked.empty()) return std::nullopt;
  const auto& [position, flaw, bodies] = blocked.front();
  return fmt::format(
      "In position {} the {} is already {} deep in {}: move the position, or change the outline.",
      position + 1, bodies.empty() ? "point" : "body", brief(flaw.amount),
      flaw.constraint == Constraint::obstacle ? "an obstacle" : "a keep-out zone");
}

}  // namespace couplet::fitting
