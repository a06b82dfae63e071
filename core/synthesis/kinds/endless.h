// A four-bar whose pivot or joint lies at infinity is a slider.
#pragma once

#include <vector>

#include "synthesis/synthesize.h"

namespace couplet {

/// Takes the unfiltered answer to an exact four-bar task, and fills its `sliders`. A usable one, and a usable
/// four-bar that is nearly a slider, give Advice to ask for that kind.
void offer_sliders(const Task& task, const SynthesisOptions& options, SynthesisResult& result);

/// For a task with one condition more than this slider kind can meet: the real solutions without the last
/// condition, judged on the whole task, the closest first. Empty for any other task.
std::vector<Design> sliders_but_for_one(const Task& task, const SynthesisOptions& options,
                                        const Context& context);

}  // namespace couplet
