#include "ideals/variable_order.h"

#include <functional>
#include <map>

namespace couplet {

std::vector<std::size_t> heuristic_order(const System& system, std::vector<std::size_t> unknowns) {
  // For each variable, how many terms hold each of its powers. Such maps compare as the heuristic asks.
  std::vector<std::map<std::uint32_t, std::size_t, std::greater<>>> incidence(system.variables.size());
  for (const auto& equation : system.equations) {
    for (const Polynomial* part : {&equation.real, &equation.imaginary}) {
      for (const Term& term : part->terms()) {
        for (const std::size_t unknown : unknowns) ++incidence[unknown][term.exponents[unknown]];
      }
    }
  }
  std::ranges::stable_sort(unknowns,
                           [&](std::size_t a, std::size_t b) { return incidence[a] < incidence[b]; });
  return unknowns;
}

}  // namespace couplet
