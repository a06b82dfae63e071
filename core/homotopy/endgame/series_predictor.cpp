#include "homotopy/endgame/series_predictor.h"

#include <algorithm>
#include <array>
#include <utility>

namespace couplet {

void SeriesPredictor::add(std::complex<double> log_t, const std::vector<Limbs>& x) {
  if (nodes_.empty() || nodes_[0].log_t != log_t) {
    ++since_choice_;
    if (nodes_.size() < most_series_nodes) nodes_.emplace_back();
    std::rotate(nodes_.begin(), nodes_.end() - 1, nodes_.end());
  }
  nodes_[0].log_t = log_t;
  nodes_[0].x = x;
}

std::vector<Limbs> SeriesPredictor::predict(std::complex<double> log_t, const std::vector<double>& orders,
                                            std::size_t limbs) {
  constexpr std::array candidate_roots = {1, 2, 3, 4, 5, 6, 7, 8, 10, 12};
  SeriesFit best = fit_series(nodes_, log_t, orders, root_, limbs);
  if (doubts_root_ && since_choice_ >= between_choices_) {
    doubts_root_ = false;
    since_choice_ = 0;
    const int tried = root_;
    for (const int root : candidate_roots) {
      if (root == tried) continue;
      SeriesFit fit = fit_series(nodes_, log_t, orders, root, limbs);
      if (!(fit.last_term < best.last_term)) continue;
      best = std::move(fit);
      root_ = root;
    }
    between_choices_ = std::min(between_choices_ * (root_ == tried ? 3 : 2), 40);
  }
  return std::move(best.x);
}

}  // namespace couplet
