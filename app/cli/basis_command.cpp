// couplet-cli basis: a Gröbner basis.
#include "app/cli/commands.h"

namespace couplet::cli {

ExitStatus basis_command(Invocation& invocation) {
  const BasisResult result = run_basis(invocation.equation_job(), invocation.context());
  return invocation.deliver(result, [&](Format format) { return render(result, format); });
}

}  // namespace couplet::cli
