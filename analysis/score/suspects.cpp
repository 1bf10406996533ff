#include "analysis/score/suspects.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace takt {
namespace {

struct Trait {
    bool colour = false;
    std::size_t index = 0;

    bool operator==(const Trait&) const = default;
    bool of(const LaunchedCar& car) const {
        return colour ? static_cast<std::size_t>(car.colour) == index : carries(car.options, index);
    }
};

/// Cars in groups of like ones.
class Strata {
public:
    Strata(std::span<const LaunchedCar> cars, const std::vector<Trait>& held, bool by_colour) : cars_(cars) {
        std::unordered_map<std::uint64_t, std::size_t> numbers;
        for (const LaunchedCar& car : cars) {
            std::uint64_t key = (std::uint64_t{car.due_day} << 24U) + (by_colour ? car.colour : 0);
            std::ranges::for_each(held, [&](const Trait& trait) { key = 2 * key + (trait.of(car) ? 1 : 0); });
            groups_.push_back(numbers.try_emplace(key, numbers.size()).first->second);
        }
        count_ = numbers.size();
    }

    /// By how many standard errors more of its cars lost their turn than their groups explain (Mantel and Haenszel).
    double excess(const Trait& trait) const {
        constexpr double fewest_cars = 3; // one late car of a rare colour is no pattern
        struct Group {
            double cars = 0, late = 0, with = 0, late_with = 0;
        };
        std::vector<Group> groups(count_);
        for (std::size_t at = 0; at < cars_.size(); ++at) {
            Group& group = groups[groups_[at]];
            const double late = cars_[at].in_sequence ? 0 : 1;
            const double with = trait.of(cars_[at]) ? 1 : 0;
            group = {group.cars + 1, group.late + late, group.with + with, group.late_with + late * with};
        }
        double more = 0;
        double variance = 0;
        for (const auto& [cars, late, with, late_with] : groups) {
            more += late_with - late * with / cars;
            variance += late * (cars - late) * with * (cars - with) / (cars * cars * std::max(1.0, cars - 1));
        }
        return more >= fewest_cars ? more / std::sqrt(variance) : 0;
    }

private:
    std::span<const LaunchedCar> cars_;
    std::vector<std::size_t> groups_; ///< by car
    std::size_t count_ = 0;
};

constexpr double beyond_doubt = 4; ///< standard errors; cars lose their turn in bunches, so the bar is set high

std::vector<Trait> clearest_traits(std::span<const LaunchedCar> cars, const std::vector<Trait>& traits) {
    constexpr std::size_t most_named = 4;
    std::vector<Trait> named;
    while (named.size() < most_named && !traits.empty()) {
        const Strata for_colours(cars, named, false);
        const Strata for_options(cars, named, true);
        std::vector<double> excesses(traits.size());
        std::ranges::transform(traits, excesses.begin(), [&](const Trait& trait) {
            return (trait.colour ? for_colours : for_options).excess(trait);
        });
        const auto clearest = std::ranges::max_element(excesses);
        if (*clearest < beyond_doubt) {
            break;
        }
        named.push_back(traits[clearest - excesses.begin()]);
    }
    return named;
}

} // namespace

std::vector<Suspect> suspects_of(std::span<const LaunchedCar> cars, const OrderBook& book) {
    std::vector<Trait> traits;
    for (std::size_t index = 0; index < book.options.size() + book.colours.size(); ++index) {
        const bool colour = index >= book.options.size();
        traits.push_back({colour, colour ? index - book.options.size() : index});
    }
    const auto name = [&](const Trait& trait) {
        return trait.colour ? book.colours[trait.index] : book.options[trait.index].name;
    };
    const std::vector<Trait> named = clearest_traits(cars, traits);
    std::vector<Suspect> suspects;
    for (const Trait& trait : named) {
        std::vector<Trait> held = named;
        std::erase(held, trait);
        if (Strata(cars, held, !trait.colour).excess(trait) < beyond_doubt) {
            continue; // it only stood in for those that were found after it
        }
        const auto share = [&](bool with) {
            return in_sequence_among(cars, [&](const LaunchedCar& car) { return trait.of(car) == with; });
        };
        Suspect& suspect = suspects.emplace_back(Suspect{name(trait), trait.colour, share(true), share(false)});
        const Strata otherwise_alike(cars, held, false);
        for (const Trait& other : traits) {
            held.push_back(other);
            if (other != trait && !(other.colour && trait.colour) && otherwise_alike.excess(other) >= beyond_doubt &&
                Strata(cars, held, false).excess(trait) < beyond_doubt / 2) {
                suspect.inseparable.push_back(name(other));
            }
            held.pop_back();
        }
    }
    return suspects;
}

} // namespace takt
