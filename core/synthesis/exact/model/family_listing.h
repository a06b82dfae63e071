// What a result says of a task's families of solutions, whatever the kind of mechanism.
#pragma once

#include <functional>

#include "synthesis/exact/model/found.h"
#include "synthesis/synthesize.h"

namespace couplet {

/// Gives the row and, if it is real and can be drawn, the design of a member.
using MemberReader = std::function<SolutionFamily(const ComplexPoint& x, bool real)>;

/// Sets `families`, each with its best ranked member, and adds a note on them.
void list_families(const Task& task, const SearchOutcome& outcome, const MemberReader& read,
                   SynthesisResult& result);

}  // namespace couplet
