// A title, a grid of figures, and sentences on flaws and motion.
#include "ui/results/details_card.h"

#include <QApplication>
#include <QClipboard>
#include <QContextMenuEvent>
#include <QMenu>
#include <QPainter>
#include <QToolTip>
#include <algorithm>
#include <utility>

#include "synthesis/jobs/motor.h"
#include "ui/drawing/drawing_painter.h"
#include "ui/results/measurements.h"
#include "ui/results/verdict.h"
#include "ui/theme/number_text.h"
#include "ui/theme/quick_text.h"
#include "ui/theme/widgets.h"

namespace couplet::ui {
namespace {

constexpr int measure_rows = 5;
constexpr int sentence_lines = 3;
constexpr int most_sentence_lines = 12;
constexpr int card_margin = 10;
constexpr int column_gap = 14;

struct Measure {
  QString label;
  QString value;
  QColor color;
};

std::vector<Measure> length_measures(const Measurements& measured, const Theme& theme) {
  std::vector<Measure> measures;
  for (const Measurements::Length& length : measured.lengths) {
    measures.push_back({(length.link + u' ' + length.ends).trimmed(), number_text(length.value),
                        color_of(length.role, theme)});
  }
  return measures;
}

// With `all`, also the lengths of a linkage that has more of them than the card has room for.
std::vector<Measure> measures_of(const Figure& figure, const Theme& theme, bool all) {
  const Design& design = figure.design();
  const Drive& drive = design.drive();
  const Measurements measured = measurements_of(figure.mechanism());
  const QColor& plain = theme.faint_ink;
  const bool few = measured.lengths.size() <= 4;
  std::vector<Measure> measures = length_measures(measured, theme);
  if (!few && !all) {
    // The motor's crank and rod are the last links that it was given.
    const auto ground = std::ranges::find(measured.lengths, LinkRole::ground, &Measurements::Length::role);
    const auto moving = measures.begin() + (ground - measured.lengths.begin());
    measures = has_motor(design) && moving - measures.begin() >= 2 ? std::vector(moving - 2, moving)
                                                                   : std::vector<Measure>();
    measures.push_back({QObject::tr("Shortest link"), number_text(design.shortest), plain});
    measures.push_back({QObject::tr("Longest link"), number_text(design.longest), plain});
  }
  if (measures.size() % 2 == 1)
    measures.push_back({QObject::tr("Parts"), QString::number(part_count(design)), plain});
  measures.push_back({QObject::tr("Transmission"), degrees_text(degrees(drive.least_transmission)), plain});
  if (drive.turn_transmission) {
    measures.push_back(
        {QObject::tr("in a full turn"), degrees_text(degrees(*drive.turn_transmission)), plain});
  } else {
    measures.push_back({QObject::tr("Input's range"), degrees_text(degrees(drive.range.sweep())), plain});
  }
  for (const Measurements::Length& arm : few || all ? measured.arms : std::vector<Measurements::Length>())
    measures.push_back({QObject::tr("Point from %1").arg(arm.ends), number_text(arm.value), plain});
  for (const NamedPoint& pivot : measured.pivots) {
    measures.push_back({QObject::tr("%1 at").arg(QString::fromStdString(pivot.name)),
                        place_text(pivot.place, design.longest), plain});
  }
  if (!few) measures.push_back({QObject::tr("Parts"), QString::number(part_count(design)), plain});
  return measures;
}

struct CardCell {
  int row = 0;
  int left = 0;
  int width = 0;
};

// Two in a row, unless one of them needs more than half of it.
std::vector<CardCell> cells_of(const std::vector<Measure>& measures, const QFontMetrics& metrics, int width) {
  const int half = (width - column_gap) / 2;
  const auto fits_half = [&](const Measure& measure) {
    return metrics.horizontalAdvance(measure.label + u' ' + measure.value) <= half;
  };
  std::vector<CardCell> cells;
  for (int row = 0; cells.size() < measures.size(); ++row) {
    const std::size_t next = cells.size();
    const bool is_last = next + 1 == measures.size();
    const bool halves = fits_half(measures[next]) && (is_last || fits_half(measures[next + 1]));
    cells.push_back({row, 0, halves ? half : width});
    if (!is_last)
      cells.push_back(halves ? CardCell{row, half + column_gap, half} : CardCell{++row, 0, width});
  }
  return cells;
}

Measure title_of(const Listing& listing, const Theme& theme) {
  const Design& design = listing.figure()->design();
  QString verdict = verdict_text(design);
  if (design.drive().defect > Defect::order)
    verdict += QObject::tr(" (%1 defect)").arg(name(design.drive().defect));
  return {QString("%1 · %2").arg(listing.selected_row() + 1).arg(type_text(design)), verdict, theme.ink};
}

}  // namespace

DetailsCard::DetailsCard(const Workbench& bench) : bench_(bench) {
  setObjectName("details");
  setAttribute(Qt::WA_OpaquePaintEvent);
  setAccessibleName(tr("Selected linkage"));
  setFixedHeight(height_for(measure_rows, sentence_lines));
  connect(&bench.listing, &Listing::rows_changed, this, [this] { fit_text(true); });
  connect(&bench.listing, &Listing::figure_changed, this, [this] { fit_text(false); });
  connect(&bench.document, &Document::drag_ended, this, [this] { fit_text(false); });
  connect(&bench.solver, &LiveSolver::state_changed, this, [this] {
    if (std::exchange(stale_, bench_.solver.answer_is_stale()) != bench_.solver.answer_is_stale()) update();
  });
  connect(&bench.document, &Document::changed, this, [this](Part part) {
    if (part == Part::unit) fit_text(false);
  });
}

int DetailsCard::height_for(qsizetype rows, qsizetype lines) const {
  return static_cast<int>((fontMetrics().height() + 2) * (1 + rows) + fontMetrics().lineSpacing() * lines +
                          24);
}

// The gallery above must hold still in a drag, and should not twitch as the user goes from tile to tile.
void DetailsCard::fit_text(bool may_shrink) {
  update();
  const auto& figure = bench_.listing.figure();
  if (bench_.document.dragging() || !figure) return;
  const QString& unit = bench_.document.contents().unit;
  const int room = width() - 2 * card_margin;
  const auto lines_of = [&](const QString& sentences) {
    return sentences.isEmpty() ? 0 : wrapped(sentences, font(), room, most_sentence_lines).size();
  };
  const qsizetype lines = lines_of(flaw_sentence(figure->design(), unit)) +
                          lines_of(design_sentences(bench_.listing.answer().task, figure->design(), unit));
  const std::vector<Measure> measures = measures_of(*figure, Theme::of(palette()), false);
  const qsizetype rows = cells_of(measures, fontMetrics(), room).back().row + 1;
  const int needed = height_for(rows, std::min<qsizetype>(lines, most_sentence_lines));
  setFixedHeight(std::max(needed, may_shrink ? height_for(measure_rows, sentence_lines) : height()));
}

void DetailsCard::resizeEvent(QResizeEvent* event) {
  if (event->size().width() != event->oldSize().width()) fit_text(true);
}

QString DetailsCard::text() const {
  const auto& figure = bench_.listing.figure();
  if (!figure) return {};
  const Theme& theme = Theme::of(palette());
  const QString& unit = bench_.document.contents().unit;
  const Measure title = title_of(bench_.listing, theme);
  QStringList lines = {title.label + ": " + title.value};
  for (const Measure& measure : measures_of(*figure, theme, true))
    lines.append(measure.label + u' ' + measure.value);
  lines.append(flaw_sentence(figure->design(), unit));
  lines.append(design_sentences(bench_.listing.answer().task, figure->design(), unit));
  lines.removeAll(QString());
  return lines.join(u'\n');
}

bool DetailsCard::event(QEvent* event) {
  if (event->type() != QEvent::ToolTip || !bench_.listing.figure()) return QWidget::event(event);
  QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(),
                     "<p>" + text().toHtmlEscaped().replace(u'\n', "<br>") + "</p>", this);
  return true;
}

void DetailsCard::contextMenuEvent(QContextMenuEvent* event) {
  auto* menu = new QMenu(this);
  menu->setAttribute(Qt::WA_DeleteOnClose);
  menu->addAction(tr("Copy"), this, [this] { QApplication::clipboard()->setText(text()); });
  menu->popup(event->globalPos());
}

void DetailsCard::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  const Theme& theme = Theme::of(palette());
  fill_card(painter, rect(), theme.paper, theme.rule);
  const QRect inside = rect().adjusted(card_margin, 8, -card_margin, -6);
  const auto& figure = bench_.listing.figure();
  if (!figure) {
    painter.setPen(theme.faint_ink);
    painter.drawText(inside, Qt::AlignCenter, tr("No linkage is selected."));
    return;
  }
  const Design& design = figure->design();
  if (bench_.solver.answer_is_stale()) painter.setOpacity(0.4);
  const int line = fontMetrics().height() + 2;
  const auto write_pair = [&](const QRect& area, const Measure& measure, const QColor& value_color) {
    const QuickText value(painter, measure.value);
    painter.setPen(measure.color);
    QuickText(painter, measure.label)
        .draw_elided(QRectF(area).adjusted(0, 0, -value.width() - 3, 0), Qt::AlignLeft);
    painter.setPen(value_color);
    value.draw(area, Qt::AlignRight);
  };

  painter.setFont(scaled(font(), 1, true));
  write_pair(inside, title_of(bench_.listing, theme), theme.*standing_color(standing_of(design)));

  painter.setFont(font());
  const std::vector<Measure> measures = measures_of(*figure, theme, false);
  const std::vector<CardCell> cells = cells_of(measures, fontMetrics(), inside.width());
  for (std::size_t i = 0; i < cells.size(); ++i) {
    write_pair(
        {inside.left() + cells[i].left, inside.top() + 4 + line * (1 + cells[i].row), cells[i].width, line},
        measures[i], theme.ink);
  }

  QRect rest = inside.adjusted(0, 8 + line * (2 + cells.back().row), 0, 0);
  const auto write_sentences = [&](const QString& sentences, const QColor& color) {
    painter.setPen(color);
    for (const QString& part :
         wrapped(sentences, font(), rest.width(), rest.height() / fontMetrics().lineSpacing())) {
      QuickText(painter, part).draw(rest, Qt::AlignLeft);
      rest.setTop(rest.top() + fontMetrics().lineSpacing());
    }
  };
  const QString& unit = bench_.document.contents().unit;
  if (const QString flaws = flaw_sentence(design, unit); !flaws.isEmpty())
    write_sentences(flaws, theme.warning);
  write_sentences(design_sentences(bench_.listing.answer().task, design, unit), theme.ink);
}

}  // namespace couplet::ui
