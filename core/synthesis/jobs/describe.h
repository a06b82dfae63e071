// What there is to say of a design, in a designer's words. `unit` follows each length, and may be empty.
#pragma once

#include <string>

#include "synthesis/synthesize.h"

namespace couplet {

/// As "coupler only 2.4 mm".
std::string describe(const Flaw& flaw, const std::string& unit = {});
/// "buildable", or its flaws, as "nearly locks at 2°, coupler only 2.4 mm".
std::string describe_flaws(const Design& design, const std::string& unit = {});
/// A sentence on how it moves through the task, and by how much it misses. It serves every kind.
std::string describe_motion(const Task& task, const Design& design, const std::string& unit = {});
/// As "66° over the task, 2° over a whole turn".
std::string describe_transmission(const Design& design);
/// A sentence on what keeps a searched design from doing better; empty where nothing does.
std::string describe_binding(const Design& design);
/// As "the greatest length".
const char* describe(Constraint constraint);

/// Its text, as "A design meets the task with a greatest length of 340 mm".
std::string describe(const Advice& advice, const std::string& unit = {});

/// The options with the advice taken.
SynthesisOptions with_advice(SynthesisOptions options, const Advice& advice);
/// False where the advice is to change the task itself, such as a region, which is left to the user.
bool changes_options(const Advice& advice, const SynthesisOptions& options);

}  // namespace couplet
