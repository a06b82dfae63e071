#include "synthesis/fit/orders.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "linkage/motion.h"

namespace couplet::fitting {
namespace {

using Order = std::vector<std::size_t>;

Order listed_order(std::size_t count) {
  Order order(count);
  std::iota(order.begin(), order.end(), 0);
  return order;
}

/// Cuts a cyclic order open at its widest step.
template <typename Step>
Order opened(Order order, const Step& step) {
  std::size_t start = 0;
  double widest = step(order.back(), order.front());
  for (std::size_t k = 1; k < order.size(); ++k) {
    if (step(order[k - 1], order[k]) <= widest) continue;
    widest = step(order[k - 1], order[k]);
    start = k;
  }
  std::rotate(order.begin(), order.begin() + static_cast<std::ptrdiff_t>(start), order.end());
  return order;
}

/// For phases of period 1.
Order by_phase(std::vector<double> phases) {
  for (double& phase : phases) phase -= std::floor(phase);
  Order order = listed_order(phases.size());
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t i, std::size_t j) { return phases[i] < phases[j]; });
  return opened(order,
                [&](std::size_t i, std::size_t j) { return std::fmod(phases[j] - phases[i] + 1, 1.0); });
}

/// Nearest neighbours, then 2-opt.
Order short_tour(const Task& task, const Context& context) {
  const auto distance = [&](std::size_t i, std::size_t j) {
    const Point step = task.positions[i].point - task.positions[j].point;
    return std::sqrt(dot(step, step));
  };
  Order tour = listed_order(task.positions.size());
  for (auto next = tour.begin() + 1; next != tour.end(); ++next) {
    const auto nearer = [&](std::size_t i, std::size_t j) {
      return distance(next[-1], i) < distance(next[-1], j);
    };
    std::iter_swap(next, std::min_element(next, tour.end(), nearer));
  }
  for (bool shortened = true; shortened;) {
    context.check();
    shortened = false;
    for (auto first = tour.begin() + 1; first != tour.end(); ++first) {
      for (auto last = first + 1; last != tour.end(); ++last) {
        const std::size_t after = last + 1 == tour.end() ? tour.front() : last[1];
        const double before = distance(first[-1], *first) + distance(*last, after);
        if (!(distance(first[-1], *last) + distance(*first, after) < before * (1 - 1e-9))) continue;
        std::reverse(first, last + 1);
        shortened = true;
      }
    }
  }
  return opened(tour, distance);
}

}  // namespace

std::vector<Order> likely_orders(const Task& task, const Context& context) {
  const Order listed = listed_order(task.positions.size());
  std::vector<double> phases;
  for (const TaskPosition& position : task.positions) {
    if (position.input_angle) phases.push_back(*position.input_angle / 360);
  }
  if (phases.size() == listed.size()) return {by_phase(phases)};
  if (phases.size() > 1 || listed.size() < 3) return {listed};
  const Order tour = short_tour(task, context);
  if (tour == listed || std::equal(tour.rbegin(), tour.rend(), listed.begin())) return {listed};
  return {tour, listed};
}

Order order_along(const Design& design, const Task& task) {
  constexpr std::size_t samples = 1440;
  const std::vector<Point> path = Motion(design.four_bar, design.positions.front()).path(samples);
  std::vector<double> phases;
  for (const TaskPosition& position : task.positions) {
    const auto square = [&](Point point) { return dot(point - position.point, point - position.point); };
    const auto nearest =
        std::min_element(path.begin(), path.end(), [&](Point p, Point q) { return square(p) < square(q); });
    phases.push_back(static_cast<double>(nearest - path.begin()) / static_cast<double>(path.size()));
  }
  return by_phase(phases);
}

}  // namespace couplet::fitting
