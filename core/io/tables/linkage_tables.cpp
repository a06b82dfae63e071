// The answers for linkage tasks as tables.
#include "io/tables/linkage_tables.h"

#include <algorithm>
#include <cmath>

#include "io/tables/result_tables.h"
#include "io/text/text.h"
#include "synthesis/jobs/describe.h"
#include "synthesis/kinds/kinds.h"

namespace couplet {
namespace {

Table synthesis_table(const char* title, std::vector<std::string> columns, const SynthesisResult& result,
                      const std::string& unit = {}) {
  Table table{title, std::move(columns), {}, {summary(result, unit)}, result.complete};
  if (!result.complete) {
    table.summary.push_back(std::string("INCOMPLETE: ") +
                            (result.stopped ? describe(*result.stopped) : "linkages may be missing") + '.');
  }
  table.summary.insert(table.summary.end(), result.notes.begin(), result.notes.end());
  return table;
}

void add_length_columns(Table& table, std::initializer_list<const char*> headings, const std::string& unit) {
  for (const char* heading : headings) table.columns.push_back(with_unit(heading, unit));
}

std::vector<Cell>& add_numbered_row(Table& table) {
  return table.rows.emplace_back(1, static_cast<std::int64_t>(table.rows.size() + 1));
}

std::string driven_link(const Design& design) {
  if (!design.placed) return design.driver == 0 ? "input" : "output";
  const Mechanism& mechanism = design.placed->mechanism;
  return mechanism.crank() != nullptr ? mechanism.links[mechanism.crank()->link].name : "cylinder";
}

const char* type_of(const Design& design) {
  return design.placed ? name(design.kind) : name(design.judgement.grashof);
}

Cell cell_of(std::optional<double> number) { return number ? Cell(*number) : Cell(); }
Cell angle_cell(std::optional<double> angle) { return angle ? Cell(degrees(*angle)) : Cell(); }
Cell short_angle_cell(std::optional<double> angle) {
  return angle ? Cell(std::round(10 * degrees(*angle)) / 10) : Cell();
}

void add_four_lengths(std::vector<Cell>& row, const Design& design) {
  const FourBar& bar = design.four_bar;
  for (const double length : {bar.ground_length(), bar.input, bar.coupler, bar.output})
    row.push_back(design.placed ? Cell() : Cell(length));
}

std::optional<Point> place_of(const Design& design, const std::string& point, std::size_t position) {
  if (design.placed) {
    const std::optional<PointIndex> index = design.placed->mechanism.find_point(point);
    return index ? std::optional(design.placed->stances.at(position)[*index]) : std::nullopt;
  }
  const Configuration& at = design.positions.at(position);
  const std::array places = {design.four_bar.ground[0], design.four_bar.ground[1], at.joints[0], at.joints[1],
                             at.point};
  const std::size_t index = point.size() == 1 ? std::string_view("GHABP").find(point[0]) : places.size();
  return index < places.size() ? std::optional(places[index]) : std::nullopt;
}

/// The x and y of named points. A design that has no point of some name leaves its cells empty.
struct PointColumns {
  std::vector<std::string> names;

  /// Adds the points of other kinds than the four-bar that `wanted` accepts, unless `skipped` has them.
  template <typename Wanted>
  PointColumns& widen(const SynthesisResult& result, const Wanted& wanted,
                      const std::vector<std::string>& skipped = {}) {
    for (const Design& design : result.linkages) {
      for (PointIndex point = 0; design.placed && point < design.placed->mechanism.points.size(); ++point) {
        const Mechanism& mechanism = design.placed->mechanism;
        const std::string& name = mechanism.points[point].name;
        if (wanted(mechanism.links[Mechanism::ground].holds(point)) &&
            std::ranges::count(names, name) + std::ranges::count(skipped, name) == 0)
          names.push_back(name);
      }
    }
    return *this;
  }
  void add_headings(Table& table, const std::string& unit) const {
    for (const std::string& name : names)
      table.columns.insert(table.columns.end(), {with_unit(name + 'x', unit), with_unit(name + 'y', unit)});
  }
  void add_cells(std::vector<Cell>& row, const Design& design, std::size_t position = 0) const {
    for (const std::string& name : names) {
      const std::optional<Point> place = place_of(design, name, position);
      row.insert(row.end(), {place ? Cell(place->real()) : Cell(), place ? Cell(place->imag()) : Cell()});
    }
  }
};

bool has_four_bars(const SynthesisResult& result) {
  return result.linkages.empty()
             ? result.kind == MechanismKind::four_bar
             : std::ranges::any_of(result.linkages, [](const Design& design) { return !design.placed; });
}

std::string binding_words(const Design& design) {
  std::vector<std::string> words;
  words.reserve(design.binding.size());
  for (const Constraint constraint : design.binding) words.emplace_back(name(constraint));
  return joined(words, " ");
}

}  // namespace

Table linkages_table(const SynthesisResult& result, const std::string& unit) {
  Table table = synthesis_table("Linkages",
                                {"linkage", "usable", "grashof", "driven", "defect_input", "defect_output",
                                 "transmission (deg)", "range (deg)"},
                                result, unit);
  const PointColumns usual{{"G", "H", "A", "B", "P"}};
  const PointColumns others = PointColumns().widen(
      result, [](bool) { return true; }, usual.names);
  add_length_columns(table, {"ground", "input", "coupler", "output"}, unit);
  usual.add_headings(table, unit);
  table.columns.insert(table.columns.end(),
                       {"squared_error", "rms_error", "worst_error", "angle_error (deg)", "certified",
                        "binding", "kind", "buildable", "flaws", "turn_transmission (deg)"});
  add_length_columns(table, {"shortest", "longest", "reach", "straightness"}, unit);
  others.add_headings(table, unit);
  for (const Design& design : result.linkages) {
    const auto& drives = design.judgement.drives;
    const auto of_four_bar = [&](const char* word) { return design.placed ? Cell() : Cell(word); };
    std::vector<Cell>& row = add_numbered_row(table);
    row.insert(row.end(),
               {design.usable(), of_four_bar(type_of(design)), driven_link(design), name(drives[0].defect),
                of_four_bar(name(drives[1].defect)), degrees(design.drive().least_transmission),
                degrees(design.drive().range.sweep())});
    add_four_lengths(row, design);
    usual.add_cells(row, design);
    row.insert(row.end(),
               {design.squared_error, design.rms_error, design.worst_error, design.worst_angle_error,
                design.certified, binding_words(design), name(design.kind), design.buildable,
                design.buildable ? "" : describe_flaws(design, unit),
                angle_cell(design.drive().turn_transmission), design.shortest, design.longest,
                design.traces_point ? Cell(design.reach) : Cell(), cell_of(design.straightness)});
    others.add_cells(row, design);
  }
  return table;
}

Table linkages_listing(const SynthesisResult& result, const std::string& unit) {
  Table table = synthesis_table("Linkages", {"no.", "type", "driven", "defect", "transm."}, result, unit);
  // A unit in each heading would make the table too wide for a terminal.
  if (!unit.empty() && !result.linkages.empty()) table.summary.push_back("Lengths are in " + unit + '.');
  const bool four_bars =
      has_four_bars(result) &&
      std::ranges::none_of(result.linkages, [](const Design& design) { return design.placed != nullptr; });
  if (four_bars) {
    add_length_columns(table, {"ground", "input", "coupler", "output"}, {});
  } else {
    add_length_columns(table, {"shortest", "longest"}, {});
  }
  const bool has_errors = !std::ranges::all_of(result.linkages, &Design::exact);
  if (has_errors) table.columns.insert(table.columns.end(), {"squared error", "RMS", "worst"});
  for (const Design& design : result.linkages) {
    std::vector<Cell>& row = add_numbered_row(table);
    row.insert(row.end(), {type_of(design), driven_link(design), name(design.drive().defect),
                           short_angle_cell(design.transmission())});
    if (four_bars) {
      add_four_lengths(row, design);
    } else {
      row.insert(row.end(), {design.shortest, design.longest});
    }
    if (has_errors) row.insert(row.end(), {design.squared_error, design.rms_error, design.worst_error});
  }
  return table;
}

Table pivots_listing(const SynthesisResult& result, const std::string& unit) {
  Table table{"Pivots", {"no."}};
  PointColumns pivots;
  if (has_four_bars(result)) pivots.names = {"G", "H"};
  pivots.widen(result, [](bool grounded) { return grounded; }).add_headings(table, {});
  const auto some = [&](const auto& has) { return std::ranges::any_of(result.linkages, has); };
  const bool reach = some(&Design::traces_point);
  const bool straightness = some([](const Design& design) { return design.straightness.has_value(); });
  const bool turn =
      some([](const Design& design) { return !design.whole_turn && design.drive().turn_transmission; });
  if (reach) table.columns.emplace_back("reach");
  if (straightness) table.columns.emplace_back("straightness");
  if (turn) table.columns.emplace_back("turn transm.");
  table.columns.emplace_back("verdict");
  for (const Design& design : result.linkages) {
    std::vector<Cell>& row = add_numbered_row(table);
    pivots.add_cells(row, design);
    if (reach) row.emplace_back(design.reach);
    if (straightness) row.push_back(cell_of(design.straightness));
    if (turn) row.push_back(short_angle_cell(design.drive().turn_transmission));
    row.emplace_back(describe_flaws(design, unit));
  }
  return table;
}

Table solutions_table(const SynthesisResult& result) { return solutions_table(Task(), result); }

Table solutions_table(const Task& task, const SynthesisResult& result) {
  Table table = synthesis_table("Solutions", {"solution"}, result);
  const std::vector<const char*> variables = solution_variables(task, result.kind);
  for (const std::string variable : variables)
    table.columns.insert(table.columns.end(), {variable + "_re", variable + "_im"});
  table.columns.insert(table.columns.end(), {"real", "multiplicity", "certified"});
  for (const TaskSolution& solution : result.solutions) {
    std::vector<Cell>& row = add_numbered_row(table);
    for (std::size_t k = 0; k < variables.size(); ++k)
      row.insert(row.end(), {solution.values.at(k).real(), solution.values.at(k).imag()});
    row.insert(row.end(), {solution.real, std::int64_t{solution.multiplicity}, solution.certified});
  }
  return table;
}

Table positions_table(const SynthesisResult& result, const std::string& unit) {
  Table table = synthesis_table("Positions", {"linkage", "position"}, result, unit);
  PointColumns moving;
  if (has_four_bars(result)) moving.names = {"A", "B", "P"};
  moving.widen(result, [](bool grounded) { return !grounded; }).add_headings(table, unit);
  table.columns.emplace_back("miss");
  for (std::int64_t index = 0; index < std::ssize(result.linkages); ++index) {
    const Design& design = result.linkages[index];
    for (std::int64_t i = 0; i < std::ssize(design.misses); ++i) {
      std::vector<Cell> row{index + 1, i + 1};
      moving.add_cells(row, design, i);
      row.emplace_back(design.misses[i]);
      table.rows.push_back(std::move(row));
    }
  }
  return table;
}

}  // namespace couplet
