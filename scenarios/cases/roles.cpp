#include "scenarios/cases/roles.hpp"

#include "scenarios/keys/check_keys.hpp"
#include "scenarios/keys/scenario_keys.hpp"
#include "scenarios/text/json_text.hpp"

#include <algorithm>
#include <numeric>

namespace takt {
namespace {

namespace json = boost::json;

void add_differences(const json::value* one, const json::value* other, const std::string& path,
                     std::vector<Difference>& found) {
    const bool both = one != nullptr && other != nullptr;
    if (both && *one == *other) {
        return;
    }
    const std::string prefix = path.empty() ? "" : path + ".";
    if (both && one->is_object() && other->is_object() && kind_of(one->get_object()) == kind_of(other->get_object())) {
        json::object keys = one->get_object();
        keys.insert(other->get_object().begin(), other->get_object().end());
        for (const auto& item : keys) {
            add_differences(one->get_object().if_contains(item.key()), other->get_object().if_contains(item.key()),
                            prefix + std::string(item.key()), found);
        }
    } else if (both && one->is_array() && other->is_array() && one->get_array().size() == other->get_array().size()) {
        for (std::size_t index = 0; index < one->get_array().size(); ++index) {
            add_differences(&one->at(index), &other->at(index), prefix + std::to_string(index), found);
        }
    } else {
        const Role role = role_of(case_keys(), path);
        // A plant cannot choose to have no `stock`, and so never be short.
        const bool boundless = role == Role::holding && !both && (one != nullptr ? one : other)->is_number();
        found.push_back({path, boundless ? Role::circumstance : role});
    }
}

double held_under(const Key& key, const json::value& value) {
    if (value.is_number()) {
        return key.role == Role::holding ? value.to_number<double>() : 0;
    }
    double held = 0;
    const auto add = [&](std::string_view name, const json::value& part) {
        const Key* below = find_key(key, name);
        held += below != nullptr && below != &key ? held_under(*below, part) : 0;
    };
    if (value.is_object()) {
        std::ranges::for_each(value.get_object(), [&](const auto& item) { add(item.key(), item.value()); });
    } else if (value.is_array()) {
        std::ranges::for_each(value.get_array(), [&](const json::value& item) { add("0", item); });
    }
    return held;
}

bool offer_a_choice(const std::vector<Difference>& keys) {
    return std::ranges::any_of(keys, is_decision, &Difference::role) ||
           (std::ranges::any_of(keys, &Difference::is_outlay) &&
            std::ranges::count(keys, Role::circumstance, &Difference::role) > 0);
}

} // namespace

std::vector<Difference> differences(const json::value& one, const json::value& other) {
    std::vector<Difference> found;
    add_differences(&one, &other, "", found);
    return found;
}

double holding_of(const json::value& scenario) {
    return held_under(case_keys(), scenario);
}

std::vector<std::string> what_ifs(std::span<const Case> variants, const json::value& given) {
    std::vector<json::value> scenarios;
    std::vector<std::size_t> distances;
    for (const Case& variant : variants) {
        distances.push_back(differences(scenarios.emplace_back(parse_json(variant.scenario.json)), given).size());
    }
    std::vector<std::size_t> nearest_first(variants.size());
    std::iota(nearest_first.begin(), nearest_first.end(), 0);
    std::ranges::stable_sort(nearest_first, {}, [&](std::size_t id) { return distances[id]; });
    std::vector<std::string> keys(variants.size());
    std::vector<std::size_t> kept;
    for (const std::size_t id : nearest_first) {
        for (auto other = kept.begin(); other != kept.end() && keys[id].empty(); ++other) {
            if (const auto apart = differences(scenarios[id], scenarios[*other]);
                !apart.empty() && !offer_a_choice(apart)) {
                keys[id] = apart.front().key;
            }
        }
        if (keys[id].empty()) {
            kept.push_back(id);
        }
    }
    return keys;
}

} // namespace takt
