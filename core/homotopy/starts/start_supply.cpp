#include "homotopy/starts/start_supply.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "homotopy/root_search.h"
#include "homotopy/starts/product_start.h"

namespace couplet {

StartSupply::StartSupply(const System& system, double first_seconds, const Context& context)
    : system_(system), context_(context), least_(least_root_bound(system, first_seconds, context)) {}

double StartSupply::root_bound() const {
  const auto& volume = polyhedral_[static_cast<int>(Reach::isolated_roots)].volume;
  // A mixed volume of 0 allows no isolated root, but says nothing of curves.
  return std::min(least_.count(), volume > 0 ? volume.value_or(0) : HUGE_VAL);
}

void StartSupply::lower_product_bound(double seconds) {
  RootBound other = least_root_bound(system_, seconds, context_);
  if (other.count() < least_.count()) least_ = std::move(other);
}

std::optional<double> StartSupply::mixed_volume(Reach reach, double seconds) {
  constexpr std::size_t most_variables = 100;
  Polyhedral& polyhedral = polyhedral_[static_cast<int>(reach)];
  if (system_.variables.size() > most_variables) return std::nullopt;
  if (!polyhedral.cells) polyhedral.cells.emplace(supports_of(system_, reach, context_), context_);
  if (polyhedral.cells->advance(seconds) == MixedCells::State::done)
    polyhedral.volume = polyhedral.cells->volume();
  return polyhedral.volume;
}

auto StartSupply::Polyhedral::cost() const -> Cost {
  constexpr double cell_path = 2;
  const double paths = volume.value_or(HUGE_VAL);
  return {paths, cell_path * (paths - static_cast<double>(member ? member->roots_found() : 0))};
}

// Most paths beyond the mixed volume diverge, and such a path takes as long as a cell's.
bool StartSupply::prefers_polyhedral(Reach reach) const {
  const Cost polyhedral = polyhedral_[static_cast<int>(reach)].cost();
  return reach == Reach::every_component || polyhedral.paths + polyhedral.preparation / 2 < least_.count();
}

auto StartSupply::cost(Reach reach) const -> Cost {
  return prefers_polyhedral(reach) ? polyhedral_[static_cast<int>(reach)].cost() : Cost{least_.count()};
}

std::unique_ptr<StartSystem> StartSupply::route(Reach reach, RootSearch& search) {
  Polyhedral& polyhedral = polyhedral_[static_cast<int>(reach)];
  if (!prefers_polyhedral(reach)) return product_route(search);
  if (!polyhedral.volume || !polyhedral.cells) return nullptr;
  if (!polyhedral.member) polyhedral.member.emplace(system_, *polyhedral.cells, search.random(), context_);
  return std::make_unique<SparseMember::Start>(*polyhedral.member, search);
}

std::unique_ptr<StartSystem> StartSupply::product_route(RootSearch& search) const {
  return std::make_unique<ProductStart>(search.system(), least_, search.random());
}

}  // namespace couplet
