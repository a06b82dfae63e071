// The solution set of a system, split into components by factoring.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "ideals/basis.h"

namespace couplet {

struct DecomposeOptions {
  /// In all of the System's variables. Solutions on which one of these vanishes are not wanted.
  std::vector<ComplexPolynomial> nonzero;
  /// Only real solutions with no negative unknown are wanted: branches seen to have none are dropped.
  bool nonnegative = false;
  std::vector<std::string> parameters;  ///< As in BasisOptions.
};

struct Component {
  int dimension = 0;
  std::optional<std::int64_t> degree;       ///< Solutions with multiplicity; empty unless finitely many.
  std::vector<std::string> free_variables;  ///< `dimension` unknowns that can be chosen freely.
  std::vector<BasisPolynomial> basis;       ///< Reduced, in DecomposeResult::order.
};

struct DecomposeResult {
  std::vector<std::string> variables;  ///< The unknowns, greatest first.
  std::vector<std::string> parameters;
  OrderKind order = OrderKind::lex;
  /// Largest dimension first. None is empty or lies inside another, and each is irreducible over the
  /// rationals (with I and the parameters, if any). A stopped run lists those that were finished.
  std::vector<Component> components;
  std::vector<BasisPolynomial> assumed_nonzero;  ///< As in BasisResult.

  bool complete = false;  ///< Every wanted solution lies on a listed component.
  std::optional<StopReason> stopped;
  Assurance assurance = Assurance::proven;  ///< The weakest of any basis on the way.
  std::vector<std::string> notes;
  std::vector<StageTime> stage_times;
};

/// Throws InputError for bad options. A stopped run returns what it has, with `complete` false.
DecomposeResult decompose(const System& system, const DecomposeOptions& options, const Context& context);

/// The equations of one of the result's components, ready for solve(). Parameters become the last variables.
inline System to_system(const DecomposeResult& result, const Component& component) {
  System system{result.variables, {}};
  system.variables.insert(system.variables.end(), result.parameters.begin(), result.parameters.end());
  for (const auto& polynomial : component.basis) system.equations.push_back(polynomial.value);
  return system;
}

}  // namespace couplet
