#include "synthesis/exact/families/families.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "synthesis/exact/families/family_slice.h"
#include "synthesis/exact/proof/local_dimension.h"

namespace couplet {
namespace {

/// An end, or the point of its family to which it has stepped.
struct Walker {
  FamilyEnd end;
  std::size_t corank = 0;
  std::size_t dimension = 0;  ///< The corank, until a step has shown better.
};

class FamilyCensus {
 public:
  FamilyCensus(const TaskEquations& equations, const std::vector<WideDisc>& parameters,
               const Context& context)
      : equations_(equations),
        enclosures_(parameters),
        parameters_(centres_of(parameters)),
        context_(context),
        probe_(equations, parameters_) {}

  std::optional<std::vector<FoundFamily>> run(std::span<const FamilyEnd> ends) {
    std::vector<Walker> walkers(ends.size());
    context_.parallel_for(ends.size(), [&](std::size_t i) {
      const std::size_t corank = probe_.corank(ends[i].x);
      walkers[i] = {ends[i], corank, corank};
    });
    std::ranges::stable_sort(walkers, {}, [&](const Walker& walker) { return unreality(walker.end.x); });
    // An end where a family crosses itself or another cannot be carried, but a point beside it can.
    walkers = carry(std::move(walkers));
    context_.parallel_for(walkers.size(), [&](std::size_t i) { step_aside(walkers[i]); });
    if (const auto alone = std::ranges::count(walkers, 0U, &Walker::dimension); alone > 0) {
      context_.log(2, fmt::format("{} singular ends lie on no family", alone));
      return std::nullopt;
    }
    walkers = carry(carry(std::move(walkers)));

    std::vector<FoundFamily> families;
    for (auto& [key, sheet] : sheets_) read_off(key.first, sheet, families);
    std::erase_if(families,
                  [&](const FoundFamily& family) { return family.dimension > 1 && !holds_in_arb(family); });
    add_uncarried(walkers, families);
    if (families.empty() && !ends.empty()) families.push_back({1, ends[0].paths, {ends[0].x}});
    std::ranges::stable_sort(families, std::greater(), &FoundFamily::paths);
    return families;
  }

 private:
  /// A slice, and the paths that have come to each of its points.
  struct Sheet {
    FamilySlice slice;
    std::map<std::size_t, std::size_t> paths = {};
  };
  /// The dimension, and whether the slice heeds the turns.
  using SheetKey = std::pair<std::size_t, bool>;

  static ComplexPoint centres_of(const std::vector<WideDisc>& discs) {
    ComplexPoint centres(discs.size());
    std::ranges::transform(discs, centres.begin(), [](const WideDisc& disc) { return midpoint(disc.ball); });
    return centres;
  }

  double unreality(const ComplexPoint& x) const {
    return relative_distance(x, conjugate_solution(equations_, x));
  }

  /// Real on real linkages and blind to relabelling. Without the turns a slice has far fewer points.
  std::vector<ComplexPoint> forms_for(SheetKey key) const {
    Random random(context_.seed(), key.first);
    std::vector<ComplexPoint> forms(key.first, ComplexPoint(equations_.unknown_count()));
    for (ComplexPoint& form : forms) {
      for (std::size_t i = 0; i < (key.second ? form.size() : equations_.dimension_count()); ++i) {
        const std::size_t partner = equations_.partner(i).value_or(form.size());
        const std::size_t twin = equations_.relabelled_unknown(i);
        form[i] = twin < i      ? form[twin]
                  : partner < i ? std::conj(form[partner])
                                : 0.5 * random.on_unit_circle();
        if (partner == i) form[i] = form[i].real();
      }
    }
    return forms;
  }

  /// Returns those that did not arrive.
  std::vector<Walker> carry(std::vector<Walker> walkers) {
    std::vector<char> needs_turns(walkers.size());
    context_.parallel_for(walkers.size(), [&](std::size_t i) {
      const std::vector<ComplexPoint> forms = forms_for({walkers[i].dimension, false});
      needs_turns[i] = probe_.corank(walkers[i].end.x, forms) > 0 ? 1 : 0;
    });
    std::vector<Walker> left;
    std::map<SheetKey, std::vector<Walker>> parties;
    for (std::size_t i = 0; i < walkers.size(); ++i) {
      const bool can_go = walkers[i].dimension > 0 && walkers[i].dimension == walkers[i].corank;
      (can_go ? parties[{walkers[i].dimension, needs_turns[i] != 0}] : left).push_back(std::move(walkers[i]));
    }
    for (auto& [key, party] : parties) {
      if (!sheets_.contains(key))
        sheets_.emplace(key, Sheet{{equations_, parameters_, forms_for(key), party[0].end.x, context_}});
      Sheet& sheet = sheets_.at(key);
      std::vector<ComplexPoint> points;
      for (const Walker& walker : party) points.push_back(walker.end.x);
      const auto arrivals = sheet.slice.carry(points);
      for (std::size_t k = 0; k < party.size(); ++k) {
        if (const auto index = arrivals[k]) {
          sheet.paths[*index] += party[k].end.paths;
        } else {
          left.push_back(std::move(party[k]));
        }
      }
    }
    return left;
  }

  /// The dimension is the most planes beside the end on which there is a solution.
  void step_aside(Walker& walker) const {
    // Whatever the seed, an end where families cross steps onto the same one.
    Random random(1);
    for (const double distance : {2e-2, 2e-2, 1e-3}) {
      for (walker.dimension = walker.corank; walker.dimension > 0; --walker.dimension) {
        auto beside = probe_.step(walker.end.x, walker.dimension, distance, random);
        if (!beside) continue;
        walker.end.x = std::move(*beside);
        walker.corank = std::max(walker.dimension, probe_.corank(walker.end.x, {}, rough_rank));
        return;
      }
    }
    const int multiplicity = static_cast<int>(walker.end.paths) + 1;
    if (!walker.end.confirmed && !lies_on_family(equations_, enclosures_, walker.end.x, multiplicity)) return;
    walker.dimension = walker.corank = 1;
    if (auto beside = step_along_family(equations_, enclosures_, walker.end.x)) {
      walker.end.x = std::move(*beside);
      walker.corank = std::max(walker.dimension, probe_.corank(walker.end.x));
    }
  }

  /// Real solutions from the points that are most nearly real.
  std::vector<ComplexPoint> real_solutions(std::vector<ComplexPoint> points) const {
    constexpr std::size_t most_tries = 12;
    std::ranges::stable_sort(points, {}, [&](const ComplexPoint& x) { return unreality(x); });
    points.resize(std::min(points.size(), most_tries));
    context_.parallel_for(points.size(), [&](std::size_t i) {
      points[i] = probe_.real_solution_near(points[i]).value_or(ComplexPoint());
    });
    std::erase_if(points, [&](const ComplexPoint& x) { return x.empty() || !equations_.is_proper(x); });
    return points;
  }

  static void read_off(std::size_t dimension, Sheet& sheet, std::vector<FoundFamily>& found) {
    sheet.slice.connect();
    std::map<std::size_t, std::size_t> paths_by_family;
    for (const auto& [index, paths] : sheet.paths) paths_by_family[sheet.slice.family_of(index)] += paths;
    for (const auto& [root, paths] : paths_by_family) {
      FoundFamily family{dimension, paths, sheet.slice.real_members(root)};
      family.real = !family.members.empty();
      if (!family.real) family.members.push_back(sheet.slice.point(root));
      found.push_back(std::move(family));
    }
  }

  /// Near a linkage that is almost degenerate, doubles see more freedom than there is.
  bool holds_in_arb(const FoundFamily& family) const {
    constexpr int highest_multiplicity = 8;
    return lies_on_family(equations_, enclosures_, family.members[0], highest_multiplicity, family.dimension);
  }

  /// On a family that the equations hold several times over, the corank exceeds the dimension and no path can
  /// be followed. Such ends are taken together if both numbers agree.
  void add_uncarried(const std::vector<Walker>& walkers, std::vector<FoundFamily>& found) const {
    std::map<std::pair<std::size_t, std::size_t>, FoundFamily> sorts;
    for (const Walker& walker : walkers) {
      const bool may_be_known = std::ranges::count(found, walker.dimension, &FoundFamily::dimension) > 0;
      if (walker.corank <= walker.dimension && may_be_known) continue;
      FoundFamily& family = sorts[{walker.dimension, walker.corank}];
      family.dimension = walker.dimension;
      family.paths += walker.end.paths;
      family.members.push_back(walker.end.x);
    }
    for (auto& [sort, family] : sorts) {
      std::vector<ComplexPoint> real = real_solutions(family.members);
      std::erase_if(real, [&, corank = sort.second](const ComplexPoint& x) {
        return probe_.corank(x, {}, rough_rank) != corank;
      });
      family.real = !real.empty();
      family.members.resize(1);
      if (!holds_in_arb(family)) continue;
      if (family.real) family.members = std::move(real);
      found.push_back(std::move(family));
    }
  }

  /// A point of a multiple family has half the digits of its residuals, or fewer.
  static constexpr double rough_rank = 1e-6;

  const TaskEquations& equations_;
  const std::vector<WideDisc>& enclosures_;
  ComplexPoint parameters_;
  const Context& context_;
  FamilyProbe probe_;
  std::map<SheetKey, Sheet> sheets_;
};

}  // namespace

std::optional<std::vector<FoundFamily>> gather_families(const TaskEquations& equations,
                                                        const std::vector<WideDisc>& parameters,
                                                        std::span<const FamilyEnd> ends,
                                                        const Context& context) {
  return FamilyCensus(equations, parameters, context).run(ends);
}

}  // namespace couplet
