#include "synthesis/fit/sketch.h"

#include <algorithm>
#include <cmath>

namespace couplet {
namespace {

using Stroke = std::vector<Point>;

constexpr std::size_t dense_count = 1000;
/// A stroke is closed if its ends come this near, as a fraction of its length.
constexpr double closing_gap = 0.06;
/// Tremor is averaged over about this many of the dense points each way: 0.8% of the length.
constexpr int tremor_width = 8;

double stroke_length(const Stroke& stroke) {
  double length = 0;
  for (std::size_t i = 1; i < stroke.size(); ++i) length += std::abs(stroke[i] - stroke[i - 1]);
  return length;
}

/// Both ends included.
Stroke evenly_spaced(const Stroke& stroke, std::size_t count) {
  const double spacing = stroke_length(stroke) / static_cast<double>(count - 1);
  Stroke result = {stroke.front()};
  double walked = 0;
  for (std::size_t i = 1; i < stroke.size(); ++i) {
    const Point step = stroke[i] - stroke[i - 1];
    const double length = std::abs(step);
    while (result.size() + 1 < count && spacing * static_cast<double>(result.size()) < walked + length) {
      result.push_back(stroke[i - 1] +
                       step * ((spacing * static_cast<double>(result.size()) - walked) / length));
    }
    walked += length;
  }
  result.resize(count, stroke.back());
  return result;
}

/// Cuts the stroke where its last stretch comes nearest to its start, and joins it up, if that is near
/// enough.
bool close_up(Stroke& dense) {
  const auto nearer = [&](Point p, Point q) {
    return std::abs(p - dense.front()) < std::abs(q - dense.front());
  };
  const auto nearest = std::min_element(dense.end() - dense_count / 6, dense.end(), nearer);
  const double gap = std::abs(*nearest - dense.front());
  const double extent = std::abs(*std::max_element(dense.begin(), dense.end(), nearer) - dense.front());
  if (gap > closing_gap * stroke_length(dense) || gap > 0.25 * extent) return false;
  dense.erase(nearest + 1, dense.end());
  dense.push_back(dense.front());
  dense = evenly_spaced(dense, dense_count);
  return true;
}

/// A Gaussian average. An open stroke is continued by reflection in its ends, which so stay where they are.
Stroke smoothed(const Stroke& dense, bool closed) {
  const int last = static_cast<int>(dense.size()) - 1;
  const auto at = [&](int i) {
    if (closed) return dense[(i + last) % last];
    return i < 0 ? 2.0 * dense[0] - dense[-i] : i > last ? 2.0 * dense[last] - dense[2 * last - i] : dense[i];
  };
  Stroke result;
  for (int i = 0; i <= last; ++i) {
    Point sum;
    double total = 0;
    for (int k = -3 * tremor_width; k <= 3 * tremor_width; ++k) {
      const double weight = std::exp(-0.5 * k * k / (tremor_width * tremor_width));
      sum += weight * at(i + k);
      total += weight;
    }
    result.push_back(sum / total);
  }
  return result;
}

}  // namespace

SketchedPath resample_sketch(std::span<const Point> stroke, std::size_t count) {
  if (count < 2 || count > Task::max_positions) {
    throw InputError("a sketch gives from 2 to " + std::to_string(Task::max_positions) + " points");
  }
  const Stroke drawn(stroke.begin(), stroke.end());
  const double length = stroke_length(drawn);
  if (!std::isfinite(length)) throw InputError("a coordinate of the sketch is not a finite number");
  SketchedPath path;
  if (length == 0) return path;
  Stroke dense = evenly_spaced(drawn, dense_count);
  path.closed = close_up(dense);
  const Stroke points = evenly_spaced(smoothed(dense, path.closed), path.closed ? count + 1 : count);
  for (std::size_t i = 0; i < count; ++i) path.positions.push_back({points[i]});
  return path;
}

}  // namespace couplet
