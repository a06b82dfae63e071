// Roots from the trace: replay, convert, Laguerre, proof, at rising precision.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "solve/admission.h"
#include "solve/remainder.h"
#include "solve/routes.h"
#include "solve/shape_roots.h"

namespace couplet {
namespace {

double ideal_roots(const Census& census) {
  return static_cast<double>(census.degree) * (census.counts_mirror_images ? 2 : 1);
}

bool needs_complex_pairs(const Census& census, const Formulation& formulation) {
  return formulation.imaginary_unit && !census.counts_mirror_images;
}

// Elimination loses more the longer it runs, and a shape form a few bits for each root.
int likely_mantissa_bits(const Census& census, const Formulation& formulation) {
  const double roots = ideal_roots(census);
  const double bits_per_root = formulation.ideal_variables.size() > 1 ? 3 : 0.25;
  const double bits = 128 + bits_per_root * roots + 5 * std::sqrt(census.trace_operations / 300);
  return static_cast<int>(std::min<double>(bits, SolveOptions::max_mantissa_bits));
}

class TraceRoute {
 public:
  TraceRoute(const Formulation& formulation, const Census& census, const SolveOptions& options,
             Findings& findings, const Context& context)
      : formulation_(formulation),
        census_(census),
        options_(options),
        findings_(findings),
        context_(context),
        accuracy_(formulation.system, options.digits),
        plan_(plan_shape(census, context)),
        random_(context.seed(), census.basis.prime),
        only_the_rest_(needs_only_the_rest()) {}

  void run() {
    if (needs_complex_pairs(census_, formulation_) && needs_two_precisions()) {
      // The comparison of two precisions tells real roots by a real eliminant.
      const Census mirrored = take_census(
          formulation_, {census_.order, true, {}, {}, false, static_cast<int>(census_.basis.prime % 1000)},
          context_);
      return TraceRoute(formulation_, mirrored, options_, findings_, context_).run();
    }
    check_trace_with_witness();
    int bits = options_.mantissa_bits.value_or(likely_mantissa_bits(census_, formulation_));
    // Two precisions that both rounded a long coefficient away could agree on a wrong value.
    if (needs_two_precisions()) {
      const long safe = std::max(accuracy_.zero_bits(), 2 * longest_coefficient_bits(formulation_)) + 32;
      bits = std::max(bits, static_cast<int>(std::min<long>(safe, SolveOptions::max_mantissa_bits / 4)));
    }
    for (; bits <= SolveOptions::max_mantissa_bits && !findings_.complete; bits *= 2) {
      const PairField field(PrimeField(census_.basis.prime), bits, context_);
      bits = findings_.mantissa_bits = field.mantissa_bits();
      try {
        attempt(field);
      } catch (const PrecisionLost& lost) {
        context_.log(1, fmt::format("{} bits: {}", bits, lost.what()));
      }
    }
  }

 private:
  // The interval test cannot vouch for a multiple root, nor for the surplus equations.
  bool needs_two_precisions() const { return plan_.multiple_roots || formulation_.overdetermined(); }

  // A coefficient that vanished only modulo the first prime would spoil the floats at every precision.
  void check_trace_with_witness() const {
    const PrimeField field(census_.witness.prime);
    if (replay(census_.trace, census_.inputs(formulation_, census_.order, field), field, context_) !=
        census_.witness.polynomials) {
      throw UnluckyPrime();
    }
  }

  template <typename Field, typename Inputs>
  auto shape_from(const Inputs& inputs, const Field& field) const {
    const auto basis = replay(census_.trace, inputs, field, context_);
    context_.begin(Stage::convert);
    auto shape = float_shape(basis, census_.order, plan_, field, context_);
    context_.begin(Stage::roots);
    return shape;
  }

  std::vector<FoundRoot> candidates_in(const PairField& field) {
    const int bits = field.mantissa_bits();
    context_.begin(Stage::trace);
    std::vector<BallPoint> points;
    if (needs_complex_pairs(census_, formulation_)) {
      const ComplexPairField complex(field);
      points = approximate_roots(shape_from(formulation_.counting_images(census_.order, complex), complex),
                                 bits, context_);
    } else {
      Shape<FloatPair> shape = shape_from(formulation_.ideal_images(census_.order, field), field);
      if (needs_two_precisions()) return settled_candidates(std::move(shape), bits);
      points = approximate_roots(shape, bits, context_);
    }
    std::vector<FoundRoot> candidates(points.size());
    for (std::size_t i = 0; i < points.size(); ++i) candidates[i].enclosure = std::move(points[i]);
    return candidates;
  }

  bool needs_only_the_rest() const {
    return !needs_two_precisions() && !census_.counts_mirror_images && !options_.keep_workings &&
           findings_.method == Method::continuation && 2 * std::ssize(findings_.roots) >= census_.degree;
  }

  std::vector<FoundRoot> known_and_remaining(const PairField& field) {
    const int bits = field.mantissa_bits();
    std::vector<BallPoint> points;
    for (const FoundRoot& root : findings_.roots) points.push_back(root.enclosure);
    // The trace itself loses most of its bits.
    std::vector<BallPoint> known;
    for (FoundRoot& root :
         found_roots(certify_roots(formulation_.system, points, {bits / 12, false}, context_)))
      known.push_back(std::move(root.enclosure));
    if (known.size() < points.size()) known = points;
    const auto remaining = [&](const auto& inputs, const auto& numbers) {
      return remaining_roots(replay(census_.trace, inputs, numbers, context_), census_.order, plan_, known,
                             numbers, bits, context_);
    };
    context_.begin(Stage::trace);
    if (formulation_.imaginary_unit) {
      const ComplexPairField complex(field);
      std::ranges::move(remaining(formulation_.counting_images(census_.order, complex), complex),
                        std::back_inserter(points));
    } else {
      std::ranges::move(remaining(formulation_.ideal_images(census_.order, field), field),
                        std::back_inserter(points));
    }
    std::vector<FoundRoot> candidates(points.size());
    for (std::size_t i = 0; i < points.size(); ++i) candidates[i].enclosure = std::move(points[i]);
    return candidates;
  }

  void attempt(const PairField& field) {
    const int bits = field.mantissa_bits();
    std::vector<FoundRoot> roots = proven(
        only_the_rest_ ? known_and_remaining(field) : in_own_variables(candidates_in(field), formulation_),
        bits);
    const std::int64_t found = total_multiplicity(roots);
    context_.log(1, fmt::format("{} bits: {} of {} roots", bits, found, census_.degree));
    if (found > census_.degree) throw UnluckyPrime();
    if (found < total_multiplicity(findings_.roots)) return;
    findings_.roots = std::move(roots);
    findings_.unconfirmed.clear();
    findings_.method = Method::trace;
    findings_.complete = found == census_.degree;
  }

  std::vector<FoundRoot> settled_candidates(Shape<FloatPair> shape, int bits) {
    std::optional<std::vector<FoundRoot>> roots;
    if (coarse_bits_ > 0) roots = settled_roots(shape, bits, coarse_, coarse_bits_, accuracy_, context_);
    coarse_ = std::move(shape);
    coarse_bits_ = bits;
    if (!roots) return {};
    std::vector<int> multiplicities(roots->size());
    std::ranges::transform(*roots, multiplicities.begin(), &FoundRoot::multiplicity);
    std::ranges::sort(multiplicities);
    return multiplicities == plan_.multiplicities ? std::move(*roots) : std::vector<FoundRoot>{};
  }

  // A point that is far from solving the equations would cost the prover dozens of steps, to no end.
  bool all_are_near_roots(const std::vector<FoundRoot>& candidates, int bits) const {
    constexpr long least_cancelled_bits = 12;
    const System& system = formulation_.system;
    const BallEvaluator equations(system.equations, system.variables.size(), std::min(bits, 256),
                                  system.constants.get());
    std::size_t near = 0;
    for (const FoundRoot& candidate : candidates) {
      context_.check();
      // Against sizes with no coordinate below 1, since the terms of an equation may all vanish at a root.
      BallPoint point = candidate.enclosure;
      BallPoint floored = point;
      for (std::size_t i = 0; i < point.size(); ++i) {
        acb_get_mid(point[i].get(), point[i].get());
        acb_get_mid(floored[i].get(), point[i].get());
        mag_one(arb_radref(acb_realref(floored[i].get())));
      }
      Magnitude size;
      const auto is_small = [&](const ComplexBall& value, const Magnitude& scale) {
        acb_get_mag(size.get(), value.get());
        mag_mul_2exp_si(size.get(), size.get(), least_cancelled_bits);
        return mag_cmp(size.get(), scale.get()) <= 0;
      };
      if (std::ranges::equal(equations.values(point), equations.term_sizes(floored), is_small)) ++near;
    }
    return near == candidates.size();
  }

  std::vector<FoundRoot> proven(std::vector<FoundRoot> candidates, int bits) {
    if (candidates.empty() || (!needs_two_precisions() && !all_are_near_roots(candidates, bits))) return {};
    // It may take more digits than were asked for to show that a polynomial does not vanish at a root.
    const int digits = formulation_.nonzero.empty() ? options_.digits : std::max(options_.digits, bits / 16);
    std::vector<BallPoint> simple;
    std::vector<FoundRoot> roots;
    for (FoundRoot& candidate : candidates) {
      if (candidate.multiplicity == 1) {
        simple.push_back(std::move(candidate.enclosure));
      } else {
        roots.push_back(std::move(candidate));
      }
    }
    if (!roots.empty()) keep_possible_roots(roots, bits);
    if (simple.empty()) return roots;
    const System square = squared_up(formulation_.system, random_, context_);
    const Conditions conditions(formulation_, digits);
    for (FoundRoot& root : found_roots(certify_roots(square, simple, {digits, false}, context_))) {
      context_.check();
      // The candidates are the roots of all the equations, so one that lies elsewhere is only the square
      // system's.
      const auto is_here = [&](const BallPoint& point) { return overlap(point, root.enclosure); };
      if (conditions.allows(root.enclosure) && conditions.may_solve(root.enclosure) &&
          (!formulation_.overdetermined() || std::ranges::any_of(simple, is_here))) {
        roots.push_back(std::move(root));
      }
    }
    return roots;
  }

  void keep_possible_roots(std::vector<FoundRoot>& roots, int bits) const {
    const System& system = formulation_.system;
    const BallEvaluator equations(system.equations, system.variables.size(), bits, system.constants.get());
    std::erase_if(roots, [&](const FoundRoot& root) {
      context_.check();
      return std::ranges::any_of(equations.values(root.enclosure), [](const ComplexBall& value) {
        return acb_contains_zero(value.get()) == 0;
      });
    });
  }

  const Formulation& formulation_;
  const Census& census_;
  const SolveOptions& options_;
  Findings& findings_;
  const Context& context_;
  Accuracy accuracy_;
  ShapePlan plan_;
  Random random_;
  bool only_the_rest_;
  Shape<FloatPair> coarse_;
  int coarse_bits_ = 0;
};

}  // namespace

void find_by_trace(const Formulation& formulation, const Census& census, const SolveOptions& options,
                   Findings& findings, const Context& context) {
  TraceRoute(formulation, census, options, findings, context).run();
}

double estimate_trace_seconds(const Census& census, const Formulation& formulation) {
  const double roots = ideal_roots(census);
  const double conversion = formulation.ideal_variables.size() > 1 ? roots * roots * roots : 0;
  const double operations = census.trace_operations + conversion + 100 * roots * roots;
  const double words = likely_mantissa_bits(census, formulation) / 64.0;
  return (needs_complex_pairs(census, formulation) ? 4 : 1) * operations * (30 + 0.5 * words * words) * 1e-9;
}

}  // namespace couplet
