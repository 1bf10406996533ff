#include "scenarios/cases/sweep.hpp"

#include "scenarios/cases/sweep_range.hpp"
#include "scenarios/keys/check_keys.hpp"
#include "scenarios/keys/scenario_keys.hpp"
#include "scenarios/text/json_text.hpp"
#include "scenarios/text/limits.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace takt {
namespace {

/// By the values alone, so that the order in which they were typed plays no part.
void mark_typical(std::vector<Factor>& values, const boost::json::value& given) {
    std::string pointer = "/" + values.front().key;
    std::ranges::replace(pointer, '.', '/');
    std::error_code absent;
    const boost::json::value* own = given.find_pointer(pointer, absent);
    const auto size = [](const Factor& value) { return std::strtod(value.json.c_str(), nullptr); };
    std::vector<Factor> sorted = values;
    std::ranges::sort(sorted, std::greater(), [&](const Factor& value) { return std::pair(size(value), value.json); });
    const std::string own_json = own != nullptr ? to_json(*own) : "null";
    std::string typical = sorted[(sorted.size() - 1) / 2].json;
    if (std::ranges::count(values, own_json, &Factor::json) > 0) {
        typical = own_json;
    } else if (own != nullptr && own->is_number()) {
        const auto distance = [&](const Factor& value) { return std::abs(size(value) - own->to_number<double>()); };
        typical = std::ranges::min(sorted, {}, distance).json;
    }
    Factor& found = *std::ranges::find(values, typical, &Factor::json);
    found.typical = true;
    found.own = typical == own_json;
}

} // namespace

Factor factor_of(const Node& value, Mistakes& mistakes) {
    Factor factor{value.key, to_line(value)};
    std::optional<boost::json::value> checked;
    if (const Key* key = find_key(case_keys(), value.key)) {
        Mistakes of_parts;
        checked = check_keys(*key, value, value.key, value.is_scalar() ? mistakes : of_parts);
    }
    factor.json = value.is_null() ? "null" : to_json(checked.value_or(boost::json::string(factor.typed)));
    factor.role = role_of(case_keys(), value.key);
    return factor;
}

Sweep::Sweep(std::vector<Node> keys, std::size_t variants, const boost::json::value& given, Mistakes& mistakes) {
    for (Node& swept : keys) {
        if (swept.is_map()) {
            swept.items = values_in_range(swept);
        }
        points_ *= swept.items.size();
        if (points_ * variants > limits::cases) {
            throw InputError(swept.mistake(fmt::format("`sweep` makes more than {} cases", limits::cases),
                                           "Sweep fewer values, or split the experiment"));
        }
        factors_.emplace_back();
        for (Node& value : values_.emplace_back(std::move(swept.items))) {
            value.key = swept.key;
            factors_.back().push_back(factor_of(value, mistakes));
        }
        mark_typical(factors_.back(), given);
    }
}

template <typename Item>
std::vector<Item> Sweep::pick(const std::vector<std::vector<Item>>& by_key, std::size_t point) const {
    std::vector<Item> picked;
    std::size_t stride = points_;
    for (const std::vector<Item>& items : by_key) {
        stride /= items.size();
        picked.push_back(items[point / stride % items.size()]);
    }
    return picked;
}

std::vector<Node> Sweep::values_at(std::size_t point) const {
    return pick(values_, point);
}

std::vector<Factor> Sweep::factors_at(std::size_t point) const {
    return pick(factors_, point);
}

} // namespace takt
