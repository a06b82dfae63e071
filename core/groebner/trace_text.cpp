#include "groebner/trace_text.h"

#include <algorithm>
#include <charconv>
#include <functional>
#include <utility>

namespace couplet {
namespace {

std::string trace_heading(std::string_view subject) {
  return "couplet trace 1\n" + std::string(subject) + '\n';
}

struct TraceWriter {
  void number(std::uint32_t value) { text += std::to_string(value) + ' '; }
  void number(bool value) { number(std::uint32_t{value}); }
  template <typename Item, typename Visit>
  void list(const std::vector<Item>& items, Visit visit) {
    number(static_cast<std::uint32_t>(items.size()));
    for (const Item& item : items) visit(item);
    text.back() = '\n';
  }
  std::string text;
};

struct TraceReader {
  void number(std::uint32_t& value) {
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    failed |= error != std::errc{};
    text.remove_prefix(std::min<std::size_t>(end - text.data() + 1, text.size()));
  }
  void number(bool& value) {
    std::uint32_t digit = 0;
    number(digit);
    value = digit != 0;
  }
  template <typename Item, typename Visit>
  void list(std::vector<Item>& items, Visit visit) {
    std::uint32_t size = 0;
    number(size);
    while (!failed && items.size() < size) visit(items.emplace_back());
  }
  std::string_view text;
  bool failed = false;
};

// The layout, once for both directions.
template <typename Stream, typename MaybeConstTrace>
void transfer_trace(Stream& stream, MaybeConstTrace& trace) {
  const auto numbers = [&](auto& values) { stream.list(values, [&](auto& value) { stream.number(value); }); };
  stream.number(trace.list_count);
  stream.list(trace.inputs, [&](auto& monomials) { stream.list(monomials, numbers); });
  stream.list(trace.rows, [&](auto& row) {
    stream.number(row.list);
    numbers(row.columns);
  });
  stream.list(trace.reductions, [&](auto& reduction) {
    stream.number(reduction.source);
    stream.number(reduction.result);
    stream.number(reduction.make_monic);
    numbers(reduction.eliminators);
  });
  stream.list(trace.outputs, [&](auto& output) {
    stream.number(output.list);
    stream.list(output.monomials, numbers);
  });
}

// Whether a replay would stay within its lists, and write each before reading it.
bool is_well_formed(const Trace& trace, std::size_t variable_count) {
  constexpr std::uint32_t sane_size = 1 << 26;
  if (trace.list_count > sane_size || trace.inputs.size() > trace.list_count) return false;
  std::vector<std::size_t> lengths(trace.list_count);
  for (std::size_t i = 0; i < trace.inputs.size(); ++i) lengths[i] = trace.inputs[i].size();
  for (const Trace::Row& row : trace.rows) {
    if (row.list >= trace.list_count || row.columns.empty() || row.columns.back() > sane_size ||
        std::ranges::adjacent_find(row.columns, std::greater_equal{}) != row.columns.end()) {
      return false;
    }
  }
  const auto readable = [&](std::uint32_t row) {
    return row < trace.rows.size() && lengths[trace.rows[row].list] == trace.rows[row].columns.size();
  };
  for (const Trace::Reduction& reduction : trace.reductions) {
    if (!readable(reduction.source) || !std::ranges::all_of(reduction.eliminators, readable)) return false;
    if (reduction.result >= trace.rows.size() || lengths[trace.rows[reduction.result].list] != 0)
      return false;
    lengths[trace.rows[reduction.result].list] = trace.rows[reduction.result].columns.size();
  }
  return std::ranges::all_of(trace.outputs, [&](const Trace::Output& output) {
    return output.list < trace.list_count && !output.monomials.empty() &&
           std::exchange(lengths[output.list], 0) == output.monomials.size() &&
           std::ranges::all_of(output.monomials,
                               [&](const Exponents& m) { return m.size() == variable_count; });
  });
}

}  // namespace

std::uint64_t text_hash(std::string_view text) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
  return hash;
}

std::string to_text(const Trace& trace, std::uint32_t prime, std::string_view subject) {
  TraceWriter writer{trace_heading(subject)};
  writer.number(prime);
  transfer_trace(writer, trace);
  return writer.text + '#' + std::to_string(text_hash(writer.text)) + '\n';
}

std::optional<SavedTrace> trace_from_text(std::string_view text, std::string_view subject,
                                          std::size_t variable_count) {
  const std::string heading = trace_heading(subject);
  const std::string_view body = text.substr(0, text.rfind('#'));
  if (!body.starts_with(heading) ||
      text.substr(body.size()) != '#' + std::to_string(text_hash(body)) + '\n') {
    return std::nullopt;
  }
  TraceReader reader{body.substr(heading.size())};
  SavedTrace saved;
  reader.number(saved.prime);
  transfer_trace(reader, saved.trace);
  if (reader.failed || !is_well_formed(saved.trace, variable_count)) return std::nullopt;
  return saved;
}

}  // namespace couplet
