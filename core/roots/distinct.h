// Which of many enclosures are disjoint, and which approximations are each other's conjugates.
#pragma once

#include <optional>

#include "roots/certify.h"

namespace couplet {

/// Pairs of indices of certified roots whose enclosures meet, the earlier first. Each repeat is the second of
/// just one pair, and without them no two enclosures meet.
std::vector<std::pair<std::size_t, std::size_t>> meeting_enclosures(const std::vector<EnclosedRoot>& roots,
                                                                    const Context& context);

/// Removes each certified root whose enclosure meets that of an earlier one which stays. The rest are then
/// proven to be distinct. Takes n log n steps.
void remove_repeated_roots(std::vector<EnclosedRoot>& roots, const Context& context);

/// For each clearly non-real point, a different one that is nearly its conjugate. Pairs are mutual.
std::vector<std::optional<std::size_t>> pair_conjugates(const std::vector<ComplexPoint>& points);

}  // namespace couplet
