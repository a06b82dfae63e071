// The spring or gas strut that best carries a lid or an arm over its travel.
#pragma once

#include <optional>

#include "mechanism/simulator.h"
#include "run/context.h"

namespace couplet {

enum class Balancer {
  spring,     ///< Pulls, and is never slack.
  gas_strut,  ///< Pushes, with 30% more force when short than when long. Its stroke is under 45% of its
              ///< length.
};

struct BalanceOptions {
  Balancer balancer = Balancer::gas_strut;
  std::optional<InputInterval> travel = {};  ///< By default the sweep, kept clear of its dead points.
  std::optional<PointIndex> hand = {};  ///< The force there is made least; without it, the drive's effort.
  std::optional<LinkIndex> link = {};   ///< That carries one end; by default the best.
  /// Opposite corners of the box for the other end. By default it reaches a third of the mechanism's size
  /// beyond the ground's points.
  std::optional<std::array<Point, 2>> ground_box = {};
};

struct Balance {
  /// With two more points, the first on the ground, and the spring between them as its last.
  Mechanism mechanism;
  double shortest = 0;  ///< The spring's length over the travel.
  double longest = 0;
  double greatest_force = 0;  ///< In the spring, in N.
  /// The peak of what is left for the hand or the drive, at rest.
  double before = 0;
  double after = 0;
};

/// A search, which may miss a better one. The end on the link lies within a twentieth of the mechanism's size
/// of its outline. Throws InputError where there is no load to balance, or no such spring helps.
Balance balance(const Simulator& simulator, const BalanceOptions& options);
/// The same, which reports FitEvents and throws Stopped.
Balance balance(const Simulator& simulator, const BalanceOptions& options, const Context& context);

/// The travel, or where there is none, the sweep less a twentieth at each dead point.
InputInterval working_travel(const Simulator& simulator, std::optional<InputInterval> travel);

}  // namespace couplet
