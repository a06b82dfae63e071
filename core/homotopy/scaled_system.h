// A square system made ready for tracking: scaled so that its coefficients are near 1, and written as
// combinations of sums that its equations share.
#pragma once

#include <cstdint>
#include <vector>

#include "numbers/ball.h"
#include "numbers/lanes.h"
#include "poly/program.h"

namespace couplet {

struct SharedSum;

/// Monomials whose coefficients agree in every equation, up to a sign and a power of two, make one sum, such
/// as a minor of a matrix. Each sum is evaluated once, and each equation has one coefficient for each of its
/// sums. Other values of those coefficients give the members of a family with the system's structure.
class ScaledSystem {
 public:
  /// Scaling is by powers of two. The balanced one suits most systems, but follows the coefficients, not the
  /// roots.
  enum class Variables { balanced, as_given };

  /// Slot 0 holds 1, and the variables, the products and the totals follow in order.
  struct Program {
    struct Addend {
      std::uint32_t slot = 0;
      double factor = 1;  ///< Exact.
    };
    /// A sum's derivative by one variable.
    struct Slope {
      std::uint32_t variable = 0;
      std::uint32_t slot = 0;
    };
    struct Sum {
      std::uint32_t slot = 0;
      std::uint32_t first_slope = 0;
      std::uint32_t end_of_slopes = 0;
    };

    std::vector<PolynomialProgram::Product> products;
    std::vector<Addend> addends;
    std::vector<std::uint32_t> ends_of_totals;  ///< In `addends`.
    std::vector<Slope> slopes;
    std::vector<Sum> sums;  ///< One for each coefficient. An equation's first is the constant 1.
    std::vector<std::uint32_t> first_sums = {0};  ///< Of each equation, and the end.
    std::size_t slot_count = 0;
  };

  explicit ScaledSystem(const System& system, Variables variables = Variables::balanced,
                        const Context& context = Context());
  /// Balanced, in the family that has a coefficient of its own for each monomial of the supports.
  ScaledSystem(const System& system, const std::vector<std::vector<Exponents>>& supports,
               const Context& context);

  std::size_t size() const { return degrees_.size(); }
  const std::vector<std::uint32_t>& degrees() const { return degrees_; }
  bool is_real() const { return real_; }
  const Program& program() const { return program_; }
  const ComplexPoint& coefficients() const { return coefficients_; }
  /// The same, beyond the endgame's precision.
  const BallPoint& precise_coefficients() const { return precise_coefficients_; }
  /// The time of one evaluation of a batch, on a core with 512-bit vectors, from the system's shape.
  double batch_seconds() const;
  /// That of an ordinary path.
  double path_seconds() const { return 110 * batch_seconds() / lane_count; }

  /// Of that monomial's coefficient, in a family that was made from supports.
  std::size_t place(std::size_t equation, const Exponents& monomial) const;

  ComplexPoint values(const ComplexPoint& scaled_point) const { return values(scaled_point, coefficients_); }
  /// Of the member of the family that has these coefficients.
  ComplexPoint values(const ComplexPoint& scaled_point, const ComplexPoint& member) const;
  ComplexPoint scaled(ComplexPoint point) const;
  ComplexPoint unscaled(ComplexPoint point) const;
  BallPoint unscaled(BallPoint point) const;

 private:
  void assemble(const System& system, const std::vector<SharedSum>& sums, const Context& context);

  std::vector<std::uint32_t> degrees_;
  bool real_;
  std::vector<int> shifts_;  // A variable is its scaled value times 2 to this power.
  Program program_;
  ComplexPoint coefficients_;
  BallPoint precise_coefficients_;
  std::vector<std::vector<Exponents>> monomials_;  // Of each equation's coefficients, rising.
};

}  // namespace couplet
