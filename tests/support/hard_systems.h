// Families of systems that are hard in different ways, as text.
#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <string>

#include "run/random.h"

namespace couplet::testing_support {

/// From n = 10 on, its basis takes far longer than any test.
inline std::string cyclic_text(int n) {
  std::string text;
  for (int length = 1; length <= n; ++length) {
    for (int first = 0; first < (length == n ? 1 : n); ++first) {
      for (int k = 0; k < length; ++k) text += fmt::format("{}x{}", k == 0 ? "+" : "*", (first + k) % n);
    }
    text += length == n ? "-1;" : ";";
  }
  return text;
}

/// The mixed equilibria of a game for n players: equation i is linear in each variable but the i-th.
inline std::string game_text(int players) {
  Random random(players);
  std::string text;
  for (int player = 0; player < players; ++player) {
    for (int others = 0; others < 1 << players; ++others) {
      if ((others >> player & 1) != 0) continue;
      text += fmt::format("{:+}", 2 * random.integer(-999, 999) + 1);
      for (int k = 0; k < players; ++k) text += (others >> k & 1) != 0 ? fmt::format("*p{}", k) : "";
    }
    text += ';';
  }
  return text;
}

/// Random and dense.
inline std::string quadrics_text(int equations, int unknowns) {
  Random random(unknowns);
  std::string text;
  for (int equation = 0; equation < equations; ++equation) {
    for (int i = 0; i < unknowns; ++i) {
      for (int j = 0; j <= i; ++j) text += fmt::format("{:+}*x{}*x{}", random.integer(-9, 9), i, j);
    }
    text += "-1;";
  }
  return text;
}

/// A sheared grid of roots that Wilkinson's polynomial makes too ill conditioned for doubles.
inline std::string wilkinson_text(int rows, int columns) {
  std::string text = "1";
  for (int k = 1; k <= rows; ++k) text += fmt::format("*(x+y-{})", k);
  text += ";1";
  for (int k = 1; k <= columns; ++k) text += fmt::format("*(x-2*y-{})", k);
  return text + ';';
}

/// Each equation has so many random terms, with exponents and coefficients up to these.
inline std::string sparse_text(int unknowns, int terms, int exponent, int coefficient, Random& random) {
  std::string text;
  for (int equation = 0; equation < unknowns; ++equation) {
    text += fmt::format("x{}", equation);
    for (int term = 1; term < terms; ++term) {
      text += random.integer(0, 1) == 0 ? '+' : '-';
      text += std::to_string(random.integer(1, coefficient));
      for (int i = 0; i < unknowns; ++i)
        text += fmt::format("*x{}^{}", i, std::max<std::int64_t>(0, random.integer(-1, exponent)));
    }
    text += ';';
  }
  return text;
}

/// Circles through the point (1, 2).
inline std::string distances_text(int circles) {
  Random random(circles);
  std::string text;
  for (int k = 0; k < circles; ++k) {
    const std::int64_t x = random.integer(3, 9999);
    const std::int64_t y = random.integer(3, 9999);
    text += fmt::format("(x-{})^2+(y-{})^2-{};", x, y, (x - 1) * (x - 1) + (y - 2) * (y - 2));
  }
  return text;
}

}  // namespace couplet::testing_support
