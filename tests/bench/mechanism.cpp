// Simulation and analysis of mechanisms. Each time includes planning and tracing. Run it in the source root.
#include <benchmark/benchmark.h>

#include "analysis/study.h"
#include "linkage/motion.h"
#include "tests/support/walker.h"

namespace couplet {
namespace {

using namespace testing_support;

void run_360_steps(benchmark::State& state, const Mechanism& mechanism) {
  for ([[maybe_unused]] auto round : state) {
    const Simulator simulator(mechanism);
    const InputInterval sweep = simulator.sweep();
    for (int step = 0; step < 360; ++step)
      benchmark::DoNotOptimize(simulator.frame_at(std::lerp(sweep.low, sweep.high, step / 360.0)));
  }
  state.counters["links"] = static_cast<double>(mechanism.links.size());
}

void jansen_legs(benchmark::State& state) { run_360_steps(state, walker(state.range(0))); }
void triad(benchmark::State& state) { run_360_steps(state, triad_six_bar()); }
void four_bar(benchmark::State& state) {
  run_360_steps(state, four_bar_through(0, {0, 2}, {6, 5}, 8, {3, 6}));
}

void four_bar_tracing(benchmark::State& state) {
  const Mechanism bar = state.range(0) == 0 ? four_bar_through(0, {0, 2}, {6, 5}, 8, {3, 6})
                                            : four_bar_through(0, {0, 6}, {5, 5}, 8, {3, 6});
  for ([[maybe_unused]] auto round : state) benchmark::DoNotOptimize(Simulator(bar));
}

/// The baseline for the general method.
void four_bar_in_closed_form(benchmark::State& state) {
  const Configuration drawn{{Point(0, 2), Point(6, 5)}, {3, 6}};
  for ([[maybe_unused]] auto round : state)
    benchmark::DoNotOptimize(Motion(FourBar::through({0, 8}, drawn), drawn).sample(360));
}

void jansen_loads_and_spread(benchmark::State& state) {
  const Mechanism leg = example_mechanism("jansen-leg");
  const Context context;
  for ([[maybe_unused]] auto round : state)
    benchmark::DoNotOptimize(study(Simulator(leg), {.tolerances = Tolerances{0.1}}, context));
}

BENCHMARK(jansen_legs)->Arg(1)->Arg(3)->Arg(13)->Arg(33)->Unit(benchmark::kMillisecond);
BENCHMARK(triad)->Unit(benchmark::kMillisecond);
BENCHMARK(four_bar_tracing)->Arg(0)->Arg(1)->Unit(benchmark::kMillisecond);
BENCHMARK(four_bar)->Unit(benchmark::kMillisecond);
BENCHMARK(four_bar_in_closed_form)->Unit(benchmark::kMillisecond);
BENCHMARK(jansen_loads_and_spread)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace couplet
