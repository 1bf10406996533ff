#include "sim/kpis/tally.hpp"

#include <algorithm>
#include <functional>

namespace takt {
namespace {

template <typename Numbers>
void subtract(Numbers& from, const Numbers& less) {
    std::ranges::transform(from, less, from.begin(), std::minus());
}

} // namespace

Tally operator-(Tally later, const Tally& earlier) {
    subtract(later.sum, earlier.sum);
    subtract(later.buffer_body_seconds, earlier.buffer_body_seconds);
    subtract(later.violations, earlier.violations);
    subtract(later.overload, earlier.overload);
    subtract(later.delays, earlier.delays);
    for (std::size_t shop = 0; shop < later.shops.size(); ++shop) {
        for (std::size_t section = 0; section < later.shops[shop].size(); ++section) {
            subtract(later.shops[shop][section].seconds, earlier.shops[shop][section].seconds);
            later.shops[shop][section].active_periods -= earlier.shops[shop][section].active_periods;
        }
    }
    return later;
}

} // namespace takt
