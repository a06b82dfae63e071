// Tells a malformed, degenerate or ill-posed task what is wrong with it, and what to change.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "synthesis/task.h"

namespace couplet {
namespace {

using AngleColumn = std::optional<double> TaskPosition::*;

/// Lengths that differ by less than this share of the task's size are the same but for rounding.
constexpr double same_length = 1e-12;
/// Fourth powers of lengths must stay within the range of doubles.
constexpr double largest_number = 1e60;

bool same_angle(double first, double second) { return std::abs(std::remainder(first - second, 360)) < 1e-10; }

class TaskValidator {
 public:
  explicit TaskValidator(const Task& task) : task_(task), positions_(task.positions), mode_(mode_of(task)) {}

  void run() const {
    check_counts();
    check_numbers();
    check_sorts_of_row();
    check_extent();
    if (mode_ != SynthesisMode::fit) check_repeats();
    check_links_turn();
    if (mode_ == SynthesisMode::fit) return;
    if (task_.is_function()) return check_function();
    check_pivots_leave_freedom();
    check_poses();
    if (mode_ == SynthesisMode::exact) check_curve();
  }

 private:
  [[noreturn]] void reject(const std::string& cause, int line = 0) const {
    throw InputError(cause, {task_.file, line, line > 0 ? 1 : 0});
  }
  bool negligible(double length) const { return std::abs(length) <= same_length * task_.size(); }

  std::vector<TaskPosition> those_with(AngleColumn angle) const {
    std::vector<TaskPosition> chosen;
    std::ranges::copy_if(positions_, std::back_inserter(chosen),
                         [&](const TaskPosition& position) { return (position.*angle).has_value(); });
    return chosen;
  }
  /// Whether three or more positions give this angle, and all give the same.
  bool never_turns(AngleColumn angle) const {
    const auto given = those_with(angle);
    return given.size() >= 3 && std::ranges::all_of(given, [&](const TaskPosition& position) {
             return same_angle(*(position.*angle), *(given[0].*angle));
           });
  }

  void check_counts() const {
    if (positions_.size() < 2) {
      reject(fmt::format("the task has {}: give at least two",
                         positions_.empty() ? "no positions" : "one position"),
             positions_.empty() ? 0 : positions_[0].line);
    }
    if (positions_.size() > Task::max_positions) {
      reject(fmt::format("the task has {} positions: thin them out to at most {}", positions_.size(),
                         Task::max_positions),
             positions_[Task::max_positions].line);
    }
    if (task_.pivots.size() > 2) {
      reject("a four-bar has only two ground pivots: remove the third", task_.pivots[2].line);
    }
  }

  void check_numbers() const {
    const auto check = [&](std::initializer_list<double> numbers, const char* sort, std::size_t index,
                           int line) {
      for (const double number : numbers) {
        if (std::abs(number) <= largest_number) continue;
        reject(fmt::format("{} {} holds the number {}: give one between -1e60 and 1e60", sort, index + 1,
                           number),
               line);
      }
    };
    for (std::size_t i = 0; i < positions_.size(); ++i) {
      const TaskPosition& p = positions_[i];
      check({p.point.real(), p.point.imag(), p.coupler_angle.value_or(0), p.input_angle.value_or(0),
             p.output_angle.value_or(0), p.tolerance.value_or(0)},
            "position", i, p.line);
      if (p.tolerance && *p.tolerance <= 0) {
        reject(fmt::format("the tolerance of position {} must be greater than 0", i + 1), p.line);
      }
    }
    for (std::size_t i = 0; i < task_.pivots.size(); ++i) {
      const GivenPivot& pivot = task_.pivots[i];
      check({pivot.point.real(), pivot.point.imag()}, "pivot", i, pivot.line);
    }
  }

  void check_sorts_of_row() const {
    if (task_.count_with(&TaskPosition::output_angle) == 0) return;
    for (std::size_t i = 0; i < positions_.size(); ++i) {
      const TaskPosition& p = positions_[i];
      if (p.input_angle && p.output_angle && !p.coupler_angle) continue;
      reject(fmt::format("position {} is no angle pair: in a function generator, give each position an input "
                         "and an output angle and nothing else",
                         i + 1),
             p.line);
    }
    if (!task_.pivots.empty()) {
      reject("a function generator stands on pivots (0, 0) and (1, 0): remove this pivot",
             task_.pivots[0].line);
    }
  }

  void check_extent() const {
    if (task_.is_function()) return;
    const auto at_first = [&](const TaskPosition& p) {
      return negligible(std::abs(p.point - positions_[0].point));
    };
    if (std::ranges::all_of(positions_, at_first)) {
      reject("every position repeats the same point, so there is no path to trace: move them apart",
             positions_[1].line);
    }
    if (task_.size() < 1 / largest_number) reject("the task is less than 1e-60 across: use a smaller unit");
    if (task_.pivots.size() == 2 && negligible(std::abs(task_.pivots[0].point - task_.pivots[1].point))) {
      reject("the two ground pivots coincide: move one of them, or remove it to have it chosen",
             task_.pivots[1].line);
    }
  }

  void check_repeats() const {
    for (std::size_t j = 1; j < positions_.size(); ++j) {
      for (std::size_t i = 0; i < j; ++i) {
        const TaskPosition& earlier = positions_[i];
        const TaskPosition& later = positions_[j];
        const auto differ = [&](AngleColumn angle) {
          return earlier.*angle && later.*angle && !same_angle(*(earlier.*angle), *(later.*angle));
        };
        if (!task_.is_function() && !negligible(std::abs(later.point - earlier.point))) continue;
        if (differ(&TaskPosition::coupler_angle) || differ(&TaskPosition::input_angle) ||
            differ(&TaskPosition::output_angle)) {
          continue;
        }
        reject(fmt::format("position {} repeats position {}: change it or remove it", j + 1, i + 1),
               later.line);
      }
    }
  }

  void check_links_turn() const {
    for (const auto& [angle, link] :
         {std::pair{&TaskPosition::input_angle, "input"}, {&TaskPosition::output_angle, "output"}}) {
      if (!never_turns(angle)) continue;
      reject(fmt::format("every {0} angle is the same, so the {0} link never turns: give different angles",
                         link),
             those_with(angle).back().line);
    }
  }

  void check_function() const {
    const auto lead = [](const TaskPosition& p) { return *p.output_angle - *p.input_angle; };
    const auto in_step = [&](const TaskPosition& p) { return same_angle(lead(p), lead(positions_[0])); };
    if (mode_ == SynthesisMode::exact && std::ranges::all_of(positions_, in_step)) {
      reject(
          "the output turns exactly as the input does, which every parallelogram achieves: use one, or "
          "change an angle",
          positions_.back().line);
    }
  }

  void check_pivots_leave_freedom() const {
    if (task_.pivots.empty()) return;
    for (const auto& [angle, sort] :
         {std::pair{&TaskPosition::coupler_angle, "poses"}, {&TaskPosition::input_angle, "timed points"}}) {
      if (task_.count_with(angle) < 4) continue;
      reject(
          fmt::format("four {} with a given pivot over-constrain that pivot's link and leave the other free: "
                      "remove the pivot, or remove the angle of one position",
                      sort),
          task_.pivots[0].line);
    }
  }

  void check_poses() const {
    const auto poses = those_with(&TaskPosition::coupler_angle);
    if (poses.size() < 3) return;
    if (never_turns(&TaskPosition::coupler_angle)) {
      reject(
          "the poses only translate, which a parallelogram does along a circle and no other four-bar can: "
          "turn one pose, or remove the angles to have only the points traced",
          poses.back().line);
    }
    // A pose that is the first one turned about a pole has moved by (turn − 1)·(first point − pole).
    const auto turn = [&](const TaskPosition& pose) {
      return std::polar(1.0, radians(*pose.coupler_angle - *poses[0].coupler_angle)) - 1.0;
    };
    const TaskPosition widest =
        std::ranges::max(poses, {}, [&](const auto& pose) { return std::abs(turn(pose)); });
    const Point arm = (widest.point - poses[0].point) / turn(widest);
    const auto about_pole = [&](const TaskPosition& pose) {
      return negligible(std::abs(pose.point - poses[0].point - turn(pose) * arm));
    };
    if (std::ranges::all_of(poses, about_pole)) {
      const Point pole = poses[0].point - arm;
      reject(
          fmt::format("the poses only turn about the point ({:.6g}, {:.6g}), which a single hinge does: use "
                      "one, or move a pose",
                      pole.real(), pole.imag()),
          poses.back().line);
    }
  }

  /// A coupler curve meets a line or a circle at most six times, unless it is that circle.
  void check_curve() const {
    if (positions_.size() + 2 * task_.pivots.size() <= exact_conditions) return;
    const Point origin = positions_[0].point;
    const auto all_points = [&](const auto& miss) {
      return std::ranges::all_of(positions_,
                                 [&](const auto& p) { return negligible(miss(p.point - origin)); });
    };
    const Point u = positions_[1].point - origin;
    const Point v = positions_[2].point - origin;
    std::vector<Point> centres;
    for (const GivenPivot& pivot : task_.pivots) centres.push_back(pivot.point - origin);
    if (positions_.size() >= 7) {
      if (all_points([&](Point p) { return cross(u, p) / std::abs(u); })) {
        reject(
            "the points lie on one straight line, which no coupler curve meets more than six times: add a "
            "point, to ask for the best fit instead",
            positions_.back().line);
      }
      centres.push_back(Point(0, 0.5) * (std::norm(v) * u - std::norm(u) * v) / cross(u, v));
    }
    for (const Point centre : centres) {
      if (!(std::abs(centre) < 1e3 * task_.size())) continue;
      if (!all_points([&](Point p) { return std::abs(p - centre) - std::abs(centre); })) continue;
      reject(
          fmt::format("the points lie on one circle about ({:.6g}, {:.6g}), which a single link traces: use "
                      "one, or move a point off the circle",
                      (origin + centre).real(), (origin + centre).imag()),
          positions_.back().line);
    }
  }

  const Task& task_;
  const std::vector<TaskPosition>& positions_;
  SynthesisMode mode_;
};

}  // namespace

void validate(const Task& task) { TaskValidator(task).run(); }

}  // namespace couplet
