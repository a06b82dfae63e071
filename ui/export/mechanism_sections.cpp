#include "ui/export/mechanism_sections.h"

#include <algorithm>
#include <cmath>

#include "editing/dimensions.h"
#include "editing/studies.h"
#include "io/mechanisms/mechanism_tables.h"
#include "run/errors.h"
#include "ui/drawing/sheet_painter.h"
#include "ui/motion/analysis_charts.h"
#include "ui/motion/sweep_charts.h"
#include "ui/theme/number_text.h"

namespace couplet::ui {
namespace {

// As large as the page allows, since its labels shrink with it.
int height_for(const Pages& pages, const Sheet& sheet) {
  constexpr int most = 680;
  const Point size = sheet.bounds.high - sheet.bounds.low;
  return static_cast<int>(std::clamp<double>(pages.width() * size.imag() / size.real(), 120, most));
}

void add_sheet(Pages& pages, const Sheet& sheet, int height) {
  pages.picture(height, [&](QPainter& painter, const QRectF& frame) {
    paint_sheet(painter, frame, sheet, Theme::light_set());
  });
}

void add_notes(Pages& pages, const Table& table, const std::vector<std::string>& notes) {
  for (const std::string& note : notes) {
    if (std::ranges::count(table.summary, note) == 0) pages.paragraph(QString::fromStdString(note));
  }
}

QString point_name(const Mechanism& mechanism, PointIndex point) {
  return QString::fromStdString(mechanism.points[point].name);
}

void add_applied_loads(Pages& pages, const Mechanism& mechanism, const MechanismSettings& settings) {
  const auto tr = [](const char* text) { return QObject::tr(text); };
  const Loads& loads = mechanism.loads;
  const QString unit = QString::fromStdString(mechanism.unit);
  const QString speed = mechanism.crank() ? number_text(degrees(settings.speed) / 6) + " rpm"
                                          : number_text(settings.speed) + ' ' + unit + "/s";
  pages.row({tr("Speed of the drive"), settings.speed == 0 ? tr("at rest") : speed});
  pages.row({tr("Gravity"), number_text(std::abs(loads.gravity)) + " m/s²"});
  if (settings.weighs_parts)
    pages.row({tr("Masses of the parts"), tr("included, at %1 kg/m³").arg(number_text(settings.density))});
  for (const Loads::Mass& mass : loads.masses) {
    pages.row(
        {tr("Mass at %1").arg(point_name(mechanism, mass.at)),
         tr("%1 kg, with an inertia of %2 kg·m²").arg(number_text(mass.mass), number_text(mass.inertia))});
  }
  for (const Loads::Force& force : loads.forces) {
    pages.row({tr("Force at %1").arg(point_name(mechanism, force.at)),
               tr("%1 N towards %2°")
                   .arg(number_text(std::abs(force.force)), number_text(degrees(std::arg(force.force))))});
  }
  for (const Loads::Torque& torque : loads.torques)
    pages.row({tr("Torque on %1").arg(QString::fromStdString(mechanism.links[torque.link].name)),
               number_text(torque.torque) + " N·m"});
  for (const Loads::Spring& spring : loads.springs) {
    pages.row({(spring.push > 0 ? tr("Gas strut %1") : tr("Spring %1"))
                   .arg(QString::fromStdString(editing::name_of(mechanism, spring.between))),
               tr("%1 N/%4, and a push of %2 N at a length of %3 %4")
                   .arg(number_text(spring.stiffness), number_text(spring.push), number_text(spring.length),
                        unit)});
  }
  pages.paragraph({});
}

void add_loads(Pages& pages, const editing::Sweep& sweep, const MechanismSettings& settings) {
  const Study study =
      editing::study_of(sweep, settings, {.loads = true}, editing::study_steps, pages.context());
  add_applied_loads(pages, sweep.mechanism(), settings);
  Table peaks = load_summary_table(study);
  // Its inputs count from the drawn position, and the plots show the drive's own reading.
  peaks.columns.back() = sweep.mechanism().crank() ? "peak at (°)" : "peak at length";
  for (std::vector<Cell>& row : peaks.rows) {
    if (auto* input = std::get_if<double>(&row.back())) *input += reading_at(sweep.mechanism(), 0);
  }
  add_notes(pages, peaks, study.notes);
  pages.table(peaks);
  pages.charts({}, load_charts(sweep, study));
}

void add_tolerances(Pages& pages, const editing::Sweep& sweep, const MechanismSettings& settings) {
  const Study study =
      editing::study_of(sweep, settings, {.tolerances = true}, editing::study_steps, pages.context());
  const Table influences = study.strays.empty() ? Table() : influences_table(study);
  const Tolerances given = editing::tolerances_of(sweep.mechanism(), settings);
  const auto length = [&](double value) {
    return number_text(value, 3) + ' ' + QString::fromStdString(sweep.mechanism().unit);
  };
  pages.row({QObject::tr("Holes within"), "± " + length(given.hole)});
  pages.row({QObject::tr("Pin clearance"), length(given.clearance)});
  for (const StrayStudy& traced : study.strays) {
    if (traced.worst)
      pages.row({QObject::tr("Worst stray of %1").arg(point_name(sweep.mechanism(), traced.point)),
                 length(traced.strays[*traced.worst].worst)});
  }
  pages.paragraph({});
  add_notes(pages, influences, study.notes);
  if (study.strays.empty()) return;
  pages.table(influences);
  pages.charts({}, stray_charts(sweep, study));
}

void add_parts(Pages& pages, const editing::Sweep& sweep, const MechanismSettings& settings) {
  const Mechanism& mechanism = sweep.mechanism();
  const PartSet set = make_parts(sweep.simulator(), editing::part_options(sweep, settings));
  pages.table(parts_table(mechanism, set));
  const Sheet parts = draw_parts(mechanism, set);
  const int sheet_height = height_for(pages, parts);
  pages.keep_together(sheet_height + 40);  // With its caption.
  add_sheet(pages, parts, sheet_height);
  pages.paragraph(QObject::tr("The sheet is scaled to this page. To cut from it, export the parts."));
  if (set.stack.verdict == Stack::Verdict::found) add_sheet(pages, draw_stack(mechanism, set), 240);
}

}  // namespace

void add_dimensions(Pages& pages, const Mechanism& mechanism) {
  const Sheet drawing = draw_dimensions(mechanism);
  const int height = height_for(pages, drawing);
  pages.heading(titled(QObject::tr("Dimensions"), QString::fromStdString(mechanism.unit)), height);
  add_sheet(pages, drawing, height);
  Table lengths{{}, {"Link", "Between", "Length", ""}};
  for (const editing::Dimension& dimension : editing::dimensions_of(mechanism)) {
    const bool driven = mechanism.crank() && mechanism.crank()->link == dimension.link;
    lengths.rows.push_back({mechanism.links[dimension.link].name, editing::name_of(mechanism, dimension.ends),
                            dimension.length, std::string(driven ? "driven" : "")});
  }
  pages.table(lengths);
  Table places{{}, {"Point, as drawn", "x", "y", ""}};
  const auto tidy = [size = mechanism.size()](double value) {
    return std::abs(value) < 1e-9 * size ? 0 : value;
  };
  for (PointIndex point = 0; point < mechanism.points.size(); ++point) {
    const auto& [name, place] = mechanism.points[point];
    places.rows.push_back({name, tidy(place.real()), tidy(place.imag()),
                           std::string(editing::is_grounded(mechanism, point) ? "on the ground" : "")});
  }
  pages.table(places);
}

void add_making(Pages& pages, const editing::Sweep& sweep, const MechanismSettings& settings) {
  const Simulator& simulator = sweep.simulator();
  const editing::Sweep studied =
      can_be_studied(sweep) ? sweep : editing::Sweep(simulator, working_travel(simulator, {}));
  const auto section = [&](const QString& title, auto add) {
    pages.heading(title, 160);
    try {
      add(pages, studied, settings);
    } catch (const InputError& error) {
      pages.paragraph(QObject::tr("Left out, because %1.").arg(QString::fromStdString(error.cause())));
    }
  };
  if (editing::has_loads({sweep.mechanism(), settings})) section(QObject::tr("Loads"), add_loads);
  section(QObject::tr("Tolerances"), add_tolerances);
  section(QObject::tr("Parts"), add_parts);
}

}  // namespace couplet::ui
