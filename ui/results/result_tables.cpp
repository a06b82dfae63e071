// The columns of each table, and how each is tied to the listing.
#include "ui/results/result_tables.h"

#include <QAction>
#include <QApplication>
#include <memory>
#include <utility>

#include "synthesis/kinds/kinds.h"
#include "synthesis/sensitivity.h"
#include "synthesis/views/design_views.h"
#include "ui/canvas/scene.h"
#include "ui/results/measurements.h"
#include "ui/results/verdict.h"
#include "ui/theme/number_text.h"

namespace couplet::ui {
namespace {

const Theme& current_theme() { return Theme::of(QApplication::palette()); }

TableCell angle_cell(double angle) {
  return {degrees_text(degrees(angle)), angle, exact_text(degrees(angle))};
}

using DesignAt = std::function<const Design&(int)>;

// The lengths and pivots of the design that was last asked for. A view asks for a row's cells one after
// another.
class RowMeasures {
 public:
  /// Call it when the designs change, before the table hears of it.
  void forget() { measured_ = nullptr; }

  // Of the first link that has one of these names.
  TableCell length_cell(const Design& design, const QStringList& links) {
    measure(design);
    if (mechanism_.links.size() > 4) return {};
    for (const JointPair& pair : pairs_) {
      if (links.contains(QLatin1String(mechanism_.links[pair.link].name.c_str()), Qt::CaseInsensitive))
        return TableCell::number(pair.length);
    }
    return {};
  }

  TableCell pivot_cell(const Design& design, std::size_t index) {
    measure(design);
    if (index >= pivots_.size()) return {};
    const Point place = mechanism_.points[pivots_[index]].place;
    return {place_text(place, design.longest), place.real(),
            exact_text(place.real()) + ", " + exact_text(place.imag())};
  }

 private:
  void measure(const Design& design) {
    if (std::exchange(measured_, &design) == &design) return;
    mechanism_ = mechanism_of(design);
    pairs_ = joint_pairs(mechanism_);
    pivots_ = ground_pivots(mechanism_);
  }

  const Design* measured_ = nullptr;
  Mechanism mechanism_;
  std::vector<JointPair> pairs_;
  std::vector<PointIndex> pivots_;
};

// Several kinds side by side are compared by their size and parts, and not link by link.
std::vector<TableColumn> design_columns(TableColumn first, const DesignAt& design, const Workbench& bench) {
  const Listing& listing = bench.listing;
  const auto measures = std::make_shared<RowMeasures>();
  QObject::connect(&listing, &Listing::rows_changed, [measures] { measures->forget(); });
  QObject::connect(&listing, &Listing::figure_changed, [measures] { measures->forget(); });
  QObject::connect(&bench.document, &Document::changed, [measures] { measures->forget(); });
  std::vector<TableColumn> columns = {std::move(first)};
  const auto mixed_kinds = [&listing] { return listing.answer().settings.mechanism == MechanismKind::any; };
  const auto add = [&](const QString& title, const QString& help, int width,
                       const std::function<TableCell(const Design&)>& cell) {
    columns.push_back({title, help, width, [design, cell](int item) { return cell(design(item)); }});
  };
  add(QObject::tr("Verdict"), QObject::tr("Buildable, or the gravest thing that is wrong"), 10,
      [](const Design& d) {
        const Standing standing = standing_of(d);
        return TableCell::words(verdict_text(d),
                                static_cast<int>(standing) + static_cast<int>(d.drive().defect),
                                current_theme().*standing_color(standing));
      });
  add(QObject::tr("Type"), QObject::tr("Its kind, or a four-bar's Grashof type"), 12, [](const Design& d) {
    return TableCell::words(type_text(d),
                            10 * static_cast<int>(d.kind) + static_cast<int>(d.judgement.grashof));
  });
  add(QObject::tr("Worst miss"), QObject::tr("The greatest distance from a position of the task"), 8,
      [](const Design& d) {
        return d.exact ? TableCell{QObject::tr("exact")} : TableCell::number(d.worst_error, 3);
      });
  add(QObject::tr("Transm."),
      QObject::tr("The least transmission angle: over the whole turn, where that is asked for"), 5,
      [](const Design& d) { return angle_cell(d.transmission()); });
  for (const QStringList& links : {QStringList{"Ground"}, {"Input", "Crank"}, {"Coupler", "Rod"}, {"Output"}})
    add(links.front(), {}, 6, [links, mixed_kinds, measures](const Design& d) {
      return mixed_kinds() ? TableCell() : measures->length_cell(d, links);
    });
  add(QObject::tr("Parts"), QObject::tr("Links and sliding blocks, the ground included"), 3,
      [mixed_kinds](const Design& d) {
        return mixed_kinds() || d.placed ? TableCell::number(part_count(d)) : TableCell();
      });
  add(QObject::tr("Longest"), {}, 6, [](const Design& d) { return TableCell::number(d.longest); });
  for (const std::size_t index : {0, 1, 2}) {
    add(QObject::tr("Pivot %1").arg(index + 1), QObject::tr("x and y of a ground pivot"), 14,
        [index, measures](const Design& d) { return measures->pivot_cell(d, index); });
  }
  add(QObject::tr("Reach"), QObject::tr("From the traced point to the furthest joint of its link"), 6,
      [](const Design& d) { return d.traces_point ? TableCell::number(d.reach) : TableCell(); });
  add(QObject::tr("Shortest"), {}, 6, [](const Design& d) { return TableCell::number(d.shortest); });
  add(QObject::tr("Range"), QObject::tr("How far the driven link can turn"), 5,
      [](const Design& d) { return angle_cell(d.drive().range.sweep()); });
  add(QObject::tr("Sensitivity"),
      QObject::tr("How far it can stray for each unit by which its holes are misplaced"), 6,
      [&listing](const Design& d) {
        // It takes a simulation for each row, so it waits for the end of a drag.
        return listing.answer().provisional ? TableCell() : TableCell::number(sensitivity(d), 3);
      });
  columns.back().never_blank = true;
  return columns;
}

TableCell complex_cell(std::complex<double> value) {
  const auto spell = [&](const auto& text_of, const char* minus) {
    if (value.imag() == 0) return text_of(value.real());
    return text_of(value.real()) + (value.imag() < 0 ? minus : "+") + text_of(std::abs(value.imag())) + u'i';
  };
  return {spell([](double part) { return number_text(part); }, "−"), value.real(), spell(exact_text, "-")};
}

const std::vector<TaskSolution>& solutions_of(const Listing& listing) {
  static const std::vector<TaskSolution> none;
  return listing.answer().result ? listing.answer().result->solutions : none;
}

std::vector<const char*> variables_of(const Listing& listing) {
  return solution_variables(listing.answer().task, listing.answer().settings.mechanism);
}

// A given pivot is the same in every row.
bool is_given(const Task& task, const char* variable) {
  const std::size_t given = task.fixed_pivots().size();
  return (variable[0] == 'G' && given >= 1) || (variable[0] == 'H' && given >= 2);
}

TableColumn number_column() {
  return {"#", {}, 4, [](int item) { return TableCell::words(QString::number(item + 1), item); }};
}

}  // namespace

SortedTable* make_linkage_table(Workbench& bench) {
  Listing& listing = bench.listing;
  auto* table =
      new SortedTable(design_columns(
                          number_column(), [&listing](int row) -> auto& { return listing.at(row); }, bench),
                      [&listing] { return listing.size(); });
  table->setObjectName("linkage_table");
  table->set_empty_text(QObject::tr("The linkages and their dimensions will be listed here."));
  QObject::connect(&listing, &Listing::rows_changed, table, &SortedTable::refresh);
  QObject::connect(&listing, &Listing::figure_changed, table,
                   [table, &listing] { table->select_item(listing.selected_row()); });
  QObject::connect(table, &SortedTable::item_picked, &listing, &Listing::select);
  return table;
}

SortedTable* make_solution_table(Workbench& bench) {
  Listing& listing = bench.listing;
  std::vector<TableColumn> columns = {number_column()};
  columns.push_back(
      {QObject::tr("Kind"), QObject::tr("Only a real solution is a linkage"), 10, [&listing](int item) {
         const TaskSolution& solution = solutions_of(listing)[item];
         QString text = solution.real ? QObject::tr("real") : QObject::tr("complex");
         if (solution.multiplicity > 1) text += QString(" ×%1").arg(solution.multiplicity);
         return TableCell::words(text, solution.real ? 0 : 1);
       }});
  columns.push_back({QObject::tr("Proven"), QObject::tr("By an interval test"), 4, [&listing](int item) {
                       const bool proven = solutions_of(listing)[item].certified;
                       return proven ? TableCell::words(QObject::tr("yes"), 1)
                                     : TableCell::words(QObject::tr("no"), 0, current_theme().warning);
                     }});
  for (std::size_t i = 0; i < TaskSolution::variables.size(); ++i) {
    columns.push_back({TaskSolution::variables[i], QObject::tr("Pivots and joints, in the first position"),
                       17, [&listing, i](int item) {
                         const std::vector<const char*> variables = variables_of(listing);
                         if (i >= variables.size() || is_given(listing.answer().task, variables[i]))
                           return TableCell();
                         return complex_cell(solutions_of(listing)[item].values[i]);
                       }});
  }
  auto* table =
      new SortedTable(columns, [&listing] { return static_cast<int>(solutions_of(listing).size()); });
  table->setObjectName("solution_table");
  table->set_empty_text(
      QObject::tr("Every solution of an exact task, real and complex, will be listed here."));
  QObject::connect(&listing, &Listing::rows_changed, table, &SortedTable::refresh);
  QObject::connect(&listing, &Listing::rows_changed, table, [table, &listing] {
    int column = 3;
    for (const char* variable : variables_of(listing)) table->set_title(column++, variable);
  });
  QObject::connect(&listing, &Listing::figure_changed, table, [table, &listing] {
    const auto& solutions = solutions_of(listing);
    const bool is_solution = listing.figure() && !listing.answer().result->nearest;
    int item = is_solution ? static_cast<int>(solutions.size()) - 1 : -1;
    while (item >= 0 && solutions[item].id != listing.figure()->design().id) --item;
    table->select_item(item);
  });
  QObject::connect(table, &SortedTable::item_picked, &listing, [&listing](int item) {
    if (!listing.answer().result->nearest) listing.select(listing.row_of(solutions_of(listing)[item].id));
  });
  return table;
}

SortedTable* make_pin_table(Workbench& bench) {
  const std::vector<Design>& pins = bench.document.contents().pins;
  const Listing& listing = bench.listing;
  const auto design = [&pins, &listing ](int item) -> auto& {
    return item < std::ssize(pins) ? pins[item] : listing.figure()->design();
  };
  const auto title = [&pins](int item) {
    if (item == std::ssize(pins)) return TableCell::words(QObject::tr("selected"), item);
    return TableCell::words(QObject::tr("■ pin %1").arg(item + 1), item, pin_color(item, current_theme()));
  };
  const auto count = [&pins, &listing] {
    return static_cast<int>(pins.size()) + (!pins.empty() && listing.figure() ? 1 : 0);
  };
  auto* table = new SortedTable(design_columns({{}, {}, 8, title}, design, bench), count);
  table->setObjectName("pin_table");
  table->set_empty_text(QObject::tr(
      "Pin a linkage to keep it on the canvas and compare others with it, even after the task has changed."));
  QObject::connect(&listing, &Listing::figure_changed, table, &SortedTable::refresh);
  QObject::connect(&bench.document, &Document::changed, table, [table](Part part) {
    if (part == Part::pins) table->refresh();
  });

  table->setContextMenuPolicy(Qt::ActionsContextMenu);
  QAction* unpin = table->addAction(QObject::tr("Unpin"), QKeySequence::Delete, table, [table, &bench] {
    std::vector<Design> kept = bench.document.contents().pins;
    if (table->selected_item() < 0 || table->selected_item() >= std::ssize(kept)) return;
    kept.erase(kept.begin() + table->selected_item());
    bench.document.set_pins(kept);
  });
  unpin->setShortcutContext(Qt::WidgetShortcut);
  return table;
}

}  // namespace couplet::ui
