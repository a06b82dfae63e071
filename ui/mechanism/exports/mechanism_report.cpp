// The report on a mechanism that is being edited: core's sections, with what only the window knows.
#include "ui/export/mechanism_sections.h"
#include "ui/mechanism/exports/mechanism_exports.h"
#include "ui/mechanism/panels/motion_facts.h"
#include "ui/motion/motion_charts.h"
#include "ui/run/waiting.h"
#include "ui/theme/number_text.h"

namespace couplet::ui {
namespace {

Table misses_table(const MechanismSession& session) {
  const Task& task = session.task();
  const bool poses = task.count_with(&TaskPosition::coupler_angle) > 1;
  Table table{{},
              {"Position", with_unit("Miss", task.is_function() ? "°" : session.mechanism().unit),
               poses ? "Angle (°)" : ""}};
  const auto shown = [least = 1e-7 * session.mechanism().size()](double miss) {
    return number_text(miss < least ? 0 : miss, 3).toStdString();
  };
  for (const editing::Miss& miss : session.misses()->each) {
    table.rows.push_back(
        {static_cast<std::int64_t>(table.rows.size() * session.task_stride() + 1), shown(miss.amount),
         poses && miss.angle ? Cell(QString::number(*miss.angle, 'f', 2).toStdString()) : Cell()});
  }
  if (!session.flaw_sentence().isEmpty()) table.summary = {session.flaw_sentence().toStdString()};
  return table;
}

}  // namespace

std::string render_report(const MechanismSubject& subject, const Context& context) {
  const MechanismSession& session = subject.session;
  const editing::Sweep& sweep = *subject.sweep;
  const Mechanism& mechanism = subject.draft.mechanism;
  std::optional<Table> misses;
  std::vector<Stance> positions;
  on_ui_thread(context, [&] {
    if (session.misses()) misses = misses_table(session);
    positions = session.positions();
  });
  return render_pages(subject.name.isEmpty() ? QObject::tr("Mechanism") : subject.name, context,
                      [&](Pages& pages) {
                        pages.picture_from_window(380, [&](QPainter& painter, const QRectF& frame) {
                          paint_for_export(painter, frame_mechanism(session, frame), session,
                                           mechanism.drawn(), sweep.drawn_share());
                        });
                        for (const Fact& fact : motion_facts(sweep)) pages.row({fact.name, fact.value});
                        if (misses) {
                          pages.heading(QObject::tr("Task"), 80);
                          pages.table(*misses);
                        }
                        add_dimensions(pages, mechanism);
                        pages.charts(QObject::tr("Motion"),
                                     motion_charts(sweep, positions, QString::fromStdString(mechanism.unit)));
                        add_making(pages, sweep, subject.draft.settings);
                      });
}

}  // namespace couplet::ui
