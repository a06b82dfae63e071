// A system's root bounds, and the start systems that go with them.
#pragma once

#include <array>
#include <memory>
#include <optional>

#include "homotopy/polyhedral/sparse_member.h"
#include "homotopy/starts/root_bound.h"

namespace couplet {

/// Starts with a multihomogeneous bound, and finds mixed volumes when it is given time. Its arguments must
/// outlive it.
class StartSupply {
 public:
  StartSupply(const System& system, double first_seconds, const Context& context);

  /// The least found so far.
  double root_bound() const;
  /// Spends about this many seconds on a search among partitions of the variables.
  void lower_product_bound(double seconds);
  /// Goes on until all its work for this reach comes to about this many seconds. Empty while it is not known.
  std::optional<double> mixed_volume(Reach reach, double seconds);

  /// Of the start system with this reach that takes least work.
  struct Cost {
    double paths = 0;
    double preparation = 0;  ///< What its roots still take to find, in ordinary paths.
  };
  Cost cost(Reach reach) const;
  /// A new route from that start system. Null where only a mixed volume would serve, and it is not known.
  /// The search's variables must be balanced.
  std::unique_ptr<StartSystem> route(Reach reach, RootSearch& search);
  /// From the multihomogeneous one, in any variables.
  std::unique_ptr<StartSystem> product_route(RootSearch& search) const;

 private:
  struct Polyhedral {
    std::optional<MixedCells> cells;
    std::optional<double> volume;
    std::optional<SparseMember> member;

    Cost cost() const;
  };

  bool prefers_polyhedral(Reach reach) const;

  const System& system_;
  const Context& context_;
  RootBound least_;
  std::array<Polyhedral, 2> polyhedral_;  // By reach.
};

}  // namespace couplet
