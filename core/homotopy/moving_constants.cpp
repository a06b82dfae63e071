// Any point x solves F(x) = c for c = F(x), so this family needs no start system.
#include <cmath>
#include <utility>

#include "homotopy/monodromy.h"
#include "homotopy/root_search.h"

namespace couplet {
namespace {

class ConstantSearch {
 public:
  explicit ConstantSearch(RootSearch& search) : search_(search), zero_(search.system().size()) {
    solutions_.insert(search.random_phases());
    base_ = search.system().values(solutions_.points()[0]);
  }

  void run() {
    const int patience = (search_.expected() ? 4 : 6) + 4 * search_.attempt();
    for (int idle = 0, round = 0; idle < patience && !search_.done(); ++round) {
      const std::size_t before = solutions_.size() + search_.roots().size();
      // Roots far from the first loops are reached only by wider ones.
      spread_ = std::min(2.0 * round, 6.0 + 3 * idle);
      lift_roots();
      sample_solutions();
      go_round_loops();
      descend();
      idle = solutions_.size() + search_.roots().size() == before ? idle + 1 : 0;
    }
  }

 private:
  SystemHomotopy leg(const ComplexPoint& from, const ComplexPoint& to) {
    return {search_.system(), {SystemHomotopy::Start::same_system, search_.random_phases(), from, to}};
  }

  /// Its coordinates' sizes differ from 1 by up to spread_ bits.
  ComplexPoint random_point() {
    ComplexPoint point = search_.random_phases();
    const double reach = search_.random().uniform(0, spread_);
    for (auto& value : point) value *= std::exp2(reach * search_.random().uniform(-0.5, 1));
    return point;
  }

  TrackOptions tracking() const {
    TrackOptions options = search_.tracking();
    options.smallest_t = 1e-40;  // Constants of very different sizes meet only near the end.
    return options;
  }

  void keep(const std::vector<PathEnd>& ends) {
    for (const PathEnd& end : ends) {
      if (end.status == PathStatus::arrived) solutions_.insert(end.x);
    }
    search_.count_paths(ends.size());
  }

  /// Roots found otherwise, as conjugates for instance, lead back to solutions that the loops may have
  /// missed.
  void lift_roots() { keep(track_paths(leg(zero_, base_), search_.roots(), tracking(), search_.context())); }

  /// Carries random points, each from its own constants.
  void sample_solutions() {
    std::vector<ComplexPoint> starts;
    std::vector<SystemHomotopy> legs;
    for (int k = 0; k < (spread_ == 0 ? 4 : 16); ++k) {
      starts.push_back(random_point());
      legs.push_back(leg(search_.system().values(starts.back()), base_));
    }
    std::vector<PathEnd> ends(starts.size());
    search_.context().parallel_for(starts.size(), [&](std::size_t k) {
      ends[k] = track_paths(legs[k], std::span(&starts[k], 1), tracking(), search_.context())[0];
    });
    keep(ends);
  }

  /// The number of solutions that would give the roots expected, at the rate seen so far.
  std::optional<std::size_t> solutions_wanted() const {
    const auto expected = search_.expected();
    if (!expected || descended_ == 0) return expected;
    const std::size_t found = search_.roots().size();
    return std::max(descended_ + *expected - found, descended_ * *expected / std::max<std::size_t>(found, 1));
  }

  void go_round_loops() {
    MonodromyOptions options;
    options.expected = solutions_wanted();
    options.idle_loops = descended_ == 0 ? 2 : 1;
    options.tracking = tracking();
    options.progress = [&, counted = std::size_t{0}](const PathEvent& event) mutable {
      search_.count_paths(2 * (event.paths_finished - std::exchange(counted, event.paths_finished)));
    };
    search_.plan(5 * options.expected.value_or(solutions_.size()));
    const auto make_loop = [&](std::size_t) {
      const ComplexPoint turn = search_.system().values(random_point());
      Loop loop;
      loop.push_back(std::make_unique<SystemHomotopy>(leg(base_, turn)));
      loop.push_back(std::make_unique<SystemHomotopy>(leg(turn, base_)));
      return loop;
    };
    for (const ComplexPoint& point :
         solve_by_monodromy(solutions_.points(), make_loop, options, search_.context())) {
      solutions_.insert(point);
    }
  }

  /// Each route pairs solutions with roots differently, so all of them go every time.
  void descend() {
    const SystemHomotopy homotopy = leg(base_, zero_);
    search_.plan(solutions_.size());
    search_.collect_carefully(homotopy, search_.collect(homotopy, solutions_.points(), search_.tracking()));
    descended_ = solutions_.size();
  }

  RootSearch& search_;
  ComplexPoint zero_;
  ComplexPoint base_;
  PointSet solutions_;  // Of F(x) = base_.
  std::size_t descended_ = 0;
  double spread_ = 0;
};

}  // namespace

void search_by_moving_constants(RootSearch& search) { ConstantSearch(search).run(); }

}  // namespace couplet
