// Mixed volumes, and the paths from their cells.
#include <gtest/gtest.h>

#include <cmath>
#include <numbers>
#include <set>

#include "homotopy/continuation.h"
#include "homotopy/point_set.h"
#include "homotopy/polyhedral/binomials.h"
#include "homotopy/polyhedral/cell_homotopy.h"
#include "homotopy/tracker.h"
#include "io/system_reader.h"
#include "solve/solve.h"
#include "tests/support/hard_systems.h"

namespace couplet {
namespace {

using testing_support::cyclic_text;
using testing_support::sparse_text;

double mixed_volume_of(const std::string& text, RunOptions run = {}) {
  const Context context(std::move(run));
  MixedCells cells(supports_of(read_system(text), Reach::isolated_roots, context), context);
  EXPECT_EQ(cells.advance(60), MixedCells::State::done) << text;
  return cells.volume();
}

TEST(MixedVolume, OfTheCyclicSystemsIsThePublishedOne) {
  for (const auto& [size, volume] : {std::pair(5, 70), {6, 156}, {7, 924}, {8, 2560}, {9, 11016}})
    EXPECT_EQ(mixed_volume_of(cyclic_text(size)), volume);
}

TEST(MixedVolume, DependsOnNeitherTheHeightsNorTheThreads) {
  for (int seed = 1; seed <= 10; ++seed)
    EXPECT_EQ(mixed_volume_of(cyclic_text(7), {1 + seed % 2, static_cast<std::uint64_t>(seed)}), 924);
}

TEST(MixedVolume, IsTheCountOfARandomSystemWithConstantTerms) {
  Random random(1);
  for (int trial = 0; trial < 60; ++trial) {
    std::string text;
    for (const char letter : sparse_text(2 + trial % 3, 3, 2, 1'000'000, random))
      text +=
          letter == ';' ? fmt::format("+{};", random.integer(2'000'000, 3'000'000)) : std::string(1, letter);
    EXPECT_EQ(mixed_volume_of(text), count(read_system(text), {}, Context()).degree.value_or(0)) << text;
  }
}

TEST(MixedVolume, BoundsTheRootsWithZeroCoordinatesToo) {
  EXPECT_EQ(mixed_volume_of("x^2-x*y; y^2+x*y-3*y+x;"), 4);
  Random random(2);
  int finite = 0;
  for (int trial = 0; trial < 150; ++trial) {
    const std::string text = sparse_text(2 + trial % 3, 3, 2, 2, random);
    const SolveResult counted = count(read_system(text), {}, Context());
    if (counted.dimension != 0) continue;
    ++finite;
    EXPECT_GE(mixed_volume_of(text), counted.degree) << text;
  }
  EXPECT_GT(finite, 50);
}

TEST(MixedVolume, IsGivenUpWhereItsIntegersWouldOverflow) {
  const Context context;
  const System system = read_system(
      "x^900*y+y^800*z^3+z^700*w+1; x^7*w^800+y^901*z+w^3*z^907+x+2;"
      "x*y^777+z^5*w^809+x^811*z+3; x^701*w^3+y^13*z^919+y^853*w+4;");
  EXPECT_EQ(MixedCells(supports_of(system, Reach::isolated_roots, context), context).advance(60),
            MixedCells::State::too_large);
}

TEST(MixedVolume, GoesOnWhereItsBudgetEnded) {
  const Context context;
  MixedCells cells(supports_of(read_system(cyclic_text(8)), Reach::isolated_roots, context), context);
  EXPECT_EQ(cells.advance(1e-3), MixedCells::State::unfinished);
  EXPECT_EQ(cells.advance(60), MixedCells::State::done);
  EXPECT_EQ(cells.volume(), 2560);
}

TEST(Binomials, HaveAsManyRootsAsTheirDeterminant) {
  const std::vector<Binomial> equations = {{{2, -3, 1}, 0.1}, {{4, 1, 0}, 0.7}, {{-1, 2, 5}, 0.25}};
  PointSet distinct;
  for (const ComplexPoint& root : binomial_roots(equations)) {
    EXPECT_TRUE(distinct.insert(root));
    for (const auto& [exponents, turns] : equations) {
      std::complex<double> value = 1;
      for (std::size_t i = 0; i < root.size(); ++i)
        value *= std::pow(root[i], static_cast<int>(exponents[i]));
      EXPECT_LT(std::abs(value - std::polar(1.0, 2 * std::numbers::pi * static_cast<double>(turns))), 1e-12);
    }
  }
  EXPECT_EQ(distinct.size(), 79U);
}

TEST(CellPaths, ReachTheSameRootsByADetour) {
  const Context context;
  MixedCells cells(supports_of(read_system(cyclic_text(5)), Reach::isolated_roots, context), context);
  cells.advance(60);
  Random random(1);
  std::vector<double> turns(22);
  for (double& turn : turns) turn = random.uniform();
  CellHomotopy homotopy(cells, turns);
  std::vector<ComplexPoint> starts;
  std::vector<std::size_t> cell_of_path;
  for (std::size_t cell = 0; cell < cells.count(); ++cell) {
    std::ranges::move(homotopy.starts_of(cell), std::back_inserter(starts));
    cell_of_path.resize(starts.size(), cell);
  }
  homotopy.open(cell_of_path);
  TrackOptions options;
  options.retry_lost = false;
  PointSet straight;
  for (const PathEnd& end : track_paths(homotopy, starts, options, context)) straight.insert(end.x);
  ASSERT_EQ(straight.size(), 70U);
  homotopy.take_detour(0.5, random);
  std::vector<std::size_t> places;
  for (const PathEnd& end : track_paths(homotopy, starts, options, context))
    places.push_back(straight.find(end.x).value());
  EXPECT_FALSE(std::ranges::is_sorted(places)) << "so wide a detour exchanges some";
  EXPECT_EQ(std::set(places.begin(), places.end()).size(), 70U);
}

TEST(PolyhedralStart, NeedsOnePathForEachRootOfCyclicSeven) {
  const Context context;
  Continuation paths(read_system(cyclic_text(7)), context);
  EXPECT_EQ(paths.root_bound(), 5040);
  paths.mixed_volume(Reach::isolated_roots, 60);
  EXPECT_EQ(paths.root_bound(), 924);
  const ContinuationResult result = paths.search({924, {}, 0, {}, SearchKind::to_bound});
  EXPECT_EQ(result.roots.size(), 924U);
  EXPECT_LT(result.paths, 950U);
}

}  // namespace
}  // namespace couplet
