// What continuation and the proofs ask of one kind of exact task, whatever its mechanism.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "numbers/fine_disc.h"
#include "numbers/point.h"
#include "numbers/wide_disc.h"
#include "synthesis/exact/model/route.h"

namespace couplet {

template <typename Number>
struct JacobianEntry {
  std::size_t row = 0;
  std::size_t column = 0;
  Number value;
};

/// One general complex task of a kind, from which every path starts.
struct StartSolutions {
  ComplexPoint parameters;
  std::vector<ComplexPoint> solutions;  ///< One of each orbit, to about 12 digits.
};

/// Square equations in at most max_unknowns unknowns, for a task of size 1 that parameters describe. The
/// dimensions come first among the unknowns, and the rest are turns that follow from them.
class TaskEquations {
 public:
  static constexpr std::size_t max_unknowns = 16;
  using Discs = std::vector<Disc>;
  using FineDiscs = std::vector<FineDisc>;
  using WideDiscs = std::vector<WideDisc>;

  virtual ~TaskEquations() = default;

  /// Tells the kind from every other, and names its file in resources/start-solutions.
  virtual std::string label() const = 0;
  virtual std::size_t generic_count() const = 0;
  virtual std::size_t unknown_count() const = 0;
  virtual std::size_t dimension_count() const = 0;
  virtual std::size_t parameter_count() const = 0;
  /// The unknown that is this one's conjugate in a real linkage, which may be itself. Empty for a turn, whose
  /// conjugate is its inverse.
  virtual std::optional<std::size_t> partner(std::size_t unknown) const = 0;

  virtual Discs residuals(const Discs& parameters, const Discs& x) const = 0;
  virtual FineDiscs residuals(const FineDiscs& parameters, const FineDiscs& x) const = 0;
  virtual WideDiscs residuals(const WideDiscs& parameters, const WideDiscs& x) const = 0;
  /// Each entry once at most. Those that are always zero may be left out.
  virtual std::vector<JacobianEntry<Disc>> jacobian(const Discs& parameters, const Discs& x) const = 0;
  virtual std::vector<JacobianEntry<WideDisc>> jacobian(const WideDiscs& parameters,
                                                        const WideDiscs& x) const = 0;
  /// Only a WideHomotopy can account for the paths of a special task.
  virtual std::unique_ptr<Homotopy> homotopy(const ParameterRoute& route) const = 0;
  /// Quantities, such as a link's x + iy, of which one vanishes exactly where x is no linkage.
  virtual FineDiscs gaps(const FineDiscs& /*parameters*/, const FineDiscs& /*x*/) const { return {}; }

  /// A solution and those of its cognates that solve the same task: one path serves them all. There are up
  /// to three. A cognate's own member 1 is the solution, and its member 2 is the other cognate.
  virtual std::size_t orbit_size() const { return 1; }
  virtual std::vector<ComplexPoint> orbit(const ComplexPoint& /*parameters*/, const ComplexPoint& x) const {
    return {x};
  }
  /// Encloses a member of the orbit, other than 0. Empty unless the map to it is one-to-one on these discs.
  virtual std::optional<Discs> cognate(const Discs& /*parameters*/, const Discs& /*x*/,
                                       std::size_t /*member*/) const {
    return std::nullopt;
  }
  virtual std::optional<FineDiscs> cognate(const FineDiscs& /*parameters*/, const FineDiscs& /*x*/,
                                           std::size_t /*member*/) const {
    return std::nullopt;
  }
  virtual std::optional<WideDiscs> cognate(const WideDiscs& /*parameters*/, const WideDiscs& /*x*/,
                                           std::size_t /*member*/) const {
    return std::nullopt;
  }
  /// Whether exchanging two links turns a solution into another. The two count once.
  virtual bool can_relabel() const { return false; }
  /// Where each unknown goes in that exchange.
  virtual std::size_t relabelled_unknown(std::size_t unknown) const { return unknown; }

  /// Those of resources/start-solutions, unless the kind derives them from another's.
  virtual StartSolutions start_solutions() const;
  /// Completes a solution of which only the dimensions are given.
  virtual void append_turns(const ComplexPoint& parameters, ComplexPoint& solution) const = 0;
  /// Changes random parameters, and the random unknowns if need be, so that these solve that task.
  virtual void plant(ComplexPoint& parameters, ComplexPoint& solution) const = 0;
  /// Whether the end of a monodromy loop is a true solution, and has not slipped onto a degenerate family.
  virtual bool is_proper(const ComplexPoint& /*solution*/) const { return true; }
  /// Whether a simple root is none of the generic count's: a path can only have jumped there.
  virtual bool is_foreign(const ComplexPoint& /*solution*/) const { return false; }
};

/// The complex conjugate of a solution of a real task. Real linkages are its fixed points.
ComplexPoint conjugate_solution(const TaskEquations& equations, const ComplexPoint& solution);
/// Rids a real solution of the imaginary part of its rounding errors.
ComplexPoint real_part_of(const TaskEquations& equations, const ComplexPoint& solution);
/// The point with the pin that has this unknown moved out along its direction, so far that doubles cannot
/// tell its arc from a line. Empty unless that is real to the tolerance.
std::optional<ComplexPoint> with_pin_at_infinity(const TaskEquations& equations, ComplexPoint x,
                                                 std::size_t unknown, double tolerance);
ComplexPoint relabelled_solution(const TaskEquations& equations, const ComplexPoint& solution);

/// The largest difference between two solutions' unknowns, each relative to its size.
double relative_distance(const ComplexPoint& first, const ComplexPoint& second);

}  // namespace couplet
