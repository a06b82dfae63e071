// The mixed cells of some supports, whose volumes add up to the mixed volume.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "homotopy/polyhedral/tropical_line.h"

namespace couplet {

/// Puts the equations in the place of linear ones, one at a time. With one left out, the others hold on a
/// graph, each part of which has a known solution. Walking all its edges finds where the new equation holds.
/// The context must outlive it.
class MixedCells {
 public:
  enum class State { unfinished, done, too_large };

  MixedCells(std::vector<Support> supports, const Context& context);
  ~MixedCells();

  /// Goes on until all its work comes to about this many seconds of one core. They are reckoned, not read
  /// from a clock.
  State advance(double budget_seconds);
  double work_seconds() const { return work_seconds_; }

  /// The rest is for a search that is done. The equations come in an order of its own.
  double volume() const { return volume_; }
  std::size_t count() const { return cells_.size() / width(); }
  PointPairs cell(std::size_t index) const { return std::span(cells_).subspan(index * width(), width()); }
  const std::vector<Support>& supports() const { return supports_; }
  /// For each of those, its place in the system.
  const std::vector<std::size_t>& equations() const { return equations_; }
  const LiftedSupports& lifted() const { return *lifted_; }

 private:
  class EdgeQueue;

  std::size_t width() const { return 2 * supports_.size(); }
  void start_afresh();
  void start_equation();
  void walk_some_edges();

  const Context& context_;
  std::vector<std::size_t> equations_;
  std::vector<Support> supports_;
  Random random_;
  std::optional<LiftedSupports> lifted_;
  std::unique_ptr<EdgeQueue> edges_;
  std::size_t newest_ = 0;  // The equation that is being put in.
  std::vector<std::uint16_t> cells_;
  double volume_ = 0;
  double work_seconds_ = 0;
  int ties_ = 0;
  State state_ = State::unfinished;
};

}  // namespace couplet
