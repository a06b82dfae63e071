#include "solve/found_root.h"

#include <algorithm>
#include <cmath>

#include "poly/ball_evaluator.h"

namespace couplet {
namespace {

bool holds_zero(const ComplexBall& ball) { return acb_contains_zero(ball.get()) != 0; }

// By how many bits the least accurate part falls short. A part may be far smaller than its coordinate.
long missing_bits(const BallPoint& point, int digits) {
  long missing = 0;
  for (const ComplexBall& coordinate : point) {
    for (const arb_srcptr part : {acb_realref(coordinate.get()), acb_imagref(coordinate.get())}) {
      if (arb_contains_zero(part) != 0) continue;
      missing = std::max(missing, bits_for_digits(digits + 1) - arb_rel_accuracy_bits(part));
    }
  }
  return missing;
}

void sharpen_small_parts(std::vector<FoundRoot>& roots, const System& square, int digits, const Context& context) {
  std::vector<FoundRoot*> blunt;
  std::vector<BallPoint> starts;
  long bits = 0;
  for (FoundRoot& root : roots) {
    const long missing = missing_bits(root.enclosure, digits);
    if (missing == 0) continue;
    blunt.push_back(&root);
    starts.push_back(root.enclosure);
    for (const ComplexBall& coordinate : root.enclosure) {
      if (acb_is_exact(coordinate.get()) != 0) continue;
      bits = std::max(bits, missing + acb_rel_accuracy_bits(coordinate.get()));
    }
  }
  if (blunt.empty()) return;
  const int more_digits = std::max(digits, static_cast<int>(static_cast<double>(bits) * std::log10(2.0))) + 2;
  for (EnclosedRoot& sharp : certify_roots(square, starts, {more_digits, false}, context)) {
    BallPoint& enclosure = blunt[sharp.source]->enclosure;
    const bool inside = std::ranges::equal(enclosure, sharp.enclosure, [](const auto& outer, const auto& inner) {
      return acb_contains(outer.get(), inner.get()) != 0;
    });
    if (sharp.certified && inside) enclosure = std::move(sharp.enclosure);
  }
}

}  // namespace

std::int64_t total_multiplicity(const std::vector<FoundRoot>& roots) {
  std::int64_t total = 0;
  for (const FoundRoot& root : roots) total += root.multiplicity;
  return total;
}

long bits_for_digits(int digits) { return std::lround(std::ceil(digits * std::log2(10.0))); }

bool looks_real(const BallPoint& point) {
  return std::ranges::all_of(point, [](const auto& value) { return arb_contains_zero(acb_imagref(value.get())) != 0; });
}

bool overlap(const BallPoint& a, const BallPoint& b) {
  return std::ranges::equal(a, b, [](const auto& x, const auto& y) { return acb_overlaps(x.get(), y.get()) != 0; });
}

bool may_be_root(const System& system, const BallPoint& point, long bits) {
  return std::ranges::all_of(BallEvaluator(system.equations, point.size(), bits).values(point), holds_zero);
}

std::vector<FoundRoot> admit(std::vector<EnclosedRoot> roots, const System& square, const Formulation& formulation,
                             int digits, const Context& context) {
  const long bits = 2 * bits_for_digits(digits) + 128;
  const std::size_t size = square.variables.size();
  const BallEvaluator nonzero(formulation.nonzero, size, bits);
  const BallEvaluator surplus(formulation.overdetermined() ? formulation.system.equations : std::vector<ComplexPolynomial>{},
                              size, bits);
  std::vector<FoundRoot> admitted;
  for (EnclosedRoot& root : roots) {
    context.check();
    if (root.certified && std::ranges::none_of(nonzero.values(root.enclosure), holds_zero) &&
        std::ranges::all_of(surplus.values(root.enclosure), holds_zero)) {
      admitted.push_back({std::move(root.enclosure), root.real, true, 1});
    }
  }
  sharpen_small_parts(admitted, square, digits, context);
  return admitted;
}

}  // namespace couplet
