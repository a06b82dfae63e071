// One edge of a tropical curve, in exact integers.
#pragma once

#include <optional>

#include "homotopy/polyhedral/lifted_supports.h"

namespace couplet {

/// Two points of each equation, the lower index first.
using PointPairs = std::span<const std::uint16_t>;

/// The line on which all equations but one have their pair level. Those before that one are the system's own,
/// and those after it linear. One object serves for line after line, on one thread.
class TropicalLine {
 public:
  enum class Fault {
    tie,       ///< The heights are not general enough.
    overflow,  ///< The exponents are too large for these integers.
  };
  /// Where a third point of an equation comes down to its pair.
  struct End {
    std::size_t equation = 0;
    std::uint16_t point = 0;
  };
  /// Where the equation that was left out holds.
  struct Crossing {
    std::uint16_t first = 0;
    std::uint16_t second = 0;
    std::int64_t volume = 0;
  };

  explicit TropicalLine(const LiftedSupports& supports);

  /// Finds the stretch on which each pair is lowest, which must not be empty.
  std::optional<Fault> find(PointPairs pairs, std::size_t left_out);
  /// None, one or two.
  const std::vector<End>& ends() const { return ends_; }
  const std::vector<Crossing>& crossings() const { return crossings_; }
  /// For a mixed cell: how far each point of each equation, in order, lies above its pair, up to one factor.
  std::vector<double> gaps(PointPairs cell);

 private:
  /// A fraction; with a denominator of 0, an infinite place.
  struct Place {
    std::int64_t numerator = 0;
    std::int64_t denominator = 0;
  };
  /// A point's value along the line, times the determinant.
  struct Value {
    std::int64_t base = 0;
    std::int64_t slope = 0;
  };
  struct Stop {
    Place place;
    End end = {};
    bool tied = false;
  };

  const std::vector<LiftedSupports::Point>& points(std::size_t equation) const {
    return equation <= left_out_ ? supports_.own[equation] : supports_.linear[equation];
  }
  Value value(const LiftedSupports::Point& point) const {
    return {slots_[point.slot].base + determinant_ * point.height, slots_[point.slot].slope};
  }
  bool solve(PointPairs pairs);
  bool eliminate(std::size_t row, std::size_t column);
  bool fill_slots();
  bool find_stops(PointPairs pairs);
  bool find_crossings();

  const LiftedSupports& supports_;
  std::size_t left_out_ = 0;
  std::vector<std::int64_t> matrix_;
  std::vector<std::int64_t> right_;
  std::vector<std::size_t> pivots_;
  std::int64_t determinant_ = 1;
  std::vector<Value> slots_;
  Stop behind_;  // Measured backwards, so that the nearer stop is the lesser on both sides.
  Stop ahead_;
  std::vector<End> ends_;
  std::vector<Crossing> crossings_;
};

}  // namespace couplet
