// Carries points along a family of solutions, by moving the planes that cut it.
#pragma once

#include <memory>
#include <vector>

#include "homotopy/homotopy.h"
#include "numbers/point.h"

namespace couplet {

/// At t, a plane's level is end + t·(start − end), plus a loop of this diameter.
struct LevelMove {
  std::complex<double> start;
  std::complex<double> end;
  std::complex<double> loop;
};

/// The planes are form·x = level, as many as the family has dimensions.
struct SliceMotion {
  std::vector<ComplexPoint> forms;
  std::vector<LevelMove> moves = {};  ///< For each path in turn, those of all planes.
};

/// The task's Jacobian is singular on a family. So the drift of a route that ends at the task is huge and
/// lies along the family, and a sum of such drifts puts Newton's step on the planes. That lets the task's own
/// kernel do the work. A path may also keep to solutions of a task moved along the routes: check where it
/// ends.
class SliceHomotopy final : public Homotopy {
 public:
  /// One route for each form. Both arguments must outlive it.
  SliceHomotopy(const std::vector<std::unique_ptr<Homotopy>>& routes, const SliceMotion& motion)
      : routes_(routes), motion_(motion) {}

  std::size_t unknown_count() const override { return routes_[0]->unknown_count(); }
  std::size_t scratch_size() const override {
    return routes_.size() * (unknown_count() + routes_.size() + 2) + routes_[0]->scratch_size();
  }
  /// The batch must name its paths.
  void evaluate(const PathBatch& batch) const override;

 private:
  const std::vector<std::unique_ptr<Homotopy>>& routes_;
  const SliceMotion& motion_;
};

}  // namespace couplet
