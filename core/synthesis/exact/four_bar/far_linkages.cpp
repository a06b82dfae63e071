#include "synthesis/exact/four_bar/far_linkages.h"

#include <algorithm>

#include "synthesis/exact/four_bar/reduction.h"

namespace couplet {
namespace {

/// In sizes of the task. The mean of a pair this far out misses by the inverse of its square.
constexpr double far_pin = 1e4;
constexpr double same_slider = 10 / far_pin;

bool is_far(std::complex<double> value) { return std::norm(value) > far_pin * far_pin; }

/// With the links labelled and the far pin's side chosen in the same way for any solution.
std::optional<ComplexPoint> moved_to_infinity(const TaskEquations& equations, ComplexPoint x) {
  const auto first_far = [&] {
    return static_cast<std::size_t>(std::ranges::find_if(x, is_far) - x.begin());
  };
  if (equations.relabelled_unknown(first_far()) < first_far()) x = relabelled_solution(equations, x);
  const std::size_t pin = first_far();
  std::optional<ComplexPoint> end = with_pin_at_infinity(equations, x, pin, same_slider);
  const Point oblique(0.8, 0.57);
  if (end && dot((*end)[pin], oblique) < 0) {
    for (const std::size_t i : {pin, pin ^ 1}) (*end)[i] *= -1;
  }
  return end;
}

/// An inverted slider is a double solution, which the rounding of a task splits into a real or a complex
/// pair.
std::vector<ComplexPoint> means_of_pairs(const TaskEquations& equations,
                                         const std::vector<const FoundSolution*>& far) {
  std::vector<ComplexPoint> ends;
  std::vector<ComplexPoint> means;
  for (const FoundSolution* solution : far) {
    std::optional<ComplexPoint> end = moved_to_infinity(equations, solution->x);
    if (!end) continue;
    for (const ComplexPoint& other : ends) {
      if (!(relative_distance(*end, other) < same_slider)) continue;
      ComplexPoint& mean = means.emplace_back(other);
      for (std::size_t i = 0; i < mean.size(); ++i) mean[i] = (mean[i] + (*end)[i]) / 2.0;
    }
    ends.push_back(std::move(*end));
  }
  return means;
}

}  // namespace

std::vector<PlacedLinkage> far_linkages(const Task& task, const WarmStart& solved) {
  std::vector<const FoundSolution*> far;
  for (const FoundSolution& solution : solved.solutions) {
    if (std::ranges::any_of(solution.x, is_far)) far.push_back(&solution);
  }
  std::vector<ComplexPoint> ends = solved.outcome ? solved.outcome->sliders : std::vector<ComplexPoint>();
  if (far.empty() && ends.empty()) return {};

  const Reduction reduction(task);
  std::ranges::move(means_of_pairs(reduction.equations(), far), std::back_inserter(ends));
  for (const FoundSolution* solution : far) {
    if (solution->real) ends.push_back(solution->x);
  }
  std::vector<PlacedLinkage> linkages;
  for (const ComplexPoint& x : ends) {
    for (std::size_t variant = 0; variant < reduction.variant_count(); ++variant)
      linkages.push_back(reduction.linkage(real_part_of(reduction.equations(), x), variant));
  }
  return linkages;
}

}  // namespace couplet
