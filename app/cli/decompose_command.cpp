// couplet-cli decompose: the components of the solution set.
#include "app/cli/commands.h"

namespace couplet::cli {

ExitStatus decompose_command(Invocation& invocation) {
  const DecomposeResult result = run_decompose(invocation.equation_job(), invocation.context());
  return invocation.deliver(result, [&](Format format) { return render(result, format); });
}

}  // namespace couplet::cli
