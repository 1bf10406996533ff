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
    subtract(later.causes, earlier.causes);
    subtract(later.shop_losses, earlier.shop_losses);
    subtract(later.delays, earlier.delays);
    for (std::size_t shop = 0; shop < later.shops.size(); ++shop) {
        ShopTally& from = later.shops[shop];
        const ShopTally& less = earlier.shops[shop];
        for (std::size_t section = 0; section < from.sections.size(); ++section) {
            subtract(from.sections[section], less.sections[section]);
        }
        from.active_seconds -= less.active_seconds;
        from.active_periods -= less.active_periods;
    }
    return later;
}

} // namespace takt
