// The gallery's tiles, and its share in the selection.
#include "ui/results/gallery.h"

#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QtMath>
#include <utility>

#include "synthesis/jobs/describe.h"
#include "ui/canvas/scene.h"
#include "ui/document/task_words.h"
#include "ui/results/verdict.h"
#include "ui/theme/number_text.h"
#include "ui/theme/quick_text.h"
#include "ui/theme/resizing_model.h"
#include "ui/theme/widgets.h"

namespace couplet::ui {
namespace {

constexpr int least_tile_width = 118;

class TileModel : public ResizingModel {
 public:
  TileModel(const Workbench& bench, QObject* parent) : ResizingModel(parent), bench_(bench) {}
  int columnCount(const QModelIndex& /*parent*/) const override { return 1; }

  QVariant data(const QModelIndex& index, int role) const override {
    if (index.row() >= bench_.listing.size() || (role != Qt::ToolTipRole && role != Qt::AccessibleTextRole))
      return {};
    const Design& design = bench_.listing.at(index.row());
    const QString& unit = bench_.document.contents().unit;
    const QStringList lines = {
        QObject::tr("Linkage %1, %2: %3").arg(index.row() + 1).arg(type_text(design), verdict_text(design)),
        QObject::tr("Least transmission angle (∠) %1")
            .arg(QString::fromStdString(describe_transmission(design))),
        QObject::tr("Longest link (↔) %1 %2").arg(number_text(design.longest), unit),
        flaw_sentence(design, unit) + u' ' + design_sentences(bench_.listing.answer().task, design, unit)};
    const QString text = lines.join(u'\n');
    return role == Qt::ToolTipRole ? "<p>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</p>" : text;
  }

 private:
  const Workbench& bench_;
};

class TilePainter : public QStyledItemDelegate {
 public:
  TilePainter(const Workbench& bench, QListView* view)
      : QStyledItemDelegate(view), bench_(bench), view_(view) {}

  QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
    return view_->gridSize();
  }

  void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
    const Listing& listing = bench_.listing;
    if (index.row() >= listing.size()) return;
    const Theme& theme = Theme::of(option.palette);
    const bool selected = index.row() == listing.selected_row();
    const QRect card = option.rect.adjusted(0, 0, -5, -5);
    painter->save();
    fill_card(*painter, card, theme.paper, selected ? theme.accent : theme.rule, selected ? 2 : 1);
    if (bench_.solver.answer_is_stale()) painter->setOpacity(0.35);
    painter->setFont(scaled(option.font, 0.86));
    const int line = painter->fontMetrics().height() + 2;
    const QRect inside = card.adjusted(5, 5, -5, -4);
    const Design& design = listing.at(index.row());
    const MechanismKind asked = listing.answer().settings.mechanism;
    const bool names_kind = asked == MechanismKind::any || design.kind != asked;
    paint_thumbnail(*painter, inside.adjusted(-3, line - 4, 3, 4 - (names_kind ? 2 : 1) * line),
                    listing.answer().task, listing.sketch(index.row()), theme);
    paint_badges(*painter, inside, index.row(), theme);
    if (names_kind) paint_kind(*painter, inside.adjusted(0, 0, 0, 1 - line), design, theme);
    paint_figures(*painter, inside, design, theme);
    painter->restore();
  }

 private:
  void paint_badges(QPainter& painter, const QRect& area, int row, const Theme& theme) const {
    const Design& design = bench_.listing.at(row);
    const QuickText number(painter, QString::number(row + 1));
    int right = area.right();
    const auto badge = [&](const QString& words, const QColor& color) {
      const QuickText text(painter, words);
      const QSize size(qCeil(text.width()) + 8, painter.fontMetrics().height() + 1);
      const QRect box(QPoint(right - size.width() + 1, area.top()), size);
      if (box.left() < area.left() + number.width()) return;
      painter.fillRect(box, mixed(color, theme.paper, 0.14));
      painter.setPen(color);
      text.draw(box, Qt::AlignCenter);
      right = box.left() - 4;
    };
    badge(verdict_text(design), theme.*standing_color(standing_of(design)));
    if (design.drive().range.full_turn()) badge("360°", theme.accent);

    painter.setPen(theme.ink);
    number.draw(area, Qt::AlignLeft | Qt::AlignTop);
  }

  static void paint_kind(QPainter& painter, const QRect& area, const Design& design, const Theme& theme) {
    const QuickText parts(painter, QObject::tr("%1 parts").arg(part_count(design)));
    const QString kind = design.kind == MechanismKind::four_bar ? kind_title(design.kind) : type_text(design);
    painter.setPen(theme.ink);
    QuickText(painter, kind).draw_elided(area.adjusted(0, 0, -qCeil(parts.width()) - 4, 0), Qt::AlignBottom);
    parts.draw(area, Qt::AlignRight | Qt::AlignBottom);
  }

  static void paint_figures(QPainter& painter, const QRect& area, const Design& design, const Theme& theme) {
    const QString angle = "∠" + degrees_text(degrees(design.transmission()));
    const QString size = "↔" + number_text(design.longest, 3);
    const QString miss = "±" + number_text(design.straightness.value_or(design.worst_error), 2);
    const bool misses = !design.exact || design.straightness;
    painter.setPen(theme.faint_ink);
    QuickText(painter, misses ? miss : size).draw(area, Qt::AlignRight | Qt::AlignBottom);
    const bool with_size = misses && QuickText(painter, angle + size + miss + "   ").width() < area.width();
    QuickText(painter, with_size ? angle + "  " + size : angle).draw(area, Qt::AlignBottom);
  }

  const Workbench& bench_;
  const QListView* view_;
};

}  // namespace

Gallery::Gallery(Workbench& bench) : bench_(bench), rows_(new TileModel(bench, this)) {
  setObjectName("gallery");
  setAccessibleName(tr("Gallery of linkages"));
  setModel(rows_);
  setItemDelegate(new TilePainter(bench, this));
  setFlow(LeftToRight);
  setWrapping(true);
  setUniformItemSizes(true);
  setResizeMode(Adjust);
  setFrameShape(NoFrame);
  setVerticalScrollMode(ScrollPerPixel);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setMinimumSize(least_tile_width + 24, least_tile_width);
  viewport()->setBackgroundRole(QPalette::Window);

  connect(&bench.listing, &Listing::figure_changed, this, &Gallery::follow_listing);
  connect(&bench.solver, &LiveSolver::state_changed, this, [this] {
    if (std::exchange(stale_, bench_.solver.answer_is_stale()) != bench_.solver.answer_is_stale())
      viewport()->update();
  });
}

void Gallery::follow_listing() {
  const QScopedValueRollback following(following_, true);
  rows_->replace_rows(bench_.listing.size());
  setCurrentIndex(rows_->index(bench_.listing.selected_row(), 0));
  viewport()->update();
}

void Gallery::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
  QListView::currentChanged(current, previous);
  if (!following_) bench_.listing.select(current.row());
}

void Gallery::resizeEvent(QResizeEvent* event) {
  // With room for the scroll bar, whether or not it shows, so that its coming does not move the tiles.
  const int room = width() - verticalScrollBar()->sizeHint().width() - 2;
  const int side = room / std::max(1, room / least_tile_width);
  const QSize tile(side, std::min(side, 170));
  if (tile != gridSize()) setGridSize(tile);
  QListView::resizeEvent(event);
}

}  // namespace couplet::ui
