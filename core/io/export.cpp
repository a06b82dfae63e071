#include "io/export.h"

#include <filesystem>

#include "io/drawings/sheet.h"
#include "io/mechanism_file.h"
#include "io/tables/linkage_tables.h"
#include "io/tables/result_json.h"
#include "io/tables/result_tables.h"
#include "io/text/text.h"
#include "synthesis/design_mechanism.h"

namespace couplet {
namespace {

const Design& chosen_design(const SynthesisResult& result, std::size_t index) {
  if (index < result.linkages.size()) return result.linkages[index];
  if (result.linkages.empty()) throw InputError("there is no linkage to draw or export. " + summary(result));
  throw InputError("there is no linkage " + std::to_string(index + 1) + ": the list holds " +
                   counted(result.linkages.size(), "linkage"));
}

/// Keeps the rows of one linkage, and with them its number.
Table only_linkage(Table table, std::optional<std::size_t> index) {
  if (!index) return table;
  std::erase_if(table.rows,
                [&](const auto& row) { return row[0] != Cell(static_cast<std::int64_t>(*index + 1)); });
  return table;
}

std::string render_linkages(const Task& task, const SynthesisResult& result, Format format,
                            const SynthesisExport& what) {
  if (format == Format::json) {
    if (!what.linkage) return synthesis_json(task, result, what.unit, false);
    SynthesisResult one = result;
    one.linkages = {result.linkages[*what.linkage]};
    return synthesis_json(task, one, what.unit, false);
  }
  if (format == Format::table || format == Format::latex)
    return render(only_linkage(linkages_listing(result, what.unit), what.linkage), format);
  const Table linkages = only_linkage(linkages_table(result, what.unit), what.linkage);
  if (format != Format::xlsx) return render(linkages, format);
  std::vector<Table> sheets{linkages, only_linkage(positions_table(result, what.unit), what.linkage)};
  if (result.mode == SynthesisMode::exact) sheets.push_back(solutions_table(task, result));
  sheets.push_back(task_table(task, what.unit));
  return write_xlsx(sheets);
}

}  // namespace

std::optional<Format> format_of(const std::string& path) {
  constexpr std::pair<std::string_view, Format> extensions[] = {
      {".txt", Format::table}, {".csv", Format::csv},        {".json", Format::json}, {".xlsx", Format::xlsx},
      {".tex", Format::latex}, {".svg", Format::svg},        {".dxf", Format::dxf},   {".pdf", Format::pdf},
      {".stl", Format::stl},   {".couplet", Format::project}};
  const std::string extension = lower_case(std::filesystem::path(path).extension().string());
  for (const auto& known : extensions) {
    if (known.first == extension) return known.second;
  }
  return std::nullopt;
}

std::string render(const Table& table, Format format) {
  switch (format) {
    case Format::table:
      return write_text(table);
    case Format::csv:
      return write_csv(table);
    case Format::json:
      return write_json(table);
    case Format::xlsx:
      return write_xlsx({table});
    case Format::latex:
      return write_latex(table);
    case Format::svg:
    case Format::dxf:
    case Format::project:
    case Format::mechanism:
    case Format::pdf:
    case Format::stl:
      break;
  }
  throw InputError("a table can be written as text, CSV, JSON, XLSX or LaTeX");
}

std::string render(const SolveResult& result, Format format) {
  if (format == Format::json) return solve_json(result);
  return render(
      format == Format::table || format == Format::latex ? roots_listing(result) : roots_table(result),
      format);
}

std::string render_count(const SolveResult& result, Format format) {
  return format == Format::json ? count_json(result) : render(count_table(result), format);
}

std::string render(const BasisResult& result, Format format) {
  return format == Format::json ? basis_json(result) : render(basis_table(result), format);
}

std::string render(const DecomposeResult& result, Format format) {
  return format == Format::json ? decompose_json(result) : render(components_table(result), format);
}

std::string render(const Task& task, const SynthesisResult& result, Format format,
                   const SynthesisExport& what) {
  if (what.linkage) chosen_design(result, *what.linkage);
  const std::size_t index = what.linkage.value_or(0);
  if (is_drawing(format))
    return render(draw_linkage(task, chosen_design(result, index), what.unit, what.title), format);
  if (format == Format::mechanism) {
    Mechanism mechanism = placed_mechanism(chosen_design(result, index)).mechanism;
    mechanism.unit = what.unit;
    return write_mechanism(mechanism);
  }
  switch (what.table) {
    case SynthesisTable::solutions:
      return format == Format::json ? synthesis_json(task, result, what.unit, true)
                                    : render(solutions_table(task, result), format);
    case SynthesisTable::positions:
      return render(only_linkage(positions_table(result, what.unit), what.linkage), format);
    case SynthesisTable::motion:
      return render(motion_table(chosen_design(result, index), what.unit), format);
    case SynthesisTable::curve:
      return render(curve_table(chosen_design(result, index), what.unit), format);
    case SynthesisTable::linkages:
      break;
  }
  return render_linkages(task, result, format, what);
}

}  // namespace couplet
