// From a task to its linkages: the one entry point of synthesis.
#pragma once

#include <complex>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "run/context.h"
#include "solve/solve.h"
#include "synthesis/design.h"
#include "synthesis/path_tally.h"
#include "synthesis/task.h"

namespace couplet {

struct SynthesisResult;
struct WarmStart;

/// When an exact task is to be answered by a search for the nearest design that meets the constraints.
enum class Nearest {
  when_constrained,  ///< If constraints or tolerances were given, and no exact linkage will do.
  when_unusable,     ///< Also if no exact linkage is usable.
  never,             ///< Constraints only filter. The choice while dragging, as a search takes seconds.
};

struct SynthesisOptions {
  Method method = Method::automatic;  ///< `trace` is for five points with two pivots.
  Constraints constraints = {};
  Nearest nearest = Nearest::when_constrained;
  std::optional<double> tolerance = {};  ///< For each position that has none of its own.
  /// An earlier result. If its task was of the same kind, its solutions are moved to the new task, which is
  /// faster and keeps their ids. Any other is ignored.
  std::shared_ptr<const SynthesisResult> previous = {};
  /// Whether a shortfall is pursued in higher precision and by the modular count, which may take seconds.
  /// Turn it off while dragging: a special task is then marked incomplete.
  bool thorough = true;
  std::size_t max_designs = 8;  ///< The most that a search returns. Exact linkages are never cut short.
  double effort = 1;            ///< Scales the work of a search, from 0.01 to 100.
  MechanismKind mechanism = MechanismKind::four_bar;
  double ground_length = 1;  ///< The scale of a function generator or a rocker.
  /// Called during a long run with the designs so far, best first: from any of its threads, one at a time.
  std::function<void(const std::vector<Design>&)> on_designs = {};
  /// Gives each usable rocking design a motor with this time ratio: see add_motor().
  std::optional<double> motor_ratio = {};
};

/// Throws InputError for options out of range.
void validate(const SynthesisOptions& options);

/// A solution of an exact task's equations, real or complex.
struct TaskSolution {
  /// The ground pivots G and H, and the joints A and B in the first position.
  static constexpr std::array<const char*, 8> variables = {"Gx", "Gy", "Ax", "Ay", "Bx", "By", "Hx", "Hy"};

  std::uint64_t id = 0;  ///< A real one shares it with its Design.
  std::array<std::complex<double>, 8> values;
  bool real = false;  ///< Then every imaginary part is 0.
  bool certified = false;
  int multiplicity = 1;
};

/// A curve or surface of solutions of a special exact task. It rests on numerical evidence, and is not
/// certified.
struct SolutionFamily {
  std::size_t dimension = 1;  ///< How many free choices it leaves.
  std::size_t paths = 0;      ///< That end on it.
  TaskSolution member = {};   ///< A real one, where one was found.
  std::optional<Design> design =
      {};  ///< That member, if it is real and can be drawn. No filter applies to it.
};

/// A change that would give designs where there are none.
struct Advice {
  std::string text;         ///< As "5 are usable in another order".
  Constraints constraints;  ///< With the change made.
  std::optional<double> tolerance = {};
  MechanismKind mechanism = MechanismKind::four_bar;
  std::optional<Design> design =
      {};  ///< One that the change would let pass, with the flaws that stop it now.
  std::vector<std::size_t> length_ends = {};  ///< Where in `text` a length ends, and a unit may follow.
};

struct SynthesisResult {
  SynthesisMode mode = SynthesisMode::exact;
  int conditions = 0;

  // These five belong to the exact mode.
  std::size_t generic = 0;  ///< Complex solutions of a general task of this kind.
  std::size_t found = 0;
  std::size_t real = 0;   ///< Real linkages, before the filters.
  bool complete = false;  ///< `found` is known to be all. In the other modes: the search ran to its end.
  std::vector<TaskSolution> solutions;  ///< All `found`, unfiltered: real ones first, then by value.

  /// Best first. Where `nearest` is set, they are searched designs that miss the task, not exact ones.
  std::vector<Design> linkages;
  bool nearest = false;

  std::optional<StopReason> stopped;
  Method method = Method::automatic;  ///< The one that found the exact solutions.
  std::vector<std::string> notes;     ///< Sentences for the user, such as why the answer is incomplete.
  std::vector<StageTime> stage_times;
  std::shared_ptr<const WarmStart> warm_start;    ///< What a re-solve starts from. Need not be saved.
  std::optional<Completeness> completeness = {};  ///< Of a complete answer in the exact mode.
  std::vector<Advice> advice = {};                ///< The most helpful first.
  MechanismKind kind = MechanismKind::four_bar;   ///< As asked for.
  std::optional<PathTally> paths = {};  ///< Of a special task whose paths were followed to their ends.
  /// The sliders that solutions of an exact four-bar task are, where a pivot or a joint lies at or near
  /// infinity. They meet the constraints, come best first, and have ids of their own.
  std::vector<Design> sliders = {};
  std::vector<SolutionFamily> families = {};  ///< None of their members is among `solutions`.
};

/// Throws InputError for a bad task or bad options. A stopped run returns what it has, marked incomplete.
SynthesisResult synthesize(const Task& task, const SynthesisOptions& options, const Context& context);

/// One line, such as "36 of 36 solutions found, all proven; 18 real, 2 usable."
std::string summary(const SynthesisResult& result);
/// The same, with this unit after each length.
std::string summary(const SynthesisResult& result, const std::string& unit);

}  // namespace couplet
