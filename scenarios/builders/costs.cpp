#include "scenarios/builders/costs.hpp"

#include "sim/kpis/kpis.hpp"

#include <algorithm>

namespace takt {

double Costs::total(const std::vector<double>& values, double times_a_year) const {
    double sum = fixed + capital_a_year() / times_a_year;
    for (const OfKey& priced : keys) {
        sum += priced.units * priced.price;
    }
    for (const OfKpi& priced : kpis) {
        sum += values[priced.kpi] * priced.price;
    }
    return sum;
}

Costs build_costs(const Setting& root) {
    const Setting setting = root["costs"];
    Costs costs{setting["currency"].text(), setting["fixed"].number()};
    if (setting.has("capital") && setting["capital"].number() > 0) {
        if (!setting.has("years")) {
            setting["capital"].refuse("needs `costs.years`, over which it is spread", "Add it like `years: 8`");
        }
        costs.capital = setting["capital"].number();
        costs.years = setting["years"].number();
    }
    std::vector<std::string> names = kpi_names();
    std::erase(names, "cost");
    for (const Setting& price : setting["each"].items()) {
        std::string pointer = "/" + price.name();
        std::ranges::replace(pointer, '.', '/');
        std::error_code absent;
        if (std::ranges::count(names, price.name()) > 0) {
            costs.kpis.push_back({kpi_index(price.name()), price.number()});
        } else if (const auto* value = root.json().find_pointer(pointer, absent);
                   value != nullptr && value->is_number()) {
            costs.keys.push_back({price.name(), value->to_number<double>(), price.number()});
        } else {
            price.refuse("is neither a KPI nor a key of this case that holds a number", suggest(price.name(), names));
        }
    }
    return costs;
}

} // namespace takt
