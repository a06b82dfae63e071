#include "homotopy/polyhedral/mixed_cells.h"

#include <algorithm>
#include <numeric>
#include <string_view>
#include <utility>

#include "run/sharing.h"

namespace couplet {
namespace {

constexpr std::uint64_t lifting_stream = 0x6c696674;
constexpr std::size_t edges_in_a_share = 128;
constexpr std::size_t shares_in_a_round = 32;
constexpr std::size_t most_edge_bytes = std::size_t{1} << 29;
constexpr int most_ties = 20;

struct WalkedEdges {
  std::vector<std::uint16_t> neighbours;
  std::vector<std::uint16_t> cells;
  double volume = 0;
  std::optional<TropicalLine::Fault> fault;

  void add(PointPairs edge, std::size_t left_out, const TropicalLine& line) {
    for (const auto& [equation, point] : line.ends()) {
      append(neighbours, edge, equation, edge[2 * equation], point);
      append(neighbours, edge, equation, edge[2 * equation + 1], point);
    }
    for (const TropicalLine::Crossing& crossing : line.crossings()) {
      append(cells, edge, left_out, crossing.first, crossing.second);
      volume += static_cast<double>(crossing.volume);
    }
  }

  static void append(std::vector<std::uint16_t>& list, PointPairs edge, std::size_t equation, std::uint16_t a,
                     std::uint16_t b) {
    const std::size_t place = list.size() + 2 * equation;
    list.insert(list.end(), edge.begin(), edge.end());
    list[place] = std::min(a, b);
    list[place + 1] = std::max(a, b);
  }
};

}  // namespace

/// Every edge that has been met, once, in order. A set of nodes would take four times the memory.
class MixedCells::EdgeQueue {
 public:
  explicit EdgeQueue(std::size_t width) : width_(width), places_(64, empty) {}

  std::size_t size() const { return pairs_.size() / width_; }
  std::size_t bytes() const { return 2 * pairs_.size() + 4 * places_.size(); }
  PointPairs operator[](std::size_t index) const { return std::span(pairs_).subspan(index * width_, width_); }

  void add_all(PointPairs edges) {
    for (; !edges.empty(); edges = edges.subspan(width_)) {
      std::uint32_t& place = place_of(edges.first(width_));
      if (place != empty) continue;
      place = static_cast<std::uint32_t>(size());
      pairs_.insert(pairs_.end(), edges.begin(), edges.begin() + static_cast<std::ptrdiff_t>(width_));
      if (2 * size() > places_.size()) grow();
    }
  }

  std::size_t walked = 0;

 private:
  static constexpr std::uint32_t empty = UINT32_MAX;

  std::uint32_t& place_of(PointPairs edge) {
    const std::string_view bytes(reinterpret_cast<const char*>(edge.data()), edge.size_bytes());
    for (std::size_t hash = std::hash<std::string_view>()(bytes);; ++hash) {
      std::uint32_t& place = places_[hash & (places_.size() - 1)];
      if (place == empty || std::equal(edge.begin(), edge.end(), (*this)[place].begin())) return place;
    }
  }

  void grow() {
    places_.assign(4 * places_.size(), empty);
    for (std::uint32_t index = 0; index < size(); ++index) place_of((*this)[index]) = index;
  }

  std::size_t width_;
  std::vector<std::uint16_t> pairs_;
  std::vector<std::uint32_t> places_;
};

MixedCells::MixedCells(std::vector<Support> supports, const Context& context)
    : context_(context), equations_(supports.size()), random_(context.seed(), lifting_stream) {
  // Low degrees and few points make few edges, and the last equation makes none.
  std::iota(equations_.begin(), equations_.end(), 0);
  const auto cost = [&](std::size_t i) {
    std::uint32_t degree = 0;
    for (const Exponents& point : supports[i]) degree = std::max(degree, total_degree(point));
    return std::pair(degree, supports[i].size());
  };
  std::ranges::stable_sort(equations_, {}, cost);
  for (const std::size_t equation : equations_) supports_.push_back(std::move(supports[equation]));
  const auto is_too_long = [](const Support& support) { return support.size() > UINT16_MAX; };
  if (supports_.size() > 100 || std::ranges::any_of(supports_, is_too_long)) {
    state_ = State::too_large;
  } else {
    start_afresh();
  }
}

MixedCells::~MixedCells() = default;

void MixedCells::start_afresh() {
  lifted_.emplace(supports_, random_, context_);
  if (lifted_->greatest_degree > UINT16_MAX) state_ = State::too_large;
  cells_.assign(width(), 0);
  for (std::size_t i = 0; i < supports_.size(); ++i) cells_[2 * i + 1] = static_cast<std::uint16_t>(i + 1);
  newest_ = 0;
  start_equation();
}

void MixedCells::start_equation() {
  for (std::size_t place = 2 * newest_; place < cells_.size(); place += width())
    cells_[place] = cells_[place + 1] = 0;
  edges_ = std::make_unique<EdgeQueue>(width());
  edges_->add_all(std::exchange(cells_, {}));
  volume_ = 0;
}

auto MixedCells::advance(double budget_seconds) -> State {
  while (state_ == State::unfinished && work_seconds_ < budget_seconds) {
    if (edges_->walked < edges_->size()) {
      walk_some_edges();
    } else if (++newest_ < supports_.size()) {
      start_equation();
    } else {
      state_ = State::done;
    }
  }
  if (state_ != State::unfinished) edges_.reset();
  return state_;
}

void MixedCells::walk_some_edges() {
  const std::size_t first = edges_->walked;
  const std::size_t count = std::min(edges_->size() - first, shares_in_a_round * edges_in_a_share);
  std::vector<WalkedEdges> shares((count + edges_in_a_share - 1) / edges_in_a_share);
  context_.check();
  share_if(shares.size() > 1, context_, shares.size(), [&](std::size_t share) {
    TropicalLine line(*lifted_);
    WalkedEdges& walked = shares[share];
    for (std::size_t k = share * edges_in_a_share; k < std::min(count, (share + 1) * edges_in_a_share); ++k) {
      walked.fault = line.find((*edges_)[first + k], newest_);
      if (walked.fault) return;
      walked.add((*edges_)[first + k], newest_, line);
    }
  });
  edges_->walked += count;
  double points = static_cast<double>(lifted_->products.size()) / 2;
  for (std::size_t i = 0; i < supports_.size(); ++i)
    points += static_cast<double>(i <= newest_ ? supports_[i].size() : supports_.size());
  const auto size = static_cast<double>(supports_.size());
  work_seconds_ += static_cast<double>(count) * (300 + 20 * size * size + 6 * points) * 1e-9;
  for (const WalkedEdges& walked : shares) {
    if (walked.fault == TropicalLine::Fault::tie && ++ties_ < most_ties) return start_afresh();
    if (walked.fault || edges_->bytes() > most_edge_bytes) {
      state_ = State::too_large;
      return;
    }
    edges_->add_all(walked.neighbours);
    cells_.insert(cells_.end(), walked.cells.begin(), walked.cells.end());
    volume_ += walked.volume;
  }
}

}  // namespace couplet
