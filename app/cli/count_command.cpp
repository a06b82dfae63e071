// couplet-cli count: the dimension and the number of solutions.
#include "app/cli/commands.h"

namespace couplet::cli {

ExitStatus count_command(Invocation& invocation) {
  const SolveResult result = run_count(invocation.equation_job(), invocation.context());
  return invocation.deliver(result, [&](Format format) { return render_count(result, format); });
}

}  // namespace couplet::cli
