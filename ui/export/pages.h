// A4 pages on which blocks are laid one below another.
#pragma once

#include <QPainter>
#include <functional>
#include <string>

#include "io/table.h"
#include "run/context.h"
#include "ui/plot/chart.h"

class QPdfWriter;

namespace couplet::ui {

/// Starts a new page where the next block does not fit. Each block throws Stopped after a cancel.
class Pages {
 public:
  Pages(QPdfWriter& pdf, const Context& context);

  int width() const;
  const Context& context() const { return context_; }

  void paragraph(const QString& text, int pixels = 12, QFont::Weight weight = QFont::Normal);
  /// Stays on the same page as the first `following` pixels after it.
  void heading(const QString& text, int following);
  void row(const QStringList& cells, QFont::Weight weight = QFont::Normal);
  /// Its summary, headings and rows.
  void table(const Table& table);
  /// In rows of two, under a heading.
  void charts(const QString& title, const QList<Chart>& charts);
  /// In a thin frame of this height.
  void picture(int height, const std::function<void(QPainter&, const QRectF&)>& paint);
  /// The same for a painter that reads the window, and so is called on the UI thread.
  void picture_from_window(int height, const std::function<void(QPainter&, const QRectF&)>& paint);
  /// Starts a new page unless so many pixels are left on this one.
  void keep_together(int height);

 private:
  QRect take(int height);
  void paint_on_ui_thread(const std::function<void(QPainter&)>& paint);
  void use_font(int pixels, QFont::Weight weight);

  QPdfWriter& pdf_;
  const Context& context_;
  QPainter painter_;
  int top_ = 0;
};

/// The bytes of a PDF file that opens with the title.
std::string render_pages(const QString& title, const Context& context,
                         const std::function<void(Pages&)>& fill);

}  // namespace couplet::ui
