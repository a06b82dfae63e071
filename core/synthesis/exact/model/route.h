// The way from one task to another of its kind, in the space of their parameters.
#pragma once

#include <vector>

#include "homotopy/homotopy.h"
#include "numbers/point.h"

namespace couplet {

/// The parameters at t are constant + t·linear + t²·quadratic.
struct ParameterRoute {
  /// They are target + t·(start − target) + t·(1 − t)·detour. An empty detour gives the straight line.
  ParameterRoute(const ComplexPoint& start, const ComplexPoint& target, const ComplexPoint& detour = {})
      : constant(target) {
    for (std::size_t i = 0; i < target.size(); ++i) {
      const std::complex<double> bow = detour.empty() ? 0.0 : detour.at(i);
      linear.push_back(start.at(i) - target[i] + bow);
      quadratic.push_back(-bow);
      exact_constant.push_back({target[i]});
    }
  }

  ComplexPoint constant;
  ComplexPoint linear;
  ComplexPoint quadratic;
  std::vector<Limbs> exact_constant;  ///< For wide arithmetic: a task rounded to doubles is seldom special.
  /// Lets a kernel in doubles give up some stability for speed, as a path that fails will be followed again.
  bool first_try = false;
};

}  // namespace couplet
