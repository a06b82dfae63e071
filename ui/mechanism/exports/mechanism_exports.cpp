#include "ui/mechanism/exports/mechanism_exports.h"

#include <algorithm>

#include "editing/studies.h"
#include "io/drawings/sheet.h"
#include "io/mechanism_export.h"
#include "io/mechanism_file.h"
#include "ui/export/animation.h"
#include "ui/export/picture.h"
#include "ui/run/waiting.h"

namespace couplet::ui {
namespace {

using Needs = MechanismExport::Needs;

std::string export_drawing(const MechanismSubject& subject, const QString& path, const Context& context) {
  const Mechanism& mechanism = subject.draft.mechanism;
  Drawing drawing;
  on_ui_thread(context, [&] { drawing = scene_drawing(subject.session, mechanism.drawn()); });
  return render(sheet_of(drawing, mechanism.unit, subject.name.toStdString()), format_for(path));
}

std::string export_dimensions(const MechanismSubject& subject, const QString& path,
                              const Context& /*context*/) {
  return render(draw_dimensions(subject.draft.mechanism, subject.name.toStdString()), format_for(path));
}

std::string export_image(const MechanismSubject& subject, const QString& path, const Context& context) {
  const MechanismSession& session = subject.session;
  const QSize size(1200, 800);
  const auto paint = [&](QPainter& painter) {
    paint_for_export(painter, frame_mechanism(session, QRect({}, size), 70), session, session.stance(),
                     session.share(), subject.overlay);
  };
  return render_picture(path, size, paint, context);
}

std::string export_animation(const MechanismSubject& subject, const QString& /*path*/,
                             const Context& context) {
  const MechanismSession& session = subject.session;
  const QSize size(720, 540);
  Viewport view;
  on_ui_thread(context, [&] { view = frame_mechanism(session, QRect({}, size)); });
  const auto paint = [&](QPainter& painter, double time) {
    const double share = session.share_at(time);
    paint_for_export(painter, view, session, subject.sweep->stance_at(share), share, subject.overlay,
                     Picture::frame_of_many);
  };
  return render_gif(size, 100, 4, paint, context);
}

std::string export_plots(const MechanismSubject& subject, const QString& path, const Context& context) {
  if (subject.charts.isEmpty()) throw InputError("no plots are on show");
  const QSize each(480, 300);
  const auto paint = [&](QPainter& painter) { paint_charts(painter, subject.charts, {}, each); };
  return render_picture(path, charts_size(subject.charts.size(), each), paint, context);
}

std::string export_report(const MechanismSubject& subject, const QString& /*path*/, const Context& context) {
  return render_report(subject, context);
}

std::string export_mechanism(const MechanismSubject& subject, const QString& /*path*/,
                             const Context& /*context*/) {
  return write_mechanism(subject.draft.mechanism);
}

auto parts_exporter(PartsView view) {
  return [view](const MechanismSubject& subject, const QString& path, const Context& /*context*/) {
    const editing::Sweep& sweep = *subject.sweep;
    const PartSet set = make_parts(sweep.simulator(), editing::part_options(sweep, subject.draft.settings));
    return render(sweep.mechanism(), set, format_for(path), {view, subject.name.toStdString()});
  };
}

auto study_exporter(StudyTable table, editing::StudyParts wanted) {
  return [table, wanted](const MechanismSubject& subject, const QString& path, const Context& context) {
    const editing::StudyParts parts{wanted.loads && editing::has_loads(subject.draft), wanted.tolerances};
    return render(
        editing::study_of(*subject.sweep, subject.draft.settings, parts, editing::study_steps, context),
        format_for(path), {table, subject.name.toStdString()});
  };
}

}  // namespace

QString MechanismExport::menu_text() const {
  QStringList formats;
  for (const FileType& type : types)
    formats.push_back(type.extension == "tex" ? "LaTeX" : type.extension.toUpper());
  return QString("%1 (%2)…").arg(title, formats.join(", "));
}

bool MechanismExport::suits(const MechanismSession& session) const {
  if (needs == Needs::nothing) return !session.mechanism().points.empty();
  if (needs == Needs::curve && session.mechanism().trace.empty()) return false;
  return session.sweep() && (needs != Needs::loads || editing::has_loads(session.draft()));
}

std::vector<MechanismExport> picture_exports() {
  const auto tr = [](const char* text) { return QObject::tr(text); };
  const FileType png{tr("PNG image"), "png"};
  const FileType svg{tr("SVG drawing"), "svg"};
  const FileType pdf{tr("PDF document"), "pdf"};
  const QList<FileType> drawings{{tr("DXF drawing"), "dxf"}, svg, pdf};
  return {{"drawing", tr("Drawing for CAD"), drawings, Needs::nothing, export_drawing},
          {"dimensioned", tr("Dimensioned drawing"), drawings, Needs::motion, export_dimensions},
          {"parts", tr("Parts to cut or print"), drawings + QList<FileType>{{tr("STL model"), "stl"}},
           Needs::motion, parts_exporter(PartsView::parts)},
          {"stack", tr("Stack of layers"), drawings, Needs::motion, parts_exporter(PartsView::stack)},
          {"image", tr("Image"), {png}, Needs::nothing, export_image},
          {"animation", tr("Animation"), {{tr("GIF animation"), "gif"}}, Needs::motion, export_animation},
          {"plots", tr("Plots"), {png, svg, pdf}, Needs::motion, export_plots},
          {"report", tr("Report"), {pdf}, Needs::motion, export_report},
          {"mechanism", tr("Mechanism"), {{tr("Mechanism file"), "json"}}, Needs::nothing, export_mechanism}};
}

std::vector<MechanismExport> table_exports() {
  const auto tr = [](const char* text) { return QObject::tr(text); };
  const QList<FileType> tables = table_file_types();
  return {{"study", tr("Everything"), tables.mid(1, 2), Needs::motion,
           study_exporter(StudyTable::overview, {true, true})},
          {"dimensions", tr("Dimensions"), tables, Needs::motion, study_exporter(StudyTable::dimensions, {})},
          {"motion", tr("Motion"), tables, Needs::motion, study_exporter(StudyTable::motion, {})},
          {"curve", tr("Traced curves"), tables, Needs::curve, study_exporter(StudyTable::curve, {})},
          {"loads", tr("Loads"), tables, Needs::loads, study_exporter(StudyTable::loads, {.loads = true})},
          {"peaks", tr("Peak and RMS loads"), tables, Needs::loads,
           study_exporter(StudyTable::peaks, {.loads = true})},
          {"tolerances", tr("Strays"), tables, Needs::curve,
           study_exporter(StudyTable::tolerances, {.tolerances = true})},
          {"influences", tr("What matters most"), tables, Needs::curve,
           study_exporter(StudyTable::influences, {.tolerances = true})},
          {"parts-list", tr("List of parts"), tables, Needs::motion, parts_exporter(PartsView::parts)}};
}

}  // namespace couplet::ui
