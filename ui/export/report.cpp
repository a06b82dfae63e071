#include "ui/export/report.h"

#include <algorithm>

#include "io/tables/result_tables.h"
#include "mechanism/if_runs.h"
#include "synthesis/design_mechanism.h"
#include "synthesis/jobs/describe.h"
#include "ui/export/mechanism_sections.h"
#include "ui/motion/motion_charts.h"

namespace couplet::ui {
namespace {

QString report_figure(double value) { return QString::number(value, 'g', 6); }

void add_verdict(Pages& pages, const ExportSubject& subject) {
  const Design& design = *subject.design;
  const std::string unit = subject.unit.toStdString();
  const auto tr = [](const char* text) { return QObject::tr(text); };
  pages.heading(tr("Verdict"), 100);
  pages.paragraph(QString::fromStdString(describe_motion(subject.task, design, unit)));
  pages.row({tr("Type"), design.placed ? name(design.kind) : name(design.judgement.grashof)});
  pages.row({tr("Range of the driven link"),
             QString::number(degrees(design.drive().range.sweep()), 'f', 1) + u'°'});
  pages.row({tr("Least transmission angle"), QString::fromStdString(describe_transmission(design))});
  pages.row({tr("To build"), QString::fromStdString(describe_flaws(design, unit))});
  if (design.exact) return;
  const QString miss_unit = subject.task.is_function() ? QString("°") : u' ' + subject.unit;
  pages.row({tr("Worst miss"), report_figure(design.worst_error) + miss_unit});
  pages.row({tr("RMS miss"), report_figure(design.rms_error) + miss_unit});
}

// What a linkage that rocks does beyond its task is of no interest.
std::optional<InputInterval> travel_of(const Design& design, const Simulator& simulator) {
  const Drive& drive = design.drive();
  if (!simulator.range() || !design.usable() || drive.travel == 0 || drive.sequence.empty() ||
      drive.sequence.front() != 0)
    return std::nullopt;
  return InputInterval{std::min(0.0, drive.travel), std::max(0.0, drive.travel)};
}

}  // namespace

std::string render_report(const ExportSubject& subject, const Context& context) {
  PlacedMechanism placed = placed_mechanism(*subject.design);
  placed.mechanism.unit = subject.unit.toStdString();
  return render_pages(
      subject.name.isEmpty() ? QObject::tr("Linkage") : subject.name, context, [&](Pages& pages) {
        if (subject.result)
          pages.paragraph(QString::fromStdString(summary(*subject.result, placed.mechanism.unit)));
        pages.picture_from_window(400, subject.paint_drawing);
        add_verdict(pages, subject);
        add_dimensions(pages, placed.mechanism);
        pages.heading(QObject::tr("Task"), 80);
        pages.table(task_table(subject.task, placed.mechanism.unit));
        const std::optional<Simulator> simulator = simulator_if_runs(placed.mechanism);
        if (!simulator) return;
        const editing::Sweep sweep(*simulator, travel_of(*subject.design, *simulator));
        pages.charts(QObject::tr("Motion"), motion_charts(sweep, placed.stances, subject.unit));
        add_making(pages, sweep, {});
      });
}

}  // namespace couplet::ui
