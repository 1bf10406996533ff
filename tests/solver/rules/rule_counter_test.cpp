#include "solver/rules/rule_counter.hpp"

#include "solver/rules/rule_report.hpp"
#include "tests/solver/rules/random_rules.hpp"
#include "tests/support/property.hpp"

using namespace takt;
using namespace takt::testing;

namespace {

/// X is a named car, o one of the others, B both, and a bar ends a day.
std::vector<std::int64_t> places_broken(Terms terms, std::string_view cars) {
    std::vector<std::vector<OptionSet>> days(1);
    std::vector<OptionSet> line;
    for (const char car : cars) {
        if (car == '|') {
            days.emplace_back();
        } else {
            line.push_back(days.back().emplace_back(std::string_view("-XoB").find(car)));
        }
    }
    RuleCounter counter(rule_of(std::move(terms), {.others = 1}), {days.begin(), days.end()});
    std::vector<std::int64_t> places;
    for (std::size_t place = 0; place < line.size(); ++place) {
        const std::int64_t foreseen = counter.added(line[place]).count;
        places.insert(places.end(), counter.add(line[place]).count, static_cast<std::int64_t>(place + 1));
        CHECK(std::ranges::count(places, place + 1) == foreseen);
    }
    return places;
}

using Places = std::vector<std::int64_t>;

} // namespace

TEST_CASE("Windows, runs and successions are counted as by hand, and reach back into the day before") {
    CHECK(places_broken({{"at_most", {1}}, {"in", {3}}}, "X|X--X") == Places{2, 3});
    CHECK(places_broken({{"at_least", {2}}, {"in", {3}}}, "--|X-X---") == Places{3, 4, 6, 7, 8, 8});
    const Terms runs = {{"at_least", {3}}, {"at_most", {4}}, {"in", {RuleTerms::a_row}}};
    CHECK(places_broken(runs, "X-XX|XXXX-XX") == Places{2, 2, 7, 8});
    CHECK(places_broken({{"not_after", {}}}, "Xo|XXBXo-X") == Places{3, 6});
}

TEST_CASE("Quotas, precedence and level are counted as by hand, and afresh each day") {
    const Terms each_three = {{"at_least", {1}}, {"at_most", {1}}, {"per", {3}}};
    CHECK(places_broken(each_three, "XX----X-|-|--XXX") == Places{2, 6, 14});
    CHECK(places_broken({{"at_least", {2}}, {"positions", {2, 9}}}, "X-X-|-XX") == Places{4});
    CHECK(places_broken({{"at_most", {0}}, {"positions", {-2, -1}}}, "XX-X|X") == Places{4, 5});
    CHECK(places_broken({{"at_least", {1}}, {"per", {2}}, {"positions", {2, -1}}}, "X--X--") == Places{3});
    CHECK(places_broken({{"before", {}}}, "XBXoXB|XoX") == Places{5, 6, 9});
    CHECK(places_broken({{"level", {1}}}, "XXX---|X-X-") == Places{3});
}

TEST_CASE("A window of hundreds of cars forgets a car exactly when it has passed") {
    for (const int window : {2, 64, 65, 66, 129, 229}) {
        const auto two_apart = [](int gap) { return "X" + std::string(gap - 1, '-') + "X"; };
        const Terms one_in = {{"at_most", {1}}, {"in", {1.0 * window}}};
        CHECK(places_broken(one_in, two_apart(window)).empty());
        CHECK(places_broken(one_in, "-" + two_apart(window - 1)).size() == 1);
    }
}

TEST_CASE("No order of a day has fewer violations than its rule's room allows") {
    for_all(300, [](std::uint64_t seed) {
        Random random(seed);
        std::vector<OptionSet> day = random_line(random, 1 + random.below(9), 1);
        const Rule rule = rule_of(random_terms(random, 5)).front();
        const Room room = rule.kind->room(static_cast<int>(day.size()));
        const std::int64_t named = std::ranges::count(day, 1);
        std::ranges::sort(day);
        do {
            RC_ASSERT(RuleCounter({rule}, {day}).add(day).count >= std::max(named - room.most, room.least - named));
        } while (std::ranges::next_permutation(day).found);
    });
}

TEST_CASE("An empty carrier counts only for the hard rules that waiting can keep") {
    Rules rules = rule_of({{"at_most", {1}}, {"in", {3}}}, {.hard = true});
    rules.push_back(rules.front());
    rules.back().hard = false;
    RuleCounter counter(rules);
    counter.add(1);
    counter.add_empty_carrier();
    CHECK(counter.barred() == 1);
    counter.add_empty_carrier();
    CHECK(counter.barred() == 0);
    CHECK(counter.added(1).count == 1);
    CHECK(counter.added(1).hard == 0);
}

TEST_CASE("Weights with decimals are added up exactly") {
    Rules rules = rule_of({{"at_most", {0}}}, {.weight = 0.5});
    rules.push_back(rule_of({{"at_most", {0}}}, {.weight = 1.25}).front());
    const std::vector<OptionSet> day = {1, 1};
    RuleCounter counter(rules, {day});
    CHECK(counter.unit() == 0.25);
    CHECK(counter.add(day).weighted == 14);
}

TEST_CASE("Terms that make no rule, or two at once, are refused") {
    for (const Terms& terms : std::vector<Terms>{{},
                                                 {{"in", {3}}},
                                                 {{"at_most", {0}}, {"in", {3}}},
                                                 {{"at_most", {1}}, {"at_least", {2}}},
                                                 {{"at_least", {4}}, {"per", {3}}},
                                                 {{"at_most", {1}}, {"in", {3}}, {"positions", {1, 9}}},
                                                 {{"before", {}}, {"not_after", {}}}}) {
        CHECK_THROWS_AS(kinds_spelt({terms}), std::invalid_argument);
    }
}

TEST_CASE("Places are listed in runs, and only the first few") {
    CHECK(list_places(Places{3}) == "3");
    CHECK(list_places(Places{3, 7, 8, 9, 12}) == "3, 7-9 and 12");
    CHECK(list_places(Places{1, 3, 5, 7, 9, 10}) == "1, 3, 5, 7 and 2 more");
}
