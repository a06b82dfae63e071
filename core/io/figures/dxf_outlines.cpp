// The polylines of a DXF file, and the boundaries of its hatches.
#include <algorithm>
#include <cmath>
#include <numbers>

#include "io/figures/dxf_entities.h"
#include "run/errors.h"

namespace couplet {
namespace {

/// The runs of groups that each begin with this code. What comes before the first is dropped.
std::vector<DxfEntity> runs_from(const std::vector<DxfGroup>& groups, int code) {
  std::vector<DxfEntity> runs;
  for (const DxfGroup& group : groups) {
    if (group.code == code) runs.emplace_back();
    if (!runs.empty()) runs.back().groups.push_back(group);
  }
  return runs;
}

void draw_round_edge(const DxfEntity& edge, Point major, double ratio, Pen& pen) {
  // The angles are those of points, not the ellipse's parameters, and count the way that the edge runs.
  const double sense = edge.number(73, 1) == 0 ? -1 : 1;
  const auto parameter = [&](int code) {
    const double angle = radians(edge.number(code));
    return std::atan2(std::sin(angle), ratio * std::cos(angle));
  };
  pen.ellipse(edge.point(10), major, major * Point(0, sense * ratio), parameter(50),
              sweep_between(parameter(50), parameter(51)));
}

void draw_edge(DxfEntity edge, Pen& pen) {
  enum Sort { line = 1, arc, ellipse, spline };
  switch (edge.flags(72)) {
    case line:
      pen.move_to(edge.point(10));
      return pen.line_to(edge.point(11));
    case arc:
      return draw_round_edge(edge, edge.number(40), 1, pen);
    case ellipse:
      return draw_round_edge(edge, edge.point(11), edge.number(40, 1), pen);
    case spline:
      // Its degree and weights have other codes than a SPLINE's.
      for (DxfGroup& group : edge.groups)
        group.code = group.code == 94 ? 71 : group.code == 42 ? 41 : group.code;
      return draw_dxf_spline(edge, pen);
    default:
      throw InputError("an edge of this hatch is of no known kind");
  }
}

}  // namespace

double sweep_between(double from, double to) {
  const double sweep = std::fmod(to - from, 2 * std::numbers::pi);
  return sweep > 1e-6 ? sweep : std::min(sweep, 0.0) + 2 * std::numbers::pi;
}

void draw_dxf_polyline(const DxfEntity& entity, bool closed, Pen& pen) {
  struct Vertex {
    Point place = {};
    double bulge = 0;
    bool is_frame = false;  ///< A control point of a smoothed polyline, which does not lie on it.
  };
  std::vector<Vertex> vertices;
  const int opening_code = entity.type == "POLYLINE" ? 0 : 10;
  for (const DxfGroup& group : entity.groups) {
    if (group.code == opening_code) vertices.emplace_back();
    if (vertices.empty()) continue;
    if (group.code == 10) vertices.back().place.real(group.number());
    if (group.code == 20) vertices.back().place.imag(group.number());
    if (group.code == 42) vertices.back().bulge = group.number();
    if (group.code == 70 && opening_code == 0)
      vertices.back().is_frame = (DxfEntity{{}, {group}}.flags(70) & 16) != 0;
  }
  std::erase_if(vertices, [](const Vertex& vertex) { return vertex.is_frame; });
  if (vertices.empty()) return;
  if (closed) vertices.push_back(vertices.front());
  pen.move_to(vertices[0].place);
  for (std::size_t i = 1; i < vertices.size(); ++i) {
    const Point start = pen.at();
    const Point end = vertices[i].place;
    const double sweep = 4 * std::atan(vertices[i - 1].bulge);
    const auto arc = [&](double t) {
      return start + (end - start) * (std::sin(t * sweep / 2) / std::sin(sweep / 2)) *
                         std::polar(1.0, (t - 1) * sweep / 2);
    };
    pen.curve_to(end, arc, std::abs(sweep) < 1e-6 ? 1 : 180);
  }
}

void draw_dxf_hatch(const DxfEntity& hatch, Pen& pen) {
  if (hatch.flags(71) == 1) return;  // It is tied to entities that draw its boundary.
  constexpr int first_code_of_the_pattern = 75;
  constexpr int is_polyline = 2;
  constexpr int is_round_text = 8;
  const auto end = std::ranges::find(hatch.groups, first_code_of_the_pattern, &DxfGroup::code);
  for (const DxfEntity& loop : runs_from({hatch.groups.begin(), end}, 92)) {
    if ((loop.flags(92) & is_round_text) != 0) continue;
    if ((loop.flags(92) & is_polyline) != 0) {
      draw_dxf_polyline(loop, true, pen);
    } else {
      for (DxfEntity& edge : runs_from(loop.groups, 72)) draw_edge(std::move(edge), pen);
    }
  }
}

}  // namespace couplet
