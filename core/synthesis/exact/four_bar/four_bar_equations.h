// A kind of four-bar task, as continuation and the proofs see it.
#pragma once

#include "synthesis/exact/four_bar/kind.h"
#include "synthesis/exact/model/task_equations.h"

namespace couplet {

class FourBarEquations final : public TaskEquations {
 public:
  explicit FourBarEquations(const TaskKind& kind = {}) : kind_(kind) {}

  const TaskKind& kind() const { return kind_; }

  std::string label() const override { return kind_.label() + (kind_.twin_links ? "-one-link" : ""); }
  std::size_t generic_count() const override { return kind_.generic_count(); }
  std::size_t unknown_count() const override { return kind_.unknown_count(); }
  std::size_t dimension_count() const override { return kind_.dimension_count(); }
  std::size_t parameter_count() const override { return kind_.parameter_count(); }
  std::optional<std::size_t> partner(std::size_t unknown) const override {
    return unknown < dimension_count() ? std::optional(unknown ^ 1) : std::nullopt;
  }

  Discs residuals(const Discs& parameters, const Discs& x) const override;
  FineDiscs residuals(const FineDiscs& parameters, const FineDiscs& x) const override;
  WideDiscs residuals(const WideDiscs& parameters, const WideDiscs& x) const override;
  std::vector<JacobianEntry<Disc>> jacobian(const Discs& parameters, const Discs& x) const override;
  std::vector<JacobianEntry<WideDisc>> jacobian(const WideDiscs& parameters,
                                                const WideDiscs& x) const override;
  std::unique_ptr<Homotopy> homotopy(const ParameterRoute& route) const override;
  FineDiscs gaps(const FineDiscs& parameters, const FineDiscs& x) const override;

  std::size_t orbit_size() const override { return kind_.orbit_size(); }
  std::vector<ComplexPoint> orbit(const ComplexPoint& parameters, const ComplexPoint& x) const override;
  std::optional<Discs> cognate(const Discs& parameters, const Discs& x, std::size_t member) const override;
  std::optional<FineDiscs> cognate(const FineDiscs& parameters, const FineDiscs& x,
                                   std::size_t member) const override;
  std::optional<WideDiscs> cognate(const WideDiscs& parameters, const WideDiscs& x,
                                   std::size_t member) const override;
  bool can_relabel() const override { return kind_.can_relabel(); }
  std::size_t relabelled_unknown(std::size_t unknown) const override {
    return can_relabel() && unknown < dimension_count() ? unknown ^ 2 : unknown;
  }

  StartSolutions start_solutions() const override;
  void append_turns(const ComplexPoint& parameters, ComplexPoint& solution) const override;
  void plant(ComplexPoint& parameters, ComplexPoint& solution) const override;
  bool is_proper(const ComplexPoint& solution) const override;

 private:
  TaskKind kind_;
};

}  // namespace couplet
