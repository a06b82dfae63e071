// Each link is judged alone, the best are paired, and only the best pairs are moved through the task. So a
// few thousand draws stand for millions of linkages.
#include "synthesis/family/link_choices.h"

#include <algorithm>
#include <cmath>

#include "synthesis/fit/hollows.h"
#include "synthesis/fit/refine.h"

namespace couplet::fitting {
namespace {

/// The `count` of least shortfall. Among equals the earlier stay.
template <typename Item>
std::vector<Item> least_short(std::vector<std::pair<double, Item>> items, std::size_t count) {
  std::vector<std::pair<double, std::size_t>> keys;
  keys.reserve(items.size());
  for (const auto& item : items) keys.emplace_back(item.first, keys.size());
  const auto end = keys.begin() + static_cast<std::ptrdiff_t>(std::min(count, keys.size()));
  std::nth_element(keys.begin(), end, keys.end());
  std::sort(keys.begin(), end);
  std::vector<Item> least;
  for (auto key = keys.begin(); key != end; ++key) least.push_back(items[key->second].second);
  return least;
}

Point random_about(Point centre, double reach, Random& random) {
  return centre + reach * std::pow(0.02, random.uniform() * random.uniform(0.5, 1)) * random.on_unit_circle();
}

/// Summed over the pieces of the keep-out zones under this node, for a bar that is turned and then shifted.
double overlap_of_bar(const Convex& bar, Point turn, Point shift, const Scene& scene,
                      const PieceTree::Node& node) {
  const Box& box = node.box;
  const Point half = times(times(turn, bar.centre), std::conj(box.axis));
  const Point middle = times(shift - box.centre, std::conj(box.axis)) + half;
  if (std::abs(middle.real()) > box.half_length + std::abs(half.real()) ||
      std::abs(middle.imag()) > box.half_width + std::abs(half.imag()))
    return 0;
  if (node.count > 1) {
    return overlap_of_bar(bar, turn, shift, scene, PieceTree::left(node)) +
           overlap_of_bar(bar, turn, shift, scene, PieceTree::right(node));
  }
  const Convex& shape = scene.keep_outs.pieces()[node.first];
  return std::max(0.0, -scene.overlap - shape.give - separation(bar, turn, shift, shape).clearance);
}

}  // namespace

LinkChoices::LinkChoices(const Task& task, const Problem& problem) : problem_(problem), links_(task) {}

Point LinkChoices::random_joint(Random& random) const {
  const Zone& zone = problem_.scene->joint_zone;
  return problem_.to_task(
      zone.empty() ? random_about(problem_.goals[0].point, std::min(problem_.limits.max_reach, 4.0), random)
                   : zone.random_point(random));
}

Point LinkChoices::random_pivot(Random& random) const {
  if (!problem_.scene->pivot_zone.empty())
    return problem_.to_task(problem_.scene->pivot_zone.random_point(random));
  const std::optional<Region>& region = problem_.limits.region;
  if (!region) return problem_.to_task(random_about(0, 5, random));
  return problem_.to_task({random.uniform(region->low.real(), region->high.real()),
                           random.uniform(region->low.imag(), region->high.imag())});
}

std::optional<Dyad> LinkChoices::random_link(std::size_t which, bool exchanged, Random& random) const {
  const std::size_t given = exchanged ? 1 - which : which;
  const bool has_pivot = which < problem_.pivots.size();
  const bool has_joint = given < problem_.joints.size();
  const Point pivot = has_pivot ? problem_.to_task(problem_.pivots[which]) : random_pivot(random);
  const Point joint = has_joint ? problem_.to_task(problem_.joints[given]) : random_joint(random);
  if (has_pivot && has_joint) return Dyad{pivot, joint};
  return has_pivot || (!has_joint && random.uniform() < 0.5) ? links_.from_pivot(pivot, joint)
                                                             : links_.from_joint(joint, pivot);
}

std::vector<Dyad> LinkChoices::best_links(std::size_t which, bool exchanged, std::size_t count,
                                          Random& random) const {
  constexpr std::size_t draws_for_each = 20;
  std::vector<std::pair<double, Dyad>> drawn;
  for (std::size_t draw = 0; draw < draws_for_each * count; ++draw) {
    if (const std::optional<Dyad> link = random_link(which, exchanged, random))
      drawn.emplace_back(shortfall(*link), *link);
  }
  return least_short(std::move(drawn), count);
}

double LinkChoices::length_shortfall(double length) const {
  return std::max(0.0, problem_.limits.min_length - length) +
         std::max(0.0, length - problem_.limits.max_length);
}

double LinkChoices::shortfall(const Dyad& link) const {
  const Scene& scene = *problem_.scene;
  const Limits& limits = problem_.limits;
  const Point pivot = problem_.from_task(link.centre);
  const Point joint = problem_.from_task(link.circle);
  const double stretch =
      links_.pose_count() > 3 || !problem_.joints.empty() ? links_.stretch(link) / problem_.scale : 0;
  double sum =
      (stretch > 1e-9 ? 5 * stretch : 0) + length_shortfall(length_of(joint - pivot)) +
      std::max(0.0, length_of(joint - problem_.goals[0].point) - std::min(limits.max_reach, limits.max_arm));
  if (!scene.pivot_zone.empty()) sum += std::max(0.0, scene.pivot_zone.contact_of(pivot).clearance);
  if (!scene.joint_zone.empty()) sum += std::max(0.0, scene.joint_zone.contact_of(joint).clearance);
  if (limits.region) sum += length_of(pivot - limits.region->nearest(pivot));
  if (scene.keep_outs.empty() || joint == pivot) return sum;
  const Convex bar = Convex::from({0.0, length_of(joint - pivot)});
  for (std::size_t pose = 0; pose < links_.pose_count(); ++pose) {
    const Point along = problem_.from_task(links_.carried(link.circle, pose)) - pivot;
    sum += overlap_of_bar(bar, along / length_of(along), pivot, scene, scene.keep_outs.root());
  }
  return sum;
}

double LinkChoices::shortfall(const Dyad& input, const Dyad& output) const {
  const double shrink = 1 / problem_.scale;
  const std::array lengths = {
      shrink * length_of(output.centre - input.centre), shrink * length_of(output.circle - input.circle),
      shrink * length_of(output.circle - output.centre), shrink * length_of(input.circle - input.centre)};
  const auto [shortest, longest] = std::ranges::minmax(lengths);
  if (!(shortest > 0)) return HUGE_VAL;
  // The transmission angle must be wide enough in every pose, and to the same side.
  const double enough = std::sin(problem_.limits.transmission);
  std::array<double, 2> lacking = {};
  for (std::size_t pose = 0; pose < links_.pose_count(); ++pose) {
    const Point joint = links_.carried(output.circle, pose);
    const double sine =
        cross(shrink * (joint - links_.carried(input.circle, pose)), shrink * (joint - output.centre)) /
        (lengths[1] * lengths[2]);
    lacking[0] += std::max(0.0, enough - sine);
    lacking[1] += std::max(0.0, enough + sine);
  }
  return length_shortfall(lengths[0]) + length_shortfall(lengths[1]) +
         std::max(0.0, problem_.limits.min_share * longest - shortest) +
         0.5 * std::min(lacking[0], lacking[1]);
}

std::vector<Trial> pose_starts(const LinkChoices& choices, const Problem& problem, std::size_t count,
                               Random& random, const Context& context) {
  constexpr std::size_t links_of_each = 64;
  constexpr std::size_t moved_for_each = 24;
  const bool exchanged = random.uniform() < 0.5;
  const std::vector<Dyad> inputs = choices.best_links(0, exchanged, links_of_each, random);
  const std::vector<Dyad> outputs = choices.best_links(1, exchanged, links_of_each, random);
  std::vector<double> output_shortfalls(outputs.size());
  std::ranges::transform(outputs, output_shortfalls.begin(),
                         [&](const Dyad& link) { return choices.shortfall(link); });
  std::vector<std::pair<double, std::array<const Dyad*, 2>>> pairs;
  for (const Dyad& input : inputs) {
    const double own = choices.shortfall(input);
    for (std::size_t k = 0; k < outputs.size(); ++k) {
      // Pairs that break nothing are taken at random, lest they all share the first input.
      pairs.push_back(
          {own + output_shortfalls[k] + choices.shortfall(input, outputs[k]) + random.uniform(0, 1e-9),
           {&input, &outputs[k]}});
    }
  }
  std::vector<Trial> trials;
  for (const auto& [input, output] : least_short(std::move(pairs), moved_for_each * count)) {
    context.check();
    const std::optional<PlacedLinkage> placed = choices.links().joined(*input, *output);
    if (!placed) continue;
    trials.push_back(trial_from(problem, placed->four_bar, placed->positions));
    refine(problem, {}, 0, trials.back());
  }
  sort_by_cost(trials);
  return best_different(problem, trials, count, context);
}

}  // namespace couplet::fitting
