// The two five-point systems, by each method.
#include <benchmark/benchmark.h>

#include <algorithm>

#include "solve/solve.h"
#include "tests/support/systems.h"

namespace couplet {
namespace {

void five_point(benchmark::State& state, const char* example, Method method) {
  const System system = testing_support::example_system(example);
  SolveOptions options;
  options.method = method;
  double peak_mb = 0;
  RunOptions run;
  run.observer = [&](const Event& event) { peak_mb = std::max(peak_mb, event.memory_mb); };
  while (state.KeepRunning()) {
    if (!solve(system, options, Context(run)).complete) state.SkipWithError("incomplete");
  }
  state.counters["peak_mb"] = peak_mb;
}

void in_wall_time(benchmark::internal::Benchmark* run) { run->UseRealTime()->Unit(benchmark::kMillisecond); }

BENCHMARK_CAPTURE(five_point, automatic, "five-point", Method::automatic)->Apply(in_wall_time);
BENCHMARK_CAPTURE(five_point, measured_automatic, "five-point-measured", Method::automatic)
    ->Apply(in_wall_time);
BENCHMARK_CAPTURE(five_point, trace, "five-point", Method::trace)->Apply(in_wall_time);
BENCHMARK_CAPTURE(five_point, measured_trace, "five-point-measured", Method::trace)->Apply(in_wall_time);

}  // namespace
}  // namespace couplet
