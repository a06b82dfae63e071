// A link is reshaped in closed form; the mechanism then follows in small steps, which keeps its assembly.
#include "editing/dimensions.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "editing/closure.h"
#include "mechanism/dimensions.h"
#include "run/errors.h"

namespace couplet::editing {
namespace {

// Of a link's base: loose enough for coordinates that were written to a few digits.
constexpr double straight_within = 1e-4;

Point ratio_on(const Mechanism& mechanism, PointPair base, PointIndex point) {
  const Point origin = mechanism.points[base[0]].place;
  return (mechanism.points[point].place - origin) / (mechanism.points[base[1]].place - origin);
}

class Reshaper {
 public:
  Reshaper(const Draft& draft, const std::vector<Dimension>& lengths) : draft_(draft), lengths_(lengths) {}

  /// With every moving link rigid, and this share of the way from its old lengths to the new.
  Closure closure(double share) const {
    const Mechanism& mechanism = draft_.mechanism;
    const std::vector<bool> joint = mechanism.joints();
    Closure closure(draft_);
    for (LinkIndex link = 1; link < mechanism.links.size(); ++link) {
      const std::vector<PointIndex> points = base_first(mechanism, mechanism.links[link], joint);
      if (points.empty()) continue;
      const PointPair base{points[0], points[1]};
      closure.distances.push_back({base, length(base, share)});
      for (std::size_t i = 2; i < points.size(); ++i)
        closure.offsets.push_back(
            {points[i], base, local_place(base, points[i], share) / length(base, share)});
    }
    return closure;
  }

 private:
  std::optional<double> given(PointPair ends) const {
    for (const Dimension& dimension : lengths_) {
      if (std::ranges::is_permutation(dimension.ends, ends)) return dimension.length;
    }
    return std::nullopt;
  }

  double length(PointPair ends, double share) const {
    const double old = length_of(draft_.mechanism, ends);
    return std::lerp(old, given(ends).value_or(old), share);
  }

  // With the base along the x axis.
  Point local_place(PointPair base, PointIndex point, double share) const {
    const Point old = ratio_on(draft_.mechanism, base, point);
    const double span = length(base, share);
    const double near = length({base[0], point}, share);
    const double far = length({base[1], point}, share);
    if (std::abs(old.imag()) < straight_within) {
      const bool from_far = given({base[1], point}) ||
                            (!given({base[0], point}) && is_locked(draft_.settings.locks, {base[1], point}));
      const double height = old.imag() * length(base, 0);
      const auto run = [height](double slant) {
        return std::sqrt(std::max(0.0, slant * slant - height * height));
      };
      return {
          from_far ? span + std::copysign(run(far), old.real() - 1) : std::copysign(run(near), old.real()),
          height};
    }
    const double along = (span * span + near * near - far * far) / (2 * span);
    const double height_squared = near * near - along * along;
    if (height_squared < -1e-12 * span * span) {
      throw InputError(fmt::format("{}, {} and {} would make no triangle", name_of(draft_.mechanism, base),
                                   name_of(draft_.mechanism, {base[0], point}),
                                   name_of(draft_.mechanism, {base[1], point})));
    }
    return {along, std::copysign(std::sqrt(std::max(0.0, height_squared)), old.imag())};
  }

  const Draft& draft_;
  const std::vector<Dimension>& lengths_;
};

void hold_drive(Closure& closure, const Mechanism& mechanism) {
  if (const CylinderDrive* cylinder = mechanism.cylinder()) {
    closure.distances.push_back({cylinder->between, length_of(mechanism, cylinder->between)});
  } else if (const CrankDrive* crank = mechanism.crank()) {
    const std::vector<PointIndex> points =
        base_first(mechanism, mechanism.links[crank->link], mechanism.joints());
    if (points.empty()) return;
    const Point arm = mechanism.points[points[1]].place - mechanism.points[points[0]].place;
    closure.directions.push_back({{points[0], points[1]}, arm / std::abs(arm)});
  }
}

double greatest_move(const Stance& from, const Stance& to) {
  double move = 0;
  for (PointIndex point = 0; point < from.size(); ++point)
    move = std::max(move, std::abs(to[point] - from[point]));
  return move;
}

std::optional<Stance> follow_resizing(const Draft& draft, const Reshaper& reshaper,
                                      const std::vector<GroundPlace>& places, bool drive_held) {
  constexpr double least_stride = 1e-5;
  constexpr int most_strides = 400;
  Stance stance = draft.mechanism.drawn();
  double done = 0;
  double stride = 1;
  for (int strides = 0; done < 1; ++strides) {
    if (stride < least_stride || strides == most_strides) return std::nullopt;
    const double share = std::min(1.0, done + stride);
    Closure closure = reshaper.closure(share);
    if (drive_held) hold_drive(closure, draft.mechanism);
    Stance start = stance;
    for (const auto& [point, place] : places)
      start[point] = place + (1 - share) * (draft.mechanism.points[point].place - place);
    const std::optional<Stance> next = closure.nearest_to(start);
    // A long move might be a jump to another assembly.
    if (next && greatest_move(stance, *next) < 0.05 * redrawn(draft.mechanism, stance).size()) {
      stance = *next;
      done = share;
      stride *= 1.5;
    } else {
      stride /= 2;
    }
  }
  return stance;
}

void check_locked_lengths(const Draft& draft, const Mechanism& after, const std::vector<Dimension>& meant) {
  for (const PointPair& ends : draft.settings.locks.lengths) {
    const auto same = [&](const Dimension& dimension) {
      return std::ranges::is_permutation(dimension.ends, ends);
    };
    if (std::ranges::any_of(meant, same)) continue;
    if (std::abs(length_of(after, ends) - length_of(draft.mechanism, ends)) > 1e-7 * after.size())
      throw InputError(fmt::format("{} would change too, and it is locked", name_of(after, ends)));
  }
}

}  // namespace

std::vector<Dimension> dimensions_of(const Mechanism& mechanism) {
  const std::vector<bool> joint = mechanism.joints();
  std::vector<Dimension> dimensions;
  PointPair base = {};
  for (const JointPair& pair : defining_lengths(mechanism)) {
    if (dimensions.empty() || dimensions.back().link != pair.link) base = pair.ends;
    const bool follows =
        pair.ends[0] == base[1] && std::abs(ratio_on(mechanism, base, pair.ends[1]).imag()) < straight_within;
    dimensions.push_back({pair.link, pair.ends, pair.length, follows});
  }
  const std::vector<PointIndex> fixed = base_first(mechanism, mechanism.links[Mechanism::ground], joint);
  for (std::size_t i = 1; i < fixed.size(); ++i) {
    const PointPair ends{fixed[0], fixed[i]};
    if (joint[fixed[i]]) dimensions.push_back({Mechanism::ground, ends, length_of(mechanism, ends), true});
  }
  return dimensions;
}

void resize(Draft& draft, const std::vector<Dimension>& lengths, const std::vector<GroundPlace>& places) {
  const Reshaper reshaper(draft, lengths);
  std::optional<Stance> stance = follow_resizing(draft, reshaper, places, true);
  if (!stance) stance = follow_resizing(draft, reshaper, places, false);
  if (!stance) {
    throw InputError(
        draft.settings.locks.places.empty()
            ? "the links could not be put together at that size"
            : "the links could not be put together at that size, with the locked points in place");
  }
  const Mechanism after = redrawn(draft.mechanism, *stance);
  check_locked_lengths(draft, after, lengths);
  draft.mechanism = after;
}

void set_length(Draft& draft, Dimension dimension, double length) {
  if (!(length > 0) || !std::isfinite(length)) throw InputError("a length must be greater than 0");
  dimension.length = length;
  if (dimension.link != Mechanism::ground) return resize(draft, {dimension});
  auto [kept, moved] = dimension.ends;
  if (is_locked(draft.settings.locks, moved)) std::swap(kept, moved);
  if (is_locked(draft.settings.locks, moved))
    throw InputError(fmt::format("both ends of {} are locked", name_of(draft.mechanism, dimension.ends)));
  const Point origin = draft.mechanism.points[kept].place;
  const Point span = draft.mechanism.points[moved].place - origin;
  const Point direction = span == 0.0 ? Point(1) : span / std::abs(span);
  resize(draft, {dimension}, {{moved, origin + length * direction}});
}

}  // namespace couplet::editing
