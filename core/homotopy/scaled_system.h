// A square system in doubles, with its variables and equations scaled so that the coefficients are near 1.
#pragma once

#include "numbers/point.h"
#include "poly/program.h"

namespace couplet {

class ScaledSystem {
 public:
  /// Scaling is by powers of two. The balanced one suits most systems, but follows the coefficients, not the
  /// roots.
  enum class Variables { balanced, as_given };

  explicit ScaledSystem(const System& system, Variables variables = Variables::balanced);

  std::size_t size() const { return degrees_.size(); }
  const std::vector<std::uint32_t>& degrees() const { return degrees_; }
  bool is_real() const { return real_; }
  /// The Jacobian and the values. Its own coefficients are the unscaled ones.
  const PolynomialProgram& program() const { return program_; }
  /// One for each term of the program, rounded, and what the rounding left out.
  const ComplexPoint& coefficients() const { return coefficients_; }
  const ComplexPoint& coefficient_remainders() const { return remainders_; }

  ComplexPoint values(const ComplexPoint& scaled_point) const;
  ComplexPoint scaled(ComplexPoint point) const;
  ComplexPoint unscaled(ComplexPoint point) const;

 private:
  std::vector<std::uint32_t> degrees_;
  bool real_;
  std::vector<int> shifts_;  // A variable is its scaled value times 2 to this power.
  PolynomialProgram program_;
  ComplexPoint coefficients_;
  ComplexPoint remainders_;
};

}  // namespace couplet
