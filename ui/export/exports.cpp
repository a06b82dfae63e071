#include "ui/export/exports.h"

#include "io/files.h"
#include "ui/export/picture.h"
#include "ui/export/report.h"
#include "ui/export/save_dialog.h"
#include "ui/plot/plot.h"

namespace couplet::ui {
namespace {

struct ExportKind {
  QString title;
  QString file_suffix;
  QList<FileType> types;
};

ExportKind kind_of(Export what) {
  const FileType png{QObject::tr("PNG image"), "png"};
  const FileType svg{QObject::tr("SVG drawing"), "svg"};
  const FileType pdf{QObject::tr("PDF document"), "pdf"};
  switch (what) {
    case Export::linkages:
      return {QObject::tr("Table of linkages"), "linkages", table_file_types()};
    case Export::solutions:
      return {QObject::tr("Table of all solutions"), "solutions", table_file_types()};
    case Export::drawing:
      return {QObject::tr("Drawing for CAD"), "linkage", {{QObject::tr("DXF drawing"), "dxf"}, svg}};
    case Export::curve:
      return {QObject::tr("Coupler curve"), "curve", table_file_types().first(2)};
    case Export::motion:
      return {QObject::tr("Motion"), "motion", table_file_types().first(2)};
    case Export::image:
      return {QObject::tr("Image"), "image", {png}};
    case Export::plots:
      return {QObject::tr("Plots"), "plots", {png, svg, pdf}};
    case Export::report:
      break;
  }
  return {QObject::tr("Report"), "report", {pdf}};
}

QList<Chart> charts_of(const ExportSubject& subject) {
  QList<Chart> charts;
  for (const Plot* plot : subject.plots) charts.push_back(plot->chart());
  return charts;
}

std::string render_export(Export what, const ExportSubject& subject, const QList<Chart>& charts,
                          const QString& path, const Context& context) {
  const auto from_core = [&](const SynthesisResult& result, SynthesisTable table) {
    return render(subject.task, result, format_for(path),
                  {table, {}, subject.unit.toStdString(), subject.name.toStdString()});
  };
  // The selected linkage may be a pinned one or a cognate, which the result does not list.
  SynthesisResult selected;
  selected.complete = true;
  if (subject.design) selected.linkages = {*subject.design};
  const QSize image(1200, 800);
  const QSize each = charts.size() == 1 ? QSize(720, 540) : QSize(480, 300);
  switch (what) {
    case Export::linkages:
      return from_core(*subject.result, SynthesisTable::linkages);
    case Export::solutions:
      return from_core(*subject.result, SynthesisTable::solutions);
    case Export::drawing:
      return from_core(selected, SynthesisTable::linkages);
    case Export::curve:
      return from_core(selected, SynthesisTable::curve);
    case Export::motion:
      return from_core(selected, SynthesisTable::motion);
    case Export::image:
      return render_picture(
          path, image, [&](QPainter& painter) { subject.paint_drawing(painter, QRect({}, image)); }, context);
    case Export::plots:
      return render_picture(
          path, charts_size(charts.size(), each),
          [&](QPainter& painter) { paint_charts(painter, charts, {}, each); }, context);
    case Export::report:
      break;
  }
  return render_report(subject, context);
}

}  // namespace

QString menu_text(Export what) {
  const ExportKind kind = kind_of(what);
  QStringList formats;
  for (const FileType& type : kind.types)
    formats.push_back(type.extension == "tex" ? "LaTeX" : type.extension.toUpper());
  return QString("%1 (%2)…").arg(kind.title, formats.join(", "));
}

bool can_export(Export what, const ExportSubject& subject) {
  switch (what) {
    case Export::linkages:
      return subject.result != nullptr;
    case Export::solutions:
      return subject.result && !subject.result->solutions.empty();
    case Export::image:
      return subject.paint_drawing != nullptr;
    case Export::plots:
      return !subject.plots.isEmpty();
    case Export::report:
      return subject.design && subject.paint_drawing;
    default:
      return subject.design.has_value();
  }
}

void write_export(Export what, const ExportSubject& subject, const QString& path) {
  if (!can_export(what, subject)) throw InputError("there is nothing of this kind to export yet");
  write_file(path.toStdU16String(), render_export(what, subject, charts_of(subject), path, Context()));
}

QString export_with_dialog(QWidget* parent, Export what, const ExportSubject& subject) {
  if (!can_export(what, subject)) return {};
  const ExportKind kind = kind_of(what);
  const QString name = subject.name.isEmpty() ? kind.file_suffix : subject.name + '-' + kind.file_suffix;
  // The charts are copied now: a run may change the plots while the dialog is open.
  return save_with_dialog(
      parent, QObject::tr("Export: %1").arg(kind.title), name, kind.types,
      [what, subject, charts = charts_of(subject)](const QString& path, const Context& context) {
        return render_export(what, subject, charts, path, context);
      });
}

}  // namespace couplet::ui
