// Polishes a solution of an exact task, and proves it by Krawczyk's test: in doubles first, then in Arb.
#pragma once

#include <optional>
#include <vector>

#include "numbers/point.h"
#include "synthesis/exact/kind.h"
#include "synthesis/exact/wide_disc.h"

namespace couplet {

/// These discs, one for each unknown, hold a simple solution of the task as it was written.
struct ProvenSolution {
  std::vector<Disc> enclosure;
  bool real = false;  ///< Proven either way.

  ComplexPoint centre() const;
};

class Prover {
 public:
  /// The parameters enclose those of a real task of an exact kind.
  Prover(const TaskKind& kind, std::vector<WideDisc> parameters);

  /// Empty where Newton's method reaches no simple solution from the guess. A real solution comes with every
  /// digit of a double, any other with at least ten. It takes microseconds, or up to some milliseconds if it
  /// `may_use_wide` arithmetic throughout and has to.
  std::optional<ProvenSolution> prove(const ComplexPoint& guess, bool may_use_wide = true) const;

 private:
  TaskKind kind_;
  std::vector<WideDisc> wide_parameters_;
  std::vector<Disc> parameters_;
};

}  // namespace couplet
