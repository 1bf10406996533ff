#include "solver/rules/at_most_in.hpp"

#include "solver/rules/rule_kinds.hpp"

#include <fmt/format.h>

#include <stdexcept>

namespace takt {

std::string AtMostIn::describe() const {
    return limit_.most > 1 && limit_.most + 1 == limit_.window
               ? fmt::format("at most {} in a row", limit_.most)
               : fmt::format("at most {} in {}", limit_.most, limit_.window);
}

std::int64_t AtMostIn::count(std::size_t bit, std::span<const OptionSet> line, std::size_t first) const {
    const auto back = static_cast<std::size_t>(reach());
    std::int64_t total = 0;
    int state = 0;
    for (std::size_t at = 0; at < line.size(); ++at) {
        const int added =
            step(state, {.named = carries(line[at], bit), .oldest = at >= back && carries(line[at - back], bit)});
        total += at >= first ? added : 0;
    }
    return total;
}

Rules ratio_rules(std::span<const RatioRule> ratios) {
    Rules rules;
    for (const RatioRule ratio : ratios) {
        rules.push_back({.kind = std::make_shared<AtMostIn>(ratio), .cars = static_cast<int>(rules.size())});
    }
    return rules;
}

RuleSpelling at_most_in_spelling() {
    return {{RuleTerms::at_most, RuleTerms::at_least, RuleTerms::in},
            [](const RuleTerms& terms) -> std::shared_ptr<const RuleKind> {
                if (!terms.has(RuleTerms::at_most) || !terms.has(RuleTerms::in)) {
                    return nullptr;
                }
                // Each car by which a run is too long ends a window that holds nothing else.
                const int most = terms.whole(RuleTerms::at_most);
                const int window = terms[RuleTerms::in] == RuleTerms::a_row ? most + 1 : terms.whole(RuleTerms::in);
                if (most == 0) {
                    throw std::invalid_argument("allows none of its cars anywhere");
                }
                if (most > window || window > max_rule_window) {
                    throw std::invalid_argument(fmt::format("allows {} cars in {}, and a window holds up to {}", most,
                                                            window, std::min(window, max_rule_window)));
                }
                return std::make_shared<AtMostIn>(RatioRule{most, window});
            }};
}

} // namespace takt
