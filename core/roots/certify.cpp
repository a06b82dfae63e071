// Tries each approximation in doubles and then in Arb, and does the work of a conjugate pair once.
#include "roots/certify.h"

#include "roots/ball_proof.h"
#include "roots/distinct.h"
#include "roots/double_proof.h"
#include "run/sharing.h"

namespace couplet {
namespace {

class RootProver {
 public:
  RootProver(const System& system, int digits, const Context& context)
      : accuracy_(system, digits),
        real_system_(system.is_real()),
        general_(system, accuracy_),
        context_(context) {
    if (!system.constants) quick_.emplace(system, accuracy_, context);
  }

  EnclosedRoot prove(const BallPoint& approximation, ComplexPoint rounded, std::size_t source) const {
    const bool real_start = real_system_ && round_to_real(rounded);
    auto proof = quick_ ? quick_->prove(std::move(rounded)) : std::nullopt;
    if (!proof) return prove_in_balls(approximation, source);
    if (real_start) {
      for (ComplexBall& value : proof->enclosure) arb_zero(acb_imagref(value.get()));
    }
    const bool decided = !real_system_ || real_start || !may_be_real(proof->enclosure);
    return outcome(
        proof->accurate && decided ? std::move(proof->enclosure) : general_.prove(proof->enclosure, context_),
        approximation, source);
  }

  EnclosedRoot prove_in_balls(const BallPoint& approximation, std::size_t source) const {
    return outcome(general_.prove(approximation, context_), approximation, source);
  }

 private:
  static EnclosedRoot outcome(std::optional<BallPoint> enclosure, const BallPoint& approximation,
                              std::size_t source) {
    if (!enclosure) return {approximation, false, false, source};
    const bool real = may_be_real(*enclosure);
    return {std::move(*enclosure), true, real, source};
  }

  /// Drops imaginary parts that look like rounding errors. If they were not, the quick proof fails or
  /// reaches another root.
  static bool round_to_real(ComplexPoint& point) {
    double largest = 0;
    for (const auto& value : point) largest = std::max(largest, taxicab(value));
    const auto negligible = [&](auto value) {
      return std::abs(value.imag()) <= 1e-8 * taxicab(value) + 1e-13 * largest;
    };
    if (!std::ranges::all_of(point, negligible)) return false;
    for (auto& value : point) value.imag(0);
    return true;
  }

  Accuracy accuracy_;
  bool real_system_;
  std::optional<DoubleProver> quick_;  // It takes only rational coefficients.
  BallProver general_;
  const Context& context_;
};

EnclosedRoot conjugate_root(EnclosedRoot root, std::size_t source) {
  for (ComplexBall& value : root.enclosure) acb_conj(value.get(), value.get());
  root.source = source;
  return root;
}

bool is_finer_than_doubles(const BallPoint& point) {
  return std::ranges::any_of(point, [](const ComplexBall& value) { return acb_bits(value.get()) > 53; });
}

// Doubles may have blurred what told two approximations apart, and so have led both to one root.
void prove_repeats_in_balls(std::vector<EnclosedRoot>& roots, const std::vector<BallPoint>& approximations,
                            const RootProver& prover, const Context& context) {
  std::vector<std::size_t> doubtful;
  for (const auto& [first, second] : meeting_enclosures(roots, context))
    doubtful.insert(doubtful.end(), {first, second});
  std::ranges::sort(doubtful);
  doubtful.erase(std::unique(doubtful.begin(), doubtful.end()), doubtful.end());
  context.parallel_for(doubtful.size(), [&](std::size_t k) {
    EnclosedRoot again = prover.prove_in_balls(approximations[doubtful[k]], doubtful[k]);
    if (again.certified) roots[doubtful[k]] = std::move(again);
  });
}

}  // namespace

std::vector<EnclosedRoot> certify_roots(const System& system, const std::vector<BallPoint>& approximations,
                                        const CertifyOptions& options, const Context& context) {
  ensure(!system.variables.empty() && system.equations.size() == system.variables.size(),
         "only a square system's roots can be certified");
  context.begin(Stage::prove);
  const std::size_t count = approximations.size();
  if (count == 0) return {};
  std::vector<ComplexPoint> rounded(count);
  for (std::size_t i = 0; i < count; ++i) {
    ensure(approximations[i].size() == system.variables.size(), "a root has one value for each variable");
    rounded[i] = midpoints(approximations[i]);
  }
  const bool real_system = system.is_real();
  const auto partners =
      real_system ? pair_conjugates(rounded) : std::vector<std::optional<std::size_t>>(count);

  const RootProver prover(system, options.digits, context);
  std::vector<EnclosedRoot> proven(count);
  std::vector<std::size_t> leaders;
  for (std::size_t i = 0; i < count; ++i) {
    if (!partners[i] || *partners[i] > i) leaders.push_back(i);
  }
  const auto digits = static_cast<double>(leaders.size() * system.variables.size() * options.digits);
  share_if(is_worth_sharing(2e-7 * digits), context, leaders.size(), [&](std::size_t k) {
    const std::size_t i = leaders[k];
    proven[i] = prover.prove(approximations[i], rounded[i], i);
    if (!partners[i]) return;
    const std::size_t partner = *partners[i];
    proven[partner] = proven[i].certified && !proven[i].real
                          ? conjugate_root(proven[i], partner)
                          : prover.prove(approximations[partner], rounded[partner], partner);
  });

  std::vector<EnclosedRoot> roots = std::move(proven);
  if (std::ranges::any_of(approximations, is_finer_than_doubles))
    prove_repeats_in_balls(roots, approximations, prover, context);
  for (std::size_t i = 0; real_system && options.add_conjugates && i < count; ++i) {
    if (!partners[i] && roots[i].certified && !roots[i].real) roots.push_back(conjugate_root(roots[i], i));
  }
  remove_repeated_roots(roots, context);
  return roots;
}

std::vector<EnclosedRoot> certify_roots(const System& system, const std::vector<ComplexPoint>& approximations,
                                        const CertifyOptions& options, const Context& context) {
  std::vector<BallPoint> balls;
  balls.reserve(approximations.size());
  for (const ComplexPoint& point : approximations) balls.push_back(to_balls(point));
  return certify_roots(system, balls, options, context);
}

}  // namespace couplet
