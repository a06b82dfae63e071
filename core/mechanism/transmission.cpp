#include "mechanism/transmission.h"

#include <algorithm>

#include "mechanism/triad.h"

namespace couplet {

std::optional<TransmissionGauge> TransmissionGauge::of(const Plan& plan, std::size_t index) {
  const LinkGroup& group = plan.groups[index];
  if (!group.is_dyad() && group.members.size() <= 2) return of_crosshead(group);
  if (auto triad = of_triad(group)) return triad;
  const Closure& closure = group.closures[0];
  const int own = closure.links[0] == group.members[0].link ? 0 : 1;
  const PointIndex joint = closure.points[group.sort == GroupSort::cylinder ? own : 0];
  return TransmissionGauge({joint, {closure.links[own], closure.links[1 - own]}}, Openness{index});
}

std::optional<TransmissionGauge> TransmissionGauge::of_triad(const LinkGroup& group) {
  std::optional<TriadParts> parts = find_triad(group);
  if (!parts) return std::nullopt;
  auto& legs = parts->legs;
  std::swap(legs[0], legs[parts->output_leg]);
  Triad triad;
  std::ranges::transform(legs, triad.legs.begin(), [&](const TriadParts::Leg& leg) {
    return Leg{group.members[leg.member].pin, leg.plate_pin};
  });
  return TransmissionGauge(
      {legs[0].plate_pin, {group.members[legs[0].member].link, group.members[parts->plate].link}}, triad);
}

std::optional<TransmissionGauge> TransmissionGauge::of_crosshead(const LinkGroup& group) {
  if (group.members.size() != 2 || group.closures.size() != 2) return std::nullopt;
  const GroupMember& rod = group.members[0];
  const GroupMember& block = group.members[1];
  const Closure& first = group.closures[0];
  const auto keeps_on_line = [&](const Closure& closure) {
    return closure.sort == Closure::Sort::slide && closure.links[1] == first.links[1] &&
           !group.member_of(closure.links[1]) &&
           (closure.links[0] == block.link || closure.points[0] == block.pin) &&
           std::abs(cross(closure.line, first.line)) < 1e-9;
  };
  if (!rod.parent || !block.above || !std::ranges::all_of(group.closures, keeps_on_line)) return std::nullopt;
  return TransmissionGauge({block.pin, {rod.link, block.link}},
                           Crosshead{{rod.pin, block.pin}, first.links[1], first.line});
}

double TransmissionGauge::sine(const ScaledMechanism& scaled, const Station& station) const {
  if (const auto* open = std::get_if<Openness>(&form_)) return std::abs(station.openness[open->group]);
  const auto at = [&](PointIndex point) { return scaled.place(station.poses, point); };
  const auto along = [&](const Leg& leg) { return at(leg[1]) - at(leg[0]); };
  const auto sine_between = [](Point u, Point v) {
    return std::min(1.0, std::abs(cross(direction_of(u), direction_of(v))));
  };
  if (const auto* head = std::get_if<Crosshead>(&form_))
    return sine_between(along(head->rod), quarter_turn(times(station.poses[head->guide].turn, head->line)));
  // Held by the other two legs, the plate turns about the point where they meet. So for an instant it is a
  // link from there to the first leg, and the two are a dyad.
  const auto& legs = std::get<Triad>(form_).legs;
  const auto moment = [&](const Leg& leg) { return cross(at(leg[1]) - at(legs[0][1]), along(leg)); };
  return sine_between(moment(legs[1]) * along(legs[2]) - moment(legs[2]) * along(legs[1]), along(legs[0]));
}

}  // namespace couplet
