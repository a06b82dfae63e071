// The properties that an SVG element is given: in its style, in the style sheets, or as attributes.
#pragma once

#include <map>
#include <pugixml.hpp>
#include <string>
#include <string_view>

namespace couplet {

/// Of style sheets it knows the rules for one class or one id, which are those that drawing programs write.
class SvgStyles {
 public:
  explicit SvgStyles(pugi::xml_node root);

  /// Without its attributes; empty where it is not set.
  std::string_view styled(pugi::xml_node node, std::string_view property) const;
  /// Also one that has neither fill nor stroke, as the boxes that some programs put round each shape.
  bool is_hidden(pugi::xml_node node) const;

 private:
  struct Rule {
    std::size_t order = 0;
    std::string_view value;
  };

  void add_sheet(std::string_view sheet);

  std::map<std::pair<std::string, std::string_view>, Rule> rules_;  ///< By selector and property.
  std::size_t blocks_ = 0;
};

}  // namespace couplet
