// Tells which points lie on the same family: they are carried along it to one slice, and then round loops.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "homotopy/point_set.h"
#include "run/context.h"
#include "synthesis/exact/families/family_probe.h"
#include "synthesis/exact/families/slice_homotopy.h"

namespace couplet {

/// Serves the families of one dimension on which the Jacobian's corank is that dimension.
class FamilySlice {
 public:
  /// It passes by the real part of `near`. The equations and the context must outlive it.
  FamilySlice(const TaskEquations& equations, const ComplexPoint& parameters, std::vector<ComplexPoint> forms,
              const ComplexPoint& near, const Context& context);

  /// Carries each point to the slice, and gives its index there if it came by solutions of the task. That
  /// shows that it lies on a family of this dimension.
  std::vector<std::optional<std::size_t>> carry(std::span<const ComplexPoint> points);
  /// Sends points round loops. Those that then make up no whole family are taken for one.
  void connect();

  /// The least index that is known to be on the same family.
  std::size_t family_of(std::size_t index) const;
  const ComplexPoint& point(std::size_t index) const { return points_[index].x; }
  /// The real points that this family has on some random real slices.
  std::vector<ComplexPoint> real_members(std::size_t family);

 private:
  struct SlicePoint {
    ComplexPoint x;
    std::size_t parent = 0;
    std::size_t idle_loops = 0;  ///< Of its family, since that last grew.
    bool whole = false;          ///< Its family has passed the trace test.
  };

  void add_trip(const ComplexPoint& x, const ComplexPoint& levels, double loop);
  /// Makes the trips that were added. An end is empty where its path was lost, or left the task's solutions.
  std::vector<ComplexPoint> make_trips();
  std::optional<std::size_t> enter(ComplexPoint x);
  std::map<std::size_t, std::vector<std::size_t>> families() const;
  void go_round_loops();
  bool passes_trace_test(const std::vector<std::size_t>& members);
  std::size_t any_of(const std::vector<std::size_t>& indices);

  const TaskEquations& equations_;
  const Context& context_;
  FamilyProbe probe_;
  Random random_;
  std::vector<std::unique_ptr<Homotopy>> routes_;
  SliceMotion motion_;
  ComplexPoint levels_;
  std::vector<ComplexPoint> trips_;
  std::vector<ComplexPoint> origins_;  ///< The levels of the points that were carried here.
  std::size_t telling_unknowns_;       ///< So many, from the first, tell two points apart.
  PointSet known_;
  std::vector<SlicePoint> points_;
};

}  // namespace couplet
