// Any point x solves F(x) = c for c = F(x), so this family needs no start system. Each round picks such a c,
// and carries the roots known so far out to it along one arc and back along another.
#include <cmath>
#include <deque>
#include <utility>

#include "homotopy/root_search.h"

namespace couplet {
namespace {

class ConstantSearch {
 public:
  ConstantSearch(RootSearch& search, double most_seconds)
      : search_(search),
        last_second_(search.tally().work_seconds + most_seconds),
        zero_(search.system().size()) {}

  void run() {
    for (int idle = 0; idle < patience() && round_ < max_rounds && !done(); ++round_) {
      const std::size_t before = search_.roots().size();
      search_.plan(2 * search_.expected().value_or(before));
      const ComplexPoint seed = turning_point();
      add_trip(seed);
      if (round_ > 0 || before == 0) search_.collect(trips_.back().back, std::span(&seed, 1), tracking());
      // One trip alone would bring the roots of its long cycles one at a time, and leave the lanes empty.
      if (round_ == 0) add_trip(search_.random_phases());
      carry_roots();
      idle = search_.roots().size() == before ? idle + 1 : 0;
    }
  }

 private:
  struct RoundTrip {
    SystemHomotopy out;
    SystemHomotopy back;
    std::size_t roots_sent = 0;
  };
  /// Some roots on one trip. It touches nothing but itself, so that several can travel at once.
  struct Journey {
    const RoundTrip* trip = nullptr;
    std::vector<ComplexPoint> starts;
    std::vector<PathEnd> ends = {};
    std::vector<std::pair<std::size_t, bool>> work = {};  // For TrackOptions::account.

    void travel(TrackOptions options, const Context& context) {
      options.account = [this](std::size_t batches, bool precise) { work.emplace_back(batches, precise); };
      std::vector<ComplexPoint> turned;
      for (PathEnd& end : track_paths(trip->out, starts, options, context)) {
        if (end.status == PathStatus::arrived) turned.push_back(std::move(end.x));
      }
      ends = track_paths(trip->back, turned, options, context);
    }
  };
  static constexpr std::size_t trips_kept = 4;
  static constexpr int max_rounds = 200;

  bool done() const { return search_.done() || search_.tally().work_seconds > last_second_; }

  /// The idle rounds after which the search ends. Few roots make rounds cheap, and less telling.
  int patience() const { return (search_.roots().size() < 200 ? 4 : 2) * (1 + search_.attempt()); }

  /// Most systems are solved within the first rounds. Roots that are still missing are often ill conditioned.
  bool precise() const { return round_ >= 3 || search_.attempt() > 0; }

  TrackOptions tracking() const {
    TrackOptions options = search_.tracking();
    options.precise = precise();
    // The paths that rounding stops are the very ones that lead to the ill-conditioned roots.
    options.retry_lost = !precise();
    if (precise()) {
      options.divergence_bound = 1e16;
      options.smallest_t = 1e-40;
    }
    options.max_evaluations = precise() ? 1200 * (1 + search_.attempt()) : 500;
    return options;
  }

  void add_trip(const ComplexPoint& seed) {
    const ComplexPoint turn = search_.system().values(seed);
    trips_.push_back({leg(zero_, turn), leg(turn, zero_)});
    if (trips_.size() > trips_kept) trips_.pop_front();
  }

  SystemHomotopy leg(const ComplexPoint& from, const ComplexPoint& to) {
    return {search_.system(), {SystemHomotopy::Start::same_system, search_.random_phases(), from, to}};
  }

  /// At first of size 1; later of any size, or near a known root, since the roots may lie at other scales.
  ComplexPoint turning_point() {
    Random& random = search_.random();
    ComplexPoint point = search_.random_phases();
    const auto known = static_cast<std::int64_t>(search_.roots().size());
    if (round_ >= 3 && round_ % 2 == 1 && known > 0) {
      const ComplexPoint& root = search_.roots()[random.integer(0, known - 1)];
      const double distance = std::exp2(random.uniform(-4, 2));
      for (std::size_t i = 0; i < point.size(); ++i)
        point[i] = root[i] + distance * (std::abs(root[i]) + 1e-3) * point[i];
    } else {
      const double bits = random.uniform(0, std::min(0.75 * round_, 12.0));
      for (auto& value : point) value *= std::exp2(bits * random.uniform(-0.5, 1));
    }
    return point;
  }

  /// Sends every root on every recent trip once.
  void carry_roots() {
    while (!done()) {
      std::vector<Journey> journeys = next_journeys();
      if (journeys.empty()) return;
      const TrackOptions options = tracking();
      search_.context().parallel_for(journeys.size(),
                                     [&](std::size_t k) { journeys[k].travel(options, search_.context()); });
      for (Journey& journey : journeys) {
        for (const auto& [batches, is_precise] : journey.work) options.account(batches, is_precise);
        search_.count_paths(journey.starts.size());
        search_.keep_arrivals(journey.trip->back, journey.ends);
      }
    }
  }

  // In waves, to stop soon after the last root appears. Two that fill one batch each go side by side.
  std::vector<Journey> next_journeys() {
    std::vector<Journey> journeys;
    while (journeys.size() < 2) {
      RoundTrip& trip = *std::ranges::min_element(trips_, {}, &RoundTrip::roots_sent);
      const auto waiting = std::span(search_.roots()).subspan(trip.roots_sent);
      const auto starts =
          waiting.first(std::min(waiting.size(), std::max<std::size_t>(128, search_.roots().size() / 4)));
      if (starts.empty()) break;
      trip.roots_sent += starts.size();
      journeys.push_back({&trip, {starts.begin(), starts.end()}});
      if (starts.size() > lane_count) break;
    }
    return journeys;
  }

  RootSearch& search_;
  double last_second_;
  ComplexPoint zero_;
  std::deque<RoundTrip> trips_;
  int round_ = 0;
};

}  // namespace

void search_by_moving_constants(RootSearch& search, double most_seconds) {
  ConstantSearch(search, most_seconds).run();
}

}  // namespace couplet
