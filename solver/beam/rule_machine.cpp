#include "solver/beam/rule_machine.hpp"

#include "solver/rules/at_most_in.hpp"

#include <algorithm>
#include <string>
#include <unordered_map>

namespace takt {
namespace {

constexpr std::size_t most_states = 4096;

using Charges = std::u16string; // a list of small numbers that can be hashed and seldom allocates

/// Returns what the car pays.
int read_car(Charges& charges, bool carried, RatioRule rule) {
    if (!carried) {
        for (char16_t& charge : charges) {
            charge = static_cast<char16_t>(std::max(0, charge - 1));
        }
        return 0;
    }
    charges.push_back(static_cast<char16_t>(rule.window - rule.most));
    const int paid = charges.front();
    charges.erase(0, 1);
    return paid;
}

/// About how many states `cars` cars can reach: the ways to choose where the last N option cars stand in the window.
double likely_states(RatioRule rule, int cars) {
    const int places = std::min(cars, rule.window);
    double ways = 1;
    for (int chosen = 0; chosen < std::min({rule.most, rule.window - rule.most, places / 2}); ++chosen) {
        ways = ways * (places - chosen) / (chosen + 1);
    }
    return ways;
}

/// The violations that the launched cars would leave even if no later car carried the option.
int launched_charge(const Problem& reduced, std::size_t option) {
    std::vector<OptionSet> line = reduced.launched;
    line.resize(line.size() + reduced.cars.size() + reduced.following.size());
    return static_cast<int>(AtMostIn(reduced.rules[option]).count(option, line, reduced.launched.size()));
}

int following_charge(Charges charges, const Problem& reduced, std::size_t option) {
    const RatioRule rule = reduced.rules[option];
    const int cars = static_cast<int>(reduced.following.size());
    int total = 0;
    for (int car = 0; car < cars; ++car) {
        total += std::min(read_car(charges, carries(reduced.following[car], option), rule), cars - car);
    }
    return total;
}

} // namespace

std::optional<RuleMachine> RuleMachine::build(const Problem& reduced, std::size_t option) {
    const RatioRule rule = reduced.rules[option];
    if (likely_states(rule, static_cast<int>(reduced.cars.size())) > most_states) {
        return std::nullopt;
    }
    Charges start(rule.most, 0);
    for (const OptionSet options : reduced.launched) {
        read_car(start, carries(options, option), rule);
    }
    std::vector<std::pair<Charges, std::size_t>> found = {{start, 0}}; // each with the fewest cars that lead to it
    std::unordered_map<Charges, int> index = {{start, 0}};

    RuleMachine machine;
    machine.line_end_ = static_cast<int>(reduced.cars.size() + reduced.following.size());
    while (machine.states_.size() < found.size()) {
        if (found.size() > most_states) {
            return std::nullopt;
        }
        const auto [charges, depth] = found[machine.states_.size()];
        State& state = machine.states_.emplace_back();
        for (std::size_t carried = 0; carried < 2 && depth < reduced.cars.size(); ++carried) {
            Charges after = charges;
            state.charge = read_car(after, carried == 1, rule);
            const auto [entry, is_new] = index.try_emplace(after, found.size());
            state.next.at(carried) = entry->second;
            if (is_new) {
                found.emplace_back(after, depth + 1);
            }
        }
    }
    const int fixed = launched_charge(reduced, option);
    for (std::size_t state = 0; state < found.size(); ++state) {
        machine.states_[state].closing_charge = fixed + following_charge(found[state].first, reduced, option);
    }
    return machine;
}

} // namespace takt
