#pragma once

#include "solver/rules/rule.hpp"

#include <map>

namespace takt {

/// A key with which users write a rule. Checking, the schema and the reference follow from it.
struct RuleKey {
    enum class Type {
        count,     ///< 0 or more cars
        length,    ///< 1 or more
        window,    ///< a length, or `a_row`
        number,    ///< 0 or more
        positions, ///< A..B
        cars       ///< the rule's others
    };

    std::string name;
    Type type = Type::count;
    std::string meaning;
};

/// What a user has written under a rule's keys.
struct RuleTerms {
    /// A `window` of this length stands for `a_row`.
    static constexpr double a_row = 0;

    struct Term {
        double value = 0;
        double last = 0; ///< of `positions`, whose first is the value
    };
    std::map<std::string, Term> given;

    bool has(const RuleKey& key) const { return given.contains(key.name); }
    double operator[](const RuleKey& key) const { return given.at(key.name).value; }
    int whole(const RuleKey& key) const { return static_cast<int>((*this)[key]); }

    // The keys that several kinds share.
    static inline const RuleKey at_most = {"at_most", RuleKey::Type::count, "The most of its cars"};
    static inline const RuleKey at_least = {"at_least", RuleKey::Type::count, "The fewest of its cars"};
    static inline const RuleKey in = {"in", RuleKey::Type::window,
                                      "Counted in every so many cars in a row, or with `a_row` in each run"};
};

/// How one kind of rule is written.
struct RuleSpelling {
    std::vector<RuleKey> keys; ///< all that may stand beside each other
    /// Null for terms that do not ask for this kind. Throws std::invalid_argument, with the cause, for senseless ones.
    std::shared_ptr<const RuleKind> (*make)(const RuleTerms&);
};

const std::vector<RuleSpelling>& rule_spellings();

/// For a kind that lives outside this folder. It must be called before anything asks for rule_spellings(), so call it
/// to initialise a variable. Returns true.
bool add_rule_spelling(RuleSpelling (*declare)());

/// Every kind that the terms ask for. Throws std::invalid_argument, with the cause, if they make no rule.
std::vector<std::shared_ptr<const RuleKind>> kinds_spelt(const RuleTerms& terms);

} // namespace takt
