#include "cli/plan/rule_table.hpp"

#include "cli/terminal/text_table.hpp"

#include <fmt/format.h>

namespace takt {
namespace {

constexpr std::int64_t widest_picture = 50;

/// A sign for each `step` cars: the denser the rule's cars the heavier, and an X where it is broken.
std::string picture(const OrderBook& book, const RuleReport& rule, std::int64_t step) {
    constexpr std::string_view shades = "_.:o#";
    std::vector<std::pair<std::int64_t, std::int64_t>> stretches; // the rule's cars, and all
    for (const BookDay& day : book.days) {
        for (const BookCar& car : day.cars) {
            if (stretches.empty() || stretches.back().second == step) {
                stretches.emplace_back();
            }
            stretches.back().first += carries(car.options, rule.cars) ? 1 : 0;
            ++stretches.back().second;
        }
    }
    std::string signs;
    for (const auto& [named, all] : stretches) {
        signs += shades[(named * (std::ssize(shades) - 1) + all - 1) / all];
    }
    for (const std::int64_t place : rule.places) {
        signs[(place - 1) / step] = 'X';
    }
    return signs;
}

} // namespace

std::string rule_table(const OrderBook& book, std::span<const RuleReport> rules) {
    if (rules.empty()) {
        return "";
    }
    const std::int64_t step = (cars_in(book) + widest_picture - 1) / widest_picture;
    TextTable counts({"rule", "limit", "violations", "at positions"}, 4);
    TextTable pictures({"rule", fmt::format("its cars from position 1 to {}", cars_in(book))}, 2);
    for (const RuleReport& rule : rules) {
        const std::string rank = rule.hard ? ", hard" : rule.weight != 1 ? fmt::format(", weight {}", rule.weight) : "";
        counts.add({rule.name, rule.wording + rank, std::to_string(rule.violations), list_places(rule.places)});
        pictures.add({rule.name, picture(book, rule, step)});
    }
    return fmt::format(
        "{}\n{}{} X marks a violation.\n\n", counts.text(), pictures.text(),
        step == 1 ? "# is one of the rule's cars."
                  : fmt::format("A sign is {} cars, from _ (none of the rule's) over . : o to # (most).", step));
}

} // namespace takt
