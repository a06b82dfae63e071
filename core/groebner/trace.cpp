#include "groebner/trace.h"

#include <algorithm>
#include <utility>

namespace couplet {

void prune(Trace& trace) {
  std::vector<bool> list_needed(trace.list_count);
  for (const auto& output : trace.outputs) list_needed[output.list] = true;

  constexpr std::uint32_t unused = UINT32_MAX;
  std::vector<std::uint32_t> new_place(trace.rows.size(), unused);
  std::vector<Trace::Row> rows;
  const auto keep = [&](std::uint32_t& row) {
    if (new_place[row] == unused) {
      new_place[row] = static_cast<std::uint32_t>(rows.size());
      list_needed[trace.rows[row].list] = true;
      rows.push_back({trace.rows[row].list, std::move(trace.rows[row].columns)});
    }
    row = new_place[row];
  };

  std::vector<Trace::Reduction> reductions;
  for (auto reduction = trace.reductions.rbegin(); reduction != trace.reductions.rend(); ++reduction) {
    if (!list_needed[trace.rows[reduction->result].list]) continue;
    keep(reduction->result);
    keep(reduction->source);
    std::ranges::for_each(reduction->eliminators, keep);
    reductions.push_back(std::move(*reduction));
  }
  std::ranges::reverse(reductions);
  trace.rows = std::move(rows);
  trace.reductions = std::move(reductions);
}

std::uint64_t operation_count(const Trace& trace) {
  std::uint64_t count = 0;
  for (const auto& reduction : trace.reductions) {
    for (const std::uint32_t row : reduction.eliminators) count += trace.rows[row].columns.size() - 1;
    if (reduction.make_monic) count += trace.rows[reduction.result].columns.size();
  }
  return count;
}

}  // namespace couplet
