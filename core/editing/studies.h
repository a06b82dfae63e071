// The analyses of a draft, as its settings ask for them. Each is over the sweep's travel, or a whole turn.
#pragma once

#include <cstddef>

#include "analysis/balance.h"
#include "analysis/parts.h"
#include "analysis/study.h"
#include "editing/draft.h"
#include "editing/sweep.h"

namespace couplet::editing {

/// With a usual tolerance for a mechanism of this size where none is given.
Tolerances tolerances_of(const Mechanism& mechanism, const MechanismSettings& settings);
PartOptions part_options(const Sweep& sweep, const MechanismSettings& settings);

bool has_loads(const Draft& draft);
/// With the masses of its parts where those are weighed: points are added, and other indices stay.
Simulator loaded(const Sweep& sweep, const MechanismSettings& settings);

struct StudyParts {
  bool loads = false;  ///< At the drive's speed. Without them, rates are for unit speed where none is given.
  bool tolerances = false;
};

inline constexpr std::size_t study_steps = 360;

/// Its frames are the sweep's, unless that goes round the whole circuit of a drive that must turn back.
Study study_of(const Sweep& sweep, const MechanismSettings& settings, StudyParts parts,
               std::size_t steps = study_steps, const Context& context = Context());

/// Adds the spring or strut that best carries the loads, in place of any others if they are to be `replaced`.
Balance add_balancer(Draft& draft, const Sweep& sweep, Balancer balancer, bool replaced,
                     const Context& context = Context());

}  // namespace couplet::editing
