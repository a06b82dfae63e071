#include "synthesis/fit/notes.h"

#include <fmt/format.h>

#include <algorithm>

namespace couplet::fitting {
namespace {

/// As "full-crank and max-length".
std::string listed_names(const std::vector<Constraint>& constraints) {
  std::string text;
  for (std::size_t k = 0; k < constraints.size(); ++k) {
    if (k > 0) text += k + 1 == constraints.size() ? " and " : ", ";
    text += name(constraints[k]);
  }
  return text;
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
          : fmt::format("No usable exact linkage meets the constraints: the closest breaks {}",
                        listed_names(broken));
  return cause + ". These are the nearest usable designs that the search found.";
}

std::vector<std::string> notes_on(const Candidate& best, const Problem& problem) {
  std::vector<std::string> notes;
  const Design& design = best.design;
  std::vector<Constraint> asked = design.binding;
  std::erase(asked, Constraint::tolerance);
  const bool near_dead_point = std::erase(asked, Constraint::usable) > 0;
  if (!asked.empty()) {
    notes.push_back(fmt::format("The best design is at the limit of {}: relax {} for a closer fit.",
                                listed_names(asked), asked.size() == 1 ? "it" : "them"));
  }
  if (near_dead_point) {
    notes.push_back(
        fmt::format("The best design comes within {:.0f}° of a dead point; ask for a least transmission "
                    "angle to keep clear of it.",
                    degrees(least_transmission)));
  }
  if (best.strain > 1) {
    notes.push_back(
        fmt::format("No design was found within the tolerances; the nearest needs them {:.3g} times as wide.",
                    best.strain));
  } else if (problem.has_tolerances()) {
    notes.emplace_back("The best design is within the tolerance at every position.");
  }
  if (!best.angles_met) {
    notes.push_back(
        fmt::format("The best design misses the coupler angles by up to {:.3g}°.", design.worst_angle_error));
  }
  return notes;
}

}  // namespace couplet::fitting
