#include "sim/dispatch/known_blocks.hpp"

#include "sim/supply/foresight.hpp"

#include <limits>

namespace takt {

KnownBlocks::KnownBlocks(const Supply& supply, const Disruptions& disruptions)
    : bodies_(supply.bodies), disruptions_(disruptions), cycle_(supply.plant.shops[assembly_shop].cycle()),
      has_foresight_(supply.plant.has_stock()) {
    for (const KindSpec& spec : supply.plant.disruptions) {
        const Foresight foresight(spec.settings, Random(0));
        has_foresight_ |= foresight.tells_anything();
        has_notice_ |= foresight.lead() > 0;
    }
}

std::vector<KnownBlock> KnownBlocks::all(std::int64_t position) const {
    std::vector<KnownBlock> blocks;
    for (const CarOrder* order : bodies_.unlaunched()) {
        if (const auto block = combined(*order, position, std::numeric_limits<int>::max());
            block && order->body != nullptr) {
            blocks.push_back(*block);
        }
    }
    return blocks;
}

std::optional<KnownBlock> KnownBlocks::combined(const CarOrder& order, std::int64_t position,
                                                std::int64_t within) const {
    const auto launches = [&](Time work) { return cycles_in(work, cycle_); };
    std::optional<KnownBlock> all;
    for (const auto& disruption : disruptions_) {
        const std::optional<Forecast> forecast = disruption->forecast(order, position);
        if (!forecast || launches(forecast->starts_in) > within ||
            forecast->ends_in.value_or(never) <= forecast->starts_in) {
            continue;
        }
        KnownBlock& block =
            all ? *all : all.emplace(KnownBlock{order.planned, order.car->options, launches(forecast->starts_in), 0});
        block.doubt = std::max(block.doubt, launches(forecast->doubt));
        block.starts_in = std::min(block.starts_in, launches(forecast->starts_in));
        block.ends_in = block.ends_in && forecast->ends_in
                            ? std::optional(std::max(*block.ends_in, launches(*forecast->ends_in)))
                            : std::nullopt;
    }
    return all;
}

} // namespace takt
