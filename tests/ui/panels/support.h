// What the tests of the panels share.
#pragma once

#include <gmock/gmock.h>

#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QTest>
#include <QTimer>

#include "ui/plot/plot.h"

namespace couplet::ui {

template <typename Condition>
bool eventually(Condition condition) {
  return QTest::qWaitFor(condition, 120'000);
}

template <typename Widget>
Widget& child(const QWidget& parent, const char* name = "") {
  auto* found = parent.findChild<Widget*>(*name ? QString(name) : QString());
  if (!found) throw std::logic_error(std::string("no widget is named ") + name);
  return *found;
}

/// Whether a widget paints this pixel so, but for the rounding of smooth edges.
inline bool paints(QWidget& widget, QPointF pixel, const QColor& color) {
  const QColor there = widget.grab().toImage().pixelColor(pixel.toPoint());
  return std::abs(there.red() - color.red()) + std::abs(there.green() - color.green()) +
             std::abs(there.blue() - color.blue()) <
         8;
}

inline std::vector<std::string> titles(const QList<Plot*>& plots) {
  std::vector<std::string> all;
  for (const Plot* plot : plots) all.push_back(plot->chart().title.toStdString());
  return all;
}

/// While it lives, types a path into each file dialog, and dismisses each message box.
class DialogAnswerer {
 public:
  explicit DialogAnswerer(const QString& path) {
    QObject::connect(&timer_, &QTimer::timeout, [this, path] {
      QWidget* modal = QApplication::activeModalWidget();
      if (auto* files = qobject_cast<QFileDialog*>(modal)) {
        child<QLineEdit>(*files, "fileNameEdit").setText(path);
        QMetaObject::invokeMethod(files, "accept", Qt::QueuedConnection);
      } else if (auto* box = qobject_cast<QMessageBox*>(modal)) {
        message = box->text().toStdString();
        box->reject();
      }
    });
    timer_.start(20);
  }

  std::string message;

 private:
  QTimer timer_;
};

}  // namespace couplet::ui
