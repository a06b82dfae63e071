// Adding, removing and naming the rows of a task.
#include "ui/document/task_edits.h"

#include <algorithm>
#include <functional>

#include "synthesis/exact/five_point.h"

namespace couplet::ui {

int row_count(const Task& task) { return static_cast<int>(task.positions.size() + task.pivots.size()); }

bool is_pivot_row(const Task& task, int row) {
  return row >= std::ssize(task.positions) && row < row_count(task);
}

QString row_name(const Task& task, int row) {
  if (!is_pivot_row(task, row)) return QString::number(row + 1);
  return row == std::ssize(task.positions) ? QStringLiteral("G") : QStringLiteral("H");
}

Point& point_of_row(Task& task, int row) {
  return is_pivot_row(task, row) ? task.pivots[row - task.positions.size()].point
                                 : task.positions.at(row).point;
}

Point point_of_row(const Task& task, int row) {
  return is_pivot_row(task, row) ? task.pivots[row - task.positions.size()].point
                                 : task.positions.at(row).point;
}

TaskPosition next_position(const Task& task) {
  if (task.positions.empty()) return {};
  const TaskPosition& last = task.positions.back();
  const TaskPosition* before = task.positions.size() > 1 ? &last - 1 : nullptr;
  TaskPosition next;
  if (!task.is_function()) next.point = last.point + (before ? last.point - before->point : Point(1, 0));
  for (const auto angle : {&TaskPosition::input_angle, &TaskPosition::output_angle}) {
    if (!(last.*angle)) continue;
    next.*angle = *(last.*angle) + (before && before->*angle ? *(last.*angle) - *(before->*angle) : 20);
  }
  return next;
}

Task without_rows(Task task, std::vector<int> rows) {
  std::sort(rows.begin(), rows.end(), std::greater());
  rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
  std::erase_if(rows, [&](int row) { return row < 0 || row >= row_count(task); });
  for (const int row : rows) {
    if (is_pivot_row(task, row)) {
      task.pivots.erase(task.pivots.begin() + (row - std::ssize(task.positions)));
    } else {
      task.positions.erase(task.positions.begin() + row);
    }
  }
  return task;
}

Task with_row_numbers(Task task) {
  int row = 0;
  for (TaskPosition& position : task.positions) position.line = ++row;
  for (GivenPivot& pivot : task.pivots) pivot.line = ++row;
  return task;
}

Task without_places(Task task) {
  task.file.clear();
  for (TaskPosition& position : task.positions) position.line = 0;
  for (GivenPivot& pivot : task.pivots) pivot.line = 0;
  return task;
}

bool same_kind(const Task& left, const Task& right) {
  const auto same_sort = [](const TaskPosition& a, const TaskPosition& b) {
    return !a.coupler_angle == !b.coupler_angle && !a.input_angle == !b.input_angle &&
           !a.output_angle == !b.output_angle;
  };
  return left.pivots.size() == right.pivots.size() &&
         std::equal(left.positions.begin(), left.positions.end(), right.positions.begin(),
                    right.positions.end(), same_sort);
}

Method method_for(const Task& task, const TaskSettings& settings) {
  return settings.method == Method::trace && !is_five_point(task) ? Method::automatic : settings.method;
}

}  // namespace couplet::ui
