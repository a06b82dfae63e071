// Carries every known solution round every loop once, and adds a loop when none is left to carry.
#include "homotopy/monodromy.h"

#include <algorithm>

#include "homotopy/point_set.h"

namespace couplet {
namespace {

std::vector<ComplexPoint> carry_round(const Loop& loop, std::vector<ComplexPoint> points,
                                      const TrackOptions& options, const Context& context) {
  for (const auto& leg : loop) {
    std::vector<PathEnd> ends = track_paths(*leg, points, options, context);
    points.clear();
    for (PathEnd& end : ends) {
      if (end.status == PathStatus::arrived) points.push_back(std::move(end.x));
    }
  }
  return points;
}

}  // namespace

std::vector<ComplexPoint> solve_by_monodromy(std::span<const ComplexPoint> seeds,
                                             const std::function<Loop(std::size_t)>& make_loop,
                                             const MonodromyOptions& options, const Context& context) {
  PointSet known;
  std::vector<ComplexPoint> carried;  // One solution of each orbit.
  const auto add = [&](const ComplexPoint& point) {
    if (!known.insert(point)) return;
    carried.push_back(point);
    if (!options.images) return;
    for (const ComplexPoint& image : options.images(point)) known.insert(image);
  };
  const auto done = [&] {
    return (options.expected && known.size() >= *options.expected) || (options.give_up && options.give_up());
  };
  for (const ComplexPoint& seed : seeds) add(seed);

  struct Route {
    Loop loop;
    std::size_t sent = 0;
  };
  std::vector<Route> routes;
  std::size_t paths = 0;
  for (int idle = 0; idle < options.idle_loops && !done() && !carried.empty();) {
    const std::size_t before = known.size();
    routes.push_back({make_loop(routes.size())});
    while (!done()) {
      Route& route = *std::ranges::min_element(routes, {}, &Route::sent);
      if (route.sent == carried.size()) break;
      // Few loops would bring the solutions of their long cycles one at a time, and leave the lanes empty.
      const bool is_trickle = known.size() > before && carried.size() - route.sent < lane_count / 2;
      if (is_trickle && routes.size() < 3 && carried.size() < 2 * lane_count) break;
      std::vector<ComplexPoint> starts(carried.begin() + static_cast<std::ptrdiff_t>(route.sent),
                                       carried.end());
      route.sent = carried.size();
      paths += starts.size();
      for (const ComplexPoint& end : carry_round(route.loop, std::move(starts), options.tracking, context)) {
        if (!options.accept || options.accept(end)) add(end);
      }
      const PathEvent event = {paths, carried.size() * routes.size(), known.size()};
      if (options.progress) {
        options.progress(event);
      } else {
        context.report(event);
      }
    }
    idle = known.size() == before ? idle + 1 : 0;
  }
  return known.points();
}

}  // namespace couplet
