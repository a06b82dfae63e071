#include "mechanism/triad.h"

#include <algorithm>

namespace couplet {

std::optional<TriadParts> find_triad(const LinkGroup& group) {
  const std::vector<GroupMember>& members = group.members;
  const auto is_leg = [](const GroupMember& member) { return member.parent && !member.above; };
  const auto plate = std::ranges::find_if_not(members, is_leg);
  if (members.size() != 4 || group.closures.size() != 2 || std::ranges::count_if(members, is_leg) != 3 ||
      !plate->above)
    return std::nullopt;
  TriadParts triad{static_cast<std::size_t>(plate - members.begin()), {{{*plate->above, plate->pin}}}};
  for (const std::size_t k : {0, 1}) {
    const Closure& closure = group.closures[k];
    const auto leg = group.member_of(closure.links[closure.links[0] == plate->link ? 1 : 0]);
    if (closure.sort != Closure::Sort::pin || !leg || std::ranges::count(closure.links, plate->link) != 1)
      return std::nullopt;
    triad.legs[k + 1] = {*leg, closure.points[0]};
  }
  const auto parent = [&](std::size_t k) { return members[triad.legs[k].member].parent; };
  triad.output_leg = parent(0) == parent(1) ? 2 : parent(0) == parent(2) ? 1 : 0;
  return triad;
}

}  // namespace couplet
