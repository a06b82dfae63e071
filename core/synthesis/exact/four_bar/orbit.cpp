// Roberts's cognates, as maps that carry one solution of a task to another.
#include <algorithm>
#include <type_traits>

#include "synthesis/exact/four_bar/equations.h"
#include "synthesis/exact/four_bar/four_bar_equations.h"

namespace couplet {
namespace {

template <typename Number>
constexpr bool is_approximate = std::is_same_v<Number, std::complex<double>>;

template <typename Number>
Number inverse_of(const Number& value) {
  if constexpr (is_approximate<Number>) {
    return std::conj(value) / std::norm(value);
  } else {
    return reciprocal(value);
  }
}

template <typename Number>
bool exceeds_one(const Number& value) {
  if constexpr (is_approximate<Number>) {
    return std::norm(value) >= 1;
  } else {
    return std::norm(to_disc(value).centre) >= 1;
  }
}

/// The cognate that keeps the pivot of this link, as its link 0. Its coupler turns as that link does.
template <typename Number>
std::vector<Number> cognate_at_pivot(const TaskValues<Number>& values, std::size_t link) {
  using Pair = Paired<Number>;
  const Pair joint = values.joint(link);
  const Pair pivot = values.pivot(link);
  const Pair other_joint = values.joint(1 - link);
  const Pair other_pivot = values.pivot(1 - link);
  std::vector<Number> cognate(values.unknowns.size());
  Pair inverse_link;
  for (const auto& [offset, part] : {std::pair{0, &Pair::plain}, {1, &Pair::primed}}) {
    const Number inverse_span = inverse_of(joint.*part - other_joint.*part);
    const Number arm = joint.*part - pivot.*part;
    inverse_link.*part = inverse_of(arm);
    cognate[TaskKind::joint_unknown(0) + offset] = -arm;
    cognate[TaskKind::joint_unknown(1) + offset] = arm * other_joint.*part * inverse_span;
    cognate[TaskKind::pivot_unknown(1) + offset] =
        (joint.*part * other_pivot.*part - other_joint.*part * pivot.*part) * inverse_span;
    if (!values.kind.is_given(0)) cognate[TaskKind::pivot_unknown(0) + offset] = pivot.*part;
  }
  for (std::size_t position = 1; position < values.kind.positions(); ++position) {
    const Number& turn = values.turn(position);
    const Pair point = values.point(position);
    Number& new_turn = cognate[values.kind.turn_unknown(position)];
    new_turn = (point.plain + turn * joint.plain - pivot.plain) * inverse_link.plain;
    // The primed side gives the inverse, and the larger of the two has suffered less cancellation.
    if (exceeds_one(new_turn)) continue;
    new_turn =
        inverse_of((point.primed + joint.primed * inverse_of(turn) - pivot.primed) * inverse_link.primed);
  }
  return cognate;
}

/// The map is its own inverse. That divides by the new coupler, which vanishes with the link's joint.
template <typename Number>
std::optional<std::vector<Number>> enclosed_cognate(const TaskValues<Number>& values, std::size_t link) {
  const Paired<Number> joint = values.joint(link);
  if (!(lower_modulus(joint.plain) > 0 && lower_modulus(joint.primed) > 0)) return std::nullopt;
  std::vector<Number> cognate = cognate_at_pivot(values, link);
  if (!std::ranges::all_of(cognate, [](const Number& value) { return upper_modulus(value) < HUGE_VAL; }))
    return std::nullopt;
  return cognate;
}

}  // namespace

std::vector<ComplexPoint> FourBarEquations::orbit(const ComplexPoint& parameters,
                                                  const ComplexPoint& x) const {
  std::vector<ComplexPoint> members = {x};
  while (members.size() < orbit_size())
    members.push_back(cognate_at_pivot<std::complex<double>>({kind_, parameters, x}, members.size() - 1));
  return members;
}

auto FourBarEquations::cognate(const Discs& parameters, const Discs& x, std::size_t member) const
    -> std::optional<Discs> {
  return enclosed_cognate<Disc>({kind_, parameters, x}, member - 1);
}

auto FourBarEquations::cognate(const FineDiscs& parameters, const FineDiscs& x, std::size_t member) const
    -> std::optional<FineDiscs> {
  return enclosed_cognate<FineDisc>({kind_, parameters, x}, member - 1);
}

auto FourBarEquations::cognate(const WideDiscs& parameters, const WideDiscs& x, std::size_t member) const
    -> std::optional<WideDiscs> {
  return enclosed_cognate<WideDisc>({kind_, parameters, x}, member - 1);
}

}  // namespace couplet
