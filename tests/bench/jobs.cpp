// Everyday jobs. The baseline of each is the same task with nothing asked of it but its positions.
#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstdlib>
#include <ctime>
#include <iostream>
#include <numeric>

#include "run/memory.h"
#include "synthesis/jobs/motor.h"
#include "synthesis/jobs/pivot_map.h"
#include "synthesis/synthesize.h"
#include "tests/support/drawn_shapes.h"
#include "tests/support/everyday_hinges.h"

namespace couplet {
namespace {

using namespace testing_support;

const SynthesisOptions sound{.constraints = {.buildable = true}};

struct Job {
  Task task;
  SynthesisOptions options = sound;
};

/// One iteration is one job. The slowest counts most.
void run_hinges(benchmark::State& state, const std::vector<Job>& jobs, bool solvable) {
  double slowest = 0;
  double most_work = 0;
  while (state.KeepRunningBatch(std::ssize(jobs))) {
    for (const auto& [task, options] : jobs) {
      const std::clock_t start = std::clock();
      const Context context;
      const SynthesisResult result = synthesize(task, options, context);
      slowest = std::max(slowest, context.seconds());
      most_work = std::max(most_work, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
      const bool found = !result.linkages.empty() && result.linkages[0].exact;
      ensure(found || !solvable, "the hinge is found");
      state.counters[found ? "found" : result.advice.empty() ? "unadvised" : "advised"] += 1;
    }
  }
  state.counters["slowest_ms"] = 1000 * slowest;
  state.counters["slowest_cpu_ms"] = 1000 * most_work;
}

/// The arguments are the poses, and the shapes: 0 for none, 1 for squares, 2 for curves of 60 and 100
/// corners.
void hinge(benchmark::State& state) {
  std::vector<Job> jobs;
  for (int i = 0; i < 24; ++i) {
    Random random(3, i);
    jobs.push_back(
        {tight_hinge(state.range(0), std::array{0.3, 1.0, 3.0}[i % 3], random, state.range(1) == 2).task});
    if (state.range(1) == 0) jobs.back() = {{jobs.back().task.positions}, {}};
  }
  run_hinges(state, jobs, true);
}

void everyday_hinge(benchmark::State& state) {
  std::vector<Job> jobs;
  for (EverydayHinge hinge : everyday_hinges()) {
    for (hinge.poses = 2; hinge.poses <= 5; ++hinge.poses) jobs.push_back({hinge.planted().task});
  }
  run_hinges(state, jobs, true);
}

/// Each is asked for too wide an angle, for links that are too short, and to pass a post that is in its way.
void hinge_that_cannot_be(benchmark::State& state) {
  std::vector<Job> jobs;
  for (const EverydayHinge& hinge : everyday_hinges()) {
    Task task = hinge.planted().task;
    jobs.push_back({task, {.constraints = {.min_transmission = 75, .buildable = true}}});
    jobs.push_back({task, {.constraints = {.max_length = 0.12 * task.diameter(), .buildable = true}}});
    const Point step = task.positions[1].point - task.positions[0].point;
    task.shapes.push_back(square(ShapeKind::obstacle, task.positions[0].point + step / 2.0, 0.12 * step));
    jobs.push_back({task});
  }
  run_hinges(state, jobs, false);
}

/// The arguments are its positions, and whether it must be buildable.
void path(benchmark::State& state) {
  Random random(1);
  const NoisyTask traced =
      noisy_task({.count = static_cast<std::size_t>(state.range(0)), .closed = true}, random);
  SynthesisResult result;
  while (state.KeepRunning())
    result = synthesize(traced.task, {.constraints = {.full_crank = true, .buildable = state.range(1) != 0}},
                        Context());
  state.counters["error_over_makers"] = result.linkages.at(0).squared_error / traced.maker.squared_error;
  state.counters["resident_mb"] = resident_memory_mb();
}

void shade_pivots(benchmark::State& state) {
  Random random(3);
  const Task task = tight_hinge(state.range(0), 3, random).task;
  const std::vector<Design> known = synthesize(task, sound, Context()).linkages;
  while (state.KeepRunning())
    benchmark::DoNotOptimize(
        pivot_map(task, sound.constraints, known, {{-900, -900}, {900, 900}}, Context()));
}

void motor(benchmark::State& state) {
  Random random(11);
  const NoisyTask rocking = buildable_poses(3, random);
  while (state.KeepRunning()) benchmark::DoNotOptimize(add_motor(rocking.task, rocking.maker, 1.2, {}));
}

/// The RMS error of the best design with each of ten seeds. Every third shape asks for a buildable one.
std::vector<double> errors_by_seed(std::size_t number) {
  const auto [task, goes_round] = drawn_shape(number);
  std::vector<double> errors;
  for (std::uint64_t seed = 1; seed <= 10; ++seed) {
    const SynthesisOptions options{.constraints = {.full_crank = goes_round, .buildable = number % 3 == 0}};
    errors.push_back(synthesize(task, options, Context({.seed = seed})).linkages.at(0).rms_error);
  }
  return errors;
}

/// COUPLET_SHAPES says how many, and COUPLET_FIRST_SHAPE from which on.
std::vector<std::size_t> shape_numbers() {
  const auto setting = [](const char* name, std::size_t usual) {
    return std::getenv(name) != nullptr ? std::stoul(std::getenv(name)) : usual;
  };
  std::vector<std::size_t> numbers(setting("COUPLET_SHAPES", 100));
  std::iota(numbers.begin(), numbers.end(), setting("COUPLET_FIRST_SHAPE", 0));
  return numbers;
}

/// Counts the fits that come over 5% closer once a requirement is added, which only a poor search allows.
void added_requirement(benchmark::State& state) {
  const std::array<Constraints, 4> additions = {{{.max_length = 600},
                                                 {.min_transmission = 10},
                                                 {.pivot_region = Region{{-400, -400}, {400, 100}}},
                                                 {.buildable = true}}};
  while (state.KeepRunning()) {
    for (const std::size_t number : shape_numbers()) {
      const DrawnShape shape = drawn_shape(number);
      const auto error_with = [&](Constraints constraints) {
        constraints.full_crank = shape.goes_round;
        return synthesize(shape.task, {.constraints = constraints, .max_designs = 1}, Context())
            .linkages.at(0)
            .rms_error;
      };
      const double free = error_with({});
      for (std::size_t k = 0; k < additions.size(); ++k) {
        const double held = error_with(additions[k]);
        state.counters["fits"] += 1;
        state.counters["closer"] += 1.05 * held < free ? 1 : 0;
        if (1.05 * held < free)
          std::cerr << "shape " << number << ": " << free << ", but " << held << " with addition " << k
                    << '\n';
      }
    }
  }
}

/// A shape is steady where nine seeds of ten come within 5% of the least error of any.
void steadiness(benchmark::State& state) {
  while (state.KeepRunning()) {
    for (const std::size_t number : shape_numbers()) {
      const std::vector<double> errors = errors_by_seed(number);
      const double least = std::ranges::min(errors);
      const auto near = std::ranges::count_if(errors, [&](double error) { return error <= 1.05 * least; });
      state.counters["steady_shapes"] += near >= 9 ? 1 : 0;
      state.counters["runs_within_5_percent"] += static_cast<double>(near);
      std::cerr << "shape " << number << ": " << near << " of 10 near " << least << ", the worst "
                << std::ranges::max(errors) << '\n';
    }
  }
}

void in_milliseconds(benchmark::internal::Benchmark* run) {
  run->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime()->UseRealTime();
}

BENCHMARK(hinge)->ArgsProduct({{2, 3}, {0, 1, 2}})->Iterations(1)->Apply(in_milliseconds);
BENCHMARK(everyday_hinge)->Iterations(1)->Apply(in_milliseconds);
BENCHMARK(hinge_that_cannot_be)->Iterations(1)->Apply(in_milliseconds);
BENCHMARK(path)->ArgsProduct({{40, 20000}, {0, 1}})->Apply(in_milliseconds);
BENCHMARK(shade_pivots)->Arg(2)->Arg(3)->Apply(in_milliseconds);
BENCHMARK(motor)->Apply(in_milliseconds);
BENCHMARK(added_requirement)->Iterations(1)->Apply(in_milliseconds);
BENCHMARK(steadiness)->Iterations(1)->Apply(in_milliseconds);

}  // namespace
}  // namespace couplet
