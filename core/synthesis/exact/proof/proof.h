// Polishes a solution of an exact task, and proves it by Krawczyk's test: in doubles first, then in Arb.
#pragma once

#include <optional>
#include <vector>

#include "numbers/point.h"
#include "numbers/wide_disc.h"
#include "synthesis/exact/model/task_equations.h"

namespace couplet {

/// These discs, one for each unknown, hold a simple solution of the task as it was written.
struct ProvenSolution {
  std::vector<Disc> enclosure;
  bool real = false;                          ///< Proven either way.
  std::vector<WideDisc> wide_enclosure = {};  ///< Where doubles were too coarse for the proof.

  ComplexPoint centre() const;
};

class Prover {
 public:
  /// The parameters enclose those of a real task. The equations must outlive it.
  Prover(const TaskEquations& equations, std::vector<WideDisc> parameters);

  /// Empty where Newton's method reaches no simple solution from the guess. A real solution comes with every
  /// digit of a double, any other with at least ten. It takes microseconds, or up to some milliseconds if it
  /// `may_use_wide` arithmetic throughout and has to.
  std::optional<ProvenSolution> prove(const ComplexPoint& guess, bool may_use_wide = true) const;
  /// The same for a guess that needs more digits than doubles have.
  std::optional<ProvenSolution> prove_wide(std::vector<WideDisc> guess) const;
  /// Discs of some 50 digits that hold one solution, and no other.
  std::optional<std::vector<WideDisc>> sharpen(const ComplexPoint& guess) const;
  /// Whether it is proven that no two solutions lie in these discs.
  bool has_at_most_one(const std::vector<Disc>& region) const;

  /// This member of a proven solution's orbit. The image of the discs mostly spares a test of its own.
  std::optional<ProvenSolution> prove_cognate(const ProvenSolution& solution, std::size_t member) const;
  /// The conjugate of a solution is one too.
  ProvenSolution conjugate_of(const ProvenSolution& solution) const;

 private:
  const TaskEquations& equations_;
  std::vector<WideDisc> wide_parameters_;
  std::vector<FineDisc> fine_parameters_;
  std::vector<Disc> parameters_;
};

}  // namespace couplet
