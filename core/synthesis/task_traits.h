// Special forms of a task, which decide how it is solved and whether it is refused. Safe on any task.
#pragma once

#include "synthesis/task.h"

namespace couplet {

/// Lengths that differ by less than this share of the task's size are the same but for rounding.
inline constexpr double same_length = 1e-12;

bool same_angle(double first, double second);

/// Whether three or more positions give this angle, and all give the same.
bool never_turns(const Task& task, std::optional<double> TaskPosition::*angle);

/// To within this share of the task's size.
bool lies_on_circle(const Task& task, Point centre, double share = same_length);

/// A coupler curve meets a line or a circle at most six times, unless it is that circle.
bool has_too_many_on_a_curve(const Task& task, double share = same_length);

/// Whether every position is a pose, and nothing fixes the input link's angle. Each grounded link can then be
/// chosen apart from the other.
bool is_only_poses(const Task& task);

/// Three poses whose two links follow from given joints, or from the given pivots of level poses.
bool has_links_in_closed_form(const Task& task);

/// For a task of eight conditions: false where it has none or endless solutions, or no solver that lists
/// them.
bool can_list_solutions(const Task& task);

}  // namespace couplet
