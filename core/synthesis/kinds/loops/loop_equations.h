// The kinds of exact task that are made of loops, as continuation and the proofs see them.
#pragma once

#include <span>

#include "synthesis/exact/model/task_equations.h"
#include "synthesis/kinds/loops/loop_layout.h"

namespace couplet {

struct LoopKind {
  std::string label;
  LoopLayout layout;
  std::size_t generic_count = 0;
};

/// The one list of them. Each has a file in resources/start-solutions.
std::span<const LoopKind> loop_kinds();

class LoopEquations : public TaskEquations {
 public:
  /// The layout must be in loop_kinds().
  explicit LoopEquations(const LoopLayout& layout);

  const LoopLayout& layout() const { return kind_.layout; }

  std::string label() const override { return kind_.label; }
  std::size_t generic_count() const override { return kind_.generic_count; }
  std::size_t unknown_count() const override { return layout().unknown_count(); }
  std::size_t dimension_count() const override { return layout().dimension_count(); }
  std::size_t parameter_count() const override { return layout().parameter_count(); }
  std::optional<std::size_t> partner(std::size_t unknown) const override { return layout().partner(unknown); }

  Discs residuals(const Discs& parameters, const Discs& x) const override;
  FineDiscs residuals(const FineDiscs& parameters, const FineDiscs& x) const override;
  WideDiscs residuals(const WideDiscs& parameters, const WideDiscs& x) const override;
  std::vector<JacobianEntry<Disc>> jacobian(const Discs& parameters, const Discs& x) const override;
  std::vector<JacobianEntry<WideDisc>> jacobian(const WideDiscs& parameters,
                                                const WideDiscs& x) const override;
  std::unique_ptr<Homotopy> homotopy(const ParameterRoute& route) const override;
  FineDiscs gaps(const FineDiscs& parameters, const FineDiscs& x) const override;

  void append_turns(const ComplexPoint& parameters, ComplexPoint& solution) const override;
  void plant(ComplexPoint& parameters, ComplexPoint& solution) const override;

 private:
  const LoopKind& kind_;
};

}  // namespace couplet
