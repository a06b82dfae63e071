#include "io/drawings/typesetter.h"

#include <dlfcn.h>
#include <pango/pangocairo.h>

#include <algorithm>
#include <span>
#include <stdexcept>

namespace couplet {
namespace {

constexpr const char* pango_library = "libpangocairo-1.0.so.0";

[[noreturn]] void fail_without_pango() {
  throw std::runtime_error(std::string("a PDF with letters beyond Latin-1 needs ") + pango_library +
                           ": install it, or write SVG");
}

class LateLibrary {
 public:
  // GLib's types cannot be unloaded.
  explicit LateLibrary(const char* name)
      : handle_(dlopen(name, RTLD_NOW | RTLD_LOCAL | RTLD_NODELETE), dlclose) {
    if (!handle_) fail_without_pango();
  }

  template <typename Function>
  Function* find(const char* name) const {
    auto* function = reinterpret_cast<Function*>(dlsym(handle_.get(), name));
    if (function == nullptr) fail_without_pango();
    return function;
  }

 private:
  std::unique_ptr<void, int (*)(void*)> handle_;
};

template <typename Object, typename Release>
std::unique_ptr<Object, Release> owning(Object* object, Release release) {
  return {object, release};
}

std::vector<SetGlyph::Stroke> strokes_of(const cairo_path_t& path) {
  std::vector<SetGlyph::Stroke> strokes;
  for (int at = 0; at < path.num_data; at += path.data[at].header.length) {
    const auto [type, length] = path.data[at].header;
    if (type == CAIRO_PATH_CLOSE_PATH) continue;  // Filling closes it.
    SetGlyph::Stroke& stroke = strokes.emplace_back(SetGlyph::Stroke{{}, type == CAIRO_PATH_MOVE_TO});
    for (int i = 1; i < length; ++i)
      stroke.points.emplace_back(path.data[at + i].point.x, -path.data[at + i].point.y);
  }
  return strokes;
}

/// The letters of the cluster that begins with this glyph.
std::string_view cluster_text(std::string_view text, const PangoGlyphItem& run, int glyph) {
  const std::span<const int> starts(run.glyphs->log_clusters, run.glyphs->num_glyphs);
  if (glyph > 0 && starts[glyph - 1] == starts[glyph]) return {};
  // Clusters run backwards where the script does.
  int end = glyph > 0 && starts[glyph - 1] > starts[glyph] ? starts[glyph - 1] : run.item->length;
  const auto next =
      std::find_if(starts.begin() + glyph, starts.end(), [&](int start) { return start != starts[glyph]; });
  if (next != starts.end() && *next > starts[glyph]) end = *next;
  return text.substr(run.item->offset + starts[glyph], end - starts[glyph]);
}

}  // namespace

#define COUPLET_LATE(function) library.find<decltype(function)>(#function)

struct Typesetter::Pango {
  template <typename Object>
  using Shared = std::unique_ptr<Object, decltype(&g_object_unref)>;

  Pango() {
    const auto font = owning(COUPLET_LATE(pango_font_description_from_string)("Helvetica,Sans 1000px"),
                             COUPLET_LATE(pango_font_description_free));
    COUPLET_LATE(pango_layout_set_font_description)(layout.get(), font.get());
    COUPLET_LATE(pango_layout_set_single_paragraph_mode)(layout.get(), 1);
  }

  std::vector<SetGlyph::Stroke> outline_of(PangoFont* font, PangoGlyph glyph, int width) const {
    PangoGlyphInfo info{glyph, {width, 0, 0}, {}};
    int cluster = 0;
    PangoGlyphString alone{1, &info, &cluster, 1};
    COUPLET_LATE(cairo_new_path)(canvas.get());
    COUPLET_LATE(pango_cairo_glyph_string_path)(canvas.get(), font, &alone);
    return strokes_of(*owning(COUPLET_LATE(cairo_copy_path)(canvas.get()), COUPLET_LATE(cairo_path_destroy)));
  }

  LateLibrary library{pango_library};
  std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)> surface{
      COUPLET_LATE(cairo_image_surface_create)(CAIRO_FORMAT_A8, 1, 1), COUPLET_LATE(cairo_surface_destroy)};
  std::unique_ptr<cairo_t, decltype(&cairo_destroy)> canvas{COUPLET_LATE(cairo_create)(surface.get()),
                                                            COUPLET_LATE(cairo_destroy)};
  Shared<PangoLayout> layout{COUPLET_LATE(pango_cairo_create_layout)(canvas.get()),
                             COUPLET_LATE(g_object_unref)};
};

Typesetter::Typesetter() : pango_(std::make_unique<Pango>()) {}

Typesetter::~Typesetter() = default;

std::vector<SetGlyph> Typesetter::set(std::string_view text) const {
  const LateLibrary& library = pango_->library;
  PangoLayout* layout = pango_->layout.get();
  COUPLET_LATE(pango_layout_set_text)(layout, text.data(), static_cast<int>(text.size()));
  std::vector<SetGlyph> glyphs;
  double left = 0;
  for (const GSList* link = COUPLET_LATE(pango_layout_get_line_readonly)(layout, 0)->runs; link != nullptr;
       link = link->next) {
    const auto& run = *static_cast<const PangoGlyphItem*>(link->data);
    for (int i = 0; i < run.glyphs->num_glyphs; ++i) {
      const auto [width, x_offset, y_offset] = run.glyphs->glyphs[i].geometry;
      const double advance = static_cast<double>(width) / PANGO_SCALE;
      glyphs.push_back({left + Point(x_offset, -y_offset) / static_cast<double>(PANGO_SCALE), advance,
                        pango_->outline_of(run.item->analysis.font, run.glyphs->glyphs[i].glyph, width),
                        std::string(cluster_text(text, run, i))});
      left += advance;
    }
  }
  return glyphs;
}

#undef COUPLET_LATE

}  // namespace couplet
