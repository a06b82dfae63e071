#include "synthesis/search/chain.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "mechanism/plan.h"
#include "mechanism/transmission.h"
#include "mechanism/triad.h"
#include "run/errors.h"

namespace couplet::searching {
namespace {

class ChainBuilder {
 public:
  ChainBuilder(const Mechanism& mechanism, Chain& chain)
      : mechanism_(mechanism), chain_(chain), placed_(mechanism.points.size()) {
    for (const PointIndex point : chain.grounded) slot_for(Mechanism::ground, point);
  }

  Group group_from(const LinkGroup& planned) {
    Group group;
    for (const GroupMember& member : planned.members) {
      Arm arm{member.link,
              member.parent ? slots_.at({*member.parent, member.pin}) : slot_for(member.link, member.pin),
              !member.parent};
      slots_[{member.link, member.pin}] = arm.anchor;
      for (const PointIndex point : mechanism_.links[member.link].points) {
        if (point != member.pin) arm.carried.push_back(slot_for(member.link, point));
      }
      group.arms.push_back(std::move(arm));
    }
    for (const Closure& closure : planned.closures) add_closings(planned, closure, group);
    add_levers(group);
    choose_form(planned, group);
    list_slots(group);
    return group;
  }

 private:
  Slot slot_for(LinkIndex link, PointIndex point) {
    Slot slot = point;
    if (placed_[point]) {
      slot = chain_.point_of.size();
      chain_.point_of.push_back(point);
    }
    placed_[point] = true;
    return slots_[{link, point}] = slot;
  }

  Slot slot_of(const Closure& closure, int side) const {
    return slots_.at({closure.links[side], closure.points[side]});
  }

  void add_closings(const LinkGroup& planned, const Closure& closure, Group& group) const {
    using enum Closing::Sort;
    if (closure.sort == Closure::Sort::turn)
      return group.closings.push_back({crank, {}, planned.member_of(closure.links[0]).value()});
    std::array slots = {slot_of(closure, 0), slot_of(closure, 1), slot_of(closure, 1)};
    if (closure.sort == Closure::Sort::slide)
      slots[2] = slots_.at({closure.links[1], mechanism_.slides[closure.slide].along[1]});
    group.closings.push_back({closure.sort == Closure::Sort::pin     ? pin_x
                              : closure.sort == Closure::Sort::slide ? slide
                                                                     : cylinder,
                              slots});
    if (closure.sort == Closure::Sort::pin) group.closings.push_back({pin_y, slots});
  }

  static void add_levers(Group& group) {
    std::size_t next_shift = group.arms.size();
    for (std::size_t i = 0; i < group.arms.size(); ++i) {
      const Arm& arm = group.arms[i];
      if (arm.floats) {
        for (const Point shift : {Point(1), Point(0, 1)})
          group.levers.push_back({next_shift++, arm.anchor, 0, 0, shift});
      }
      const std::vector<Lever> earlier = group.levers;
      for (const Slot slot : arm.carried) {
        group.levers.push_back({i, slot, arm.anchor, slot});
        for (const Lever& lever : earlier) {
          if (lever.slot == arm.anchor)
            group.levers.push_back({lever.unknown, slot, lever.from, lever.to, lever.shift});
        }
      }
    }
  }

  void choose_form(const LinkGroup& planned, Group& group) const {
    using enum Group::Form;
    constexpr Group::Form forms[] = {crank, dyad, slider, slot, cylinder, general};
    group.form = forms[static_cast<int>(planned.sort)];
    if (group.form == general) return set_triad(planned, group);
    if (group.form != dyad) return;
    const PointIndex joint = planned.closures[0].points[0];
    for (std::size_t i = 0; i < 2; ++i)
      group.legs.push_back({i, group.arms[i].anchor, slots_.at({group.arms[i].link, joint}),
                            slots_.at({group.arms[1 - i].link, joint})});
  }

  void set_triad(const LinkGroup& planned, Group& group) const {
    const std::optional<TriadParts> triad = find_triad(planned);
    if (!triad) return;
    group.form = Group::Form::triad;
    group.plate = triad->plate;
    group.output_leg = triad->output_leg;
    for (const auto& [arm, pin] : triad->legs) {
      group.legs.push_back({arm, group.arms[arm].anchor, slots_.at({planned.members[arm].link, pin}),
                            slots_.at({planned.members[triad->plate].link, pin})});
    }
  }

  static void list_slots(Group& group) {
    for (const Arm& arm : group.arms) group.slots.push_back(arm.anchor);
    for (const Closing& closing : group.closings) {
      if (closing.sort != Closing::Sort::crank)
        group.slots.insert(group.slots.end(), closing.slots.begin(), closing.slots.end());
    }
    std::ranges::sort(group.slots);
    group.slots.erase(std::unique(group.slots.begin(), group.slots.end()), group.slots.end());
  }

  const Mechanism& mechanism_;
  Chain& chain_;
  std::vector<bool> placed_;
  std::map<std::pair<LinkIndex, PointIndex>, Slot> slots_;
};

}  // namespace

Chain::Chain(const Mechanism& mechanism)
    : points(mechanism.points.size()), links(mechanism.links.size()), point_of(points) {
  if (const Diagnosis form = diagnose_form(mechanism); !form.runs()) throw InputError(form.message);
  Plan plan;
  if (const Diagnosis diagnosis = diagnose_and_plan(ScaledMechanism(mechanism), plan); !diagnosis.runs())
    throw InputError(diagnosis.message);
  if (plan.redundant) {
    throw InputError(
        "this mechanism moves only because of special dimensions, which a fit would change; take out its "
        "redundant link, fit it, and add that link again");
  }
  std::iota(point_of.begin(), point_of.end(), 0);
  grounded = mechanism.links[Mechanism::ground].points;
  ChainBuilder builder(mechanism, *this);
  for (std::size_t i = 0; i < plan.groups.size(); ++i) {
    Group& group = groups.emplace_back(builder.group_from(plan.groups[i]));
    if (group.form == Group::Form::general && group.arms.size() == 2 && TransmissionGauge::of(plan, i))
      group.form = Group::Form::crosshead;
  }
}

}  // namespace couplet::searching
