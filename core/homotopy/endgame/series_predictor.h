// Predicts a path to far more digits than doubles hold, for ends so singular that Newton's method needs them.
#pragma once

#include <span>
#include <vector>

#include "numbers/lanes.h"

namespace couplet {

/// A point of a path at t = exp(log_t) as doubles round that.
struct SeriesNode {
  std::complex<double> log_t;
  std::vector<Limbs> x;
};

struct SeriesFit {
  std::vector<Limbs> x;
  double last_term = 0;  ///< Relative to x.
};

inline constexpr std::size_t most_series_nodes = 24;

/// Extrapolates each unknown by a Laurent polynomial in this root of t, through as many of the nodes, from
/// the first, as make the last term least. The orders are the powers of t as which the unknowns now go. For a
/// path in this many limbs, it computes in half as many, or in two.
SeriesFit fit_series(std::span<const SeriesNode> nodes, std::complex<double> log_t,
                     const std::vector<double>& orders, int root, std::size_t limbs);

/// Keeps a path's last points, and chooses the root that fits them best.
class SeriesPredictor {
 public:
  /// A point at the place of the newest replaces it.
  void add(std::complex<double> log_t, const std::vector<Limbs>& x);
  bool is_ready() const { return nodes_.size() >= 4; }
  /// Has the next prediction try each root again.
  void doubt_root() { doubts_root_ = true; }

  std::vector<Limbs> predict(std::complex<double> log_t, const std::vector<double>& orders,
                             std::size_t limbs);

 private:
  std::vector<SeriesNode> nodes_;  ///< The newest first.
  int root_ = 1;
  bool doubts_root_ = true;
  int since_choice_ = 0;  ///< Nodes added since the roots were last tried.
  int between_choices_ = 4;
};

}  // namespace couplet
