#include "analysis/runs/breakdown.hpp"

#include "sim/supply/causes.hpp"
#include "solver/rules/rule_report.hpp"

namespace takt {

std::vector<Item> items_of(const Plant& plant) {
    std::vector<Item> items;
    for (const auto& [name, none] : by_name(plant.rules, std::vector<int>(plant.rules.size()))) {
        items.push_back({Item::rule, name});
    }
    for (const Cause& cause : causes_of(plant)) {
        items.push_back({Item::cause, cause.name, cause.supplier});
    }
    for (const std::string_view name : shop_loss_names) {
        items.push_back({Item::shop, std::string(name)});
    }
    return items;
}

std::vector<double> breakdown_of(const Tally& tally, const Plant& plant) {
    std::vector<double> figures;
    for (const auto& [name, violations] : by_name(plant.rules, tally.violations)) {
        figures.push_back(violations);
    }
    figures.insert(figures.end(), tally.causes.begin(), tally.causes.end()); // a real sequence has neither
    if (!tally.shops.front().sections.empty()) {
        figures.insert(figures.end(), tally.shop_losses.begin(), tally.shop_losses.end());
    }
    return figures;
}

double violations_of_option(const OptionSpec& option, const std::vector<Item>& items,
                            const std::vector<double>& breakdown) {
    const auto own = std::ranges::find_if(
        items, [&](const Item& item) { return item.kind == Item::rule && item.name == option.name; });
    return own != items.end() ? breakdown[own - items.begin()] : 0;
}

} // namespace takt
