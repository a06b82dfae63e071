// In the angles of the unknowns the equations are linear modulo a turn. Euclid's algorithm on the rows makes
// them triangular.
#include "homotopy/polyhedral/binomials.h"

#include <cmath>
#include <numbers>
#include <utility>

namespace couplet {
namespace {

void make_triangular(std::vector<Binomial>& equations) {
  for (std::size_t column = 0; column < equations.size(); ++column) {
    Binomial& top = equations[column];
    for (std::size_t row = column + 1; row < equations.size(); ++row) {
      Binomial& other = equations[row];
      while (other.exponents[column] != 0) {
        const std::int64_t times = top.exponents[column] / other.exponents[column];
        for (std::size_t j = column; j < equations.size(); ++j)
          top.exponents[j] -= times * other.exponents[j];
        top.turns = std::fmod(top.turns - static_cast<long double>(times) * other.turns, 1.0L);
        std::swap(top, other);
      }
    }
  }
}

}  // namespace

std::vector<ComplexPoint> binomial_roots(std::vector<Binomial> equations) {
  make_triangular(equations);
  const std::size_t size = equations.size();
  std::vector<std::vector<long double>> angles(1, std::vector<long double>(size));
  for (std::size_t row = size; row-- > 0;) {
    const std::vector<std::int64_t>& exponents = equations[row].exponents;
    std::vector<std::vector<long double>> longer;
    for (std::vector<long double>& angle : angles) {
      long double rest = equations[row].turns;
      for (std::size_t j = row + 1; j < size; ++j) rest -= static_cast<long double>(exponents[j]) * angle[j];
      for (std::int64_t branch = 0; branch < std::abs(exponents[row]); ++branch) {
        angle[row] = (std::fmod(rest, 1.0L) + static_cast<long double>(branch)) /
                     static_cast<long double>(exponents[row]);
        longer.push_back(angle);
      }
    }
    angles = std::move(longer);
  }
  std::vector<ComplexPoint> roots;
  roots.reserve(angles.size());
  for (const std::vector<long double>& angle : angles) {
    ComplexPoint& root = roots.emplace_back();
    for (const long double turns : angle)
      root.push_back(std::polar(1.0, 2 * std::numbers::pi * static_cast<double>(turns)));
  }
  return roots;
}

}  // namespace couplet
