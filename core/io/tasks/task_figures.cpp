// A task from the figures of a drawing.
#include <fmt/core.h>

#include <algorithm>

#include "io/tasks/task_source.h"
#include "io/text/text.h"

namespace couplet {
namespace {

/// By the innermost name that says, as "obstacle-2" or "Obstacles" does. Positions give RowKind::point.
std::optional<RowKind> role_of(const Figure& figure) {
  for (const std::string& name : figure.names) {
    std::string stem = lower_case(name.substr(0, name.find_last_not_of("0123456789 _-.") + 1));
    if (stem == "path" || stem == "curve") return RowKind::point;
    if (stem.ends_with('s')) stem.pop_back();
    const auto kind = read_row_kind(stem);
    if (kind &&
        (shape_kind_of(*kind) || kind == RowKind::pivot || kind == RowKind::joint || kind == RowKind::slide))
      return kind;
  }
  return std::nullopt;
}

class FigureSorter {
 public:
  FigureSorter(const Figures& drawing, const std::string& file_name)
      : figures_(drawing.figures), file_{{}, drawing.unit, drawing.notes} {
    file_.task.file = file_name;
  }

  TaskFile read(const std::string& chosen) {
    const bool is_asked = !chosen.empty();
    const std::size_t asked = is_asked ? find(chosen) : figures_.size();
    std::vector<std::size_t> named_paths;
    std::vector<std::size_t> lines;
    std::vector<std::size_t> marks;
    for (std::size_t i = 0; i < figures_.size(); ++i) {
      const auto role = i == asked ? std::nullopt : role_of(figures_[i]);
      if (role && role != RowKind::point) {
        add(i, *role);
      } else {
        (figures_[i].is_mark() ? marks : role ? named_paths : lines).push_back(i);
      }
    }
    const std::size_t loose = named_paths.size() + lines.size() + marks.size();
    if (loose > marks.size() && !(is_asked && figures_[asked].is_mark())) {
      const std::size_t path =
          is_asked ? asked : likeliest_path(figures_, named_paths.empty() ? lines : named_paths);
      for (const Point point : figures_[path].path()) file_.task.positions.push_back({point});
      file_.task.closed = figures_[path].closed();
      if (loose > 1) {
        file_.notes.push_back(fmt::format(
            "The path is {}{}; {} left out.", described(path),
            is_asked || !named_paths.empty() ? ""
            : is_longest(path, lines)        ? ", the longest"
                                             : ", the longest within the frame",
            loose == 2 ? "1 other figure was" : std::to_string(loose - 1) + " other figures were"));
      }
    } else {
      for (const std::size_t i : marks) file_.task.positions.push_back({figures_[i].centre()});
    }
    return std::move(file_);
  }

 private:
  std::size_t find(const std::string& chosen) const {
    std::optional<std::size_t> found;
    for (std::size_t i = 0; i < figures_.size(); ++i) {
      const bool named = std::ranges::any_of(
          figures_[i].names, [&](const std::string& name) { return lower_case(name) == lower_case(chosen); });
      if (named && (!found || figures_[i].length() > figures_[*found].length())) found = i;
    }
    for (std::size_t i = 0; i < figures_.size() && !found; ++i) {
      if (chosen == std::to_string(i + 1)) found = i;
    }
    if (!found)
      throw InputError("none of the drawing's " + counted(figures_.size(), "figure") +
                           " has the name or number " + in_quotes(chosen),
                       {file_.task.file});
    return *found;
  }

  bool is_longest(std::size_t i, const std::vector<std::size_t>& among) const {
    const double length = figures_[i].length();
    return std::ranges::none_of(among, [&](std::size_t other) { return figures_[other].length() > length; });
  }

  std::string described(std::size_t i) const {
    return "figure " + std::to_string(i + 1) +
           (figures_[i].names.empty() ? "" : " (" + in_quotes(figures_[i].names[0]) + ")");
  }

  void add(std::size_t i, RowKind role) {
    const Figure& figure = figures_[i];
    Task& task = file_.task;
    if (const auto kind = shape_kind_of(role)) {
      if (!figure.closed())
        file_.notes.push_back("The outline of " + described(i) + " is open, and was closed by a line.");
      task.shapes.push_back({*kind, figure.outline(), std::to_string(task.shapes.size() + 1)});
    } else if (role == RowKind::slide) {
      const std::vector<Point> ends = figure.outline();
      if (ends.size() != 2 || task.slide_line)
        throw InputError("a slide must be one straight line, unlike " + described(i), {task.file});
      task.slide_line = {ends[0], ends[1]};
    } else {
      (role == RowKind::pivot ? task.pivots : task.joints).push_back({figure.centre()});
    }
  }

  const std::vector<Figure>& figures_;
  TaskFile file_;
};

}  // namespace

TaskFile task_from_figures(const Figures& drawing, const std::string& file_name, const std::string& chosen) {
  return FigureSorter(drawing, file_name).read(chosen);
}

}  // namespace couplet
