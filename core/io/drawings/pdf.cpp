// A sheet as a PDF of one page. Paths need no library, which would slow every start.
#include <fmt/core.h>

#include "io/drawings/pdf_text.h"
#include "io/drawings/sheet.h"
#include "io/text/sheet_numbers.h"
#include "mechanism/units.h"

namespace couplet {
namespace {

class PdfPage {
 public:
  PdfPage(const Sheet& sheet, double scale)
      : origin_(sheet.bounds.low), scale_(scale), pen_(sheet.pen * scale) {
    for (const Layer& layer : sheet.layers) draw(layer);
  }
  const std::string& commands() const { return commands_; }
  const PdfFonts& fonts() const { return fonts_; }

 private:
  std::string at(Point point) const {
    const Point place = scale_ * (point - origin_);
    return fmt::format("{:.4f} {:.4f}", place.real(), place.imag());
  }

  static std::string colour(unsigned rgb) {
    return fmt::format("{:.3f} {:.3f} {:.3f}", (rgb >> 16) / 255.0, (rgb >> 8 & 255) / 255.0,
                       (rgb & 255) / 255.0);
  }

  void draw(const Layer& layer) {
    commands_ +=
        fmt::format("{0} RG {0} rg {1:.4f} w [{2}] 0 d\n", colour(layer.rgb), layer.line_width * pen_,
                    layer.dashed ? fmt::format("{:.4f} {:.4f}", 7 * pen_, 5 * pen_) : "");
    for (const Polyline& line : layer.lines) {
      const bool filled = line.closed && layer.shaded;
      commands_ += filled ? "q /Faint gs " : "";
      for (std::size_t i = 0; i < line.points.size(); ++i)
        commands_ += at(line.points[i]) + (i == 0 ? " m\n" : " l\n");
      commands_ += filled ? "b Q\n" : line.closed ? "s\n" : "S\n";
    }
    for (const Circle& circle : layer.circles) {
      constexpr double handle = 0.5522847498;  // Of the cubic that is nearest to a quarter circle.
      commands_ += "q 1 g " + at(circle.centre + circle.radius) + " m\n";
      for (const Point turn : {Point(1), Point(0, 1), Point(-1), Point(0, -1)}) {
        for (const Point point : {Point(1, handle), Point(handle, 1), Point(0, 1)})
          commands_ += at(circle.centre + circle.radius * turn * point) + ' ';
        commands_ += "c\n";
      }
      commands_ += layer.shaded ? "b Q\n" : "s Q\n";
    }
    for (const Label& label : layer.labels)
      commands_ += fonts_.show(label.text, scale_ * (label.place - origin_), label.font_size() * scale_);
  }

  Point origin_;
  double scale_;
  double pen_;
  PdfFonts fonts_;
  std::string commands_ = "1 J 1 j\n";
};

}  // namespace

std::string write_pdf(const Sheet& sheet) {
  constexpr double points_in_metre = 72 / 0.0254;
  constexpr double largest_page = 14'400;
  const double metres = metres_in(known_length_unit(sheet.unit));
  const double full_size = metres > 0 ? metres * points_in_metre : 0.75 / sheet.pen;
  const Point extent = full_size * (sheet.bounds.high - sheet.bounds.low);
  const double user_unit = std::max(1.0, std::ceil(std::max(extent.real(), extent.imag()) / largest_page));
  const PdfPage page(sheet, full_size / user_unit);
  std::vector<std::string> objects = {
      "<< /Type /Catalog /Pages 2 0 R /ViewerPreferences << /PrintScaling /None >> >>",
      "<< /Type /Pages /Kids [3 0 R] /Count 1 >>", "", pdf_stream(page.commands()),
      fmt::format("<< /Title {} /Producer (Couplet) >>", pdf_string(sheet.title))};
  const std::string fonts = page.fonts().add_objects(objects);
  objects[2] = fmt::format(
      "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 {:.4f} {:.4f}] /UserUnit {:.0f} /Contents 4 0 R "
      "/Resources << /ExtGState << /Faint << /ca 0.18 >> >> /Font << {} >> >> >>",
      extent.real() / user_unit, extent.imag() / user_unit, user_unit, fonts);

  std::string file = "%PDF-1.6\n";
  std::string offsets = "0000000000 65535 f \n";
  int count = 1;
  for (const std::string& object : objects) {
    offsets += fmt::format("{:010} 00000 n \n", file.size());
    file += fmt::format("{} 0 obj\n{}\nendobj\n", count++, object);
  }
  return file +
         fmt::format(
             "xref\n0 {0}\n{1}trailer\n<< /Size {0} /Root 1 0 R /Info 5 0 R >>\nstartxref\n{2}\n%%EOF\n",
             count, offsets, file.size());
}

}  // namespace couplet
