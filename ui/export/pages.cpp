#include "ui/export/pages.h"

#include <QBuffer>
#include <QPdfWriter>
#include <algorithm>

#include "run/version.h"
#include "ui/export/picture.h"
#include "ui/plot/strokes.h"
#include "ui/run/waiting.h"

namespace couplet::ui {
namespace {

constexpr int row_height = 19;
constexpr int block_gap = 8;

QFont page_font(int pixels, QFont::Weight weight) {
  QFont font;
  font.setPixelSize(pixels);
  font.setWeight(weight);
  return font;
}

}  // namespace

Pages::Pages(QPdfWriter& pdf, const Context& context) : pdf_(pdf), context_(context), painter_(&pdf) {
  painter_.setRenderHint(QPainter::Antialiasing);
}

int Pages::width() const { return pdf_.width(); }

void Pages::paragraph(const QString& text, int pixels, QFont::Weight weight) {
  use_font(pixels, weight);
  const int height = painter_.boundingRect(QRect(0, 0, pdf_.width(), 1), Qt::TextWordWrap, text).height();
  painter_.drawText(take(height + 6), Qt::TextWordWrap, text);
}

void Pages::heading(const QString& text, int following) {
  top_ += 14;
  keep_together(following + 28);
  paragraph(text, 15, QFont::DemiBold);
}

void Pages::row(const QStringList& cells, QFont::Weight weight) {
  const int cell_width = pdf_.width() / static_cast<int>(cells.size());
  use_font(11, weight);
  int height = row_height;
  for (const QString& cell : cells) {
    height = std::max(
        height, painter_.boundingRect(QRect(0, 0, cell_width - 6, 1), Qt::TextWordWrap, cell).height() + 6);
  }
  const QRect line = take(height);
  for (int i = 0; i < cells.size(); ++i) {
    painter_.drawText(QRect(i * cell_width, line.top(), cell_width - 6, height),
                      static_cast<int>(Qt::AlignVCenter) | Qt::TextWordWrap, cells[i]);
  }
  painter_.setPen(QPen(Theme::light_set().rule, 0.5));
  painter_.drawLine(line.bottomLeft(), line.bottomRight());
}

void Pages::table(const Table& table) {
  for (const std::string& sentence : table.summary) paragraph(QString::fromStdString(sentence));
  QStringList headings;
  for (const std::string& column : table.columns) headings.push_back(QString::fromStdString(column));
  keep_together(3 * row_height);
  row(headings, QFont::DemiBold);
  for (const std::vector<Cell>& cells : table.rows) {
    // A table of many pages is most of the work.
    if (const auto done = static_cast<std::size_t>(&cells - table.rows.data()); done % 200 == 199)
      report_share(context_, static_cast<double>(done) / static_cast<double>(table.rows.size()));
    QStringList line;
    for (const Cell& cell : cells) line.push_back(QString::fromStdString(cell_text(cell)));
    if (top_ + 2 * row_height > pdf_.height()) {
      keep_together(2 * row_height);
      row(headings, QFont::DemiBold);
    }
    row(line);
  }
  top_ += block_gap;
}

void Pages::charts(const QString& title, const QList<Chart>& charts) {
  const QSize each(pdf_.width() / 2, 200);
  if (!title.isEmpty() && !charts.isEmpty()) heading(title, each.height());
  for (qsizetype first = 0; first < charts.size(); first += 2) {
    const QPoint corner = take(each.height()).topLeft();
    paint_on_ui_thread([&](QPainter& painter) { paint_charts(painter, charts.mid(first, 2), corner, each); });
  }
}

void Pages::picture(int height, const std::function<void(QPainter&, const QRectF&)>& paint) {
  const QRect frame = take(height);
  painter_.save();
  painter_.setClipRect(frame);
  use_font(12, QFont::Normal);
  paint(painter_, frame);
  painter_.restore();
  painter_.setPen(QPen(Theme::light_set().rule, 0.5));
  painter_.drawRect(frame);
  top_ += block_gap;
}

void Pages::picture_from_window(int height, const std::function<void(QPainter&, const QRectF&)>& paint) {
  picture(height, [&](QPainter& /*painter*/, const QRectF& frame) {
    paint_on_ui_thread([&](QPainter& painter) { paint(painter, frame); });
  });
}

// A painter must stay on one thread, so the strokes are recorded there and played back here.
void Pages::paint_on_ui_thread(const std::function<void(QPainter&)>& paint) {
  QPicture strokes;
  on_ui_thread(context_, [&] {
    QPainter recorder(&strokes);
    recorder.setRenderHint(QPainter::Antialiasing);
    recorder.setFont(page_font(12, QFont::Normal));
    paint(recorder);
  });
  play_strokes(painter_, strokes);
}

QRect Pages::take(int height) {
  context_.check();
  keep_together(height);
  top_ += height;
  return {0, top_ - height, pdf_.width(), height};
}

void Pages::keep_together(int height) {
  if (top_ + height <= pdf_.height()) return;
  pdf_.newPage();
  top_ = 0;
}

void Pages::use_font(int pixels, QFont::Weight weight) {
  painter_.setFont(page_font(pixels, weight));
  painter_.setPen(Theme::light_set().ink);
}

std::string render_pages(const QString& title, const Context& context,
                         const std::function<void(Pages&)>& fill) {
  QBuffer bytes;
  bytes.open(QIODevice::WriteOnly);
  {
    QPdfWriter pdf(&bytes);
    pdf.setResolution(export_dpi);
    pdf.setPageLayout(
        {QPageSize(QPageSize::A4), QPageLayout::Portrait, {18, 16, 18, 16}, QPageLayout::Millimeter});
    pdf.setTitle(title);
    pdf.setCreator(QString("Couplet ") + version());
    Pages pages(pdf, context);
    pages.paragraph(title, 22, QFont::DemiBold);
    fill(pages);
  }
  return bytes.data().toStdString();
}

}  // namespace couplet::ui
