#include "solve/continuation_plan.h"

#include <algorithm>
#include <utility>

#include "solve/multiple/lifted_roots.h"
#include "solve/multiple/multiple_roots.h"

namespace couplet {
namespace {

// In estimated seconds.
constexpr double negligible_trace_seconds = 1e-4;
constexpr double quick_trace_seconds = 0.002;  // About what the estimate leaves out.
constexpr double quick_search_seconds = 0.0004;
constexpr double endgame_path_seconds = 0.02;

class ContinuationPlan {
 public:
  ContinuationPlan(const Formulation& formulation, const Census& census, const SolveOptions& options,
                   ContinuationRoute& route, Findings& findings, const Context& context)
      : formulation_(formulation),
        census_(census),
        options_(options),
        route_(route),
        findings_(findings),
        context_(context),
        alone_(options.method == Method::continuation),
        trace_seconds_(estimate_trace_seconds(census, formulation)) {}

  void run() {
    if (!start()) return;
    route_.search(SearchKind::ordinary, 0);
    // Doubles cannot tell a multiple root from an ill-conditioned one, so the cheaper test comes first.
    if (route_.last_search().met_singular_ends &&
        4 * lifting_seconds(census_, formulation_) < missing() * endgame_path_seconds)
      add_multiple_roots();
    if (!alone_ && trace_seconds_ < quick_trace_seconds && !has_sought_multiple_roots_) return;
    if (is_another_route_cheaper()) route_.search(SearchKind::ordinary, 1);
    search_further();
    add_multiple_roots();
    if (!std::ranges::all_of(findings_.roots, &FoundRoot::certified) && !are_apart(findings_.roots, context_))
      findings_.complete = false;
  }

 private:
  /// False where the trace is cheaper.
  bool start() {
    std::optional<double> budget;
    if (!alone_ && std::ssize(findings_.roots) < census_.degree) {
      Continuation* const paths = route_.paths();
      if (paths == nullptr) return false;
      const double usual_seconds = paths->search_seconds(census_.degree);
      if (usual_seconds > quick_search_seconds &&
          paths->root_bound() > 1.5 * static_cast<double>(census_.degree))
        paths->mixed_volume(Reach::isolated_roots, std::min(usual_seconds, trace_seconds_) / 2);
      // Surplus equations are judged only when all roots of the square system are known, and counted too.
      const bool surplus = formulation_.overdetermined();
      const double seconds =
          surplus ? 20 * paths->root_bound() * paths->path_seconds() : paths->search_seconds(census_.degree);
      if (seconds >= 2 * trace_seconds_ + (surplus ? 0 : quick_trace_seconds)) return false;
      budget = 2 * std::max(trace_seconds_, seconds);
    }
    route_.expect(census_.degree, budget);
    return true;
  }

  // A few roots that were not seen to need the endgame mostly arrive by another route.
  bool is_another_route_cheaper() {
    return !route_.last_search().needs_endgame && 10 * missing() <= static_cast<double>(census_.degree) &&
           route_.paths() != nullptr &&
           route_.paths()->search_seconds(census_.degree) < 5 * endgame_path_seconds;
  }

  // Another search of a kind is worth its cost while the last one gained, or where no other route waits.
  void search_further() {
    for (int attempt = 0; attempt < 3; ++attempt) {
      const bool gained = route_.search(SearchKind::deep, attempt);
      if (route_.last_search().met_singular_ends) add_multiple_roots();
      if (!alone_ && trace_seconds_ < route_.last_search().work_seconds) return;
      if (gained) continue;
      if ((!alone_ && attempt > 0) || !route_.search(SearchKind::ordinary, attempt + 1)) return;
    }
  }

  void add_multiple_roots() {
    if (findings_.complete || formulation_.overdetermined() ||
        std::exchange(has_sought_multiple_roots_, true))
      return;
    // Exact forms are proven, but need rational coefficients.
    const bool deflates_first = alone_ || (formulation_.system.constants && is_deflation_cheaper());
    std::optional<std::vector<FoundRoot>> roots;
    if (deflates_first && route_.paths() != nullptr)
      roots = deflate_multiple_roots(formulation_, route_, options_.digits, context_);
    if (!roots && !alone_) roots = find_multiple_roots(formulation_, census_, options_, context_);
    if (!roots && !deflates_first && is_deflation_cheaper())
      roots = deflate_multiple_roots(formulation_, route_, options_.digits, context_);
    if (roots) route_.add_multiple(std::move(*roots));
  }

  double missing() const { return static_cast<double>(census_.degree - total_multiplicity(findings_.roots)); }

  // With multiple roots the trace runs at two precisions, the second twice the first.
  bool is_deflation_cheaper() {
    const Continuation* const paths = route_.paths();
    return paths != nullptr &&
           missing() * endgame_path_seconds + paths->start_system_seconds(Reach::isolated_roots) <
               4 * trace_seconds_;
  }

  const Formulation& formulation_;
  const Census& census_;
  const SolveOptions& options_;
  ContinuationRoute& route_;
  Findings& findings_;
  const Context& context_;
  bool alone_;
  double trace_seconds_;
  bool has_sought_multiple_roots_ = false;
};

}  // namespace

void find_by_continuation(const Formulation& formulation, const Census& census, const SolveOptions& options,
                          const std::function<ContinuationRoute&()>& route, Findings& findings,
                          const Context& context) {
  if (options.method != Method::continuation && findings.roots.empty() &&
      estimate_trace_seconds(census, formulation) < negligible_trace_seconds)
    return;
  ContinuationPlan(formulation, census, options, route(), findings, context).run();
}

}  // namespace couplet
