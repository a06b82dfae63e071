#include "io/figures/figure.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include "io/figures/names.h"
#include "io/figures/pen.h"
#include "io/text/decimal.h"
#include "io/text/text.h"

namespace couplet {
namespace {

constexpr double points_on_a_path = 60;

/// From its start to each of its points.
std::vector<double> lengths_along(std::span<const Point> piece) {
  std::vector<double> lengths{0};
  for (std::size_t i = 1; i < piece.size(); ++i)
    lengths.push_back(lengths.back() + std::abs(piece[i] - piece[i - 1]));
  return lengths;
}

double bend_at(std::span<const Point> piece, std::size_t i) {
  return std::abs(std::arg((piece[i + 1] - piece[i]) * std::conj(piece[i] - piece[i - 1])));
}

/// Takes off the noise of the transforms, so that a corner at 25 mm is at 25, and drops repeats.
std::vector<Point> tidied(const Figure& figure, std::vector<Point> points) {
  const double least = 1e-13 * figure.length();
  const auto tidy = [&](double value) {
    return std::abs(value) < least ? 0 : rounded_decimal(fmt::format("{:.13g}", value));
  };
  points.push_back(figure.end());
  for (Point& point : points) point = {tidy(point.real()), tidy(point.imag())};
  points.erase(std::unique(points.begin(), points.end()), points.end());
  if (figure.closed() && points.size() > 1) points.pop_back();
  return points;
}

/// Its least and greatest corner.
std::array<Point, 2> box_round(const Figure& figure) {
  Point low = figure.start();
  Point high = low;
  for (const std::vector<Point>& piece : figure.pieces) {
    for (const Point point : piece) {
      low = {std::min(low.real(), point.real()), std::min(low.imag(), point.imag())};
      high = {std::max(high.real(), point.real()), std::max(high.imag(), point.imag())};
    }
  }
  return {low, high};
}

bool is_upright_rectangle(const Figure& figure) {
  const double least = 1e-9 * figure.length();
  return figure.closed() && figure.pieces.size() == 4 &&
         std::ranges::all_of(figure.pieces, [&](const std::vector<Point>& piece) {
           const Point side = piece.back() - piece.front();
           return piece.size() == 2 && std::min(std::abs(side.real()), std::abs(side.imag())) <= least;
         });
}

}  // namespace

bool Figure::closed() const { return !is_mark() && std::abs(start() - end()) <= 1e-9 * length(); }

double Figure::length() const {
  double sum = 0;
  for (const std::vector<Point>& piece : pieces) sum += lengths_along(piece).back();
  return sum;
}

Point Figure::centre() const {
  const auto [low, high] = box_round(*this);
  return Figure{{{(low + high) / 2.0}}}.outline().front();
}

std::vector<Point> Figure::outline() const {
  std::vector<Point> points;
  for (const std::vector<Point>& piece : pieces) {
    points.push_back(piece.front());
    double bend = 0;
    for (std::size_t i = 1; i + 1 < piece.size(); ++i) {
      bend += bend_at(piece, i);
      if (bend < radians(9.99)) continue;
      points.push_back(piece[i]);
      bend = 0;
    }
  }
  return tidied(*this, std::move(points));
}

std::vector<Point> Figure::path() const {
  if (std::ranges::all_of(pieces, [](const auto& piece) { return piece.size() <= 2; })) return outline();
  const double step = length() / points_on_a_path;
  std::vector<Point> points;
  for (const std::vector<Point>& piece : pieces) {
    const std::vector<double> along = lengths_along(piece);
    double bend = 0;
    for (std::size_t i = 1; i + 1 < piece.size(); ++i) bend += bend_at(piece, i);
    const int count =
        static_cast<int>(std::max({1.0, std::round(along.back() / step), std::round(bend / radians(30))}));
    for (int k = 0; k < count; ++k) {
      const double share = static_cast<double>(k) / count;
      // A curve's own points are taken, since those between them lie off it.
      const auto next = std::ranges::lower_bound(along, share * along.back() * (1 - 1e-9));
      points.push_back(piece.size() == 2 ? piece[0] + share * (piece[1] - piece[0])
                                         : piece[next - along.begin()]);
    }
  }
  return tidied(*this, std::move(points));
}

std::size_t likeliest_path(const std::vector<Figure>& figures, const std::vector<std::size_t>& among) {
  constexpr std::size_t most_frames = 20;
  std::vector<std::pair<double, std::size_t>> longest_first;
  longest_first.reserve(among.size());
  for (const std::size_t i : among) longest_first.emplace_back(-figures[i].length(), i);
  std::ranges::sort(longest_first);
  for (std::size_t rank = 0; rank < std::min(among.size(), most_frames); ++rank) {
    const std::size_t candidate = longest_first[rank].second;
    if (!is_upright_rectangle(figures[candidate])) return candidate;
    const std::array<Point, 2> frame = box_round(figures[candidate]);
    const auto is_framed = [&](std::size_t other) {
      const auto [low, high] = box_round(figures[other]);
      return std::min({low.real() - frame[0].real(), low.imag() - frame[0].imag(),
                       frame[1].real() - high.real(), frame[1].imag() - high.imag()}) > 0;
    };
    if (std::ranges::none_of(among, is_framed)) return candidate;
  }
  return longest_first.at(0).second;
}

Figures read_figures(std::string_view bytes, const std::string& file_name) {
  if (bytes.starts_with("AutoCAD Binary DXF"))
    throw InputError("this is a binary DXF; save it as ASCII DXF", {file_name});
  const std::string text = decode_text(from_dxf_code_page(bytes), file_name);
  if (!looks_like_svg(text) && !looks_like_dxf(text))
    throw InputError("this is neither SVG nor DXF", {file_name});
  Figures read = looks_like_svg(text) ? read_svg(text, file_name) : read_dxf(text, file_name);
  if (read.figures.empty()) throw InputError("the drawing has no lines, curves or points", {file_name});
  return read;
}

}  // namespace couplet
