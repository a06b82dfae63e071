// couplet-cli solve: all solutions of a polynomial system.
#include "app/cli/commands.h"

namespace couplet::cli {

ExitStatus solve_command(Invocation& invocation) {
  const auto result =
      std::make_shared<const SolveResult>(run_solve(invocation.equation_job(), invocation.context()));
  invocation.project().solve_result = result;
  return invocation.deliver(*result, [&](Format format) { return render(*result, format); });
}

}  // namespace couplet::cli
