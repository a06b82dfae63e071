// Exact synthesis: each kind solved afresh and re-solved in a drag, and the rate of complete answers.
#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include <memory>

#include "tests/support/traced_tasks.h"

namespace couplet::test {
namespace {

Task sample_task(const TaskShape& shape) {
  Random random(1);
  return traced_task(shape, random).task;
}

void solve_afresh(benchmark::State& state, const TaskShape& shape) {
  const Task task = sample_task(shape);
  for ([[maybe_unused]] auto iteration : state) {
    if (!synthesize(task, {}, Context()).complete) state.SkipWithError("incomplete");
  }
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  state.counters["peak_mb"] = static_cast<double>(usage.ru_maxrss) / 1024;
}

/// One position goes round a circle, by 0.5% of the task's size in each step.
void drag(benchmark::State& state, const TaskShape& shape) {
  Task task = sample_task(shape);
  const double step = 0.005 * task.size();
  SynthesisOptions options{.nearest = Nearest::never, .thorough = false};
  options.previous = std::make_shared<SynthesisResult>(synthesize(task, options, Context()));
  double heading = 0;
  double complete = 0;
  for ([[maybe_unused]] auto iteration : state) {
    heading += radians(6);
    TaskPosition& moved = task.positions[1];
    if (task.is_function()) *moved.output_angle += degrees(step) * std::cos(heading);
    moved.point += std::polar(step, heading);
    options.previous = std::make_shared<SynthesisResult>(synthesize(task, options, Context()));
    complete += options.previous->complete ? 1 : 0;
  }
  state.counters["complete"] = benchmark::Counter(complete, benchmark::Counter::kAvgIterations);
}

/// Each iteration is another random four-bar's task, at a scale from 1e-5 to 1e5.
void survey(benchmark::State& state, const TaskShape& shape) {
  std::uint64_t trial = 0;
  for ([[maybe_unused]] auto iteration : state) {
    Random random(2, trial++);
    const TracedTask traced = traced_task(shape, random, std::pow(10, random.uniform(-5, 5)));
    const SynthesisResult result = synthesize(traced.task, {}, Context());
    state.counters["complete"] += result.complete ? 1 : 0;
    state.counters["source_found"] += finds_source(result, traced) ? 1 : 0;
  }
}

const bool registered = [] {
  const auto add = [](const std::string& name, auto function, const TaskShape& shape) {
    return benchmark::RegisterBenchmark((name + "/" + shape.name).c_str(), function, shape)
        ->Unit(benchmark::kMillisecond)
        ->UseRealTime()
        ->MeasureProcessCPUTime();
  };
  for (const TaskShape& shape : exact_shapes()) add("afresh", solve_afresh, shape);
  for (const TaskShape& shape : exact_shapes()) add("drag", drag, shape);
  for (const TaskShape& shape : exact_shapes())
    add("survey", survey, shape)->Iterations(shape.generic > 400 ? 100 : 1000);
  return true;
}();

}  // namespace
}  // namespace couplet::test
