// For given mounting points the spring's constants follow by linear least squares. The four coordinates of
// the points are searched.
#include "analysis/balance.h"

#include <algorithm>

#include "analysis/loads.h"
#include "linkage/hull.h"
#include "mechanism/attach.h"
#include "mechanism/group.h"
#include "mechanism/units.h"
#include "run/errors.h"
#include "run/random.h"

namespace couplet {
namespace {

constexpr int travel_samples = 49;
constexpr double strut_progression = 0.3;
constexpr double least_strut_closure = 0.55;
constexpr double least_spring_closure = 0.4;

struct TravelSample {
  Frame frame;
  double load = 0;  ///< On the hand or the drive.
  double per_pull =
      0;  ///< What a pull of 1 N adds to it, for each unit by which the input stretches the spring.
};

struct Mounting {
  LinkIndex link = 0;
  Point on_ground;
  Point on_link;  ///< As drawn.
  Loads::Spring spring = {};
  double shortest = 0;
  double longest = 0;
  double greatest_force = 0;
  double peak = 0;
  double cost = HUGE_VAL;
};

class BalanceSearch {
 public:
  BalanceSearch(const Simulator& simulator, const BalanceOptions& options)
      : mechanism_(simulator.mechanism()), balancer_(options.balancer), size_(mechanism_.size()) {
    const InputInterval travel = working_travel(simulator, options.travel);
    const LoadAnalysis loads(simulator);
    const double metres = mechanism_.crank() != nullptr ? metres_in(mechanism_.unit) : 1;
    for (int i = 0; i < travel_samples; ++i) {
      const double input = std::lerp(travel.low, travel.high, i / (travel_samples - 1.0));
      const Frame frame = simulator.frame_at(input);
      const double felt = options.hand ? hand_force(mechanism_, frame, *options.hand, 1) : 1;
      samples_.push_back({frame, felt * loads.at(input, 0).effort, felt * metres});
      peak_load_ = std::max(peak_load_, std::abs(samples_.back().load));
    }
    set_box(options.ground_box);
  }

  double peak_load() const { return peak_load_; }

  Mounting best_on(LinkIndex link) {
    std::vector<Point> points;
    for (const PointIndex point : mechanism_.links[link].points)
      points.push_back(mechanism_.points[point].place);
    outline_ = convex_hull(points);
    std::vector<Mounting> starts;
    for (int i = 0; i < 1500; ++i) {
      const auto corner = [&] { return points[random_.next() % points.size()]; };
      const Point first = corner();
      const Point on_link = first + random_.uniform() * (corner() - first) + random_step(size_ / 20);
      const Point on_ground(random_.uniform(low_.real(), high_.real()),
                            random_.uniform(low_.imag(), high_.imag()));
      starts.push_back(tried({link, on_ground, on_link}));
    }
    std::ranges::stable_sort(starts, {}, &Mounting::cost);
    starts.resize(6);
    for (Mounting& start : starts) improve(start);
    return std::ranges::min(starts, {}, &Mounting::cost);
  }

 private:
  void set_box(const std::optional<std::array<Point, 2>>& given) {
    std::vector<Point> corners;
    for (const PointIndex point : mechanism_.links[Mechanism::ground].points) {
      for (const double side : {-1, 1})
        corners.push_back(mechanism_.points[point].place + side * Point(size_, size_) / 3.0);
    }
    if (given) corners.assign(given->begin(), given->end());
    low_ = high_ = corners[0];
    for (const Point corner : corners) {
      low_ = {std::min(low_.real(), corner.real()), std::min(low_.imag(), corner.imag())};
      high_ = {std::max(high_.real(), corner.real()), std::max(high_.imag(), corner.imag())};
    }
  }

  Point random_step(double reach) { return reach * random_.uniform() * random_.on_unit_circle(); }

  void improve(Mounting& best) {
    double reach = size_ / 20;
    for (int i = 0; i < 1200 && reach > 1e-7 * size_; ++i) {
      const Point shifted = best.on_ground + random_step(reach);
      const Point on_ground(std::clamp(shifted.real(), low_.real(), high_.real()),
                            std::clamp(shifted.imag(), low_.imag(), high_.imag()));
      const Mounting next = tried({best.link, on_ground, best.on_link + random_step(reach)});
      reach *= next.cost < best.cost ? 1.4 : 0.95;
      if (next.cost < best.cost) best = next;
    }
  }

  Mounting tried(Mounting mounting) const {
    if (distance_to_hull(outline_, mounting.on_link) > size_ / 20) return mounting;
    const PointIndex base = mechanism_.links[mounting.link].points[0];
    std::array<double, travel_samples> length{};
    std::array<double, travel_samples> lever{};
    for (int i = 0; i < travel_samples; ++i) {
      const Frame& frame = samples_[i].frame;
      const LinkMotion& motion = frame.links[mounting.link];
      const Point arm =
          times(std::polar(1.0, motion.angle), mounting.on_link - mechanism_.points[base].place);
      const Point span = frame.points[base] + arm - mounting.on_ground;
      length[i] = norm_of(span);
      lever[i] = samples_[i].per_pull *
                 dot(direction_of(span), frame.velocity[base] + motion.speed * quarter_turn(arm));
    }
    mounting.shortest = std::ranges::min(length);
    mounting.longest = std::ranges::max(length);
    const double closure = balancer_ == Balancer::gas_strut ? least_strut_closure : least_spring_closure;
    const double stroke = mounting.longest - mounting.shortest;
    if (mounting.shortest < closure * mounting.longest || stroke < size_ / 50) return mounting;

    // The spring's law but for its strength. A spring is tried from no preload to the most that one can have.
    const int laws = balancer_ == Balancer::gas_strut ? 1 : 6;
    for (int law = 0; law < laws; ++law) {
      Loads::Spring unit{{}, strut_progression / stroke, mounting.longest, 1};
      if (balancer_ == Balancer::spring) unit = {{}, 1, mounting.shortest * (1 - 0.12 * law), 0};
      fit_strength(unit, length, lever, mounting);
    }
    return mounting;
  }

  void fit_strength(const Loads::Spring& unit, std::span<const double> length, std::span<const double> lever,
                    Mounting& mounting) const {
    const auto pull = [&](double distance) { return unit.stiffness * (distance - unit.length) - unit.push; };
    double along = 0;
    double squared = 0;
    for (int i = 0; i < travel_samples; ++i) {
      const double relief = pull(length[i]) * lever[i];
      along -= relief * samples_[i].load;
      squared += relief * relief;
    }
    if (!(along > 0)) return;
    const double strength = along / squared;
    double peak = 0;
    double left = 0;
    for (int i = 0; i < travel_samples; ++i) {
      const double rest = samples_[i].load + strength * pull(length[i]) * lever[i];
      peak = std::max(peak, std::abs(rest));
      left += rest * rest;
    }
    // Of two that balance alike, the one with the longer stroke needs less force.
    const double cost = (std::sqrt(left / travel_samples) + peak) / peak_load_ +
                        0.004 * size_ / (mounting.longest - mounting.shortest);
    if (!(cost < mounting.cost)) return;
    mounting.spring = {{}, strength * unit.stiffness, unit.length, strength * unit.push};
    mounting.greatest_force =
        strength * std::max(std::abs(pull(mounting.shortest)), std::abs(pull(mounting.longest)));
    mounting.peak = peak;
    mounting.cost = cost;
  }

  const Mechanism& mechanism_;
  Balancer balancer_;
  double size_;
  std::vector<TravelSample> samples_;
  double peak_load_ = 0;
  Point low_;
  Point high_;
  std::vector<Point> outline_;
  Random random_{1};
};

}  // namespace

InputInterval working_travel(const Simulator& simulator, std::optional<InputInterval> travel) {
  if (travel) return *travel;
  const InputInterval sweep = simulator.sweep();
  const double margin = simulator.range() ? (sweep.high - sweep.low) / 20 : 0;
  return {sweep.low + margin, sweep.high - margin};
}

Balance balance(const Simulator& simulator, const BalanceOptions& options) {
  return balance(simulator, options, Context());
}

Balance balance(const Simulator& simulator, const BalanceOptions& options, const Context& context) {
  const Mechanism& mechanism = simulator.mechanism();
  if (options.link == Mechanism::ground) throw InputError("the spring's moving end cannot be on the ground");
  BalanceSearch search(simulator, options);
  if (!(search.peak_load() > 0))
    throw InputError("there is no load to balance: it needs a mass with gravity, a force or a torque");
  Mounting best;
  for (LinkIndex link = 1; link < mechanism.links.size(); ++link) {
    if (options.link.value_or(link) != link) continue;
    context.check();
    if (const Mounting found = search.best_on(link); found.cost < best.cost) best = found;
    context.report(
        FitEvent{best.cost, static_cast<double>(link) / static_cast<double>(mechanism.links.size() - 1)});
  }
  if (std::isinf(best.cost) || best.peak >= search.peak_load())
    throw InputError(
        "no mounting was found that lightens the load; try the other kind of spring, or less travel");

  Balance result{mechanism, best.shortest, best.longest, best.greatest_force, search.peak_load(), best.peak};
  best.spring.between = {attach_point(result.mechanism, Mechanism::ground, "M", best.on_ground),
                         attach_point(result.mechanism, best.link, "N", best.on_link)};
  result.mechanism.loads.springs.push_back(best.spring);
  return result;
}

}  // namespace couplet
