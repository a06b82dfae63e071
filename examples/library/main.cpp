// Solves a system and synthesises a task with the Couplet library, and follows their progress.
#include <couplet.h>

#include <iostream>

int main() try {
  couplet::RunOptions run;
  run.time_limit_seconds = 60;
  run.observer = [](const couplet::Event& event) {
    const auto* begun = std::get_if<couplet::StageEvent>(&event.detail);
    if (begun) std::cerr << couplet::name(begun->stage) << '\n';
  };
  const couplet::Context context(run);  // context.cancel() stops a run, from any thread.

  const couplet::System system = couplet::read_system("x^2 + y^2 = 4; x*y = 1");
  const couplet::SolveResult roots = couplet::solve(system, {}, context);
  for (const couplet::Root& root : roots.solutions) {
    std::cout << "x = " << root.values[0].real << ", y = " << root.values[1].real << '\n';
  }

  couplet::Task task;
  task.positions = {{{2, 3}}, {{3, 4}}, {{5, 4.5}}, {{6, 3.5}}, {{4.5, 2}}};
  task.pivots = {{{0, 0}}, {{7, 0}}};
  const couplet::SynthesisResult linkages = couplet::synthesize(task, {}, couplet::Context(run));
  std::cout << couplet::summary(linkages) << '\n';
  return roots.complete && linkages.complete ? 0 : 3;
} catch (const couplet::InputError& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
