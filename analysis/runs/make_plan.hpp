#pragma once

#include "scenarios/builders/scenario.hpp"
#include "sim/model/plan.hpp"

#include <functional>

namespace takt {

/// Plans the books one after another. `progress` is told the share of days done, and may throw to give up.
Plan make_plan(const OrdersSpec& orders, const std::function<void(double)>& progress = {});

} // namespace takt
