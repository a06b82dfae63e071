#include "synthesis/exact/families/family_slice.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include "homotopy/tracker.h"

namespace couplet {
namespace {

constexpr double same_slice_point = 1e-7;
/// A small loop keeps the way between two real levels off the real line, on which branches meet.
constexpr double slice_bow = 0.05;

/// A family bends on the scale of its points.
double extent_of(const ComplexPoint& x, std::size_t dimensions) {
  double extent = 1;
  for (std::size_t i = 0; i < dimensions; ++i) extent = std::max(extent, taxicab(x[i]));
  return extent;
}

ComplexPoint levels_at(const std::vector<ComplexPoint>& forms, const ComplexPoint& x) {
  ComplexPoint levels;
  levels.reserve(forms.size());
  for (const ComplexPoint& form : forms)
    levels.push_back(std::inner_product(form.begin(), form.end(), x.begin(), std::complex(0.0)));
  return levels;
}

}  // namespace

FamilySlice::FamilySlice(const TaskEquations& equations, const ComplexPoint& parameters,
                         std::vector<ComplexPoint> forms, const ComplexPoint& near, const Context& context)
    : equations_(equations),
      context_(context),
      probe_(equations, parameters),
      random_(context.seed(), forms.size()),
      // A curve that passes a point twice makes two solutions of one linkage, which differ in a turn alone.
      telling_unknowns_(forms[0].back() == 0.0 ? equations.dimension_count() : equations.unknown_count()),
      known_(same_slice_point) {
  while (routes_.size() < forms.size()) {
    ComplexPoint start = parameters;
    for (std::complex<double>& value : start) value += random_.on_unit_circle();
    routes_.push_back(equations.homotopy({start, parameters}));
  }
  // A real end may be a special point of its family, so the slice passes beside it.
  levels_ = levels_at(forms, near);
  for (std::complex<double>& level : levels_) level = level.real() + random_.uniform(0.02, 0.05);
  motion_.forms = std::move(forms);
}

void FamilySlice::add_trip(const ComplexPoint& x, const ComplexPoint& levels, double loop) {
  const ComplexPoint starts = levels_at(motion_.forms, x);
  for (std::size_t k = 0; k < levels.size(); ++k)
    motion_.moves.push_back({starts[k], levels[k], loop * random_.on_unit_circle()});
  trips_.push_back(x);
}

std::vector<ComplexPoint> FamilySlice::make_trips() {
  TrackOptions options;
  options.tolerance = 3e-3;
  options.first_step = 0.005;
  options.max_evaluations = 800;
  options.retry_lost = false;
  std::vector<ComplexPoint> ends;
  std::size_t evaluations = 0;
  for (PathEnd& end : track_paths(SliceHomotopy(routes_, motion_), trips_, options, context_)) {
    evaluations += end.evaluations;
    const bool holds =
        end.status == PathStatus::arrived && probe_.solves(end.x, 1e-11) && equations_.is_proper(end.x);
    ends.push_back(holds ? std::move(end.x) : ComplexPoint());
  }
  if (context_.logs(3)) {
    context_.log(3, fmt::format("{} paths along families took {} evaluations; {} were lost", ends.size(),
                                evaluations, std::ranges::count(ends, ComplexPoint())));
  }
  trips_.clear();
  motion_.moves.clear();
  return ends;
}

std::optional<std::size_t> FamilySlice::enter(ComplexPoint x) {
  if (x.empty()) return std::nullopt;
  const auto key_of = [&](ComplexPoint point) {
    point.resize(telling_unknowns_);
    return point;
  };
  std::optional<std::size_t> index = known_.find(key_of(x));
  if (!index && equations_.can_relabel()) index = known_.find(key_of(relabelled_solution(equations_, x)));
  if (index || !known_.insert(key_of(x))) return index;
  points_.push_back({std::move(x), points_.size()});
  return points_.back().parent;
}

std::vector<std::optional<std::size_t>> FamilySlice::carry(std::span<const ComplexPoint> points) {
  for (const ComplexPoint& x : points) {
    add_trip(x, levels_, slice_bow);
    origins_.push_back(levels_at(motion_.forms, x));
  }
  std::vector<std::optional<std::size_t>> indices;
  for (ComplexPoint& end : make_trips()) indices.push_back(enter(std::move(end)));
  return indices;
}

std::size_t FamilySlice::family_of(std::size_t index) const {
  while (points_[index].parent != index) index = points_[index].parent;
  return index;
}

std::map<std::size_t, std::vector<std::size_t>> FamilySlice::families() const {
  std::map<std::size_t, std::vector<std::size_t>> members;
  for (std::size_t index = 0; index < points_.size(); ++index) members[family_of(index)].push_back(index);
  return members;
}

std::size_t FamilySlice::any_of(const std::vector<std::size_t>& indices) {
  return indices[random_.integer(0, std::ssize(indices) - 1)];
}

// As the slice moves parallel to itself, the sum of a family's points on it moves in a straight line, and
// that of only some of them does not.
bool FamilySlice::passes_trace_test(const std::vector<std::size_t>& members) {
  double extent = 1;
  for (const std::size_t index : members)
    extent = std::max(extent, extent_of(point(index), equations_.dimension_count()));
  std::array<ComplexPoint, 2> sides = {levels_, levels_};
  for (std::size_t k = 0; k < levels_.size(); ++k) {
    const std::complex<double> shift = 0.3 * extent * random_.on_unit_circle();
    sides[0][k] += shift;
    sides[1][k] -= shift;
  }
  ComplexPoint bends(equations_.dimension_count());
  std::vector<double> sizes(bends.size());
  const auto add = [&](const ComplexPoint& x, double weight) {
    for (std::size_t i = 0; i < bends.size(); ++i) {
      const std::complex<double> value = x[i] + x[equations_.relabelled_unknown(i)];
      bends[i] += weight * value;
      sizes[i] += 1 + std::abs(value);
    }
  };
  for (const std::size_t index : members) {
    for (const ComplexPoint& levels : sides) add_trip(point(index), levels, 0);
    add(point(index), -2);
  }
  for (const ComplexPoint& end : make_trips()) {
    if (end.empty()) return false;
    add(end, 1);
  }
  return std::ranges::equal(
      bends, sizes, [](std::complex<double> bend, double size) { return std::abs(bend) < 1e-12 * size; });
}

// A family that nearly falls apart has necks that no loop finds. So only the trace test shows two to differ.
void FamilySlice::connect() {
  go_round_loops();
  std::optional<std::size_t> rest;
  for (const auto& [root, members] : families()) {
    if (points_[root].whole) continue;
    rest = points_[root].parent = rest.value_or(root);
  }
}

void FamilySlice::go_round_loops() {
  constexpr std::size_t loops_before_test = 48;
  constexpr std::size_t most_idle_loops = 400;
  constexpr int most_rounds = 40;
  for (int round = 0; round < most_rounds; ++round) {
    const auto parts = families();
    const auto is_open = [&](const auto& entry) { return !points_[entry.first].whole; };
    if (std::ranges::count_if(parts, is_open) < 2) return;
    const std::size_t share = std::clamp<std::size_t>(64 / parts.size(), 3, 24);
    std::vector<std::size_t> travellers;
    for (const auto& [root, members] : parts) {
      SlicePoint& part = points_[root];
      if (!part.whole && part.idle_loops >= loops_before_test && part.idle_loops < loops_before_test + share)
        part.whole = passes_trace_test(members);
      if (part.whole || part.idle_loops >= most_idle_loops) continue;
      part.idle_loops += share;
      for (std::size_t k = 0; k < share; ++k) travellers.push_back(any_of(members));
    }
    if (travellers.empty()) return;
    const double spread = std::min(round / 2.0, 4.0);
    for (const std::size_t index : travellers) {
      const double scale = std::pow(extent_of(point(index), equations_.dimension_count()), random_.uniform());
      add_trip(point(index), levels_, scale * std::exp2(random_.uniform(-2 - spread, 3 + spread)));
    }
    std::vector<ComplexPoint> ends = make_trips();
    for (std::size_t k = 0; k < travellers.size(); ++k) {
      const std::size_t own = family_of(travellers[k]);
      const std::size_t other = family_of(enter(std::move(ends[k])).value_or(own));
      if (own == other) continue;
      points_[std::max(own, other)].parent = std::min(own, other);
      points_[std::min(own, other)].idle_loops = 0;
      points_[std::min(own, other)].whole = false;
    }
  }
}

std::vector<ComplexPoint> FamilySlice::real_members(std::size_t family) {
  constexpr int most_rounds = 4;
  const std::vector<std::size_t> members = families().at(family);
  const std::size_t share = std::clamp<std::size_t>(4 * members.size(), 16, 64);
  std::vector<ComplexPoint> real;
  for (int round = 0; round < most_rounds && real.empty(); ++round) {
    for (std::size_t k = 0; k < share; ++k) {
      ComplexPoint levels = origins_[random_.integer(0, std::ssize(origins_) - 1)];
      for (std::complex<double>& level : levels)
        level = level.real() + random_.uniform(-1, 1) * (0.2 + 0.4 * round);
      add_trip(point(members[(k + round * share) % members.size()]), levels, slice_bow);
    }
    for (ComplexPoint& end : make_trips()) {
      if (!end.empty() && relative_distance(end, conjugate_solution(equations_, end)) < 1e-9)
        real.push_back(std::move(end));
    }
  }
  return real;
}

}  // namespace couplet
