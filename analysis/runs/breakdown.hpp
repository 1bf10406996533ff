#pragma once

#include "sim/kpis/tally.hpp"
#include "sim/model/plant.hpp"

namespace takt {

/// One share of a total: a rule's violations, or the launches that a cause or a shop cost.
struct Item {
    static constexpr std::string_view rule = "rule";
    static constexpr std::string_view cause = "cause";
    static constexpr std::string_view shop = "shop";

    std::string_view kind;
    std::string name;
    std::string supplier; ///< of a part
};

std::vector<Item> items_of(const Plant& plant);

/// A figure for each of items_of(); of a real sequence, for the rules alone.
std::vector<double> breakdown_of(const Tally& tally, const Plant& plant);

/// Of the rule that has the option's name; 0 if there is none.
double violations_of_option(const OptionSpec& option, const std::vector<Item>& items,
                            const std::vector<double>& breakdown);

} // namespace takt
