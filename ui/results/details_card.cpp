// A title, a grid of figures and the sentences on defects.
#include "ui/results/details_card.h"

#include <QPainter>

#include "ui/results/verdict.h"
#include "ui/theme/number_text.h"
#include "ui/theme/widgets.h"

namespace couplet::ui {
namespace {

struct Measure {
  QString label;
  QString value;
  QColor color;
};

std::vector<Measure> measures_of(const Design& design, const Task& task, const Theme& theme) {
  const FourBar& linkage = design.four_bar;
  const QColor& plain = theme.faint_ink;
  std::vector<Measure> measures = {
      {QObject::tr("Input GA"), number_text(linkage.input), theme.input},
      {QObject::tr("Ground GH"), number_text(linkage.ground_length()), plain},
      {QObject::tr("Coupler AB"), number_text(linkage.coupler), theme.coupler},
      {QObject::tr("Transmission"), degrees_text(degrees(design.drive().least_transmission)), plain},
      {QObject::tr("Output HB"), number_text(linkage.output), theme.output},
      {QObject::tr("Range"), degrees_text(degrees(design.drive().range.sweep())), plain}};
  if (!task.is_function()) {
    measures.push_back(
        {QObject::tr("Point from A"), number_text(std::abs(linkage.coupler_point) * linkage.coupler), plain});
    measures.push_back(
        {QObject::tr("from B"), number_text(std::abs(linkage.coupler_point - 1.0) * linkage.coupler), plain});
  }
  return measures;
}

}  // namespace

QString design_sentences(const Design& design) {
  const auto pivot = [](int link) { return link == 0 ? "G" : "H"; };
  QString explanation = QString::fromStdString(explain(design.drive()));
  explanation[0] = explanation[0].toLower();
  QString text = QObject::tr("Driven at %1, %2").arg(pivot(design.driver), explanation);
  const Defect other = design.judgement.drives[1 - design.driver].defect;
  if (other != design.drive().defect) {
    const QString verdict =
        other == Defect::none ? QObject::tr("usable") : QObject::tr("%1 defect").arg(name(other));
    text += QObject::tr(" At %1: %2.").arg(pivot(1 - design.driver), verdict);
  }
  if (!design.exact) {
    text += QObject::tr(" Misses: worst %1, RMS %2, sum of squares %3.")
                .arg(number_text(design.worst_error, 3), number_text(design.rms_error, 3),
                     number_text(design.squared_error, 3));
    if (design.worst_angle_error > 1e-6)
      text += QObject::tr(" Angles within %1°.").arg(number_text(design.worst_angle_error, 2));
  }
  QStringList binding;
  for (const Constraint constraint : design.binding) binding.append(name(constraint));
  if (!binding.isEmpty()) text += QObject::tr(" Bound by %1.").arg(binding.join(", "));
  return text;
}

DetailsCard::DetailsCard(const Workbench& bench) : bench_(bench) {
  setObjectName("details");
  setAccessibleName(tr("Selected linkage"));
  setFixedHeight((fontMetrics().height() + 2) * 5 + fontMetrics().lineSpacing() * 4 + 26);
  connect(&bench.listing, &Listing::figure_changed, this, &DetailsCard::follow_figure);
}

void DetailsCard::follow_figure() {
  const auto& figure = bench_.listing.figure();
  // The tip is there for a card too narrow for all of it.
  setToolTip(figure ? "<p>" + design_sentences(figure->design()).toHtmlEscaped() + "</p>" : QString());
  update();
}

void DetailsCard::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  const Theme& theme = Theme::of(palette());
  painter.fillRect(rect(), theme.rule);
  painter.fillRect(rect().adjusted(1, 1, -1, -1), theme.paper);
  const QRect inside = rect().adjusted(10, 8, -10, -6);
  if (!bench_.listing.figure()) {
    painter.setPen(theme.faint_ink);
    painter.drawText(inside, Qt::AlignCenter, tr("No linkage is selected."));
    return;
  }
  const Design& design = bench_.listing.figure()->design();
  const int line = fontMetrics().height() + 2;
  const auto write_pair = [&](const QRect& area, const Measure& measure, const QColor& value_color) {
    const int room = area.width() - painter.fontMetrics().horizontalAdvance(measure.value) - 4;
    painter.setPen(measure.color);
    painter.drawText(area, Qt::AlignLeft,
                     painter.fontMetrics().elidedText(measure.label, Qt::ElideRight, room));
    painter.setPen(value_color);
    painter.drawText(area, Qt::AlignRight, measure.value);
  };

  painter.setFont(scaled(font(), 1, true));
  const Defect defect = design.drive().defect;
  const QString title =
      QString("%1 · %2").arg(bench_.listing.selected_row() + 1).arg(name(design.judgement.grashof));
  write_pair(inside,
             {title, defect == Defect::none ? tr("usable") : tr("%1 defect").arg(name(defect)), theme.ink},
             verdict_color(defect, theme));

  painter.setFont(font());
  const int half = (inside.width() - 14) / 2;
  int cell = 0;
  for (const Measure& measure : measures_of(design, bench_.listing.answer().task, theme)) {
    write_pair({inside.left() + cell % 2 * (half + 14), inside.top() + 4 + line * (1 + cell / 2), half, line},
               measure, theme.ink);
    ++cell;
  }
  painter.setPen(theme.ink);
  painter.drawText(inside.adjusted(0, 9 + line * (1 + cell / 2), 0, 0), Qt::TextWordWrap,
                   design_sentences(design));
}

}  // namespace couplet::ui
