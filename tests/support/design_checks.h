// What every searched design must satisfy, checked from its coordinates.
#pragma once

#include <gtest/gtest.h>

#include <cmath>
#include <string>

#include "io/files.h"
#include "io/task_file.h"
#include "synthesis/design.h"

namespace couplet::testing_support {

/// The task in examples/fits/NAME.csv. Tests run in the source root.
inline Task example_fit(const std::string& name) {
  const std::string path = "examples/fits/" + name + ".csv";
  return read_task(read_file(path), path);
}

/// Its links are rigid, its errors are as stated, it has no defect, and it keeps the pivots and the
/// constraints.
inline void expect_buildable(const Design& design, const Task& task, const Constraints& constraints) {
  const FourBar& linkage = design.four_bar;
  const double rounding = 1e-9 * linkage.longest();
  ASSERT_EQ(design.positions.size(), task.positions.size());
  double squared_error = 0;
  for (std::size_t i = 0; i < task.positions.size(); ++i) {
    const auto [a, b] = design.positions[i].joints;
    EXPECT_NEAR(std::abs(a - linkage.ground[0]), linkage.input, rounding);
    EXPECT_NEAR(std::abs(b - a), linkage.coupler, rounding);
    EXPECT_NEAR(std::abs(b - linkage.ground[1]), linkage.output, rounding);
    squared_error += std::norm(a + linkage.coupler_point * (b - a) - task.positions[i].point);
  }
  if (!task.is_function()) {
    EXPECT_NEAR(design.squared_error, squared_error, 1e-6 * squared_error + rounding * rounding);
  }
  EXPECT_EQ(judge_drive(linkage, design.positions, constraints.any_order).defect, Defect::none);
  EXPECT_TRUE(broken_constraints(design, constraints).empty());
  const std::vector<Point> fixed = task.fixed_pivots();
  for (std::size_t k = 0; k < fixed.size(); ++k) EXPECT_EQ(linkage.ground[k], fixed[k]);
}

}  // namespace couplet::testing_support
