#include "synthesis/judge/surroundings.h"

#include <algorithm>
#include <cmath>

#include "synthesis/judge/limits.h"
#include "synthesis/judge/wording.h"

namespace couplet {
namespace {

double gap_between(const Region& one, const Region& other) {
  return std::max({one.low.real() - other.high.real(), other.low.real() - one.high.real(),
                   one.low.imag() - other.high.imag(), other.low.imag() - one.high.imag()});
}

/// Looks for the deepest overlap with the shapes of one kind. A clearance changes no faster than the parts
/// move, so a stretch of the motion is halved only while an overlap could hide in it.
class CollisionSearch {
 public:
  CollisionSearch(const Task& task, ShapeKind kind, const Mechanism& mechanism,
                  const std::function<Stance(double)>& stance_at)
      : task_(task),
        kind_(kind),
        mechanism_(mechanism),
        stance_at_(stance_at),
        touch_(touching_share * task.diameter()) {
    if (kind != ShapeKind::keep_out) return;
    const Link& ground = mechanism.links[Mechanism::ground];
    for (const JointPair& pair : joint_pairs(mechanism)) {
      if (!ground.holds(pair.ends[0]) || !ground.holds(pair.ends[1])) bars_.push_back(pair);
    }
    // A slider's block is a joint without a bar of its own.
    for (const Slide& slide : mechanism.slides)
      bars_.push_back({mechanism.holders()[slide.point].at(0), {slide.point, slide.point}});
  }

  std::optional<Flaw> run(double from, double to) {
    const double longest_step = mechanism_.crank() != nullptr ? radians(6) : 0.05 * mechanism_.size();
    const int steps =
        static_cast<int>(std::clamp(std::ceil(std::abs(to - from) / longest_step), 12.0, 240.0));
    std::vector<Moment> moments;
    for (int k = 0; k <= steps; ++k)
      moments.push_back(look(std::lerp(from, to, static_cast<double>(k) / steps)));
    for (int k = 0; k < steps; ++k) look_between(moments[k], moments[k + 1], 16);
    if (deepest_.clearance >= -touch_) return std::nullopt;
    const bool obstacle = kind_ == ShapeKind::obstacle;
    return Flaw{
        obstacle ? Constraint::obstacle : Constraint::keep_out,
        fmt::format("{} {} by {}", part_name(), obstacle ? "runs into an obstacle" : "enters a keep-out zone",
                    brief(-deepest_.clearance)),
        deepest_.place, input_, -deepest_.clearance};
  }

 private:
  struct Moment {
    double input = 0;
    double clearance = HUGE_VAL;
    std::vector<std::vector<Point>> parts = {};  ///< The bodies, the traced point, the bars.
  };

  Moment look(double input) {
    const Stance stance = stance_at_(input);
    Moment moment{.input = input, .parts = bodies_at(task_, mechanism_, stance)};
    moment.parts.push_back({stance[mechanism_.trace.at(0)]});
    for (const JointPair& bar : bars_) moment.parts.push_back({stance[bar.ends[0]], stance[bar.ends[1]]});
    part_count_ = moment.parts.size();
    for (const TaskShape& shape : task_.shapes) {
      if (shape.kind != kind_) continue;
      const Region box = Region::around(shape.corners);
      for (std::size_t part = 0; part < moment.parts.size(); ++part) {
        const double gap = gap_between(box, Region::around(moment.parts[part]));
        const Contact found =
            gap > 10 * touch_ ? Contact{gap, {}, {}} : contact(moment.parts[part], shape.corners);
        moment.clearance = std::min(moment.clearance, found.clearance);
        if (found.clearance >= deepest_.clearance) continue;
        deepest_ = found;
        input_ = input;
        part_ = part;
      }
    }
    return moment;
  }

  void look_between(const Moment& first, const Moment& second, int halvings) {
    constexpr double arc_over_chord = 1.1;
    double square = 0;
    for (std::size_t part = 0; part < first.parts.size(); ++part) {
      for (std::size_t k = 0; k < first.parts[part].size(); ++k)
        square = std::max(square, std::norm(first.parts[part][k] - second.parts[part][k]));
    }
    const double moved = arc_over_chord * std::sqrt(square);
    // Once an overlap is known, only a clearly deeper one is of interest.
    const double of_interest =
        deepest_.clearance < -touch_ ? 1.2 * deepest_.clearance - 10 * touch_ : -touch_;
    if (halvings == 0 || moved < touch_ / 16 ||
        (first.clearance + second.clearance - moved) / 2 >= of_interest)
      return;
    const Moment middle = look((first.input + second.input) / 2);
    look_between(first, middle, halvings - 1);
    look_between(middle, second, halvings - 1);
  }

  std::string part_name() const {
    const std::size_t first_bar = part_count_ - bars_.size();
    if (part_ >= first_bar) return link_words(mechanism_.links[bars_[part_ - first_bar].link].name);
    return part_ + 1 == first_bar ? "traced point" : "body";
  }

  const Task& task_;
  ShapeKind kind_;
  const Mechanism& mechanism_;
  const std::function<Stance(double)>& stance_at_;
  double touch_;
  std::vector<JointPair> bars_;
  Contact deepest_{HUGE_VAL, {}, {}};
  double input_ = 0;
  std::size_t part_ = 0;
  std::size_t part_count_ = 0;
};

bool is_drawn(const TaskShape& shape, ShapeKind kind) {
  return shape.kind == kind && shape.corners.size() > 2 &&
         std::ranges::all_of(shape.corners, [](Point corner) { return std::isfinite(std::norm(corner)); });
}

std::vector<std::vector<Point>> bodies_in_position(const Task& task, std::size_t index) {
  const TaskPosition& first = task.positions.front();
  const TaskPosition& pose = task.positions[index];
  std::vector<std::vector<Point>> bodies;
  if (index > 0 && !(first.coupler_angle && pose.coupler_angle)) return bodies;
  const double angle = index == 0 ? 0 : radians(*pose.coupler_angle - *first.coupler_angle);
  if (!std::isfinite(angle + std::norm(first.point))) return bodies;
  const Point turn = std::polar(1.0, angle);
  for (const TaskShape& body : task.shapes) {
    if (!is_drawn(body, ShapeKind::body)) continue;
    for (Point& corner : bodies.emplace_back(body.corners))
      corner = pose.point + turn * (corner - first.point);
  }
  return bodies;
}

}  // namespace

std::vector<BlockedPose> blocked_poses(const Task& task, std::size_t most) {
  std::vector<BlockedPose> blocked;
  const auto is_finite = [](const auto& given) { return std::isfinite(std::norm(given.point)); };
  if (!task.traces_point() || !(task.has_shape(ShapeKind::obstacle) || task.has_shape(ShapeKind::keep_out)) ||
      !std::ranges::all_of(task.positions, is_finite) || !std::ranges::all_of(task.pivots, is_finite))
    return blocked;
  const double touch = touching_share * task.diameter();
  for (std::size_t i = 0; i < task.positions.size() && blocked.size() < most; ++i) {
    BlockedPose pose{i, {.text = {}, .amount = touch}, bodies_in_position(task, i)};
    const auto look = [&](Outline part, const char* part_name) {
      for (const TaskShape& shape : task.shapes) {
        const bool obstacle = is_drawn(shape, ShapeKind::obstacle);
        if (!obstacle && !is_drawn(shape, ShapeKind::keep_out)) continue;
        if (gap_between(Region::around(part), Region::around(shape.corners)) > 0) continue;
        const Contact found = contact(part, shape.corners);
        if (!(-found.clearance > pose.flaw.amount)) continue;
        pose.flaw = {obstacle ? Constraint::obstacle : Constraint::keep_out,
                     fmt::format("{} lies in {} by {}", part_name,
                                 obstacle ? "an obstacle" : "a keep-out zone", brief(-found.clearance)),
                     found.place,
                     {},
                     -found.clearance};
      }
    };
    for (const std::vector<Point>& body : pose.bodies) look(body, "body");
    look(std::array{task.positions[i].point}, "traced point");
    if (pose.flaw.place) blocked.push_back(std::move(pose));
  }
  return blocked;
}

std::optional<Contact> region_contact(const Task& task, ShapeKind kind, Point point) {
  std::optional<Contact> best;
  for (const TaskShape& shape : task.shapes) {
    if (shape.kind != kind) continue;
    const Contact found = contact(point, shape.corners);
    if (!best || found.clearance < best->clearance) best = found;
  }
  return best;
}

std::vector<std::vector<Point>> bodies_at(const Task& task, const Mechanism& mechanism,
                                          std::span<const Point> stance) {
  std::vector<std::vector<Point>> bodies;
  if (mechanism.trace.empty() || task.positions.empty()) return bodies;
  const PointIndex traced = mechanism.trace[0];
  const auto carrier =
      std::ranges::find_if(mechanism.links, [&](const Link& link) { return link.holds(traced); });
  if (carrier == mechanism.links.end()) return bodies;
  const Point turn = link_turn(mechanism, carrier - mechanism.links.begin(), stance);
  for (const TaskShape& shape : task.shapes) {
    if (shape.kind != ShapeKind::body) continue;
    for (Point& corner : bodies.emplace_back(shape.corners))
      corner = stance[traced] + turn * (corner - task.positions[0].point);
  }
  return bodies;
}

std::vector<Flaw> region_flaws(const Task& task, const Mechanism& mechanism) {
  const std::vector<bool> joints = mechanism.joints();
  std::vector<Flaw> flaws;
  for (const bool pivots : {true, false}) {
    Flaw worst{pivots ? Constraint::pivot_region : Constraint::joint_region, {}};
    worst.amount = 1e-9 * mechanism.size();
    for (PointIndex point = 0; point < joints.size(); ++point) {
      if (!joints[point] || mechanism.links[Mechanism::ground].holds(point) != pivots) continue;
      const auto& [name, place] = mechanism.points[point];
      const auto found =
          region_contact(task, pivots ? ShapeKind::pivot_region : ShapeKind::joint_region, place);
      if (!found || found->clearance <= worst.amount) continue;
      worst.amount = found->clearance;
      worst.place = place;
      worst.text = fmt::format("{} {} outside its region by {}", pivots ? "pivot" : "joint", name,
                               brief(worst.amount));
    }
    if (worst.place) flaws.push_back(std::move(worst));
  }
  return flaws;
}

std::vector<Flaw> collision_flaws(const Task& task, const Mechanism& mechanism,
                                  const std::function<Stance(double)>& stance_at, double from, double to) {
  std::vector<Flaw> flaws;
  for (const ShapeKind kind : {ShapeKind::obstacle, ShapeKind::keep_out}) {
    if (mechanism.trace.empty() || !task.has_shape(kind)) continue;
    if (std::optional<Flaw> flaw = CollisionSearch(task, kind, mechanism, stance_at).run(from, to))
      flaws.push_back(std::move(*flaw));
  }
  return flaws;
}

}  // namespace couplet
