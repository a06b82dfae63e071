// The total-degree homotopy, in waves of paths so that memory stays small and the search can end early.
#include <numbers>

#include "homotopy/root_search.h"

namespace couplet {
namespace {

constexpr std::size_t total_degree_wave = 2048;

/// The index, read in the mixed radix of the degrees, picks a root of unity for each coordinate.
ComplexPoint total_degree_start(ComplexPoint point, const std::vector<std::uint32_t>& degrees,
                                std::size_t index) {
  for (std::size_t i = 0; i < point.size(); ++i) {
    point[i] *= std::polar(1.0, 2 * std::numbers::pi * static_cast<double>(index % degrees[i]) / degrees[i]);
    index /= degrees[i];
  }
  return point;
}

}  // namespace

void search_by_total_degree(RootSearch& search) {
  const std::vector<std::uint32_t>& degrees = search.system().degrees();
  const ComplexPoint first = search.random_phases();
  ComplexPoint constants = first;
  for (std::size_t i = 0; i < first.size(); ++i)
    constants[i] = std::polar(1.0, std::arg(first[i]) * degrees[i]);
  const SystemHomotopy homotopy(search.system(), {SystemHomotopy::Start::powers, search.random_phases(),
                                                  constants, ComplexPoint(first.size())});

  const auto total = static_cast<std::size_t>(bezout_number(degrees));
  search.plan(total);
  std::vector<ComplexPoint> suspects;
  std::size_t singular = 0;
  for (std::size_t begin = 0; begin < total && !search.done(); begin += total_degree_wave) {
    std::vector<ComplexPoint> starts;
    for (std::size_t index = begin; index < std::min(total, begin + total_degree_wave); ++index) {
      starts.push_back(total_degree_start(first, degrees, index));
    }
    RootSearch::Collected wave = search.collect(homotopy, starts, search.tracking());
    std::ranges::move(wave.suspects, std::back_inserter(suspects));
    singular += wave.singular;
  }
  // These paths reach every root, a multiple one as often as it counts.
  const bool accounted_for = search.roots().size() + singular == search.expected();
  search.collect_carefully(homotopy, suspects);
  if (accounted_for && search.attempt() == 0 && !search.has_all()) search.give_up_rest_as_singular();
}

}  // namespace couplet
