#include "synthesis/fit/scene.h"

#include <algorithm>
#include <cmath>

#include "linkage/hull.h"
#include "synthesis/fit/products.h"
#include "synthesis/judge/limits.h"

namespace couplet::fitting {
namespace {

/// How deep the body lies in anything at the poses themselves, which no linkage can help.
double overlap_at_poses(const Task& task, const Scene& scene, Point origin, double scale) {
  const std::optional<double> first = task.positions[0].coupler_angle;
  double deepest = 0;
  for (std::size_t i = 0;
       i < task.positions.size() && (i == 0 || (first && task.positions.size() <= exact_conditions)); ++i) {
    const TaskPosition& pose = task.positions[i];
    if (i > 0 && !pose.coupler_angle) continue;
    const Point turn = std::polar(1.0, i == 0 ? 0 : radians(*pose.coupler_angle - *first));
    const Point shift = (pose.point - origin) / scale;
    for (const Convex& piece : scene.body.pieces()) {
      for (const PieceTree* shapes : {&scene.obstacles, &scene.keep_outs}) {
        for (const Convex& shape : shapes->pieces())
          deepest =
              std::max(deepest, -separation(piece, turn, shift, shape).clearance - piece.give - shape.give);
      }
    }
  }
  return deepest;
}

std::vector<Point> corners_in_frame(const Task& task, const TaskShape& shape, Point origin, double scale) {
  std::vector<Point> corners = shape.corners;
  for (Point& corner : corners)
    corner = (corner - (shape.kind == ShapeKind::body ? task.positions[0].point : origin)) / scale;
  return corners;
}

/// Gives the scene the task's solid shapes, as `cut` makes pieces of them. Returns the number of their
/// corners.
template <typename Cut>
std::size_t furnish(const Task& task, Point origin, double scale, const Cut& cut, Scene& scene) {
  std::size_t corners = 0;
  for (const auto& [kind, tree] : {std::pair{ShapeKind::body, &scene.body},
                                   {ShapeKind::obstacle, &scene.obstacles},
                                   {ShapeKind::keep_out, &scene.keep_outs}}) {
    std::vector<Convex> pieces;
    for (const TaskShape& shape : task.shapes) {
      if (shape.kind == kind)
        std::ranges::move(cut(corners_in_frame(task, shape, origin, scale)), std::back_inserter(pieces));
    }
    const auto holds_point = [](const Convex& piece) {
      return contact(Point(), piece.corners).clearance <= 1e-9;
    };
    if (kind == ShapeKind::body && std::ranges::none_of(pieces, holds_point))
      pieces.push_back(Convex::from({0.0}));
    for (const Convex& piece : pieces) corners += piece.corners.size();
    *tree = PieceTree(std::move(pieces));
  }
  const double touch = scene.touch = touching_share * task.diameter() / scale;
  scene.least_overlap = 0.05 * touch + std::min(touch, overlap_at_poses(task, scene, origin, scale));
  scene.overlap = std::max(0.5 * touch, scene.least_overlap);
  return corners;
}

}  // namespace

void Zone::add(std::vector<Point> corners) {
  const Region box = Region::around(corners);
  const auto convex = is_convex(corners) ? std::optional(Convex::from(convex_hull(corners))) : std::nullopt;
  parts_.push_back({std::move(corners), convex, box});
}

const Zone::Part& Zone::nearest_part(Point point) const {
  if (parts_.size() == 1) return parts_[0];
  return *std::ranges::min_element(parts_, {},
                                   [&](const Part& part) { return contact(point, part.corners).clearance; });
}

Contact Zone::contact_of(Point point) const { return contact(point, nearest_part(point).corners); }

std::vector<Contact> Zone::edges_near(Point point, double distance) const {
  constexpr std::size_t few_edges = 12;
  const Part& part = nearest_part(point);
  if (!part.convex || part.convex->corners.size() > few_edges) return {contact(point, part.corners)};
  std::vector<Contact> edges;
  for (std::size_t k = 0; k < part.convex->normals.size(); ++k) {
    const double clearance = dot(part.convex->normals[k], point - part.convex->corners[k]);
    if (clearance > -distance) edges.push_back({clearance, point, part.convex->normals[k]});
  }
  return edges;
}

Point Zone::random_point(Random& random) const {
  const Part& part = parts_[random.integer(0, std::ssize(parts_) - 1)];
  for (int tries = 8;; --tries) {
    const Point point{random.uniform(part.box.low.real(), part.box.high.real()),
                      random.uniform(part.box.low.imag(), part.box.high.imag())};
    const Contact found = contact(point, part.corners);
    if (found.clearance <= 0) return point;
    if (tries == 0) return point - found.clearance * found.away;
  }
}

Scene make_scene(const Task& task, Point origin, double scale) {
  Scene scene;
  for (const TaskShape& shape : task.shapes) {
    if (shape.kind == ShapeKind::pivot_region)
      scene.pivot_zone.add(corners_in_frame(task, shape, origin, scale));
    if (shape.kind == ShapeKind::joint_region)
      scene.joint_zone.add(corners_in_frame(task, shape, origin, scale));
  }
  Scene rough = scene;
  const double fine = 0.2 * touching_share * task.diameter() / scale;
  const std::size_t corners = furnish(
      task, origin, scale, [&](Outline outline) { return convex_pieces(outline, fine); }, scene);
  const double coarse = 0.008 * std::max(1.0, scene.body.root().box.half_length);
  const std::size_t fewer = furnish(
      task, origin, scale, [&](Outline outline) { return rough_pieces(outline, coarse); }, rough);
  if (!scene.can_collide() || 4 * fewer > 3 * corners) return scene;
  // A trial comes here from the rough scene, and has only a little way to go.
  scene.close /= 10;
  scene.rough = std::make_shared<Scene>(std::move(rough));
  return scene;
}

}  // namespace couplet::fitting
