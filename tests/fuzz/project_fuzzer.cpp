// Projects. What is read must be safe to list, and survive being written and read again.
#include "io/export.h"
#include "io/project.h"
#include "tests/fuzz/fuzzing.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace couplet;
  const std::string_view bytes = fuzzing::as_text(data, size);
  const auto project = fuzzing::unless_refused([&] { return read_project(bytes); });
  if (!project) return 0;
  const std::string written = write_project(*project);
  read_project(written);
  for (const Format format : {Format::csv, Format::json, Format::latex}) {
    if (project->synthesis_result) render(project->task, *project->synthesis_result, format);
    if (project->solve_result) render(*project->solve_result, format);
  }
  return 0;
}
