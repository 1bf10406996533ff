#pragma once

#include "sim/buffers/buffer.hpp"

namespace takt {

/// The most cars that a policy is asked to resequence at once, however many are overdue.
inline constexpr int most_window_cars = 1000;

/// Fills in a problem's `cars` and `following` by carrying on in thought: it takes the unblocked bodies of `outlook` in
/// the order in which `continue` would launch them, until it has `window` that are not overdue, and then `following`
/// more. So every car of the problem can be delivered without launching one that is not in it.
void fill_window(Problem& problem, std::vector<Access> outlook, int window, int following);

} // namespace takt
