// The searches. The baseline of a fit is the same fit with a tenth of the points.
#include "synthesis/fit/fit.h"

#include <benchmark/benchmark.h>

#include "run/memory.h"
#include "synthesis/family/burmester.h"
#include "synthesis/family/family.h"
#include "tests/support/noisy_tasks.h"

namespace couplet {
namespace {

using testing_support::NoisyTask;
using testing_support::Traced;

NoisyTask bench_task(Traced kind, const benchmark::State& state, double noise) {
  Random random(1);
  return testing_support::noisy_task({kind, static_cast<std::size_t>(state.range(0)), noise > 0, noise},
                                     random);
}

void fit(benchmark::State& state, Traced kind) {
  const NoisyTask traced = bench_task(kind, state, 0.003);
  double error = 0;
  while (state.KeepRunning()) error = fit_task(traced.task, {}, Context()).designs.at(0).squared_error;
  state.counters["error_over_makers"] = error / traced.maker.squared_error;
  state.counters["resident_mb"] = resident_memory_mb();
}

void family(benchmark::State& state, Traced kind) {
  const NoisyTask traced = bench_task(kind, state, 0);
  while (state.KeepRunning()) benchmark::DoNotOptimize(search_family(traced.task, {}, Context()));
}

/// One step of a drag round a circle a tenth of the task's size.
void drag_pivot(benchmark::State& state, Traced kind) {
  const NoisyTask traced = bench_task(kind, state, 0);
  Design design = traced.maker;
  for (int step = 0; state.KeepRunning(); ++step) {
    const Point target = traced.maker.four_bar.ground[0] + std::polar(0.1 * traced.task.size(), 0.1 * step);
    design = move_pivot(traced.task, design, 0, target, {}).value();
  }
}

void draw_burmester_curve(benchmark::State& state) {
  const Task task = bench_task(Traced::poses, state, 0).task;
  while (state.KeepRunning()) {
    benchmark::DoNotOptimize(burmester_curve(task, BurmesterCurve::centre_point, {{-300, -300}, {300, 300}}));
  }
}

void in_milliseconds(benchmark::internal::Benchmark* run) {
  run->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime()->UseRealTime();
}

BENCHMARK_CAPTURE(fit, points, Traced::points)->Arg(50)->Arg(500)->Apply(in_milliseconds);
BENCHMARK_CAPTURE(fit, timed, Traced::timed)->Arg(50)->Arg(500)->Apply(in_milliseconds);
BENCHMARK_CAPTURE(fit, poses, Traced::poses)->Arg(50)->Arg(500)->Apply(in_milliseconds);
BENCHMARK_CAPTURE(fit, angle_pairs, Traced::angle_pairs)->Arg(50)->Arg(500)->Apply(in_milliseconds);
BENCHMARK_CAPTURE(family, points, Traced::points)->Arg(4)->Arg(7)->Apply(in_milliseconds);
BENCHMARK_CAPTURE(family, poses, Traced::poses)->Arg(3)->Arg(4)->Apply(in_milliseconds);
BENCHMARK_CAPTURE(drag_pivot, points, Traced::points)->Arg(4)->Arg(7)->Arg(8)->Apply(in_milliseconds);
BENCHMARK_CAPTURE(drag_pivot, poses, Traced::poses)->Arg(3)->Arg(4)->Apply(in_milliseconds);
BENCHMARK(draw_burmester_curve)->Arg(4)->Apply(in_milliseconds);

}  // namespace
}  // namespace couplet
