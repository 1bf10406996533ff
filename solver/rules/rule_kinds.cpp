#include "solver/rules/rule_kinds.hpp"

#include "solver/rules/registry.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace takt {

RuleSpelling at_most_in_spelling(), at_least_in_spelling(), long_runs_spelling(), quota_spelling(),
    not_after_spelling(), before_spelling(), level_spelling();

namespace {

Registry<RuleSpelling>& rule_registry() {
    static Registry<RuleSpelling> all = {at_most_in_spelling, at_least_in_spelling, long_runs_spelling, quota_spelling,
                                         not_after_spelling,  before_spelling,      level_spelling};
    return all;
}

} // namespace

const std::vector<RuleSpelling>& rule_spellings() {
    return rule_registry().all();
}

bool add_rule_spelling(RuleSpelling (*declare)()) {
    return rule_registry().add(declare);
}

std::vector<std::shared_ptr<const RuleKind>> kinds_spelt(const RuleTerms& terms) {
    if (terms.has(RuleTerms::at_least) && terms.has(RuleTerms::at_most) &&
        terms[RuleTerms::at_least] > terms[RuleTerms::at_most]) {
        throw std::invalid_argument("has an `at_least` above its `at_most`");
    }
    std::vector<std::shared_ptr<const RuleKind>> kinds;
    for (const RuleSpelling& spelling : rule_spellings()) {
        auto kind = spelling.make(terms);
        if (!kind) {
            continue;
        }
        for (const auto& [name, term] : terms.given) {
            if (std::ranges::count(spelling.keys, name, &RuleKey::name) == 0) {
                throw std::invalid_argument(
                    fmt::format("has `{}`, which does not go with \"{}\"", name, kind->describe()));
            }
        }
        kinds.push_back(std::move(kind));
    }
    if (kinds.empty()) {
        throw std::invalid_argument("sets its cars no limit");
    }
    return kinds;
}

} // namespace takt
