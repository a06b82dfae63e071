// Bernstein's theorem holds wherever no equation has all its monomials vanish. An equation gains a constant
// term only if that could happen at a solution, since a constant may raise the mixed volume.
#include "homotopy/polyhedral/supports.h"

#include <algorithm>
#include <set>

namespace couplet {
namespace {

Support monomials_of(const ComplexPolynomial& equation) {
  std::set<Exponents> monomials;
  for (const Polynomial* part : {&equation.real, &equation.imaginary}) {
    for (const Term& term : part->terms()) monomials.insert(term.exponents);
  }
  return {monomials.begin(), monomials.end()};
}

/// Tries the sets of variables whose being zero makes all of one equation's monomials vanish.
class VanishingSearch {
 public:
  explicit VanishingSearch(const std::vector<Support>& supports)
      : supports_(supports), zero_(supports.size()) {}

  /// False only where each such set turns some equation into a constant.
  bool may_vanish(const Support& support) {
    if (leaves_a_constant()) return false;
    const auto alive = std::ranges::find_if(support, [&](const Exponents& each) { return survives(each); });
    if (alive == support.end() || --tries_left_ < 0) return true;
    for (std::size_t i = 0; i < zero_.size(); ++i) {
      if ((*alive)[i] == 0) continue;
      zero_[i] = true;
      const bool vanishes = may_vanish(support);
      zero_[i] = false;
      if (vanishes) return true;
    }
    return false;
  }

 private:
  bool survives(const Exponents& monomial) const {
    for (std::size_t i = 0; i < zero_.size(); ++i) {
      if (zero_[i] && monomial[i] > 0) return false;
    }
    return true;
  }

  bool leaves_a_constant() const {
    return std::ranges::any_of(supports_, [&](const Support& support) {
      return total_degree(support[0]) == 0 && std::none_of(support.begin() + 1, support.end(),
                                                           [&](const auto& each) { return survives(each); });
    });
  }

  const std::vector<Support>& supports_;
  std::vector<bool> zero_;
  int tries_left_ = 200;
};

/// Whether it lies between two others that differ from it in one exponent, or by a trade of two.
bool lies_between(Exponents point, const std::set<Exponents>& points) {
  const auto holds_step = [&](std::size_t up, std::size_t down) {
    Exponents moved = point;
    if (up < moved.size()) ++moved[up];
    if (down < moved.size() && moved[down]-- == 0) return false;
    return points.contains(moved);
  };
  for (std::size_t i = 0; i < point.size(); ++i) {
    for (std::size_t j = i + 1; point[i] > 0 && j <= point.size(); ++j) {
      if (holds_step(i, j) && holds_step(j, i)) return true;
    }
  }
  return false;
}

}  // namespace

std::vector<Support> supports_of(const System& system, Reach reach, const Context& context) {
  const std::size_t size = system.variables.size();
  std::vector<Support> given;
  given.reserve(size);
  for (const ComplexPolynomial& equation : system.equations) given.push_back(monomials_of(equation));
  std::vector<Support> supports;
  for (const Support& support : given) {
    std::set<Exponents> points(support.begin(), support.end());
    if (reach == Reach::every_component || VanishingSearch(given).may_vanish(support))
      points.insert(Exponents(size));
    for (std::size_t i = 0; reach == Reach::every_component && i < size; ++i) {
      Exponents variable(size);
      variable[i] = 1;
      points.insert(std::move(variable));
    }
    Support& kept = supports.emplace_back();
    for (const Exponents& point : points) {
      context.check();
      const bool needed = reach == Reach::every_component && total_degree(point) <= 1;
      if (needed || !lies_between(point, points)) kept.push_back(point);
    }
  }
  return supports;
}

}  // namespace couplet
