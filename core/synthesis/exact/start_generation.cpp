// Makes start solutions: one from a task built around it, and the rest by monodromy.
#include <algorithm>

#include "homotopy/monodromy.h"
#include "homotopy/point_set.h"
#include "run/random.h"
#include "synthesis/exact/equations.h"
#include "synthesis/exact/four_bar_homotopy.h"
#include "synthesis/exact/start_solutions.h"
#include "synthesis/exact/symmetry.h"

namespace couplet {
namespace {

/// Near the unit circle, and with four decimals, so that a file holds them exactly.
ComplexPoint random_numbers(std::size_t count, Random& random) {
  ComplexPoint numbers;
  while (numbers.size() < count) {
    const std::complex<double> direction = random.on_unit_circle();
    const std::complex<double> number = random.uniform(0.7e4, 1.1e4) * direction;
    numbers.emplace_back(std::round(number.real()) / 1e4, std::round(number.imag()) / 1e4);
  }
  return numbers;
}

/// Moves each point of the task to where the solution's two links allow it: on two circles at once.
void place_points_for(const TaskKind& kind, const ComplexPoint& solution, ComplexPoint& parameters) {
  const TaskValues<std::complex<double>> values{kind, parameters, solution};
  for (std::size_t position = 1; position < kind.positions(); ++position) {
    std::array<std::complex<double>, 2> plain, primed, square;
    for (const std::size_t link : {0, 1}) {
      const auto joint = values.joint(link);
      const auto pivot = values.pivot(link);
      plain[link] = values.turn(position) * joint.plain - pivot.plain;
      primed[link] = joint.primed / values.turn(position) - pivot.primed;
      square[link] = (joint.plain - pivot.plain) * (joint.primed - pivot.primed);
    }
    // With w = p + plain[0]: w·w′ = square[0], and (w + d)(w′ + d′) = square[1].
    const auto d = plain[1] - plain[0];
    const auto d_primed = primed[1] - primed[0];
    const auto half = (square[1] - square[0] - d * d_primed) / 2.0;
    const auto w = (half + std::sqrt(half * half - d * d_primed * square[0])) / d_primed;
    parameters[TaskKind::point_parameter(position)] = w - plain[0];
    parameters[TaskKind::point_parameter(position) + 1] = square[0] / w - primed[0];
  }
}

/// The largest unknown or inverse turn: the smaller it is, the better a solution serves as a start.
double start_size(const TaskKind& kind, const ComplexPoint& solution) {
  double size = 0;
  for (const auto& value : solution) size = std::max(size, std::abs(value));
  for (const auto& value : conjugate_solution(kind, solution)) size = std::max(size, std::abs(value));
  return size;
}

}  // namespace

StartSolutions generate_start_solutions(const TaskKind& kind, const Context& context) {
  Random random(context.seed(), kind.generic_count());
  const auto random_task = [&] { return random_numbers(kind.parameter_count(), random); };
  StartSolutions starts{random_task(), {}};
  const ComplexPoint& base = starts.parameters;
  const auto images = [&](const ComplexPoint& solution) {
    std::vector<ComplexPoint> all = solution_orbit(kind, base, solution);
    for (std::size_t i = 0; kind.can_relabel() && i < kind.orbit_size(); ++i) {
      all.push_back(relabelled_solution(all[i]));
    }
    return all;
  };

  MonodromyOptions options;
  options.tracking.tolerance = 1e-3;
  options.idle_loops = kind.generic_count() < 100 ? 30 : 5;
  options.images = images;
  // A path can slip onto the family in which both links are the same.
  options.accept = [](const ComplexPoint& x) { return std::abs(x[0] - x[2]) + std::abs(x[1] - x[3]) > 1e-6; };

  const std::vector<ComplexPoint> planted = {random_numbers(kind.unknown_count(), random)};
  ComplexPoint planted_task = random_task();
  place_points_for(kind, planted[0], planted_task);
  const PathEnd seed =
      track_paths(FourBarHomotopy(kind, planted_task, base), planted, options.tracking, context)[0];
  ensure(seed.status == PathStatus::arrived, "the planted solution reaches the base task");

  const auto make_loop = [&](std::size_t) {
    const std::array corners = {base, random_task(), random_task(), base};
    Loop loop;
    for (std::size_t i = 1; i < corners.size(); ++i) {
      loop.push_back(std::make_unique<FourBarHomotopy>(kind, corners[i - 1], corners[i]));
    }
    return loop;
  };
  PointSet covered(1e-6);
  for (const ComplexPoint& solution : solve_by_monodromy({&seed.x, 1}, make_loop, options, context)) {
    if (covered.find(solution)) continue;
    const std::vector<ComplexPoint> orbit = images(solution);
    for (const ComplexPoint& image : orbit) covered.insert(image);
    starts.solutions.push_back(
        std::ranges::min(orbit, {}, [&](const auto& x) { return start_size(kind, x); }));
  }
  return starts;
}

}  // namespace couplet
