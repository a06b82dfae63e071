// All frames share one palette, and each stores only the pixels that differ from the frame before.
#include "ui/export/animation.h"

#include <gif_lib.h>

#include <QImage>
#include <QPainter>
#include <algorithm>
#include <array>
#include <memory>
#include <span>
#include <stdexcept>
#include <unordered_map>
#include <utility>
#include <vector>

#include "ui/run/waiting.h"

namespace couplet::ui {
namespace {

constexpr int unchanged_pixel = 255;

int color_gap(QRgb color, const GifColorType& entry) {
  const auto square = [](int value) { return value * value; };
  return square(qRed(color) - entry.Red) + square(qGreen(color) - entry.Green) +
         square(qBlue(color) - entry.Blue);
}

class GifPalette {
 public:
  /// The commonest colours of the samples that differ visibly, so that flat fills stay exact.
  explicit GifPalette(const std::vector<QImage>& samples) {
    std::unordered_map<QRgb, int> counts;
    for (const QImage& image : samples) {
      for (const QRgb color : pixels_in(image)) ++counts[color];
    }
    std::vector<std::pair<int, QRgb>> commonest;
    commonest.reserve(counts.size());
    for (const auto& [color, count] : counts) commonest.emplace_back(-count, color);
    std::ranges::sort(commonest);
    for (const auto& [count, color] : commonest) {
      constexpr int visible_gap = 150;
      if (used_ == unchanged_pixel) break;
      if (used_ > 0 && color_gap(color, entries_[nearest(color)]) < visible_gap) continue;
      entries_[used_++] = {static_cast<GifByteType>(qRed(color)), static_cast<GifByteType>(qGreen(color)),
                           static_cast<GifByteType>(qBlue(color))};
    }
  }

  static std::span<const QRgb> pixels_in(const QImage& image) {
    return {reinterpret_cast<const QRgb*>(image.constBits()),
            static_cast<std::size_t>(image.width()) * image.height()};
  }

  ColorMapObject map() { return {static_cast<int>(entries_.size()), 8, false, entries_.data()}; }

  GifPixelType index_of(QRgb color) {
    const auto [found, is_new] = known_.try_emplace(color);
    if (is_new) found->second = nearest(color);
    return found->second;
  }

 private:
  GifPixelType nearest(QRgb color) const {
    const auto gap = [color](const GifColorType& entry) { return color_gap(color, entry); };
    return static_cast<GifPixelType>(
        std::ranges::min_element(entries_.begin(), entries_.begin() + used_, {}, gap) - entries_.begin());
  }

  std::array<GifColorType, 256> entries_ = {};
  int used_ = 0;
  std::unordered_map<QRgb, GifPixelType> known_;
};

void check_gif(int status) {
  if (status != GIF_OK) throw std::runtime_error("the animation could not be encoded");
}

int append_gif_bytes(GifFileType* gif, const GifByteType* bytes, int count) {
  static_cast<std::string*>(gif->UserData)->append(reinterpret_cast<const char*>(bytes), count);
  return count;
}

void loop_for_ever(GifFileType* gif) {
  constexpr std::array<GifByteType, 3> no_limit = {1, 0, 0};
  check_gif(EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE));
  check_gif(EGifPutExtensionBlock(gif, 11, "NETSCAPE2.0"));
  check_gif(EGifPutExtensionBlock(gif, no_limit.size(), no_limit.data()));
  check_gif(EGifPutExtensionTrailer(gif));
}

void put_frame(GifFileType* gif, const QImage& image, const QImage& before, GifPalette& palette,
               int hundredths) {
  const GraphicsControlBlock control{DISPOSE_DO_NOT, false, hundredths, unchanged_pixel};
  std::array<GifByteType, 4> block = {};
  EGifGCBToExtension(&control, block.data());
  check_gif(EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, block.size(), block.data()));
  check_gif(EGifPutImageDesc(gif, 0, 0, image.width(), image.height(), false, nullptr));
  const std::span<const QRgb> now = GifPalette::pixels_in(image);
  const std::span<const QRgb> old = GifPalette::pixels_in(before);
  std::vector<GifPixelType> indices(now.size(), unchanged_pixel);
  for (std::size_t i = 0; i < now.size(); ++i) {
    if (old.empty() || old[i] != now[i]) indices[i] = palette.index_of(now[i]);
  }
  check_gif(EGifPutLine(gif, indices.data(), static_cast<int>(indices.size())));
}

}  // namespace

std::string render_gif(QSize size, int frames, int hundredths_each,
                       const std::function<void(QPainter&, double)>& paint, const Context& context) {
  const auto frame_at = [&](double time) {
    QImage image(size, QImage::Format_RGB32);
    on_ui_thread(context, [&] {
      QPainter painter(&image);
      paint(painter, time);
    });
    return image;
  };
  GifPalette palette({frame_at(0), frame_at(0.4)});
  std::string bytes;
  const auto close = [](GifFileType* gif) { EGifCloseFile(gif, nullptr); };
  std::unique_ptr<GifFileType, decltype(close)> gif(EGifOpen(&bytes, append_gif_bytes, nullptr));
  check_gif(gif ? GIF_OK : GIF_ERROR);
  EGifSetGifVersion(gif.get(), true);
  const ColorMapObject colors = palette.map();
  check_gif(EGifPutScreenDesc(gif.get(), size.width(), size.height(), 8, 0, &colors));
  loop_for_ever(gif.get());
  QImage before;
  for (int frame = 0; frame < frames; ++frame) {
    report_share(context, 1.0 * frame / frames);
    const QImage image = frame_at(1.0 * frame / frames);
    put_frame(gif.get(), image, before, palette, hundredths_each);
    before = image;
  }
  gif.reset();
  return bytes;
}

}  // namespace couplet::ui
