#include "tests/analysis/findings/made_up_results.hpp"
#include "tests/support/property.hpp"

#include <fmt/ranges.h>

#include <set>

namespace takt::made_up {
namespace {

/// Few values, so that ties and near ties are common.
Levels any_levels() {
    return {*rc::gen::element(30, 60, 90), *rc::gen::element(0.0, 0.0, 2.0, 8.0, 300.0),
            *rc::gen::element(10.0, 20.0, 20.1, 20.8, 40.0), *rc::gen::element(0.0, 0.5, 12.0),
            static_cast<unsigned>(*rc::gen::element(1, 2, 3))};
}

std::vector<Variant> any_variants() {
    std::vector<Variant> variants(*rc::gen::element(2, 3, 4, 5));
    for (int at = 0; at < std::ssize(variants); ++at) {
        variants[at] = {fmt::format("v{}", at), any_levels(), at + 1};
    }
    return variants;
}

bool any_flag() {
    return *rc::gen::element(false, true);
}

/// What the winner is, whatever it is called, and whether it is urged.
auto advice_of(const Outcome& outcome) {
    const CaseRuns& chosen = outcome.cases[outcome.choice.value().chosen];
    return std::tuple(chosen.kpis, chosen.definition.holding, outcome.comparisons.front().recommended.has_value());
}

std::set<std::string> said_of_pairs(const Outcome& outcome) {
    std::set<std::string> texts;
    for (const Finding& finding : outcome.findings) {
        if (finding.kind == "pair") {
            texts.insert(finding.text);
        }
    }
    return texts;
}

TEST_CASE("the advice does not change with the order of the variants") {
    for_all(100, [] {
        std::vector<Variant> variants = any_variants();
        const bool priced = any_flag();
        const auto advice = advice_of(outcome_of(variants, priced));
        std::shuffle(variants.begin(), variants.end(), std::mt19937(*rc::gen::arbitrary<unsigned>()));
        RC_ASSERT((advice_of(outcome_of(variants, priced)) == advice));
    });
}

TEST_CASE("nor with a copy of a variant") {
    for_all(100, [] {
        std::vector<Variant> variants = any_variants();
        const bool priced = any_flag();
        const Outcome before = outcome_of(variants, priced);
        variants.push_back(variants[*rc::gen::element(0, 1)]);
        variants.back().name = "copy";
        const Outcome after = outcome_of(variants, priced);
        RC_ASSERT((advice_of(after) == advice_of(before)));
        RC_ASSERT(after.choice.value().chosen == before.choice.value().chosen);
        RC_ASSERT(after.findings.front().kind == before.findings.front().kind);
    });
}

TEST_CASE("nor with a variant that is worse in everything") {
    for_all(100, [] {
        std::vector<Variant> variants = any_variants();
        const bool priced = any_flag();
        const Outcome before = outcome_of(variants, priced);
        RC_PRE(before.choice.value().twins.size() + 1 < variants.size()); // else it is the first thing to be beaten
        variants.push_back({"worse", {120, 400, 70, 0.5, 4}, 9});
        const Outcome after = outcome_of(variants, priced);
        RC_ASSERT((advice_of(after) == advice_of(before)));
        RC_ASSERT(after.findings.front().text == before.findings.front().text);
    });
}

TEST_CASE("adding a variant never changes what is said of two others") {
    for_all(100, [] {
        std::vector<Variant> variants = any_variants();
        const bool priced = any_flag();
        const std::set<std::string> before = said_of_pairs(outcome_of(variants, priced));
        RC_ASSERT(before.size() + 1 == variants.size());
        variants.push_back({"third", any_levels(), 9});
        RC_ASSERT(std::ranges::includes(said_of_pairs(outcome_of(variants, priced)), before));
    });
}

TEST_CASE("of two equal cases the one with less buffer wins") {
    for_all(60, [] {
        const Levels lean = any_levels();
        Levels bulky = lean;
        bulky.capacity += 10;
        const Outcome outcome = outcome_of({{"bulky", bulky}, {"lean", lean}}, any_flag());
        RC_ASSERT(outcome.comparisons.front().recommended == std::optional<std::size_t>(1));
        RC_ASSERT(outcome.findings.front().figures.at("reason").as_string() == "holding");
    });
}

TEST_CASE("a sweep is answered at the plant's own rate, in whatever order its values stand") {
    for_all(40, [] {
        std::vector<int> capacities = {8, 60, 80, 110};
        std::vector<std::string> rates = {"10%", "20%", "30%"};
        std::map<std::string, Levels> levels;
        const std::string priced = any_flag() ? prices : "";
        const auto answer = [&] {
            const Outcome outcome = outcome_of(
                fmt::format("{}sweep: {{buffers.paint_to_assembly.capacity: [{}], disruptions.0.rate: [{}]}}", priced,
                            fmt::join(capacities, ", "), fmt::join(rates, ", ")),
                [&](const Case& each) { return levels.try_emplace(each.scenario.json, any_levels()).first->second; });
            RC_ASSERT(outcome.cases[outcome.choice.value().chosen].definition.factors.back().typed == "10%");
            return outcome.findings.texts(false);
        };
        const std::vector<std::string> before = answer();
        std::mt19937 chance(*rc::gen::arbitrary<unsigned>());
        std::shuffle(capacities.begin(), capacities.end(), chance);
        std::shuffle(rates.begin(), rates.end(), chance);
        RC_ASSERT(answer() == before);
    });
}

TEST_CASE("no circumstance, price or method is recommended") {
    for (const char* key : {"disruptions.0.interval", "costs.each.violations", "seed"}) {
        for (const char* form : {"sweep: {{{0}: [5, 9]}}", "compare: {{a: {{{0}: 5}}, b: {{{0}: 9}}}}"}) {
            double violations = 50;
            const Outcome outcome = outcome_of(prices + fmt::format(fmt::runtime(form), key),
                                               [&](const Case&) { return Levels{.violations = violations -= 20}; });
            CHECK_FALSE(outcome.choice);
            CHECK(outcome.findings.front().kind == "no_decision");
        }
    }
}

/// Worked out from the runs, and not by the code that makes the claims.
struct Paired {
    double mean = 0;
    bool real = false;

    Paired(const CaseRuns& one, const CaseRuns& less, const char* kpi) {
        constexpr double t_for_five = 2.571;
        double squares = 0;
        for (int run = 1; run <= replications; ++run) {
            const double gap = one.kpis.at(run)[kpi_index(kpi)] - less.kpis.at(run)[kpi_index(kpi)];
            mean += gap / replications;
            squares += gap * gap / replications;
        }
        real =
            std::abs(mean) > 0.98 * t_for_five * std::sqrt(std::max(0.0, squares - mean * mean) / (replications - 1));
    }
};

void check_recommendation(const Finding& said, const CaseRuns& chosen, const CaseRuns& rival) {
    const auto says = [&](const char* words) { return said.text.find(words) != std::string::npos; };
    const double cars = Paired(chosen, rival, "completed").mean;
    if (says("saves") || says("would cost")) {
        const Paired saved(rival, chosen, "cost");
        RC_ASSERT(saved.real && saved.mean > 0);
        RC_ASSERT(std::abs(said.figures.at("saving").as_double() / (364 * saved.mean) - 1) < 1e-9);
    }
    if (says("as many cars")) {
        RC_ASSERT(cars > -3 && (cars > -1e-9 || says("to within")));
    }
    if (says("fewer violations")) {
        RC_ASSERT(chosen["violations_per_100"] < rival["violations_per_100"]);
    }
    if (says("more cars than")) {
        RC_ASSERT(cars > 2 && Paired(chosen, rival, "completed").real);
    }
    if (says("less buffer")) {
        RC_ASSERT(chosen.definition.holding < rival.definition.holding);
    }
    if (says("is no worse")) {
        RC_ASSERT(cars > -1e-9 && chosen["violations_per_100"] < rival["violations_per_100"] + 1e-9);
    }
    RC_ASSERT(!says("no other case finished"));
    RC_ASSERT((chosen["lost_launches"] > 72) == says("still loses") || says("but it builds"));
}

TEST_CASE("every claim is true of the runs") {
    for_all(320, [] {
        const Outcome outcome = outcome_of(any_variants(), any_flag());
        std::set<std::size_t> standing;
        for (const Finding& said : outcome.findings) {
            RC_ASSERT(said.text.find_first_of("[]{}|") == std::string::npos);
            RC_ASSERT(said.text.find("unknown") == std::string::npos);
            const auto at = [&](std::size_t place) -> const CaseRuns& { return outcome.cases[said.cases.at(place)]; };
            if (said.kind == "recommendation") {
                check_recommendation(said, at(0), at(1));
            } else if (said.kind == "more_than_noise") {
                RC_ASSERT(Paired(at(0), at(1), said.figures.at("kpi").as_string().c_str()).real);
                RC_ASSERT(!at(0).all_the_same() || !at(1).all_the_same());
            } else if (said.kind == "stands_still") {
                standing.insert(said.cases.begin(), said.cases.end());
            }
        }
        for (std::size_t id = 0; id < outcome.cases.size(); ++id) {
            RC_ASSERT(standing.contains(id) == (outcome.cases[id]["lost_launches"] > 72));
        }
    });
}

TEST_CASE("one of a thing is no plural, and what is not zero is not written as 0") {
    const Outcome outcome = outcome_of("", [](const Case&) { return Levels(); });
    const auto words = [&](double overdue) {
        Findings found;
        found.add("overdue", {0}, {{"overdue", overdue}, {"delay", 1}});
        put_in_words(found, outcome.cases);
        return found.front().text;
    };
    CHECK_THAT(words(1), containing("1 car is still overdue at the end, by 1 position on"));
    CHECK_THAT(words(0.25), containing("0.25 cars are"));
    CHECK_THAT(words(1234.4), containing("1234 cars are"));
}

} // namespace
} // namespace takt::made_up
