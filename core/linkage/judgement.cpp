#include "linkage/judgement.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <tuple>

#include "linkage/branches.h"

namespace couplet {
namespace {

using Indices = std::vector<std::size_t>;

/// +1 or −1, the same all along a smooth stretch between dead points; 0 where two branches meet.
int branch_of(const FourBar& linkage, const InputRange& range, const Configuration& position, double angle) {
  const auto [a, b] = position.joints;
  double side = cross(linkage.ground[1] - a, b - a) / (linkage.coupler * linkage.output);
  if (std::abs(side) < 1e-7) return 0;  // A height is a square root, so it carries half the digits.
  if (range.inner == Passage::change_point) side *= std::sin(angle / 2);
  if (range.outer == Passage::change_point) side *= std::cos(angle / 2);
  return side > 0 ? 1 : -1;
}

/// The positions of the rarer sign; on a tie, of the sign that comes later.
Indices minority(const std::vector<int>& signs) {
  Indices first;
  Indices second;
  for (std::size_t i = 0; i < signs.size(); ++i) {
    if (signs[i] != 0) (first.empty() || signs[i] == signs[first.front()] ? first : second).push_back(i);
  }
  return second.size() <= first.size() ? second : first;
}

/// The indices of a longest subsequence that never falls.
Indices longest_rise(const std::vector<double>& values, std::size_t from) {
  Indices ends;
  Indices before(values.size());
  for (std::size_t i = from; i < values.size(); ++i) {
    const auto place =
        std::ranges::upper_bound(ends, values[i], {}, [&](std::size_t k) { return values[k]; });
    if (place != ends.begin()) before[i] = *(place - 1);
    if (place == ends.end()) {
      ends.push_back(i);
    } else {
      *place = i;
    }
  }
  for (std::size_t k = ends.size(); k-- > 1;) ends[k - 1] = before[ends[k]];
  return ends;
}

/// The driven link's angle in each position. They lie on a circle if it has a period, else on a line.
struct Stations {
  std::vector<double> angles;
  double period = 0;

  /// How far the link turns in this direction from one position to each.
  std::vector<double> turns_from(std::size_t first, int direction) const {
    std::vector<double> turns;
    for (const double angle : angles) {
      const double turn = direction * (angle - angles[first]);
      turns.push_back(turn < 0 ? turn + period : turn);
    }
    return turns;
  }

  Indices out_of_order() const {
    Indices kept;
    const std::size_t anchors = period > 0 ? angles.size() : 1;
    for (std::size_t first = 0; first < anchors && angles.size() - first > kept.size(); ++first) {
      for (const int direction : {1, -1}) {
        Indices rise = longest_rise(turns_from(first, direction), first);
        if (rise.size() > kept.size()) kept = std::move(rise);
      }
    }
    Indices dropped;
    for (std::size_t i = 0; i < angles.size(); ++i) {
      if (!std::ranges::binary_search(kept, i)) dropped.push_back(i);
    }
    return dropped;
  }

  /// The shortest travel that meets the positions in their order, which must be possible.
  void travel_in_order(Drive& drive) const {
    drive.sequence.resize(angles.size());
    std::iota(drive.sequence.begin(), drive.sequence.end(), 0);
    drive.travel = HUGE_VAL;
    for (const int direction : {1, -1}) {
      const std::vector<double> turns = turns_from(0, direction);
      if (std::ranges::is_sorted(turns) && turns.back() < std::abs(drive.travel)) {
        drive.travel = direction * turns.back();
      }
    }
  }

  /// The shortest travel that meets them all: a crank leaves out the widest gap.
  void travel_in_any_order(Drive& drive) const {
    Indices& sequence = drive.sequence;
    sequence.resize(angles.size());
    std::iota(sequence.begin(), sequence.end(), 0);
    std::ranges::stable_sort(sequence, {}, [&](std::size_t i) { return angles[i]; });
    drive.travel = angles[sequence.back()] - angles[sequence.front()];
    std::size_t start = 0;
    for (std::size_t k = 1; period > 0 && k < sequence.size(); ++k) {
      const double travel = period - (angles[sequence[k]] - angles[sequence[k - 1]]);
      if (travel < drive.travel) std::tie(drive.travel, start) = std::pair(travel, k);
    }
    std::rotate(sequence.begin(), sequence.begin() + static_cast<std::ptrdiff_t>(start), sequence.end());
    if (sequence.front() > sequence.back()) {
      std::ranges::reverse(sequence);
      drive.travel = -drive.travel;
    }
  }
};

/// Where a circuit takes two turns, the branch says in which of them a position lies. One at the change point
/// may lie in either.
Stations over_two_turns(const std::vector<double>& angles, const std::vector<int>& branches) {
  std::array<Stations, 2> choices;
  for (const int undecided : {0, 1}) {
    choices[undecided].period = 4 * std::numbers::pi;
    for (std::size_t i = 0; i < angles.size(); ++i) {
      const bool second_turn = branches[i] == 0 ? undecided == 1 : branches[i] < 0;
      choices[undecided].angles.push_back(angles[i] + (second_turn ? 2 * std::numbers::pi : 0));
    }
  }
  return choices[choices[1].out_of_order().size() < choices[0].out_of_order().size() ? 1 : 0];
}

/// The transmission angle is least at an end of the travel, or where the input lies along the ground line.
double least_transmission_between(const FourBar& linkage, double from, double to) {
  double least = std::min(transmission_angle(linkage, from), transmission_angle(linkage, to));
  const int first = static_cast<int>(std::ceil(std::min(from, to) / std::numbers::pi));
  for (int k = first; k * std::numbers::pi <= std::max(from, to); ++k) {
    least = std::min(least, transmission_angle(linkage, k * std::numbers::pi));
  }
  return least;
}

/// As "position 3" or "positions 2, 4 and 5".
std::string list_positions(const Indices& positions) {
  constexpr std::size_t most = 9;
  std::string text = positions.size() == 1 ? "position " : "positions ";
  for (std::size_t k = 0; k < positions.size(); ++k) {
    if (k == most) return text + fmt::format(" and {} more", positions.size() - most);
    if (k > 0) text += k + 1 == positions.size() ? " and " : ", ";
    text += std::to_string(positions[k] + 1);
  }
  return text;
}

}  // namespace

const char* name(Defect defect) {
  constexpr std::array names = {"none", "order", "branch", "circuit"};
  return names.at(static_cast<std::size_t>(defect));
}

Drive judge_drive(const FourBar& linkage, std::span<const Configuration> positions, bool any_order) {
  Drive drive;
  drive.range = input_range(linkage);
  if (positions.empty()) return drive;
  const InputRange& range = drive.range;

  Stations stations{{}, range.full_turn() ? 2 * std::numbers::pi : 0};
  std::vector<int> branches;
  std::vector<int> sides;
  for (const Configuration& position : positions) {
    const double angle = angle_in_range(range, input_angle(linkage, position));
    stations.angles.push_back(angle);
    branches.push_back(branch_of(linkage, range, position, angle));
    sides.push_back(angle > 0 ? 1 : -1);
  }

  if (range.split()) drive.at_fault = minority(sides);
  if (range.inner == Passage::free && range.outer == Passage::free) drive.at_fault = minority(branches);
  if (!drive.at_fault.empty()) {
    drive.defect = Defect::circuit;
    drive.least_transmission = std::numbers::pi / 2;
    for (const Configuration& position : positions) {
      drive.least_transmission = std::min(drive.least_transmission, transmission_angle(linkage, position));
    }
    return drive;
  }

  if (turns_in_circuit(range) == 2) {
    stations = over_two_turns(stations.angles, branches);
  } else if (drive.at_fault = minority(branches); !drive.at_fault.empty()) {
    drive.defect = Defect::branch;
    return drive;
  }

  if (!any_order) drive.at_fault = stations.out_of_order();
  if (!drive.at_fault.empty()) drive.defect = Defect::order;
  if (any_order || drive.defect == Defect::order) {
    stations.travel_in_any_order(drive);
  } else {
    stations.travel_in_order(drive);
  }
  const double start = stations.angles[drive.sequence.front()];
  drive.least_transmission = least_transmission_between(linkage, start, start + drive.travel);
  return drive;
}

Judgement judge(const FourBar& linkage, std::span<const Configuration> positions, bool any_order) {
  std::vector<Configuration> exchanged;
  exchanged.reserve(positions.size());
  for (const Configuration& position : positions) exchanged.push_back(swapped(position));
  return {grashof_type(linkage),
          {judge_drive(linkage, positions, any_order), judge_drive(swapped(linkage), exchanged, any_order)}};
}

std::string explain(const Drive& drive) {
  switch (drive.defect) {
    case Defect::circuit:
      return fmt::format("It must be taken apart to reach {}, on the other circuit.",
                         list_positions(drive.at_fault));
    case Defect::branch:
      return fmt::format("To reach {} it must {}.", list_positions(drive.at_fault),
                         drive.range.full_turn() ? "switch branches at a change point, where it lies flat"
                                                 : "pass a dead point, where the driven link cannot move it");
    case Defect::order:
      return fmt::format("It meets {} out of order: it passes {} in turn.", list_positions(drive.at_fault),
                         list_positions(drive.sequence));
    case Defect::none:
      break;
  }
  const std::string travel =
      fmt::format("as the driven link turns {:.0f}° {}", degrees(std::abs(drive.travel)),
                  drive.travel < 0 ? "clockwise" : "counter-clockwise");
  if (std::ranges::is_sorted(drive.sequence))
    return fmt::format("It meets every position in order {}.", travel);
  return fmt::format("It meets {} in turn {}.", list_positions(drive.sequence), travel);
}

}  // namespace couplet
