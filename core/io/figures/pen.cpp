#include "io/figures/pen.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numbers>
#include <optional>
#include <set>

#include "io/text/text.h"

namespace couplet {
namespace {

constexpr std::size_t most_names = 8;
constexpr std::size_t longest_name = 60;

/// Finds the open figures that end at a place, to within what CAD programs round away.
class LooseEnds {
 public:
  explicit LooseEnds(const std::vector<Figure>& figures) : figures_(figures) {
    for (const Figure& figure : figures) gap_ = std::max(gap_, 1e-5 * figure.length());
    for (std::size_t i = 0; i < figures.size(); ++i) {
      if (figures[i].is_mark() || figures[i].closed()) continue;
      for (const Point end : {figures[i].start(), figures[i].end()}) cells_[cell_of(end)].push_back(i);
    }
  }

  bool meet(Point one, Point other) const { return std::abs(one - other) <= gap_; }

  /// The figure that goes on from this end of another. None at a junction of three.
  std::optional<std::size_t> after(std::size_t figure, Point end) const {
    constexpr std::size_t crowded = 8;
    std::optional<std::size_t> found;
    const auto [column, row] = cell_of(end);
    for (int near = 0; near < 9; ++near) {
      const int above = near / 3 - 1;
      const auto cell = cells_.find({column + (near % 3 - 1), row + above});
      if (cell == cells_.end()) continue;
      if (cell->second.size() > crowded) return std::nullopt;
      for (const std::size_t other : cell->second) {
        if (other == figure || other == found || figures_[other].names != figures_[figure].names) continue;
        if (!meet(end, figures_[other].start()) && !meet(end, figures_[other].end())) continue;
        if (found) return std::nullopt;
        found = other;
      }
    }
    return found;
  }

 private:
  std::pair<double, double> cell_of(Point place) const {
    return {std::floor(place.real() / gap_), std::floor(place.imag() / gap_)};
  }

  const std::vector<Figure>& figures_;
  double gap_ = 1e-100;
  std::map<std::pair<double, double>, std::vector<std::size_t>> cells_;
};

void turn_round(Figure& figure) {
  std::ranges::reverse(figure.pieces);
  for (std::vector<Point>& piece : figure.pieces) std::ranges::reverse(piece);
}

/// Programs write a shape once for its fill and once for its edge, and people draw a line over another.
std::vector<Figure> without_repeats(std::vector<Figure> figures) {
  double grain = 1e-100;
  for (const Figure& figure : figures) grain = std::max(grain, 1e-9 * figure.length());
  using Cell = std::pair<double, double>;
  const auto cell_of = [grain](Point place) {
    return Cell(std::round(place.real() / grain), std::round(place.imag() / grain));
  };
  std::set<std::pair<std::vector<std::string>, std::vector<std::array<Cell, 3>>>> seen;
  std::vector<Figure> kept;
  for (Figure& figure : figures) {
    // The ends and the middle of each piece are the same whichever way it runs, and wherever it starts.
    std::vector<std::array<Cell, 3>> marks;
    for (const std::vector<Point>& piece : figure.pieces) {
      const Cell start = cell_of(piece.front());
      const Cell end = cell_of(piece.back());
      marks.push_back({std::min(start, end), std::max(start, end),
                       cell_of((piece[piece.size() / 2] + piece[(piece.size() - 1) / 2]) / 2.0)});
    }
    std::ranges::sort(marks);
    if (figure.is_mark() || seen.emplace(figure.names, std::move(marks)).second)
      kept.push_back(std::move(figure));
  }
  return kept;
}

/// CAD programs save an outline as separate lines and arcs, in any order and direction.
std::vector<Figure> chained(const std::vector<Figure>& figures) {
  const LooseEnds ends(figures);
  std::vector<bool> used(figures.size());
  std::vector<Figure> chains;
  for (std::size_t first = 0; first < figures.size(); ++first) {
    if (used[first]) continue;
    used[first] = true;
    Figure& chain = chains.emplace_back(figures[first]);
    if (chain.is_mark() || chain.closed()) continue;
    for (int side = 0; side < 2; ++side) {
      for (auto next = ends.after(first, chain.end()); next && !used[*next];
           next = ends.after(*next, chain.end())) {
        used[*next] = true;
        Figure more = figures[*next];
        if (!ends.meet(more.start(), chain.end())) turn_round(more);
        chain.pieces.insert(chain.pieces.end(), more.pieces.begin(), more.pieces.end());
      }
      turn_round(chain);
    }
    if (chain.pieces.size() > 1 && ends.meet(chain.start(), chain.end()))
      chain.pieces.back().back() = chain.start();
  }
  return chains;
}

}  // namespace

void Pen::visit(int depth) {
  if (depth > max_depth)
    throw InputError("groups or blocks lie more than " + std::to_string(max_depth) +
                     " deep, or hold themselves");
  if (++elements_ > max_elements)
    throw InputError("the drawing has more than the limit of " + counted(max_elements, "element"));
}

void Pen::set(const Affine& map, std::vector<std::string> names) {
  map_ = map;
  names_ = std::move(names);
  names_.resize(std::min(names_.size(), most_names));
  for (std::string& name : names_) name = printable(std::string_view(name).substr(0, longest_name));
  move_to(0);
}

void Pen::mark(Point place) {
  move_to(place);
  add({place});
  drawing_ = false;
}

void Pen::move_to(Point place) {
  start_ = at_ = place;
  drawing_ = false;
}

void Pen::line_to(Point place) {
  // Relative steps come back to the start only to within rounding.
  if (std::abs(place - at_) > 1e-13 * std::abs(place)) {
    add({at_, place});
  } else if (drawing_) {
    figures_.back().pieces.back().back() = map_(place);
  }
  at_ = place;
}

void Pen::curve_to(Point end, const std::function<Point(double)>& curve, int steps) {
  // A path's points are picked from these, so a drawing of few curves needs many on each to spread them
  // evenly.
  constexpr std::size_t points_of_a_small_drawing = 50'000;
  if (steps == usual_steps && points_ < points_of_a_small_drawing) steps *= 8;
  std::vector<Point> piece{at_};
  for (int i = 1; i < steps; ++i) piece.push_back(curve(static_cast<double>(i) / steps));
  piece.push_back(end);
  if (std::ranges::any_of(piece,
                          [&](Point point) { return !(std::abs(point - at_) <= 1e-13 * std::abs(at_)); }))
    add(std::move(piece));
  at_ = end;
}

void Pen::ellipse(Point centre, Point u, Point v, double from, double sweep) {
  const auto curve = [&](double t) {
    return centre + u * std::cos(from + t * sweep) + v * std::sin(from + t * sweep);
  };
  move_to(curve(0));
  const bool whole = std::abs(sweep) > 2 * std::numbers::pi - 1e-6;
  curve_to(whole ? at_ : curve(1), curve, 360);
}

void Pen::add(std::vector<Point> piece) {
  points_ += piece.size() + (drawing_ ? 0 : 4 * names_.size());
  if (points_ > max_points)
    throw InputError("the drawing has more than the limit of " + counted(max_points, "point"));
  for (Point& point : piece) {
    point = map_(point);
    if (!(std::abs(point) < 1e100)) throw InputError("a coordinate is too large");
  }
  if (!drawing_) figures_.push_back({{}, names_});
  drawing_ = true;
  figures_.back().pieces.push_back(std::move(piece));
}

std::vector<Figure> Pen::finish() { return without_repeats(chained(without_repeats(std::move(figures_)))); }

}  // namespace couplet
