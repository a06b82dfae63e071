// The outermost fields of a .couplet file, and what its writer and its reader check.
#pragma once

#include "io/project/design_fields.h"
#include "io/project/equation_fields.h"

namespace couplet {

inline constexpr std::string_view project_format_name = "couplet-project";

inline const char* word(Subject subject) {
  return subject == Subject::task ? "task" : subject == Subject::equations ? "equations" : "mechanism";
}
template <>
inline constexpr std::optional<Subject> last_value<Subject> = Subject::mechanism;

inline const char* word(RowSort sort) {
  constexpr std::array words = {"places", "angle-pairs", "travel-pairs", "swing"};
  return words.at(static_cast<std::size_t>(sort));
}
template <>
inline constexpr std::optional<RowSort> last_value<RowSort> = RowSort::swing;

/// Marks a string that is saved in base64.
template <typename String>
struct Binary {
  String& bytes;
};

/// Why the views could not show this safely; null where they can.
const char* fault_of(const Task& task);
const char* fault_of(const Mechanism& mechanism);
const char* fault_of(const MechanismSettings& settings, const Mechanism& mechanism);
const char* fault_of(const Design& design);
const char* fault_of(const SynthesisResult& result, const Task& task);
const char* fault_of(const SolveResult& result);

/// The first release saved designs without their measures and flaws. Its pins have no task, so each is judged
/// against its own positions.
void judge_afresh_where_unmeasured(Project& project);

/// The input limit that this JSON text passes, in words. It is checked before the text is parsed.
std::optional<std::string> exceeded_project_limit(std::string_view text);

namespace project_fields {

void fields(auto& visit, Is<BackgroundImage> auto& image) {
  visit("corner", image.corner);
  visit("width", image.width);
  visit("opacity", image.opacity);
  Binary<std::remove_reference_t<decltype((image.bytes))>> data{image.bytes};
  visit("data", data);
}

/// The user's own work comes first, where it is easiest to rescue from a file that was cut short.
void fields(auto& visit, Is<Project> auto& project) {
  visit("subject", project.subject);
  visit("task", project.task);
  visit("equations", project.equations);
  visit.added("mechanism", project.mechanism);
  visit.added("mechanism_settings", project.mechanism_settings);
  visit.optional("unit", project.unit);
  visit.optional("rows", project.rows);
  visit.optional("synthesis", project.synthesis);
  visit.optional("equation_settings", project.equation_settings);
  visit.optional("pins", project.pins);
  visit.optional("selected_id", project.selected_id);
  visit.optional("synthesis_result", project.synthesis_result);
  visit.optional("solve_result", project.solve_result);
  visit.optional("background", project.background);
}

}  // namespace project_fields
}  // namespace couplet
