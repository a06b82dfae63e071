// From a trial that is nearly right to a design that keeps every limit, checked by the ordinary judgement.
#pragma once

#include <optional>
#include <vector>

#include "synthesis/fit/refine.h"

namespace couplet::fitting {

struct Candidate {
  Design design;
  Trial trial;
  Corners corners;         ///< In the task's first position.
  bool angles_met = true;  ///< The coupler takes each pose's angle, exactly or within its tolerance.
  double strain = 0;       ///< The worst ratio of a miss to its tolerance.
  double error = 0;        ///< The weighted squared error, raised where angles are missed.

  bool makes_detour = false;
  std::vector<double> strains = {};  ///< For each goal.

  /// Within tolerance first, or else nearer to it; then the lesser error.
  bool beats(const Candidate& other) const;
};

class Finisher {
 public:
  /// The arguments must outlive it. With a context, its methods throw Stopped.
  Finisher(const Task& task, const Constraints& constraints, const Problem& problem,
           const Context* context = nullptr)
      : task_(task), constraints_(constraints), problem_(problem), context_(context) {}

  /// Refines in a few rounds of up to `steps` each. Gives no candidate if the limits cannot be kept. For
  /// poses it may give two: one that shares the error between places and angles, and one that meets the
  /// angles.
  std::vector<Candidate> finish(Trial trial, int steps) const;

  /// The trial as it stands. Empty unless it is usable and meets the constraints.
  std::optional<Candidate> accept(Trial trial) const;

  /// The same, whatever constraint it breaks.
  std::optional<Design> design_of(Trial trial) const;

 private:
  bool stands_as_given(const Design& design) const;
  void measure(Candidate& candidate) const;
  std::optional<Candidate> tighten(const Problem& problem, Weights weights, Trial trial, int steps) const;
  std::optional<Candidate> meet_tolerances(const Weights& weights, const Trial& trial, int steps) const;
  void snap_angles(Trial& trial) const;
  std::vector<Constraint> binding(const Candidate& candidate) const;

  const Task& task_;
  const Constraints& constraints_;
  const Problem& problem_;
  const Context* context_;
};

bool differs_clearly(const Candidate& candidate, const std::vector<Candidate>& others);

/// Adds candidates to `chosen` in their order, up to `count` in all, each clearly different from those
/// before.
void choose_different(const std::vector<Candidate>& candidates, std::size_t count,
                      std::vector<Candidate>& chosen);

/// Their designs, with ids from 1.
std::vector<Design> numbered_designs(std::vector<Candidate> candidates);

}  // namespace couplet::fitting
