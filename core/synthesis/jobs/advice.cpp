#include "synthesis/jobs/advice.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "synthesis/judge/limits.h"
#include "synthesis/judge/wording.h"

namespace couplet {
namespace {

enum class Rounding { down, up };

/// To a round number that is still enough.
double rounded(double value, int digits, Rounding rounding) {
  if (!(value > 0)) return 0;
  const double step = std::pow(10, std::floor(std::log10(value)) + 1 - digits);
  const double steps = rounding == Rounding::up ? std::ceil(value / step) : std::floor(value / step);
  return step >= 1 ? steps * step : steps / std::round(1 / step);
}

/// Stands after a length while a sentence is put together.
constexpr char length_mark = '\t';

std::string marked_length(double length) { return brief(length) + length_mark; }

void set_text(const std::string& marked, Advice& advice) {
  for (const char letter : marked) {
    if (letter == length_mark) {
      advice.length_ends.push_back(advice.text.size());
    } else {
      advice.text += letter;
    }
  }
}

/// The requirements as they would have to be for one design.
struct Relaxation {
  const Design* design = nullptr;
  Constraints constraints;
  std::vector<std::string> changes = {};
  double size = 0;  ///< Of the changes together, each as a share of what it changes.
  bool changes_task = false;
};

class Relaxer {
 public:
  Relaxer(const Task& task, const Constraints& constraints, const Design& design)
      : task_(task),
        design_(design),
        limits_(design_limits(design, constraints)),
        result_{&design, constraints} {}

  Relaxation relax(const std::vector<Constraint>& broken) {
    for (const Constraint constraint : broken) relax(constraint);
    return result_;
  }

 private:
  void note(std::string change, double size) {
    result_.changes.push_back(std::move(change));
    result_.size += size;
  }

  void relax(Constraint constraint) {
    Constraints& relaxed = result_.constraints;
    switch (constraint) {
      case Constraint::full_crank:
        relaxed.full_crank = false;
        result_.changes_task |= task_.closed;
        return note("a link that rocks in place of a full crank", 0.6);
      case Constraint::min_transmission: {
        const double angle = degrees(design_.transmission());
        relaxed.min_transmission =
            angle >= 1.1 ? std::floor(angle - 0.01) : rounded(angle, 1, Rounding::down);
        return note("a least transmission angle of " + brief(*relaxed.min_transmission) + "°",
                    1 - design_.transmission() / limits_.transmission);
      }
      case Constraint::max_length:
        relaxed.max_length = rounded(design_.longest, 3, Rounding::up);
        return note("a greatest length of " + marked_length(*relaxed.max_length),
                    std::log(design_.longest / limits_.max_length));
      case Constraint::min_length:
        relaxed.min_length = rounded(design_.shortest, 3, Rounding::down);
        return note("a least length of " + marked_length(*relaxed.min_length),
                    std::log(limits_.least_length(design_.longest) / design_.shortest));
      case Constraint::max_reach:
        relaxed.max_reach = rounded(design_.reach, 3, Rounding::up);
        return note("a greatest reach of " + marked_length(*relaxed.max_reach),
                    std::log(design_.reach / limits_.max_reach));
      case Constraint::pivot_region:
        return make_room(constraint, "the region for the pivots wider by {}");
      case Constraint::joint_region:
        return make_room(constraint, "the region for the joints wider by {}");
      case Constraint::obstacle:
        return make_room(constraint, "an obstacle cut back by {}");
      case Constraint::keep_out:
        return make_room(constraint, "a keep-out zone cut back by {}");
      case Constraint::usable:
      case Constraint::tolerance:
        return;
    }
  }

  void make_room(Constraint constraint, const char* words) {
    Flaw worst;
    for (const Flaw& flaw : design_.flaws) {
      if (flaw.constraint == constraint && flaw.amount > worst.amount) worst = flaw;
    }
    const double room = rounded(worst.amount, 2, Rounding::up);
    const double size = design_.task_diameter > 0 ? design_.task_diameter : design_.longest;
    const auto coordinate = [&](double value) { return brief(std::abs(value) < 1e-3 * size ? 0 : value); };
    std::string change = fmt::format(fmt::runtime(words), marked_length(room));
    if (worst.place)
      change +=
          fmt::format(" near ({}, {})", coordinate(worst.place->real()), coordinate(worst.place->imag()));
    note(std::move(change), 3 * room / size);
    std::optional<Region>& rectangle = result_.constraints.pivot_region;
    if (constraint == Constraint::pivot_region && rectangle && !task_.has_shape(ShapeKind::pivot_region)) {
      rectangle = Region{rectangle->low - Point(room, room), rectangle->high + Point(room, room)};
    } else {
      result_.changes_task = true;
    }
  }

  const Task& task_;
  const Design& design_;
  DesignLimits limits_;
  Relaxation result_;
};

std::size_t count_passing(std::span<const Design> designs, const Constraints& constraints) {
  return std::ranges::count_if(designs, [&](const Design& design) {
    return design.usable() && broken_constraints(design, constraints).empty();
  });
}

/// For each set of requirements that some design breaks, the least that they must give.
std::vector<Relaxation> relaxations(const Task& task, const Constraints& constraints,
                                    std::span<const Design> rejected) {
  std::map<std::vector<Constraint>, Relaxation> least;
  for (const Design& design : rejected) {
    if (!design.usable()) continue;
    const std::vector<Constraint> broken = broken_constraints(design, constraints);
    if (broken.empty()) continue;
    Relaxation needed = Relaxer(task, constraints, design).relax(broken);
    if (const auto known = least.find(broken); known == least.end() || needed.size < known->second.size)
      least[broken] = std::move(needed);
  }
  std::vector<Relaxation> found;
  for (const auto& [broken, needed] : least) {
    // Nobody would change two things where one of them alone will do.
    const auto will_do = [&set = broken, size = needed.size](const auto& other) {
      return other.first.size() < set.size() && std::ranges::includes(set, other.first) &&
             other.second.size < 3 * size;
    };
    if (std::ranges::none_of(least, will_do)) found.push_back(needed);
  }
  std::ranges::stable_sort(found, {}, [](const Relaxation& one) {
    return one.size + 0.2 * static_cast<double>(one.changes.size());
  });
  return found;
}

std::size_t count_in_any_order(const Task& task, const Constraints& any_order,
                               std::span<const Design> rejected) {
  std::vector<Design> reordered;
  for (const Design& design : rejected) {
    if (std::ranges::find(design.judgement.drives, Defect::order, &Drive::defect) !=
        design.judgement.drives.end())
      reordered.push_back(rejudged(task, design, any_order));
  }
  return count_passing(reordered, any_order);
}

}  // namespace

std::vector<Advice> advise(const Task& task, const SynthesisOptions& options,
                           std::span<const Design> rejected, bool counted) {
  constexpr std::size_t most_changes = 3;
  std::vector<Advice> advice;
  const auto give = [&](const std::string& text, const Constraints& constraints) {
    set_text(text, advice.emplace_back(Advice{{}, constraints, {}, options.mechanism}));
  };
  for (const Relaxation& needed : relaxations(task, options.constraints, rejected)) {
    if (advice.size() == most_changes) break;
    const std::size_t count =
        counted && !needed.changes_task ? count_passing(rejected, needed.constraints) : 1;
    const std::string outcome = count > 1 ? fmt::format("{} designs meet", count) : "A design meets";
    const bool exact = std::ranges::all_of(rejected, &Design::exact);
    give((exact ? outcome + " the task" : "There is a design") + " with " + in_a_row(needed.changes),
         needed.changes_task ? options.constraints : needed.constraints);
    advice.back().design = *needed.design;
  }
  if (!options.constraints.any_order) {
    Constraints any_order = options.constraints;
    any_order.any_order = true;
    if (const std::size_t count = count_in_any_order(task, any_order, rejected); count > 0) {
      give(fmt::format("{} {} usable in another order", count, count == 1 ? "is" : "are"), any_order);
    }
  }
  return advice;
}

}  // namespace couplet
