// A linkage offered for a task, with all that is known of how well it serves.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "linkage/judgement.h"
#include "mechanism/mechanism.h"
#include "synthesis/kind.h"
#include "synthesis/task.h"

namespace couplet {

/// A rectangle with sides along the axes.
struct Region {
  Point low;   ///< The least x and y.
  Point high;  ///< The greatest.
  bool contains(Point point) const {
    return point.real() >= low.real() && point.real() <= high.real() && point.imag() >= low.imag() &&
           point.imag() <= high.imag();
  }
  /// The least that holds these points, of which there must be one.
  static Region around(std::span<const Point> points);
  Point nearest(Point point) const {
    return {std::clamp(point.real(), low.real(), high.real()),
            std::clamp(point.imag(), low.imag(), high.imag())};
  }
  bool operator==(const Region&) const = default;
};

/// They filter exact solutions, and steer the search in a fit or a family.
struct Constraints {
  bool usable = false;                          ///< It moves through the task without a defect.
  bool any_order = false;                       ///< The positions are a set.
  bool full_crank = false;                      ///< The first link turns fully, and is the driven one.
  std::optional<double> max_length = {};        ///< Of the four lengths.
  std::optional<double> min_transmission = {};  ///< In degrees, over the task.
  std::optional<Region> pivot_region = {};      ///< Holds both ground pivots.
  std::optional<double> min_length = {};        ///< Between two joints of any link, the ground included.
  std::optional<double> max_reach = {};         ///< From the traced point to each joint of its link.
  bool buildable =
      false;  ///< Usable, and within the default limits. A limit that is given replaces its default.
  bool operator==(const Constraints&) const = default;
};

enum class Constraint {
  usable,
  full_crank,
  max_length,
  min_transmission,
  pivot_region,
  tolerance,
  min_length,
  max_reach,
  joint_region,
  obstacle,
  keep_out
};

/// As "max-length".
const char* name(Constraint constraint);

/// One thing that keeps a design from being built as it is.
struct Flaw {
  Constraint constraint = Constraint::usable;
  std::string text;                  ///< In a designer's words, as "nearly locks at 2°".
  std::optional<Point> place = {};   ///< Of a collision, or of a pin outside its region.
  std::optional<double> input = {};  ///< Of placed_mechanism()'s drive, when it happens.
  double amount = 0;                 ///< The angle, the length, the overlap or the distance from the region.
  bool operator==(const Flaw&) const = default;
};

struct Design {
  /// Unique within a result, and never 0 there. A re-solve from SynthesisOptions::previous keeps it.
  std::uint64_t id = 0;
  FourBar four_bar;
  /// One for each position of the task. A function generator traces no point: `point` is then joint A.
  std::vector<Configuration> positions;
  Judgement judgement;
  int driver = 0;  ///< The link that is best driven: 0 or 1. Always 0 where the task gives input angles.

  /// From each traced point to the task's; for a function generator, the output's miss in degrees.
  std::vector<double> misses;
  double squared_error = 0;  ///< The sum of the squared misses.
  double rms_error = 0;
  double worst_error = 0;
  double worst_angle_error = 0;  ///< Degrees, over the given coupler and input angles, at their best offset.

  bool exact = false;               ///< It meets the task but for rounding.
  bool certified = false;           ///< An interval test proved a real, simple solution here.
  std::vector<Constraint> binding;  ///< The constraints that keep a searched design from doing better.
  /// The ids of its cognates (see cognates()) among the solutions of the same task; 0 where they are none.
  std::array<std::uint64_t, 2> cognate_ids = {};

  MechanismKind kind = MechanismKind::four_bar;
  /// Null for a four-bar; placed_mechanism() serves every kind. Where it is set, `four_bar`, `positions` and
  /// the Grashof type mean nothing, `driver` is 0, and `judgement.drives[0]` holds the verdict.
  std::shared_ptr<const PlacedMechanism> placed = {};
  bool traces_point = true;  ///< Not so a function generator or a rocker.

  double shortest = 0;  ///< The least distance between two joints of a link, the ground included.
  double longest = 0;
  double reach = 0;                         ///< From the traced point to the furthest joint of its link.
  std::optional<double> straightness = {};  ///< For a straight stroke: how far it strays from the line.
  bool buildable = false;                   ///< Whether or not that was asked for.
  std::vector<Flaw> flaws = {};             ///< Why it is not buildable, the gravest first.
  double task_diameter = 0;                 ///< On which the default limits rest.
  bool whole_turn = false;  ///< Transmission and collisions count over a whole turn of the crank.
  /// What it achieves, for a task that is a swing or a stroke. It then stands at the two ends of that.
  std::optional<Swing> swing = {};
  bool endless =
      false;  ///< A link is over a million times the task: it cannot be built, and stands for a slide.

  const Drive& drive() const { return judgement.drives[driver]; }
  bool usable() const { return drive().defect == Defect::none && !endless; }
  /// The least transmission angle that counts, in radians: over the task, or over the whole turn.
  double transmission() const {
    return whole_turn ? drive().turn_transmission.value_or(drive().least_transmission)
                      : drive().least_transmission;
  }
};

/// Judges and measures a linkage that stands in these positions. Leaves id, certified and binding unset.
Design make_design(const Task& task, const FourBar& four_bar, std::vector<Configuration> positions,
                   const Constraints& constraints);

/// The same for any mechanism, drawn in its first stance. One that cannot be run gets a branch defect.
Design make_design(const Task& task, MechanismKind kind, PlacedMechanism placed,
                   const Constraints& constraints);

/// The same design under other constraints. Keeps id, certified, binding and cognate_ids.
Design rejudged(const Task& task, const Design& design, const Constraints& constraints);

/// The constraints that the design breaks, in the order of the enumeration, with the regions and obstacles of
/// the task that it was made for. Never `tolerance`.
std::vector<Constraint> broken_constraints(const Design& design, const Constraints& constraints);

/// From 0 to 1, higher for a good transmission angle, links of like length and a size near the task's.
double merit(const Design& design, const Task& task);

/// Usable designs first, then by the gravity of the defect, then by merit. Errors play no part.
void rank(std::vector<Design>& designs, const Task& task);

}  // namespace couplet
