// Newton's method and Krawczyk's test in one arithmetic, on residuals that may come from a better one.
#pragma once

#include <algorithm>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

#include "synthesis/exact/proof/inverse.h"

namespace couplet {

template <typename Number>
class Candidate {
 public:
  using Vector = std::vector<Number>;

  /// Discs that hold a solution, which is the only one within `radii` of x().
  struct Enclosure {
    Vector discs;
    std::vector<double> radii;
  };

  /// The equations and parameters must outlive it.
  Candidate(const TaskEquations& equations, const Vector& parameters, Vector guess)
      : equations_(equations), parameters_(parameters), x_(std::move(guess)), size_(x_.size()) {}

  const Vector& x() const { return x_; }
  Vector residuals() const { return equations_.residuals(parameters_, x_); }

  /// Finds Newton's step from these residuals of x(), and gives its relative length.
  double find_step(const Vector& residuals) {
    const double before = length_;
    if (!inverse_.empty() && (is_wide || moved_ <= stale)) {
      apply_inverse(residuals);
      // In Arb an inverse is dear, and serves for as long as each step gains many digits.
      if (!is_wide || length_ < 1e-8 * before) return length_;
    }
    inverse_ = Inverse<Number>(equations_.jacobian(parameters_, x_), size_);
    moved_ = 0;
    apply_inverse(residuals);
    return length_;
  }

  void take_step() {
    for (std::size_t i = 0; i < size_; ++i) x_[i] = centre_of(x_[i] - step_[i]);
    moved_ += length_;
  }

  /// Iterates until the step, found and not yet taken, is below the tolerance. Says whether it got there with
  /// shrinking steps.
  template <typename Residuals>
  bool converge(const Residuals& residuals_here, double tolerance, int max_steps) {
    double last = HUGE_VAL;
    for (int count = 0; count < max_steps; ++count) {
      const double length = find_step(residuals_here());
      if (length < tolerance) return true;
      if (!(length < (count < 2 ? 1e3 : 0.4 * last))) return false;
      take_step();
      last = length;
    }
    return false;
  }

  /// With Y the inverse, the map x − Y·f(x) moves the centre by the step found, and stretches discs about it
  /// by at most |I − Y·J|. If that keeps the discs inside themselves, they hold exactly one solution.
  std::optional<Enclosure> enclose() const {
    std::vector<double> shift;
    std::vector<double> radii;
    for (const Number& step : step_) {
      shift.push_back(upper_modulus(step));
      radii.push_back(8 * shift.back() + 64 * Number::rounding * magnitude(radii.size()));
    }
    for (int attempt = 0; attempt < 3; ++attempt) {
      Vector discs(size_);
      for (std::size_t i = 0; i < size_; ++i) discs[i] = widened(x_[i], radii[i]);
      const std::vector<double> stretch = inverse_.stretch(equations_.jacobian(parameters_, discs));
      const std::vector<double> image = bound_image(shift, stretch, radii);
      if (std::ranges::equal(image, radii, std::less())) {
        const std::vector<double> errors = bound_image(std::vector<double>(size_), stretch, image);
        for (std::size_t i = 0; i < size_; ++i) discs[i] = widened(x_[i] - step_[i], errors[i]);
        return Enclosure{std::move(discs), std::move(radii)};
      }
      for (std::size_t i = 0; i < size_; ++i) radii[i] = std::max(radii[i], 4 * image[i]);
    }
    return std::nullopt;
  }

  /// The solution's conjugate is a solution too: the same one if it also lies within the radii, and another
  /// if it lies outside the discs. Empty where neither shows.
  std::optional<bool> is_real(const Enclosure& enclosure) const {
    bool same = true;
    bool apart = false;
    for (std::size_t i = 0; i < size_ && !apart; ++i) {
      const auto partner = equations_.partner(i);
      const Number image = conjugate(partner ? enclosure.discs[*partner] : reciprocal(enclosure.discs[i]));
      same = same && upper_modulus(image - x_[i]) < enclosure.radii[i];
      apart = lower_modulus(image - enclosure.discs[i]) > 0;
    }
    return apart ? std::optional(false) : same ? std::optional(true) : std::nullopt;
  }

 private:
  static constexpr bool is_wide = std::is_same_v<Number, WideDisc>;
  /// In doubles, an inverse serves until the point has moved this far.
  static constexpr double stale = 1e-10;

  void apply_inverse(const Vector& residuals) {
    step_ = inverse_.times_vector(residuals);
    length_ = 0;
    for (std::size_t i = 0; i < size_; ++i) length_ += upper_modulus(centre_of(step_[i])) / magnitude(i);
  }

  /// What an error in this unknown is measured against. A turn may be tiny, but is never 0.
  double magnitude(std::size_t i) const { return upper_modulus(x_[i]) + (equations_.partner(i) ? 0.01 : 0); }

  std::vector<double> bound_image(std::vector<double> bound, const std::vector<double>& stretch,
                                  const std::vector<double>& radii) const {
    for (std::size_t j = 0; j < size_; ++j) {
      for (std::size_t i = 0; i < size_; ++i) bound[i] += stretch[j * size_ + i] * radii[j];
    }
    for (double& entry : bound) entry = rounded_up(entry);
    return bound;
  }

  const TaskEquations& equations_;
  const Vector& parameters_;
  Vector x_;
  std::size_t size_;
  Inverse<Number> inverse_;
  Vector step_;
  double length_ = 0;
  double moved_ = 0;  ///< Since the inverse was computed.
};

}  // namespace couplet
