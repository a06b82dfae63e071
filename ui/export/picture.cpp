#include "ui/export/picture.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPdfWriter>
#include <QSvgGenerator>

#include "run/errors.h"
#include "ui/plot/plot.h"
#include "ui/run/waiting.h"

namespace couplet::ui {

std::string render_picture(const QString& path, QSize size, const std::function<void(QPainter&)>& paint,
                           const Context& context) {
  const auto paint_on = [&](QPaintDevice& device) {
    QPainter painter(&device);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(QRect({}, size), Theme::light_set().paper);
    paint(painter);
  };
  QBuffer bytes;
  bytes.open(QIODevice::WriteOnly);
  const QString extension = QFileInfo(path).suffix().toLower();
  if (extension == "png") {
    QImage image(2 * size, QImage::Format_RGB32);
    image.setDevicePixelRatio(2);
    on_ui_thread(context, [&] { paint_on(image); });
    ensure(image.save(&bytes, "PNG"), "the image can be encoded");
  } else if (extension == "svg") {
    on_ui_thread(context, [&] {
      QSvgGenerator svg;
      svg.setOutputDevice(&bytes);
      svg.setResolution(export_dpi);
      svg.setSize(size);
      svg.setViewBox(QRect({}, size));
      svg.setTitle("Couplet");
      paint_on(svg);
    });
  } else if (extension == "pdf") {
    on_ui_thread(context, [&] {
      QPdfWriter pdf(&bytes);
      pdf.setResolution(export_dpi);
      pdf.setPageSize(QPageSize(QSizeF(size) / export_dpi, QPageSize::Inch, {}, QPageSize::ExactMatch));
      pdf.setPageMargins({});
      paint_on(pdf);
    });
  } else {
    throw InputError("a picture is written as .png, .svg or .pdf", {path.toStdString()});
  }
  return bytes.data().toStdString();
}

QSize charts_size(qsizetype count, QSize each) {
  return {each.width() * (count > 1 ? 2 : 1), each.height() * static_cast<int>((count + 1) / 2)};
}

void paint_charts(QPainter& painter, const QList<Chart>& charts, QPoint corner, QSize each) {
  for (int i = 0; i < charts.size(); ++i) {
    paint_chart(painter, charts[i],
                QRect(corner + QPoint(i % 2 * each.width(), i / 2 * each.height()), each));
  }
}

}  // namespace couplet::ui
