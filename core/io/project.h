// A project: a task, equations or a mechanism with settings, results and pins, saved as versioned JSON in a
// .couplet file.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "editing/mechanism_settings.h"
#include "io/equation_settings.h"
#include "synthesis/synthesize.h"

namespace couplet {

/// This release reads every version up to this one. It writes the lowest that can hold the project.
inline constexpr int project_format_version = 2;

enum class Subject { task, equations, mechanism };

/// What the rows of a task are.
enum class RowSort { places, angle_pairs, travel_pairs, swing };

/// A picture to trace over.
struct BackgroundImage {
  std::string bytes;  ///< Of its PNG or JPEG file, so that the project stands alone.
  Point corner;       ///< Its lower left corner, in the task's coordinates.
  double width = 1;   ///< In the task's unit. The height follows from the picture.
  double opacity = 0.5;
  bool operator==(const BackgroundImage&) const = default;
};

struct Project {
  Subject subject = Subject::task;  ///< The part that is on show. A project may hold all three.

  Task task;                   ///< Need not be valid: work in progress is saved too.
  std::string unit;            ///< Of length, such as "mm"; may be empty.
  SynthesisOptions synthesis;  ///< `previous` and `thorough` are not saved.
  std::shared_ptr<const SynthesisResult> synthesis_result;  ///< Null, or the answer to `task` as it stands.
  std::uint64_t selected_id = 0;                            ///< Of a Design in that result; 0 for none.
  std::vector<Design> pins;                                 ///< They may come from earlier tasks.
  std::optional<BackgroundImage> background;

  std::string equations;  ///< The user's text, which need not parse.
  EquationSettings equation_settings;
  std::shared_ptr<const SolveResult>
      solve_result;  ///< Null, or the answer to `equations`. Saved without workings.

  Mechanism mechanism;  ///< Need not be able to move.
  MechanismSettings mechanism_settings;

  RowSort rows = RowSort::places;  ///< Counts only where the task has no row that would tell.
};

/// The bytes of a .couplet file; give them to write_file(). Results that would pass the input limits are left
/// out. Throws WriteError if the rest passes them too.
std::string write_project(const Project& project);

/// Throws InputError for a file that is damaged, is no project, or comes from a newer release.
Project read_project(std::string_view bytes, const std::string& file_name = {});

}  // namespace couplet
