#pragma once

#include "solver/model/random.hpp"
#include "solver/rules/rule_counter.hpp"
#include "solver/rules/rule_kinds.hpp"

namespace takt::testing {

using Terms = std::map<std::string, RuleTerms::Term>;

/// All the parts of one rule, as a user writes it.
inline Rules rule_of(Terms terms, const Rule& like = {}) {
    Rules parts;
    for (auto& kind : kinds_spelt({std::move(terms)})) {
        parts.emplace_back(like).kind = std::move(kind);
    }
    return parts;
}

/// Of any kind, with spans of up to `longest` cars.
inline Terms random_terms(Random& random, int longest) {
    const auto up_to = [&](int least, int most) {
        return RuleTerms::Term{1.0 * least + random.below(most - least + 1)};
    };
    const RuleTerms::Term span = up_to(2, longest);
    const double first = up_to(1, longest).value;
    const std::vector<Terms> kinds = {{{"at_most", up_to(1, 2)}, {"in", span}},
                                      {{"at_least", up_to(1, 2)}, {"in", span}},
                                      {{"at_least", up_to(1, 2)}, {"at_most", up_to(2, 3)}, {"in", {RuleTerms::a_row}}},
                                      {{"at_least", up_to(0, 1)}, {"at_most", up_to(1, 2)}, {"per", span}},
                                      {{"at_least", up_to(1, 2)}, {"per", span}, {"positions", {first, -1}}},
                                      {{"at_least", up_to(1, 2)}, {"positions", {first, first + span.value}}},
                                      {{"at_most", up_to(0, 1)}, {"positions", {-span.value, -1}}},
                                      {{"not_after", {}}},
                                      {{"before", {}}},
                                      {{"level", {up_to(1, 3).value / 2}}}};
    return kinds[random.below(static_cast<int>(kinds.size()))];
}

/// A few of any kind, weight and rank, for cars with the lowest `bits` bits.
inline Rules random_rules(Random& random, int bits, int longest) {
    Rules rules;
    for (int count = 1 + random.below(4); count > 0; --count) {
        const Rules parts =
            rule_of(random_terms(random, longest), {.name = std::to_string(count),
                                                    .cars = random.below(bits),
                                                    .others = random.below(bits),
                                                    .weight = std::array{1.0, 1.0, 0.5, 3.0, 20.0}.at(random.below(5)),
                                                    .hard = random.below(4) == 0});
        rules.insert(rules.end(), parts.begin(), parts.end());
    }
    return rules;
}

inline std::vector<OptionSet> random_line(Random& random, int cars, int bits) {
    std::vector<OptionSet> line(cars);
    std::ranges::generate(line, [&] { return random() >> (max_options - bits); });
    return line;
}

} // namespace takt::testing
