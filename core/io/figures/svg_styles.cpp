#include "io/figures/svg_styles.h"

#include <algorithm>

#include "io/text/xml.h"

namespace couplet {
namespace {

constexpr std::string_view properties_read[] = {"display", "visibility", "fill", "stroke", "transform"};

/// Takes what stands before the first of these separators off the text, with the separator.
std::string_view take_until(std::string_view& text, std::string_view separators) {
  const std::string_view taken = text.substr(0, text.find_first_of(separators));
  text.remove_prefix(std::min(taken.size() + 1, text.size()));
  return trimmed(taken);
}

std::string_view declared(std::string_view declarations, std::string_view property) {
  std::string_view value;
  while (!declarations.empty()) {
    std::string_view entry = take_until(declarations, ";");
    if (take_until(entry, ":") == property) value = take_until(entry, "!");
  }
  return value;
}

}  // namespace

SvgStyles::SvgStyles(pugi::xml_node root) {
  root.find_node([&](pugi::xml_node node) {
    if (without_prefix(node.parent().name()) == "style") add_sheet(node.value());
    return false;
  });
}

void SvgStyles::add_sheet(std::string_view sheet) {
  while (!sheet.empty()) {
    std::string_view selectors = take_until(sheet, "{");
    if (const std::size_t comment = selectors.rfind("*/"); comment != std::string_view::npos)
      selectors.remove_prefix(comment + 2);
    // Rules for some media or moments only are passed over, with the blocks within them.
    if (trimmed(selectors).starts_with('@')) {
      for (int open = 1; open > 0 && !sheet.empty(); sheet.remove_prefix(1))
        open += (sheet[0] == '{') - (sheet[0] == '}');
      continue;
    }
    const std::string_view declarations = take_until(sheet, "}");
    ++blocks_;
    for (const std::string_view property : properties_read) {
      const std::string_view value = declared(declarations, property);
      for (std::string_view rest = selectors; !value.empty() && !rest.empty();)
        rules_[{std::string(take_until(rest, ",")), property}] = {blocks_, value};
    }
  }
}

std::string_view SvgStyles::styled(pugi::xml_node node, std::string_view property) const {
  const std::string_view own = declared(node.attribute("style").value(), property);
  if (!own.empty() || rules_.empty()) return own;
  const auto rule_for = [&](char mark, std::string_view name) {
    const auto found = rules_.find({mark + std::string(name), property});
    return found == rules_.end() ? Rule() : found->second;
  };
  if (const Rule by_id = rule_for('#', node.attribute("id").value()); by_id.order > 0) return by_id.value;
  Rule last;
  for (std::string_view classes = node.attribute("class").value(); !classes.empty();) {
    if (const Rule rule = rule_for('.', take_until(classes, " \t\n")); rule.order > last.order) last = rule;
  }
  return last.value;
}

bool SvgStyles::is_hidden(pugi::xml_node node) const {
  const auto says = [&](const char* property, std::string_view wanted) {
    const std::string_view value = styled(node, property);
    return (value.empty() ? node.attribute(property).value() : value) == wanted;
  };
  // What a group holds, or a use draws, may have paint of its own.
  const bool is_shape = !node.first_child() && without_prefix(node.name()) != "use";
  return says("display", "none") || says("visibility", "hidden") ||
         (is_shape && says("fill", "none") && says("stroke", "none"));
}

}  // namespace couplet
